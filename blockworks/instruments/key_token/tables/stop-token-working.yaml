title: "Bringing in a pilotman"
rule: TS4 8.2.1
roles: {A: "Box that finds the failure", B: "The other box"}
why: "With no token to be had, only the pilotman can keep two trains apart."
steps:
  - {step: symptom, when: cue symptom, at: A, text: "The token is lost, or the equipment is found to have failed."}
  - {step: "1", seat: A, do: say out-of-use, vital: true, needs: [symptom], within: 180, text: Tell the other box that token working must stop.}
  - {step: "2", seat: A, do: tell technician, needs: [symptom], after: [symptom], text: Call the signalling technician.}
  - {step: "3", seat: A, do: tell pilotman, needs: [symptom], after: [symptom], text: Have working by pilotman introduced.}
  - {step: n1, seat: A, do: token withdraw, never: true, after: [], needs: ["1"], until: pilotman, rule: TS4 8.5,
     text: Do not try for a token unless the technician or the pilotman is with you., why: A token that came out would be a second authority.}
  - {step: "4", seat: A, do: tell no-bells, needs: [symptom], after: [symptom], rule: TS4 8.8, text: Tell the crossing keeper that his indicators are not working.,
     why: He relies on them to close his gates.}
  - {step: pilotman, when: cue pilotman, at: A, after: ["1", "3"], text: The pilotman arrives and takes charge of the section.}
register:
  - {note: failure, ink: any, due: "1", within: 300, time: [symptom, "1"], words: Working by pilotman arranged}
