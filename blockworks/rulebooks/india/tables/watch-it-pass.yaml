title: Watching a train pass
rule: SCR A 5.6
roles: {X: Station that it passes, Y: Station in rear}
steps:
  - {step: seen, when: cue seen, at: X, text: The train runs through the station.}
  - {step: "1", seat: X, do: check complete, needs: [seen], text: Look at the last vehicle of the passing train., why: The section behind it may be closed only if it is complete.}
