title: "A portion left on the single line"
rule: TS4 7.8
roles: {A: "Box in rear", B: "Box that the front reaches"}
why: "The section is occupied until the rear portion is out of it."
steps:
  - {step: left, when: cue left, at: B, text: The driver says that he has left the rear of his train in the section.}
  - {step: "1", seat: B, do: say portion, call: true, needs: [left], text: Tell the box in rear what is to happen to the portion left in the section.}
  - {step: "2", seat: A, do: say noted, answers: "1", text: Confirm that you have understood the other box's message.}
