title: "Shunt on the single line"
summary: "A shunt goes outside the home signal, on the token or behind a failed train."
stations: [A, B]
phrases: [shunt]
trains:
  shunt: {route: [B, A], kind: shunt, description: Class 6 freight}
cues:
  back: {when: ["B:A movement section shunt"], delay: 25, at: "B:A", do: [go train=shunt back=yes]}
briefs:
  A: "%(B)s has some shunting to do on your side."
  B: "%(shunt)s has to shunt outside your home signal, towards %(A)s."
variants:
  on-the-token: {title: With the token, workings: [{table: shunt, train: shunt}]}
  refused-first:
    title: The other box cannot release it yet
    ends: {"A:B": {fouled: true}}
    cues:
      clear: {when: ["A:B say not-clear"], delay: 60, at: "A:B", heard_at: ["A:B", "B:A"], says: "The line at %(A)s is clear to the home signal again.", do: [mark fouled=no]}
    workings: [{table: shunt-refused}, {table: shunt, train: shunt}]
    briefs:
      A: "A tamper is standing outside your home signal. %(B)s has some shunting to do on your side."
  failed-train:
    title: Behind a failed train
    trains:
      shunt: {route: [B, A], kind: shunt, description: Class 6 freight}
      first: {route: [A, B]}
    prelude: ["clear A:B", "send A:B", wait 40, write-up first]
    cues:
      promised: {delay: 3, at: "B:A", who: Driver, says: "%(first)s has failed near the far end. I will not move it until you say.", do: [stop train=first]}
    workings: [{table: shunt-past-failure, train: shunt}]
    briefs:
      A: "%(first)s has left you for %(B)s."
