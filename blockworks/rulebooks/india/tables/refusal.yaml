title: Refusing line clear by bell
rule: SCR A 5.1
roles: {X: Station that refuses, Y: Station that asked}
steps:
  - {step: "1", seat: X, do: bell 6, text: "Refuse line clear with six beats: Obstruction danger.", why: Silence can be taken for consent.}
  - {step: "2", seat: Y, do: bell 6, answers: "1", text: "Hold your train, and acknowledge with six beats."}

register:
  - {note: refused, ink: any, due: "2", within: 300, time: ["1", "2"], words: Section not clear}
