title: Putting back what was set for a train that is not coming
rule: SCR A 5.3
roles: {X: Sending station, Y: Receiving station}
why: No handle goes back to Line Closed while a key is out of the instrument.
steps:
  - {step: r1, seat: Y, do: signal home on, only_if: Y home-off, loose: true, minor: true, after: [], text: Put the home signal back to ON.,
     why: No other train may be accepted with it OFF.}
  - {step: r2, seat: Y, do: lock-key tcf free, only_if: Y tcf-key-used, loose: true, after: [r1], text: &free "Put back what the key controls, and take the key out."}
  - {step: r3, seat: Y, do: lock-key tcf in, only_if: Y tcf-key-out, loose: true, after: [r1, r2], text: &in Put the key back into the instrument.}
  - {step: r4, seat: Y, do: lock-key catch free, only_if: Y catch-key-used, loose: true, after: [r1], text: *free}
  - {step: r5, seat: Y, do: lock-key catch in, only_if: Y catch-key-out, loose: true, after: [r1, r4], text: *in}
