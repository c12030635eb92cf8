title: Testing the block instrument
rule: BWM 5.10(d)
roles: {X: The end that begins the test, Y: The end that answers}
steps:
  - {step: 1a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 1b, seat: X, do: bell 16, text: "Ring Testing: sixteen beats on PB-1.", why: It tells the other end that what follows is a test and not a train.}
  - {step: 2a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 2b, seat: Y, do: bell 16, answers: 1b, text: Acknowledge with sixteen beats.}
  - {step: 3a, seat: X, do: bell 2 hold pb2, gate: 2b, text: "Ring Is line clear: two beats, holding PB-1 and PB-2 down on the second.",
     why: The held buttons free the handle at the other end.}
  - {step: 4a, seat: Y, do: handle tcf, needs: [3a], text: "Watch the needle and, while the beat is held, turn your handle to Train Coming From.",
     why: The test proves that each handle turns when it should.}
  - {step: 3b, seat: X, do: release, needs: [3a], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 4b, seat: Y, do: bell 2 hold pb2, answers: 3a, text: "Acknowledge with two beats, holding PB-1 and PB-2 down on the second.",
     why: The held buttons free the other handle.}
  - {step: 5a, seat: X, do: handle tgt, needs: [4a, 4b], text: "Watch the needle and, while the beat is held, turn your handle to Train Going To.",
     why: The test proves that each handle turns when it should.}
  - {step: "6", seat: Y, do: release, needs: [4b], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 5b, seat: X, do: signal lss off, needs: [5a], text: Test the last stop signal by taking it OFF., why: It must clear at Train Going To.}
  - {step: 5c, seat: X, do: signal lss on, needs: [5b], text: Put the last stop signal back to ON., why: No train is to go.}
  - {step: 7a, seat: X, do: switch s1 on, needs: [5a], undone_by: switch s1 off, until: free, text: "Turn S-1, and note its counter.",
     why: The test's line clear is cancelled like any other.}
  - {step: free, when: indication free, at: X, text: The time release shows Free.}
  - {step: 7b, seat: X, do: switch s1 off, needs: [free], text: Put S-1 back to normal., why: No line clear may be asked or given with a switch turned.}
  - {step: 7c, seat: X, do: bell 5 hold pb2, needs: [free], text: "Ring the cancellation: five beats, holding PB-1 and PB-2 down on the last.",
     why: The held buttons free the handle at the other end.}
  - {step: 8a, seat: Y, do: handle closed, needs: [7c], text: "Watch the needle and, while the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 7d, seat: X, do: release, needs: [7c], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 8b, seat: Y, do: bell 5 hold pb2, answers: 7c, text: "Acknowledge with five beats, holding PB-1 and PB-2 down on the last.",
     why: The held buttons free the other handle.}
  - {step: "9", seat: X, do: handle closed, needs: [8b], text: "Watch the needle and, while the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 8c, seat: Y, do: release, needs: [8b], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {take: neale/testing, from: 10a, change: {10a: {rule: BWM 5.10(d)}, 10b: {rule: BWM 5.10(d)}}}

register:
  - {note: testing, seat: X, ink: red, due: "9", within: 900, time: [1b, "9"], figures: [7a],
     words: Last stop signal cleared and restored. Cancellation counter, rule: BWM 5.10(d)}
