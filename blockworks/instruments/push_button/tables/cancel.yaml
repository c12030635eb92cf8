title: Cancelling Train Going To before the train has entered
rule: BWM 5.21(b)
roles: {X: Sending station, Y: Receiving station}
marks: {agreed: "7", closing: "13"}
steps:
  - {step: 3a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 3b, seat: X, do: press cancel, text: "With every lever normal, press the red Cancel button with the bell button. Its counter moves on.",
     why: It locks the last stop signal and starts the time release.}
  - {step: "4", seat: X, do: bell 1, calls: ["6"], text: Call attention with one beat.}
  - {step: 5a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 5b, seat: Y, do: bell 1, answers: "4", text: Answer with one beat and go to the telephone.}
  - {step: "6", seat: X, do: say cancel, text: Name the train and say that you mean to cancel.,
     why: Line clear was given by the other end and cannot be withdrawn without its knowledge.}
  - {step: "7", seat: Y, do: say consent, answers: "6", text: "Repeat the train's number, and agree to the cancellation.", why: You must both mean the same train.}
  - {step: free, when: indication free, at: X, after: [3b], text: "Two minutes after Cancel was pressed, Free appears."}
  - {step: "9", seat: X, do: bell 1, calls: ["11"], after: ["7", free], text: Call attention with one beat.}
  - {step: "10", seat: Y, do: bell 1, answers: "9", text: Answer the call with one beat.}
  - {step: "11", seat: X, do: bell 5, gate: "7", needs: [free], text: "Ring the cancellation: five beats.", why: It tells the other end to join you in closing the line.}
  - {step: "12", seat: Y, do: bell 5 hold line-closed, answers: "11",
     text: "Acknowledge with five beats, and on the last hold Line Closed down with the bell button.",
     why: After a cancellation the line closes only while both ends press together.}
  - {step: "13", seat: X, do: press line-closed, needs: ["12"], text: "On the other end's last beat, hold Line Closed down with the bell button.",
     why: After a cancellation the line closes only while both ends press together.}
  - {step: closed, when: indication closed, at: X, needs: ["13"], text: Both instruments show Line Closed.}
  - {step: "14", seat: X, do: release, needs: ["13"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "15", seat: Y, do: release, needs: ["12"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "16", seat: Y, do: key out, minor: true, text: Take your key out and keep it with you., why: "With the key out, nobody else can work the instrument."}

register:
  - {column: remarks, due: closed, since: "6", words: "Line clear cancelled: train not going"}
  - {column: initials, due: closed}
