title: An outlying siding
summary: A goods train goes to a siding in the section and back, with the shunt key as its authority.
stations: [X, Y]
phrases: [key-shunt, button-shunt]
trains:
  first: {route: [X, Y], kind: shunt, description: Goods}
cues:
  at-siding: {when: ["X:Y movement section"], delay: 70, at: "X:Y", who: Guard, says: We are working the siding., do: [stop train=first]}
  back: {when: ["X:Y cue at-siding"], delay: 90, at: "X:Y", who: Guard, says: "The points are locked, and we are coming back.", do: [go train=first back=yes]}
workings:
  - {table: outlying-siding, train: first}
briefs:
  X: "%(first)s has to work the outlying siding on the %(Y)s side, and come back."
  Y: "%(X)s is going to send %(first)s to the outlying siding."
