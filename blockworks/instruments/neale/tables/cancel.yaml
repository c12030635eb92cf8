title: Cancelling line clear
rule: BWM 4.28(ii)
roles: {X: Sending station, Y: Receiving station}
marks: {closing: 7a}
steps:
  - {step: "0", seat: X, do: key in, text: Have your key in the instrument., why: The instrument sends nothing while its key is out.}
  - {step: "1", seat: X, do: bell 1, calls: ["3"], text: Call attention with one beat.}
  - {step: "2", seat: Y, do: bell 1, answers: "1", text: Answer with one beat and go to the telephone.}
  - {step: "3", seat: X, do: say cancel, text: "Explain why the train is not going, and ask to cancel.",
     why: Line clear was given by the other end and cannot be withdrawn without its knowledge.}
  - {step: "4", seat: Y, do: say consent, answers: "3", text: Agree to the cancellation.,
     why: The sender may not put the token back until you have agreed.}
  - {step: "5", seat: X, do: token insert, gate: "4",
     text: "Put the token back: through the receiver and its handle for a ball, or on the slide for a tablet.",
     why: Neither handle can go back to Line Closed while the token is out.}
  - {step: 6a, seat: X, do: bell 5 hold, text: "Ring Cancel last signal: five beats, holding the last down.",
     why: The held beat frees the handle at the other end.}
  - {step: 7a, seat: Y, do: handle closed, needs: ["5", 6a], text: "While the beat is held, turn your handle to Line Closed.",
     why: No other train can be worked until both instruments show Line Closed.}
  - {step: 6b, seat: X, do: release, needs: [6a], optional: true, text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 7b, seat: Y, do: bell 5 hold, answers: 6a, text: "Acknowledge with five beats, holding the last down.",
     why: The held beat frees the sender's handle.}
  - {step: "8", seat: X, do: handle closed, needs: ["5", 7b], text: "While the beat is held, turn your handle to Line Closed.",
     why: No other train can be worked until both instruments show Line Closed.}
  - {step: 7c, seat: Y, do: release, needs: [7b], optional: true, text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: "9", seat: Y, do: key out, minor: true, text: Take your key out and keep it with you.,
     why: "With the key out, nobody else can work the instrument."}

register:
  - {column: remarks, due: 7b, since: "3", words: "Line clear cancelled: train not going"}
  - {column: remarks, seat: X, due: 7b, balance: "5", rule: BWM 4.11(i)}
  - {column: initials, due: 7b}
