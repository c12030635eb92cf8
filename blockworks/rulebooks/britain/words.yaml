# The British book. The signal boxes are made up, and what a seed chooses from is the product's own.
title: Great Britain
edition: Follows module TS4, issue 4 of 2014, and not today's Rule Book.
stations:
  - {name: Ashcombe Road, code: ASH}
  - {name: Brindlewick, code: BRW}
  - {name: Coldharrow, code: COL}
  - {name: Dunmere Junction, code: DUN}
  - {name: Elverstone, code: ELV}
  - {name: Fernybeck, code: FER}
  - {name: Glenarrow, code: GLA}
  - {name: Hollinsworth, code: HOL}
# The codes for train classes come from enthusiasts' lists, not from module TS1.
trains:
  - {description: Class 2 passenger, code: 3-1, prefix: 2B, numbers: [10, 99]}
  - {description: Class 1 express, code: "4", prefix: 1A, numbers: [10, 99]}
  - {description: Class 3 parcels, code: 1-3-1, prefix: 3C, numbers: [10, 99]}
  - {description: Class 4 freight, code: 3-1-1, prefix: 4M, numbers: [10, 99]}
  - {description: Class 5 empty coaches, code: 2-2-1, prefix: 5B, numbers: [10, 99]}
  - {description: Class 6 freight, code: "5", prefix: 6K, numbers: [10, 99]}
  - {description: Class 7 freight, code: 4-1, prefix: 7D, numbers: [10, 99]}
  - {description: Class 8 freight, code: 3-2, prefix: 8G, numbers: [10, 99]}
  - {description: Class 9 passenger, code: 1-4, prefix: 9P, numbers: [10, 99]}
  - {description: Class 0 light locomotive, code: 2-3, prefix: 0F, numbers: [10, 99]}
token_classes: [A, B, C, D]
running_time: [240, 330]
first_date: 2026-03-02
plain_start: "10:00"
hours: [7, 17]
habits: {pause: 0.7, silence: 2.0, prolong: 0.8, leaving: 15, entering: 20, minutes_out: 2}

# The railway's sentences are written in Indian terms. These turn them into British ones.
terms:
  loco pilot: driver
  station master: signaller
  last stop signal: section signal
  Train Signal Register: Train Register
  the signal staff: the pilotman or technician
  tail lamp or tail board: tail lamp
  Took the home signal OFF: Cleared the home signal
  back to ON: back to danger
  with the signal OFF: with the signal cleared
  stations: signal boxes
  Station: Signal box
  every station: every signal box
  "class {class}": "type {class}"
  ", class %(": ", type %("
  "gives no class,": "gives no type,"
  "more than one class:": "more than one type:"
  and the class is not: and the type is not
  Put the token balance in Remarks whenever a token goes in or comes out: A token's number and type have a column of their own

codes:
  "1": Call attention
  "4": Is line clear for a class 1 train
  3-1: Is line clear for a class 2 train
  1-3-1: Is line clear for a class 3 train
  3-1-1: Is line clear for a class 4 train
  2-2-1: Is line clear for a class 5 train
  "5": Is line clear for a class 6 train
  4-1: Is line clear for a class 7 train
  3-2: Is line clear for a class 8 train
  1-4: Is line clear for a class 9 train
  2-3: Is line clear for a class 0 train
  "2": Train entering section
  2-1: Train out of section
  3-5: Cancelling
  5-3: Train incorrectly described
  3-5-5: Restricted acceptance
  5-2: Release token
  2-5: Token replaced
  "6": Obstruction danger
  2-1-2: Obstruction removed
  2-5-5: Train or vehicles proceeding without authority
  "7": Stop and examine train
  "9": Train passed without tail lamp (to the box ahead)
  4-5: Train passed without tail lamp (to the box in rear)
  5-5-5: Opening of signal box
  7-5-5: Closing of signal box
  "16": Testing

columns:
  date: Date
  train: Train
  description: Train class
  direction: Up or down
  asked: Offered
  given: Accepted
  token: Token number and type
  entered: Train entering section
  out: Train out of section
  remarks: Remarks
  initials: Initials
