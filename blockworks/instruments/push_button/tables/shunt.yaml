title: Shunting up to the opposing first stop signal
rule: BWM 5.21(d)
roles: {X: Station that shunts, Y: The other end}
steps:
  - {step: 3a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 3b, seat: X, do: bell 1, calls: ["5"], text: Call attention with one beat.}
  - {step: 4a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 4b, seat: Y, do: bell 1, answers: 3b, text: Answer with one beat and go to the telephone.}
  - {step: "5", seat: X, do: say shunt, text: Say that you mean to shunt., why: The other end must know why the instrument will not respond.}
  - {step: 6a, seat: Y, do: say consent, answers: "5", text: "Agree to the shunting, and give the next private number on your sheet.", why: The shunt key may not come out without your consent.}
  - {step: 6b, seat: Y, do: key out, during: back, minor: true, text: Take your key out., why: "With the key out, nobody else can work the instrument."}
  - {step: 7a, seat: X, do: lock-key shunt out, after: [6a], text: Press SHK and take the shunt key out.,
     why: "While it is out neither end can take Train Going To."}
  - {step: 7b(i), seat: X, do: form t806, after: [], needs: [7a], soon: true, text: "Write out form T/806, with the limit of the shunting.",
     why: It tells the loco pilot how far he may go.}
  - {step: 7b(ii), seat: X, do: paper sign, needs: [7b(i)], minor: true, rule: Form T/806, text: Have the guard sign both copies of form T/806.,
     why: The guard conducts the shunting and must know its limit.}
  - {step: 7b(iii), seat: X, do: paper give, after: [6a, 7b(ii)], needs: [7b(i)], text: Hand the form to the loco pilot.,
     why: The key and the form together are his authority.}
  - {step: 7b(iv), seat: X, do: lock-key shunt give, after: [7a], needs: [7a], text: Hand the shunt key to the loco pilot., why: He may not pass the last stop signal without it.}
  - {step: 7c, seat: X, do: key out, after: [7a], during: back, minor: true, text: Take your own key out while the shunting goes on.,
     why: "With the key out, nobody else can work the instrument."}
  - {step: out, when: movement section, at: X, after: [7b(iii), 7b(iv)], text: The train draws out.}
  - {step: back, when: movement arrived, at: X, text: "The work is done, and the train is back."}
  - {step: 8a, seat: X, do: lock-key shunt take, needs: [back], text: Take the shunt key back from the loco pilot.,
     why: Nothing can be worked until it is back in the instrument.}
  - {step: 8b, seat: X, do: lock-key shunt in, needs: [8a], text: "Put your own key in, and turn the shunt key fully home in the instrument.",
     why: The instrument stays locked until it is.}
  - {step: 9a, seat: X, do: bell 1, calls: [9b], text: Call attention with one beat.}
  - {step: 10a, seat: Y, do: bell 1, answers: 9a, text: Put your key in and answer with one beat.}
  - {step: 9b, seat: X, do: say shunted, needs: [8b], text: Tell the other end that the shunting is over., why: He may be waiting to offer you a train.}
  - {step: 10b, seat: Y, do: say understood, answers: 9b, minor: true, text: Acknowledge on the telephone that the shunting is over., why: The message is not complete until you do.}
  - {step: 10c, seat: Y, do: key out, minor: true, text: Take your key out and keep it with you., why: "With the key out, nobody else can work the instrument."}
  - {step: "11", seat: X, do: key out, minor: true, after: [9b], text: Take your key out and keep it with you., why: "With the key out, nobody else can work the instrument."}

register:
  - {note: shunting, ink: any, due: 10b, within: 600, time: ["5", 10b], figures: [6a], words: Shunting on the shunt key. Private number, rule: GR 14.07}
