title: "Obstruction danger with a train in the section"
rule: TS4 4.3
roles: {A: "Box that is warned", B: "Box that finds the obstruction"}
why: "The train cannot be stopped from behind, so the box ahead must try."
steps:
  - {take: obstruction, to: "1", change: {"1": {unacknowledged: true}}}
  - {step: "2", seat: A, do: bell 2-5-5, vital: true, needs: ["1"], within: 60, text: "Do not acknowledge the six beats. Send Train proceeding without authority at once: two, five, five."}
  - {step: "3", seat: B, do: tell radio, vital: true, needs: ["2"], soon: true, after: ["1"], rule: TS4 4.2, text: "Keep your signals at danger, and have the train stopped by radio."}
  - {step: "4", seat: B, do: bell 2-5-5, answers: "2", rule: TS4 4.2, text: "Once you have acted to stop the train, acknowledge with two, five, five."}
  - {step: "5", seat: B, do: say reason, needs: [symptom], rule: TS4 4.2, text: Tell the other box why you sent Obstruction danger.}
  - {step: removed, when: cue removed, at: B, text: The obstruction is removed and the train comes on.}
register:
  - {note: obstruction-danger, ink: any, due: "5", within: 300, time: ["1", "5"], words: Line obstructed}
