title: "A lost token is found"
rule: TS4 8.1.2
roles: {A: "Box to which it is brought", B: "The other box"}
why: "A found token is a second authority until the right person has it."
steps:
  - {step: found, when: cue found, at: A, text: The token is brought to the box.}
  - {step: "1", seat: A, do: token surrender, vital: true, needs: [found], text: Give the found token to the pilotman.}
  - {step: withdrawn, when: cue withdrawn, at: A, text: The pilotman withdraws his working and hands the token back.}
  - {step: "2", seat: A, do: token insert, needs: [withdrawn], text: Restore the found token to the instrument.}
register:
  - {note: token-replaced, seat: A, ink: any, due: "2", within: 300, time: ["2"], words: Lost token restored}
