title: "Working the line with one train"
rule: TS4 8.2.1
roles: {A: "Sending box", B: "Receiving box"}
why: "The token is now a train staff: whoever holds it has the line."
steps:
  - {take: stop-token-working, to: "2", change: {symptom: {when: cue one-train}}}
  - {step: "3", seat: A, do: tell one-train, vital: true, needs: [symptom], text: "Tell the driver that it is one-train working, and how to treat the token."}
  - {step: "4", seat: A, do: token give, needs: ["3"], text: Give the driver the token.}
  - {step: "5", seat: A, do: train start, needs: ["4"], text: Authorise the driver past the section signal at danger.}
  - {step: enters, when: movement section, at: A, text: The train goes in.}
  - {step: "6", seat: A, do: bell 2, ack: true, needs: [enters], within: 120, rule: TS4 8.3, text: "The bells still work, so send Train entering section."}
