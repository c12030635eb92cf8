title: Slip and catch siding keys
summary: Both E type locks are in use. Their keys set the points or free the signal, and lock the handle while they are out.
stations: [X, Y]
trains:
  first: {route: [X, Y]}
workings:
  - {table: send-with-siding-keys, train: first}
briefs:
  X: "A slip siding guards the section, and its key is in your instrument. Send %(first)s to %(Y)s."
variants:
  catch-siding:
    title: A catch siding
    fittings: {"X:Y": {tgt: slip}, "Y:X": {tcf: catch}}
    briefs:
      Y: "A catch siding guards your station, and its key is in your instrument. Receive %(first)s from %(X)s."
  first-stop-signal:
    title: A key for the first stop signal
    fittings: {"X:Y": {tgt: slip}, "Y:X": {tcf: fss}}
    briefs:
      Y: "Your first stop signal is unlocked by a key from the instrument. Receive %(first)s from %(X)s."
