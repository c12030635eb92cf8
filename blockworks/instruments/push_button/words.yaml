# What this instrument adds to its rule book's words.
phrases:
  button-cancel:
    consent: {label: Agree, wording: "Understood: line clear for train %(train)s is to be cancelled.", means: {train: heard}}
  button-push-back:
    cancel: {label: Train will push back, wording: "Train %(train)s will push back to this station.", means: {train: signalled}, tells: [train]}
    consent: {label: Agree, wording: "Understood: train %(train)s will push back.", means: {train: heard}}
  button-shunt:
    consent: {label: Agree, wording: "I agree. Private number %(pn)s.", means: {pn: sheet}, tells: [pn], read_back: repeat}
