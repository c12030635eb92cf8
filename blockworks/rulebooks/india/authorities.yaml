# What lets a station master commit himself. An act that none of these covers is forbidden.
# The general case comes before the special ones. One with no `rule` holds on the families whose manifests cite it.
authorities:
  - id: line-clear
    title: Line clear on the instrument
    acts: [give-line-clear]
    needs: [instrument-sound, section-clear, not-promised, not-obstructed]
  - id: paper-line-clear
    title: Line clear on paper
    rule: SCR A 8.7
    acts: [give-line-clear]
    when: [suspended, in-words]
    needs: [section-clear, not-promised, not-obstructed]
  - id: instrument
    title: Working the instrument
    rule: GR 14.13
    acts: [take-line-clear]
    needs: [instrument-sound]
  - id: lock-test
    title: Proving the last stop signal's lock
    acts: [clear-signal]
    when: [line-closed]
    needs: [instrument-sound]
  - id: signal-test
    title: Testing the last stop signal
    acts: [clear-signal]
    when: [no-train]
    needs: [instrument-sound]
  - id: token
    title: A train on the token
    acts: [clear-signal, give-token, start-train]
    needs: [carries-authority, right-token, fresh-token, instrument-sound, not-obstructed, not-refused, section-clear,
            not-overtaken, not-cancelled, line-clear-held, not-given]
  - id: signal
    title: A train on the last stop signal
    acts: [clear-signal, start-train]
    needs: [carries-authority, instrument-sound, not-obstructed, not-refused, section-clear, not-overtaken, not-cancelled,
            line-clear-held, not-given]
  - id: shunt-key
    title: A shunt on the shunt key
    acts: [give-key, start-train]
    when: [shunt]
    needs: [carries-authority, not-obstructed, not-refused, leave-given, section-clear, not-given]
  - id: ticket
    title: A train on a paper line clear ticket
    acts: [give-paper, start-train]
    when: [on-ticket]
    needs: [carries-authority, working-suspended, not-obstructed, not-refused, section-clear, not-overtaken, not-cancelled,
            line-clear-held, not-given, ticket-train, ticket-direction, ticket-number]
  - id: blocked-section
    title: A relief or material train into a blocked section
    acts: [give-paper, start-train]
    when: [on-order]
    needs: [carries-authority, working-suspended, not-refused, leave-given, nothing-running, not-given, works-the-section,
            ticket-train]
  - id: closing
    title: Closing the section
    acts: [close-section]
    needs: [token-sound, seen-complete, nothing-loose]
  - id: obstruction-removed
    title: Lifting Obstruction danger
    rule: GR 14.10
    acts: [lift-obstruction]
    needs: [obstruction-gone]
  - id: resuming
    title: Resuming block working
    rule: SCR A 8.10
    acts: [resume]
    needs: [put-right, nothing-running]
