title: A lost token is found
rule: BWM 4.14
roles: {X: Station to which it is brought, Y: The other end}
steps:
  - {step: found, when: cue found, at: X, text: The token is brought to the station.}
  - {step: "1", seat: X, do: token take, needs: [found], text: Take the token that has been found., why: It must not lie about.}
  - {step: "2", seat: X, do: token keep, needs: ["1"], rule: BWM 4.31(iv), text: Do not put the found token into the instrument. Lock it away.,
     why: "Once a token has been reported lost, only the signal staff may put it back."}
  - {step: "3", seat: X, do: tell token-found, after: [found], needs: [found], text: Advise the signal staff at once that the token has been found., why: They must come and deal with it.}
  - {step: fetched, when: cue fetched, at: X, after: ["3"], text: The signal staff come for it.}
  - {step: "4", seat: X, do: token surrender, after: ["2"], needs: [fetched], text: Hand the found token to the signal staff., why: Only they may put it back or break it.}
  - {step: dealt, when: cue dealt-with, at: X, text: They deal with it and enter what they have done.}
  - {step: "5", seat: X, do: countersign, needs: [dealt], minor: true, text: Countersign the entry with your initials., why: Your signature accounts for the token.}

register:
  - {note: token-found, seat: X, ink: red, due: "3", within: 300, time: [found, "3"], figures: ["3"], words: Kept in custody; number, rule: BWM 4.14}
