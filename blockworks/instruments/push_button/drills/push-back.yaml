title: A train pushes back
summary: A train has entered the section and cannot go on. Receive it back and close the line.
phrases: [button-push-back]
stations: [X, Y]
trains:
  first: {route: [X, Y]}
prelude: ["clear X:Y", X signal lss off, wait 90, X signal lss on, write-up first, X key out, Y key out]
cues:
  stalls: {at: "X:Y", who: Guard, says: We cannot get up the bank. We must come back to your station., do: [stop train=first]}
  returns: {when: ["Y:X say consent"], delay: 10, at: "X:Y", do: [go train=first back=yes]}
workings:
  - {table: push-back, train: first}
briefs:
  X: "%(first)s has left for %(Y)s, but has stalled and must push back to you."
  Y: "%(first)s has left %(X)s for your station. He has news of it."
