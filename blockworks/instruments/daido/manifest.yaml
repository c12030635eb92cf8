# docs/extending.md explains the keys.
title: Daido's handle type tokenless instrument
book: india
order: 2
machine: Daido
controls: {verbs: [handle, switch, button, press], buttons: [pb2], usual_button: pb2, switches: [s1, s2]}
counters: [s1, s2]
fittings: {shunt: shunt}
phrases: [line-clear, daido-cancel]
shortcuts:
  - {key: p, control: button pb2, label: "PB-2, held with Space"}
  - {key: arrowleft, control: handle tgt, label: Handle to Train Going To}
  - {key: arrowdown, control: handle closed, label: Handle to Line Closed}
  - {key: arrowright, control: handle tcf, label: Handle to Train Coming From}
  - {key: "1", control: switch s1, label: Switch S-1}
  - {key: "2", control: switch s2, label: Switch S-2}
  - {key: u, control: lock-key shunt, label: Shunt key out or in}
wall_tile:
  closed: {label: Closed, title: Line Closed}
prelude:
  clear: [a key in, b key in, a say ask, b say grant, a bell 2 hold, b handle tcf, a release, b bell 2 hold, a handle tgt, b release]
  send: [a signal lss off, next, a signal lss on, b press bell, b release]
  receive: [b signal home off, next, next, b signal home on]
faults: [bwm-5.11]
shared_drills:
  crossing:
    variants:
      with-neale: {title: Neale's ball token instrument on one side, sections: {W-X: neale-ball}}
  emergency-signals: {}
  failure: {}
  obstruction: {fault: {bwm: bwm-5.11-ix}}
  opposing-trains: {covers: [BWM 5.6, BWM 5.7, BWM 5.8, BWM 5.9]}
  paper-line-clear: {fault: {bwm: bwm-5.11-v}}
  shift: {}
  take-charge: {}
  testing: {}
table_changes:
  paper-line-clear: {6a: {rule: GR 3.70}, 6b: {rule: GR 3.70}}
authorities:
  line-clear: BWM 5.7
  lock-test: BWM 5.5
  signal-test: BWM 5.10(d)
  signal: BWM 5.2(i)
  shunt-key: BWM 5.10(c)
  ticket: BWM 5.2(ii)
  blocked-section: BWM 5.11(ix)
  closing: BWM 5.9
happenings:
  handle-locked: BWM 5.5
  train-withdrawn: BWM 5.10(B)(1)
  testing: BWM 5.10(d)
  signal-locked: BWM 5.5
  signal-replaced: BWM 5.10(a)
  pushing-back: BWM 5.10(B)(2)
