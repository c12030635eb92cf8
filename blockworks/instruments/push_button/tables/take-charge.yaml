title: Testing before taking over charge
rule: BWM 5.16
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {step: "1", seat: X, do: signal lss off, refused: true, text: "With the line closed, try to take the last stop signal OFF. It must not move.",
     why: A signal that clears without Train Going To can send a train into an occupied section.}

register:
  - {note: handed-over, seat: X, ink: any, due: "1", within: 600, counters: true, rule: GR 14.07}
  - {note: line, seat: X, ink: any, due: "1", within: 600, rule: GR 14.07}
  - {note: tested, seat: X, ink: any, due: "1", within: 600, time: ["1"], words: Found in order, rule: BWM 5.16}
  - {note: took-over, seat: X, ink: any, due: "1", within: 600, rule: GR 14.07}
