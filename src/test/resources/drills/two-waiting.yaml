id: two-waiting
title: Two trains waiting
summary: A sample for tests.
clauses: [SR 6.02.04]
layouts: [anandpur-belgarh]
stations: [own, ahead]
limitMinutes: 600
weather: [clear]
instruments: [tokenless]
cases:
  - trains:
      - {role: first, kinds: [passenger], at: own, line: loop-1, for: ahead}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: ahead}
happenings:
  - between: [own, ahead]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - when: {arrives: {train: second, at: ahead}}
    afterMinutes: [3, 3]
    between: [own, ahead]
    restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: first, at: ahead}
  - {train: second, at: ahead}
