title: Shunting outside the first stop signal
rule: BWM 4.19
roles: {X: Station that shunts, Y: Station that gives line clear}
steps:
  - take: send-train
    to: "17"
    change:
      "5": {do: say ask-shunt, rule: BWM 4.19(ii), text: "Ask for line clear, giving the train and saying that it is to shunt."}
  - {step: s1, seat: X, do: form t806, after: [], needs: ["12"], soon: true, rule: BWM 4.19(iii), text: "Write out form T/806, for shunting outside the first stop signal.",
     why: It tells the loco pilot how far he may go.}
  - {step: s2, seat: X, do: paper sign, needs: [s1], rule: BWM 4.19(iii), text: Have the guard sign both copies of form T/806.,
     why: The guard conducts the shunting and must know its limit.}
  - {step: s3, seat: X, do: paper give, after: ["17", s2], needs: [s1], rule: BWM 4.19(iii), text: Hand the original of form T/806 to the loco pilot.,
     why: The last stop signal stays at ON; the form is his leave to pass it.}
  - {step: s4, seat: X, do: token give, after: ["17", s2], needs: ["12"], undone_by: token take, until: out, rule: BWM 4.19(iii),
     text: Hand the loco pilot the token with the form. Leave the last stop signal at ON., why: He may not be in the section without the token.}
  - {step: out, when: movement section, at: X, after: [s3, s4], text: The train draws out to shunt.}
  - {step: back, when: movement arrived, at: X, text: "The shunting is done, and the train is back in the station."}
  - {step: s5, seat: X, do: check complete, needs: [back], rule: BWM 4.10(i), text: See that every vehicle has come back.,
     why: A wagon left outside would be hit by the next train.}
  - {step: s6, seat: X, do: token take, after: [back], needs: [back], rule: BWM 4.19(v), text: Take the token back from the loco pilot.,
     why: Line clear cannot be cancelled while he holds it.}
  - {step: s7, seat: X, do: paper cancel, after: [back], needs: [back], rule: BWM 4.19(v),
     text: "Take the form back from the loco pilot, cancel it and return it to him.", why: An order left standing could be used again.}
  - take: cancel
    from: "1"
    prefix: c
    change:
      "1": {after: [s5, s6, s7]}
      "3": {do: say cancel-shunt, text: "Say that the shunting is over, and ask to cancel."}

register:
  - {column: remarks, due: "16", words: For shunting outside the first stop signal, rule: BWM 4.19(ii)}
