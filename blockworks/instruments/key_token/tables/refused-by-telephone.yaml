title: "Refusing a train by telephone"
rule: TS4 8.4
roles: {A: "Sending box", B: "Receiving box"}
why: "On the telephone, silence cannot stand for a refusal."
steps:
  - {step: "1", seat: A, do: say ask, text: Ask whether line is clear for the train.}
  - {step: "2", seat: B, do: say refuse, vital: true, answers: "1", text: "Your clearing point is occupied: begin with No, and name the train as refused."}
  - {step: clear, when: cue clear, at: B, text: The clearing point is free again.}
