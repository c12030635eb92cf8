title: "A train that returns to the sending box"
rule: TS4 3.8
roles: {A: "Sending box", B: "Receiving box"}
why: "The other box is still expecting the train."
steps:
  - {step: returning, when: cue returning, at: A, text: The driver reports that he is coming back.}
  - {step: "1", seat: A, do: signal home off, needs: [returning], soon: true, text: Clear the home signal for the train that is coming back., why: It will stand outside until you do.}
  - {step: arrives, when: movement arrived, at: A, text: It is back and clear of the points.}
  - {step: "2", seat: A, do: check complete, needs: [arrives], text: See that the train has its tail lamp., why: You must be sure that the section is clear.}
  - {step: "3", seat: A, do: signal home on, after: [arrives], needs: [arrives, "1"], minor: true, text: Put the home signal back to danger.}
  - {step: "4", seat: A, do: token take, after: [arrives], needs: [arrives], text: Take the token from the driver.}
  - {step: "5", seat: A, do: say came-back, call: true, after: ["2"], needs: [arrives], text: Tell the other box that the train has come back.}
  - {step: "6", seat: A, do: token insert, after: ["4", "5"], needs: ["4"], text: Place the token in the instrument.}
  - {step: "7", seat: A, do: bell 3-5, call: true, ack: true, text: "Send Cancelling: three, pause, five."}
register:
  - {column: remarks, due: "7", since: "5", words: Came back; cancelled}
  - {column: initials, due: "7"}
