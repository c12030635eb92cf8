# How the robot behaves, in seconds. All but `repeat` are the product's own.
pace: 1.6          # between seeing something and acting on it
reading: 2.6       # after words on the telephone
hold: 15           # the longest that it holds a beat for a handle to turn
long_hold: 120     # the same, when it has had to offer the beat again
hold_again: 6      # before it offers the beat again
repeat: 22         # before an unanswered signal is repeated; the rule is at least 20
repeats: 13        # about five minutes of them, after which it waits for the other end
say_again: 45      # before it repeats words that got no reply
patience: {minor: 30, major: 120}   # before it goes on without a step that the other end has left out
after_refusal: 45  # before it offers a train after a refusal, or an unplanned suspension
to_be_caught: 20   # for the trainee to notice a planted mistake
errors: [read-back, same-number, offer]
