title: "A divided train"
summary: "A train parts as it leaves the middle box. The box ahead must not close the section behind half a train."
stations: [A, B, C]
phrases: [emergency]
trains:
  first: {route: [A, B, C], description: Class 6 freight}
  rear: {route: [B, C], description: Class 6 freight, phase: due}
prelude: ["clear A:B", "send A:B", write-up first, "receive A:B", "clear B:C", "B:C signal section off", "B:C token give", next, write-up first]
briefs:
  A: "%(first)s has left you for %(B)s, and the section is not yet clear behind it."
  B: "%(first)s has come in from %(A)s and is leaving for %(C)s. Watch it go."
  C: "You have accepted %(first)s from %(B)s."
variants:
  front-only:
    title: The rear portion is stopped
    cues:
      parted: {delay: 3, at: "B:C", says: "A coupling has broken. The rear of the train, with its tail lamp, is rolling towards your section signal."}
      seen: {when: ["B:C signal section on"], at: "B:A", says: "The rear portion has stopped at your platform, tail lamp and all."}
      short: &short {when: ["B:C movement entering first"], at: "C:B", heard_at: [], do: [divide train=first]}
      accounted: &accounted {when: ["B:C movement arrived first"], delay: 20, at: "C:B", heard_at: ["B:C", "C:B"], who: Controller,
                  says: Every wagon of the train is accounted for., do: [account train=first]}
    workings:
      - &divided {table: divided, between: [B, C]}
      - &seen {table: lamp-out, between: [A, B], change: {"1": {rule: TS4 3.2}}}
      - &close {table: send-train, from: closing, train: first, between: [A, B]}
      - {table: line-is-clear, train: first, between: [B, C]}
  rear-follows:
    title: The rear portion runs in too
    cues:
      parted: {delay: 3, at: "B:C", says: "A coupling has broken. The rear of the train, with its tail lamp, is rolling towards your section signal."}
      seen: {when: ["B:C signal section on"], at: "B:A", says: "The rear portion rolls past you, tail lamp and all."}
      away: {when: ["C:B bell 9"], delay: 5, at: "B:C", says: The rear portion has run past the section signal., do: [bolt train=rear]}
      drawn-out: {when: ["B:C cue away"], delay: 100, at: "B:C", heard_at: ["B:C", "C:B"], who: Controller,
                  says: The front portion has eased back onto the rear and recoupled., do: [couple train=rear]}
      short: *short
      accounted: *accounted
    workings:
      - *divided
      - {table: without-authority, between: [B, C]}
      - *seen
      - *close
      - {table: line-is-clear, train: first, between: [B, C]}
