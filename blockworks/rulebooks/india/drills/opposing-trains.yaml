title: Opposing trains
summary: A train waits at each end. One goes first, and the other must not be given line clear until the section is closed.
stations: [X, Y]
trains:
  first: {route: [X, Y]}
  second: {route: [Y, X]}
workings:
  - {table: send-train, train: first}
  - {table: send-train, train: second, between: [Y, X], may_wait: true}
briefs:
  X: "Send %(first)s to %(Y)s. It goes before %(second)s, which is waiting there to come to you."
  Y: "%(second)s is waiting here, but %(first)s from %(X)s goes first. Receive it, then send yours."
