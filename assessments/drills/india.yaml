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
running_time: [240, 330]
first_date: 2026-03-02
plain_start: "10:00"
hours: [6, 20]
habits:
  pause: 0.7      # a longer gap between beats is a pause in the code
  silence: 2.0    # ends a code
  prolong: 0.8    # a longer press is prolonged
  leaving: 15     # from starting to passing the last stop signal
  entering: 20    # from passing the home signal to being wholly in
