title: Sending a train with two engines
rule: BWM 4.9
roles: {X: Sending station, Y: Receiving station}
steps:
  - take: send-train
    change:
      18b: {rule: BWM 4.9, text: Give the token to whoever drives the engine in front.,
            why: It is he who drives the train and must hold its authority.}
