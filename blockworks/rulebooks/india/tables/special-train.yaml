title: Sending a train into a blocked section
rule: Form T/A 602
roles: {X: Station that sends it, Y: The other end}
steps:
  - {step: "1", seat: X, do: say special, text: Tell the other end which train is going in., why: "It goes in without line clear, so he must keep everything out."}
  - {step: "2", seat: Y, do: say keep-out, answers: "1", text: Confirm that you will send nothing into the section while the other end's train is in it., why: Nothing else protects a train that has gone in without line clear.}
  - {step: "3", seat: X, do: form ta602, needs: ["1"], text: "Write out the train's authority to enter the blocked section: how far, where to clear to, and the speed.",
     why: It tells the loco pilot that the line ahead is not clear.}
  - {step: "4", seat: X, do: paper give, needs: ["3"], text: Hand the written authority to the loco pilot., why: He may not enter without it.}
  - {step: enters, when: movement section, at: X, text: The train goes in.}
  - {step: "5", seat: X, do: say departed, needs: [enters], within: 180, text: Tell the other end when the train left., why: Both registers must show it in the section.}
  - {step: "6", seat: X, do: signal home off, after: [enters], needs: [enters], undone_by: signal home on, until: passes,
     text: Take the home signal OFF for the train that is coming back., why: It will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, text: It comes back past the home signal.}
  - {step: arrives, when: movement arrived, at: X, text: The whole train is back.}
  - {step: 7a, seat: X, do: check complete, needs: [arrives], text: See that every vehicle has come back., why: A wagon left behind would be hit by the next train.}
  - {step: 7b, seat: X, do: signal home on, after: [arrives], needs: [arrives, "6"], text: Put the home signal back to ON., why: No other train may be accepted with it OFF.}
  - {step: 7c, seat: X, loose: true, do: paper cancel, after: [arrives], needs: [arrives], minor: true, text: Collect the authority from the loco pilot., why: It must not be used again.}
  - {step: "8", seat: X, do: say arrived, after: [7a, 7b], needs: [arrives], text: "Tell the other end that the train is back complete, and when.",
     why: Block working cannot be resumed until both ends know that.}

register:
  - {note: special-train, ink: red, due: "8", time: [enters, "5", arrives, "8"], figures: ["1"], words: Went in and came back complete. Train, rule: GR 14.07}
