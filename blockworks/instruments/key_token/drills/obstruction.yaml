title: "Obstruction danger"
summary: "The line is blocked. What the other box does depends on where its train is."
stations: [A, B]
phrases: [emergency]
trains:
  first: {route: [A, B]}
briefs:
  A: "%(first)s is waiting to go to %(B)s. Offer it, send it, and write up your register."
  B: "%(A)s will offer you %(first)s. Accept it, receive it, clear the section, and write up your register."
variants:
  no-train:
    title: No train has been signalled
    cues:
      obstructed: &lorry {when: ["B:A bell 1"], at: "B:A", who: Track worker, says: A lorry has come through the fence onto the line., do: [mark fouled=yes]}
      removed: &removed {when: ["B:A say reason"], delay: 120, at: "B:A", who: Track worker, says: The lorry is gone and the line is fit for trains., do: [mark fouled=no]}
    workings:
      - {table: send-train, to: 1b, train: first}
      - {table: obstruction, without: ["2"]}
      - {table: obstruction-removed}
      - {table: send-train, train: first}
  train-stopped:
    title: An accepted train is stopped in time
    cues:
      obstructed: {<<: *lorry, when: ["A:B signal section off"], do: [mark fouled=yes, hold train=first]}
      removed: {<<: *removed, when: ["B:A say reason", "A:B bell 3-5"]}
    workings:
      - {table: send-train, to: "4", train: first}
      - {table: obstruction}
      - {table: cancel, from: "2", train: first, change: {"2": {rule: TS4 4.3}, "3": {rule: TS4 4.3}}}
      - {table: obstruction-removed}
  in-section:
    title: The train is already in the section
    cues:
      obstructed: {<<: *lorry, when: ["A:B movement section", "B:A bell 2"], in_order: true, delay: 20}
      stopped: {when: ["B:A tell radio"], delay: 10, at: "B:A", who: Controller, says: The driver has the message and is stopping., do: [stop train=first]}
      removed: {<<: *removed, do: [mark fouled=no, go train=first]}
    workings:
      - {table: send-train, to: "7", train: first}
      - {table: cannot-stop}
      - {table: send-train, from: receiving, train: first}
      - {table: obstruction-removed, from: 1a}
  cannot-stop:
    title: The train cannot be stopped in time
    cues:
      obstructed: {<<: *lorry, when: ["A:B movement leaving"], do: [mark fouled=yes, hold train=first]}
      overrun: {when: ["B:A cue obstructed", "A:B signal section on"], in_order: true, at: "A:B",
                says: "Too late: the train is under way with the token, and runs past your section signal.",
                do: [bolt train=first]}
      stopped: {when: ["B:A tell radio"], delay: 10, at: "B:A", who: Controller, says: The driver has the message and is stopping., do: [stop train=first]}
      removed: {<<: *removed, do: [mark fouled=no, go train=first]}
    workings:
      - {table: send-train, to: "5", train: first}
      - {table: cannot-hold}
      - {table: send-train, from: receiving, train: first}
      - {table: obstruction-removed, from: 1a}
  unannounced:
    title: A train approaches unannounced
    cues:
      seen: {delay: 8, at: "B:A", who: Track worker, says: "%(first)s has just left %(A)s and is coming your way.", do: [bolt train=first]}
      gone: {when: ["B:A bell 6"], at: "A:B", says: "You look out: %(first)s has gone into the section, with no token."}
    workings:
      - {table: unannounced}
      - {table: runaway-arrives, train: first}
      - {table: obstruction-removed, from: 1a}
    briefs:
      A: "%(first)s is standing at your section signal, out of your sight. Do not offer it yet."
      B: "Nothing has been offered to you by %(A)s."
