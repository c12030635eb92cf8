title: Testing before taking over charge
rule: BWM 5.5
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {take: neale/take-charge, to: "0", register: false, change: {"0": {rule: BWM 5.5}}}
  - {step: "1", after: [], seat: X, do: signal lss off, refused: true, text: "With the line closed, try to take the last stop signal OFF. It must not move.",
     why: A signal that clears without Train Going To can send a train into an occupied section.}
  - {step: 2a, seat: X, do: handle tgt, also: [tcf], refused: true, after: ["0"],
     text: "With no help from the other end, try to turn the handle to Train Going To. It must not move.",
     why: A handle that turns unaided lets one station take line clear alone.}
  - {step: 2b, seat: X, do: handle tcf, also: [tgt], optional: true, refused: true, after: ["0"], text: You may try to turn the handle to Train Coming From. It must not move.,
     why: A handle that turns unaided shows a failed lock.}

register:
  - {note: handed-over, seat: X, ink: any, due: "0", within: 600, counters: true, rule: GR 14.07}
  - {note: line, seat: X, ink: any, due: "0", within: 600, rule: GR 14.07}
  - {note: tested, seat: X, ink: any, due: 2a, within: 600, time: ["1", 2a, 2b], words: Found in order, rule: BWM 5.5(i)}
  - {note: took-over, seat: X, ink: any, due: 2a, within: 600, rule: GR 14.07}
