title: "A train that has failed within the clearing point"
rule: TS4 7.7
roles: {A: "Box in rear", B: "Box where it stands"}
why: "The section itself is clear, as far as the home signal."
steps:
  - {step: failed, when: cue failed, at: B, text: The train has failed just inside the home signal.}
  - {step: "1", seat: B, do: check complete, needs: [failed], text: Make sure that the failed train is complete with its tail lamp.}
  - {step: "2", seat: B, do: say in-clearing-point, call: true, needs: [failed], text: "Tell the box in rear that the train has failed inside your home signal, and that help must come from that end."}
  - {take: send-train, from: "12", change: {"12": {after: ["2"], rule: TS4 7.7}, 13a: {after: ["2"]}, "13": {rule: TS4 7.7}}}
