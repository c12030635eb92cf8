title: "A token wanted as soon as a train is in"
rule: TS4 3.6.4
roles: {A: "Box that wants it", B: "Receiving box"}
why: "The work can start only when the section is closed."
steps:
  - {step: "1", seat: A, do: say for-work, call: true, text: Tell the other box that you will need the token to protect work.}
