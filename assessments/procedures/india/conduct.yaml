# What holds on every Indian instrument, whichever table is being worked.
codes: {call: "1", error: "5", refuse: "6", removed: "4", offer: ["2"], out: "4", cancel: "5"}
repeat_after: 20   # seconds before an unanswered signal may be repeated (GR 14.06)
rules:
  bells: GR 14.06
  register: GR 14.07
  suspending: GR 14.13
  worked-failed-instrument: GR 14.13
  ticket: BWM 4.2(iv)
  private-numbers: SCR A 3.22
harmless:
  - key in
  - key out
  - release
  - say station
  - say time
  - say noted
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
  - token check
  - token keep
  - token take
  - train start   # without authority it is a matter for the safety watchers
# An improper act, and the step's act that it stands in for.
mistaken:
  say go-ahead: say grant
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
# The phrases that ask for line clear and that give it.
asks: [ask, ask-test, ask-shunt, ask-paper]
gives: [grant, grant-test, go-ahead]
# Notes that both ends write when line clear is refused, and when the refusal is lifted (SCR A 5.1).
refusal_notes: {rule: SCR A 5.1, refused: refused, lifted: obstruction-removed, reason: Section not clear}
