id: starting-a-train
title: Starting a train
summary: Start no train until it is known to be fit, and know how to start one that stands ahead of its Starter.
course: station-work
clauses: [GR 4.31, SR 4.31/2, GR 4.35, SR 4.35/1(a), SR 4.35/5]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: under-examination, at: [own], trains: [train]}
      - afterMinutes: [5, 8]
        between: [own, ahead]
        reports:
          - {report: said-fit, at: [own], trains: [train]}
      - afterMinutes: [16, 22]
        between: [own, ahead]
        reports:
          - {report: fit-report, at: [own], trains: [train]}
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [goods], at: own, line: loop, for: ahead}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: stabled-load, at: [own], trains: [train]}
      - afterMinutes: [5, 8]
        between: [own, ahead]
        reports:
          - {report: guards-memo, at: [own], trains: [train]}
      - afterMinutes: [16, 22]
        between: [own, ahead]
        reports:
          - {report: joint-memo, at: [own], trains: [train]}
  - trains:
      - {role: train, kinds: [goods], at: own, line: loop-1, for: ahead}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: stabled-load, at: [own], trains: [train]}
      - afterMinutes: [5, 8]
        between: [own, ahead]
        reports:
          - {report: guards-memo, at: [own], trains: [train]}
      - afterMinutes: [16, 22]
        between: [own, ahead]
        reports:
          - {report: joint-memo-expired, at: [own], trains: [train]}
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, dueMinutes: [8, 12]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: draw-ahead-wanted, at: [own], trains: [train]}
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, dueMinutes: [8, 12]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: draw-ahead-wanted, at: [own], trains: [train]}
job: [{train: train, at: ahead}]
