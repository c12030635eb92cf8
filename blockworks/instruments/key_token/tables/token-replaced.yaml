title: "Replacing the token after work"
rule: TS4 3.6.3
roles: {A: "Box to which it is brought", B: "The other box"}
why: "Both boxes must know that the section is free again."
steps:
  - {step: done, when: cue done, at: A, text: The work is finished and the token is handed back.}
  - {step: "1", seat: A, do: say have-token, call: true, needs: [done], text: Tell the other box that the token has come to you.}
  - {step: "2", seat: A, do: token insert, needs: [done], text: Place the token in the instrument.}
  - {step: "3", seat: A, do: bell 2-5, call: true, ack: true, text: "Send Token replaced: two, pause, five."}
register:
  - {note: token-replaced, due: "3", time: ["2", "3", 3c]}
