title: "Sending a train by pilotman"
rule: TS4 8.3
roles: {A: "Sending box", B: "Receiving box"}
why: "The bells still keep both boxes in step, though there is no token."
steps:
  - {take: send-train, to: "2", register: false, change: {"1": {rule: TS4 8.3},
     "2": {do: bell @class, or_after: null, rule: TS4 8.3, text: "If the line is clear, repeat the code. There is no token to release.",
           why: "The bells still keep both boxes in step, though there is no token."}}}
  - {step: p1, seat: A, do: tell crossing, needs: ["2"], soon: true, after: [], rule: TS4 8.8,
     text: "You cannot reach the crossing keeper, so have the pilotman warn the driver.", why: The gates may be open to the road.}
  - {step: p2, seat: A, do: train start, after: ["2", p1], needs: ["2"], text: "With the pilotman's personal authority in place of the token, let the train go."}
  - {step: n1, seat: B, do: signal distant off, never: true, after: [], until: arrives, rule: TS4 8.7, text: Keep the distant signal at caution.,
     why: The driver must be ready to stop at the home signal.}
  - {take: send-train, from: enters, to: 6c, register: false, change: {enters: {after: [p2]}}}
  - {step: p3, seat: A, do: tell train-coming, after: [enters], needs: [enters], within: 120, rule: TS4 8.8,
     text: Tell the crossing keeper that the train has entered the section., why: Nothing else will warn him.}
  - {take: send-train, from: "8", without: ["9", "12"], register: false}
register:
  - {column: date, due: enters}
  - {column: train, due: enters}
  - {column: asked, due: enters, time: ["1"]}
  - {column: given, due: enters, time: ["2"]}
  - {column: entered, due: "6", time: [enters, "6"]}
  - {column: remarks, due: enters, words: By pilotman}
  - {column: out, due: "13", time: [arrives, "13"]}
  - {column: initials, due: "13"}
