# The fields are explained in docs/extending.md.
fitted: {key: in, handle: closed, train_on_line: false, free: false, buzzer: ""}
parts:
  - part: pb1
    name: Push button PB-1
    rule: BWM 5.4(a)
    purpose: The bell button. One press is one beat at the far station.
    desk: Tap it for beats. Keep it down for a prolonged beat.
    view: {plunger: true, needle: right}
  - part: pb2
    name: Push button PB-2
    rule: BWM 5.4(b)
    purpose: Held together with PB-1, it lets the far station master turn the handle there. It never frees your own.
    desk: Click it to latch it, then ring and hold the last beat on PB-1. On a touch screen, hold one with each finger.
    view: {plunger: true, button: pb2, needle: right}
  - part: galvanometer
    name: Galvanometer
    rule: BWM 5.4(c)
    purpose: The needle leans while current goes out or comes in. If both stations press PB-1 at once, it stays upright.
    desk: A still needle under your own press means the far station is pressing too.
    view: {needle: left}
  - part: bell
    name: Bell or gong
    rule: BWM 5.4(d)
    purpose: One stroke for each beat from the far station. Instruments that share an office have different voices, so you know who is calling.
    desk: It flashes at each beat, so you can work with the sound off.
    notice: {kind: beat, own: false, needle: left}
  - part: block-handle
    name: Block handle
    rule: BWM 5.4(e)
    purpose: Read the arrow. Up is Line Closed, left is Train Going To, and right is Train Coming From. It is locked wherever it stands until the far station prolongs a beat with both buttons. Never leave it between positions.
    desk: Drag it round, or press the plate you want, during the far station's prolonged beat.
    view: {handle: tgt}
  - part: buzzer-1
    name: Buzzer 1
    rule: BWM 5.4(f)
    purpose: A train entering the section starts it at both stations, unbroken at the sender's and in bursts at the receiver's. Both stop when the receiver acknowledges Train Entering Block Section on PB-1.
    desk: A trace above it shows the sound, unbroken or in bursts.
    view: {handle: tcf, train_on_line: true, buzzer: on-line}
  - part: buzzer-2
    name: Buzzer 2
    rule: BWM 5.4(g)
    purpose: It tells the receiving station that the last vehicle has come inside the home signal.
    desk: Put the home signal's lever back to stop it. Do not put it back before you hear it.
    view: {handle: tcf, train_on_line: true, buzzer: arrival, snr: false}
  - part: train-on-line
    name: Train On Line indicator
    rule: BWM 5.4(h)
    purpose: Blank white until a train enters the section and brings down the words on red. They stay, even after it arrives, until your handle is back at Line Closed.
    desk: The train works it. You have nothing to press.
    view: {handle: tgt, train_on_line: true}
  - part: time-release
    name: Time release indicator
    rule: BWM 5.4(i)
    purpose: It usually reads Locked, on white. Two minutes into a cancellation it turns to Free, on green, and the unused line clear can be given up.
    desk: Turn S-1, then wait for Free before you try to close the line.
    view: {handle: tgt, free: true, switches: {s1: "on", s2: "off"}}
  - part: s1
    name: Switch S-1 and its counter
    rule: BWM 5.4(j)
    purpose: For cancelling a line clear when the train has not left. Each use adds one to the counter above it.
    desk: Press the switch to turn it, and again to put it back. Leave it turned while the time release runs.
    view: {handle: tgt, switches: {s1: "on", s2: "off"}}
  - part: s2
    name: Switch S-2 and its counter
    rule: BWM 5.4(k)
    purpose: For a train that you sent and that is pushing back. It lets you take that train in on signals. Its own counter records each use.
    desk: Turn it before you pull the home signal's lever.
    view: {handle: tgt, train_on_line: true, switches: {s1: "off", s2: "on"}}
  - part: shunt-key
    name: Shunt key
    rule: BWM 5.4(l)
    purpose: The loco pilot's authority to shunt past your last stop signal, as far as the opposing first stop signal. It comes out at Line Closed, or at Train Going To once Train On Line shows, and the handle cannot move until it is back.
    desk: Press it to take it out or put it back. A tally on the empty lock says where it is.
  - part: key
    name: Station master's key
    rule: BWM 5.4(m)
    purpose: With it out, nobody can work the instrument, though beats still come in and the telephone still works. Keep it on you between operations.
    desk: Press the key to put it in or take it out.
    view: {key: out}
  - part: telephone
    name: Telephone
    rule: BWM 5.4(n)
    purpose: Your line to the station master at the far end of this block section. Train numbers and private numbers pass over it.
    desk: Choose a phrase, fill in its blanks and say it.
    notice: {kind: say, own: true}
  - part: snr
    name: SNR indicator
    rule: BWM 5.4(o)
    purpose: A white lamp, lit while your first and last stop signals and their levers are all normal. Taking out the shunt key also puts it out.
    desk: Rays are drawn round it while it is lit. If it is dark, look at your levers and the shunt key.
    view: {snr: true}
  - part: seal
    name: Seal
    rule: BWM 5.23(vi)
    purpose: A whole seal shows that nobody has opened the case. A missing one is listed as a failure for the push button instrument, though not for this one.
    desk: Look at it when you take charge.
  - part: battery
    name: Battery counter
    rule: BWM 5.11(vi)
    purpose: It holds the instrument's battery, and is kept locked. If you find it open, block working is suspended.
    desk: See that its padlock is shut.
