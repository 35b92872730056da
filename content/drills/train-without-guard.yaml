id: train-without-guard
title: Without Guard or brake van
summary: A goods train is short of its Guard or its brake van. Know when it may run all the same, and who has to be told.
course: emergencies
clauses: [SR 4.23/1, SR 4.25/2]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - hours: [7, 14]
    weather: [clear, rain]
    trains:
      - {role: train, kinds: [goods], at: own, line: loop-1, for: ahead, lacksOneOf: [guard]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: sanction, at: [own], trains: [train]}
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [goods], at: own, line: loop, for: ahead, lacksOneOf: [brake-van]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: sanction, at: [own], trains: [train]}
  - layouts: [mohanpura-neemgaon]
    hours: [19, 23]
    trains:
      - {role: train, kinds: [goods], at: own, line: loop, for: ahead, lacksOneOf: [guard]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: sanction, at: [own], trains: [train]}
      - afterMinutes: [25, 35]
        makeUp: train
  - hours: [7, 14]
    weather: [fog]
    trains:
      - {role: train, kinds: [goods], at: own, line: loop-1, for: ahead, lacksOneOf: [guard]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: sanction, at: [own], trains: [train]}
      - afterMinutes: [25, 35]
        makeUp: train
  - trains:
      - {role: train, kinds: [goods], at: own, line: loop-1, for: ahead, lacksOneOf: [guard, brake-van]}
    happenings:
      - afterMinutes: [25, 35]
        makeUp: train
  - stations: [rear, own]
    trains:
      - {role: train, kinds: [goods], at: rear, line: loop-1, for: own, lacksOneOf: [brake-van]}
    happenings:
      - between: [rear, own]
        reports:
          - {report: sanction, at: [rear], trains: [train]}
    job: [{train: train, at: own}]
  - stations: [rear, own]
    hours: [7, 14]
    weather: [clear, rain]
    trains:
      - {role: train, kinds: [goods], at: rear, line: loop-1, for: own, lacksOneOf: [guard]}
    happenings:
      - between: [rear, own]
        reports:
          - {report: sanction, at: [rear], trains: [train]}
    job: [{train: train, at: own}]
  - layouts: [umarkheda-vishalgarh]
    stations: [rear, own, ahead]
    hours: [19, 23]
    trains:
      - {role: train, kinds: [goods], at: rear, line: main, for: ahead, runsThrough: true, lacksOneOf: [brake-van]}
    happenings:
      - between: [rear, own]
        reports:
          - {report: sanction, at: [rear], trains: [train]}
job: [{train: train, at: ahead}]
