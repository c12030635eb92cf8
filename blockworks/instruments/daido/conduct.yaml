rules:
  locks: BWM 5.4
  asking: BWM 5.6
  giving: BWM 5.7
  wrong-token: BWM 4.6(ii)
  token-passed-on: BWM 4.5
