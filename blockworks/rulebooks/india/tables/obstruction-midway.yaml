title: Obstruction danger at any stage
rule: SCR A 5.2
roles: {X: Station that gives the warning, Y: The other end}
steps:
  - {take: obstruction-danger, from: "1", to: "1", change: {"1": {within: null}}}
  - {take: hold-train, prefix: x}
  - {take: hold-train, swap: true, change: {h1: {only_if: Y signal-off, needs: ["1"]}, h2: {only_if: Y paper-given, needs: ["1"]},
                                                 h4: {only_if: Y shunt-key-given, needs: ["1"]}}}
  - {take: obstruction-danger, from: "2", register: false, change: {"2": {after: ["1"]}, "3": {optional: true, after: ["1"]}}}

register:
  - {note: obstruction-danger, ink: any, due: "2", within: 300, time: ["1", "2", "3"], words: Line obstructed, rule: SCR A 5.1}
