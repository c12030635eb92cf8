rules:
  locks: BWM 5.15
  asking: BWM 5.17
  giving: BWM 5.18
  wrong-token: BWM 4.6(ii)
  token-passed-on: BWM 4.5
# One end sets this instrument alone, so the other end's consent is its private number or its acknowledgement.
meanings:
  confirm: [answer 2]
  take: [own press tgt, own with tgt]
  out: [bell 4, say arrived, own press line-closed, own with line-closed]
