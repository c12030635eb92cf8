title: Stop and examine train
rule: SCR A 5.6
roles: {X: Station that sees it, Y: Station that is warned}
steps:
  - {step: "1", seat: X, do: bell 6-1, vital: true, needs: [watch.seen], within: 90, text: "Ring Stop and examine train to the station ahead: six, pause, one, with no call first.", why: "Only the station ahead can still stop it."}
  - {step: "2", seat: Y, do: bell 6-1, answers: "1", text: Acknowledge the signal by repeating it.}
  - {step: "3", seat: X, do: say seen, needs: [watch.seen], text: Tell the other end what made you ring the emergency signal., why: He must know what to look for.}


register:
  - {note: emergency, ink: red, due: "3", within: 300, time: ["1", "2", "3"], words: "Stop and examine train", rule: GR 14.07}
