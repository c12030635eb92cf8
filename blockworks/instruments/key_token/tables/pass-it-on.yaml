title: "Warning the next box"
rule: TS4 5.2
roles: {A: "Box that has been warned", B: "The next box"}
why: "You cannot divert it, and may not be able to stop it."
steps:
  - {step: "1", seat: A, do: bell 2-5-5, needs: [warn.1], vital: true, ack: true, text: "Send two, five, five on to the next box."}
