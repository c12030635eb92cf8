title: Putting everything back before a cancellation
rule: SCR A 5.3
roles: {X: Sending station, Y: Receiving station}
why: No handle goes back to Line Closed while a key is out of the instrument.
steps:
  - {take: hold-train}
  - {step: h3, seat: X, do: token take, only_if: X token-given, after: [], text: Take the token back from the loco pilot.,
     why: The train must not leave on a line clear that no longer stands.}
  - {step: k1, seat: X, do: lock-key tgt free, only_if: X tgt-key-used, after: [h1], text: &free "Put back what the key controls, and take the key out."}
  - {step: k2, seat: X, do: lock-key tgt in, only_if: X tgt-key-out, after: [k1], text: &in Put the key back into the instrument.}
  - {step: k3, seat: X, do: lock-key slip free, only_if: X slip-key-used, after: [h1], text: *free}
  - {step: k4, seat: X, do: lock-key slip in, only_if: X slip-key-out, after: [k3], text: *in}
