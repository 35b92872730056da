id: signal-given-in-error
title: A signal given in error
summary: The bell says something that makes no sense. Have it put right, and stop using the instrument if it cannot be.
course: emergencies
clauses: [BWM 3.1, GR 14.05, GR 14.06]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: rear, line: loop-1, for: own, dueMinutes: [4, 7]}
    happenings:
      - misring: {by: rear, meant: is-line-clear, rungOneOf: ["3", "4", "7"]}
  - layouts: [mohanpura-neemgaon]
    stations: [own, ahead]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, dueMinutes: [4, 7]}
    happenings:
      - misring: {by: ahead, meant: is-line-clear, rungOneOf: ["3", "7"]}
    job: [{train: train, at: ahead}]
  - stations: [own, ahead]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, dueMinutes: [4, 7]}
    happenings:
      - misring: {by: ahead, meant: is-line-clear, rungOneOf: ["3", "4", "7"], times: 9}
    job: [{train: train, at: ahead}]
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: rear, line: loop, for: own, dueMinutes: [4, 7]}
    happenings:
      - misring: {by: rear, meant: is-line-clear, rungOneOf: ["3", "7"], times: 9}
  - instruments: [token]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: rear, line: loop-1, for: own, dueMinutes: [4, 7]}
    happenings:
      - misring: {by: rear, meant: train-out, rungOneOf: ["5"]}
job: [{train: train, at: own}]
