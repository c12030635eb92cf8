title: "Signalling a train through the section"
rule: TS4 3.1
roles: {A: "Sending box", B: "Receiving box"}
why: "Each step keeps a second train out of the section."
marks: {calling: 1a, offered: "1", accepted: "2", cleared: 3r, signalled: 6c, receiving: "8", collecting: "9", closing: "12"}
steps:
  - {step: "1", seat: A, do: bell @class, call: true, rule: TS4 3.1.1, text: "With the pointer at Normal, offer the train with the code for its class.",
     why: The code tells the other box what kind of train it is accepting.}
  - {step: "2", seat: B, do: bell @class hold, answers: "1", or_after: true, rule: TS4 3.1.2,
     text: "If the line is clear to your clearing point, repeat the code and hold the plunger down on the last beat. To refuse, stay silent.",
     why: "Repeating the code accepts the train, and the held plunger releases its token."}
  - {step: "3", seat: A, do: token withdraw, needs: ["2"], rule: TS4 3.1.1, text: "While the plunger is held, turn a key token and withdraw it.",
     why: The token is the driver's authority to be on the single line.}
  - {step: 3r, seat: B, do: release, needs: ["2"], optional: true, rule: TS4 3.1.2, text: Let the plunger go when the pointer moves.,
     why: The token locks again as soon as you let go.}
  - {step: "4", seat: A, do: signal section off, needs: ["3"], undone_by: signal section on, until: enters, rule: TS4 3.1.1,
     text: Clear the section signal., why: The train may not pass it at danger.}
  - {step: "5", seat: A, do: token give, after: ["3"], needs: ["3"], undone_by: token take, until: enters, rule: TS4 3.1.1,
     text: "Hand the driver the token. With two locomotives, it goes to the one in front.", why: He may not enter the section without it.}
  - {step: enters, when: movement section, at: A, after: ["4", "5"], text: The train departs.}
  - {step: "6", seat: A, do: bell 2, ack: true, needs: [enters], within: 120, rule: TS4 3.1.1,
     text: "Send Train entering section: two beats, with no call first.", why: The other box must know that the train is on its way.}
  - {step: "7", seat: A, do: signal section on, after: [enters], needs: [enters, "4"], minor: true, text: Put the section signal back to danger.,
     why: A signal left clear invites a second train in.}
  - {step: "8", seat: B, do: signal home off, after: ["2"], needs: [enters], soon: true, undone_by: signal home on, until: passes,
     text: Clear the home signal., why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: A, after: [enters, "8"], text: The train passes the home signal.}
  - {step: arrives, when: movement arrived, at: A, text: The train is clear of the section and its points.}
  - {step: "9", seat: B, do: token take, needs: [arrives], rule: TS4 3.2, text: Take the token from the driver., why: The section is blocked until it is back.}
  - {step: "10", seat: B, do: check complete, after: [arrives], needs: [arrives], rule: TS4 3.2, text: See that the last vehicle carries a tail lamp.,
     why: The lamp proves that nothing has been left in the section.}
  - {step: "11", seat: B, do: signal home on, after: [arrives], needs: [arrives, "8"], minor: true, text: Put the home signal back to danger.,
     why: It must protect the train that has just come in.}
  - {step: "12", seat: B, do: token insert, after: ["9", "10"], needs: ["9"], rule: TS4 3.2, text: Place the token in the instrument.,
     why: No other token can be withdrawn until you do.}
  - {step: 13a, seat: B, do: bell 1, calls: ["13"], after: [6c, "10"], rule: TS4 3.2, text: Call attention with one beat.}
  - {step: 13b, seat: A, do: bell 1, answers: 13a, rule: TS4 3.2, text: Answer the call with one beat.}
  - {step: "13", seat: B, do: bell 2-1, ack: true, after: ["12", 13b], needs: [arrives], rule: TS4 3.2,
     text: "Send Train out of section: two, pause, one.", why: No other train may be offered until this has been sent.}
register:
  - {column: date, due: "3"}
  - {column: train, due: "3"}
  - {column: description, due: "3"}
  - {column: direction, due: "3"}
  - {column: asked, due: "3", time: ["1"]}
  - {column: given, due: "3", time: ["2", "3"]}
  - {column: token, seat: A, due: "3", token: "3"}
  - {column: entered, due: "6", time: [enters, "6", 6c]}
  - {column: out, due: "13", time: [arrives, "13", 13c]}
  - {column: initials, due: "13"}
