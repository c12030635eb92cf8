title: Testing the block instrument
rule: BWM 4.28(iii)
roles: {X: The end that begins the test, Y: The end that answers}
steps:
  - {step: 1a, seat: X, do: key in, text: Put the station master's key in., why: The instrument sends nothing while its key is out.}
  - {step: 1b, seat: X, do: bell 16, text: "Ring Testing: sixteen beats.",
     why: It tells the other end that what follows is a test and not a train.}
  - {step: 2a, seat: Y, do: key in, text: Put the station master's key in., why: The instrument sends nothing while its key is out.}
  - {step: 2b, seat: Y, do: bell 16, answers: 1b, text: Acknowledge with sixteen beats.}
  - {step: 3a, seat: X, do: bell 2 hold, gate: 2b, text: "Ring Is line clear: two beats, holding the second down.",
     why: The held beat frees the handle at the other end.}
  - {step: 4a, seat: Y, do: handle tcf, needs: [3a], undone_by: handle closed, until: 5a,
     text: "While the beat is held, turn your handle right, to Train Coming From.",
     why: No token can be drawn until this instrument shows Train Coming From.}
  - {step: 3b, seat: X, do: release, needs: [3a], optional: true, text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 4b, seat: Y, do: bell 2 hold, answers: 3a, text: "Acknowledge with two beats, holding the second down.",
     why: The held beat frees the other handle so that a token can be drawn.}
  - {step: 5a, seat: X, do: handle tgt, needs: [4a, 4b],
     text: "While the beat is held, turn your handle left, to Train Going To. Note the number and class of the token that drops.",
     why: The test proves that a token comes out when it should.}
  - {step: 4c, seat: Y, do: release, needs: [4b], optional: true, text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 5b, seat: X, do: bell 1, needs: [5a], text: "With the token out, ring one beat.",
     why: It lets both ends see that the needle now goes left each way.}
  - {step: "6", seat: Y, do: bell 1, answers: 5b, text: "Watch the needle, and answer with one beat."}
  - {step: 7a, seat: X, do: token insert, needs: [5a], text: Put the token back into the instrument.,
     why: Neither handle can go back to Line Closed while the token is out.}
  - {step: 7b, seat: X, do: bell 5 hold, text: "Ring Cancel last signal: five beats, holding the last down.",
     why: The held beat frees the handle at the other end.}
  - {step: 8a, seat: Y, do: handle closed, needs: [7a, 7b], text: "Watch the needle and, while the beat is held, turn your handle to Line Closed.",
     why: No train can be worked until both instruments show Line Closed.}
  - {step: 7c, seat: X, do: release, needs: [7b], optional: true, text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 8b, seat: Y, do: bell 5 hold, answers: 7b, text: "Acknowledge with five beats, holding the last down.",
     why: The held beat frees the other handle.}
  - {step: "9", seat: X, do: handle closed, needs: [7a, 8b], text: "While the beat is held, turn your handle to Line Closed.",
     why: No train can be worked until both instruments show Line Closed.}
  - {step: 8c, seat: Y, do: release, needs: [8b], optional: true, text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 10a, seat: Y, do: key out, minor: true, text: "When the test has been made both ways, lock the instrument and keep the key with you.",
     why: "With the key out, nobody else can work the instrument."}
  - {step: 10b, seat: X, do: key out, minor: true, after: ["9"], text: "When the test has been made both ways, lock the instrument and keep the key with you.",
     why: "With the key out, nobody else can work the instrument."}

register:
  - {note: testing, seat: X, ink: red, due: "9", within: 600, time: [1b, "9"], token: 5a, figures: [7a],
     words: Extracted and restored; tokens now, rule: BWM 4.28(iii)}
