# Procedures that may open in any drill. docs/procedures.md has the keys.
tables:
  send: {table: send-train}
  cancel: {table: cancel-midway}
  refusal-in-words: {table: refusal-in-words}
  obstruction: {table: obstruction-midway}
  train-gone: {table: cannot-stop, from: "1", to: "5", change: {"1": {within: null}, "5": {optional: true}}}
  not-stopped: {table: cannot-stop, from: "2", to: "4"}
  removal: {table: obstruction-removed, from: 1a}
  wrong-description: {table: wrong-description, to: n2, change: {n1: {until: "2"}, n2: {until: "2"}}}
not_repeated: [say marker]
asking: [say ask, bell @class, bell 5-2, say assistant, say ask-shunt, say plan]
not_redone: [bell 1 hold, token withdraw, token insert, release]
detours:
  - id: cancel
    opened_by: [token insert, bell 3-5, bell 2-5]
    when: [own holds, not occupied]
    opener: A
    table: cancel
    effect: cancel
    takes_effect: [token insert, bell 3-5]
    forced_by: overtaken
    needless: {severity: minor, rule: TS4 3.3.1, text: "Nothing stood in the train's way, so there was no cause to cancel.",
               why: "Line clear has to be taken all over again, and the train waits."}
  - id: refusal-in-words
    opened_by: [say refuse]
    when: [far offering-or-holds, not far refused]
    opener: B
    table: refusal-in-words
    effect: refuse
    takes_effect: [say refuse]
    forced_by: busy
    needless: {severity: minor, rule: TS4 3.1.2, text: "The section was free, so there was no cause to refuse.", why: The train is kept waiting needlessly.}
  - id: obstruction
    opened_by: [bell 6]
    when: [not own obstructing, not far running]
    opener: B
    table: obstruction
    lifted_by: removal
    effect: obstruct
    takes_effect: [answer]
    forced_by: endangered
    needless: &alarm {severity: minor, rule: TS4 4.1, text: Nothing had been reported on the line.,
                      why: A false alarm stops every train until it is lifted.}
  - id: obstruction-train-gone
    opened_by: [bell 6]
    when: [not own obstructing]
    opener: B
    table: train-gone
    lifted_by: removal
    effect: obstruct
    takes_effect: [answer]
    forced_by: endangered
    needless: *alarm
  - id: train-not-stopped
    opened_by: [bell 2-5-5]
    when: [far obstructing, own running]
    opener: A
    table: not-stopped
  - id: wrong-description
    opened_by: [bell 5-3]
    when: []
    opener: A
    table: wrong-description
    effect: describe
    takes_effect: [bell @class]
    forced_by: misdescribed
    needless: {severity: minor, rule: TS4 3.3.2, text: The train had been rightly described.,
               why: The other box can no longer be sure which train is coming.}
  - id: following-train
    opened_by: [say ask, bell @class]
    when: [not occupied]
    opener: A
    effect: follow
