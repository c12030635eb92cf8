book: india
rules:
  locks: BWM 4.22
  asking: BWM 4.24
  giving: BWM 4.25
  line-clear-into-occupied: BWM 4.25
  start-without-authority: BWM 4.2(i)
  resumed-without-authority: BWM 4.30
  wrong-token: BWM 4.6(ii)
  token-passed-on: BWM 4.5
  closed-before-complete: BWM 4.27
