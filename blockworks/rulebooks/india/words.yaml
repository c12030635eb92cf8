# What a seed chooses from on an Indian line. The stations are made up. All of it is the product's own.
stations:
  - {name: Amravali, code: AMVL}
  - {name: Belwadi, code: BLWD}
  - {name: Chandanpet, code: CDPT}
  - {name: Devgiri Road, code: DVGR}
  - {name: Gulmohar, code: GMHR}
  - {name: Hirapalli, code: HRPL}
  - {name: Jamunkheda, code: JMKD}
  - {name: Kesarwadi, code: KSWD}
  - {name: Malligenur, code: MLGN}
  - {name: Neelkot, code: NLKT}
  - {name: Palashgaon, code: PLSG}
  - {name: Sitaphal, code: STPL}
trains:
  - {description: Passenger, numbers: [56001, 57998]}
  - {description: Express, numbers: [16001, 17998]}
  - {description: Goods, numbers: [81001, 84998]}
token_classes: [A, B, C, D]
private_numbers: {count: 100, from: 12, to: 98}
counters: [100, 899]
running_time: [240, 330]
first_date: 2026-03-02
plain_start: "10:00"
hours: [7, 17]
habits:
  pause: 0.7      # a longer gap between beats is a pause in the code
  silence: 2.0    # ends a code
  prolong: 0.8    # a longer press is prolonged
  leaving: 15     # from starting to passing the last stop signal
  minutes_out: 2      # how far a time on a form or in a message may be from the true one
  time_release: 120   # BWM 5.4(i), 5.15(m); not our own
  entering: 20    # from passing the home signal to being wholly in

codes:
  "1": Call attention
  "2": Is line clear
  "3": Train entering block section
  "4": Train out of block section; obstruction removed
  "5": Cancel last signal; signal given in error
  "6": Obstruction danger
  6-1: Stop and examine train
  6-2: Train passed without tail lamp or tail board
  6-3: Train divided
  6-4: Vehicles running away into the block section
  "16": Testing

columns:
  date: Date
  train: Train number
  description: Description
  direction: Up or down
  asked: Line clear asked
  given: Line clear given or received
  pn: Private number
  token: Token number and class
  entered: Train entering section
  out: Train out of section
  remarks: Remarks
  initials: Initials
# What the robot and the coach sign with. Any letters are accepted.
initials: SM
balance_in_remarks: true
note_columns: {note: Entry, time: Time, detail: Particulars}
notes:
  line: Line ruled across the page
  refused: Line clear refused
  obstruction-removed: Obstruction removed
  testing: Exchanged Testing signal
  tested: Instrument tested
  handed-over: Handed over charge
  took-over: Took over charge
  key-testing: Last stop signal key out for testing
  tally: Token tally
  tokens-removed: Tokens removed
  tokens-deposited: Tokens deposited
  instrument-replaced: Instrument replaced
  shunting: Shunting
  suspended: Block working suspended
  identified: Identity established by the last three trains
  resumed: Block working resumed
  special-train: Train into the blocked section
  obstruction-danger: Obstruction danger
  emergency: Emergency signal
  token-lost: Token lost
  token-found: Lost token found
  other: Special occurrence

staff: {technician: the signal technician, controller: the controller, pilot: the loco pilot, porter: the porter}

