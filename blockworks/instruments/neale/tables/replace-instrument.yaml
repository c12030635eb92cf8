title: Replacing a token instrument
rule: BWM 4.13
roles: {X: Station whose instrument is replaced, Y: The other end}
steps:
  - {step: replaced, when: cue, at: X, text: The signal technician changes the instrument and enters every token that he has moved into it.}
  - {step: "1", seat: X, do: check tokens, needs: [replaced], rule: BWM 4.13(i),
     text: Count the tokens in the new instrument against those that were in the old.,
     why: A token left outside the instrument is a second authority for the section.}
  - take: take-charge
    prefix: t
    register: false
    change:
      "0": {after: [replaced]}
      1a: {needs: [replaced]}
      1b: {needs: [replaced]}
      2a: {needs: [replaced]}
  - {step: "2", seat: X, do: countersign, after: ["1", t1a, t1b, t2b], needs: [replaced], rule: BWM 4.13(ii), text: "With the count and the test made, countersign the technician's entry with your initials.",
     why: Your signature accounts for the tokens.}

register:
  - {note: tested, seat: X, ink: red, due: t2b, time: [t1a, t1b, t2a, t2b], words: New instrument found in order, rule: BWM 4.13(ii)}
