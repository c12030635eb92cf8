title: Proving the locks before work begins
rule: BWM 4.23
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {take: take-charge, to: 1b, register: false}
  - {take: daido/take-charge, from: "1", to: "1", register: false, change: {"1": {step: 1c, rule: BWM 4.16(2)}}}
