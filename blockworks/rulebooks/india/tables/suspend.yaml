title: Suspending block working
rule: SCR 8.4
roles: {X: Station that finds the failure, Y: The other end}
steps:
  - {step: symptom, when: cue symptom, at: X, text: Something is seen to be wrong.}
  - {step: 1x, seat: X, do: signal lss on, after: [symptom], text: Put the last stop signal's lever back to normal.,
     why: The signal must not stand OFF when the instrument cannot be trusted.}
  - {step: 1y, seat: Y, do: signal lss on, after: [], text: Put the last stop signal's lever back to normal.,
     why: The signal must not stand OFF when the instrument cannot be trusted.}
  - {step: 2a, seat: X, do: token keep, after: [symptom], needs: [symptom], rule: BWM 4.31, text: Lock the token away in safe custody.,
     why: "It is no authority any more, and only the signal staff may deal with it."}
  - {step: 2b, seat: X, do: lock-key tgt keep, after: [symptom], needs: [symptom], rule: BWM 4.32, text: Lock the control key away in safe custody.,
     why: It must not be used on the signal until token working is resumed.}
  - {step: 2c, seat: X, do: lock-key tcf keep, after: [symptom], needs: [symptom], rule: BWM 4.32, text: Lock the signal key away in safe custody.,
     why: Only the signal staff may deal with it.}
  - {step: 3a, seat: X, do: use station-phone, after: [symptom], rule: SCR A 8.5, text: "The block telephone is no use. Try the station-to-station telephone.",
     why: "The means are tried in a set order, the most private first."}
  - {step: 3b, seat: X, do: use railway-phone, rule: SCR A 8.5, text: The station-to-station telephone is dead. Try the railway or public telephone.,
     why: "The means are tried in a set order, the most private first."}
  - {step: "4", seat: X, do: say failed, vital: true, after: [symptom, 3a, 3b], needs: [symptom], within: 180,
     text: "Tell the other end that you are suspending block working, and why.",
     why: "Until he knows, he will go on trusting the instrument."}
  - {step: 5a, seat: X, loose: true, do: tell advise-technician, needs: ["4"], after: ["4"], text: Advise the signal staff that block working is suspended., why: Nothing is put right until they come.}
  - {step: 5b, seat: X, loose: true, do: tell advise-controller, needs: ["4"], after: ["4"], text: Advise the controller that block working is suspended., why: Every train will now be slower.}
  - {step: 5c, seat: X, loose: true, do: form failure, needs: ["4"], after: ["4"], rule: SCR 8.3, text: "Enter the failure in the S&T Failure Register.",
     why: Both ends keep the record from which the signal staff work.}
  - {step: 5d, seat: Y, loose: true, do: tell advise-technician, needs: ["4"], after: ["4"], text: Advise the signal staff that block working is suspended., why: Nothing is put right until they come.}
  - {step: 5e, seat: Y, loose: true, do: tell advise-controller, needs: ["4"], after: ["4"], text: Advise the controller that block working is suspended., why: Every train will now be slower.}
  - {step: 5f, seat: Y, loose: true, do: form failure, needs: ["4"], after: ["4"], rule: SCR 8.3, text: "Enter the failure in the S&T Failure Register.",
     why: Both ends keep the record from which the signal staff work.}
  - {step: "6", seat: X, loose: true, do: tell accident, needs: [symptom], after: [symptom], text: Report the occurrence as an accident.,
     why: "No harm may have come of it, but the rule counts it as one."}
  - {step: "7", seat: X, loose: true, do: form t1518, needs: [symptom], after: [symptom], rule: Form T/1518, text: Fill in the trolley notice.,
     why: It records that a trolley is about and which trains it must expect.}
  - {step: 8ax, seat: X, loose: true, do: lock-key shunt out, needs: ["4"], after: ["4"], rule: "BWM 5.4(l), 5.15(s)", text: Take the shunt key out.,
     why: "With it out, the instrument cannot be worked by mistake."}
  - {step: 8bx, seat: X, loose: true, do: lock-key shunt keep, after: [8ax], needs: [8ax], rule: "BWM 5.4(l), 5.15(s)", text: Keep the shunt key in your own custody.,
     why: It must not get into a loco pilot's hands.}
  - {step: 8ay, seat: Y, loose: true, do: lock-key shunt out, needs: ["4"], after: ["4"], rule: "BWM 5.4(l), 5.15(s)", text: Take the shunt key out.,
     why: "With it out, the instrument cannot be worked by mistake."}
  - {step: 8by, seat: Y, loose: true, do: lock-key shunt keep, after: [8ay], needs: [8ay], rule: "BWM 5.4(l), 5.15(s)", text: Keep the shunt key in your own custody.,
     why: It must not get into a loco pilot's hands.}
  - {step: 9a, seat: X, do: say identify, after: ["4"], needs: ["4"], rule: SCR A 8.4 to 8.10,
     text: "Give your name and station, and the last three trains with their private numbers, from your register.",
     why: "With no instrument between you, only this proves who is speaking."}
  - {step: 9b, seat: Y, do: say identify, after: ["4"], needs: [9a], soon: true, rule: SCR A 8.4 to 8.10,
     text: "Give your name and station, and the last three trains with their private numbers, from your register.",
     why: "With no instrument between you, only this proves who is speaking."}
  - {step: 10a, seat: X, do: say suspend, vital: true, after: [9a, 9b], needs: ["4"], rule: SCR A 8.4 to 8.10, text: "Send the suspension message, numbered by station code, month and serial.",
     why: It fixes in writing the moment from which the instrument is not to be used.}
  - {step: 10b, seat: Y, do: say suspend-ack, answers: 10a, rule: SCR A 8.4 to 8.10, text: "Reply to the other end's message with a numbered one of your own, quoting its number.",
     why: The suspension holds only when both ends have it.}

register:
  - {note: suspended, ink: red, due: "4", within: 300, time: [symptom, "4"], words: Cause as advised, dated: true, rule: SCR 8.4}
  - {note: identified, ink: red, due: 9b, within: 300, time: [9a, 9b], rule: SCR A 8.4 to 8.10}
