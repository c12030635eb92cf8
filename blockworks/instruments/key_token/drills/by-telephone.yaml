title: "Signalling by telephone"
summary: "The bells are dead as well as the token equipment. Every signal is spoken."
stations: [A, B]
phrases: [failure, emergency]
duties: [hand-over]
trains:
  first: {route: [A, B]}
  second: {route: [A, B], phase: due}
briefs:
  A: "Send %(first)s to %(B)s. A level crossing with a keeper lies in the section."
  B: "%(A)s will offer you %(first)s. Accept it, receive it, clear the section, and write up your register."
following: {table: send-train, train: second}
cues:
  following: {when: ["A:B movement section first"], at: "A:B", who: Controller, do: [bring train=second],
              says: "Another train is at your box behind that one. It is in no hurry, and may wait for the next shift."}
  armed: {at: "A:B", heard_at: [], do: [fault name=dead-line, fault name=dead-needle]}
  symptom: {when: ["A:B bell"], delay: 3, at: "A:B", says: "The plunger is dead: the needle does not move and nobody answers.", do: [fail]}
  pilotman: {when: ["A:B tell pilotman"], delay: 90, at: "A:B", heard_at: ["A:B", "B:A"], who: Pilotman,
             says: I have taken charge of the section and will ride with the train., do: [mark pilotman=yes]}
variants:
  accepted:
    title: The train is accepted
    workings: [&call {table: send-train, to: calling, train: first}, {table: stop-token-working}, {table: by-telephone, train: first}]
  refused:
    title: The train is refused at first
    ends: {"B:A": {fouled: true}}
    cues:
      clear: {when: ["A:B say ask", "B:A say refuse"], in_order: true, delay: 60, at: "B:A", heard_at: ["A:B", "B:A"], says: "The shunting at %(B)s is over.", do: [mark fouled=no]}
    workings: [*call, {table: stop-token-working}, {table: refused-by-telephone, train: first}, {table: by-telephone, train: first}]
    briefs:
      B: "Wagons are being shunted inside your clearing point. %(A)s has %(first)s for you."
