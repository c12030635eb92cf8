title: "Sending the combined train on"
rule: TS4 7.6
roles: {A: "Sending box", B: "Receiving box"}
why: "The box ahead must wait for the tail lamp of the assisting train."
steps:
  - {take: send-train, to: "1"}
  - {step: a, seat: A, do: say assisted, after: [1b], needs: ["1"], soon: true, text: "Explain what help the train has, and at which end."}
  - {take: send-train, from: "2", change: {"2": {after: ["1"]}, "4": {after: ["3", a]}}}
register:
  - {note: assistance, seat: B, ink: any, due: a, within: 300, time: [a], words: Train assisted from the rear}
