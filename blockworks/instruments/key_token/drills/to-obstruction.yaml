title: "Working to an obstruction"
summary: "The line is blocked in mid-section. Trains run up to the block and back."
stations: [A, B]
phrases: [failure, stopping, blocked]
trains:
  first: {route: [A, B]}
briefs:
  A: "A landslip blocks the line to %(B)s. %(first)s is to run up to it and back."
  B: "A landslip blocks the line to %(A)s, who will run a train up to it from his side."
cues:
  returning: {when: ["A:B movement section"], delay: 90, at: "A:B", who: Driver, says: We are at the slip and coming back., do: [go train=first back=yes]}
variants:
  pilotman:
    title: By pilotman
    cues:
      symptom: {delay: 3, at: "A:B", who: Controller, says: "No token is out. Introduce working by pilotman as far as the slip.", do: [fail, set-fact name=cause value=obstruction]}
      pilotman: {when: ["A:B tell pilotman"], delay: 90, at: "A:B", heard_at: ["A:B", "B:A"], who: Pilotman,
                 says: I have taken charge as far as the slip and will ride with the train., do: [mark pilotman=yes]}
    workings:
      - {table: stop-token-working, without: ["2", "4"], change: {"3": {rule: TS4 8.6.1}}}
      - {table: by-pilotman, from: p2, to: 6c, train: first, register: false, change: {p2: {rule: TS4 8.6.1}}}
      - &back {table: comes-back, to: "5", without: ["4"], train: first}
  one-train:
    title: "As a one-train line, on the token"
    prelude: ["clear A:B", write-up first]
    cues:
      one-train: {delay: 3, at: "A:B", who: Controller, says: "You have a token out. Work your side of the slip with this one train.", do: [fail, set-fact name=cause value=obstruction]}
    workings:
      - {table: one-train, without: ["2"], train: first, change: {"3": {rule: TS4 8.6.2,
         text: "Tell the driver of the obstruction, how far he may go, and how to treat the token on a one-train line."}}}
      - *back
