title: Send a train
summary: "Take one train through the section with no token: line clear, the last stop signal, the buzzers, and closing the line."
covers: [BWM 5.1, BWM 5.2, BWM 5.3, BWM 5.4, BWM 5.6, BWM 5.7, BWM 5.8, BWM 5.9]
stations: [X, Y]
trains:
  first: {route: [X, Y]}
workings:
  - {table: send-train, train: first}
briefs:
  X: "%(first)s is waiting to go to %(Y)s. Get line clear, send it, and write up your register."
  Y: "%(X)s will offer you %(first)s. Accept it, receive it, close the section, and write up your register."
