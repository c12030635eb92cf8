rules:
  locks: BWM 4.22
  asking: BWM 4.24
  giving: BWM 4.25
  wrong-token: BWM 4.6(ii)
  token-passed-on: BWM 4.5
