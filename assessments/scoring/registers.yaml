# How registers are read. All of it is the product's own.
# A file of this name in the folder of a rule book or an instrument may give its `rounding`, what is `entered_first`,
# and other `grounds`.

# Six beats are both, and the station that hears them cannot always tell which was meant.
alike: {refused: [obstruction-danger], obstruction-danger: [refused]}

# If a model reason has the `subject`, a reason that says nothing but `denied` is false. Both are patterns, and NOT
# stands for a negation. With `reported`, that holds only in a drill's own tables: a detour may be a false alarm.
denials:
  - subject: cancel
    denied:
      - NOT cancel\w*
      - (?:रद्द|निरस्त|कैंसिल|कैंसल) NOT
      - NOT (?:रद्द|निरस्त|कैंसिल|कैंसल)
      - '(?:ran|run|running|went|left|departed|passed)(?: through)? (?:normal(?:ly)?|as (?:normal|usual|booked)|on time)'
      - normal (?:run|running)
  - {subject: pushed back|came back, denied: ["NOT (?:push(?:ed)?|c[oa]me) back"]}
  - {subject: obstructed|not clear, reported: true, denied: ['NOT (?:obstruct\w*|blocked)', "(?:line|section) (?:is|was) clear"]}
  - {subject: divided, denied: ["NOT (?:divided|parted)"]}
  - {subject: overdue, denied: ["NOT (?:overdue|late)"]}
  - {subject: missing, denied: ["NOT (?:missing|lost)"]}
  - {subject: corrected, denied: [NOT corrected]}
  - {subject: by pilotman, denied: ["NOT (?:by )?pilotman"]}
  - {subject: locked, denied: [NOT locked]}
  - {subject: shunting, denied: ['NOT (?:for )?shunt\w*']}

# What can make true an entry that was not due. Each is an act or a verb alone, "answer" and a code that was repeated
# back, "held" for a prolonged beat, or "suspended" for a section that began so. "A then B" is B at any time after A.
# A cue is any news from the staff. Whatever is not listed here cannot be disproved, and is never marked.
grounds:
  # These must have happened within `minutes_out` of the time that is written.
  timed:
    asked: [bell, press, say]
    given: [say grant, say grant-test, say permit, held, press, token withdraw, answer 2, answer 4, answer 5, answer 3-1,
            answer 1-3-1, answer 3-1-1, answer 2-2-1, answer 4-1, answer 3-2, answer 1-4, answer 2-3, answer 5-2, bell 3-5-5]
    entered: [bell 3, say departed, say entering, say gone-in]
    out: [bell 4, bell 5, bell 2-1, bell 3-5, bell 2-5, press line-closed, held, say arrived, say came-back, say shunted]
    refused: [bell 6, say refuse, say not-clear, say keep-out, say obstructed]
    obstruction-danger: [bell 6, say refuse, say obstructed, say reason, cue]
    obstruction-removed: [bell 6 then bell 4, bell 6 then bell 2-1-2, bell 2-1-2, say refuse then bell 4, say is-clear,
                          cue cleared, cue clear]
    token-released: [bell 5-2, held, token withdraw]
    token-replaced: [bell 2-5, token insert, cue]
    opened: [bell 5-5-5]
    closed: [bell 7-5-5]
  # These may be entered with any time.
  untimed:
    testing: [bell 16]
    emergency: [bell 6, bell 6-1, bell 6-2, bell 6-3, bell 6-4, bell 2-5-5, bell 7, bell 9, bell 4-5, say incomplete, tell radio, cue]
    suspended: &stopped [suspended, say failed, say suspend, say out-of-use, cue]
    identified: [suspended, say identify, say failed, say suspend]
    resumed: [say resume, say resume-ack, cue cleared]
    failure: *stopped
    key-testing: [say ask-test, cue]
    tokens-removed: [say removed, token surrender, cue]
    tokens-deposited: [say received, cue]
    instrument-replaced: [cue]
    token-lost: [suspended, say failed, tell search, cue]
    token-found: [tell token-found, cue]
    special-train: [say special, form ta602, cue]
    assistance: [say assistant, say assisted, say plan, cue]
minutes_out: 3
