title: "Dealing with the train yourself"
rule: TS4 6.1.2
roles: {A: "Box in rear", B: "Box that sees it"}
why: "It has stopped, so you can find out whether it is whole."
steps:
  - {step: examined, when: cue examined, at: B, text: The driver has been to the rear and hung up a lamp.}
  - {step: "1", seat: B, do: check complete, needs: [examined], text: See for yourself that the train is complete.}
