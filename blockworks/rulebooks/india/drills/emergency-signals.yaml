title: Emergency signals
summary: A train has just run through the middle station, and something is amiss. Three stations must act together.
stations: [W, X, Y]
phrases: [emergency]
trains:
  first: {route: [W, X, Y], description: Passenger}
prelude: ["clear W:X", "send W:X", write-up first, "receive W:X", "clear X:Y", "send X:Y", write-up first]
briefs:
  W: "%(first)s has left you for %(X)s, and the section is not yet closed behind it."
  X: "%(first)s from %(W)s is running through your station to %(Y)s. Watch it pass."
  Y: "%(first)s is on its way to you from %(X)s."
variants:
  stop-and-examine:
    title: Something unsafe on the train
    facts: {seen: unsafe}
    cues:
      seen: {at: "X:W", delay: 3, says: "Smoke is pouring from an axle box, halfway along the train."}
    workings:
      - &watch {name: watch, table: watch-it-pass, between: [X, W]}
      - {name: warning, table: stop-and-examine, between: [X, Y]}
      - &examine {name: examine, table: examine, train: first, between: [X, Y]}
      - &close-rear {table: send-train, from: closing, train: first, between: [W, X]}
      - &close-ahead {table: send-train, from: collecting, train: first, between: [X, Y]}
  no-tail-lamp:
    title: No tail lamp
    facts: {seen: no-lamp}
    cues:
      seen: {at: "X:W", delay: 3, says: The train has gone by., do: [divide train=first]}
      lamp: {when: ["X:Y movement entering"], at: "Y:X", heard_at: [], do: [divide train=first no=yes]}
    workings:
      - *watch
      - {name: warning, table: no-tail-lamp, between: [X, Y]}
      - *examine
      - {<<: *close-rear, after: [examine.4]}
      - *close-ahead
  divided:
    title: A portion is missing
    facts: {seen: divided}
    cues:
      seen: {at: "X:W", delay: 3, says: "The train is far too short, and a broken coupling hangs from its last vehicle.", do: [divide train=first]}
    workings:
      - *watch
      - {name: warning, table: no-tail-lamp, between: [X, Y]}
      - {table: divided, between: [X, W]}
      - {<<: *examine, change: {"4": {do: say incomplete}}}
  running-away:
    title: Vehicles running away
    cues:
      seen: {at: "X:W", delay: 3, says: "As the train goes by, three wagons roll out of your siding and away towards %(W)s.",
             do: [mark fouled=yes]}
    workings:
      - *watch
      - {table: running-away, between: [X, W]}
      - {table: send-train, from: receiving, train: first, between: [X, Y]}
  overdue:
    title: The train is overdue
    cues:
      seen: {at: "X:W", delay: 3, says: The train has gone by.}
      stalls: {at: "X:Y", delay: 60, heard_at: [], do: [stop train=first]}
      overdue: {at: "Y:X", delay: 930, says: "By your clock, %(first)s should have been here ten minutes ago."}
      moves: {when: ["Y:X tell search"], delay: 120, at: "Y:X", heard_at: ["X:Y", "Y:X"], who: Porter,
              says: "The alarm chain was pulled. It is coming on now.", do: [go train=first]}
    workings:
      - *watch
      - *close-rear
      - {table: overdue, between: [X, Y]}
      - {table: send-train, from: receiving, train: first, between: [X, Y]}
