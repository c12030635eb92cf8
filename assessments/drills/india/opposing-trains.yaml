title: Opposing trains
summary: A train waits at each end. One goes first, and the other must not be given line clear until the section is closed.
for:
  neale: {covers: [BWM 4.24, BWM 4.25, BWM 4.26, BWM 4.27]}
  daido: {covers: [BWM 5.6, BWM 5.7, BWM 5.8, BWM 5.9]}
  push-button: {covers: [BWM 5.17, BWM 5.18, BWM 5.19, BWM 5.20]}
instruments: [neale-ball, neale-tablet, daido, push-button]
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
