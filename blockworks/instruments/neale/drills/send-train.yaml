title: Send a train
summary: "Take one train through the section: line clear, token, signals, and closing the line behind it."
covers: [BWM 4.1, BWM 4.2, BWM 4.4, BWM 4.6, BWM 4.8, BWM 4.10, BWM 4.21, BWM 4.22, BWM 4.26, BWM 4.27]
stations: [X, Y]
trains:
  first: {route: [X, Y]}
workings:
  - {table: send-train, train: first}
briefs:
  X: "%(first)s is waiting to go to %(Y)s. Get line clear, send it, and write up your register."
  Y: "%(X)s will offer you %(first)s. Accept it, receive it, close the section, and write up your register."
variants:
  stopping: {title: A stopping train}
  run-through:
    title: A train that runs through
    trains: {first: {route: [X, Y], kind: through, handing: {how: hoop}}}
    workings: [{table: send-run-through, train: first}]
    briefs: &through
      X: "%(first)s is approaching, and runs through your station to %(Y)s. Get line clear and have its token ready."
  night:
    title: A train that runs through at night
    start: "22:10"
    trains: {first: {route: [X, Y], kind: through, handing: {how: hoop, torch: "yes"}}}
    workings: [{table: send-run-through, train: first}]
    briefs: *through
  missed-pick-up:
    title: A missed pick-up
    trains: {first: {route: [X, Y], kind: through, handing: {how: hoop}, fumbles: true}}
    workings: [{table: send-missed-pick-up, train: first}]
    briefs: *through
  long-halt:
    title: A train that shunts before it starts
    trains: {first: {route: [X, Y], ready: false}}
    workings: [{table: send-after-a-halt, train: first}]
    cues:
      ready: {when: ["X:Y handle tgt"], delay: 90, at: "X:Y", who: Guard, says: The shunting is done and we are ready to start.,
              do: [make-ready train=first]}
    briefs:
      X: "%(first)s has a long halt here and is shunting. Get line clear to %(Y)s, and send it when the guard is ready."
  two-engines:
    title: A train with two engines
    trains: {first: {route: [X, Y], handing: {to: leading}}}
    workings: [{table: send-two-engines, train: first}]
    briefs:
      X: "%(first)s, with two engines, is waiting to go to %(Y)s. Get line clear, send it, and write up your register."
  no-pouch:
    title: No pouch is fit for use
    trains: {first: {route: [X, Y], handing: {how: bare}}}
    workings: [{table: send-without-pouch, train: first}]
    briefs:
      X: "Your only pouch and hoop are torn, so %(first)s has been stopped here out of course. Send it to %(Y)s."
