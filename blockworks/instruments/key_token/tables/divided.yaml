title: "A train that has divided"
rule: TS4 5.7
roles: {A: "Box where it divides", B: "Box ahead"}
why: "The box ahead must not take the front portion for the whole train."
steps:
  - {step: parted, when: cue parted, at: A, text: The train is seen to have parted. Its front portion is already in the section.}
  - {step: "1", seat: A, do: signal section on, vital: true, needs: [parted], within: 45, rule: TS4 5.6, text: Put the section signal to danger against the rear portion.}
  - {step: "2", seat: A, do: bell 2, ack: true, needs: [parted], text: Send Train entering section for the front portion.}
  - {step: "3", seat: A, do: bell 9, vital: true, ack: true, needs: [parted], text: "Send Train passed without tail lamp: nine beats."}
  - {step: "4", seat: A, do: tell radio, after: [parted], needs: [parted], optional: true, rule: TS4 5.6,
     text: "If a train may be in danger, arrange an emergency radio message."}
register:
  - {note: emergency, ink: any, due: "3", within: 300, time: [parted, "3", 3c], words: Train divided}
