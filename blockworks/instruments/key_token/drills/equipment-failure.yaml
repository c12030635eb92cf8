title: "The token equipment fails"
summary: "No token can be had, or the one that is out cannot go on being used. The bells still work."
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
variants:
  pilotman:
    title: No token comes out
    cues:
      armed: {at: "A:B", heard_at: [], do: ['fault name="jam set tgt" symptom="The key token will not turn."']}
      symptom: {when: ["A:B refused token withdraw fault"], at: "A:B", do: [fail]}
      pilotman: &pilotman {when: ["A:B tell pilotman"], delay: 90, at: "A:B", heard_at: ["A:B", "B:A"], who: Pilotman,
                 says: I have taken charge of the section. Offer the train again and I will ride with it., do: [mark pilotman=yes]}
    workings:
      - {table: send-train, tries: "3", train: first}
      - {table: stop-token-working}
      - {table: by-pilotman, train: first, without: [p1]}
  token-out:
    title: "A token is out, and the keeper cannot be reached"
    cues:
      symptom: &wire {when: ["A:B indication tgt"], delay: 2, at: "A:B", who: Technician, do: [fail],
                says: "I must disconnect the token circuit, and the crossing keeper's telephone goes with it. No train needs the ground frame."}
      pilotman: *pilotman
    workings:
      - &drawn {table: send-train, to: cleared, train: first, register: false}
      - {name: stop, table: stop-token-working, without: ["4"]}
      - {table: token-out, beside: true, without: ["3"]}
      - {table: by-pilotman, train: first, without: [p3]}
  ground-frame:
    title: The token is needed at a ground frame
    cues:
      symptom: {<<: *wire, says: "I must disconnect the token circuit. The train will need that token to release the ground frame."}
      pilotman: *pilotman
    workings:
      - *drawn
      - {table: stop-token-working}
      - {table: token-out, from: "3"}
      - {table: by-pilotman, train: first, without: [p1]}
  one-train:
    title: One-train working on the token that is out
    cues:
      one-train: {<<: *wire, says: "I must disconnect the token circuit. Control says that this is the only train, so work it on the token that you have."}
    workings:
      - {<<: *drawn, register: true}
      - {table: one-train, train: first}
      - {table: send-train, from: receiving, without: ["9", "12"], train: first}
