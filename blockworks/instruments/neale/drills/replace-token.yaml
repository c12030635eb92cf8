title: Replace a token
summary: The technician withdraws a defective token and provides a new one. Account for both, then pass a train.
stations: [X, Y]
trains:
  first: {route: [X, Y], phase: due}
cues:
  condemned: {delay: 10, line_closed: true, at: "X:Y", who: Signal technician, says: "Token %(numbers)s is worn, so I have taken it out and entered it.",
              do: [condemn-token, 'write note=tokens-removed detail="No. %(numbers)s, class %(class)s: engraving worn. Balance %(balance)s. Signed, Technician ES"']}
  provided: {when: ["X:Y cue condemned"], delay: 60, line_closed: true, at: "Y:X", who: Signal technician,
             says: "I have put new token %(numbers)s into your instrument and entered it.",
             do: [new-token, 'write note=tokens-deposited detail="No. %(numbers)s, class %(class)s: new, for a worn one. Balance %(balance)s. Signed, Technician ES"']}
  finished: {when: ["Y:X cue provided"], delay: 30, at: "X:Y", heard_at: ["X:Y", "Y:X"], who: Signal technician,
             says: I have finished at both ends., do: [bring train=first]}
workings:
  - {table: replace-token}
  - {table: send-train, train: first}
briefs:
  X: "The signal technician is coming to look at your tokens. When he has finished, send %(first)s to %(Y)s."
  Y: "The signal technician is bringing you a new token. When he has finished, receive %(first)s from %(X)s."
