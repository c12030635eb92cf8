title: Slip and catch sidings
summary: With line clear taken, work the slip siding key at one end and the catch siding key at the other.
stations: [X, Y]
trains:
  first: {route: [X, Y]}
fittings: {"X:Y": {slip: slip}, "Y:X": {catch: catch}}
prelude: ["clear X:Y", write-up first, X key out, Y key out]
workings:
  - {table: slip-catch-siding, train: first}
briefs:
  X: "You have Train Going To for %(first)s. A slip siding guards the section. Send the train to %(Y)s."
  Y: "You have given line clear for %(first)s from %(X)s. A catch siding guards your station. Receive the train."
