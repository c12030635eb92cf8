title: Take over charge
summary: Come on duty, prove that the instrument's locks hold, and sign the register.
stations: [X, Y]
workings:
  - {table: take-charge}
  - {table: take-charge, between: [Y, X], may_wait: true, beside: true}
briefs:
  X: &brief "The duty is changing. Sign for the outgoing station master, with any counter readings, and rule a line. Then, as the incoming one, test the instrument, record the result and sign. The other end does the same."
  Y: *brief
