title: Paper line clear
summary: The instrument is out of order. Identify each other, exchange messages, and send a train on a ticket.
stations: [X, Y]
like: failing
failure: {}
briefs:
  X: "Prove your instrument's locks. It is about to fail, and %(first)s will have to go to %(Y)s on a ticket."
  Y: "The instruments are about to fail, and %(first)s will have to come from %(X)s on a ticket."
