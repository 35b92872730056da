id: emergency-rail-work
title: Work on a rail
summary: An engineer wants a rail out. Block the line first, or at once if it cannot wait, and know when the answer is no.
course: works
clauses: [GR 15.07, GR 15.08, SR 4.09/1(VI), SR 15.06.11]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - weather: [clear, rain]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, preparing: true}
    happenings:
      - afterMinutes: [1, 2]
        between: [own, ahead]
        reports:
          - {report: rail-work-wanted, at: [own], withOneOf: [planned]}
        then:
          - afterMinutes: [7, 9]
            ready: train
      - when: {memoAnsweredAt: own}
        afterMinutes: [25, 35]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [own]}
  - layouts: [mohanpura-neemgaon]
    weather: [fog]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, preparing: true}
    happenings:
      - afterMinutes: [1, 2]
        between: [own, ahead]
        reports:
          - {report: rail-work-wanted, at: [own], withOneOf: [planned]}
        then:
          - afterMinutes: [7, 9]
            ready: train
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, preparing: true}
    happenings:
      - afterMinutes: [1, 2]
        between: [own, ahead]
        reports:
          - {report: rail-work-wanted, at: [own], withOneOf: [emergency]}
        then:
          - afterMinutes: [7, 9]
            ready: train
      - when: {memoAnsweredAt: own}
        afterMinutes: [25, 35]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [own]}
  - stations: [rear, own]
    weather: [fog]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: rear, line: loop-1, for: own, preparing: true}
    happenings:
      - afterMinutes: [1, 2]
        between: [rear, own]
        reports:
          - {report: rail-work-wanted, at: [own], withOneOf: [emergency]}
        then:
          - afterMinutes: [7, 9]
            ready: train
      - when: {memoAnsweredAt: own}
        afterMinutes: [25, 35]
        between: [rear, own]
        reports:
          - {report: safety-certificate, at: [own]}
    job: [{train: train, at: own}]
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, preparing: true}
    happenings:
      - afterMinutes: [1, 2]
        between: [own, ahead]
        reports:
          - {report: rail-work-wanted, at: [ahead], withOneOf: [emergency]}
        then:
          - afterMinutes: [7, 9]
            ready: train
      - when: {memoAnsweredAt: ahead}
        afterMinutes: [25, 35]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [ahead]}
job: [{train: train, at: ahead}]
