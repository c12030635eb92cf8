title: Testing the block instrument
rule: BWM 5.21(f)
roles: {X: The end that begins the test, Y: The end that answers}
steps:
  - {step: 1a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 1b, seat: X, do: bell 16, text: "Ring Testing: sixteen beats.", why: It tells the other end that what follows is a test and not a train.}
  - {step: 2a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 2b, seat: Y, do: bell 16, answers: 1b, text: Acknowledge with sixteen beats.}
  - {step: 3a, seat: X, do: bell 2 hold tgt, gate: 2b,
     text: "Ring two beats, and on the second hold Train Going To down with the bell button.", why: The test proves that both instruments respond.}
  - {step: set, when: indication tgt, at: X, needs: [3a], text: The instruments show Train Going To and Train Coming From.}
  - {step: 3b, seat: X, do: release, needs: [3a], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "4", seat: Y, do: bell 2, answers: 3a, optional: true, text: You may acknowledge with two beats.}
  - {step: 5b, seat: X, do: signal lss off, needs: [set], text: Test the last stop signal by taking it OFF., why: It must clear at Train Going To.}
  - {step: 5c, seat: X, do: signal lss on, needs: [5b], text: Put the last stop signal's lever back to normal., why: No train is to go.}
  - {step: 5d, seat: X, do: press cancel, needs: [set], text: "Press Cancel with the bell button, and note its counter.",
     why: The test's line clear is cancelled like any other.}
  - {step: counted, when: indication counter, at: X, text: The counter moves on.}
  - {step: free, when: indication free, at: X, text: "After two minutes, Free appears."}
  - {step: "6", seat: X, do: bell 1, calls: ["8"], after: [free], text: Call attention with one beat.}
  - {step: "7", seat: Y, do: bell 1, answers: "6", text: Answer the call with one beat.}
  - {step: "8", seat: X, do: bell 5, needs: [free], text: "Ring the cancellation: five beats.", why: It tells the other end to join you in closing the line.}
  - {step: "9", seat: Y, do: bell 5 hold line-closed, answers: "8",
     text: "Acknowledge with five beats, and on the last hold Line Closed down with the bell button.",
     why: After a cancellation the line closes only while both ends press together.}
  - {step: "10", seat: X, do: press line-closed, needs: ["9"], text: "On the other end's last beat, hold Line Closed down with the bell button.",
     why: After a cancellation the line closes only while both ends press together.}
  - {step: closed, when: indication closed, at: X, needs: ["10"], text: Both instruments show Line Closed.}
  - {step: "11", seat: X, do: release, needs: ["10"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "12", seat: Y, do: release, needs: ["9"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "13", after: [closed], needs: [closed], seat: X, do: signal lss off, refused: true, text: "With the line closed, try to take the last stop signal OFF. It must not move.",
     why: A signal that clears without Train Going To can send a train into an occupied section.}
  - {take: neale/testing, from: 10a, change: {10a: {rule: BWM 5.21(f), step: 14a, after: [closed]}, 10b: {rule: BWM 5.21(f), step: 14b, after: ["13"]}}}

register:
  - {note: testing, seat: X, ink: red, due: closed, within: 900, time: [1b, closed], figures: [counted],
     words: Last stop signal cleared and restored. Cancellation counter, rule: BWM 5.21(f)}
