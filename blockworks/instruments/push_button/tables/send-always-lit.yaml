title: Sending a train, on a panel that is always lit
rule: BWM 5.15(f)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: send-train, without: ["1"]}
