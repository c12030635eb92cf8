# The paragraphs' numbers are the manual's. The titles are our own.
title: "Block Working Manual, chapter V: tokenless instruments"
items:
  - {rule: BWM 5.1, title: "The two tokenless instruments"}
  - {rule: BWM 5.2, title: "The last stop signal as the train's authority"}
  - {rule: BWM 5.3, title: "Drawings of a station and of the instruments"}
  - {rule: BWM 5.4, title: "Daido: the parts and their locks"}
  - {rule: BWM 5.5, title: "Daido: tests on coming on duty"}
  - {rule: BWM 5.6, title: "Daido: checks before you ask for line clear"}
  - {rule: BWM 5.7, title: "Daido: checks before you give line clear"}
  - {rule: BWM 5.8, title: "Daido: signalling that the train has entered"}
  - {rule: BWM 5.9, title: "Daido: when the section may be closed"}
  - {rule: BWM 5.10(a), title: "Daido: a train from station to station"}
  - {rule: BWM 5.10(B)(1), title: "Daido: taking back a line clear"}
  - {rule: BWM 5.10(B)(2), title: "Daido: a train that pushes back"}
  - {rule: BWM 5.10(c), title: "Daido: shunting into the section"}
  - {rule: BWM 5.10(d), title: "Daido: testing the instruments"}
  - {rule: BWM 5.11, title: "Daido: when the instrument counts as failed"}
  - {rule: BWM 5.12, title: "Daido: when station masters may resume block working themselves"}
  - {rule: BWM 5.13, title: "Daido: when only the signal staff may restore it"}
  - {rule: BWM 5.14, title: "Push button: a drawing of the instrument"}
  - {rule: BWM 5.15, title: "Push button: the parts and their locks"}
  - {rule: BWM 5.16, title: "Push button: tests on coming on duty"}
  - {rule: BWM 5.17, title: "Push button: checks before you ask for line clear"}
  - {rule: BWM 5.18, title: "Push button: checks before you give line clear"}
  - {rule: BWM 5.19, title: "Push button: signalling that the train has entered"}
  - {rule: BWM 5.20, title: "Push button: when the section may be closed"}
  - {rule: BWM 5.21(a), title: "Push button: a train from station to station"}
  - {rule: BWM 5.21(b), title: "Push button: taking back a line clear"}
  - {rule: BWM 5.21(c), title: "Push button: a train that pushes back"}
  - {rule: BWM 5.21(d), title: "Push button: shunting into the section"}
  - {rule: BWM 5.21(e), title: "Push button: slip and catch sidings"}
  - {rule: BWM 5.21(f), title: "Push button: testing the instruments"}
  - {rule: BWM 5.22, title: "Push button: a siding in mid-section"}
  - {rule: BWM 5.23, title: "Push button: when the instrument counts as failed"}
  - {rule: BWM 5.24, title: "Push button: when station masters may resume block working themselves"}
  - {rule: BWM 5.25, title: "Push button: when only the signal staff may restore it"}
# Items of a failure list that are no circumstance, each with the item that it follows.
also_listed:
  - {rule: BWM 5.23(xiii), after: BWM 5.23(xii), title: "The test of the last stop signal on taking charge", drill: push-button/take-charge}
