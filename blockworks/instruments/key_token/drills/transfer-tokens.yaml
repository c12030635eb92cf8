title: "Transfer tokens"
summary: "The tokens have gathered at one end, and the technician carries some back."
stations: [A, B]
covers: [TS4 9.1]
phrases: [transfer]
duties: [count]
balance: {"A:B": 4}
facts: {count: "10"}
cues:
  removed: {delay: 8, line_closed: true, at: "B:A", who: Technician, says: "I have taken %(count)s tokens out. Please sign my register.", do: [remove-tokens count=10]}
  brought: {when: ["B:A cue removed"], delay: 200, at: "A:B", who: Technician, says: "Here are %(count)s tokens, and my register shows %(count)s. Do you agree?"}
  placed: {when: ["A:B cue brought", "A:B tell tokens-agree"], in_order: true, delay: 10, at: "A:B", who: Technician,
           says: "You had 4, and I have put the %(count)s in.", do: [deposit-tokens]}
briefs:
  A: "You are down to four tokens. The technician is fetching more from %(B)s."
  B: "The tokens have gathered at your end. The technician is here to take some to %(A)s."
variants:
  between-boxes: {title: From one box to the other, workings: [{table: transfer-tokens}]}
  auxiliary:
    title: From an auxiliary instrument
    cues:
      # The auxiliary instrument is not on the desk, so its tokens are set apart before anyone looks.
      apart: {at: "B:A", heard_at: [], do: [remove-tokens count=10]}
      removed: {delay: 8, line_closed: true, at: "B:A", who: Technician, do: [],
                says: "I am ringing from the auxiliary instrument in the yard. I have taken %(count)s tokens out, and am going straight to %(A)s."}
    workings: [{table: transfer-tokens, without: ["1"], change: {"2": {rule: TS4 9.4}}}]
    briefs:
      B: "Drivers have been leaving tokens in the auxiliary instrument in your yard. The technician has gone there to take some to %(A)s."
