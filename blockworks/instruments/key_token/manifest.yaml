# docs/extending.md explains the keys.
title: Key token instrument
book: britain
order: 4
machine: KeyToken
tokens: 30
token_looks: {round: A, circle: A, circular: A, red: A, square: B, blue: B,
              triangle: C, triangular: C, green: C, diamond: D, yellow: D}
controls: {verbs: [token, withdraw], has_key: false, signals: [section, home, distant]}
phrases: [always]
shortcuts:
  - {key: e, control: token withdraw, label: Withdraw a key token}
  - {key: i, control: token insert, label: Put the key token in}
  - {key: g, control: token give, label: Hand token to loco pilot}
  - {key: o, control: token take, label: Take token from loco pilot}
  - {key: r, control: token check, label: Read the token}
wall_tile:
  closed: {label: Normal, title: Normal}
prelude:
  clear: [b bell 1 hold, a token withdraw, b release]
  send: [a signal section off, a token give, next, a signal section on]
  receive: [b signal home off, next, next, b signal home on, b token take]
faults: [ts4]
