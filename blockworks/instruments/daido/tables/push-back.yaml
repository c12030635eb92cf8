title: Closing the section when a train has pushed back
rule: BWM 5.10(B)(2)
roles: {X: Sending station, Y: Receiving station}
steps:
  - take: cancel
    to: 4b
    change:
      3a: {rule: BWM 5.10(B)(2), text: Call attention with one beat.}
      4a: {rule: BWM 5.10(B)(2)}
      3b: {rule: BWM 5.10(B)(2), text: "Say that the train will push back and line clear be cancelled, and give the next private number on your sheet."}
      4b: {rule: BWM 5.10(B)(2)}
  - {step: 5a, seat: X, do: switch s2 on, undone_by: switch s2 off, until: arrives, text: "Turn S-2, and see its counter move on.",
     why: It lets you receive on signals the train that you sent.}
  - {step: 5b, seat: X, do: signal home off, needs: [5a], undone_by: signal home on, until: passes, text: Take the home signal OFF.,
     why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, text: "The train passes the home signal, which goes back to ON by itself."}
  - {step: arrives, when: movement arrived, at: X, text: "The last vehicle comes in, and the arrival buzzer sounds."}
  - {step: 5c, seat: X, do: signal home on, needs: [arrives, 5b], text: "With the whole train in, put the home signal's lever back to normal. The buzzer stops.",
     why: "If the lever goes back before the whole train is in, the arrival is not registered and the block fails."}
  - {step: 6a, seat: X, do: check complete, after: [arrives], needs: [arrives], text: "Look at the last vehicle, to be sure that the whole train is back.",
     why: The track circuit cannot tell that a wagon was left behind.}
  - {step: 6b, seat: X, do: switch s2 off, after: [5c, 6a], needs: [arrives], text: Put S-2 back to normal.,
     why: No line clear may be asked or given with a switch turned.}
  - {step: 6c, seat: X, do: bell 5 hold pb2, needs: [arrives], text: "Ring the cancellation: five beats, holding PB-1 and PB-2 down on the last.",
     why: The held buttons free the handle at the other end.}
  - {step: "7", seat: Y, do: handle closed, needs: [6c], text: "While the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 6d, seat: X, do: release, needs: [6c], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 8a, seat: Y, do: bell 5 hold pb2, answers: 6c, text: "Acknowledge with five beats, holding PB-1 and PB-2 down on the last.",
     why: The held buttons free the sender's handle.}
  - {step: "9", seat: X, do: handle closed, needs: [8a], text: "While the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 8b, seat: Y, do: release, needs: [8a], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}

register:
  - {column: remarks, due: 8a, since: 3b, words: Train pushed back; line clear cancelled}
  - {column: initials, due: 8a}
