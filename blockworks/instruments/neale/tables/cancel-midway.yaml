title: Cancelling line clear at any stage
rule: BWM 4.28(ii)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: put-back}
  - {take: cancel, from: "1", to: "4", change: {"1": {after: [], only_if: not suspended}, "2": {only_if: not suspended}, "3": {after: ["2", h1, h2]}}}
  - {take: not-coming, change: {r1: {needs: ["3"], soon: true}, r2: {needs: ["3"], soon: true}, r3: {needs: ["3"], soon: true}}}
  - take: cancel
    from: "5"
    without: ["9"]
    change:
      "5": {only_if: X token-out, after: ["4", h3]}
      6a: {needed_if: Y set}
      7a: {only_if: Y set, after: [6a, r3]}
      7b: {needed_if: Y set}
      "8": {only_if: X set, after: [7b, k2]}
