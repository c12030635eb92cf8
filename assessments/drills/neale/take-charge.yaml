title: Take over charge
summary: Come on duty, prove that the instrument's locks hold, and sign the register.
instruments: [neale-ball, neale-tablet]
stations: [X, Y]
prelude:
  - X write 1 note=handed-over time=now initials=RK
  - Y write 1 note=handed-over time=now initials=SP
workings:
  - {table: neale/take-charge}
  - {table: neale/take-charge, between: [Y, X], may_wait: true}
briefs:
  X: "You are coming on duty, and the outgoing station master has signed. Test the instrument, rule a line, record the result and sign. Then answer %(Y)s's test."
  Y: "Answer %(X)s's test. You too are coming on duty: test your instrument, rule a line, record the result and sign."
