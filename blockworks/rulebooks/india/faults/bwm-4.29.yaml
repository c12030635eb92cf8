# Each circumstance in which Neale's token working is suspended. docs/failures.md explains the keys.
rule: BWM 4.29
book: bwm
resuming: {self: BWM 4.30, technician: BWM 4.30}
items:
  "1": {title: Call attention cannot be obtained, cause: bells, stage: calling, delay: 300, dead: [block-phone],
        arm: [fault name=dead-line], symptom: Five minutes have gone by since you first called and nobody has answered.}
  "2": {title: Bell codes come indistinctly, cause: bells, at: Y, stage: calling, arm: [fault name=garbled],
        symptom: "The bell stutters, and you cannot tell how many beats were meant."}
  "3": {title: The galvanometer does not move, cause: needle, stage: calling, delay: 2, arm: [fault name=dead-needle],
        symptom: The needle stayed upright while you rang.}
  "4": {title: No token comes out, cause: token, stage: cleared, t369: true, arm: [fault name=no-token],
        symptom: "The handle is right over, and nothing has dropped into the exit."}
  "5": {title: A token comes out without the proper signals, cause: locks, stage: tested, turns: handle tgt, t369: true, custody: token,
        covers: [BWM 4.23(iv), BWM 4.31(i)], arm: ['fault name="free handle tgt"'],
        symptom: The handle is slack. It goes over to Train Going To with no beat from the other end.}
  "6": {title: A token is broken, cause: token, stage: cleared, t369: true, custody: token, covers: [BWM 4.31(ii)],
        strike: [move-token void=yes], symptom: "The token has split, and half of its engraving is gone."}
  "7": {title: No token is left where a train waits, cause: token, stage: tested, strike: [drain], resume: self,
        symptom: "The token windows are empty, and the train is waiting.",
        cleared: "A train is now ready to start from %(Y)s, where all the tokens are."}
  "8": {title: A token will not go in, cause: token, at: Y, stage: inserting, t369: true, custody: token, covers: [BWM 4.31(iii)], silent: true,
        arm: ['fault name="jam token insert" symptom="The token sticks halfway in, and you have to draw it out again."'],
        symptom: "The token sticks halfway in, and you have to draw it out again."}
  "9": {title: The block wire touches another circuit, cause: contact, stage: tested, dead: [block-phone, station-phone],
        strike: [stray-beats code=2-1-4], symptom: "The bell rings in no code that you know, and there are strangers' voices on the telephone."}
  "10": {title: The battery counter is unlocked, cause: security, at: Y, stage: asked, strike: ['fault name="shows battery"'],
         symptom: The padlock of the battery counter is hanging open.}
  "11": {title: The first stop signal key is lost, cause: key, at: Y, stage: asked, resume: self, no_train: true,
         strike: [fit-key lock=tcf key=fss place=lost], symptom: "The lock marked TCF is empty, and its key is nowhere in the office.",
         cleared: The first stop signal key has been found. It is in good condition.}
  11b: {title: The first stop signal key is defective, item: "11", cause: key, at: Y, stage: asked, custody: tcf, no_train: true, covers: [BWM 4.32(i)],
        strike: [fit-key lock=tcf key=fss place=hand], symptom: "The first stop signal key has dropped out of its lock, badly bent."}
  "12": {title: A token cannot be found, cause: token, at: Y, stage: taking, t369: true, lost: true, covers: [BWM 4.14],
         symptom: "The loco pilot says that he dropped the token opposite your office. You search, and it is not there."}
  "13": {title: A token is over-carried, cause: token, at: Y, stage: taking, t369: true, lost: true, accident: true,
         symptom: "The engine has been detached and has gone on to the shed down the line, with the token still in its cab."}
  "14": {title: A train enters without the token, cause: irregular, stage: granted, gone: true, accident: true, strike: [bolt train=first],
         symptom: The train has started by itself and run past the last stop signal. No token has been drawn.}
  "15": {title: A train arrives with a token not properly obtained, cause: irregular, at: Y, stage: reading, t369: true, custody: token, accident: true,
         covers: [BWM 4.31(vi)], strike: [move-token void=yes], who: Loco pilot,
         symptom: Nobody handed me that token. I found it lying on the platform and took it.}
  "16": {title: The galvanometer's glass is broken, cause: damage, stage: tested, strike: ['fault name="shows glass"'],
         symptom: A piece has fallen out of the glass over the needle.}
  "17": {title: The token window is broken, cause: damage, at: Y, stage: asked, strike: ['fault name="shows window"'],
         symptom: There is a hole in the glass of the token window.}
  "18": {title: The handle will not turn, cause: handle, at: Y, stage: offered, silent: true,
         arm: ['fault name="jam set tcf" symptom="The handle is stuck fast."'], symptom: "The other end is holding its beat, and your handle is stuck fast."}
  "19": {title: The handle turns unaided, cause: locks, stage: tested, turns: handle tcf, arm: ['fault name="free handle tcf"'],
         symptom: The handle is slack. It goes over to Train Coming From with no beat from the other end.}
  "20": {title: The station master's key is lost, cause: key, at: Y, stage: calling, shown_by: "Y:X refused key|X:Y say", resume: self,
         arm: ['fault name="jam key in" symptom="Your key is not in your pocket, nor on the table."'],
         symptom: "You have turned the office out, and your key is not in it.", cleared: The station master's key has been found. It is in good condition.}
  "21": {title: The last stop signal clears without Train Going To, cause: signal, stage: tested, turns: signal lss off, t369: true,
         arm: ['fault name="free signal lss off"'], symptom: "The last stop signal's lever is loose: it will clear the signal with the handle at Line Closed."}
  "22": {title: The key that frees the last stop signal is missing, cause: key, stage: tested, t369: true, resume: self,
         strike: [fit-key lock=tgt key=lss place=lost], symptom: "The lock marked TGT is empty, and its key is nowhere in the office.",
         cleared: The last stop signal control key has been found. It is in good condition.}
  22b: {title: The last stop signal control key is defective, item: "22", cause: key, stage: cleared, t369: true, custody: [token, tgt],
        covers: [BWM 4.32(ii), BWM 4.16(6)], strike: [fit-key lock=tgt key=lss place=hand],
        symptom: The last stop signal control key has come out of its lock with a ward broken off.}
  "23": {title: Line clear cannot be cancelled, cause: handle, at: Y, stage: cancelling, t369: true, silent: true,
         arm: ['fault name="jam set closed" symptom="The handle is stuck fast."'],
         symptom: "The cancellation has been rung and held, and your handle will not go back to Line Closed."}
  "24": {title: A material train must enter a line block, cause: line-block, stage: tested, special: material, resume: self, who: Controller,
         symptom: "A line block is now in force. Keep %(first)s, and send material train %(material)s in to unload and come back.",
         cleared: "The line block is removed, and the section is clear of the material train."}
  "25": {title: A train must enter an obstructed section, cause: obstruction, stage: tested, special: relief, resume: self, who: Controller,
         symptom: "A tree is down across the line. Keep %(first)s, and send relief train %(relief)s in to clear it.",
         cleared: "The obstruction is removed, and the relief train is out of the section."}
  "26": {title: The instrument is defective in some other way, cause: other, stage: tested,
         symptom: "The instrument hums, and there is a smell of scorched varnish."}
  "27": {title: A following motor trolley does not go through, cause: trolley, stage: tested, resume: self, who: Trolley official,
         symptom: "My motor trolley was following the last train, but I have had to turn back. Here is the key of the token clamp.",
         cleared: The key of the token clamp has gone forward with that train.}
  "28": {title: The private number book is lost, cause: sheet, at: Y, stage: asked, resume: self, no_train: true,
         arm: [mislay-sheet], clear: [mislay-sheet found=yes], symptom: Your private number sheet is not on the table or in the drawer.,
         cleared: The private number sheet has turned up under the register.}
  "29": {title: A relief train must follow a trolley in, cause: obstruction, stage: tested, special: relief, resume: self,
         who: Controller, symptom: "Relief train %(relief)s must go in now. A trolley is already in the section, on a notice endorsed line clear refused.",
         cleared: "The relief train has cleared the section, and the trolley is reported off the line."}
