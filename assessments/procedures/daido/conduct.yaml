book: india
rules:
  locks: BWM 5.4
  asking: BWM 5.6
  giving: BWM 5.7
  line-clear-into-occupied: BWM 5.7
  start-without-authority: BWM 5.2
  resumed-without-authority: BWM 5.12
  ticket: BWM 5.2(ii)
  wrong-token: BWM 4.6(ii)
  token-passed-on: BWM 4.5
  closed-before-complete: BWM 5.9
