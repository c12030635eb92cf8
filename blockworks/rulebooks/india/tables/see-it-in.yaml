title: Receiving the train that was in the section
rule: SCR A 8.4 to 8.10
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: "1", seat: Y, do: signal home off, needs: [suspend.4], soon: true, undone_by: signal home on, until: passes,
     text: Take the home signal OFF., why: The train will stand in the section until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, text: The engine passes the home signal.}
  - {step: arrives, when: movement arrived, at: X, text: The whole train comes in.}
  - {step: "2", seat: Y, do: check complete, needs: [arrives, suspend.symptom], text: "Look at the last vehicle, to be sure that the whole train has come in.",
     why: No instrument will prove it now.}
  - {step: "3", seat: Y, do: signal home on, after: [arrives], needs: [arrives, suspend.symptom], text: Put the home signal back to ON.,
     why: No other train may be accepted with it OFF.}
  - {step: "4", seat: Y, do: say arrived, after: ["2", "3"], needs: [suspend.4], text: "Tell the other end that the train has arrived complete, and when.",
     why: This message now does the work of Train out of block section.}

register:
  - {column: out, ink: any, due: "4", time: [arrives, "4"]}
  - {column: initials, ink: any, due: "4"}
