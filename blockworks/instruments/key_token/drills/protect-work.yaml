title: "Protect work with the token"
summary: "The token is taken out so that nothing can enter the section while people work on it."
stations: [A, B]
phrases: [work]
duties: [hand-over]
briefs:
  A: "%(B)s wants the section for work on the line."
  B: "The person in charge is at your box, and needs the token to protect work between you and %(A)s."
variants:
  handed-back:
    title: The token comes back to the same box
    cues:
      done: &done {when: ["B:A token surrender"], delay: 120, at: "B:A", who: Person in charge, says: We have finished. Here is your token., do: [move-token place=hand]}
    workings: [{table: protect-work}, &back {table: token-replaced, between: [B, A], without: [1a, 1b, "1"]}]
  other-end:
    title: The token is taken to the other box
    cues:
      done: {<<: *done, at: "A:B"}
    workings: [{table: protect-work}, {table: token-replaced}]
  after-a-train:
    title: The token is wanted behind a train
    trains:
      first: {route: [B, A]}
    prelude: ["clear B:A", "send B:A", write-up first]
    cues: {done: *done}
    workings:
      - {table: early-out, between: [B, A]}
      - {table: send-train, from: receiving, train: first, between: [B, A]}
      - {table: protect-work, change: {"2": {optional: true}}}
      - *back
    briefs:
      A: "%(first)s is on its way to you from %(B)s, who wants the section for work behind it."
      B: "%(first)s has left you for %(A)s. The person in charge needs the token as soon as it is in."
