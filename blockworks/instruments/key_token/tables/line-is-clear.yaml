title: "Making sure that the line is clear"
rule: TS4 5.8
roles: {A: "Box where it divided", B: "Box ahead"}
why: "No other train may enter until you are both sure."
steps:
  - {take: send-train, from: "8", to: "11", without: ["10"], register: false}
  - {step: found, when: cue accounted, at: B, after: [arrives], text: Every vehicle of the rear portion is accounted for.}
  - {step: "1", seat: A, do: say is-clear, call: true, after: [found], needs: [found], text: Say that you are sure that the section is not obstructed.}
  - {step: "2", seat: B, do: say is-clear, answers: "1", text: "If you are sure that the section is not obstructed, tell the other box."}
  - {take: send-train, from: "12", register: false, change: {"12": {after: ["9", "2"], gate: "1", rule: TS4 5.8}, 13a: {after: ["2"]}}}
