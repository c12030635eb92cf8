title: Replace an instrument
summary: The technician changes the instrument at each end in turn. Count the tokens, countersign, test and record.
stations: [X, Y]
duties: [count]
cues:
  first-changed: &changed
    {delay: 10, at: "X:Y", who: Signal technician, says: "I have changed your instrument for its twin, and moved its %(count)s tokens.",
     do: [list-tokens, 'write note=instrument-replaced detail="Token instrument no. 1 out, no. 2 in, class %(class)s. Tokens moved: %(numbers)s. Signed, Technician ES"']}
  second-changed: {<<: *changed, when: ["X:Y cue first-changed", "Y:X bell"], in_order: true, delay: 60, at: "Y:X"}
workings:
  - {table: replace-instrument}
  - {table: replace-instrument, between: [Y, X], may_wait: true}
briefs:
  X: "The signal technician is replacing your instrument, and then the one at %(Y)s."
  Y: "The signal technician is replacing the instrument at %(X)s, and then yours."
