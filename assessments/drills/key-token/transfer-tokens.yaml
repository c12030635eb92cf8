title: "Transfer tokens"
summary: "The tokens have gathered at one end, and the technician carries some back."
instruments: [key-token]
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
workings: [{table: transfer-tokens}]
briefs:
  A: "You are down to four tokens. The technician is fetching more from %(B)s."
  B: "The tokens have gathered at your end. The technician is here to take some to %(A)s."
