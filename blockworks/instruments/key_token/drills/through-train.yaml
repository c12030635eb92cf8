title: "A train through three boxes"
summary: "The middle box offers the train on as soon as it hears that it has entered the section."
stations: [A, B, C]
covers: [TS4 3.1.3, TS4 2.2]
trains:
  first: {route: [A, B, C]}
workings:
  - {name: in, table: send-train, train: first, between: [A, B]}
  - {table: send-train, train: first, between: [B, C], after: [in.6c], waits: {signal section off: [in.arrives], token give: [in.arrives]}}
briefs:
  A: "Send %(first)s to %(B)s."
  B: "%(first)s is coming from %(A)s and going on to %(C)s. Offer it on once it has entered the section, and exchange its tokens."
  C: "Receive %(first)s from %(B)s."
