# What every drill with a failure in it has, so that no desk gives away which failure is coming.
history: true
phrases: [failure]
forms: [failure, rectified, ta1425, tb1425, ticket, t369, ta602, t462, t465, t1518]
duties: [ticket, failure, means]
facts: {speed: "15"}
trains:
  first: {route: [X, Y], ready: false}
  second: {route: [X, Y], phase: due}
  stray: {route: [Y, X], phase: due}
  material: {route: [X, Y], phase: due, kind: special, description: Material train}
  machine: {route: [X, Y], phase: due, kind: special, description: Track machine}
  relief: {route: [X, Y], phase: due, kind: special, description: Relief train}
  trolley: {route: [X, Y], phase: due, description: Motor trolley}
cues:
  # The train must not take a signal that clears in a test for its own.
  ready: {when: ["X:Y say ask|X:Y say ask-paper|X:Y bell 2"], at: "X:Y", heard_at: [], do: [make-ready train=first]}
