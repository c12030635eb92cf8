title: Proving the lock before work begins
rule: BWM 5.16
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {take: take-charge, register: false}
