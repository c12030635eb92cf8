neale-ball: {title: Neale's ball token instrument, family: neale, book: india, tokens: 36, phrases: [line-clear, token]}
neale-tablet: {title: Neale's tablet token instrument, family: neale, book: india, tokens: 40, phrases: [line-clear, token]}
daido:
  title: Daido's handle type tokenless instrument
  family: daido
  book: india
  phrases: [line-clear, daido-cancel]
  counters: [s1, s2]
  fittings: {shunt: shunt}
push-button:
  title: Push button tokenless instrument
  family: push-button
  book: india
  phrases: [line-clear, button-cancel]
  counters: [cancel]
  fittings: {shunt: shunt}
