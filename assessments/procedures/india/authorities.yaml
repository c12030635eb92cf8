# What lets a station master commit himself. An act that none of these covers is forbidden.
# The general case comes before the special ones. A `rule` by family limits the authority to those families.
authorities:
  - id: line-clear
    title: Line clear on the instrument
    rule: {neale: BWM 4.25, daido: BWM 5.7, push-button: BWM 5.18}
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
    rule: {neale: BWM 4.16(2), daido: BWM 5.5, push-button: BWM 5.16}
    acts: [clear-signal]
    when: [line-closed]
    needs: [instrument-sound]
  - id: signal-test
    title: Testing the last stop signal
    rule: {neale: BWM 4.17, daido: BWM 5.10(d), push-button: BWM 5.21(f)}
    acts: [clear-signal]
    when: [no-train]
    needs: [instrument-sound]
  - id: token
    title: A train on the token
    rule: {neale: BWM 4.2(i)}
    acts: [clear-signal, give-token, start-train]
    needs: [carries-authority, right-token, fresh-token, instrument-sound, not-obstructed, not-refused, section-clear,
            not-overtaken, not-cancelled, line-clear-held, not-given]
  - id: signal
    title: A train on the last stop signal
    rule: {daido: BWM 5.2(i), push-button: BWM 5.2(i)}
    acts: [clear-signal, start-train]
    needs: [carries-authority, instrument-sound, not-obstructed, not-refused, section-clear, not-overtaken, not-cancelled,
            line-clear-held, not-given]
  - id: shunt-key
    title: A shunt on the shunt key
    rule: {daido: BWM 5.10(c), push-button: BWM 5.21(d)}
    acts: [give-key, start-train]
    when: [shunt]
    needs: [carries-authority, not-obstructed, not-refused, leave-given, section-clear, not-given]
  - id: ticket
    title: A train on a paper line clear ticket
    rule: {neale: BWM 4.2(iv), daido: BWM 5.2(ii), push-button: BWM 5.2(ii)}
    acts: [give-paper, start-train]
    when: [on-ticket]
    needs: [carries-authority, working-suspended, not-obstructed, not-refused, section-clear, not-overtaken, not-cancelled,
            line-clear-held, not-given, ticket-train, ticket-direction, ticket-number]
  - id: blocked-section
    title: A relief or material train into a blocked section
    rule: {neale: BWM 4.29(25), daido: BWM 5.11(ix), push-button: BWM 5.23(ix)}
    acts: [give-paper, start-train]
    when: [on-order]
    needs: [carries-authority, working-suspended, not-refused, leave-given, nothing-running, not-given, ticket-train]
  - id: closing
    title: Closing the section
    rule: {neale: BWM 4.27, daido: BWM 5.9, push-button: BWM 5.20}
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
