title: Sending a train that stops long, or shunts
rule: BWM 4.3
roles: {X: Sending station, Y: Receiving station}
steps:
  - {take: send-train, to: 18a}
  - {step: ready, when: cue ready, at: X, after: ["12"], text: The guard says that the train is ready to start.}
  - take: send-train
    from: 18b
    change:
      18b: {after: ["17", ready], rule: "BWM 4.3(iii), (iv)",
            text: "Keep the token until the train is ready to start, and only then hand it to the loco pilot.",
            why: A loco pilot who holds the token may take it as leave to go while work on the train goes on.}
