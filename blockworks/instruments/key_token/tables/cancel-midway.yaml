title: Cancelling a train at any stage
rule: TS4 3.3.1
roles: {A: Sending box, B: Receiving box}
steps:
  - {take: cancel, to: "1", change: {"1": {only_if: A signal-off}}}
  - {step: 1t, seat: A, do: token take, only_if: A token-given, after: [], text: Take the token back from the driver.,
     why: The train must not leave while you take its authority away.}
  - {take: cancel, from: "2", change: {"2": {only_if: A token-out, after: ["1", 1t]}, "3": {also: [2-5]}}}
  - {step: "4", seat: B, do: signal home on, only_if: B home-off, loose: true, minor: true, after: [], needs: ["3"], soon: true,
     text: Put the home signal back to danger., why: No train is now coming.}
