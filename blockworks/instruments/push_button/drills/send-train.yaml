title: Send a train
summary: "Take one train through the section with no token: line clear, the last stop signal, the buzzers, and closing the line."
covers: [BWM 5.1, BWM 5.2, BWM 5.3, BWM 5.14, BWM 5.15, BWM 5.17, BWM 5.18, BWM 5.19, BWM 5.20]
stations: [X, Y]
trains:
  first: {route: [X, Y]}
workings:
  - {table: send-train, train: first}
briefs:
  X: "%(first)s is waiting to go to %(Y)s. Get line clear, send it, and write up your register."
  Y: "%(X)s will offer you %(first)s. Accept it, receive it, close the section, and write up your register."
variants:
  stopping: {title: A panel lit by its button}
  always-lit:
    title: The modified panel, always lit
    ends: {"X:Y": {always_lit: true}, "Y:X": {always_lit: true}}
    workings: [{table: send-always-lit, train: first}]
