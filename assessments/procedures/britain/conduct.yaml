# What holds under TS4, whichever table is being worked.
codes:
  call: "1"
  entering: "2"
  out: 2-1
  offer: ["4", 3-1, 1-3-1, 3-1-1, 2-2-1, "5", 4-1, 3-2, 1-4, 2-3, 5-2]
  closing: [2-1, 3-5, 2-5]
  unheld_accepts: true
repeat_after: 20   # the product's own; TS4 does not say
rules:
  bells: TS4 3.1
  locks: TS4 2.1
  register: TS4 3.1
  asking: TS4 3.1.1
  giving: TS4 3.1.2
  line-clear-into-occupied: TS4 3.1.2
  start-without-authority: TS4 2.1
  wrong-token: TS4 2.2
  token-passed-on: TS4 2.2
  closed-before-complete: TS4 3.2
  worked-failed-instrument: TS4 8.2.1
harmless: [release, say time, say noted, say wrong, check complete, check tokens, token check, token keep, token take, train start,
           signal distant off, signal distant on, tell radio, tell caution, tell shunter-wait, say complete]
mistaken: {}
serious: {say grant: giving}
closings: [bell 2-1, bell 3-5, bell 2-5, say arrived]
asks: [ask]
gives: [grant]
