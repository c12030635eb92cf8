title: Proving that a train is clear in an outlying siding
rule: BWM 4.20(iii)
roles: {X: Station with the auxiliary instrument's partner, Y: The other end}
steps:
  - {take: siding-in, to: "22"}
  - {step: token-in, when: cue token-in, at: X, after: [enters], text: The loco pilot reports only that the token is in the auxiliary instrument.}
  - {step: q, seat: X, do: tell confirm-clear, vital: true, needs: [token-in], text: Ask the loco pilot whether the whole train is clear of the main line.,
     why: A token in the instrument frees the handles. It does not prove that the line is empty.}
  - {take: siding-in, from: locked-in, change: {locked-in: {after: [q]}}}
