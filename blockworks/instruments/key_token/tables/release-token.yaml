title: "Releasing a token"
rule: TS4 3.6.2
roles: {A: "Box that releases it", B: "Box that wants it"}
why: "With the token out, no train can be sent from either end."
steps:
  - {step: "1", seat: B, do: bell 5-2, call: true, text: "Send Release token: five, pause, two."}
  - {step: "2", seat: B, do: say for-work, after: [1b], text: Tell the other box why you want a token.}
  - {step: "3", seat: A, do: bell 5-2 hold, answers: "1", after: ["1"], needs: ["2"], soon: true, or_after: true, text: "Repeat the code, and hold the plunger down on the last beat."}
  - {step: "4", seat: B, do: token withdraw, needs: ["3"], text: "While the plunger is held, withdraw a token."}
  - {step: 4r, seat: A, do: release, needs: ["3"], optional: true, text: Let the plunger go when the pointer moves.}
register:
  - {note: token-released, due: "4", time: ["1", "4"], words: As agreed}
