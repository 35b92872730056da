id: train-overdue
title: A train overdue
summary: Nobody will tell you that a train is late. Know its running time, notice when it has had long enough, and find out what has become of it.
course: emergencies
clauses: [GR 6.04, SR 6.04.01]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: late, kinds: [passenger, express], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: late}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: late}
        then:
          - afterMinutes: [85, 95]
            mishaps:
              - {kind: release, train: late}
      - when: {searchedFor: late}
        afterMinutes: [18, 24]
        between: [rear, own]
        reports:
          - {report: train-found, at: [own], trains: [late]}
        then:
          - afterMinutes: [6, 9]
            mishaps:
              - {kind: release, train: late}
  - trains:
      - {role: late, kinds: [goods], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: late}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: late}
        then:
          - afterMinutes: [85, 95]
            mishaps:
              - {kind: release, train: late}
      - when: {searchedFor: late}
        afterMinutes: [18, 24]
        between: [rear, own]
        reports:
          - {report: train-found, at: [rear], trains: [late]}
        then:
          - afterMinutes: [6, 9]
            mishaps:
              - {kind: release, train: late}
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: late, kinds: [passenger, express, goods], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
      - {role: opposing, kinds: [passenger, express, goods], at: own, line: loop, for: rear, preparing: true}
    happenings:
      - when: {enters: late}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: late}
        then:
          - afterMinutes: [85, 95]
            mishaps:
              - {kind: release, train: late}
      - when: {searchedFor: late}
        afterMinutes: [18, 24]
        between: [rear, own]
        reports:
          - {report: train-found, at: [own], trains: [late]}
        then:
          - afterMinutes: [6, 9]
            mishaps:
              - {kind: release, train: late}
      - when: {enters: late}
        afterMinutes: [36, 38]
        ready: opposing
    job: [{train: late, at: own}, {train: opposing, at: rear}]
  - stations: [own, ahead]
    trains:
      - {role: late, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: late}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: late}
        then:
          - afterMinutes: [85, 95]
            mishaps:
              - {kind: release, train: late}
      - when: {searchedFor: late}
        afterMinutes: [18, 24]
        between: [own, ahead]
        reports:
          - {report: train-found, at: [own], trains: [late]}
        then:
          - afterMinutes: [6, 9]
            mishaps:
              - {kind: release, train: late}
    job: [{train: late, at: ahead}]
job: [{train: late, at: own}]
