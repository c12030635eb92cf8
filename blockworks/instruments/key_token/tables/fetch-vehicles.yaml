title: "Removing vehicles from the section"
rule: TS4 5.5
roles: {A: "Box that sends the locomotive", B: "The other box"}
why: "No token is out, so nothing yet protects the vehicles."
steps:
  - {step: stand, when: cue stand, at: A, text: The vehicles have come to a stand in the section.}
  - {step: "1", seat: A, do: say plan, call: true, needs: [stand], text: Agree how the vehicles are to be removed from the section.}
  - {step: "2", seat: B, do: say permit, answers: "1", text: Agree to the other box's plan for removing the vehicles.}
  - {step: "3", seat: B, do: bell 1 hold, needs: ["1"], text: Hold the plunger down to release a token.}
  - {step: "4", seat: A, do: token withdraw, needs: ["3"], text: Withdraw a token for the locomotive that is to clear the section.}
  - {step: 4r, seat: B, do: release, needs: ["3"], optional: true, text: Let the plunger go when the pointer moves.}
  - {take: assist, from: "4", prefix: a, change: {"4": {after: ["4"], needs: ["4"]}, "7": {after: [a5, a6]}}}