# A blank that may be `nil` asks after an earlier train, and takes "Nil" when there was none.
fields:
  station: {label: Station name, kind: station}
  train: {label: Train number}
  pn: {label: Private number, numeric: true}
  token: {label: Token number, numeric: true}
  class: {label: Token class}
  time: {label: Time, kind: time}
  balance: {label: Tokens in the instrument, kind: count, numeric: true}
  how: {label: How, choices: {pouch: in its pouch, hoop: held up in the hoop, bare: by hand with no pouch}}
  to: {label: To whom, choices: {leading: the leading engine, second: the second engine}}
  torch: {label: Light, choices: {"yes": with a lighted torch, "no": with no light}}
  name: {label: Your full name, kind: words, example: Station Master}
  far-station: {label: The other station, kind: station}
  description: {label: Description, kind: description}
  direction: {label: Direction, choices: {up: up, down: down}}
  message: {label: "Your message number (station code/month/serial)", kind: message}
  quoted: {label: His message number, kind: message}
  serial: {label: Serial number, kind: count, numeric: true}
  spelled: {label: Private number in words, kind: spelled}
  last: {label: The last train, nil: true}
  failed: {label: Time failed, kind: time}
  asked: {label: Time asked, kind: time}
  answered: {label: Time answered, kind: time}
  rectified: {label: Time put right, kind: time}
  entered: {label: Time it left, kind: time}
  cleared: {label: Time it cleared, kind: time, nil: true}
  delayed: {label: Trains delayed, kind: words, example: "1"}
  expected: {label: Trains expected, kind: words, example: One waiting here}
  km: {label: How far (km), kind: words, example: "3"}
  past-train1: {label: The last train, nil: true}
  past-train2: {label: The train before it, nil: true}
  past-train3: {label: The train before that, nil: true}
  past-pn1: {label: Its private number, numeric: true, nil: true}
  past-pn2: {label: Its private number, numeric: true, nil: true}
  past-pn3: {label: Its private number, numeric: true, nil: true}
  ticket: {label: Form, choices: {up: T/C 1425, down: T/D 1425}}
  speed: {label: Speed, choices: {"15": 15 km/h, "10": 10 km/h, "25": 25 km/h}}
  means:
    label: Means of communication
    choices: {block-phone: block telephone, station-phone: station-to-station telephone, railway-phone: railway or public telephone,
              control-phone: control telephone, vhf: VHF set}
  authority:
    label: On whose authority
    choices: {self: our own authority, technician: the signal staff's certificate, officer: the named officer's authority}
  seen:
    label: What you saw
    choices: {unsafe: something unsafe on it, no-lamp: no tail lamp or tail board, divided: a portion missing}
  cause:
    label: Cause
    choices:
      bells: bells failed or indistinct
      needle: galvanometer failed
      buzzer: buzzer failed
      indication: indication failed
      handle: handle will not turn
      locks: a lock does not hold
      signal: last stop signal defective
      token: "token lacking, lost, jammed or damaged"
      key: a key lost or defective
      contact: contact on the block wire
      security: unlocked or unsealed
      damage: glass broken
      irregular: a train ran without proper authority
      line-block: line block
      obstruction: section obstructed
      trolley: trolley in the section
      sheet: private number sheet lost
      other: another defect
  limit:
    label: How far
    choices:
      lss: up to the last stop signal
      fss: up to the opposing first stop signal
      outside: outside the first stop signal
      station: as far as the next station

