title: Locking a train into an outlying siding
rule: BWM 4.20(iii)
roles: {X: Station with the auxiliary instrument's partner, Y: The other end}
steps:
  - {take: send-train, to: "22"}
  - {step: locked-in, when: cue locked-in, at: X, after: [enters],
     text: "The loco pilot reports the train wholly in the siding, the points locked and the token in the auxiliary instrument."}
  - {step: a1, seat: X, do: bell 1, calls: [a3], after: ["22", locked-in], text: Call attention with one beat.}
  - {step: a2, seat: Y, do: bell 1, answers: a1, text: Answer with one beat and go to the telephone.}
  - {step: a3, seat: X, do: say siding-in, needs: [locked-in], text: Tell the other end that the train is locked into the siding.,
     why: "He will not see it arrive, and must know why the section is clear."}
  - take: cancel
    from: 6a
    prefix: a
    register: false
    change:
      6a: {do: bell 4 hold, needs: [locked-in], rule: BWM 4.20(iii), text: "Ring Train out of block section: four beats, holding the last down."}
      7a: {rule: BWM 4.20(iii)}
      6b: {rule: BWM 4.20(iii)}
      7b: {do: bell 4 hold, rule: BWM 4.20(iii), text: "Acknowledge with four beats, holding the last down."}
      "8": {rule: BWM 4.20(iii)}
      7c: {rule: BWM 4.20(iii)}
      "9": {rule: BWM 4.22}

register:
  - {column: out, due: a7b, time: [a3, a6a, a7b]}
  - {column: remarks, due: a7b, words: Locked into the outlying siding}
  - {column: initials, due: a7b}
