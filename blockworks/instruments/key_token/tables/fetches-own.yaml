title: "The driver goes back for his rear portion"
rule: TS4 7.8.1
roles: {A: "Box in rear", B: "Box that the front reaches"}
why: "His token protects him and the portion until both are out."
steps:
  - {step: "1", seat: B, do: tell keep-token, vital: true, text: Leave the token with the driver until he has brought the whole train out.}
  - {step: n1, seat: B, do: token take, never: true, after: [], until: whole, text: Do not take the token from the driver until the whole train is out.}
  - {step: whole, when: cue whole, at: B, after: ["1"], text: He is back with the whole train.}
  - take: send-train
    from: "9"
    change: {"9": {after: [whole], needs: [whole]}, "10": {after: [whole], needs: [whole]}, "11": {after: [whole], needs: [whole]}}
