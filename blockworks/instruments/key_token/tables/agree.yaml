title: "Before an assisting train enters"
rule: TS4 7.1
roles: {A: "Box that learns of it", B: "The other box"}
why: "Both boxes must have the same picture before a second train goes in."
steps:
  - {step: failed, when: cue failed, at: A, text: The driver reports that his train cannot move.}
  - {step: "1", seat: A, do: say failed-at, vital: true, call: true, needs: [failed], text: "Agree where the train is, that it has the token, and to which end it is to be taken."}
  - {step: "2", seat: B, do: say noted, answers: "1", text: Confirm that you have understood the other box's message.}
