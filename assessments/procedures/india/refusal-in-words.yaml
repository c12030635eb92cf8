title: Refusing line clear on the telephone
rule: SCR A 5.1
roles: {X: Station that refuses, Y: Station that asked}
steps:
  - {step: "1", seat: X, do: say refuse, text: Say that line is not clear for the train., why: Silence can be taken for consent.}
  - {take: india/hold-train, swap: true, change: {h1: {only_if: Y signal-off, needs: ["1"]}, h2: {only_if: Y paper-given, needs: ["1"]},
                                                 h4: {only_if: Y shunt-key-given, needs: ["1"]}}}
