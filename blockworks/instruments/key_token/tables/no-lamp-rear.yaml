title: "Telling the box in rear of a missing tail lamp"
rule: TS4 6.1.1
roles: {A: "Box in rear", B: "Box that sees it"}
why: "Part of the train may still be in the section behind."
steps:
  - {step: seen, when: cue seen, at: B, text: The train comes by.}
  - {step: "1", seat: B, do: check complete, needs: [seen], text: Look for the train's tail lamp.}
  - {step: "2", seat: B, do: bell 4-5, vital: true, ack: true, needs: [seen], within: 90, text: "Keep the token out, and send four, pause, five in place of Train out of section."}
register:
  - {note: emergency, ink: any, due: "2", within: 300, time: ["2", 2c], words: No tail lamp}
