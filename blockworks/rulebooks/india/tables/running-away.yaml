title: Vehicles running away
rule: GR 14.05
roles: {X: Station that sees it, Y: Station that is warned}
steps:
  - {step: "1", seat: X, do: bell 6-4, vital: true, needs: [watch.seen], within: 90, text: "Ring Vehicles running away: six, pause, four, with no call first.", why: "The other end has only minutes to get ready for them."}
  - {step: "2", seat: Y, do: bell 6-4, answers: "1", text: Acknowledge the signal by repeating it.}
  - {step: "3", seat: X, do: say runaway, needs: [watch.seen], text: Tell the other end what made you ring the emergency signal., why: He must know what to look for.}
  - {step: 4a, seat: X, do: tell report, after: ["1"], needs: ["1"], text: Report the emergency to the controller., why: He must keep every other train away.}
  - {step: 4b, seat: Y, do: tell report, after: ["2"], needs: ["3"], soon: true, text: "Keep your signals at ON, and report the emergency to the controller.", why: He must keep every other train away.}

register:
  - {note: emergency, ink: red, due: "3", within: 300, time: ["1", "2", "3"], words: "Vehicles running away", rule: GR 14.07}