# A drill names the groups that it offers. `means` says where a blank's true value comes from, and `tells` which
# blanks the listener has to use.
phrases:
  line-clear:
    station: {label: Station name, wording: "This is %(station)s."}
    ask: {label: "Is line clear?", wording: "Is line clear for train %(train)s?", means: {train: outgoing}, tells: [train]}
    grant: {label: Line is clear, wording: "Line is clear for train %(train)s. Private number %(pn)s.",
            means: {train: offered, pn: sheet}, tells: [pn], read_back: repeat}
    go-ahead: {label: Send it on, wording: Send it on. The number can wait.}
    refuse: {label: Line is not clear, wording: "Line is not clear for train %(train)s.", means: {train: offered}}
    repeat: {label: Repeat private number, wording: "I repeat: private number %(pn)s.", means: {pn: heard}}
    noted: {label: Noted, wording: Noted.}
    wrong: {label: That is wrong, wording: That is not right. Check it and say it again.}
    challenge: {label: Same number again, wording: You gave that private number last time. Give another.}
    time: {label: Time, wording: "The time was %(time)s."}
    cancel: {label: Ask to cancel, wording: "Train %(train)s is not going. May I cancel line clear?",
             means: {train: outgoing}, tells: [train]}
    consent: {label: Agree, wording: I agree.}
  token:
    token: {label: Token number, wording: "Token number %(token)s, class %(class)s.",
            means: {token: token-number, class: token-class}, tells: [token, class], read_back: repeat-token}
    repeat-token: {label: Repeat token number, wording: "I repeat: token number %(token)s, class %(class)s.",
                   means: {token: heard, class: heard}}
  key-testing:
    ask-test: {label: Line clear for a test, wording: "The signal staff want to test my last stop signal. Is line clear for that?"}
    grant-test: {label: Clear for the test, wording: "Line is clear for the test. Private number %(pn)s.",
                 means: {pn: sheet}, tells: [pn], read_back: repeat}
    cancel-test: {label: Test is over, wording: "The test is over. May I cancel line clear?"}
  shunt:
    ask-shunt: {label: Line clear to shunt, means: {train: outgoing}, tells: [train],
                wording: "Train %(train)s has to shunt outside my first stop signal. Is line clear for that?"}
    cancel-shunt: {label: Shunting is over, wording: "The shunting is over and the section is clear. May I cancel line clear?"}
  siding:
    siding-in: {label: Train is in the siding, means: {train: outgoing},
                wording: "Train %(train)s is locked into the outlying siding, and its token is in the auxiliary instrument."}
  key-shunt:
    shunt: {label: Ask to shunt, wording: "I wish to work train %(train)s on the shunt key. Do you agree?", means: {train: outgoing}, tells: [train]}
    consent: {label: Agree, wording: I agree.}
    shunted: {label: Shunting is over, wording: The shunting is over and the shunt key is back in the instrument.}
    understood: {label: Understood, wording: "Understood: the shunting is over."}
  balance:
    balance: {label: Token balance, wording: "I have %(balance)s tokens in my instrument."}
    low-balance: {label: Tokens are running out, to: technician,
                  wording: "My instrument is down to %(balance)s tokens. Please come and balance them."}
  failure:
    failed: {label: Suspend block working, wording: "I am suspending block working. Cause: %(cause)s.", suspends: true}
    identify:
      label: Identify yourself
      wording: "This is %(name)s at %(station)s. My last three trains, latest first: %(past-train1)s, private number %(past-pn1)s; %(past-train2)s, %(past-pn2)s; %(past-train3)s, %(past-pn3)s."
    suspend: {label: Suspension message, suspends: true, tells: [message],
              wording: "Message %(message)s. Block working is suspended from %(failed)s. Cause: %(cause)s. Trains will go on paper line clear."}
    suspend-ack: {label: Reply to suspension,
                  wording: "Message %(message)s. Your %(quoted)s: understood that block working is suspended from %(failed)s (%(cause)s) and trains will go on paper line clear."}
    ask-paper: {label: Line clear on paper, tells: [train], means: {train: outgoing, last: past-train1},
                wording: "The last train, %(last)s, has cleared. Is line clear for train %(train)s, %(direction)s %(description)s?"}
    departed: {label: Train has left, wording: "Train %(train)s left here at %(entered)s.", means: {train: signalled}}
    arrived: {label: Train has arrived, wording: "Train %(train)s arrived here complete at %(cleared)s.", means: {train: signalled}}
    special: {label: Train into the block, wording: "I am sending train %(train)s into the blocked section. It will come back here.", means: {train: outgoing}}
    keep-out: {label: Nothing from my end, wording: Understood. I will send nothing from my end.}
    resume: {label: Resume block working, suspends: false, tells: [message], means: {last: past-train1},
             wording: "Message %(message)s. The last train, %(last)s, cleared at %(cleared)s and the section is clear. Block working is resumed on %(authority)s."}
    resume-ack: {label: Reply to resumption, wording: "Message %(message)s. Your %(quoted)s: the section is clear and block working is resumed."}
    disregard: {label: Take back my last words, wording: Disregard my last message. It was a mistake., takes_back: true}
    obstructed: {label: The line is obstructed, wording: The line between us is obstructed. Send no train.}
    advise-technician: {label: Advise the signal staff, to: technician, wording: "Block working is suspended here. Cause: %(cause)s."}
    advise-controller: {label: Advise the controller, to: controller, wording: "Block working is suspended here. Cause: %(cause)s."}
    accident: {label: Report an accident, to: controller, wording: "I report this as an accident: %(cause)s."}
    token-found: {label: Lost token found, to: technician, means: {token: token-number},
                  wording: "Lost token %(token)s has been found. I have it in safe custody."}
  emergency:
    seen: {label: What you saw, wording: "Train %(train)s passed here with %(seen)s.", means: {train: signalled}}
    complete: {label: Train is complete, wording: "I have stopped and examined train %(train)s. It is complete and fit to run.", means: {train: signalled}}
    incomplete: {label: Train is not complete, wording: "I have stopped train %(train)s. Part of it is missing.", means: {train: signalled}}
    runaway: {label: Vehicles running away, wording: Vehicles have run away from here towards your station.}
    overdue: {label: Train is overdue, wording: "Train %(train)s is overdue. Have you any news of it?", means: {train: signalled}}
    no-news: {label: No news, wording: "None. It left here at %(entered)s."}
    report: {label: Report to the controller, to: controller, wording: There is an emergency in the section. No train may enter it.}
    search: {label: Send someone to look, to: porter, wording: Walk down the line and find out what has become of the train.}
  siding-check:
    confirm-clear: {label: Ask if the train is clear, to: pilot, wording: "Is the whole train, engine and all, inside the siding with the points locked?"}

