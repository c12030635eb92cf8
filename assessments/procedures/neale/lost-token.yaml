title: Recording a lost token
rule: BWM 4.14(ii)
roles: {X: Station where it was lost, Y: The other end}
steps:
  - {step: gone, when: cue given-up, at: X, text: "The search is given up, and the lost token notice is put up at both ends."}

register:
  - {note: token-lost, ink: red, due: gone, within: 300, time: [gone], words: Not found; instruments phased, rule: BWM 4.14(ii)}
