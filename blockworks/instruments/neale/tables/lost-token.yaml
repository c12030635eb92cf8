title: Recording a lost token
rule: BWM 4.14(ii)
roles: {X: Station where it was lost, Y: The other end}
steps:
  - {step: gone, when: cue reported, at: X, text: Both ends know that the token is missing.}

register:
  - {note: token-lost, ink: red, due: gone, within: 300, time: [gone], words: Reported missing, rule: BWM 4.14(ii)}
