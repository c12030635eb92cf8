title: "Transferring tokens"
rule: TS4 9.2
roles: {A: "Box that is short", B: "Box where they have gathered"}
why: "Every token must be accounted for between the two instruments."
steps:
  - {step: removed, when: cue removed, at: B, text: "With no token out, the technician removes some from the instrument."}
  - {step: n1, seat: B, do: token withdraw, vital: true, never: true, needs: [removed], until: placed, text: Withdraw no token until the transfer is complete.}
  - {step: n2, seat: A, do: token withdraw, vital: true, never: true, needs: [removed], until: placed, text: Withdraw no token until the transfer is complete.}
  - {step: n3, seat: B, do: bell 1 hold, vital: true, never: true, needs: [removed], until: placed, text: Release no token until the transfer is complete.}
  - {step: n4, seat: A, do: bell 1 hold, vital: true, never: true, needs: [removed], until: placed, text: Release no token until the transfer is complete.}
  - {step: "1", seat: B, do: tell sign, after: [removed], needs: [removed], text: "Sign the technician's Token Register, with the time."}
  - {step: "2", seat: B, do: say removed, call: true, after: [removed], needs: [removed], text: Tell the other box how many tokens were removed.}
  - {step: brought, when: cue brought, at: A, after: [removed], text: He arrives at the other box with the tokens and his register.}
  - {step: c, seat: A, do: tell tokens-agree, needs: [brought], rule: TS4 9.3, text: "Before any token goes in, check those that the technician has brought against his register."}
  - {step: placed, when: cue placed, at: A, text: He puts the tokens in.}
  - {step: "3", seat: A, do: check tokens, needs: [placed], rule: TS4 9.3, text: See that all the transferred tokens are in the instrument.}
  - {step: "4", seat: A, do: tell sign, needs: [placed], rule: TS4 9.3, text: "Sign the technician's Token Register, with the time."}
  - {step: "5", seat: A, do: say received, call: true, after: ["3"], needs: [placed], rule: TS4 9.3, text: Tell the other box how many tokens you have received.}
register:
  - {note: tokens-removed, ink: any, due: "2", time: [removed, "2"], figures: ["2"], words: Number of tokens, rule: TS4 9.2}
  - {note: tokens-deposited, ink: any, due: "5", time: [placed, "5"], figures: ["5"], words: Number of tokens, rule: TS4 9.3}
