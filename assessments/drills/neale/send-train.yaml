title: Send a train
summary: "Take one train through the section: line clear, token, signals, and closing the line behind it."
instruments: [neale-ball]
stations: [X, Y]
trains:
  first: {route: [X, Y]}
workings:
  - {table: neale/send-train, train: first}
briefs:
  X: "%(first)s is waiting to go to %(Y)s. Get line clear, send it, and write up your register."
  Y: "%(X)s will offer you %(first)s. Accept it, receive it, close the section, and write up your register."
