title: The tablet that nobody read
summary: A crossing station, a hurried porter and an express on its way. Built on an accident of 1921.
instruments: [neale-tablet]
stations: [W, X, Y]
trains:
  stopping: {route: [W, X, Y], description: Passenger}
  express: {route: [Y, X], description: Express}
prelude: ["clear W:X", "send W:X", write-up stopping, "receive W:X", "clear Y:X", "send Y:X", write-up express]
cues:
  urged: {at: "X:W", delay: 4, who: Porter, says: "Here is the tablet for the passenger, sir. The guard says they are late. Shall I give it to the loco pilot?"}
workings:
  - {table: urged-on, between: [X, W]}
  - {table: send-train, from: closing, train: stopping, between: [W, X]}
  - {table: send-train, from: receiving, train: express, between: [Y, X]}
  - {table: send-train, train: stopping, between: [X, Y]}
briefs:
  W: "%(stopping)s has left you for %(X)s, and the section is not yet closed behind it."
  X: "You have just come back to the office, which your staff have been minding. %(stopping)s is at the platform, and is to go on to %(Y)s."
  Y: "%(express)s has left you for %(X)s. Afterwards he will offer you %(stopping)s."
epilogue:
  title: Abermule, 1921
  text: >-
    At a crossing station in Wales, a tablet was released for an express without the station master's knowledge. The tablet
    that the stopping train had brought in never went into its instrument. It was passed from hand to hand, unread, and given
    back to the same train as authority for the section ahead, where the express was. The two trains met head on.
