# Happenings that are no failure, for the round "Suspend or carry on". An instrument's manifest cites those that it has.
- id: missed-pick-up
  symptom: A train running through has missed the token. It stops at once, and the token is taken to the loco pilot.
  why: Working is suspended only if the train goes on without it.
- id: six-tokens
  symptom: You are down to six tokens, and the next trains all start from your end.
  why: Tell the technician, who will balance them. There is still a token for each train.
- id: muddy-token
  symptom: The token comes in caked with mud. Wiped clean, it is whole and belongs to the section.
  why: Dirt is no damage. Clean it and put it in.
- id: two-engines
  symptom: The train has two engines, and the instrument gives only one token.
  why: The one token goes to the leading engine.
- id: handle-locked
  symptom: On taking charge you try the handle both ways with no beat from the other end. It will not turn.
  why: That is the lock doing its work.
- id: control-key-out
  symptom: The last stop signal control key is out in the lever frame, and the handle will not leave Train Going To.
  why: The handle stays locked until that key is back.
- id: key-lent
  symptom: The technician hands you a written request for the last stop signal control key, to test it.
  why: Take line clear, put the token back, lend the key, and cancel afterwards.
- id: train-withdrawn
  symptom: You have line clear when the controller withdraws the train. It has not moved.
  why: Cancel the line clear in the ordinary way.
- id: testing
  symptom: An authorised signal official at the other end rings sixteen even beats.
  why: That is the testing signal. Acknowledge it and work the test.
- id: signal-locked
  symptom: On taking charge you try the last stop signal with the line closed. It stays at ON.
  why: It should clear only at Train Going To.
- id: signal-replaced
  symptom: As the engine passes the last stop signal, it goes back to ON by itself and Train On Line appears.
  why: The train does both as it enters the section.
- id: pushing-back
  symptom: The train that you sent has pushed back, and is complete inside your home signal.
  why: There is a procedure for closing the line behind it.
- id: dark-panel
  symptom: Between trains the panel is dark. Line Closed lights when you press the panel lamp button.
  why: Where that button is fitted, the indication shows only on a press.
- id: not-free-yet
  symptom: You pressed Cancel one minute ago, and Free has not appeared.
  why: The time release takes two minutes.
- id: shunt-key-held
  symptom: The panel shows Train Coming From, and the shunt key will not come out.
  why: The key is locked while a train may be coming towards you.
