title: Proving the last stop signal's electrical control
rule: BWM 4.16(2)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: e1, seat: X, do: signal lss off, refused: true,
     text: "With the handle at Line Closed, try the last stop signal's lever. It must not move.",
     why: A signal that clears without Train Going To means that the instrument has failed (BWM 4.29(21)).}
  - {take: send-train}
