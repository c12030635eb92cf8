title: Sending a train from one block station to the next
rule: BWM 4.28(i)
roles: {X: Sending station, Y: Receiving station}
marks: {calling: "2", asked: "5", granted: "6", accepting: 11a, cleared: "12", signal: 18a, receiving: 23a, taking: 23d(i),
        reading: 23d(ii), inserting: "26", collecting: 23d(i), closing: 23d(ii)}
steps:
  - {step: "1", seat: X, do: key in, text: Put your key into the instrument and turn it.,
     why: The instrument sends nothing while its key is out.}
  - {step: "2", seat: X, do: bell 1, calls: [3c, "4", "5"], text: Call attention with one beat.}
  - {step: 3a, seat: Y, do: key in, text: Put your key into the instrument and turn it.,
     why: The instrument sends nothing while its key is out.}
  - {step: 3b, seat: Y, do: bell 1, answers: "2", text: Answer the call with one beat.}
  - {step: 3c, seat: Y, do: say station, needs: ["2"], minor: true, text: Name your station on the telephone.,
     why: The caller must know which station has answered before he asks for anything.}
  - {step: "4", seat: X, do: say station, after: [3b], minor: true, text: Name your station on the telephone.,
     why: The other end must know which station it is giving line clear to.}
  - {step: "5", seat: X, do: say ask, after: [3c, "4"],
     text: "With the right station on the line, ask whether line is clear, giving the train's number.",
     why: "Line clear is for one named train, and its private number comes only in reply to this question."}
  - {step: "6", seat: Y, do: say grant, answers: "5",
     text: "If the section is clear and no other train is promised it, say that line is clear for that train and give the next private number on your sheet.",
     why: "The private number is the proof that you, and nobody else, gave line clear for this train."}
  - {step: "7", seat: X, do: say repeat, answers: "6", text: Read the private number back.,
     why: A misheard number is caught only by reading it back.}
  - {step: "8", seat: X, do: bell 1, calls: [10a], text: Call attention with one beat.}
  - {step: "9", seat: Y, do: bell 1, answers: "8", text: Answer the call with one beat.}
  - {step: 10a, seat: X, do: bell 2 hold, gate: "6", text: "Ring Is line clear: two beats, holding the second down.",
     why: The held beat sends the current that frees the handle at the other end.}
  - {step: 11a, seat: Y, do: handle tcf, needs: [10a], undone_by: handle closed, until: "12",
     text: "While the beat is held, turn your handle to Train Coming From.",
     why: No token can be drawn until the receiving instrument shows Train Coming From.}
  - {step: 10b, seat: X, do: release, needs: [10a], optional: true,
     text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 11b, seat: Y, do: bell 2 hold, answers: 10a,
     text: "Acknowledge with two beats, holding the second down until the needle jerks.",
     why: The held beat frees the sender's handle so that he can draw a token.}
  - {step: "12", seat: X, do: handle tgt, needs: [11a, 11b],
     text: "While the beat is held and the needle points left, turn your handle to Train Going To. A token drops out.",
     why: The token is the loco pilot's authority to enter the section.}
  - {step: "13", seat: Y, do: release, needs: [11b], minor: true,
     text: Let the plunger go once the needle has jerked.,
     why: The jerk tells you that the token is out. Let go sooner and the sender's handle locks again.}
  - {step: "14", seat: X, do: bell 1, calls: ["16"], after: ["12"], text: Call attention with one beat.}
  - {step: "15", seat: Y, do: bell 1, answers: "14", text: Answer with one beat and go to the telephone.}
  - {step: "16", seat: X, do: say token, needs: ["12"], text: Tell the other end the token's number and class.,
     why: The receiving station must know which token to expect from the loco pilot.}
  - {step: "17", seat: Y, do: say repeat-token, answers: "16", text: Read the token's number and class back.,
     why: A misheard number is caught only by reading it back.}
  - {step: 18a, seat: X, do: signal lss off, needs: ["12"], undone_by: signal lss on, until: enters,
     text: Take the last stop signal OFF., why: The train may not pass the signal while it is at ON.}
  - {step: 18b, seat: X, do: token give, after: ["17"], needs: ["12"], undone_by: token take, until: enters,
     text: Hand the token to the loco pilot., why: He may not enter the section without it.}
  - {step: enters, when: movement section, at: X, after: [18a, 18b], text: The train enters the section.}
  - {step: 18c, seat: X, do: signal lss on, needs: [enters, 18a], within: 120,
     text: "Once the train is in the section, put the last stop signal back to ON.",
     why: A signal left OFF invites a second train into an occupied section.}
  - {step: "19", seat: X, do: bell 1, calls: ["21"], text: Call attention with one beat.}
  - {step: "20", seat: Y, do: bell 1, answers: "19", text: Answer the call with one beat.}
  - {step: "21", seat: X, do: bell 3, needs: [enters], within: 120,
     text: "Ring Train entering block section: three beats.",
     why: "Once this is acknowledged, both ends hold the section blocked against every other train."}
  - {step: "22", seat: Y, do: bell 3, answers: "21", text: Acknowledge with three beats.}
  - {step: 23a, seat: Y, do: signal home off, after: [11b], needs: [enters], soon: true,
     undone_by: signal home on, until: passes, text: Take the home signal OFF.,
     why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, after: [enters, 23a], text: The engine passes the home signal.}
  - {step: arrives, when: movement arrived, at: X, text: The whole train comes in.}
  - {step: 23b, seat: Y, do: check complete, needs: [arrives],
     text: "Look at the last vehicle, to be sure that the whole train has come in.",
     why: A wagon left behind would be hit by the next train.}
  - {step: 23c, seat: Y, do: signal home on, after: [arrives], needs: [arrives, 23a],
     text: Put the home signal back to ON.,
     why: The section may be closed only with the reception signals at ON.}
  - {step: 23d(i), seat: Y, do: token take, after: [arrives], needs: [arrives],
     text: Collect the token from the loco pilot., why: The section stays blocked until this token is back.}
  - {step: 23d(ii), seat: Y, do: token check, needs: [23d(i)],
     text: "Read the token: its number, class and station codes must be the ones you expect.",
     why: A wrong or damaged token means that the train ran without proper authority.}
  - {step: "24", seat: Y, do: bell 1, calls: ["26", 27a], major: true, after: ["22", 23b, 23c, 23d(ii)],
     text: Call attention with one beat.,
     why: No token goes into an instrument until the other end has been called and has answered.}
  - {step: "25", seat: X, do: bell 1, answers: "24", text: Answer the call with one beat.}
  - {step: "26", seat: Y, do: token insert, needs: [23d(i)],
     text: "Wipe the token and put it in: through the receiver and its handle for a ball, or on the slide for a tablet.",
     why: Neither handle can go back to Line Closed while the token is out.}
  - {step: 27a, seat: Y, do: bell 4 hold, needs: [arrives],
     text: "Ring Train out of block section: four beats, holding the last down.",
     why: "It tells the sender that the section is clear, and the held beat frees his handle."}
  - {step: 28a, seat: X, do: handle closed, needs: ["26", 27a],
     text: "While the beat is held, turn your handle to Line Closed.",
     why: No other train can be worked until both instruments show Line Closed.}
  - {step: 27b, seat: Y, do: release, needs: [27a], optional: true,
     text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 28b, seat: X, do: bell 4 hold, answers: 27a,
     text: "Acknowledge with four beats, holding the last down.",
     why: The held beat frees the handle at the receiving station.}
  - {step: 29a, seat: Y, do: handle closed, needs: ["26", 28b],
     text: "While the beat is held, turn your handle to Line Closed.",
     why: No other train can be worked until both instruments show Line Closed.}
  - {step: 28c, seat: X, do: release, needs: [28b], optional: true,
     text: Let the plunger go when the needle jerks.,
     why: The handle at the other end locks again as soon as you let go.}
  - {step: 29b, seat: Y, do: key out, minor: true, text: Take your key out and keep it with you.,
     why: "With the key out, nobody else can work the instrument."}

register:
  - {column: date, due: "12"}
  - {column: train, due: "12"}
  - {column: description, due: "12"}
  - {column: direction, due: "12"}
  - {column: asked, due: "12", time: ["5", 10a]}
  - {column: given, due: "12", time: ["6", 11b, "12"]}
  - {column: pn, due: "12", said: "6"}
  - {column: token, due: "16", token: "12"}
  - {column: remarks, seat: X, due: "16", balance: "12", rule: BWM 4.11(i)}
  - {column: entered, due: "21", time: [enters, "21", "22"]}
  - {column: out, due: 28b, time: [arrives, 27a, 28b]}
  - {column: remarks, seat: Y, due: 28b, balance: "26", rule: BWM 4.11(i)}
  - {column: initials, due: 28b}
