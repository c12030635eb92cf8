# A part takes whatever is not said here from the part of the same name in the tour that this is `like`.
like: tour-ball.yaml
parts:
  - part: slide-handle
    name: Token slide handle
    rule: BWM 4.22, tablet (a)
    purpose: Pull on this to draw the slide out of the top of the instrument.
    desk: With a tablet in your hand, press the slide once.
  - part: token-slide
    name: Token slide
    rule: BWM 4.22, tablet (a)
    purpose: It does the work of the ball instrument's receiver. Lay the tablet in the pocket and push the slide home, and the tablet is inside.
    desk: Press the slide a second time to push it back.
    view: {token: {read: false}}
    drawing: {receiver: open}
  - part: galvanometer
  - part: telephone
  - part: plunger
  - part: operating-handle
  - part: token-exit
  - {part: token, name: Tablet}
  - part: token-windows
    name: Tablet windows
    rule: BWM 4.22, tablet (b)
    purpose: This instrument has no green and red indicator. You see the tablets themselves, piled behind the glass.
  - part: bell
  - part: lock-tgt
  - part: lock-tcf
  - part: key
  - part: seal
  - part: battery
