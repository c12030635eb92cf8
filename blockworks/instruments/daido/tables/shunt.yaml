title: Shunting up to the opposing first stop signal
rule: BWM 5.10(c)
roles: {X: Station that shunts, Y: The other end}
steps:
  - {step: 3a, seat: X, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 3b, seat: X, do: bell 1, calls: [3c], text: Call attention with one beat.}
  - {step: 4a, seat: Y, do: key in, text: Put your key into the instrument and turn it., why: The instrument sends nothing while its key is out.}
  - {step: 4b, seat: Y, do: bell 1, answers: 3b, text: Answer with one beat and go to the telephone.}
  - {step: 3c, seat: X, do: say shunt, text: Ask for consent to shunt., why: "The other end must know why the instrument will not respond."}
  - {step: 4c, seat: Y, do: say consent, answers: 3c, text: Give your consent to the shunting., why: The shunt key may not come out without your consent.}
  - {step: 5a, seat: X, do: lock-key shunt out, text: Take the shunt key out of the instrument.,
     why: "While it is out the instrument is locked, so no train can be accepted against the shunt."}
  - {step: 5b(i), seat: X, do: form t806, after: [], needs: [5a], soon: true, text: "Write out form T/806, for shunting up to the opposing first stop signal.",
     why: It tells the loco pilot how far he may go.}
  - {step: 5b(ii), seat: X, do: paper sign, needs: [5b(i)], minor: true, rule: Form T/806, text: Have the guard sign both copies of form T/806.,
     why: The guard conducts the shunting and must know its limit.}
  - {step: 5b(iii), seat: X, do: paper give, after: [4c, 5b(ii)], needs: [5b(i)], text: Hand the form to the loco pilot.,
     why: The key and the form together are his authority.}
  - {step: 5b(iv), seat: X, do: lock-key shunt give, after: [5a], needs: [5a], text: Hand the shunt key to the loco pilot.,
     why: The key and the form together are his authority.}
  - {step: 5a(ii), seat: X, do: key out, after: [5a], during: back, minor: true, text: Take your own key out while the shunting goes on.,
     why: "With the key out, nobody else can work the instrument."}
  - {step: out, when: movement section, at: X, after: [5b(iii), 5b(iv)], text: The train draws out to shunt.}
  - {step: back, when: movement arrived, at: X, text: "The shunting is done, and the train is back."}
  - {step: 5c, seat: X, do: lock-key shunt take, needs: [back], text: Take the shunt key back from the loco pilot.,
     why: Nothing can be worked until it is back in the instrument.}
  - {step: 5d, seat: X, do: lock-key shunt in, needs: [5c], text: "Put your own key in, and turn the shunt key fully home in the instrument.",
     why: SNR stays dark and the instrument locked until it is.}
  - {step: 5e, seat: X, do: say shunted, needs: [5d], text: Tell the other end that the shunting is over.,
     why: He may be waiting to offer you a train.}
  - {step: "6", seat: Y, do: say understood, answers: 5e, minor: true, text: Acknowledge on the telephone that the shunting is over., why: The message is not complete until you do.}

register:
  - {note: shunting, ink: any, due: "6", within: 600, time: [3c, "6"], words: Shunting on the shunt key, rule: GR 14.07}
