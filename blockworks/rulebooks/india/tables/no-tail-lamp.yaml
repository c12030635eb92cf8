title: Train passed without tail lamp
rule: SCR A 5.7
roles: {X: Station that sees it, Y: Station that is warned}
steps:
  - {step: "1", seat: X, do: bell 6-2, vital: true, needs: [watch.seen], within: 90, text: "Ring Train passed without tail lamp to the station ahead: six, pause, two, with no call first.", why: "The station ahead must stop it and find out whether it is whole."}
  - {step: "2", seat: Y, do: bell 6-2, answers: "1", text: Acknowledge the signal by repeating it.}
  - {step: "3", seat: X, do: say seen, needs: [watch.seen], text: Tell the other end what made you ring the emergency signal., why: He must know what to look for.}


register:
  - {note: emergency, ink: red, due: "3", within: 300, time: ["1", "2", "3"], words: "Train passed without tail lamp", rule: GR 14.07}
