title: Lending the last stop signal's control key for testing
rule: BWM 4.17
roles: {X: Station whose key is wanted, Y: Station that gives line clear}
steps:
  - {step: asked, when: cue requisition, at: X, text: The signal technician hands in a written requisition.}
  - take: send-train
    to: "13"
    register: false
    change:
      "5": {do: say ask-test, text: "Ask for line clear, saying that it is for a test.", rule: BWM 4.17}
      "6": {do: say grant-test, text: "If the section is clear, give line clear for the test with the next private number.", rule: BWM 4.17}
  - {step: t1, seat: X, do: token insert, after: ["12"], needs: ["12"], text: Put the token straight back into the instrument.,
     why: "No train is to use it, and it must not be out while the signal is being worked."}
  - {step: t2, seat: X, do: lock-key tgt out, needs: ["12"], text: Take the control key out of the lock marked TGT.,
     why: It comes out only at Train Going To.}
  - {step: t3, seat: X, do: lock-key tgt give, needs: [t2], text: Hand the key to the signal technician.,
     why: He needs it to test the signal.}
  - {step: back, when: cue tested, at: X, text: The technician brings the key back.}
  - {step: t4, seat: X, do: lock-key tgt in, needs: [back],
     text: "See that the signal is at ON, its lever normal and the key sound. Then put the key back into the instrument.",
     why: The handle cannot return to Line Closed without it.}
  - take: cancel
    from: "1"
    prefix: c
    without: ["5"]
    register: false
    change: {"3": {do: say cancel-test, text: "Say that the test is over, and ask to cancel."}}

register:
  - {note: key-testing, seat: X, ink: red, due: c8, time: ["12", t2, t3], token: "12", clock: [c8], dated: true,
     words: Key extracted; instrument normal at, rule: BWM 4.17}
  - {note: key-testing, seat: Y, ink: red, due: c7b, time: ["6", 11b], clock: [c7a, c7b],
     words: Line clear given for testing; instrument normal at, rule: BWM 4.17}
