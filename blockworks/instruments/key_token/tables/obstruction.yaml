title: "Sending and receiving Obstruction danger"
rule: TS4 4.2
roles: {A: "Box that is warned", B: "Box that finds the obstruction"}
why: "No train may go towards the obstruction."
steps:
  - {step: symptom, when: cue obstructed, at: B, text: The line is found to be obstructed.}
  - {step: "1", seat: B, do: bell 6, vital: true, needs: [symptom], within: 60, rule: TS4 4.1, text: "Send Obstruction danger at once: six beats, with no call first."}
  - {step: "2", seat: A, do: signal section on, vital: true, needs: ["1"], rule: TS4 4.3, text: Put the section signal back to danger at once.}
  - {step: "3", seat: A, do: bell 6, answers: "1", rule: TS4 4.3, text: "With no train on its way, acknowledge with six beats."}
  - {step: "4", seat: B, do: say reason, after: ["1"], needs: [symptom], text: Tell the other box why you sent Obstruction danger.}
  - {step: "5", seat: B, do: tell radio, after: ["1"], needs: [symptom], optional: true, text: "If a train may be in danger, arrange an emergency radio message."}
register:
  - {note: obstruction-danger, ink: any, due: "4", within: 300, time: ["1", "4"], words: Line obstructed}
