# `prelude` gives the acts that take a train through each stage, for drills that begin part of the way along.
neale-ball: &neale
  title: Neale's ball token instrument
  family: neale
  book: india
  tokens: 36
  phrases: [line-clear, token]
  prelude:
    clear: [a key in, b key in, a say ask, b say grant, a bell 2 hold, b handle tcf, a release, b bell 2 hold, a handle tgt, b release, a say token]
    send: [a signal lss off, a token give, next, a signal lss on]
    receive: [b signal home off, next, next, b signal home on, b token take]
neale-tablet: {<<: *neale, title: Neale's tablet token instrument, tokens: 40}
daido:
  title: Daido's handle type tokenless instrument
  family: daido
  book: india
  phrases: [line-clear, daido-cancel]
  counters: [s1, s2]
  fittings: {shunt: shunt}
  prelude:
    clear: [a key in, b key in, a say ask, b say grant, a bell 2 hold, b handle tcf, a release, b bell 2 hold, a handle tgt, b release]
    send: &send [a signal lss off, next, a signal lss on, b press bell, b release]
    receive: &receive [b signal home off, next, next, b signal home on]
push-button:
  title: Push button tokenless instrument
  family: push-button
  book: india
  phrases: [line-clear, button-cancel]
  counters: [cancel]
  fittings: {shunt: shunt}
  prelude:
    clear: [a key in, b key in, a say ask, b say grant, a bell 2 hold tgt, a release]
    send: *send
    receive: *receive
key-token:
  title: Key token instrument
  family: key-token
  book: britain
  tokens: 30
  key: false
  phrases: [always]
  prelude:
    clear: [b bell 1 hold, a token withdraw, b release]
    send: [a signal section off, a token give, next, a signal section on]
    receive: [b signal home off, next, next, b signal home on, b token take]
