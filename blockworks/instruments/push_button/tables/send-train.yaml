title: Sending a train from one block station to the next
rule: BWM 5.21(a)
roles: {X: Sending station, Y: Receiving station}
marks: {calling: 4b, asked: "6", accepting: "9", cleared: set, signal: 13a, receiving: 19a, collecting: 20x, closing: 20x}
steps:
  - {step: "1", seat: X, do: press lamp, minor: true, text: "Press the panel lamp button, and see Line Closed, SNR and a red signal repeater.",
     why: "The panel is dark until you light it, and the bell button would disturb the other end."}
  - {step: 4a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 4b, seat: X, do: bell 1, calls: ["6"], text: Call attention with one beat.}
  - {step: 5a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 5b, seat: Y, do: bell 1, answers: 4b, text: Answer the call with one beat.}
  - {step: "6", seat: X, do: say ask, text: Ask for line clear and name the train.,
     why: "The instrument would let you take line clear alone. Only this exchange tells you that the other end can accept the train."}
  - {step: "7", seat: Y, do: say grant, answers: "6",
     text: "If the section is clear and no other train is promised it, repeat the train and give the next private number on your sheet.",
     why: "The private number is the proof that you, and nobody else, gave line clear for this train."}
  - {step: "8", seat: X, do: say repeat, answers: "7", text: Read the private number back., why: A misheard number is caught only by reading it back.}
  - {step: "9", seat: X, do: bell 2 hold tgt, gate: "7",
     text: "Ring two beats, and on the second hold the green Train Going To button down with the bell button.",
     why: Together they set both instruments and unlock your last stop signal.}
  - {step: set, when: indication tgt, at: X, needs: ["9"], text: The instruments show Train Going To and Train Coming From.}
  - {step: "11", seat: X, do: release, needs: ["9"], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}
  - {step: "12", seat: Y, do: bell 2, answers: "9", text: "See that the instrument shows Train Coming From, and acknowledge with two beats."}
  - {step: 13a, seat: X, do: signal lss off, needs: [set], undone_by: signal lss on, until: enters, text: Take the last stop signal OFF.,
     why: "With no token, this signal is the loco pilot's authority to proceed."}
  - {step: enters, when: movement section, at: X, text: "The train enters, the signal goes back to ON by itself, and Train On Line appears."}
  - {step: 13e, seat: X, do: signal lss on, needs: [enters, 13a], within: 120, text: Put the last stop signal's lever back to normal.,
     why: "The train has put the signal back but not its lever, and SNR stays dark until that is normal."}
  - {step: 14b, seat: Y, do: press bell, after: [enters], needs: [enters], minor: true, text: Press the bell button until the buzzer stops.,
     why: It shows that you know that the train is on line.}
  - {step: "15", seat: X, do: bell 1, calls: ["17"], after: [13e], text: Call attention with one beat.}
  - {step: "16", seat: Y, do: bell 1, answers: "15", text: Answer the call with one beat.}
  - {step: "17", seat: X, do: bell 3, needs: [enters], within: 120, text: "Ring Train entering block section: three beats.",
     why: "Train On Line appears by itself, but the signal must still be sent and acknowledged."}
  - {step: "18", seat: Y, do: bell 3, answers: "17", text: Acknowledge with three beats.}
  - {step: 19a, seat: Y, do: signal home off, after: ["12"], needs: [enters], soon: true, undone_by: signal home on, until: passes,
     text: Take the home signal OFF., why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, after: [enters, 19a], text: "The engine passes the home signal, which goes back to ON by itself."}
  - {step: arrives, when: movement arrived, at: X, text: "The last vehicle comes in, and the arrival buzzer sounds."}
  - {step: 19d, seat: Y, do: signal home on, needs: [arrives, 19a], text: "With the whole train in, put the home signal's lever back to normal. The buzzer stops.",
     why: "If the lever goes back before the whole train is in, the arrival is not registered and the block fails."}
  - {step: 20a, seat: Y, do: check complete, after: [arrives], needs: [arrives], text: "Look at the last vehicle, to be sure that the whole train has come in.",
     why: The track circuit cannot tell that a wagon was left behind.}
  - {step: 20x, seat: Y, do: bell 4, after: [19d, 20a], optional: true, rule: BWM 5.20, text: You may ring Train out of block section first.}
  - {step: 20y, seat: X, do: bell 4, answers: 20x, optional: true, rule: BWM 5.20, text: "If Train out of block section is rung, acknowledge with four beats."}
  - {step: 20b, seat: Y, do: press line-closed, after: ["18", 19d, 20a], needs: [arrives],
     text: Hold the white Line Closed button down with the bell button., why: No other train can be worked until both instruments show Line Closed.}
  - {step: closed, when: indication closed, at: Y, needs: [20b], text: Both instruments show Line Closed.}
  - {step: "22", seat: Y, do: release, needs: [20b], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}

register:
  - {column: date, due: set}
  - {column: train, due: set}
  - {column: description, due: set}
  - {column: direction, due: set}
  - {column: asked, due: set, time: ["6", "9"]}
  - {column: given, due: set, time: ["7", "9", "12"]}
  - {column: pn, due: set, said: "7"}
  - {column: entered, due: "17", time: [enters, "17", "18"]}
  - {column: out, due: closed, time: [arrives, closed]}
  - {column: initials, due: closed}
