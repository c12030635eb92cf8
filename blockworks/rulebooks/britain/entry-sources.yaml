# What the coach says of each kind of register entry when it first falls due. To a time it adds this run's own moment,
# and how that is rounded. With no `rule`, it cites the step table's paragraph for the entry, if there is one.
entries:
  date:
    text: "Today's date, which is beside the clock. Each train's line begins with it."
  train:
    text: "The train's number. It is in “Your duty”, or under the diagram while the train is in sight."
  description:
    text: "The train's class, which its bell code gave when it was offered. It goes with the number, in “Your duty” or under the diagram."
  direction:
    text: "Up or Down is the way that the train runs, and is the same at both ends. It goes with the number, in “Your duty” or under the diagram."
  asked:
    text: "When the train was offered."
  given:
    text: "When the train was accepted."
  token:
    text: "The number and the type letter engraved on the token that you withdrew."
  entered:
    text: "When the train entered the section and that was signalled or told."
  out:
    text: "When the train was in complete and that was signalled or told."
  time:
    text: "The time of what the note records."
  reason:
    text: "Say in Remarks, in your own words, what was out of the ordinary about this train."
  initials:
    text: "Your own initials, to show who answers for the line. Any letters will do here."
  correction:
    text: "Nothing is rubbed out. Choose the wrong entry and strike it through, then write the right one and initial it."
across_the_page:
  token-released:
    text: "A token that comes out with no train offered gets a note. Under Particulars, say in your own words what it is for."
  token-replaced:
    text: "This note shows that the token is back in an instrument. If it had been lost, say so under Particulars."
  obstruction-danger:
    text: "Both ends note six beats. Under Particulars, say in your own words what the danger is."
  obstruction-removed:
    text: "This note shows that Obstruction danger no longer stands, and that trains may be offered again."
  emergency:
    text: "Note each emergency signal that you send or receive. Under Particulars, say in your own words which it was."
  assistance:
    text: "Both boxes note an assisting train. Under Particulars, say in your own words what it did."
  failure:
    text: "Note each step taken while the token or its equipment is out of use. Under Particulars, say in your own words what was done."
  tokens-removed:
    text: "Both boxes note a transfer. Under Particulars, give the number of tokens that the technician removed."
  tokens-deposited:
    text: "Both boxes note a transfer. Under Particulars, give the number of tokens that were received."
  opened:
    text: "This note shows from when the box was open for trains to be offered."
  closed:
    text: "This note shows from when the box was closed, with the last train out of the section."
  other:
    text: "Anything unusual that has no heading of its own goes here. Under Particulars, say in your own words what happened."
