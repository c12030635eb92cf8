title: "A token that is out when the equipment fails"
rule: TS4 8.2.2
roles: {A: "Box that holds it", B: "The other box"}
why: "While the pilotman is in charge, no token may be loose."
steps:
  - {step: "1", seat: A, do: token insert, vital: true, after: [], needs: [stop.1], soon: true, text: "The token that is out is not needed for a ground frame, so place it in the instrument."}
  - {step: "2", seat: A, do: tell replaced, needs: ["1", stop.pilotman], text: Tell the pilotman that the token is back in the instrument.}
  - {step: "3", seat: A, do: token surrender, vital: true, rule: TS4 8.2.3, text: "The token that is out is needed to release a ground frame, so give it to the pilotman."}
register:
  - {note: failure, seat: A, ink: any, due: "3", within: 300, time: ["3"], words: Token given to the pilotman, rule: TS4 8.2.3}
