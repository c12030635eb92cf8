title: "Open and close the box"
summary: "The middle box opens, passes the day's last train, and closes."
stations: [A, B, C]
trains:
  first: {route: [A, B, C]}
workings:
  - {table: open, between: [B, A]}
  - {table: open, between: [B, C]}
  - {name: in, table: send-train, train: first, between: [A, B]}
  - {name: out, table: send-train, train: first, between: [B, C], after: [in.6c], waits: {signal section off: [in.arrives], token give: [in.arrives]}}
  - {table: close, between: [B, A], after: [out.13c]}
  - {table: close, between: [B, C], after: [in.13c]}
briefs:
  A: "When %(B)s opens, send him %(first)s. He closes after it."
  B: "Open the box, pass %(first)s from %(A)s to %(C)s, and close."
  C: "%(B)s will open, send you %(first)s, and close."
