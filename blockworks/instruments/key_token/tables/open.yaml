title: "Opening the signal box"
rule: TS4 10.1
roles: {A: "Box that opens", B: "Its neighbour"}
why: "A neighbour must know that there is someone to offer trains to."
steps:
  - {step: "1", seat: A, do: bell 5-5-5, call: true, ack: true, text: "Send Opening of signal box: five, five, five."}
register:
  - {note: opened, ink: any, due: "1", time: ["1", 1c]}
