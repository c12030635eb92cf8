title: Cancelling line clear at any stage
rule: BWM 5.21(b)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: put-back, without: [h3, k1, k2]}
  - {take: cancel, from: 3b, to: "7", without: [5a], change: {3b: {only_if: X set, after: [h1, k4]},
       "4": {only_if: not suspended}, 5b: {only_if: not suspended}, "6": {after: [5b, h1, h2]}}}
  - {take: not-coming, without: [r2, r3], change: {r1: {needs: ["6"], soon: true}, r4: {needs: ["6"], soon: true}, r5: {needs: ["6"], soon: true}}}
  - take: cancel
    from: free
    without: ["16"]
    change:
      free: {only_if: X set}
      "9": {only_if: X set}
      "10": {only_if: X set}
      "11": {needed_if: X set}
      "12": {needed_if: X set, after: ["11", r5]}
      "13": {only_if: X set}
      closed: {only_if: X set}
      "14": {only_if: X set}
