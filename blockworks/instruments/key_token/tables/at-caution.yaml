title: "Sending the next train at caution"
rule: TS4 5.3
roles: {A: "Sending box", B: "Receiving box"}
why: "Something may have been left or damaged in the section."
steps:
  - {take: send-train, to: 3r}
  - {step: c, seat: A, do: tell caution, vital: true, after: [], needs: ["3"], soon: true, text: "Explain the incident to the driver, and have him go through at caution."}
  - {take: send-train, from: "4", change: {"4": {after: ["3"]}, "5": {after: ["3", c]}}}
