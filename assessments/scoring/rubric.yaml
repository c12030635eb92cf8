# Every figure here is the product's own. Raise the version with any change: results store the rubric they used.
version: 2
minor: 2
major: 10
weights: {procedure: 70, register: 30}
pass_mark: 80
register_floor: 50   # the percentage of its times, private numbers and tokens that must be true
seconds:
  to_answer: 60   # a bell signal
  to_hold: 10     # after so long, letting a prolonged beat go is not too early
  to_enter: 180   # an entry in the register, from when it falls due
  to_act: 60      # before a run that someone else ended is held against the seat whose turn it was
