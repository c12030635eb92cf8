title: The last stop signal's control
summary: Work the signal through its control key or its electrical lock, and lend the key to the signal staff for a test.
covers: [BWM 4.16]
stations: [X, Y]
trains:
  first: {route: [X, Y]}
variants:
  control-key:
    title: A control key, which is then wanted for a test
    phrases: [key-testing]
    fittings: {"X:Y": {tgt: lss}}
    cues:
      requisition: {when: ["X:Y movement arrived", "X:Y handle closed"], in_order: true, line_closed: true, delay: 20, at: "X:Y", who: Signal technician,
                    says: "Here is my written requisition. I need the last stop signal's control key, to test the signal."}
      tested: {when: ["X:Y lock-key tgt give"], delay: 60, at: "X:Y", who: Signal technician, do: [hand-back-key],
               says: "The test is done. The signal is at ON and here is the key."}
    workings:
      - {table: send-with-control-key, train: first}
      - {table: key-testing, may_wait: true}
    briefs:
      X: "Your last stop signal is worked with a control key. Send %(first)s to %(Y)s. The signal technician wants you afterwards."
      Y: "Receive %(first)s from %(X)s. He will then want line clear for a test."
  electric:
    title: Electrical control
    workings:
      - {table: send-with-electric-control, train: first}
    briefs:
      X: "Your last stop signal is electrically locked. Prove that it is, then send %(first)s to %(Y)s."
      Y: "%(X)s will offer you %(first)s. Accept it, receive it, close the section, and write up your register."
