# The order of teaching, which is the product's own. A lesson is `bells`, `tour`, `suspend` (the quick round) or the name of a drill.
# Each instrument takes the lessons that it has. Drills named nowhere come last, under `rest`.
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
# A rule book named here has its own stages instead.
books:
  britain:
    - title: First bell
      about: Learn the codes, with one for each class of train, and find every part of the instrument.
      lessons: [bells, tour]
    - title: One train
      about: Offer it, accept it, write it in the Train Register, and put right what was sent in error.
      lessons: [send-train, cancel, wrong-description]
    - title: Accepting a train
      about: What a signaller must be sure of before a train may approach.
      lessons: [clearing-point, restricted-acceptance]
    - title: Work on the line
      about: The token as protection, and moves that may not reach the next signal box.
      lessons: [protect-work, shunt, stop-in-section, transfer-tokens]
    - title: In charge of the signal box
      about: Two sections at once, opening and closing, then a whole timetable.
      lessons: [through-train, open-close, shift]
    - title: Emergencies
      about: The signals that cannot wait, and making sure of the line afterwards.
      lessons: [obstruction, no-tail-lamp, divided, without-authority, assist]
    - title: When token working stops
      about: Keep trains moving safely without the token, the bells or the whole line.
      lessons: [lost-token, equipment-failure, by-telephone, to-obstruction, failure]
rest: {title: More drills, about: Further workings on this instrument.}
