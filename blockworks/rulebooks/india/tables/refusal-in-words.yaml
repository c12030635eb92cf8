title: Refusing line clear on the telephone
rule: SCR A 5.1
roles: {X: Station that refuses, Y: Station that asked}
steps:
  - {step: "1", seat: X, do: say refuse, text: Say that line is not clear for the train., why: Silence can be taken for consent.}
  - {take: hold-train, swap: true, change: {h1: {only_if: Y signal-off, needs: ["1"]}, h2: {only_if: Y paper-given, needs: ["1"]},
                                                 h4: {only_if: Y shunt-key-given, needs: ["1"]}}}
  - {step: 2x, seat: X, do: form tb1425, only_if: suspended, optional: true, after: ["1"], rule: SCR Ann 1.7, text: Enter the refusal on T/B 1425.,
     why: A fresh form is used when line clear is asked again.}
  - {step: 2y, seat: Y, do: form ta1425, only_if: suspended, optional: true, after: ["1"], rule: SCR Ann 1.7, text: Enter the refusal on T/A 1425.,
     why: A fresh form is used when line clear is asked again.}

register:
  - {note: refused, ink: any, due: "1", within: 300, time: ["1"], words: Section not clear}
