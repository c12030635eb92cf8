# What lets a signaller commit himself. An act that none of these covers is forbidden.
# The general case comes before the special ones.
authorities:
  - id: acceptance
    title: Accepting a train, or releasing a token
    rule: TS4 3.1.2
    acts: [give-line-clear]
    needs: [instrument-sound, section-clear, not-promised, not-obstructed]
  - id: acceptance-without-token
    title: Accepting a train once token working has stopped
    rule: TS4 8.2.1
    acts: [give-line-clear]
    when: [suspended]
    needs: [section-clear, not-promised, not-obstructed]
  - id: instrument
    title: Withdrawing a token
    rule: TS4 3.1.1
    acts: [take-line-clear]
    needs: [instrument-sound]
  - id: signal-for-work
    title: Clearing and replacing the signal to protect work
    rule: TS4 3.6.2
    acts: [clear-signal]
    when: [no-train]
    needs: [instrument-sound]
  - id: token
    title: A train on the token
    rule: TS4 3.1.1
    acts: [clear-signal, give-token, start-train]
    needs: [carries-authority, right-token, fresh-token, instrument-sound, not-obstructed, not-refused, section-clear,
            not-overtaken, not-cancelled, line-clear-held, not-given]
  - id: shunt
    title: A shunt on the token
    rule: TS4 3.7.1
    acts: [clear-signal, give-token, start-train]
    when: [shunt]
    needs: [carries-authority, right-token, fresh-token, instrument-sound, not-obstructed, not-refused, section-clear,
            token-released, not-given]
  - id: assisting
    title: An assisting train into an occupied section
    rule: TS4 7.3
    acts: [give-token, start-train]
    when: [leave-held]
    # An obstruction voids the permission, and one given since is for going to its aid.
    needs: [right-token, others-standing, entry-acknowledged, token-protects, not-given]
  - id: shunt-past-failure
    title: A shunt without the token, while a train stands failed
    rule: TS4 3.7.2
    acts: [start-train]
    when: [shunt, leave-held]
    needs: [not-obstructed, others-standing, token-protects]
  - id: pilotman
    title: A train on the pilotman's authority
    rule: TS4 8.2.1
    acts: [start-train]
    when: [pilotman]
    needs: [not-obstructed, not-refused, section-clear, not-overtaken, not-cancelled, line-clear-held, not-given]
  - id: pilotman-to-obstruction
    title: A train with the pilotman, as far as an obstruction
    rule: TS4 8.6.1
    acts: [start-train]
    when: [pilotman, line-blocked]
    needs: [not-refused, not-signalled-against, section-clear, not-given]
  - id: one-train
    title: One-train working, with the token as its staff
    rule: TS4 8.2.1
    acts: [give-token, start-train]
    when: [one-train]
    needs: [right-token, carries-token, not-refused, not-signalled-against, not-warned, nothing-running, not-given]
  - id: closing
    title: Closing the section
    rule: TS4 3.2
    acts: [close-section]
    needs: [token-sound, token-working, seen-complete, token-restored]
  - id: token-for-assistance
    title: Passing the token through the instrument to an assisting train
    rule: TS4 7.8.3
    acts: [close-section]
    when: [fetching]
    needs: [token-sound]
  - id: obstruction-removed
    title: Lifting Obstruction danger
    rule: TS4 4.4
    acts: [lift-obstruction]
    needs: [obstruction-gone, accepted-train-out]
