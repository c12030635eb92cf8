title: "Keeping the clearing point once help has gone in"
rule: TS4 7.2
roles: {A: "Box in rear", B: "Box ahead"}
why: "The two trains may now come towards you at any moment."
steps:
  - {step: again, when: cue again, at: B, text: The shunter asks to come out again.}
  - {step: c1, seat: B, do: tell shunter-wait, vital: true, needs: [again], text: Tell the shunter to stay outside the clearing point.}
  - {step: c2, seat: B, do: tell shunter-go, vital: true, never: true, after: [], needs: [help.enters], until: arrives,
     text: Let nothing into the clearing point until both trains are in.}
  - {take: both-arrive, change: {coupled: {after: [again]}}}
