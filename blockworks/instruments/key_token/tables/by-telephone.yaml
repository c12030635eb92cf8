title: "Signalling a train by telephone"
rule: TS4 8.4
roles: {A: "Sending box", B: "Receiving box"}
why: "With the bells dead, each signal is spoken in set words."
steps:
  - take: by-pilotman
    without: [1a, 1b, p1, 6c, 13a, 13b, 13c]
    change:
      "1": {do: say ask, rule: TS4 8.4, text: Ask whether line is clear for the train.,
            why: "With the bells dead, each signal is spoken in set words."}
      "2": {do: say grant, rule: TS4 8.4, text: "If the line is clear, say so and name the train.",
            why: "With the bells dead, each signal is spoken in set words."}
      "6": {do: say entering, rule: TS4 8.4, text: Say that the train is entering the section.}
      "13": {do: say arrived, after: ["10"], rule: TS4 8.4, text: Say that the train is out of section.}
