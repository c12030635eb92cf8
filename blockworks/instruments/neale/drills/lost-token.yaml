title: A lost token
summary: A token goes missing. Follow it from the first advice to its return, or its replacement six months later.
covers: [BWM 4.14, BWM 4.31, SCR 8.2]
stations: [X, Y]
like: failing
failure: {bwm: bwm-4.29-12, scr: scr-8.1-l}
briefs:
  X: "Prove your instrument's locks, then send %(first)s to %(Y)s. Another train follows it."
  Y: "Receive %(first)s from %(X)s. Another train follows it."
variants:
  found-before:
    title: Found before working is resumed
    failure: {bwm: bwm-4.29-12, scr: scr-8.1-l, with: {returned: true}}
    then_on_paper: [&found {table: found-token, between: [Y, X]}]
    and_after: ["Y:X cue dealt-with"]
    cues:
      found: {when: ["X:Y paper give", "Y:X say arrived"], in_order: true, delay: 15, at: "Y:X", who: Porter,
              says: Here is the token. It had rolled into the drain., do: [move-token place=ground void=yes]}
      fetched: &fetched {when: ["Y:X tell token-found"], delay: 60, at: "Y:X", who: technician, says: I have come for the token.}
      dealt-with: &put-back
        {when: ["Y:X token surrender"], delay: 15, at: "Y:X", who: technician, says: "Token %(token)s is sound. I have put it back into the instrument.",
         do: [put-back, 'write note=tokens-deposited detail="No. %(token)s, class %(class)s: found and restored. Signed, signal staff"']}
  found-after:
    title: Found after working is resumed
    then: [*found]
    cues:
      given-up: &given-up {when: ["X:Y say resume-ack"], at: "Y:X", heard_at: ["X:Y", "Y:X"]}
      found: {when: ["Y:X cue given-up"], delay: 200, at: "Y:X", says: "Three days later, a gangman brings in the lost token.",
              do: [leap days=3, move-token place=ground]}
      fetched: *fetched
      dealt-with: *put-back
  over-carried:
    title: "Over-carried, and sent back"
    failure: {bwm: bwm-4.29-13, scr: scr-8.1-m}
    then: [{<<: *found, change: {"2": {rule: BWM 4.31(v)}}}]
    cues:
      given-up: *given-up
      found: {when: ["Y:X cue given-up"], delay: 200, at: "Y:X", says: "Next day, a guard brings the over-carried token back from the shed.",
              do: [leap days=1, move-token place=ground]}
      fetched: *fetched
      dealt-with: *put-back
  replaced:
    title: "Replaced after six months, found later and broken"
    then: [{table: new-token, between: [X, Y]}, *found]
    cues:
      given-up: *given-up
      provided: {when: ["Y:X cue given-up"], delay: 200, at: "X:Y", heard_at: ["X:Y", "Y:X"], who: technician,
                 says: "It is six months since the token was lost. I have put in number %(numbers)s in its place.",
                 do: [leap days=183, new-token, 'write note=tokens-deposited detail="No. %(numbers)s, class %(class)s: new, for the lost one. Signed, signal staff"']}
      found: {when: ["X:Y cue provided"], delay: 90, at: "Y:X", says: "A month later, a gangman digs the old token out of the ballast.",
              do: [leap days=30, move-token place=ground]}
      fetched: *fetched
      dealt-with: {when: ["Y:X token surrender"], delay: 15, at: "Y:X", who: technician,
                   says: "Token %(token)s has been replaced, so it cannot go back. I have broken it.",
                   do: [move-token place=stores, 'write note=tokens-removed detail="No. %(token)s, class %(class)s: found, broken and sent to stores. Signed, signal staff"']}
