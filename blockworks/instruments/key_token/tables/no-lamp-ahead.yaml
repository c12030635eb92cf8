title: "Telling the box ahead of a missing tail lamp"
rule: TS4 6.1.3
roles: {A: "Box that sees it", B: "Box ahead"}
why: "Only the box ahead can now stop the train and look."
steps:
  - {step: "1", seat: A, do: bell 9, vital: true, ack: true, needs: [rear.seen], within: 120, text: "Send Train passed without tail lamp: nine beats."}
  - {step: "2", seat: A, do: say lamp-out, needs: [rear.seen], rule: TS4 6.3, text: Tell the other box that the tail lamp is there but out.}
  - {take: send-train, from: "8", to: "11", prefix: s, change: {"8": {after: [1c], rule: TS4 6.2, text: Bring the train in and stop it.},
     "10": {rule: TS4 6.2, text: Find out whether the train is complete.}}}
  - {step: "3", seat: B, do: say complete, after: [s10], needs: [sarrives], optional: true, rule: TS4 6.2,
     text: "If you cannot yet send Train out of section, tell the box in rear that the train is complete.",
     why: He is holding his own section blocked until he knows.}
  - {take: send-train, from: "12", prefix: s, change: {"12": {rule: TS4 6.2}, "13": {rule: TS4 6.2}}}
