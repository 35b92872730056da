id: handing-over-duty
title: Handing over duty
summary: Take charge knowing every restriction in force, and give it up only when your reliever knows them and your train is out of the section.
course: station-work
clauses: [SR 4.09/1(VIII), SR 6.02.06(5)(iv), SR 14.07.1]
layouts: [ekdara-fatehwadi]
stations: [own, other]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions: [{role: old, between: [own, other]}, {role: older, between: [own, other]}]
cases:
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [6, 9]}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: old}
          - {report: restriction-in-force, at: [own, other], restriction: older}
      - between: [own, other]
        reports:
          - {report: taking-charge, at: [own]}
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [6, 9]}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: older}
      - between: [own, other]
        reports:
          - {report: taking-charge, at: [own]}
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [4, 6]}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: old}
          - {report: restriction-in-force, at: [own, other], restriction: older}
      - when: {enters: train}
        afterMinutes: [1, 2]
        between: [own, other]
        reports:
          - {report: reliever-come, at: [own]}
  - layouts: [mohanpura-neemgaon]
    stations: [other, own]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: other, line: loop, for: own, dueMinutes: [4, 6]}
    happenings:
      - between: [other, own]
        reports:
          - {report: restriction-in-force, at: [other, own], restriction: old}
      - when: {enters: train}
        afterMinutes: [1, 2]
        between: [other, own]
        reports:
          - {report: reliever-come, at: [own]}
    job: [{train: train, at: own}]
  - stations: [other, own]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: other, line: loop-1, for: own, dueMinutes: [4, 6]}
    happenings:
      - between: [other, own]
        reports:
          - {report: restriction-in-force, at: [other, own], restriction: older}
      - between: [other, own]
        fail: [block-instrument]
      - when: {enters: train}
        afterMinutes: [1, 2]
        between: [other, own]
        reports:
          - {report: reliever-come, at: [own]}
    job: [{train: train, at: own}]
job: [{train: train, at: other}]
