title: "A train that is to stop in the section"
rule: TS4 3.8
roles: {A: "Sending box", B: "Receiving box"}
why: "Otherwise the other box would take it for overdue."
steps:
  - {step: "1", seat: A, do: say will-stop, vital: true, call: true, text: "Tell the other box what the train is, where and why it will stop, and for about how long."}
