id: no-all-right-signal
title: No all-right signal
summary: A crew does not answer your signal. Have the train stopped, and know what to do if it does not stop.
course: emergencies
clauses: [SR 4.42/3, SR 4.42/4, GR 4.42(2)]
layouts: [umarkheda-vishalgarh]
stations: [rear, own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [guard-silent, crew-silent], also: [unheeding]}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [guard-silent, crew-silent], also: [unheeding]}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [crew-silent]}
  - trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop-1, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [guard-silent]}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [crew-silent]}
      - when: {arrives: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, also: [asleep]}
  - layouts: [bhimtola-dhanora]
    stations: [rear, middle, own]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop, for: own, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [crew-silent]}
      - when: {arrives: {train: through, at: middle}}
        mishaps:
          - {kind: befall, train: through, also: [asleep]}
    job: [{train: through, at: own}]
job: [{train: through, at: ahead}]
