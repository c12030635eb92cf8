title: "Restricted acceptance"
summary: "An engineering train enters a possession whose marker board is inside the clearing point."
stations: [A, B]
phrases: [work]
trains:
  first: {route: [A, B], description: Class 6 freight}
cues:
  protected: {when: ["A:B movement arrived"], delay: 30, at: "B:A", who: Person in charge, says: "The train is in my possession, and the detonators are back down."}
workings: [{table: restricted-acceptance, train: first}]
briefs:
  A: "%(first)s is an engineering train for the possession at %(B)s. Wait to hear from him, then offer it."
  B: "A possession's work-site marker board stands inside your clearing point. %(first)s is to come into it from %(A)s."
