title: "A portable tail lamp that is out"
rule: TS4 6.3
roles: {A: "Box in rear", B: "Box that sees it"}
why: "The lamp is there, so the train is whole."
steps:
  - {take: no-lamp-rear, to: "1", change: {"1": {rule: TS4 6.3}}}
