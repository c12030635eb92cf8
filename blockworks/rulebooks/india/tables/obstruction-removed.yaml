title: Obstruction removed
rule: SCR A 5.1
roles: {X: Station that gave the warning, Y: The other end}
steps:
  - {step: "1", seat: X, do: bell 1, calls: ["3"], text: Call attention with one beat.}
  - {step: "2", seat: Y, do: bell 1, answers: "1", text: Answer the call with one beat.}
  - {step: "3", seat: X, do: bell 4, text: "Ring Obstruction removed: four beats.", why: Your six beats stand until you lift them.}
  - {step: "4", seat: Y, do: bell 4, answers: "3", text: Acknowledge with four beats.}

register:
  - {note: obstruction-removed, ink: any, due: "4", time: ["3", "4"], rule: SCR A 5.1}
