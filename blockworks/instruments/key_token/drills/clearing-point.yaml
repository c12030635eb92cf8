title: "The clearing point"
summary: "A shunt stands beyond the home signal. Accept the train only when it has gone, and keep it out."
stations: [A, B]
covers: [TS4 3.4.3]
phrases: [shunt]
trains:
  first: {route: [A, B]}
ends: {"B:A": {fouled: true}}
cues:
  clear: {when: ["A:B bell"], delay: 50, at: "B:A", who: Shunter, says: "We are in the yard, and the points are set for the running line.", do: [mark fouled=no]}
  asks: {when: ["A:B movement section"], delay: 30, at: "B:A", who: Shunter, says: "We have one more move to make. May we come out?"}
workings: [{table: clearing-point, train: first}]
briefs:
  A: "%(first)s is waiting to go to %(B)s. Offer it, send it, and write up your register."
  B: "Wagons are being shunted 100 metres beyond your home signal. Your distant is a semaphore, so the clearing point is at 400 metres. %(A)s has %(first)s for you."
