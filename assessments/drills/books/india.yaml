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
  other: Special occurrence

staff: {technician: the signal technician, controller: the controller, pilot: the loco pilot}

fields:
  station: {label: Station name, kind: station}
  train: {label: Train number}
  pn: {label: Private number, numeric: true}
  token: {label: Token number, numeric: true}
  class: {label: Class}
  time: {label: Time, kind: time}
  balance: {label: Tokens in the instrument, kind: count, numeric: true}
  how: {label: How, choices: {pouch: in its pouch, hoop: held up in the hoop, bare: by hand with no pouch}}
  to: {label: To whom, choices: {leading: the leading engine, second: the second engine}}
  torch: {label: Light, choices: {"yes": with a lighted torch, "no": with no light}}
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
  daido-cancel:
    cancel: {label: Ask to cancel, wording: "Train %(train)s is not going. May I cancel line clear? Private number %(pn)s.",
             means: {train: outgoing, pn: sheet}, tells: [train, pn]}
    consent: &consent {label: Agree, wording: "I agree. I repeat: private number %(pn)s.", means: {pn: heard}}
  daido-push-back:
    cancel: {label: Train will push back, means: {train: signalled, pn: sheet}, tells: [train, pn],
             wording: "Train %(train)s will push back here. May I then cancel line clear? Private number %(pn)s."}
    consent: *consent
  button-cancel:
    consent: {label: Agree, wording: "Understood: line clear for train %(train)s is to be cancelled.", means: {train: heard}}
  button-push-back:
    cancel: {label: Train will push back, wording: "Train %(train)s will push back to this station.", means: {train: signalled}, tells: [train]}
    consent: {label: Agree, wording: "Understood: train %(train)s will push back.", means: {train: heard}}
  key-shunt:
    shunt: {label: Ask to shunt, wording: "I wish to work train %(train)s on the shunt key. Do you agree?", means: {train: outgoing}, tells: [train]}
    consent: {label: Agree, wording: I agree.}
    shunted: {label: Shunting is over, wording: The shunting is over and the shunt key is back in the instrument.}
    understood: {label: Understood, wording: "Understood: the shunting is over."}
  button-shunt:
    consent: {label: Agree, wording: "I agree. Private number %(pn)s.", means: {pn: sheet}, tells: [pn], read_back: repeat}
  balance:
    balance: {label: Token balance, wording: "I have %(balance)s tokens in my instrument."}
    low-balance: {label: Tokens are running out, to: technician,
                  wording: "My instrument is down to %(balance)s tokens. Please come and balance them."}

forms:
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
