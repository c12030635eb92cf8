# What holds under TS4, whichever table is being worked.
codes: {call: "1", danger: "6"}
repeat_after: 20   # the product's own; TS4 does not say
to_stop: 10        # seconds in which a starting train must be stopped, once there is cause; the product's own
rules:
  obstruction: TS4 4.3
  refusal: TS4 3.1.2
  cancelling: TS4 3.3.1
  bells: TS4 3.1
  locks: TS4 2.1
  register: Train Register
  asking: TS4 3.1.1
  giving: TS4 3.1.2
  wrong-token: TS4 2.2
  token-passed-on: TS4 2.2
  worked-failed-instrument: TS4 8.2.1
harmless: [release, say time, say noted, say wrong, say disregard, check complete, check tokens, token check, token keep, token take,
           train start, signal distant off, signal distant on, tell radio, tell caution, tell shunter-wait, say complete]
mistaken: {}
serious: {say grant: giving}
closings: [bell 2-1, bell 3-5, bell 2-5, say arrived]
asks: [ask]
gives: [grant]
blocking: [obstruction]
# What the acts mean; assessments/scoring/safety/meanings.py says how they are spelt.
meanings:
  offer: [say ask, bell 4, bell 3-1, bell 1-3-1, bell 3-1-1, bell 2-2-1, bell 5, bell 4-1, bell 3-2, bell 1-4, bell 2-3]
  request: [bell 5-2]
  accept: [say grant, bell 3-5-5, answer 3-5-5, "bell * hold", answer 5-2, answer 4, answer 3-1, answer 1-3-1, answer 3-1-1,
           answer 2-2-1, answer 5, answer 4-1, answer 3-2, answer 1-4, answer 2-3]
  take: [own token withdraw]
  refuse: [say refuse, say not-clear]
  obstruct: [bell 6, say reason]
  warn: [bell 2-5-5]
  clear: [bell 2-1-2]
  disregard: [say disregard]
  permit: [say permit]
  entered: [answer 2]
  stranded: [say failed-at, say portion, say incomplete, say plan, say assistant]
  complete: [say complete]
  out: [bell 2-1, say arrived, say came-back]
  cancel: [bell 3-5, bell 2-5]
  cancelled: [answer 3-5]
  closed: [bell 2-1, bell 3-5, bell 2-5, say arrived, say came-back, indication closed]
  shunted: [say shunted]
  failed: [say out-of-use]
  one-train: [own tell one-train]
  signal-off: [own signal section off]
