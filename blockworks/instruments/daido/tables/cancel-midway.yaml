title: Cancelling line clear at any stage
rule: BWM 5.10(B)(1)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: hold-train}
  - {take: cancel, to: 4b, change: {3a: {after: [], only_if: not suspended}, 4a: {only_if: not suspended}, 3b: {after: [4a, h1, h2]}}}
  - {take: not-coming, to: r1, change: {r1: {needs: [3b], soon: true}}}
  - take: cancel
    from: "5"
    change:
      "5": {only_if: X set}
      free: {only_if: X set}
      "6": {only_if: Y set}
      "7": {only_if: Y set}
      8a: {only_if: X set}
      8b: {needed_if: Y set, after: [4b, "7", 8a]}
      9a: {only_if: Y set}
      9b: {needed_if: Y set}
      "10": {only_if: X set}
