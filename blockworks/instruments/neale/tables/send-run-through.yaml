title: Sending a train that runs through
rule: BWM 4.7
roles: {X: Sending station, Y: Receiving station}
steps:
  - take: send-train
    change:
      18b: {rule: BWM 4.7, text: "Hold the token up in its hoop at the pick-up point, with a lighted torch at night.",
            why: "The loco pilot has to catch it at speed, and to see it in time."}
