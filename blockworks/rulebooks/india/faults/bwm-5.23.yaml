# Item (xiii) is the test made on taking charge, and no circumstance.
rule: BWM 5.23
book: bwm
resuming: {self: BWM 5.24, technician: BWM 5.24, officer: BWM 5.25}
items:
  i: {like: bwm-5.11-i}
  ii: {like: bwm-5.11-ii}
  iii: {like: bwm-5.11-iii}
  iv: {like: bwm-5.11-iv}
  v: {like: bwm-5.11-v}
  vi: {like: scr-8.1-j}
  vii: {like: bwm-5.11-vii}
  viii: {like: bwm-5.11-viii}
  ix: {like: bwm-5.11-ix}
  x: {title: Train Going To does not appear, cause: indication, stage: offered, silent: true,
      arm: ['fault name="jam set tgt" symptom="You hold both buttons, and the panel still shows Line Closed."'],
      symptom: "You hold Train Going To with the bell button, and the panel still shows Line Closed."}
  x-b: {like: bwm-5.11-xii, item: x}
  xi: {title: The last stop signal's lever will not move at Train Going To, cause: signal, stage: lever, t369: true, silent: true,
       arm: ['fault name="jam signal lss off" symptom="The lever will not move."'],
       symptom: "The panel shows Train Going To, and the last stop signal's lever will not move."}
  xii: {like: bwm-5.11-xiii}
  xiv: {title: A train arrives with no Train On Line shown, cause: indication, at: Y, stage: arrived, without: [14b], delay: 3, accident: true,
        arm: [fault name=no-tol], symptom: "The train has come in, and your instrument never showed Train On Line."}
  xv: {like: bwm-5.11-xvi, strike: [show-block closed=yes], shunt_key: [X, Y],
       symptom: "Train On Line has gone out with the train still in the section, and the panel shows Line Closed."}
  xvi: {title: Train Going To cannot be cancelled, cause: indication, stage: cancel-pressed, t369: true,
        arm: [fault name=no-release], delay: 150, symptom: "It is well over two minutes since you pressed Cancel, and Free has not appeared."}
  xvii: {title: Line clear cannot be cancelled, cause: indication, stage: cancelling, t369: true, silent: true,
         arm: ['fault name="jam set closed" symptom="Both ends are pressing, and the panel still shows Train Going To."'],
         symptom: "Free shows and both ends are pressing Line Closed, but the panel still shows Train Going To."}
  xviii: {like: bwm-5.11-xviii}
  xix: {like: bwm-5.11-xix}
