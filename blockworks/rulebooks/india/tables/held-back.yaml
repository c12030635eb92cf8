title: A train is held back
rule: SCR A 5.2
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: held, when: cue held-back, at: X, text: The controller keeps the train at the station.}
