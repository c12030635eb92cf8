# The keys are explained in docs/extending.md. The exhibit has every optional fitting.
fitted:
  key: in
  fittings: {shunt: shunt, slip: slip, catch: catch}
  locks: {shunt: in, slip: in, catch: in}
parts:
  - part: key
    name: Station master's key
    rule: BWM 5.15(i)(a)
    purpose: With this key in your pocket nobody can work your instrument. The far station can still ring you, telephone you and set Train Coming From, and you are still warned of a train entering.
    desk: Press it to put it in or take it out.
  - part: plunger
    name: Bell Code button
    rule: BWM 5.15(i)(b)
    purpose: The black button rings the far bell and silences the Train On Line buzzer. The green, white and red buttons act only together with it. Your panel lights while it is down.
    desk: Tap it for beats. Keep it down to work with a coloured button.
    view: {plunger: true, lit: true, handle: closed, snr: true}
  - part: tgt-button
    name: Train Going To button
    rule: BWM 5.15(i)(c)
    purpose: The green button takes line clear. Both instruments change together, with no hand on the far one.
    desk: Hold it with Bell Code until Train Going To lights.
    view: {plunger: true, button: tgt, lit: true, handle: tgt, snr: true}
  - part: line-closed-button
    name: Line Closed button
    rule: BWM 5.15(i)(d)
    purpose: The receiving station uses the white button to close the line behind a train. After a cancellation both stations must press theirs at once.
    desk: Hold it with Bell Code until Line Closed lights.
    view: {plunger: true, button: line-closed, lit: true, handle: closed, snr: true}
  - part: cancel-button
    name: Cancel button
    rule: BWM 5.15(i)(e)
    purpose: The red button begins to undo Train Going To, either because the train is not going or because it is pushing back to you.
    desk: Hold it with Bell Code. Every such press is counted.
    view: {plunger: true, button: cancel, lit: true, handle: tgt, snr: true}
  - part: counter
    name: Cancel counter
    rule: BWM 5.15(i)(e)
    purpose: It goes up by one whenever Cancel is pressed with Bell Code, so no cancellation passes unseen.
    desk: Watch it move on as you cancel.
    notice: {kind: indication, what: counter}
  - part: lamp-button
    name: Panel Lamp button
    rule: BWM 5.15(i)(f)
    purpose: The panel is normally dark. The yellow button lights it without ringing the far station. The modified instrument is always lit, and may have no such button.
    desk: Hold it when you need to see how the instrument stands. Do not use Bell Code for that.
    view: {button: lamp, lit: true, handle: closed, snr: true}
  - part: tgt-indicator
    name: Train Going To indicator
    rule: BWM 5.15(i)(g)
    purpose: Green here means that the section is set for your train. Only then is the last stop signal's lever unlocked.
    desk: It shows while Panel Lamp or Bell Code is down.
    view: {button: lamp, lit: true, handle: tgt, snr: true}
  - part: line-closed-indicator
    name: Line Closed indicator
    rule: BWM 5.15(i)(h)
    purpose: White here means that neither station holds a line clear.
    desk: It shows while Panel Lamp or Bell Code is down.
    view: {button: lamp, lit: true, handle: closed, snr: true}
  - part: shk-button
    name: SHK button
    rule: BWM 5.15(i)(i)
    purpose: The shunt key stays fast in its transmitter until this blue button is pressed.
    desk: Press it, then press the shunt key within ten seconds.
  - part: sck-button
    name: SCK button
    rule: BWM 5.15(i)(j)
    purpose: This blue button does the same for a slip or catch siding key, at a station that has one.
    desk: Press it, then press the siding key within ten seconds.
  - part: train-on-line
    name: Train On Line indicator
    rule: BWM 5.15(i)(k)
    purpose: The train itself lights this red window at both stations as it enters the section. It burns until the line is closed.
    desk: It needs no button, and shows on a dark panel.
    view: {train_on_line: true}
  - part: tcf-indicator
    name: Train Coming From indicator
    rule: BWM 5.15(i)(l)
    purpose: Green here means that the far station has taken line clear for a train towards you.
    desk: It shows while Panel Lamp or Bell Code is down.
    view: {button: lamp, lit: true, handle: tcf, snr: true}
  - part: free
    name: Free indicator
    rule: BWM 5.15(i)(m)
    purpose: When you cancel an unused line clear, a time release runs for 120 seconds. This green lamp says that it has run out and the line can be closed.
    desk: It needs no button. Wait for it before you press Line Closed.
    view: {free: true}
  - part: repeater
    name: Last stop signal repeater
    rule: BWM 5.15(i)(n)
    purpose: These lamps tell you what the last stop signal is showing, red for ON and green for OFF.
    desk: Light the panel to read them.
    view: {button: lamp, lit: true, handle: tgt, lss: {lever: "off", aspect: "off"}}
  - part: snr
    name: SNR indicator
    rule: BWM 5.15(i)(o)
    purpose: A white light proves that the first and last stop signals, and all that works them, are back at normal.
    desk: If it stays dark on a lit panel, look at your levers and the shunt key.
    view: {button: lamp, lit: true, handle: closed, snr: true}
  - part: telephone
    name: Telephone
    rule: BWM 5.15(i)(p)
    purpose: Your line to the station master at the far end of this block section. Train numbers and private numbers pass over it.
    desk: Choose a phrase, fill in its blanks and say it.
    notice: {kind: say, own: true}
  - part: bell
    name: Single stroke bell
    rule: BWM 5.15(i)(q)
    purpose: It strikes once for each press of the far station's Bell Code button.
    desk: Count the beats, and answer the code.
    notice: {kind: beat, own: false}
  - part: buzzer
    name: Buzzer
    rule: BWM 5.15(i)(r)
    purpose: It sounds on and off when a train enters the section, and without a break when one has arrived.
    desk: The receiving station's Bell Code button stops the first. Putting the home signal lever back stops the second.
    view: {buzzer: on-line, train_on_line: true}
  - part: shunt-key
    name: Shunt key
    rule: BWM 5.15(i)(s)
    purpose: The loco pilot carries it to shunt past the last stop signal, as far as the opposing first stop signal. It comes out at Line Closed, or at Train Going To once the train is on line. While it is out the instrument cannot be set, though bells still pass.
    desk: Press SHK, then the key. Press the empty lock to put it back.
  - part: slip-key
    name: Slip siding key
    rule: BWM 5.15(i)(t)
    purpose: It works the slip siding points. It comes out at Train Going To or Train Coming From, with your own key turned, and the line cannot be closed until it is back.
    desk: Press SCK, then the key.
    view: {locks: {shunt: in, slip: hand, catch: in}}
  - part: catch-key
    name: Catch siding key
    rule: BWM 5.15(i)(u)
    purpose: It works the catch siding points. It comes out only at Train Coming From, with your own key turned, and the line cannot be closed until it is back.
    desk: Press SCK, then the key.
    view: {locks: {shunt: in, slip: in, catch: use}}
  - part: seal
    name: Seal
    rule: BWM 5.23(vi)
    purpose: A whole seal shows that nobody has opened the case. Without it, block working is suspended.
    desk: Look at it when you take charge.
  - part: battery
    name: Battery counter
    rule: BWM 5.23(vi)
    purpose: The cupboard beneath holds the instrument's battery, and is kept locked. If you find it open, block working is suspended.
    desk: See that its padlock is shut.
