title: Testing before taking over charge
rule: BWM 4.23
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {step: "0", seat: X, do: key in, text: Put the station master's key in.,
     why: "With the key out the handle is locked anyway, and the test would prove nothing."}
  - {step: 1a, seat: X, do: handle tgt, refused: true,
     text: "With no help from the other end, try to turn the handle to Train Going To. It must not move.",
     why: An instrument that gives up a token unaided can put two trains in the section.}
  - {step: 1b, seat: X, do: handle tcf, refused: true, after: ["0"],
     text: "With no help from the other end, try to turn the handle to Train Coming From. It must not move.",
     why: A handle that turns unaided shows a failed lock.}
  - {step: 2a, seat: X, do: bell 1, also: ["16"], after: ["0"], text: "Ring one beat, and see that the needle swings right.",
     why: A dead bell or a wrong needle means that the instrument has failed.}
  - {step: 2b, seat: Y, do: bell 1, answers: 2a, text: "Answer with one beat, so that the other end can check its bell and needle."}

register:
  - {note: handed-over, seat: X, ink: any, due: "0", within: 600, rule: GR 14.07}
  - {note: line, seat: X, ink: any, due: "0", within: 600, rule: GR 14.07}
  - {note: tested, seat: X, ink: any, due: 2b, within: 600, time: [1a, 1b, 2a, 2b], words: Found in order, rule: BWM 4.23(v)}
  - {note: took-over, seat: X, ink: any, due: 2b, within: 600, rule: GR 14.07}
