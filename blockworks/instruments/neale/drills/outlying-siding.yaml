title: An outlying siding
summary: A goods train works a siding in mid-section, on the token alone or with an auxiliary instrument that frees the line.
covers: [BWM 4.20]
stations: [X, Y]
variants:
  key-exchanger:
    title: The train keeps the section while it works
    trains:
      first: {route: [X, Y], description: Goods}
    cues:
      at-siding: {when: ["X:Y movement section"], delay: 100, at: "X:Y", heard_at: ["X:Y", "Y:X"], who: Guard, do: [stop train=first],
                  says: "We are at the siding. The token is in the key exchanger, and its key has unlocked the points."}
      away: {when: ["X:Y cue at-siding"], delay: 120, at: "X:Y", heard_at: ["X:Y", "Y:X"], who: Guard, do: [go train=first],
             says: "The points are locked for the main line, the key is back and we have the token again. We are going on."}
    workings:
      - {table: send-train, train: first}
    briefs:
      X: "Send %(first)s to %(Y)s. It will stop to work the outlying siding, whose points its token unlocks."
      Y: "Receive %(first)s from %(X)s. It works the outlying siding on the way, and holds the section all that time."
  auxiliary:
    title: The train is locked in, and another passes
    phrases: [siding]
    trains:
      first: {route: [X, Y], description: Goods}
      second: {route: [Y, X]}
    cues:
      at-siding: {when: ["X:Y movement section"], delay: 100, at: "X:Y", who: Guard, do: [stop train=first],
                  says: "We are at the siding. The token is in the key exchanger, and its key has unlocked the points."}
      locked-in: {when: ["X:Y cue at-siding"], delay: 60, at: "X:Y", who: Loco pilot, do: [lock-in train=first],
                  says: "The whole train is in the siding and the points are locked. The token is in the auxiliary instrument."}
      asks-out: {when: ["Y:X movement arrived"], line_closed: true, delay: 20, at: "X:Y", who: Loco pilot, do: [ask-out train=first],
                 says: "We have finished in the siding, and are ready to go on to %(Y)s."}
      comes-out: {when: ["X:Y cue asks-out", "X:Y handle tgt"], in_order: true, delay: 1, at: "X:Y", who: Loco pilot, do: [read-token],
                  says: "Token %(token)s, class %(class)s, has come out of the auxiliary instrument."}
      starts: {when: ["X:Y cue comes-out"], delay: 90, at: "X:Y", do: [go train=first]}
    workings:
      - {table: siding-in, train: first}
      - {table: send-train, train: second, between: [Y, X]}
      - {table: siding-out, train: first}
    briefs:
      X: "Send %(first)s into the outlying siding. Once it is locked in, close the section and receive %(second)s. Then bring the goods out to %(Y)s."
      Y: "%(first)s from %(X)s will be locked into the outlying siding. Then send %(second)s, and afterwards receive the goods."
