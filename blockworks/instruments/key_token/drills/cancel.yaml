title: "Cancel a train"
summary: "The token is out and the signal is off, but the train is not going."
stations: [A, B]
trains:
  first: {route: [A, B]}
prelude: ["clear A:B", A signal section off, write-up first]
following: {table: send-train, train: first}
workings: [{table: cancel, train: first}]
briefs:
  A: "You hold the token for %(first)s and have cleared its signal, but control is keeping the train here."
  B: "You have accepted %(first)s from %(A)s."
