title: Shunt on the shunt key
summary: Shunt past the last stop signal as far as the opposing first stop signal, on the shunt key and form T/806.
stations: [X, Y]
phrases: [key-shunt, button-shunt]
forms: [t806]
duties: [paper]
facts: {limit: fss}
trains:
  first: {route: [X, Y], kind: shunt, wants: [t806], description: Goods}
cues:
  back: {when: ["X:Y movement section"], delay: 25, at: "X:Y", do: [go train=first back=yes]}
workings:
  - {table: shunt, train: first}
briefs:
  X: "%(first)s has to shunt past your last stop signal, as far as the opposing first stop signal, and come back."
  Y: "%(X)s has some shunting to do on your side of his station."
