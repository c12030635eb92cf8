title: Removing a defective token and providing a new one
rule: BWM 4.12
roles: {X: Station where the defective token is, Y: Station that gets the new one}
steps:
  - {step: removed, when: cue condemned, at: X, text: "The signal technician takes a defective token out, and enters its number, class and the reason."}
  - {step: "1", seat: X, do: countersign, needs: [removed], text: Countersign the technician's entry with your initials.,
     why: Every token that leaves or joins a section is accounted for by two signatures.}
  - {step: provided, when: cue provided, at: Y, after: [removed], text: He puts a new token in at the other end and enters it there.}
  - {step: "2", seat: Y, do: countersign, needs: [provided], text: Countersign the technician's entry with your initials.,
     why: Every token that leaves or joins a section is accounted for by two signatures.}
  - {step: done, when: cue finished, at: X, after: [provided], text: The technician says that he has finished.}
