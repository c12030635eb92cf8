title: "Obstruction danger with a train that cannot be stopped"
rule: TS4 4.3
roles: {A: "Box that is warned", B: "Box that finds the obstruction"}
why: "The signal comes too late for the driver, so the box ahead must try."
steps:
  - {take: obstruction, to: "2", change: {"1": {unacknowledged: true}}}
  - {step: overrun, when: cue overrun, at: A, text: The train is already on the move and runs past the signal.}
  - {take: cannot-stop, from: "2", prefix: c, change: {"2": {needs: [overrun]}, "5": {needs: [symptom]}}}
