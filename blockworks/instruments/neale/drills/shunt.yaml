title: Shunt outside the first stop signal
summary: Take line clear for a shunt, send it out on the token and form T/806, and cancel when it is back.
stations: [X, Y]
phrases: [shunt]
forms: [t806]
duties: [paper]
facts: {limit: outside}
trains:
  first: {route: [X, Y], kind: shunt, wants: [t806], description: Goods}
cues:
  back: {when: ["X:Y movement section"], delay: 50, at: "X:Y", do: [go train=first back=yes]}
workings:
  - {table: shunt, train: first}
briefs:
  X: "%(first)s has to shunt outside your first stop signal, on the %(Y)s side, and come back."
  Y: "%(X)s will ask for line clear to shunt %(first)s outside his first stop signal."
