id: normal-double-line
title: Normal working, double line
summary: Work trains both ways on one bell, run one through, and cancel a Line Clear that cannot be used.
clauses: [GR 8.01, GR 8.03, GR 14.05, GR 14.06, GR 14.07, GR 14.08, GR 4.02, GR 4.17(1), GR 4.42(2), SR 4.35/1(a), SR 4.56/1(c)]
layouts: [gopalganj-kotri]
stations: [rear, own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express], at: own, line: loop, for: other, dueMinutes: [6, 12]}
      - {role: through, kinds: [express, goods], at: other, line: main, for: rear, dueMinutes: [2, 6], runsThrough: true}
  - layouts: [gopalganj-haripur, indrapur-jamunia]
    stations: [own, other]
    trains:
      - {role: held, kinds: [goods], at: own, line: main, for: other}
      - {role: waiting, kinds: [passenger, express], at: own, line: loop, for: other, preparing: true}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own, dueMinutes: [8, 14]}
    happenings:
      - when: {clearedFor: held}
        holdBack: held
        ready: waiting
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 4]
        ready: held
  - layouts: [gopalganj-haripur, indrapur-jamunia]
    stations: [own, other]
    trains:
      - {role: withdrawn, kinds: [goods], at: other, line: main, for: own}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, preparing: true}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [10, 16]}
    happenings:
      - when: {clearedFor: withdrawn}
        holdBack: withdrawn
        ready: opposing
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 4]
        ready: withdrawn
job:
  - {train: through, at: rear}
  - {train: waiting, at: other}
  - {train: held, at: other}
  - {train: opposing, at: own}
  - {train: withdrawn, at: own}
