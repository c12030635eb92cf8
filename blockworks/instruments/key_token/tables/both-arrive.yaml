title: "When both trains arrive at the box ahead"
rule: TS4 7.5
roles: {A: "Box in rear", B: "Box ahead"}
why: "The section is blocked until both trains are out of it."
steps:
  - {step: coupled, when: cue coupled, at: B, text: The two trains are coupled and on their way.}
  - take: send-train
    from: "8"
    change:
      "8": {after: [], needs: [coupled]}
      "10": {rule: TS4 7.5, text: "See that both trains have arrived, with a tail lamp at the very rear."}
      "12": {rule: TS4 7.5}
      "13": {rule: TS4 7.5}
