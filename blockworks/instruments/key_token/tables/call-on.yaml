title: "Bringing the assisting train up to the failed one"
rule: TS4 7.7
roles: {A: "Box in rear", B: "Box where it stands"}
why: "The line beyond the home signal is occupied."
steps:
  - {step: held, when: movement held, at: A, text: The assisting train stops at the home signal.}
  - {step: "1", seat: B, do: tell pass-home, needs: [held], text: "Talk the assisting train's driver past the home signal at danger, up to the failed train."}
  - {step: n1, seat: B, do: signal home off, never: true, after: [], until: arrives, text: Keep the home signal at danger.}
  - {take: send-train, from: arrives, without: ["11"], register: false, change: {arrives: {after: ["1"]},
     "12": {rule: TS4 7.7}, 13a: {rule: TS4 7.7}, 13b: {rule: TS4 7.7}, "13": {rule: TS4 7.7}, 13c: {rule: TS4 7.7}}}
