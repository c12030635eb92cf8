title: A failure, or none
summary: Prove the locks and send a train. Something may go wrong. If it does, suspend, work the train on paper, and resume.
covers: [SCR 8.3, SCR 8.4]
stations: [X, Y]
like: failing
failure: {}
briefs:
  X: "Prove your instrument's locks, then send %(first)s to %(Y)s. If anything fails, deal with it by the rules. If nothing does, carry on."
  Y: "%(X)s will offer you %(first)s. If anything fails, deal with it by the rules. If nothing does, carry on."
