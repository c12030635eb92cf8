title: "Refusing to release a token"
rule: TS4 3.7.1
roles: {A: "Box that cannot release it", B: "Box that shunts"}
why: "The line must be clear to the home signal before a token is released."
steps:
  - {step: "1", seat: B, do: bell 5-2, call: true, unacknowledged: true, text: "Send Release token: five, pause, two."}
  - {step: "2", seat: A, do: say not-clear, vital: true, needs: ["1"], text: Do not acknowledge Release token. Tell the other box why you cannot release one.}
  - {step: clear, when: cue clear, at: A, text: Nothing now stands outside the home signal.}
