title: Train divided
rule: SCR A 5.8
roles: {X: Station that sees it, Y: Station that is warned}
steps:
  - {step: "1", seat: X, do: bell 6-3, vital: true, needs: [watch.seen], within: 90, text: "Ring Train divided to the station in rear: six, pause, three, with no call first.", why: "The missing portion is in the section behind, and may run back."}
  - {step: "2", seat: Y, do: bell 6-3, answers: "1", text: Acknowledge the signal by repeating it.}
  - {step: "3", seat: X, do: say seen, needs: [watch.seen], text: Tell the other end what made you ring the emergency signal., why: He must know what to look for.}
  - {step: 4a, seat: X, do: tell report, after: ["1"], needs: ["1"], text: Report the emergency to the controller., why: He must keep every other train away.}
  - {step: 4b, seat: Y, do: tell report, after: ["2"], needs: ["3"], soon: true, text: "Keep your signals at ON, and report the emergency to the controller.", why: He must keep every other train away.}

register:
  - {note: emergency, ink: red, due: "3", within: 300, time: ["1", "2", "3"], words: "Train divided", rule: GR 14.07}
