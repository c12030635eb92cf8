title: "A train approaching unannounced"
rule: TS4 4.1
roles: {A: "Box that it has left", B: "Box that learns of it"}
why: "The other box may not know that it has gone, and could send another after it."
steps:
  - {step: symptom, when: cue seen, at: B, text: A train is approaching for which no signal has been sent.}
  - {take: obstruction, from: "1", to: "1", change: {"1": {unacknowledged: true}}}
  - {step: gone, when: cue gone, at: A, text: The train is found to have gone.}
  - {take: cannot-stop, from: "2", to: "5", without: ["3"], register: false, change: {"5": {do: say unannounced}}}
register:
  - {note: obstruction-danger, ink: any, due: "5", within: 300, time: ["1", "5"], words: Train approaching unannounced}
