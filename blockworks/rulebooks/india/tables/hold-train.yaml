title: Holding a train that has its authority
rule: SCR A 5.2
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: h1, seat: X, do: signal lss on, only_if: X signal-off, after: [], text: Put the last stop signal back to ON.,
     why: The train must not leave on a line clear that no longer stands.}
  - {step: h2, seat: X, do: paper cancel, only_if: X paper-given, after: [], rule: SCR Ann 1.10, text: Take the form back from the loco pilot and cancel it.,
     why: The train must not leave on a line clear that no longer stands.}
  - {step: h4, seat: X, do: lock-key shunt take, only_if: X shunt-key-given, after: [], text: Take the shunt key back from the loco pilot.,
     why: The train must not leave on a line clear that no longer stands.}
