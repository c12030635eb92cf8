title: "Protecting work with the token"
rule: TS4 3.6
roles: {A: "Box that releases it", B: "Box at the work"}
why: "With the token out, no train can be sent from either end."
steps:
  - {take: release-token}
  - {step: "5", seat: B, do: signal section off, needs: ["4"], rule: TS4 3.6.2, text: Clear the section signal at once., why: That uses up the release that the token gave it.}
  - {step: "6", seat: B, do: signal section on, needs: ["5"], rule: TS4 3.6.2, text: Put the section signal straight back to danger., why: No train is to go.}
  - {step: "7", seat: B, do: token surrender, needs: ["4"], rule: TS4 3.6.1, text: Hand the token to the person in charge of the work.}
