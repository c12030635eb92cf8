# docs/extending.md explains the keys.
scenery: oaks
course:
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
