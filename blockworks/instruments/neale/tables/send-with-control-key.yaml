title: Sending a train with the last stop signal's control key
rule: BWM 4.15
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: send-train, to: "17"}
  - {step: k1, seat: X, do: lock-key tgt out, after: ["12"], needs: ["12"],
     text: Take the control key out of the lock marked TGT.,
     why: "It comes out only at Train Going To, and locks the handle there until it is back."}
  - {step: k2, seat: X, do: lock-key tgt use, needs: [k1], rule: BWM 4.16(3),
     text: "Put the key into the last stop signal's lever.", why: The lever is locked without it.}
  - {take: send-train, from: 18a, to: 18c, change: {18a: {after: ["17", k2], needs: [k2]}}}
  - {step: k3, seat: X, do: lock-key tgt free, needs: [k2, 18c], rule: BWM 4.16(4),
     text: Take the control key out of the lever., why: A key left in the lever lets the signal be cleared again.}
  - {step: k4, seat: X, do: lock-key tgt in, needs: [k3], rule: BWM 4.16(4),
     text: Put the control key back into the instrument., why: The handle cannot return to Line Closed without it.}
  - {take: send-train, from: "19", change: {"19": {after: [18c]}, 28a: {after: [27a, k4]}}}
