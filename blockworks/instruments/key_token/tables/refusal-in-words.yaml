title: Refusing a train in words
rule: TS4 3.1.2
roles: {A: Box that offered it, B: Box that refuses}
steps:
  - {step: "1", seat: B, do: say refuse, text: "Begin with No, and name the train as refused.", why: "On the telephone, silence cannot stand for a refusal."}
  - {take: obstruction, from: "2", to: "2", register: false, change: {"2": {only_if: A signal-off, rule: TS4 3.3.1}}}
