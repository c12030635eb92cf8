title: "Fetching the portion from the box in rear"
rule: TS4 7.8.3
roles: {A: "Box at which it enters", B: "Box that holds the token"}
why: "The token has to reach the other end through the instruments."
steps:
  - {take: key-token/assist, to: "2"}
  - {step: i, seat: B, do: token insert, needs: ["2"], text: Now place the token in the instrument.}
  - {take: key-token/assist, from: "3"}
