title: Holding a train that has no authority
rule: BWM 4.5
roles: {X: Crossing station, Y: Station in rear}
steps:
  - {step: urged, when: cue urged, at: X, text: "The porter brings a token, and the guard is impatient to be away."}
  - {step: "1", seat: X, do: check complete, needs: [urged], rule: BWM 4.27, text: Leave the token in your hand and look at the last vehicle.,
     why: The section behind may be closed only if the train is complete.}
