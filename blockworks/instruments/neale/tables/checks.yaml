title: Proving the locks before work begins
rule: BWM 4.23
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {take: take-charge, to: 1b, register: false}
  - {step: 1c, after: [], seat: X, do: signal lss off, refused: true, rule: BWM 4.16(2),
     text: "With the line closed, try to take the last stop signal OFF. It must not move.",
     why: A signal that clears without Train Going To can send a train into an occupied section.}
