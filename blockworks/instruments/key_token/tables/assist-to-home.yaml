title: "Sending an assisting train as far as the home signal"
rule: TS4 7.7
roles: {A: "Box at which it enters", B: "Box where the failed train stands"}
why: "The section is clear, but the line just beyond the home signal is not."
steps:
  - take: assist
    change:
      "5": {do: tell stop-at-home, rule: TS4 7.7,
            text: "Warn the driver of the failed train. He is to pass your signal at danger, stop at the next home signal and call that box."}
      "8": {optional: true}
      "1": {rule: TS4 7.7}
      "2": {rule: TS4 7.7}
      "3": {rule: TS4 7.7}
      3w: {rule: TS4 7.7}
      3r: {rule: TS4 7.7}
      "4": {rule: TS4 7.7}
      4c: {rule: TS4 7.7}
      "6": {rule: TS4 7.7}
      "7": {rule: TS4 7.7}
