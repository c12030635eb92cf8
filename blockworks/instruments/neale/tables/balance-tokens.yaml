title: Balancing the tokens
rule: BWM 4.11
roles: {X: Station that is short of tokens, Y: Station where they have gathered}
steps:
  - {step: "1", seat: X, do: tell low-balance, rule: BWM 4.11(iii), after: [send.12], needs: [send.12],
     text: "Your instrument is down to six tokens: tell the signal technician.",
     why: "When they run out, no train can be sent from this end."}
  - {step: removed, when: cue removed, at: Y, after: ["1", send.29a], text: "With the line closed, the technician takes tokens out at the far end and writes down their numbers."}
  - {step: "2", seat: Y, do: countersign, needs: [removed], rule: BWM 4.11(iv), text: Countersign the technician's entry with your initials.,
     why: Your signature accounts for the tokens that have left your instrument.}
  - {step: deposited, when: cue deposited, at: X, after: [removed], text: The technician puts the tokens into the other instrument and writes down their numbers.}
  - {step: midnight, when: cue midnight, at: X, text: It is midnight.}
  - {step: 3a, seat: X, do: bell 1, calls: [3c], text: Call attention with one beat., rule: BWM 4.11(ii)}
  - {step: 3b, seat: Y, do: bell 1, answers: 3a, text: Answer with one beat and go to the telephone., rule: BWM 4.11(ii)}
  - {step: 3c, seat: X, do: say balance, needs: [midnight], rule: BWM 4.11(ii), text: Count your tokens and tell the other end how many you have.,
     why: The two balances must add up to the section's full set.}
  - {step: 3d, seat: Y, do: say balance, answers: 3c, rule: BWM 4.11(ii), text: Count your tokens and tell the other end how many you have.,
     why: The two balances must add up to the section's full set.}

register:
  - {note: tally, ink: any, due: 3d, time: [midnight, 3c, 3d], figures: [3c, 3d], words: Tokens tallied, rule: BWM 4.11(ii)}
  - {note: line, ink: red, due: 3d, rule: GR 14.07}
