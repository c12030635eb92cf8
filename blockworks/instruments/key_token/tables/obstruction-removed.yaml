title: "When the obstruction has been removed"
rule: TS4 4.4
roles: {A: "Box that was warned", B: "Box that gave the warning"}
why: "Obstruction danger stands until it is lifted."
steps:
  - {step: removed, when: cue removed, at: B, text: The line is reported clear.}
  - {step: "1", seat: B, do: bell 2-1-2, call: true, ack: true, text: "With no train in the section, send Obstruction removed: two, one, two."}
register:
  - {note: obstruction-removed, ink: any, due: "1", time: ["1", 1c]}
