title: A train is overdue
rule: SCR A 5.5
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: overdue, when: cue overdue, at: Y, text: "The train is ten minutes overdue, or twenty for a goods train."}
  - {step: 1a, seat: Y, do: bell 1, calls: [1c], text: Call attention with one beat.}
  - {step: 1b, seat: X, do: bell 1, answers: 1a, text: Answer with one beat and go to the telephone.}
  - {step: 1c, seat: Y, do: say overdue, either_end: true, vital: true, needs: [overdue], within: 180, text: Ask the other end for news of the overdue train., why: It may have met with an accident.}
  - {step: 1d, seat: X, do: say no-news, answers: 1c, text: Say when the overdue train left your station., why: You must both agree that it is in the section.}
  - {step: "2", seat: Y, do: tell report, needs: [1c], text: Report the overdue train to the controller., why: He must keep every other train away.}
  - {step: "3", seat: Y, do: tell search, after: [1c], needs: [1c], text: Send someone to look for the overdue train., why: Its crew may be unable to reach a telephone.}

register:
  - {note: other, ink: red, due: 1d, within: 300, time: [overdue, 1c, 1d], words: Train overdue, rule: GR 14.07}
