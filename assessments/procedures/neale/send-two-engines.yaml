title: Sending a train with two engines
rule: BWM 4.9
roles: {X: Sending station, Y: Receiving station}
steps:
  - take: neale/send-train
    change:
      18b: {rule: BWM 4.9, text: Hand the token to the loco pilot of the leading engine.,
            why: It is he who drives the train and must hold its authority.}
