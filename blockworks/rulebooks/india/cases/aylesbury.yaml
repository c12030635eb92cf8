title: The token went in too soon
summary: A goods train is being shut into an outlying siding, and another is waiting. Built on an incident of 2007.
instruments: [neale-ball]
stations: [X, Y]
phrases: [siding, siding-check]
trains:
  first: {route: [X, Y], description: Goods}
  second: {route: [Y, X], description: Passenger}
cues:
  at-siding: {when: ["X:Y movement section"], delay: 100, at: "X:Y", heard_at: [], do: [stop train=first]}
  token-in: {when: ["X:Y cue at-siding"], delay: 40, at: "X:Y", who: Loco pilot, do: [lock-in train=first too-soon=yes],
             says: "The token is in the auxiliary instrument, so you can have your section back."}
  not-yet: {when: ["X:Y cue token-in", "X:Y tell confirm-clear"], in_order: true, delay: 3, at: "X:Y", who: Loco pilot,
            says: "Well, the wagons are in. The engine is still out on the main line. Give me a minute."}
  locked-in: {when: ["X:Y cue not-yet"], delay: 60, at: "X:Y", who: Loco pilot, do: [lock-in train=first],
              says: "Now the whole train is in the siding, and the points are locked."}
workings:
  - {table: siding-in-too-soon, train: first}
  - {table: send-train, train: second, between: [Y, X]}
briefs:
  X: "Send %(first)s into the outlying siding. Once it is locked in, close the section and receive %(second)s."
  Y: "%(first)s from %(X)s will be locked into the outlying siding. Then send %(second)s."
epilogue:
  title: Aylesbury, 2007
  text: >-
    In England, a token was put into an intermediate instrument while its locomotive still stood on the running line. The
    instruments then showed the section as free, and a second train was let in.
