# What the coach says of each kind of register entry when it first falls due. To a time it adds this run's own moment,
# and how that is rounded. With no `rule`, it cites the step table's paragraph for the entry, if there is one.
entries:
  date:
    text: "Today's date, which is beside the clock. Each train's line begins with it."
  train:
    text: "The train's number. It is in “Your duty”, or under the diagram while the train is in sight."
  description:
    text: "The kind of train, such as passenger or goods. It goes with the number, in “Your duty” or under the diagram."
  direction:
    text: "Up or Down is the way that the train runs, and is the same at both ends. It goes with the number, in “Your duty” or under the diagram."
  asked:
    text: "When line clear was asked for."
    rule: GR 14.07(3)
  given:
    text: "When line clear was given."
    rule: GR 14.07(3)
  pn:
    text: "The number that came with line clear, from the sheet of the station that gave it. Both ends write that same number."
  token:
    text: "The number and the class letter engraved on the token. The sender reads them off it, and tells the receiver on the telephone."
  entered:
    text: "When the train entered the section and that was signalled or told."
    rule: GR 14.07(3)
  out:
    text: "When the train was in complete and that was signalled or told."
    rule: GR 14.07(3)
  time:
    text: "The time of what the note records."
    rule: GR 14.07(3)
  balance:
    text: "The balance is how many tokens are now in your own instrument: one fewer after a token comes out, one more after one goes in. Count them, and write it in Remarks."
    rule: BWM 4.11(i)
  ticket:
    text: "The serial number on the ticket that you handed to the loco pilot. Write it in Remarks."
  reason:
    text: "Say in Remarks, in your own words, what was out of the ordinary about this train."
  initials:
    text: "Your own initials, to show who answers for the line. Any letters will do here."
    rule: GR 14.07(6)
  red-ink:
    text: "Red ink is for what is out of the ordinary: tests, special occurrences, and every entry while block working is interrupted. Take the red pen before you write."
    rule: SCR A 2.6(i)
  correction:
    text: "Nothing is rubbed out. Choose the wrong entry and strike it through, then write the right one and initial it."
    rule: SCR A 2.6(g)
across_the_page:
  line:
    text: "A line across the page closes a day or a turn of duty, so that nothing can be added above it."
  refused:
    text: "Both ends note a refusal. Under Particulars, say in your own words why line clear was refused."
  obstruction-danger:
    text: "Both ends note six beats. Under Particulars, say in your own words what the danger is."
  obstruction-removed:
    text: "This note shows that Obstruction danger no longer stands, and that trains may be offered again."
  testing:
    text: "A test is noted below the last train. Give the token that came out and the tokens now in the instrument or, with no tokens, the cancellation counter's reading."
  tested:
    text: "Note that you have tested the instrument. Under Particulars, say in your own words how you found it."
  handed-over:
    text: "Whoever goes off duty signs above the line, with the time. If the instrument has counters, give their readings under Particulars."
    rule: SR 14.07.2
  took-over:
    text: "Whoever comes on duty signs below the line, with the time."
    rule: SR 14.07.2
  key-testing:
    text: "Both ends note a line clear for a test, and the time when the instrument was normal again. The end that drew the token adds its number and the date."
  tally:
    text: "At midnight the two balances must add up to the section's full set. Under Particulars, give your own count and the one that the other end told you."
  shunting:
    text: "Note that the shunt key has been out. If a private number came with the consent, give it under Particulars."
  suspended:
    text: "Both ends note a suspension at once, below the last train. Under Particulars, give the date and, in your own words, the cause."
  identified:
    text: "Note that you and the other end have checked the last three trains and their private numbers. It comes before any line clear by telephone."
    rule: SCR A 8.7(b)
  resumed:
    text: "This note ends the suspension. The trains below it are worked on the instrument again, and entered in blue."
  special-train:
    text: "A train that goes in without line clear gets a note. Under Particulars, give its number and say that it came back complete."
  emergency:
    text: "Note each emergency signal that you send or receive. Under Particulars, say in your own words which it was."
  token-lost:
    text: "Both ends note the loss of a token. Under Particulars, say in your own words what was reported."
  token-found:
    text: "Under Particulars, give the number engraved on the found token, and say that it is in your custody."
  other:
    text: "Anything unusual that has no heading of its own goes here. Under Particulars, say in your own words what happened."
