title: "A train found not to be complete"
rule: TS4 6.1.2
roles: {A: "Box in rear", B: "Box that has stopped it"}
why: "The rest of the train may be standing in the section."
steps:
  - {step: short, when: cue short, at: B, text: Vehicles are found to be missing.}
  - {step: "1", seat: B, do: say incomplete, vital: true, call: true, needs: [short], text: "Keep the token out. Tell the box in rear that the train is not complete, and agree what is to be done."}
  - {step: "2", seat: A, do: say noted, answers: "1", text: Confirm that you have understood the other box's message.}
