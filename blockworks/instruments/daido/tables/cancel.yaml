title: Cancelling line clear before the train has entered
rule: BWM 5.10(B)(1)
roles: {X: Sending station, Y: Receiving station}
marks: {closing: 9a}
steps:
  - {step: 3a, seat: X, do: bell 1, calls: [3b], text: "With every lever normal and SNR lit, call attention with one beat."}
  - {step: 4a, seat: Y, do: bell 1, answers: 3a, text: Answer with one beat and go to the telephone.}
  - {step: 3b, seat: X, do: say cancel, text: "Ask to cancel, and give the next private number on your sheet.",
     why: Line clear was given by the other end and cannot be withdrawn without its knowledge.}
  - {step: 4b, seat: Y, do: say consent, answers: 3b, text: "Agree to the cancellation, and read the private number back.",
     why: The number records who agreed to the cancellation.}
  - {step: "5", seat: X, do: switch s1 on, undone_by: switch s1 off, until: free, text: "Turn S-1, and see its counter move on. Leave it turned.",
     why: "It locks the last stop signal and starts the time release."}
  - {step: free, when: indication free, at: X, text: "After two minutes, the time release shows Free."}
  - {step: "6", seat: X, do: bell 1, calls: [8b], text: Call attention with one beat.}
  - {step: "7", seat: Y, do: bell 1, answers: "6", text: Answer the call with one beat.}
  - {step: 8a, seat: X, do: switch s1 off, after: [free], needs: [free], text: Put S-1 back to normal.,
     why: No line clear may be asked or given with a switch turned.}
  - {step: 8b, seat: X, do: bell 5 hold pb2, gate: 4b, after: ["7", 8a], needs: [free],
     text: "Ring Cancel last signal: five beats, holding PB-1 and PB-2 down on the last.", why: The held buttons free the handle at the other end.}
  - {step: 9a, seat: Y, do: handle closed, needs: [8b], text: "While the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 8c, seat: X, do: release, needs: [8b], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 9b, seat: Y, do: bell 5 hold pb2, answers: 8b, text: "Acknowledge with five beats, holding PB-1 and PB-2 down on the last.",
     why: The held buttons free the sender's handle.}
  - {step: "10", seat: X, do: handle closed, needs: [9b], text: "While the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 9c, seat: Y, do: release, needs: [9b], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}

register:
  - {column: remarks, due: 9b, since: 3b, words: "Line clear cancelled: train not going"}
  - {column: initials, due: 9b}
