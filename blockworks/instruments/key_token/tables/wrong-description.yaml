title: "Correcting a wrong Is line clear"
rule: TS4 3.3.2
roles: {A: "Sending box", B: "Receiving box"}
why: "The other box is expecting a different kind of train."
line_clear_taken: true
steps:
  - {step: "1", seat: A, do: bell 5-3, vital: true, call: true, ack: true, text: "Send Train incorrectly described: five, pause, three."}
  - {step: "2", seat: A, do: bell @class, ack: true, text: Now send the right code for the train's class.}
  - {step: n1, seat: A, do: token insert, never: true, after: [], until: senters, text: Leave the token out of the instrument., why: The train is still accepted.}
  - {step: n2, seat: A, do: signal section on, never: true, after: [], until: senters, text: Leave the section signal clear., why: The train is still accepted.}
  - {take: send-train, from: "5", prefix: s, change: {"5": {after: [2c]}}}
register:
  - {column: remarks, due: 2c, since: "1", words: Description corrected}
