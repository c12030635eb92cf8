title: Cancel line clear
summary: Line clear has been taken for a train that is not going. Work the time release and close the line.
stations: [X, Y]
trains:
  first: {route: [X, Y]}
prelude: ["clear X:Y", write-up first]
following: {table: send-train, train: first}
workings:
  - {table: cancel, train: first}
briefs:
  X: "You have line clear for %(first)s, but the controller is keeping the train here. Cancel it."
  Y: "You have given %(X)s line clear for %(first)s. He is about to call you."
