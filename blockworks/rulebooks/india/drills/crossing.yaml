title: Cross two trains
summary: Three stations. The middle one has two instruments to keep apart, while two trains cross.
stations: [W, X, Y]
trains:
  first: {route: [W, X, Y]}
  second: {route: [Y, X, W]}
workings:
  - {name: in-1, table: send-train, train: first, between: [W, X]}
  - {name: in-2, table: send-train, train: second, between: [Y, X]}
  - {table: send-train, train: first, between: [X, Y],
     waits: {signal lss off: [in-1.arrives], token give: [in-1.arrives, in-1.token take]}}
  - {table: send-train, train: second, between: [X, W],
     waits: {signal lss off: [in-2.arrives], token give: [in-2.arrives, in-2.token take]}}
briefs:
  W: "Send %(first)s to %(X)s, where it crosses %(second)s. Then receive that train."
  X: "%(first)s from %(W)s and %(second)s from %(Y)s cross here. Receive both, close both sections, and send each on with a fresh line clear."
  Y: "Send %(second)s to %(X)s, where it crosses %(first)s. Then receive that train."
variants:
  alike: {title: The same instrument on both sides}
