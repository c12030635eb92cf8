title: Signal given in error
rule: SCR A 5.4
roles: {X: Station that notices, Y: The other end}
steps:
  - {step: "1", seat: X, do: bell 5, text: "On wrong or unclear beats, ring Signal given in error: five beats.",
     why: A wrong signal stands until it is withdrawn.}
  - {step: "2", seat: Y, do: bell 5, answers: "1", text: "Acknowledge with five beats. The right signal is then sent again."}
