# The paragraph that rounds times up, by the rule under which the register is kept.
rounding: {GR 14.07: GR 14.07(3)}
