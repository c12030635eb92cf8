title: "Restricted acceptance"
rule: TS4 3.5
roles: {A: "Sending box", B: "Receiving box"}
why: "The line is clear only as far as the home signal."
steps:
  - {step: "0", seat: B, do: say marker, rule: TS4 3.5.1, text: Tell the other box that a work-site marker board is within your clearing point.}
  - {take: send-train, to: "1", change: {1a: {after: []}, "1": {rule: TS4 3.5.2, after: ["0", 1b], unacknowledged: true}}}
  - {step: r1, seat: B, do: bell 3-5-5, vital: true, needs: ["1"], rule: TS4 3.5.3, text: "Do not repeat the other box's code. Send Restricted acceptance: three, five, five."}
  - {step: r2, seat: A, do: bell 3-5-5, answers: r1, rule: TS4 3.5.3, text: "Repeat Restricted acceptance back: three, five, five."}
  - {step: "2", seat: B, do: bell 1 hold, needs: [r2], rule: TS4 3.5.3, text: Now hold the plunger down to release a token., why: The token may come out only once the other box has understood the restriction.}
  - {take: send-train, from: "3", to: 3r}
  - {step: r3, seat: A, do: tell restricted, vital: true, after: [r2], needs: [r2], soon: true, rule: TS4 3.5.4, text: "Warn the driver of the possession, and that he can count on a clear line no further than the home signal."}
  - {take: send-train, from: "4", to: "11", change: {"5": {after: ["3", r3]}}}
  - {step: protected, when: cue protected, awaited: true, at: B, after: [arrives], text: "The train is in the possession, and the detonators are back on the line."}
  - {take: send-train, from: "12", change: {"12": {after: ["9", "10", protected], rule: TS4 3.5.5}}}
