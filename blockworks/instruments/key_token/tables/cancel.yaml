title: "Cancelling a train that is not going"
rule: TS4 3.3.1
roles: {A: "Sending box", B: "Receiving box"}
why: "Both boxes must know that the section is free again."
steps:
  - {step: "1", seat: A, do: signal section on, text: Put the section signal back to danger., why: The train must not leave while you take its authority away.}
  - {step: "2", seat: A, do: token insert, text: Put the token back into the instrument., why: No other token can be withdrawn until you do.}
  - {step: "3", seat: A, do: bell 3-5, call: true, ack: true, text: "Send Cancelling: three, pause, five."}
register:
  - {column: remarks, due: "3", since: "3", words: Cancelled}
  - {column: initials, due: "3"}
