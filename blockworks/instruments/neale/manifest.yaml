# docs/extending.md explains the keys.
book: india
order: 1
machine: Neale
models:
  ball: {title: Neale's ball token instrument, tokens: 36, drawing: ball.html, tour: tour-ball.yaml}
  tablet: {title: Neale's tablet token instrument, tokens: 40, drawing: tablet.html, tour: tour-tablet.yaml}
controls: {verbs: [handle, token]}
phrases: [line-clear, token]
shortcuts:
  - {key: arrowleft, control: handle tgt, label: Handle to Train Going To}
  - {key: arrowdown, control: handle closed, label: Handle to Line Closed}
  - {key: arrowright, control: handle tcf, label: Handle to Train Coming From}
  - {key: i, control: token insert, label: "Token receiver: cover, then handle"}
  - {key: g, control: token give, label: Hand token to loco pilot}
  - {key: o, control: token take, label: Take token from loco pilot}
  - {key: r, control: token check, label: Read the token}
wall_tile:
  closed: {label: Closed, title: Line Closed}
prelude:
  clear: [a key in, b key in, a say ask, b say grant, a bell 2 hold, b handle tcf, a release, b bell 2 hold, a handle tgt, b release, a say token]
  send: [a signal lss off, a token give, next, a signal lss on]
  receive: [b signal home off, next, next, b signal home on, b token take]
faults: [bwm-4.29, scr-8.1]
shared_drills:
  crossing: {covers: [BWM 4.5, BWM 4.6]}
  emergency-signals: {}
  failure: {}
  obstruction: {fault: {bwm: bwm-4.29-25, scr: scr-8.1-y}}
  opposing-trains: {covers: [BWM 4.24, BWM 4.25, BWM 4.26, BWM 4.27]}
  paper-line-clear: {fault: {bwm: bwm-4.29-9, scr: scr-8.1-i}}
  shift: {}
  take-charge: {}
  testing: {}
authorities:
  line-clear: BWM 4.25
  lock-test: BWM 4.16(2)
  signal-test: BWM 4.17
  token: BWM 4.2(i)
  ticket: BWM 4.2(iv)
  blocked-section: BWM 4.29(25)
  closing: BWM 4.27
happenings:
  missed-pick-up: BWM 4.18
  six-tokens: BWM 4.11(iii)
  muddy-token: BWM 4.10(i)
  two-engines: BWM 4.9
  handle-locked: BWM 4.23(i)
  control-key-out: BWM 4.16(3)
  key-lent: BWM 4.17
  train-withdrawn: BWM 4.28(ii)
  testing: BWM 4.28(iii)
