title: Stopping and examining a train
rule: SCR A 5.6
roles: {X: Station that gave the warning, Y: Station ahead}
steps:
  - {step: "1", seat: Y, do: signal home off, undone_by: signal home on, until: passes, text: Receive the train and stop it at the platform.,
     why: It must not go on until it has been examined.}
  - {step: passes, when: movement entering, at: X, text: The engine passes the home signal.}
  - {step: arrives, when: movement arrived, at: X, text: The train stops.}
  - {step: "2", seat: Y, do: check complete, vital: true, needs: [arrives], text: Examine the train as far as the last vehicle., why: The station behind is waiting to hear.}
  - {step: "3", seat: Y, do: signal home on, after: [arrives], needs: [arrives, "1"], text: Put the home signal back to ON., why: No other train may be accepted with it OFF.}
  - {step: "4", seat: Y, do: say complete, after: ["2"], needs: [arrives, warning.1], text: Tell the station behind what you found on examining the train.,
     why: He may be holding his own section blocked until he knows.}
