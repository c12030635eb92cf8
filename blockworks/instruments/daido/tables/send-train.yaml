title: Sending a train from one block station to the next
rule: BWM 5.10(a)
roles: {X: Sending station, Y: Receiving station}
marks: {calling: 4a, asked: "6", accepting: 12a, cleared: 13a, signal: 13b, receiving: 17a, collecting: 18b, closing: 18b}
steps:
  - {step: "3", seat: X, do: key in, text: "With the handle at Line Closed and SNR lit, put your key in and turn it.",
     why: The instrument sends nothing while its key is out.}
  - {step: 4a, seat: X, do: bell 1, calls: [5c, 4b, "6"], text: Call attention with one beat on PB-1.}
  - {step: 5a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 5b, seat: Y, do: bell 1, answers: 4a, text: Answer the call with one beat.}
  - {step: 5c, seat: Y, do: say station, needs: [4a], minor: true, text: Name your station on the telephone.,
     why: The caller must know which station has answered before he asks for anything.}
  - {step: 4b, seat: X, do: say station, after: [5b], minor: true, text: Name your station on the telephone.,
     why: The other end must know which station it is giving line clear to.}
  - {step: "6", seat: X, do: say ask, after: [5c, 4b], text: "With the right station on the line, ask for line clear and name the train.",
     why: "Line clear is for one named train, and its private number comes only in reply to this question."}
  - {step: "7", seat: Y, do: say grant, answers: "6",
     text: "If the section is clear and no other train is promised it, repeat the train and give the next private number on your sheet.",
     why: "The private number is the proof that you, and nobody else, gave line clear for this train."}
  - {step: "8", seat: X, do: say repeat, answers: "7", text: Read the private number back., why: A misheard number is caught only by reading it back.}
  - {step: "9", seat: X, do: bell 1, calls: [11a], text: Call attention with one beat.}
  - {step: "10", seat: Y, do: bell 1, answers: "9", text: Answer the call with one beat.}
  - {step: 11a, seat: X, do: bell 2 hold pb2, gate: "7", text: "Ring Is line clear: two beats, holding PB-1 and PB-2 down together on the second.",
     why: The two buttons together send the current that frees the handle at the other end.}
  - {step: 12a, seat: Y, do: handle tcf, needs: [11a], undone_by: handle closed, until: 13a,
     text: "While the beat is held, turn your handle right, to Train Coming From.",
     why: The sender cannot reach Train Going To until your instrument shows Train Coming From.}
  - {step: 11b, seat: X, do: release, needs: [11a], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 12b, seat: Y, do: bell 2 hold pb2, answers: 11a, text: "Acknowledge with two beats, holding PB-1 and PB-2 down on the second.",
     why: The held buttons free the sender's handle.}
  - {step: 13a, seat: X, do: handle tgt, needs: [12a, 12b], text: "While the beat is held, turn your handle left, to Train Going To.",
     why: Train Going To unlocks the last stop signal.}
  - {step: 12c, seat: Y, do: release, needs: [12b], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 13b, seat: X, do: signal lss off, needs: [13a], undone_by: signal lss on, until: enters, text: Take the last stop signal OFF.,
     why: "With no token, this signal is the loco pilot's authority to proceed."}
  - {step: enters, when: movement section, at: X, text: "The train enters, the signal goes back to ON by itself, and both buzzers sound for Train On Line."}
  - {step: 13c, seat: X, do: signal lss on, needs: [enters, 13b], within: 120, text: Put the last stop signal's lever back to normal.,
     why: "The train has put the signal back but not its lever, and SNR stays dark until that is normal."}
  - {step: "14", seat: Y, do: press bell, after: [enters], needs: [enters], minor: true, text: Press PB-1 once to stop the buzzers.,
     why: It shows the sender that you know that the train is on line.}
  - {step: "15", seat: X, do: bell 3, after: [13c, "14"], needs: [enters], within: 120,
     text: "When the buzzer stops, ring Train entering block section: three beats.",
     why: "Train On Line appears by itself, but the signal must still be sent and acknowledged."}
  - {step: "16", seat: Y, do: bell 3, answers: "15", text: Acknowledge with three beats.}
  - {step: 17a, seat: Y, do: signal home off, after: [12b], needs: [enters], soon: true, undone_by: signal home on, until: passes,
     text: Take the home signal OFF., why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, after: [enters, 17a], text: "The engine passes the home signal, which goes back to ON by itself."}
  - {step: arrives, when: movement arrived, at: X, text: "The last vehicle comes in, and the arrival buzzer sounds."}
  - {step: 17b, seat: Y, do: signal home on, needs: [arrives, 17a],
     text: "With the whole train in, put the home signal's lever back to normal. The buzzer stops.",
     why: "If the lever goes back before the whole train is in, the arrival is not registered and the block fails."}
  - {step: 18a, seat: Y, do: check complete, after: [arrives], needs: [arrives], text: "Look at the last vehicle, to be sure that the whole train has come in.",
     why: The track circuit cannot tell that a wagon was left behind.}
  - {step: 18b, seat: Y, do: bell 1, calls: [20a], after: ["16", 17b, 18a], text: Call attention with one beat.}
  - {step: "19", seat: X, do: bell 1, answers: 18b, text: Answer the call with one beat.}
  - {step: 20a, seat: Y, do: bell 4 hold pb2, needs: [arrives],
     text: "Ring Train out of block section: four beats, holding PB-1 and PB-2 down on the last.",
     why: "It tells the sender that the section is clear, and the held buttons free his handle."}
  - {step: 21a, seat: X, do: handle closed, needs: [20a], text: "While the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 20b, seat: Y, do: release, needs: [20a], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}
  - {step: 21b, seat: X, do: bell 4 hold pb2, answers: 20a, text: "Acknowledge with four beats, holding PB-1 and PB-2 down on the last.",
     why: The held buttons free the handle at the receiving station.}
  - {step: "22", seat: Y, do: handle closed, needs: [21b], text: "While the beat is held, turn your handle to Line Closed.", why: No other train can be worked until both instruments show Line Closed.}
  - {step: 21c, seat: X, do: release, needs: [21b], optional: true, text: Let the buttons go when the needle flicks., why: The handle at the other end locks again as soon as you let go.}

register:
  - {column: date, due: 13a}
  - {column: train, due: 13a}
  - {column: description, due: 13a}
  - {column: direction, due: 13a}
  - {column: asked, due: 13a, time: ["6", 11a]}
  - {column: given, due: 13a, time: ["7", 12b, 13a]}
  - {column: pn, due: 13a, said: "7"}
  - {column: entered, due: "15", time: [enters, "15", "16"]}
  - {column: out, due: 21b, time: [arrives, 20a, 21b]}
  - {column: initials, due: 21b}
