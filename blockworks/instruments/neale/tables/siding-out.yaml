title: Bringing a train out of an outlying siding
rule: BWM 4.20(iii)
roles: {X: Station with the auxiliary instrument's partner, Y: Receiving station}
steps:
  - {step: asks, when: cue asks-out, at: X, text: The loco pilot telephones from the siding that he is ready to come out.}
  - take: send-train
    without: [18a, 18b, 18c]
    change:
      "12": {rule: BWM 4.20(iii), text: "While the beat is held, turn your handle to Train Going To. The token comes out at the siding."}
      enters: {after: ["17"], text: The train comes out of the siding into the section.}
