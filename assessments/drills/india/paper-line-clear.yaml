title: Paper line clear
summary: The instrument is out of order. Identify each other, exchange messages, and send a train on a ticket.
instruments: [neale-ball, neale-tablet, daido, push-button]
stations: [X, Y]
like: failing
failure: {neale: bwm-4.29-9, scr: scr-8.1-i, daido: bwm-5.11-v, push-button: bwm-5.23-v}
briefs:
  X: "Prove your instrument's locks. It is about to fail, and %(first)s will have to go to %(Y)s on a ticket."
  Y: "The instruments are about to fail, and %(first)s will have to come from %(X)s on a ticket."
