title: Resuming block working
rule: SCR A 8.4 to 8.10
roles: {X: Station that found the failure, Y: The other end}
steps:
  - {step: comes, when: cue comes, at: X, text: The signal staff arrive.}
  - {step: 1a, seat: X, do: token surrender, needs: [comes], rule: BWM 4.31, text: Hand the token to the signal staff., why: Only they may put it back or condemn it.}
  - {step: 1b, seat: X, do: lock-key tgt give, after: [comes], needs: [comes], rule: BWM 4.32, text: Hand the control key to the signal staff., why: Only they may repair it.}
  - {step: 1c, seat: X, do: lock-key tcf give, after: [comes], needs: [comes], rule: BWM 4.32, text: Hand the signal key to the signal staff., why: Only they may repair it.}
  - {step: repaired, when: cue repaired, at: X, text: "The technician puts the fault right, but may not certify it."}
  - {step: cleared, when: cue cleared, at: X, text: "The cause is gone, and whoever must allow it has done so."}
  - {step: "2", seat: X, do: say resume, either_end: true, needs: [cleared],
     text: "Prove the section clear from the last train's time, and send a numbered message resuming block working, saying on whose authority.",
     why: "The station masters may resume by themselves only in the listed cases. Any other needs the signal staff, and the gravest need their officer."}
  - {step: "3", seat: Y, do: say resume-ack, answers: "2", text: "Reply to the other end's message with a numbered one of your own, quoting its number.", why: The resumption holds only when both ends have it.}
  - {step: 4x, seat: X, loose: true, do: form rectified, after: [cleared], needs: ["2"], soon: true, rule: SCR 8.3, text: "Complete the entry in the S&T Failure Register.",
     why: It shows how long the failure lasted and what it cost.}
  - {step: 4y, seat: Y, loose: true, do: form rectified, after: [cleared], needs: ["3"], soon: true, rule: SCR 8.3, text: "Complete the entry in the S&T Failure Register.",
     why: It shows how long the failure lasted and what it cost.}
  - {step: 5x, seat: X, loose: true, do: lock-key shunt in, after: ["2"], needs: ["2"], minor: true, text: Put the shunt key back into the instrument., why: The instrument is locked without it.}
  - {step: 5y, seat: Y, loose: true, do: lock-key shunt in, after: ["2"], needs: ["3"], soon: true, minor: true, text: Put the shunt key back into the instrument.,
     why: The instrument is locked without it.}

register:
  - {note: resumed, ink: red, due: "3", within: 300, time: [cleared, "2", "3"], rule: GR 14.07}