notices:
  lost-token-bwm:
    title: Lost token notice
    ink: red
    wording: "Token %(token)s, class %(class)s, of section %(section)s is lost. A station master to whom it is brought must not use it. He is to lock it away and tell the signal staff at once."
  lost-token-scr:
    title: Lost token notice
    ink: red
    wording: "Token %(token)s, class %(class)s, of section %(section)s is lost. A station master to whom it is brought must not use it. He is to lock it away and tell the Signal Inspector at once. This notice stays up for six months."

# A form's `authority` is what it lets a loco pilot do: go on line clear, or into a blocked section.
forms:
  failure: {title: "S&T Failure Register: failure", ink: black, wording: "Block instrument at %(station)s. Gear at fault: %(cause)s. Failed at %(failed)s."}
  rectified: {title: "S&T Failure Register: put right", ink: black, wording: "Put right at %(rectified)s. Trains delayed: %(delayed)s."}
  ta1425:
    title: Line clear enquiry T/A 1425
    ink: black
    wording: "%(station)s asked %(far-station)s at %(asked)s by %(means)s, and was answered at %(answered)s. Last train %(last)s cleared at %(cleared)s. Line clear received for train %(train)s, %(direction)s, private number %(pn)s. Signed %(name)s."
    means: {last: past-train1, train: asked-for, pn: heard}
  tb1425:
    title: Line clear reply T/B 1425
    ink: black
    wording: "%(station)s was asked by %(far-station)s at %(asked)s by %(means)s. Last train %(last)s cleared at %(cleared)s. Line clear given at %(answered)s for train %(train)s, %(direction)s, private number %(pn)s. Signed %(name)s."
    means: {last: past-train1, train: offered, direction: direction-in, pn: given}
  ticket:
    title: Paper line clear ticket
    ink: blue
    for_train: true
    authority: line-clear
    wording: "%(ticket)s, number %(serial)s. To the loco pilot of train %(train)s: block working is suspended, and you may go from %(station)s to %(far-station)s. Private number %(pn)s (%(spelled)s). Pass the last stop signal at ON at %(speed)s. Signed %(name)s."
    means: {ticket: direction, train: outgoing, pn: heard, spelled: heard-in-words}
  t369:
    title: Authority T/369(3b)
    ink: blue
    for_train: true
    wording: "To the loco pilot of train %(train)s: the last stop signal at %(station)s is defective. Pass it at ON at %(speed)s."
    means: {train: outgoing}
  ta602: &blocked
    title: Authority T/A 602
    ink: red
    for_train: true
    authority: blocked
    wording: "To the loco pilot of train %(train)s: go into the blocked section for %(km)s km, passing the last stop signal at ON, and clear to %(station)s. Do not exceed %(speed)s by clear day, or 10 km/h otherwise."
    means: {train: outgoing}
  t462: {<<: *blocked, title: Authority T.462 (material train), ink: blue}
  t465: {<<: *blocked, title: Authority T.465 (track machine), ink: blue}
  t1518: {title: Trolley notice T/1518, ink: black, wording: "Trolley between %(station)s and %(far-station)s. Trains expected: %(expected)s. Signed %(name)s."}
  t806:
    title: Shunting order T/806
    ink: blue
    for_train: true
    wording: "To the loco pilot of train %(train)s at %(station)s: you may shunt %(limit)s."
    means: {train: outgoing}

# Acts with no place on the instrument or the platform. A drill names the groups that it offers.
duties:
  paper:
    paper sign: Have the guard sign the form
    paper give: Hand the form to the loco pilot
    paper cancel: Take the form back and cancel it
  count:
    check tokens: Count the tokens
  ticket:
    paper give: Hand the form to the loco pilot for his signature
    paper cancel: Collect the form from the loco pilot
  failure:
    token surrender: Hand the token to the signal staff
  means:
    use block-phone: Try the block telephone
    use station-phone: Try the station-to-station telephone
    use railway-phone: Try the railway or public telephone
    use control-phone: Try the control telephone
    use vhf: Try the VHF set

# Block working may be suspended in any drill (SCR A 5.4(b), GR 14.13), so every desk has what that takes. Whatever a
# drill does not offer itself is folded away.
failure_working:
  phrases: {failure: [failed, identify, suspend, suspend-ack, ask-paper, departed, arrived, resume, resume-ack, disregard,
                      advise-technician, advise-controller]}
  forms: [failure, rectified, ta1425, tb1425, ticket]
  duties: {paper give: Hand over the form, paper cancel: Collect the form}
  facts: {speed: "15", authority: self}
