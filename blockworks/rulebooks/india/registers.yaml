# The paragraph that rounds times up, by the rule under which the register is kept.
rounding: {GR 14.07: GR 14.07(3)}

# What must be entered before the next line clear is asked or given.
entered_first:
  GR 14.07:
    - {columns: [out], notes: [obstruction-removed], whole_line_under: [BWM 5.18]}
    - {notes: [suspended], rule: SCR 8.4}
    - {notes: [identified], rule: SCR A 8.7(b)}
