title: Obstruction danger at any stage
rule: TS4 4.3
roles: {A: Box that is warned, B: Box that gives the warning}
steps:
  - take: obstruction
    from: "1"
    register: false
    change: {"1": {within: null}, "2": {only_if: A signal-off}, "4": {optional: true}}
  - {step: "6", seat: B, do: signal section on, only_if: B signal-off, after: [], rule: TS4 4.2, text: Put the section signal back to danger at once.,
     why: No train may go towards the obstruction.}
  - {step: "7", seat: B, do: signal home on, only_if: B home-off, optional: true, after: [], rule: TS4 4.2,
     text: "If the home signal protects the obstruction, put it back to danger.", why: No train may go towards the obstruction.}
register:
  - {note: obstruction-danger, ink: any, due: "3", within: 300, time: ["1", "3"], words: Line obstructed}
