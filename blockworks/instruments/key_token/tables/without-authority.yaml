title: "A train or vehicles proceeding without authority"
rule: TS4 5.1
roles: {A: "Box that it has left", B: "Box that it is running towards"}
why: "The box ahead has only minutes in which to protect other trains."
steps:
  - {step: away, when: cue away, at: A, text: It runs into the section with no authority.}
  - {step: "1", seat: A, do: bell 2-5-5, vital: true, ack: true, needs: [away], within: 60, text: "Keep your signals at danger. With no call first, send two, five, five."}
  - {step: "2", seat: A, do: tell radio, after: [away], needs: [away], optional: true, text: "If a train may be in danger, arrange an emergency radio message."}
  - {step: "3", seat: B, do: tell radio, after: ["1"], needs: [1c], soon: true, optional: true, rule: TS4 5.2,
     text: "Hold any train for the section that the runaway is in, and arrange a radio message if one is needed."}
register:
  - {note: emergency, ink: any, due: "1", within: 300, time: ["1", 1c], words: Proceeding without authority}
