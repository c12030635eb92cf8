book: india
rules:
  locks: BWM 5.15
  asking: BWM 5.17
  giving: BWM 5.18
  line-clear-into-occupied: BWM 5.18
  start-without-authority: BWM 5.2
  resumed-without-authority: BWM 5.24
  ticket: BWM 5.2(ii)
  wrong-token: BWM 4.6(ii)
  token-passed-on: BWM 4.5
  closed-before-complete: BWM 5.20
