id: no-control
title: Only the control telephone is dead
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
happenings:
  - between: [own, ahead]
    fail: [control-phone]
job:
  - {train: first, at: ahead}
