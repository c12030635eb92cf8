title: "When the runaway arrives complete"
rule: TS4 5.4
roles: {A: "Box that it left", B: "Box that it reaches"}
why: "The section is blocked until you say that it is out."
steps:
  - {step: held, when: movement held, at: A, text: It stops at the home signal.}
  - {take: send-train, from: "8", without: ["9", "12"], register: false,
     change: {"8": {after: [held], needs: [held], soon: null, text: The runaway has stopped. Clear the home signal and bring it in.}, "13": {after: [13b], rule: TS4 5.4}}}
