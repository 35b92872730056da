id: normal-single-line
title: Normal working, single line
summary: Receive, cross and send trains with the bell, the instrument, Private Numbers and the register.
clauses: [GR 8.01, GR 8.03, GR 14.05, GR 14.06, GR 14.07, GR 14.08, GR 4.02, GR 4.17(1), GR 4.42(2), SR 4.35/1(a), SR 4.56/1(c)]
layouts: [anandpur-chandanpur]
stations: [rear, own, ahead]
limitMinutes: 600
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: waiting, kinds: [passenger, diesel-car], at: own, line: loop-1, for: ahead, dueMinutes: [26, 34]}
      - {role: crossing, kinds: [express, goods], at: ahead, line: main, for: rear, dueMinutes: [2, 4], runsThrough: true}
  - trains:
      - {role: waiting, kinds: [goods], at: own, line: loop-2, for: ahead, dueMinutes: [20, 26]}
      - {role: crossing, kinds: [passenger], at: ahead, line: loop-1, for: rear, dueMinutes: [2, 4]}
  - trains:
      - {role: waiting, kinds: [passenger, express], at: own, line: loop-1, for: ahead, dueMinutes: [26, 34]}
      - {role: crossing, kinds: [goods, express], at: ahead, line: loop-2, for: rear, dueMinutes: [2, 4], runsThrough: true}
job:
  - {train: crossing, at: rear}
  - {train: waiting, at: ahead}
