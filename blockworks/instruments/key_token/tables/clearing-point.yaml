title: "Keeping the clearing point"
rule: TS4 3.4
roles: {A: "Sending box", B: "Receiving box"}
why: "A train that overruns the home signal must find the line clear."
steps:
  - {take: send-train, to: "1"}
  - {step: clear, when: cue clear, at: B, after: [], text: The shunter reports that the line is clear beyond the home signal.}
  - take: send-train
    from: "2"
    to: 6c
    change:
      "2": {needs: [clear], rule: TS4 3.4.1, text: "Stay silent while anything stands within the clearing point. Once it is clear, repeat the code and hold the plunger."}
  - {step: asks, when: cue asks, at: B, after: [enters], text: The shunter asks to come out again.}
  - {step: c1, seat: B, do: tell shunter-wait, vital: true, needs: [asks], rule: TS4 3.4.2, text: Tell the shunter to stay outside the clearing point.}
  - {step: c2, seat: B, do: tell shunter-go, vital: true, never: true, needs: ["2"], until: arrives, rule: TS4 3.4.2,
     text: Let nothing into the clearing point until the train has stopped at the home signal or gone by.}
  - {take: send-train, from: "7"}
