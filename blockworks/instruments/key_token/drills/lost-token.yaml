title: "A lost token"
summary: "The token cannot be found. Work by pilotman until it is, or until the instruments are adjusted."
stations: [A, B]
covers: [TS4 8.1.1]
phrases: [failure, emergency]
duties: [hand-over]
trains:
  first: {route: [A, B]}
  second: {route: [A, B], phase: due}
briefs:
  A: "Send %(first)s to %(B)s. Another train follows it."
  B: "Receive %(first)s from %(A)s. Another train follows it."
cues:
  dropped: {when: ["A:B movement arrived first"], at: "B:A", heard_at: [], do: [move-token place=lost]}
  symptom: {when: ["A:B movement arrived first", "B:A refused token take"], in_order: true, at: "B:A", who: Driver,
            says: I had the token when we left. It must have gone out of the cab window., do: [fail]}
  pilotman: {when: ["B:A tell pilotman", "B:A bell 2-1"], delay: 90, at: "B:A", heard_at: ["A:B", "B:A"], who: Pilotman,
             says: "I have taken charge of the section, and will ride with the next train from %(A)s.", do: ["mark pilotman=yes at=A:B", bring train=second]}
variants:
  found-before:
    title: Found while the pilotman is in charge
    cues:
      found: &found {when: ["B:A cue pilotman", "A:B movement arrived", "B:A bell 2-1"], in_order: true, delay: 30, at: "B:A", who: Track worker, says: I found this token on the bank., do: [move-token place=hand]}
      withdrawn: {when: ["B:A token surrender"], delay: 30, at: "B:A", who: Pilotman, says: I have cancelled my working. Here is the token.,
                  do: [move-token place=hand, "mark pilotman=no at=A:B", authorise]}
    workings:
      - &sent {table: send-train, tries: collecting, train: first}
      - &in {table: send-train, from: "10", without: ["12"], train: first}
      - &stop {table: stop-token-working, between: [B, A], beside: true, without: ["4"], change: {"3": {rule: TS4 8.1.1}}}
      - &pilot {table: by-pilotman, train: second, without: [p1, p3]}
      - {table: found-token, between: [B, A]}
  found-after:
    title: Found after the instruments are adjusted
    cues:
      adjusted: {when: ["B:A cue pilotman", "A:B movement arrived", "B:A bell 2-1"], in_order: true, delay: 30, at: "B:A", heard_at: ["A:B", "B:A"], who: Technician,
                 says: I have adjusted the instruments. The pilotman is withdrawn and you may work normally., do: [restore, "mark pilotman=no at=A:B", authorise]}
      found: {<<: *found, when: ["B:A cue adjusted"], delay: 90}
    workings: [*sent, *in, *stop, *pilot, {table: found-late, between: [B, A]}]
