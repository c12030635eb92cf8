# What can be put, unseen, into key-token/failure. Each is the story of a drill that begins like any other train.
cite: TS4 %s
book: ts4
resuming: {technician: TS4 8}
items:
  "8.1": {title: A token is lost, at: B, stage: taking, drill: lost-token, variant: found-after,
          symptom: The driver has arrived without the token.}
  "8.2": {title: The token equipment fails, at: A, stage: calling, drill: equipment-failure, variant: pilotman,
          symptom: "The other box is holding its plunger, and the key token will not turn."}
  "8.4": {title: The bells and token equipment fail, at: A, stage: calling, drill: by-telephone, variant: accepted,
          symptom: "The plunger is dead: the needle does not move and nobody answers."}
  "4.1": {title: The line is obstructed after a train is accepted, at: B, stage: cleared, drill: obstruction, variant: train-stopped,
          symptom: A lorry has come through the fence onto the line.}
