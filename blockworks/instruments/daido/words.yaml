# What this instrument adds to its rule book's words.
phrases:
  daido-cancel:
    cancel: {label: Ask to cancel, wording: "Train %(train)s is not going. May I cancel line clear? Private number %(pn)s.",
             means: {train: outgoing, pn: sheet}, tells: [train, pn]}
    consent: &consent {label: Agree, wording: "I agree. I repeat: private number %(pn)s.", means: {pn: heard}}
  daido-push-back:
    cancel: {label: Train will push back, means: {train: signalled, pn: sheet}, tells: [train, pn],
             wording: "Train %(train)s will push back here. May I then cancel line clear? Private number %(pn)s."}
    consent: *consent
