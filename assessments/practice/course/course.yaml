# The order of teaching, which is the product's own. A lesson is `bells`, `tour`, `suspend` (the quick round) or the name of a drill.
# Each instrument takes the lessons that it has. Drills named nowhere come last, under `rest`.
# A rule book's manifest may give other stages, as its `course`.
quick_start: {drill: neale-ball/send-train, variant: stopping}
stages:
  - title: First bell
    about: Learn the codes by hand and ear, and find every part of the instrument.
    lessons: [bells, tour]
  - title: One train
    about: The working on which all the others are built, and how to take it back.
    lessons: [send-train, cancel, push-back, opposing-trains]
  - title: Coming on duty
    about: Prove the instrument before you trust it.
    lessons: [take-charge, testing]
  - title: Keys, sidings and shunting
    about: What else the instrument locks, and moves that do not reach the next station.
    lessons: [lss-key, siding-keys, slip-catch-siding, shunt, outlying-siding]
  - title: With the signal technician
    about: Account for every token while others work on the instrument.
    lessons: [balance-tokens, replace-token, replace-instrument]
  - title: In charge of the station
    about: Two sections at once, then a whole timetable.
    lessons: [crossing, shift]
  - title: When the instrument fails
    about: Know a failure when you see one, work trains on paper, and resume on the right authority.
    lessons: [suspend, paper-line-clear, failure, lost-token]
  - title: Emergencies
    about: An obstructed line, and the signals that cannot wait.
    lessons: [obstruction, emergency-signals]
  - title: Cases from life
    about: Stand where others stood before an accident. The debrief tells what happened.
    lessons: [abermule, mirthal, aylesbury]
rest: {title: More drills, about: Further workings on this instrument.}
