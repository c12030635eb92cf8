title: "No tail lamp"
summary: "A train passes with no tail lamp, or one that is out. Is any of it still in the section?"
stations: [A, B, C]
phrases: [emergency]
trains:
  first: {route: [A, B, C]}
prelude: ["clear A:B", "send A:B", write-up first, "receive A:B", "clear B:C", "send B:C", write-up first]
briefs:
  A: "%(first)s has left you for %(B)s, and the section is not yet clear behind it."
  B: "%(first)s has come from %(A)s and is going on to %(C)s. You hold the token that it brought. Watch it pass."
  C: "%(first)s is coming to you from %(B)s."
variants:
  gone-on:
    title: It has gone into the next section
    cues:
      seen: {delay: 3, at: "B:A", says: The train has gone by., do: [divide train=first]}
      lamp: {when: ["B:C movement entering"], at: "C:B", heard_at: [], do: [divide train=first no=yes]}
    workings:
      - &rear {name: rear, table: no-lamp-rear, between: [A, B]}
      - {name: ahead, table: no-lamp-ahead, train: first, between: [B, C], without: ["2"]}
      - {table: send-train, from: closing, train: first, between: [A, B], after: [ahead.sarrives], change: {"12": {rule: TS4 6.1.3}, "13": {rule: TS4 6.1.3}}}
  stopped-here:
    title: It can be stopped at your box
    prelude: ["clear A:B", "send A:B", write-up first, "receive A:B"]
    cues:
      seen: {delay: 3, at: "B:A", says: The train draws up at the platform., do: [divide train=first]}
      examined: {when: ["B:A bell 4-5"], delay: 60, at: "B:A", who: Driver, says: "It is all there. The lamp had fallen off, and I have hung another.",
                 do: [divide train=first no=yes]}
    workings:
      - *rear
      - {name: here, table: examine-here, between: [A, B]}
      - {table: send-train, from: closing, train: first, between: [A, B]}
      - {table: send-train, train: first, between: [B, C], after: [here.1]}
    briefs:
      C: "%(B)s will offer you %(first)s."
  lamp-out:
    title: A portable lamp that is out
    cues:
      seen: {delay: 3, at: "B:A", says: "The train has gone by. It carries a portable tail lamp, which is out."}
    workings:
      - {name: rear, table: lamp-out, between: [A, B]}
      - {table: send-train, from: closing, train: first, between: [A, B], change: {"12": {rule: TS4 6.3}, "13": {rule: TS4 6.3}}}
      - {table: no-lamp-ahead, train: first, between: [B, C], without: ["3"], change: {"1": {rule: TS4 6.3}, 1c: {rule: TS4 6.3}}}
  incomplete-here:
    title: "It is stopped at your box, and is not complete"
    prelude: ["clear A:B", "send A:B", write-up first, "receive A:B"]
    cues:
      seen: {delay: 3, at: "B:A", says: The train draws up at the platform., do: [divide train=first]}
      short: &short {when: ["B:A bell 4-5"], delay: 60, at: "B:A", who: Driver, says: I have walked to the rear. The last two vehicles are missing.}
    workings:
      - *rear
      - {table: not-complete, between: [A, B]}
    briefs:
      C: "%(B)s will offer you %(first)s."
  incomplete-ahead:
    title: "It is stopped at the box ahead, and is not complete"
    cues:
      seen: {delay: 3, at: "B:A", says: The train has gone by., do: [divide train=first]}
      short: {<<: *short, when: ["B:C movement arrived"], at: "C:B"}
    workings:
      - *rear
      - {table: no-lamp-ahead, to: s11, train: first, between: [B, C], without: ["2"]}
      - {name: told, table: not-complete, between: [B, C], change: {"1": {rule: TS4 6.2}, "2": {rule: TS4 6.2}}}
      - {table: not-complete, from: 1a, between: [A, B], after: [told.2]}
