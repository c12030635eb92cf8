title: "Using the clearing point while a train has failed"
rule: TS4 7.2
roles: {A: "Box in rear", B: "Box ahead"}
why: "A train that will not move needs no room to overrun."
steps:
  - {step: asks, when: cue asks, at: B, text: The shunter asks to come out within the clearing point.}
  - {step: "1", seat: B, do: tell shunter-go, needs: [asks], minor: true,
     text: "Let the shunter out, since the failed train will not be moved."}
  - {step: ready, when: cue ready, at: A, text: The assisting train is ready.}
