title: "Closing the signal box"
rule: TS4 10.2
roles: {A: "Box that closes", B: "Its neighbour"}
why: "You may not leave until the last train is out and both neighbours have answered."
steps:
  - {step: "1", seat: A, do: bell 7-5-5, call: true, ack: true, text: "With the last train out of each section, send Closing of signal box: seven, five, five."}
register:
  - {note: closed, ink: any, due: "1", time: ["1", 1c]}
