# `part` is a data-part of the drawing. While a part is shown, `view` is laid over the instrument's view,
# `drawing` sets data attributes on the svg, and `notice` is played to it. `fitted` is laid over the view throughout.
fitted: {key: in, balance: 22, locks: {tgt: in, tcf: in}}
parts:
  - part: receiver-cover
    name: Token receiver cover
    rule: BWM 4.22(i)(A)
    purpose: Every token goes back in at the top. Raise this lid and drop the ball into the cup beneath it.
    desk: With a token in your hand, press the receiver once.
    view: &pouched {token: {read: false}}
    drawing: {receiver: open}
  - part: receiver-handle
    name: Token receiver handle
    rule: BWM 4.22(i)(B)
    purpose: A ball lying in the cup is not yet inside. A turn of this crank carries it down among the others.
    desk: Press the receiver a second time, on its handle.
    view: *pouched
    drawing: {receiver: open}
  - part: galvanometer
    name: Galvanometer
    rule: BWM 4.22(i)(C)
    purpose: The needle leans over whenever current passes between the two instruments, so you can see a beat as well as hear it.
    desk: Watch it while you hold the plunger. It jerks as the far handle turns.
    view: {needle: right}
    notice: {kind: jerk}
  - part: telephone
    name: Telephone
    rule: BWM 4.22(i)(D)
    purpose: Your line to the station master at the far end of this block section. Train numbers and private numbers pass over it.
    desk: Choose a phrase, fill in its blanks and say it.
    notice: {kind: say, own: true}
  - part: plunger
    name: Plunger
    rule: BWM 4.22(i)(E)
    purpose: Each press strikes the far bell once. Held in, it frees the far station's handle. It never frees your own.
    desk: Tap it for beats. Keep it down for a prolonged beat.
    view: {plunger: true, needle: left}
  - part: operating-handle
    name: Operating handle
    rule: BWM 4.22(i)(F)
    purpose: It stands at Line Closed, Train Going To or Train Coming From. It moves only during a prolonged beat from the far station, and only to a position that agrees with the instrument there.
    desk: Drag it, or press the position you want, while the far plunger is held.
    view: {handle: tcf}
  - part: token-exit
    name: Token exit
    rule: BWM 4.22(i)(G)
    purpose: Turning the handle to Train Going To lets one token fall out here.
    desk: The token is then in your hand, ready for the loco pilot.
    view: &drawn {handle: tgt, token: {read: true, number: "22", class: A, codes: AMVL-BLWD}}
    notice: {kind: token-out}
  - part: token
    name: Token
    rule: BWM 4.22(i), note
    purpose: It bears its own number and the codes of the stations at both ends. There are four classes, A to D, and the grooves differ from section to section.
    desk: Read every token that comes into your hand.
    view: *drawn
  - part: token-windows
    name: Token windows
    rule: BWM 4.22(i)(H)
    purpose: Look through the glass to see what stock of tokens the instrument holds.
    desk: Each full row is four. Count the rows against the scale for your balance.
  - part: token-indicator
    name: Token indicator
    rule: BWM 4.22(i)(I)
    purpose: Green while at least one token is inside. Red, as now, once the last has gone.
    desk: The red disc also carries a cross.
    view: {balance: 0}
  - part: bell
    name: Bell
    rule: BWM 4.22(i)(J)
    purpose: It sounds the far station's beats. Where a station has several instruments, each has a bell or gong with a voice of its own, so you know who is calling.
    desk: It flashes at each beat, so you can work with the sound off.
    notice: {kind: beat, own: false, needle: right}
  - part: lock-tgt
    name: E type lock, Train Going To
    rule: BWM 4.22(i)(K)
    purpose: Fitted where the instrument controls the last stop signal mechanically. Only at Train Going To will it give up its key, which unlocks that signal's lever and may also work slip siding points.
    desk: Press the lock to take its key out or put it back.
    view: {handle: tgt, locks: {tgt: hand, tcf: in}}
  - part: lock-tcf
    name: E type lock, Train Coming From
    rule: BWM 4.22(i)(L)
    purpose: Only at Train Coming From will it give up its key, which works the points of a slip siding or catch siding.
    desk: Press the lock to take its key out or put it back.
    view: {handle: tcf, locks: {tgt: in, tcf: hand}}
  - part: key
    name: Station master's key
    rule: BWM 4.22(i)(M)
    purpose: With this key out, the instrument stays locked just as you left it, though beats still come in and the telephone still works. Keep it on you whenever you are not working the instrument.
    desk: Press the key to put it in or take it out.
    view: {key: out}
  - part: seal
    name: Seal
    rule: SCR 8.1(j)
    purpose: A whole seal shows that nobody has opened the case. On South Central Railway a broken one counts as a failure.
    desk: Look at it when you take charge.
  - part: battery
    name: Battery counter
    rule: BWM 4.29(10)
    purpose: It holds the instrument's battery, and is kept locked. If you find it open, block working is suspended.
    desk: See that its padlock is shut.
