title: "Shunting on the single line"
rule: TS4 3.7.1
roles: {A: "Box that releases the token", B: "Box that shunts"}
why: "A shunt outside the home signal occupies the section like any train."
steps:
  - {take: release-token, without: ["2"],
     change: {1a: {rule: TS4 3.7.1}, 1b: {rule: TS4 3.7.1}, "1": {rule: TS4 3.7.1},
              "3": {rule: TS4 3.7.1}, "4": {rule: TS4 3.7.1}, 4r: {rule: TS4 3.7.1}}}
  - {step: "5", seat: B, do: tell shunt, needs: ["4"], soon: true, after: [], text: Tell the driver how the shunt is to be made.}
  - {step: "6", seat: B, do: token give, after: ["4", "5"], needs: ["4"], text: Give the driver the token.}
  - {step: 6s, seat: B, do: signal section off, optional: true, after: ["4"], text: "Clear the signal, where one is provided for the move."}
  - {step: out, when: movement section, at: B, text: The shunt draws out.}
  - {step: back, when: movement arrived, at: B, text: It comes back clear of the section.}
  - {step: "7", seat: B, do: check complete, needs: [back], text: See that every vehicle is back., why: A wagon left outside would be hit by the next train.}
  - {step: "8", seat: B, do: token take, after: [back], needs: [back], text: Take the token from the driver.}
  - {take: token-replaced, from: "2", prefix: t, swap: true, change: {"2": {after: ["7", "8"], needs: ["8"], rule: TS4 3.7.1},
     3a: {rule: TS4 3.7.1}, 3b: {rule: TS4 3.7.1}, "3": {rule: TS4 3.7.1}, 3c: {rule: TS4 3.7.1}}}
