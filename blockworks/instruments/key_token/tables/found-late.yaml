title: "A lost token is found after normal working is resumed"
rule: TS4 8.1.2
roles: {A: "Box to which it is brought", B: "The other box"}
why: "The instruments have been adjusted, so this token is one too many."
steps:
  - {step: adjusted, when: cue adjusted, at: A, text: "The technician adjusts the instruments, and normal working is resumed."}
  - {step: found, when: cue found, at: A, text: The token is brought to the box.}
  - {step: n1, seat: A, do: token insert, never: true, needs: [found], text: Do not put the found token into the instrument.}
  - {step: "1", seat: A, do: token keep, after: [found], needs: [found], text: Lock the found token away.}
  - {step: "2", seat: A, do: tell secure, after: [found], needs: [found], text: Arrange for the operations manager to keep the found token until the technician can return it.}
register:
  - {note: failure, seat: A, ink: any, due: adjusted, within: 300, time: [adjusted], words: Instruments adjusted by the technician, rule: TS4 8.1.3}
