title: "Fetching the portion from the box in rear"
rule: TS4 7.8.3
roles: {A: "Box at which it enters", B: "Box that holds the token"}
why: "The token has to reach the other end through the instruments."
steps:
  - {take: assist, to: "2", change: {"1": {rule: TS4 7.8.3},
     "2": {rule: TS4 7.8.3, text: "See that your clearing point is as it was when you accepted the failed train, then permit the assisting train to enter."}}}
  - {step: i, seat: B, do: token insert, needs: ["2"], text: Place the token in the instrument.}
  - take: assist
    from: "3"
    change:
      "3": {rule: TS4 7.8.3}
      3w: {rule: TS4 7.8.3}
      3r: {rule: TS4 7.8.3}
      "4": {rule: TS4 7.8.3}
      4c: {rule: TS4 7.8.3}
      "5": {rule: TS4 7.8.3}
      "6": {rule: TS4 7.8.3}
      "7": {rule: TS4 7.8.3}
register:
  - {note: token-released, seat: B, ink: any, due: 3w, within: 300, time: [i, "3", 3w], words: For the assisting train}
  - {note: other, seat: A, ink: any, due: "7", within: 300, time: ["5", "6", "7"], words: Driver instructed and given the token}
