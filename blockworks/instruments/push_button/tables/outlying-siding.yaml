title: Working an outlying siding on the shunt key
rule: BWM 5.22
roles: {X: Station that holds the key, Y: The other end}
steps:
  - take: shunt
    without: [7b(i), 7b(ii), 7b(iii)]
    change:
      7a: {rule: BWM 5.22, text: "With the line closed, press SHK and take the shunt key out."}
      7b(iv): {rule: BWM 5.22, text: Hand the shunt key to the loco pilot., why: It is his authority to enter the siding.}
