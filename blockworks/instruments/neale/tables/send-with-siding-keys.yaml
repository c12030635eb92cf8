title: Sending a train past slip and catch sidings
rule: BWM 4.22
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: send-train, to: "17"}
  - {step: s1, seat: X, do: lock-key tgt out, after: ["12"], needs: ["12"],
     text: Take the slip siding key out of the lock marked TGT.,
     why: "It comes out only at Train Going To, so nothing can leave for the section without line clear."}
  - {step: s2, seat: X, do: lock-key tgt use, needs: [s1], text: Set the slip siding points for the section with the key.,
     why: "Until they are set, the points lead into the siding."}
  - {take: send-train, from: 18a, to: 18c, change: {18a: {after: ["17", s2], needs: [s2]}}}
  - {step: s3, seat: X, do: lock-key tgt free, needs: [s2, 18c], text: Set the points back for the slip siding and take the key out.,
     why: The slip siding must be ready to catch anything that runs away after the train.}
  - {step: s4, seat: X, do: lock-key tgt in, needs: [s3], text: Put the key back into the instrument.,
     why: The handle cannot return to Line Closed without it.}
  - {take: send-train, from: "19", to: "22", change: {"19": {after: [18c]}}}
  - {step: c1, seat: Y, do: lock-key tcf out, after: [11b], needs: [enters], soon: true,
     text: Take the key out of the lock marked TCF., why: It comes out only at Train Coming From.}
  - {step: c2, seat: Y, do: lock-key tcf use, needs: [c1],
     text: "Use the key to set the catch siding points, or to unlock the first stop signal, whichever it controls here.",
     why: The home signal cannot be cleared without it.}
  - {take: send-train, from: 23a, to: 23d(ii), change: {23a: {after: [c2]}}}
  - {step: c3, seat: Y, do: lock-key tcf free, after: [23c], needs: [c2, 23c], text: Restore what the key controls and take it out.,
     why: The station must be protected again before another train is accepted.}
  - {step: c4, seat: Y, do: lock-key tcf in, needs: [c3], text: Put the key back into the instrument.,
     why: The handle cannot return to Line Closed without it.}
  - {take: send-train, from: "24", change: {28a: {after: [27a, s4]}, 29a: {after: [28b, c4]}}}
