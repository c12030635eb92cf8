title: Sending a train when no pouch is fit for use
rule: BWM 4.3(vi)
roles: {X: Sending station, Y: Receiving station}
steps:
  - take: send-train
    change:
      18b: {rule: BWM 4.3(vi), text: "With the train at a stand, give the bare token to the loco pilot by hand.",
            why: A token with no sound pouch and hoop cannot be caught safely.}
