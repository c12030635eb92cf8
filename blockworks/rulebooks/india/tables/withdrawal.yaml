title: Taking back a line clear that you gave
rule: SCR Ann 1.8
roles: {X: Station that gave it, Y: Station that holds it}
steps:
  - {step: "1", seat: X, do: say cancel, text: Tell the other end that you must take your line clear back.,
     why: "Until he knows, he may send the train on it."}
  - {take: hold-train, swap: true, change: {h1: {only_if: Y signal-off, needs: ["1"]}, h2: {only_if: Y paper-given, needs: ["1"]},
                                                 h4: {only_if: Y shunt-key-given, needs: ["1"]}}}
  - {step: "2", seat: Y, do: say consent, answers: "1", after: ["1", h1, h2], text: "With your train held, agree to give up the line clear.",
     why: The other end must know that the train will not come.}
