title: Test the instruments
summary: The signal official at one end and the station master at the other test the instruments both ways, and record it in red.
stations: [X, Y]
workings:
  - {table: testing}
  - {table: testing, between: [Y, X]}
briefs:
  X: "You are the authorised signal official at %(X)s. Test the instruments with %(Y)s, answer his test in turn, and make the entry."
  Y: "The signal official at %(X)s is going to test the instruments. Answer him, repeat the test from your end, and make the entry."
