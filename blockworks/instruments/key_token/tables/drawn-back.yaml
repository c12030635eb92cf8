title: "When both trains come back to the box they entered at"
rule: TS4 7.4
roles: {A: "Box at which it entered", B: "The other box"}
why: "The other box is still expecting a train."
steps:
  - take: comes-back
    change:
      "2": {rule: TS4 7.4, text: "See that everything is back, with a tail lamp at the very rear."}
      "1": {rule: TS4 7.4}
      "3": {rule: TS4 7.4}
      "4": {rule: TS4 7.4}
      5a: {rule: TS4 7.4}
      5b: {rule: TS4 7.4}
      "5": {rule: TS4 7.4}
      "6": {rule: TS4 7.4}
      7a: {rule: TS4 7.4}
      7b: {rule: TS4 7.4}
      "7": {rule: TS4 7.4}
      7c: {rule: TS4 7.4}
