title: "Assist a failed train"
summary: "A train has failed, or left part of itself behind. A second one must go into the occupied section."
stations: [A, B, C]
phrases: [stopping, assist]
trains:
  first: {route: [A, B]}
  engine: {route: [A, B], description: Class 0 light locomotive}
  onward: &onward {route: [B, C]}
prelude: ["clear A:B", "send A:B", wait 80, write-up first]
briefs:
  A: "%(first)s has left you for %(B)s. %(engine)s is at your box if help is needed."
  B: "%(first)s is on its way to you from %(A)s."
  C: "%(B)s will offer you %(onward)s when he can."
also: [{table: send-train, train: onward, between: [B, C]}]
variants:
  pushed-on:
    title: Assisted on to the box ahead
    facts: {end: "@B"}
    cues:
      failed: &failed {delay: 3, at: "A:B", who: Driver, says: "%(first)s has failed in mid-section. I have the token. We need pushing on to %(B)s.", do: [stop train=first]}
      coupled: &coupled {when: ["A:B movement section engine"], delay: 80, at: "B:A", heard_at: ["A:B", "B:A"], who: Driver,
                says: We are coupled up and moving., do: [couple train=engine, go train=first]}
    workings:
      - &agree {table: agree, between: [A, B]}
      - &assist {table: assist, train: engine, between: [A, B], without: ["3", 3w, 3r, "6"]}
      - &arrive {name: in, table: both-arrive, train: first, between: [A, B]}
  drawn-back:
    title: Drawn back to the box in rear
    facts: {end: "@A"}
    cues:
      failed: {<<: *failed, says: "%(first)s has failed in mid-section. I have the token. We need drawing back to %(A)s."}
      returning: {<<: *coupled, at: "A:B", do: [couple train=engine, go train=first back=yes]}
    workings: [*agree, *assist, {table: drawn-back, train: first}]
  clearing-point:
    title: Failed within the clearing point
    prelude: ["clear A:B", "send A:B", write-up first, "receive A:B"]
    cues:
      failed: {delay: 3, at: "B:A", who: Driver, says: "%(first)s has failed just inside your home signal. We need a push from behind.", do: [mark fouled=yes]}
      called-on: {when: ["A:B movement held engine", "B:A tell pass-home"], delay: 3, at: "B:A", do: [call-on train=engine, mark fouled=no]}
    workings:
      - {table: failed-inside, train: first}
      - {table: assist-to-home, train: engine}
      - {table: call-on, train: engine}
  driver-fetches:
    title: "A portion is left, and its own driver fetches it"
    facts: {end: "@B"}
    prelude: ["clear A:B", "send A:B", write-up first, "B:A signal home off", next, next]
    cues:
      left: &left {delay: 3, at: "B:A", who: Driver, says: "I have left the rear of the train in the section. I will go back for it.", do: [divide train=first]}
      goes: {when: ["B:A tell keep-token"], delay: 10, at: "B:A", do: [send-back train=first]}
      turns: {when: ["B:A cue goes"], delay: 50, at: "B:A", heard_at: [], do: [divide train=first no=yes, go train=first]}
      whole: {when: ["B:A cue turns", "A:B movement arrived"], in_order: true, at: "B:A", who: Driver, says: That is all of it.}
    workings:
      # Only 7.8.3 has the box in rear told.
      - &portion {table: portion-left, change: {"1": {optional: true}, "2": {optional: true}}}
      - {table: fetches-own, train: first}
  another-fetches:
    title: "A portion is left, and a locomotive from the same box fetches it"
    facts: {end: "@B"}
    trains:
      first: {route: [A, B]}
      engine: {route: [B, A], description: Class 0 light locomotive}
      onward: *onward
    prelude: ["clear A:B", "send A:B", write-up first, "B:A signal home off", next, next, "B:A signal home on"]
    cues:
      left: {<<: *left, says: "I have left the rear of the train in the section, and must go on with the front. Your locomotive will have to fetch it."}
      ready: &ready {when: ["B:A token take"], delay: 20, at: "B:A", heard_at: ["A:B", "B:A"], says: "%(engine)s is ready to fetch the portion."}
      returning: {when: ["B:A movement section engine"], delay: 60, at: "B:A", who: Driver, says: I have the portion and am coming back.,
                  do: [couple train=first, go train=engine back=yes]}
    workings:
      - *portion
      - {table: take-token}
      - {table: assist, train: engine, between: [B, A], without: ["3", 3w, 3r], change: {"6": {rule: TS4 7.8.2}}}
      - {table: drawn-back, train: engine, between: [B, A], register: false}
    briefs:
      A: "%(first)s has left you for %(B)s."
      B: "%(first)s has just come in from %(A)s. %(engine)s is at your box if help is needed."
  from-the-rear:
    title: "A portion is left, and is pushed out from the box in rear"
    facts: {end: "@A"}
    trains:
      first: {route: [A, B]}
      engine: {route: [A, B], description: Class 0 light locomotive}
      next: {route: [A, B], phase: due}
      onward: *onward
    prelude: ["clear A:B", "send A:B", write-up first, "B:A signal home off", next, next, "B:A signal home on"]
    cues:
      left: {<<: *left, says: "I have left the rear of the train in the section. It will have to be pushed out from %(A)s."}
      ready: *ready
      coupled: {<<: *coupled, do: [couple train=first]}
      next: {when: ["B:A bell 2-1"], at: "A:B", do: [bring train=next]}
    workings:
      - {table: portion-left, change: {"1": {rule: TS4 7.8.3}}}
      - {table: take-token}
      - {table: assist-from-rear, train: engine}
      - {table: both-arrive, train: engine, register: false, change: {"10": {rule: TS4 7.8.3}, "12": {rule: TS4 7.8.3}, "13": {rule: TS4 7.8.3}}}
      - {table: at-caution, train: next, change: {c: {rule: TS4 7.8.3}}}
  on-to-the-next:
    title: The combined train goes on to the third box
    facts: {end: "@B"}
    trains:
      first: {route: [A, B, C]}
      engine: {route: [A, B], description: Class 0 light locomotive}
    cues: {failed: *failed, coupled: *coupled}
    workings:
      - *agree
      - *assist
      - *arrive
      - {table: assisted-on, train: first, between: [B, C], after: [in.13c]}
    also: []
    briefs:
      C: "%(B)s will offer you %(first)s when he can."
  shunt-meanwhile:
    title: A shunter wants the clearing point meanwhile
    facts: {end: "@B"}
    phrases: [shunt, stopping, assist]
    trains:
      first: {route: [A, B]}
      engine: {route: [A, B], description: Class 0 light locomotive, phase: due}
      onward: *onward
    cues:
      failed: {<<: *failed, says: "%(first)s has failed in mid-section. I have the token, and will not move. We need pushing on to %(B)s."}
      asks: {when: ["A:B say failed-at", "B:A say noted"], in_order: true, delay: 5, at: "B:A", who: Shunter,
             says: "May we come out onto the running line, inside your home signal?"}
      ready: {when: ["B:A cue asks", "B:A tell shunter-go|B:A tell shunter-wait"], in_order: true, delay: 30, at: "A:B", heard_at: ["A:B", "B:A"],
              says: "The shunter at %(B)s is in the yard, and %(engine)s is ready at %(A)s.", do: [bring train=engine]}
      again: {when: ["A:B say gone-in"], delay: 10, at: "B:A", who: Shunter, says: "We have one more move to make. May we come out?"}
      coupled: *coupled
    workings:
      - *agree
      - {table: use-clearing-point, between: [A, B]}
      - {<<: *assist, name: help}
      - {table: keep-clearing-point, train: first, between: [A, B]}
    briefs:
      A: "%(first)s has left you for %(B)s. %(engine)s is on its way to your box."
      B: "%(first)s is on its way to you from %(A)s. The yard is busy, so let the shunter out whenever the rules allow."
