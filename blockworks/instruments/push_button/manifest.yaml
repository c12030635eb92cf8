# docs/extending.md explains the keys.
title: Push button tokenless instrument
book: india
order: 3
machine: PushButton
controls: {verbs: [button, press], buttons: [lamp, tgt, line-closed, cancel]}
counters: [cancel]
fittings: {shunt: shunt}
phrases: [line-clear, button-cancel]
shortcuts:
  - {key: g, control: button tgt, label: "Train Going To, held with Space"}
  - {key: c, control: button line-closed, label: "Line Closed, held with Space"}
  - {key: z, control: button cancel, label: "Cancel, held with Space"}
  - {key: p, control: button lamp, label: "Panel lamp, while held"}
  - {key: j, control: release shk, label: "SHK button, which frees the shunt key"}
  - {key: u, control: lock-key shunt, label: Shunt key out or in}
wall_tile:
  closed: {label: Closed, title: Line Closed}
prelude:
  clear: [a key in, b key in, a say ask, b say grant, a bell 2 hold tgt, a release]
  send: [a signal lss off, next, a signal lss on, b press bell, b release]
  receive: [b signal home off, next, next, b signal home on]
faults: [bwm-5.23]
shared_drills:
  crossing:
    variants:
      with-neale: {title: Neale's ball token instrument on one side, sections: {W-X: neale-ball}}
      with-daido: {title: Daido's instrument on one side, sections: {W-X: daido}}
  emergency-signals: {}
  failure: {}
  obstruction: {fault: {bwm: bwm-5.23-ix}}
  opposing-trains: {covers: [BWM 5.17, BWM 5.18, BWM 5.19, BWM 5.20]}
  paper-line-clear: {fault: {bwm: bwm-5.23-v}}
  shift: {}
  take-charge: {covers: [BWM 5.23(xiii)]}
  testing: {}
table_changes:
  paper-line-clear: {6a: {rule: GR 3.70}, 6b: {rule: GR 3.70}}
authorities:
  line-clear: BWM 5.18
  lock-test: BWM 5.16
  signal-test: BWM 5.21(f)
  signal: BWM 5.2(i)
  shunt-key: BWM 5.21(d)
  ticket: BWM 5.2(ii)
  blocked-section: BWM 5.23(ix)
  closing: BWM 5.20
happenings:
  train-withdrawn: BWM 5.21(b)
  testing: BWM 5.21(f)
  signal-locked: BWM 5.16
  signal-replaced: BWM 5.15(iii)
  pushing-back: BWM 5.21(c)
  dark-panel: BWM 5.15(i)
  not-free-yet: BWM 5.15(i)
  shunt-key-held: BWM 5.15(i)
