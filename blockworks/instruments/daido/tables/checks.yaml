title: Proving the locks before work begins
rule: BWM 5.5
roles: {X: Station master coming on duty, Y: The other end}
steps:
  - {take: take-charge, register: false,
     change: {2a: {also: null}, 2b: {also: null, optional: null, text: "With no help from the other end, try to turn the handle to Train Coming From. It must not move."}}}
