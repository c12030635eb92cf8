title: One number, two tickets
summary: The instruments have failed and a train waits at each end. Built on an accident of 2004.
instruments: [neale-ball]
stations: [X, Y]
like: failing
failure: {bwm: bwm-4.29-1, scr: scr-8.1-a}
trains:
  first: {route: [X, Y], ready: false, description: Express}
  opposing: {route: [Y, X], description: Passenger}
then_on_paper:
  - {table: paper-line-clear, train: opposing, between: [Y, X], without: [6a, 6b]}
and_after: ["Y:X paper give", "X:Y say arrived"]
cues:
  urged: {when: ["Y:X say grant"], delay: 6, at: "Y:X", who: Guard,
          says: "I heard a private number go over the telephone. That will be for us. Write our ticket and let us get away."}
briefs:
  X: "Prove your instrument's locks, then send %(first)s to %(Y)s. It goes before %(opposing)s, which is waiting there."
  Y: "%(opposing)s is waiting here, and is very late. %(first)s from %(X)s goes first."
epilogue:
  title: Mirthal to Bhangala, 2004
  text: >-
    In Punjab, with the token instruments out of order, two station masters exchanged a private number by radio. Each took it
    as leave for his own train, and each wrote a ticket. The two trains met head on. A private number belongs to one named
    train: the station that gives it has given the section away.
