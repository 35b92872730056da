id: train-standing-foul
title: A train standing foul
summary: A train has come in, but is all of it clear of the points? Prove it, and let nothing past its tail until it is.
course: station-work
clauses: [GR 4.56, SR 4.56/1, GR 4.58, SR 4.58/1]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
      - {role: waiting, kinds: [goods], at: own, line: main, for: rear, preparing: true}
    happenings:
      - mishaps:
          - {kind: befall, train: train, also: [stops-short]}
      - when: {enters: train}
        afterMinutes: [4, 6]
        ready: waiting
    job: [{train: train, at: own}, {train: waiting, at: rear}]
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: rear, line: main, for: own, preparing: true}
    happenings:
      - mishaps:
          - {kind: befall, train: train, also: [stops-short]}
      - when: {enters: train}
        afterMinutes: [4, 6]
        ready: next
  - weather: [fog]
    trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
      - {role: waiting, kinds: [goods], at: own, line: main, for: rear, preparing: true}
    happenings:
      - mishaps:
          - {kind: befall, train: train, also: [tail-hidden]}
      - when: {enters: train}
        afterMinutes: [4, 6]
        ready: waiting
    job: [{train: train, at: own}, {train: waiting, at: rear}]
  - layouts: [mohanpura-neemgaon]
    weather: [fog]
    trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: rear, line: main, for: own, preparing: true}
    happenings:
      - mishaps:
          - {kind: befall, train: train, also: [tail-hidden, stops-short]}
      - when: {enters: train}
        afterMinutes: [4, 6]
        ready: next
job: [{train: train, at: own}, {train: next, at: own}]
