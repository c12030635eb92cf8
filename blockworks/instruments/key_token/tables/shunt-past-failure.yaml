title: "Shunting while a train has failed in the section"
rule: TS4 3.7.2
roles: {A: "The other box", B: "Box that shunts"}
why: "Only the failed driver's word and your agreement protect this shunt."
steps:
  - {step: promised, when: cue promised, at: B, text: The failed train's driver gives his word that it will not be moved.}
  - {step: "1", seat: B, do: say ask-shunt, vital: true, call: true, needs: [promised], text: Agree the shunt with the other box.}
  - {step: "2", seat: A, do: say permit, answers: "1", text: Agree to the other box's shunt.}
  - {step: "3", seat: B, do: tell pass-to-shunt, needs: ["2"], text: "Tell the driver what is to happen, and to pass the section signal at danger."}
  - {step: "4", seat: B, do: train start, needs: ["2"], text: Authorise the movement.}
  - {step: out, when: movement section, at: B, text: The shunt draws out.}
  - {step: back, when: movement arrived, at: B, text: It comes back clear of the section.}
  - {step: "5", seat: B, do: say shunted, call: true, needs: [back], text: Tell the other box that the shunt is clear of the section., why: The failed train may not move until it is.}
