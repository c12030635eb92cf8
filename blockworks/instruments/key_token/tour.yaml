# The keys of this file are explained in docs/extending.md. TS4 does not describe the parts: each `rule` is where the part is used.
fitted: {balance: 15}
parts:
  - part: plunger
    name: Plunger
    rule: TS4 3.1.2
    purpose: Each press strikes the far bell once. Held in, it unlocks a key token at the other box. It never unlocks one of yours.
    desk: Tap it for beats. To accept a train, repeat the code and keep it down on the last beat.
    view: {plunger: true, needle: left}
  - part: bell
    name: Bell
    rule: TS4 3.1.2
    purpose: Sounds the other signaller's beats. You acknowledge a code by sending it back, and refuse a train by staying silent.
    notice: {kind: beat, own: false, needle: right}
  - part: galvanometer
    name: Needle
    rule: TS4 3.1.1
    purpose: Leans over while either plunger is in. When it stays over after the last beat, the other box is giving you a release.
    desk: Wait for it to stay over before you withdraw a token.
    view: {needle: right, incoming: true}
  - part: magazine
    name: Magazine
    rule: TS4 3.1.1
    purpose: Four slots hold the key tokens that are at this end. All four lead up to the keyway, and there is no other way out.
  - part: keyway
    name: Keyway
    rule: TS4 3.1.1
    purpose: A key has to be turned here to come out or go in. With one key out, no other will turn to come out at either box.
    notice: {kind: token-out}
  - part: withdraw
    name: Withdrawing a token
    rule: TS4 3.1.1
    purpose: While the other box holds its plunger, lift a key to the keyway, turn it and draw it out.
    desk: Press Withdraw, or the keys in the magazine.
    view: &drawn {handle: tgt, balance: 14, token: {read: true, number: "7", class: A}}
  - part: token
    name: Key token
    rule: TS4 3.1.1
    purpose: >-
      The driver's authority to be on the single line, marked with the boxes at its ends. Its type, or configuration, keeps it out of
      the next section's instrument: A is round and red, B square and blue, C triangular and green, D a yellow diamond.
    desk: Read it, then hand it to the driver.
    view: *drawn
  - part: pointer
    name: Pointer
    rule: TS4 3.1.1
    purpose: Stands at Normal while every key is in. Once one is out it shows Train Going To at the box that drew it, and Train Coming From at the other.
    desk: You do not move it. Let go of the plunger when it moves.
    view: {handle: tcf}
  - part: insert
    name: Replacing a token
    rule: TS4 3.2
    purpose: A key goes into either instrument of its section with no release. Both pointers then go back to Normal.
    desk: With the token in your hand, press Replace, or the token itself.
    view: {handle: tcf, token: {read: false}}
  - part: telephone
    name: Telephone
    rule: TS4 8.4
    purpose: Your line to the other signaller, for what the bell cannot say and for signalling trains when the bells have failed.
    desk: Choose a phrase, fill in its blanks and say it.
    notice: {kind: say, own: true}
