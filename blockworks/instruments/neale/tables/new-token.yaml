title: Replacing a lost token
rule: BWM 4.14(vii)
roles: {X: Station that gets the new token, Y: The other end}
steps:
  - {step: provided, when: cue provided, at: X, text: "Six months on, the signal staff put in a token with the next higher number."}
  - {step: "1", seat: X, do: countersign, needs: [provided], rule: BWM 4.12, text: Countersign the signal staff's entry with your initials.,
     why: Every token that joins a section is accounted for by two signatures.}
