title: "A train ahead of the runaway"
rule: TS4 5.3
roles: {A: "Sending box", B: "Receiving box"}
why: The runaway is close behind the first train.
steps:
  - take: send-train
    from: "8"
    to: "11"
    change:
      "8": {rule: TS4 5.3, text: Let the first train in.}
      "11": {rule: TS4 5.3, minor: null, within: 45, vital: true, text: "Put the home signal back to danger at once, against the runaway."}
  - {step: n1, seat: B, do: bell 2-1, never: true, after: [], until: second, text: Send no Train out of section until both trains are clear.}
  - {step: second, when: cue both-in, at: B, after: [arrives], text: "The runaway is stopped, and draws in behind the first train."}
  - {step: w, seat: B, do: check complete, needs: [second], text: See that the runaway has its tail lamp.}
  - {take: send-train, from: "12", change: {"12": {after: ["9", w]}, 13a: {after: [w]}}}
