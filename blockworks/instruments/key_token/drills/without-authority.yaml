title: "Proceeding without authority"
summary: "A train passes the signal at danger, or wagons run away. Three boxes must act at once."
stations: [A, B, C]
phrases: [emergency, assist]
briefs:
  A: "%(runaway)s is standing at your section signal. Nothing has been offered for it."
  B: "You are between %(A)s and %(C)s, and have no siding into which to turn a runaway."
  C: "All is quiet between you and %(B)s."
variants:
  empty-section:
    title: Into an empty section
    trains:
      runaway: {route: [A, B]}
    cues:
      away: &away {delay: 8, at: "A:B", says: "%(runaway)s has passed the section signal at danger, with no token.", do: [bolt train=runaway]}
    workings:
      - &warn {name: warn, table: without-authority, between: [A, B]}
      - &on {table: pass-it-on, between: [B, C], after: [warn.1]}
      - {table: runaway-arrives, train: runaway, between: [A, B]}
  behind-a-train:
    title: Behind another train
    trains:
      first: {route: [A, B]}
      runaway: {route: [A, B], phase: due}
      next: {route: [A, B], phase: due}
    prelude: ["clear A:B", "send A:B", wait 80, write-up first]
    cues:
      away: *away
      both-in: {when: ["A:B movement arrived runaway"], at: "B:A", says: "%(runaway)s has been stopped, and has drawn in behind the first train."}
      called-on: {when: ["A:B movement held runaway"], delay: 20, at: "B:A", do: [call-on train=runaway]}
      next: {when: ["B:A bell 2-1"], at: "A:B", do: [bring train=next]}
    workings:
      - *warn
      - *on
      - {table: first-train-in, train: first, between: [A, B]}
      - {table: at-caution, train: next, between: [A, B]}
    briefs:
      A: "%(first)s has left you for %(B)s, and %(runaway)s is approaching. %(next)s follows later."
      B: "%(first)s is on its way from %(A)s. You have no siding into which to turn a runaway."
  vehicles:
    title: Wagons that stop in the section
    trains:
      runaway: {route: [A, B], description: Class 6 freight}
      engine: {route: [A, B], description: Class 0 light locomotive, phase: due}
    cues:
      away: {<<: *away, says: "The wagons of %(runaway)s have run away into the section."}
      stand: {when: ["A:B cue away", "A:B bell 2-5-5"], delay: 60, at: "A:B", who: Track worker, says: The wagons have stopped at the foot of the bank.,
              do: [stop train=runaway, bring train=engine]}
      returning: {when: ["A:B movement section engine"], delay: 70, at: "A:B", who: Driver, says: I have the wagons and am coming back.,
                  do: [couple train=runaway, go train=engine back=yes]}
    workings:
      - *warn
      - *on
      - {table: fetch-vehicles, train: engine, between: [A, B]}
      - {table: drawn-back, train: engine, between: [A, B], register: false}
