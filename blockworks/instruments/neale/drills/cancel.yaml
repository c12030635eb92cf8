title: Cancel line clear
summary: A token has been drawn for a train that is not going after all. Put everything back.
stations: [X, Y]
trains:
  first: {route: [X, Y]}
prelude: ["clear X:Y", write-up first]
following: {table: send-train, train: first}
workings:
  - {table: cancel, train: first}
briefs:
  X: "You hold the token for %(first)s, but the controller is keeping the train here. Cancel line clear."
  Y: "You have given %(X)s line clear for %(first)s. He is about to call you."
