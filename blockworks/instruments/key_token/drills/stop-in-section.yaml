title: "A train that stops in the section"
summary: "An engineering train stops to work, and then goes on or comes back."
stations: [A, B]
phrases: [stopping]
trains:
  first: {route: [A, B], description: Class 6 freight}
cues:
  stops: {when: ["A:B movement section"], delay: 100, at: "A:B", do: [stop train=first]}
briefs:
  A: "%(first)s is an engineering train. It will stop in mid-section to unload, for about 10 minutes. Send it towards %(B)s."
  B: "%(A)s has an engineering train for you."
variants:
  goes-on:
    title: It goes on
    cues:
      goes: {when: ["A:B cue stops"], delay: 150, at: "A:B", do: [go train=first]}
    workings: [{name: tell, table: will-stop, train: first},
                {table: send-train, beside: true, waits: {token give: [tell.1]}, train: first}]
  returns:
    title: It comes back
    cues:
      returning: {when: ["A:B cue stops"], delay: 150, at: "A:B", who: Driver, says: We have finished and are coming back to you., do: [go train=first back=yes]}
    workings: [{name: tell, table: will-stop, train: first},
                {table: send-train, beside: true, waits: {token give: [tell.1]}, to: "7", train: first}, {table: comes-back, train: first}]
