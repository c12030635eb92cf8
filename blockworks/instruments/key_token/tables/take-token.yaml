title: "Getting the token from the front portion"
rule: TS4 7.8.2
roles: {A: "Box in rear", B: "Box that the front reaches"}
why: "Whoever fetches the rear portion must have the token."
steps:
  - {step: "1", seat: B, do: token take, text: Collect the token that came in with the front portion.}
  - {step: n1, seat: B, do: token insert, never: true, after: [], until: ready, text: Keep the token out of the instrument while the portion is in the section.}
  - {step: ready, when: cue ready, at: B, after: ["1"], text: A locomotive is ready to fetch the portion.}