initials: SIG
note_columns: {note: Entry, time: Time, detail: Particulars}
notes:
  line: Line ruled across the page
  token-released: Token released
  token-replaced: Token replaced
  obstruction-danger: Obstruction danger
  obstruction-removed: Obstruction removed
  emergency: Emergency signal
  assistance: Assisting train
  failure: Token or equipment out of use
  tokens-removed: Tokens removed
  tokens-deposited: Tokens received
  opened: Signal box opened
  closed: Signal box closed
  other: Other occurrence

staff: {driver: the driver, technician: the signalling technician, controller: the controller, pilotman: the pilotman,
        shunter: the shunter, keeper: the crossing keeper, manager: the operations manager}

fields:
  train: {label: Train}
  time: {label: Time, kind: time}
  count: {label: Number of tokens, kind: count, numeric: true}
  place: {label: Where, kind: words, example: mid-section}
  minutes: {label: Minutes, kind: words, example: "10"}
  end: {label: Signal box, kind: station}

phrases:
  always:
    noted: {label: Understood, wording: Understood.}
    wrong: {label: That is wrong, wording: That is not right. Check it and say it again.}
    time: {label: Time, wording: "The time was %(time)s."}
    disregard: {label: Take back my last words, wording: Disregard my last message. It was a mistake., takes_back: true}
    ask: {label: "Is line clear?", wording: "Is line clear for %(train)s?", means: {train: outgoing}, tells: [train]}
    grant: {label: Line is clear, wording: "Line is clear for %(train)s.", means: {train: offered}}
    refuse: {label: Refused, wording: "No, %(train)s refused.", means: {train: offered}}
  work:
    marker: {label: Marker board, wording: "A work-site marker board is inside my clearing point."}
    for-work: {label: Token to protect work, wording: I want the token to protect work on the line.}
    have-token: {label: I have the token, wording: The work is done and the token has been brought to me.}
    restricted: {label: Clear to the home signal only, to: driver,
                 wording: "You are going into the possession. The line is clear to the next home signal only."}
  shunt:
    not-clear: {label: I cannot release it, wording: "I cannot release a token: my line is not clear to the home signal."}
    shunt: {label: What the shunt is to do, to: driver, wording: Shunt outside the home signal and come back when you have finished.}
    pass-to-shunt: {label: Pass the signal to shunt, to: driver, wording: "A train has failed in the section. Pass the section signal at danger, to shunt only."}
    ask-shunt: {label: Shunt without the token, wording: "The failed train's driver has promised not to move. May I shunt outside my home signal?"}
    permit: {label: I agree, wording: I agree. You have my permission.}
    shunted: {label: Shunt is clear, wording: My shunt is finished and clear of the section.}
    shunter-wait: {label: Stay clear, to: shunter, wording: I have accepted a train. Stay clear of the running line.}
    shunter-go: {label: Come out, to: shunter, wording: You may come out onto the running line.}
  stopping:
    will-stop: {label: Train will stop, means: {train: outgoing},
                wording: "%(train)s is an engineering train. It will stop at %(place)s to unload, and be in the section for about %(minutes)s minutes."}
    came-back: &back {label: It has come back, wording: "%(train)s has come back here complete, and the section is clear.", means: {train: signalled}}
  emergency:
    reason: {label: Reason for the signal, wording: "The line is obstructed at %(place)s."}
    radio: {label: Radio message, to: controller, wording: Send an emergency radio message to stop all trains in the area.}
    complete: {label: Train is complete, wording: "%(train)s has arrived complete.", means: {train: signalled}}
    unannounced: {label: Train not signalled, wording: "A train is coming towards me that you have neither offered nor signalled."}
    incomplete: {label: Train is not complete,
                 wording: "The train is not complete. I am keeping the token out, and nothing must enter until we know where the rest is."}
    lamp-out: {label: Tail lamp is out, wording: "%(train)s has a portable tail lamp, but it is out.", means: {train: signalled}}
    plan: {label: How to clear the line, wording: "The vehicles are standing at %(place)s. I will send a locomotive to fetch them back."}
    is-clear: {label: Section is clear, wording: I am sure that the section is not obstructed.}
    caution: &caution {label: Proceed at caution, to: driver, wording: There has been an incident in the section. Go through it at caution.}
  assist:
    failed-at: {label: Where it has failed, wording: "The train has failed at %(place)s and has the token with it. It is to be assisted to %(end)s."}
    in-clearing-point: {label: Failed inside my home signal, wording: "The train is complete, but has failed inside my home signal. It needs assistance from your end."}
    portion: {label: Portion left behind, wording: "The rear portion is still standing in the section. It is to be fetched from %(end)s."}
    assistant: {label: Assisting train, wording: "The assisting train is %(train)s. May it enter the section?", means: {train: outgoing}}
    permit: {label: Permission given, wording: You have my permission for it to enter.}
    gone-in: {label: It has entered, wording: The assisting train has entered the section.}
    came-back: {<<: *back, wording: "Both trains have come back here complete, and the section is clear."}
    assisted: {label: Train is assisted, wording: The train that I am offering is being assisted from the rear.}
    occupied: {label: The line is occupied, to: driver,
               wording: "The line ahead is occupied by the train that you are to assist. Pass the section signal at danger and go at caution."}
    stop-at-home: {label: Stop at the next home signal, to: driver,
                   wording: "The failed train is just beyond the next box's home signal. Pass my section signal at danger and go at caution. Stop at that home signal and call the signaller at once."}
    pass-home: {label: Pass the home signal, to: driver, wording: Pass the home signal at danger and draw up to the failed train.}
    keep-token: {label: Keep the token, to: driver, wording: Keep the token until you have brought the whole train out.}
    caution: *caution
  failure:
    out-of-use: {label: Token working has stopped, wording: "The token is lost, or the equipment has failed. Token working must stop."}
    entering: {label: Train entering section, wording: "%(train)s train entering section.", means: {train: signalled}}
    arrived: {label: Train out of section, wording: "%(train)s train out of section.", means: {train: signalled}}
    technician: {label: Call the technician, to: technician, wording: The token equipment needs your attention.}
    pilotman: {label: Ask for a pilotman, to: controller, wording: Working by pilotman must be introduced.}
    replaced: {label: Token is back in, to: pilotman, wording: The token that was out is back in the instrument.}
    one-train: {label: One-train working, to: driver,
                wording: "This is now a one-train line with a staff. Treat the token as that staff and put it in no instrument. Pass the section signal at danger."}
    no-bells: {label: Your bells have failed, to: keeper, wording: Your indicators and bells are not working.}
    train-coming: {label: A train is coming, to: keeper, wording: A train is entering the section.}
    crossing: {label: Caution at the crossing, to: pilotman,
               wording: "I cannot reach the crossing keeper. Tell the driver to approach at caution, and not to cross until he is sure that it is safe."}
    secure: {label: Keep the found token, to: manager, wording: The lost token has turned up. Please keep it secure for the technician.}
  blocked:
    one-train: {label: One train as far as the obstruction, to: driver,
                wording: "The line is blocked, and you may go only as far as %(place)s. This is now a one-train line with a staff. Treat the token as that staff and put it in no instrument. Pass the section signal at danger."}
  transfer:
    removed: {label: Tokens removed, wording: "%(count)s tokens have been removed here."}
    received: {label: Tokens received, wording: "%(count)s tokens have been received here."}
    tokens-agree: {label: The tokens agree, to: technician, wording: "I count %(count)s tokens, as your Token Register shows. You may put them in."}
    sign: {label: Sign the Token Register, to: technician, wording: "I sign your Token Register for %(count)s tokens, at %(time)s."}

forms: {}
duties:
  count:
    check tokens: Count the tokens
  hand-over:
    token surrender: Hand the token to the pilotman or person in charge
