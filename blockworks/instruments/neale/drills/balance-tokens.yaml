title: Balance the tokens
summary: One end is running short. Warn the technician, witness the transfer, and make the midnight tally.
stations: [X, Y]
start: "23:42"
balance: {"X:Y": 7}
phrases: [balance]
duties: [count]
trains:
  first: {route: [X, Y]}
cues:
  coming: {when: ["X:Y tell low-balance"], delay: 3, at: "X:Y", who: Signal technician, says: "I will fetch some from %(Y)s once the line is closed."}
  removed: {when: ["X:Y cue coming", "X:Y movement arrived"], line_closed: true, delay: 30, at: "Y:X", who: Signal technician,
            says: "I have taken %(count)s tokens out of your instrument, and entered their numbers.",
            do: [remove-tokens count=12, 'write note=tokens-removed detail="Nos. %(numbers)s, for balancing. Balance %(balance)s. Signed, Technician ES"']}
  deposited: {when: ["Y:X cue removed"], delay: 240, at: "X:Y", who: Signal technician,
              says: "I have put %(count)s tokens into your instrument, and entered their numbers.",
              do: [deposit-tokens, 'write note=tokens-deposited detail="Nos. %(numbers)s. Balance %(balance)s. Signed, Technician ES"']}
  midnight: {when: ["X:Y cue deposited"], delay: 20, not_before: "24:00", at: "X:Y", heard_at: ["X:Y", "Y:X"], says: It is midnight.}
workings:
  - {name: send, table: send-train, train: first}
  - {table: balance-tokens}
briefs:
  X: "Send %(first)s to %(Y)s, the last train of the day, and watch your token balance. At midnight, call %(Y)s for the tally."
  Y: "Receive %(first)s from %(X)s, the last train of the day. At midnight he will call you for the tally."
