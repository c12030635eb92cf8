# What holds on every Indian instrument, whichever table is being worked.
codes: {call: "1", error: "5", refuse: "6", danger: "6"}
repeat_after: 20   # seconds before an unanswered signal may be repeated (GR 14.06)
to_stop: 10        # seconds in which a starting train must be stopped, once there is cause; the product's own
rules:
  bells: GR 14.06
  register: GR 14.07
  suspending: GR 14.13
  worked-failed-instrument: GR 14.13
  obstruction: SCR A 5.2
  refusal: SCR A 5.1
  private-numbers: SCR A 3.22
harmless:
  - key in
  - key out
  - release
  - say station
  - say time
  - say noted
  - say disregard
  - say wrong
  - say challenge
  - say repeat
  - say repeat-token
  - say consent
  - check complete
  - check tokens
  - press lamp
  - press bell
  - press pb2
  - say balance
  - say token
  - form t369
  - token check
  - token keep
  - token take
  - train start   # without authority it is a matter of safety
# An improper act, and the step's act that it stands in for.
mistaken:
  say go-ahead: say grant
  say ask: say ask-paper
# Out of place, these are major findings, under the rule named. Any other extra act is minor.
serious:
  say ask: asking
  say grant: giving
  say go-ahead: giving
  switch s1 on: asking
  switch s2 on: asking
  say ask-paper: asking
  say failed: suspending
  say resume: suspending
# The acts that end a train's hold on the section.
closings: [handle closed, indication closed, say arrived]
# The act that suspends block working.
suspends: [say failed]
# The phrases that ask for line clear and that give it.
asks: [ask, ask-test, ask-shunt, ask-paper]
gives: [grant, grant-test, go-ahead]
# The causes of a suspension that leave the section blocked.
blocking: [obstruction, line-block]
# What the acts mean; assessments/scoring/safety/meanings.py says how they are spelt. A family adds its instrument's.
meanings:
  offer: [say ask, say ask-shunt, say ask-paper, bell 2 hold]
  request: [say ask-test]
  # Words with no private number commit their speaker, but are no line clear to whoever hears them.
  accept: [say grant, say grant-test, own say go-ahead, own handle tcf]
  confirm: [answer 2 hold, far handle tcf]
  take: [own handle tgt]
  refuse: [say refuse]
  obstruct: [bell 6, bell 6-3, bell 6-4, say obstructed]
  clear: [bell 4]
  error: [bell 5, answer 5]
  disregard: [say disregard]
  ask-cancel: [say cancel, say cancel-test, say cancel-shunt]
  ask-leave: [say shunt]
  agree: [say consent]
  permit: [say keep-out]
  stranded: [say incomplete]
  complete: [say complete]
  put-aside: [say siding-in]
  out: [bell 4, say arrived]
  cancel: [bell 5 hold]
  closing: [own handle closed]
  cancelled: [answer 5 hold]
  closed: [own handle closed, indication closed, say arrived]
  shunted: [say shunted, own lock-key shunt in]
  failed: [say failed, say suspend]
  resumed: [say resume]
  agree-resume: [say resume-ack]
  signal-off: [own signal lss off]
