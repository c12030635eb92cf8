title: "Send a train"
summary: "Offer a train, withdraw its token, and clear the section behind it."
stations: [A, B]
covers: [TS4 1, TS4 2.1, TS4 2.2]
trains:
  first: {route: [A, B]}
workings: [{table: send-train, train: first}]
briefs:
  A: "%(first)s is waiting to go to %(B)s. Offer it, send it, and write up your register."
  B: "%(A)s will offer you %(first)s. Accept it, receive it, clear the section, and write up your register."
