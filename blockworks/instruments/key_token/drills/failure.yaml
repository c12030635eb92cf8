title: "A failure, or none"
summary: "Send a train. Something may go wrong, by seed or by the instructor's hand."
stations: [A, B]
phrases: [failure, emergency]
duties: [hand-over]
trains:
  first: {route: [A, B]}
  second: {route: [A, B], phase: due}
failure: {}
faults_from_drills: true
workings: [{table: send-train, train: first}]
briefs:
  A: "Send %(first)s to %(B)s. A level crossing with a keeper lies in the section. If anything goes wrong, deal with it by the regulations."
  B: "%(A)s will offer you %(first)s. If anything goes wrong, deal with it by the regulations."
