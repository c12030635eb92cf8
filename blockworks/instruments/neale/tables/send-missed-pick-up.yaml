title: Sending a train that misses its token
rule: BWM 4.18
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: send-run-through, to: 18b, change: {18b: {undone_by: null, until: null}}}
  - {step: missed, when: movement missed, at: X, after: [18a, 18b], text: The loco pilot misses the token and stops at once.}
  - {step: m1, seat: X, do: token take, needs: [missed], text: Pick the token up.,
     why: "The train stopped short of the section, so nothing has failed and block working goes on."}
  - {step: m2, seat: X, do: token give, needs: [m1], text: Hand the token that you picked up to the loco pilot.,
     why: He may not go on without it.}
  - {take: send-train, from: enters, change: {enters: {after: [m2]}}}
