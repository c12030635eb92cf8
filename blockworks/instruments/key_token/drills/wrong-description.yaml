title: "Correct a wrong description"
summary: "A train was accepted under the wrong bell code. Put that right and send it."
stations: [A, B]
trains:
  first: {route: [A, B]}
prelude: ["clear A:B", A signal section off, write-up first]
workings: [{table: wrong-description, train: first}]
briefs:
  A: "You hold the token for %(first)s and have cleared its signal. You now see that you offered it under another class's code."
  B: "You have accepted %(first)s from %(A)s, but he gave another class's code for it."
