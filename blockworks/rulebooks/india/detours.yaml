# Procedures that may open in any drill. docs/procedures.md has the keys. A table is the family's own, if it has one of that name.
tables:
  send: {table: send-train}
  take-line-clear: {table: send-train, to: cleared}
  cancel: {table: cancel-midway}
  refusal-in-words: {table: refusal-in-words}
  withdrawal: {table: withdrawal}
  refusal: {table: refusal}
  obstruction: {table: obstruction-midway}
  removal: {table: obstruction-removed}
  error: {table: given-in-error}
  suspension:
    table: suspend
    without: [symptom, 2b, 2c, 3a, 3b, "6", "7", 8ax, 8bx, 8ay, 8by]
    change: {1x: {only_if: X lever-off}, 1y: {only_if: Y lever-off, needs: ["4"]}, 2a: {only_if: X token-out, optional: true},
             "4": {within: null, after: []}, 5c: {optional: true}, 5f: {optional: true}}
  send-suspended: {table: paper-line-clear, without: [6a, 6b]}
  receive-suspended: {table: see-it-in}
  resumption: {table: resume, from: "2", to: 4y, change: {4x: {optional: true}, 4y: {optional: true}}}
# When line clear is taken afresh, these need not be done again. After a refusal, nor need the asking.
not_repeated: [press lamp, say station]
asking: [say ask, say ask-shunt, say ask-paper, say shunt, say special]
# A refusal or an obstruction that is lifted with no cancellation leaves these done.
not_redone: [lock-key shunt out, key out]
detours:
  - id: cancel
    opened_by: [say cancel, token insert, bell 5 hold, press cancel]
    when: [own holds, not occupied]
    opener: X
    table: cancel
    effect: cancel
    takes_effect: [say consent, token insert, press cancel, bell 5]
    forced_by: overtaken
    needless: {severity: minor, rule: SCR A 5.3, text: "Nothing stood in the train's way, so there was no cause to cancel.",
               why: "Line clear has to be taken all over again, and the train waits."}
  - id: refusal-in-words
    opened_by: [say refuse]
    when: [far offering-or-holds, not far refused]
    opener: X
    table: refusal-in-words
    lifted_by: removal
    effect: refuse
    takes_effect: [say refuse]
    forced_by: busy
    needless: &refusal {severity: minor, rule: SCR A 5.1, text: "The section was free, so there was no cause to refuse.",
                        why: The train is kept waiting needlessly.}
  - id: withdrawal
    opened_by: [say cancel]
    when: [far holds, not far refused, not occupied]
    opener: X
    table: withdrawal
    effect: refuse
    takes_effect: [say consent]
    forced_by: busy
    needless: *refusal
  - id: refusal
    opened_by: [bell 6]
    when: [far offering, not far holds, not own obstructing]
    opener: X
    table: refusal
    lifted_by: removal
    effect: refuse
    takes_effect: [answer]
    forced_by: busy
    needless: *refusal
  - id: obstruction
    opened_by: [bell 6]
    when: [not own obstructing]
    opener: X
    table: obstruction
    lifted_by: removal
    effect: obstruct
    takes_effect: [answer]
    forced_by: endangered
    needless: {severity: minor, rule: SCR A 5.2, text: Nothing had been reported on the line.,
               why: A false alarm stops every train until it is lifted.}
  - id: suspension
    opened_by: [say failed]
    when: [not suspended]
    opener: X
    table: suspension
    effect: suspend
    takes_effect: [say failed]
    forced_by: failed
    needless: {severity: major, rule: GR 14.13, text: The instrument had not failed.,
               why: "Trains on paper go without the instrument's locks, which is a risk to take only when there is no other way."}
  - id: resumption
    opened_by: [say resume]
    when: [suspended, not occupied]
    opener: X
    table: resumption
    effect: resume
    takes_effect: [say resume]
  - id: following-train
    opened_by: [say ask, say ask-paper]
    when: [not occupied]
    opener: X
    effect: follow
