title: An obstruction
summary: The line is blocked. Warn the other end, hold the train, send a relief train in, and lift the warning.
covers: [SCR A 5.2]
stations: [X, Y]
like: failing
then:
  - {table: obstruction-removed, between: [Y, X]}
briefs:
  X: "Prove your instrument's locks, then send %(first)s to %(Y)s. Relief train %(relief)s stands in your yard."
  Y: "%(X)s will offer you %(first)s. The gang is out on the line."
variants:
  before-line-clear:
    title: Before line clear is given
    failure: &failure
      with: &danger {at: Y, stage: asked, danger: true, who: Gangman, symptom: A tree is down across the line. It will take the relief train to move it.}
    danger: [{table: obstruction-danger, between: [Y, X]}]
  after-line-clear:
    title: After line clear is given
    failure: {<<: *failure, with: {<<: *danger, stage: cleared, shunt_key: [X, Y]}}
    danger: [{table: obstruction-danger, between: [Y, X]}, {table: cancel, train: first}]
