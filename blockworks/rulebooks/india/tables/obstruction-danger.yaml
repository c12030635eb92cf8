title: Obstruction danger
rule: SCR A 5.1
roles: {X: Station that learns of it, Y: The other end}
steps:
  - {step: symptom, when: cue symptom, at: X, text: Word comes that the line is obstructed.}
  - {step: "1", seat: X, do: bell 6, vital: true, needs: [symptom], within: 60, text: "Ring Obstruction danger at once: six beats, with no call first.",
     why: Every second counts while the other end may still send a train.}
  - {step: "2", seat: Y, do: bell 6, answers: "1", text: "Hold your train, and acknowledge with six beats."}
  - {step: "3", seat: X, do: say obstructed, needs: [symptom], text: Tell the other end why you rang Obstruction danger., why: Both ends must record it.}

register:
  - {note: obstruction-danger, ink: any, due: "3", within: 300, time: ["1", "2", "3"], words: Line obstructed, rule: SCR A 5.1}
