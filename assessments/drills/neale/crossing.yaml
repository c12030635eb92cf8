title: Cross two trains
summary: Three stations. The middle one has two instruments and two tokens to keep apart, while two trains cross.
covers: [BWM 4.5, BWM 4.6]
instruments: [neale-ball, neale-tablet]
stations: [W, X, Y]
trains:
  first: {route: [W, X, Y]}
  second: {route: [Y, X, W]}
workings:
  - {name: in-1, table: neale/send-train, train: first, between: [W, X]}
  - {name: in-2, table: neale/send-train, train: second, between: [Y, X]}
  - {table: neale/send-train, train: first, between: [X, Y], waits: {18a: [in-1.arrives], 18b: [in-1.23d(i)]}}
  - {table: neale/send-train, train: second, between: [X, W], waits: {18a: [in-2.arrives], 18b: [in-2.23d(i)]}}
briefs:
  W: "Send %(first)s to %(X)s, where it crosses %(second)s. Then receive that train."
  X: "%(first)s from %(W)s and %(second)s from %(Y)s cross here. Receive both, close both sections, and send each on with a fresh token."
  Y: "Send %(second)s to %(X)s, where it crosses %(first)s. Then receive that train."
