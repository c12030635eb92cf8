title: Sending a train past slip and catch sidings
rule: BWM 5.21(e)
roles: {X: Sending station, Y: Receiving station}
steps:
  - {step: "3", seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 4a, seat: X, do: lock-key slip out, text: Press SCK and take the slip siding key out.,
     why: "It comes out only with line clear, and locks the instrument until it is back."}
  - {step: 4c, seat: X, do: lock-key slip use, needs: [4a], text: Send the key to the points and have them set for the section.,
     why: "Until they are set, the points lead into the slip siding."}
  - {step: 5a, seat: X, do: signal lss off, needs: [4c], undone_by: signal lss on, until: enters, text: Take the last stop signal OFF.,
     why: "With no token, this signal is the loco pilot's authority to proceed."}
  - {step: enters, when: movement section, at: X, text: "The train enters, the signal goes back to ON by itself, and Train On Line appears."}
  - {step: 5e, seat: X, do: signal lss on, needs: [enters, 5a], within: 120, text: Put the last stop signal's lever back to normal.,
     why: The siding key is held until the lever is normal.}
  - {step: 6b, seat: Y, do: key in, after: [enters], text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 6c, seat: Y, do: press bell, needs: [enters], minor: true, text: Press the bell button until the buzzer stops.,
     why: It shows that you know that the train is on line.}
  - {step: "7", seat: X, do: bell 1, calls: [9a], after: [5e], text: Call attention with one beat.}
  - {step: "8", seat: Y, do: bell 1, answers: "7", text: Answer the call with one beat.}
  - {step: 9a, seat: X, do: bell 3, needs: [enters], within: 120, text: "Ring Train entering block section: three beats.",
     why: "Train On Line appears by itself, but the signal must still be sent and acknowledged."}
  - {step: 9x, seat: Y, do: bell 3, answers: 9a, rule: BWM 5.19, text: Acknowledge with three beats.}
  - {step: 9b, seat: X, do: lock-key slip free, after: [5e], needs: [4c, 5e], text: Have the points set back for the slip siding and the key returned.,
     why: The slip siding must be ready to catch anything that runs away after the train.}
  - {step: 9d, seat: X, do: lock-key slip in, needs: [9b], text: Put the key back into the instrument., why: The line cannot be closed without it.}
  - {step: 10a, seat: Y, do: lock-key catch out, after: [], needs: [enters], soon: true, text: Press SCK and take the catch siding key out.,
     why: It comes out only at Train Coming From.}
  - {step: stops, when: movement held, at: X, after: [enters], awaited: true, text: The train comes to a stand at the first stop signal.}
  - {step: 10d, seat: Y, do: lock-key catch use, after: [10a], needs: [10a, stops], text: "Once the train has stopped, have the catch siding points set for the station.",
     why: "Stopping proves that the train is under control. Until then, the points must lead a runaway into the catch siding."}
  - {step: 10e, seat: Y, do: signal home off, needs: [10d], undone_by: signal home on, until: passes, text: Take the home signal OFF.,
     why: The train will stand until the signal lets it in.}
  - {step: passes, when: movement entering, at: X, text: "The engine passes the signal, which goes back to ON by itself."}
  - {step: arrives, when: movement arrived, at: X, text: "The last vehicle comes in, and the arrival buzzer sounds."}
  - {step: 10i, seat: Y, do: signal home on, needs: [arrives, 10e], text: "With the whole train in, put the home signal's lever back to normal. The buzzer stops.",
     why: "If the lever goes back before the whole train is in, the arrival is not registered and the block fails."}
  - {step: 10k, seat: Y, do: lock-key catch free, needs: [10d, 10i], text: Have the points set back for the catch siding and the key returned.,
     why: The station must be protected again before another train is accepted.}
  - {step: 10m(i), seat: Y, do: lock-key catch in, needs: [10k], text: Put the key back into the instrument., why: The line cannot be closed without it.}
  - {step: 10m(ii), seat: Y, do: check complete, after: [arrives], needs: [arrives], text: "Look at the last vehicle, to be sure that the whole train has come in.",
     why: The track circuit cannot tell that a wagon was left behind.}
  - {take: send-train, from: 20x, to: 20y, change: {20x: {after: [10i, 10m(ii)]}}}
  - {step: 10m(iii), seat: Y, do: press line-closed, after: [9x, 10m(i), 10m(ii)], needs: [arrives],
     text: Hold the white Line Closed button down with the bell button., why: No other train can be worked until both instruments show Line Closed.}
  - {step: closed, when: indication closed, at: Y, needs: [10m(iii)], text: Both instruments show Line Closed.}
  - {step: "12", seat: Y, do: release, needs: [10m(iii)], optional: true, text: Let the buttons go once the indication has changed., why: The buttons must be held until the instrument has responded.}

register:
  - {column: entered, due: 9a, time: [enters, 9a, 9x]}
  - {column: out, due: closed, time: [arrives, closed]}
  - {column: initials, due: closed}
