title: "Admitting an assisting train"
rule: TS4 7.3
roles: {A: "Box at which it enters", B: "The other box"}
why: "This is the one time that two trains may be in the section together."
steps:
  - {step: "1", seat: A, do: say assistant, text: "Describe the assisting train, and ask permission for it to enter."}
  - {step: "2", seat: B, do: say permit, answers: "1", text: Give your permission for the assisting train to enter.}
  - {step: "3", seat: B, do: bell 1 hold, needs: ["2"], text: Hold the plunger down to release a token.}
  - {step: 3w, seat: A, do: token withdraw, needs: ["3"], text: Withdraw a token.}
  - {step: 3r, seat: B, do: release, needs: ["3"], optional: true, text: Let the plunger go when the pointer moves.}
  - {step: "4", seat: A, do: bell 2, ack: true, needs: ["2"], text: "Send Train entering section, and wait for the acknowledgement before the assisting train moves."}
  - {step: "5", seat: A, do: tell occupied, vital: true, needs: [4c], text: "Tell the driver what is ahead of him, and to pass the section signal at danger."}
  - {step: "6", seat: A, do: token give, after: [4c], needs: [4c], text: Give the driver the token.}
  - {step: "7", seat: A, do: train start, after: [4c, "5", "6"], needs: [4c], text: Authorise the driver to go.}
  - {step: enters, when: movement section, at: A, text: The assisting train enters the section.}
  - {step: "8", seat: A, do: say gone-in, needs: [enters], text: Tell the other box that the assisting train has entered the section.}
register:
  - {note: assistance, ink: any, due: 4c, within: 300, time: ["1", "4", 4c], words: Entered the section}
