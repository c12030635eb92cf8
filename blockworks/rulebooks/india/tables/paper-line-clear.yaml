title: Sending a train on paper line clear
rule: SCR A 8.4 to 8.10
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: "1", seat: X, do: say ask-paper, text: "Confirm that the last train has cleared, and ask for line clear with the waiting train's number, direction and description.",
     why: Nothing but this exchange now keeps two trains apart.}
  - {step: "2", seat: Y, do: say grant, answers: "1", text: "If the section is clear and no other train is promised it, give line clear with the next private number.",
     why: The number goes on the ticket as proof that you gave line clear for this train and no other.}
  - {step: "3", seat: X, do: say repeat, answers: "2", text: Read the private number back., why: A misheard number is caught only by reading it back.}
  - {step: "4", seat: X, loose: true, do: form ta1425, needs: ["2"], text: Fill in the enquiry form T/A 1425., why: It is your record of what was asked and answered.}
  - {step: "5", seat: Y, loose: true, do: form tb1425, after: ["2"], needs: ["2"], text: Fill in the reply form T/B 1425., why: It is your record of the line clear that you gave.}
  - {step: 6a, seat: X, do: form t369, after: ["3"], needs: ["2"], rule: BWM 4.16(6), text: "The last stop signal counts as defective: write out T/369(3b).",
     why: A defective signal is passed only on this form.}
  - {step: 6b, seat: X, do: paper give, needs: [6a], rule: BWM 4.16(6), text: Hand form T/369(3b) to the loco pilot., why: A defective signal is passed only on this form.}
  - {step: 7a, seat: X, do: form ticket, after: ["3", 6b], needs: ["2"],
     text: "Write the ticket: T/C 1425 for an up train or T/D 1425 for a down one, with the private number in figures and words.",
     why: It is the loco pilot's only authority to proceed.}
  - {step: 7b, seat: X, do: paper give, undone_by: paper cancel, until: enters, needs: [7a], text: Hand the ticket to the loco pilot and take his signature.,
     why: It is the loco pilot's only authority to proceed.}
  - {step: enters, when: movement section, at: X, text: The train enters the section.}
  - {step: "8", seat: X, do: say departed, needs: [enters], within: 180, text: Tell the other end when the train left.,
     why: This message now does the work of Train entering block section.}
  - {step: 9a, seat: Y, do: signal home off, after: ["2"], needs: [enters], soon: true, undone_by: signal home on, until: passes,
     text: Take the home signal OFF., why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, after: [enters, 9a], text: The engine passes the home signal.}
  - {step: arrives, when: movement arrived, at: X, text: The whole train comes in.}
  - {step: 9b, seat: Y, do: check complete, needs: [arrives], text: "Look at the last vehicle, to be sure that the whole train has come in.",
     why: No instrument will prove it now.}
  - {step: 9c, seat: Y, do: signal home on, after: [arrives], needs: [arrives, 9a], text: Put the home signal back to ON., why: No other train may be accepted with it OFF.}
  - {step: 9d, seat: Y, loose: true, do: paper cancel, after: [arrives], needs: [arrives], minor: true, text: Collect the ticket from the loco pilot.,
     why: "It has been used, and must not be used again."}
  - {step: "10", seat: Y, do: say arrived, after: [9b, 9c], needs: [arrives], text: "Tell the other end that the train has arrived complete, and when.",
     why: This message now does the work of Train out of block section.}

register:
  - {column: date, ink: red, due: enters}
  - {column: train, ink: red, due: enters}
  - {column: description, ink: red, due: enters}
  - {column: direction, ink: red, due: enters}
  - {column: asked, ink: red, due: enters, time: ["1"]}
  - {column: given, ink: red, due: enters, time: ["2", "3"]}
  - {column: pn, ink: red, due: enters, said: "2"}
  - {column: remarks, seat: X, ink: red, due: enters, serial: 7b}
  - {column: entered, ink: red, due: "8", time: [enters, "8"]}
  - {column: out, ink: red, due: "10", time: [arrives, "10"]}
  - {column: initials, ink: red, due: "10"}
