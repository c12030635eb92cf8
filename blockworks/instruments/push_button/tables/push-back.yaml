title: Closing the section when a train has pushed back
rule: BWM 5.21(c)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: "2", seat: Y, do: signal home off, optional: true, text: You may have taken the home signal OFF for the train.}
  - {step: 3a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 3b, seat: Y, do: press bell, minor: true, text: Press the bell button to stop the buzzer., why: It shows that you know that the train is on line.}
  - {step: 3d, seat: Y, do: bell 1, calls: ["5"], text: Call attention with one beat and go to the telephone.}
  - {step: 4a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 4b, seat: X, do: bell 1, answers: 3d, text: Answer with one beat and go to the telephone.}
  - {step: "5", seat: X, do: say cancel, text: Name the train and say that it will push back., why: The other end is expecting it and must stop doing so.}
  - {step: 6a, seat: Y, do: say consent, answers: "5", text: "Repeat the train's number, and agree to the cancellation.", why: You must both mean the same train.}
  - {step: 6b, seat: Y, do: signal home on, optional: true, text: "If your home signal is OFF, put it back.", why: No train is coming to you now.}
  - {step: 7a, seat: X, do: signal home off, undone_by: signal home on, until: passes, text: Take the home signal OFF.,
     why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, text: "The train passes the home signal, which goes back to ON by itself."}
  - {step: arrives, when: movement arrived, at: X, text: "The last vehicle comes in, and the arrival buzzer sounds."}
  - {step: 7d, seat: X, do: signal home on, needs: [arrives, 7a], text: "With the whole train in, put the home signal's lever back to normal. The buzzer stops.",
     why: "If the lever goes back before the whole train is in, the arrival is not registered and the block fails."}
  - {step: "8", seat: X, do: press cancel, needs: [arrives], text: Press the red Cancel button with the bell button. Its counter moves on.,
     why: The line cannot be closed from the sending end without it.}
  - {step: 9a, seat: X, do: check complete, after: [arrives], needs: [arrives], text: "Look at the last vehicle, to be sure that the whole train is back.",
     why: The track circuit cannot tell that a wagon was left behind.}
  - {step: "9b", seat: X, do: bell 1, calls: ["11"], after: ["8", 9a], text: Call attention with one beat.}
  - {step: "10", seat: Y, do: bell 1, answers: "9b", text: Answer the call with one beat.}
  - {step: "11", seat: X, do: bell 5, needs: [arrives], text: "Ring the cancellation: five beats.", why: It tells the other end to join you in closing the line.}
  - {step: "12", seat: Y, do: bell 5 hold line-closed, answers: "11",
     text: "Acknowledge with five beats, and on the last hold Line Closed down with the bell button.",
     why: After a cancellation the line closes only while both ends press together.}
  - {step: "13", seat: X, do: press line-closed, needs: ["12"], text: "On the other end's last beat, hold Line Closed down with the bell button.",
     why: After a cancellation the line closes only while both ends press together.}
  - {step: closed, when: indication closed, at: X, needs: ["13"], text: Both instruments show Line Closed.}
  - {step: "15", seat: X, do: release, needs: ["13"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "14", seat: Y, do: release, needs: ["12"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}

register:
  - {column: remarks, due: closed, since: "5", words: Train pushed back; line clear cancelled}
  - {column: initials, due: closed}
