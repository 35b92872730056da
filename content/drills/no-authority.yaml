id: no-authority
title: A train with no proper authority
summary: A crew has stopped in the section because its authority is not in order. Agree with the other end which way it goes, and put that in writing.
course: emergencies
clauses: [GR 6.06, SR 6.06.01]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - instruments: [token]
    trains:
      - {role: train, kinds: [passenger, goods], at: own, line: loop-1, for: ahead, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [2, 3]
            between: [own, ahead]
            reports:
              - {report: no-authority, at: [own], trains: [train]}
  - stations: [rear, own]
    instruments: [token]
    trains:
      - {role: train, kinds: [passenger, goods], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [5, 5]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [2, 3]
            between: [rear, own]
            reports:
              - {report: no-authority, at: [own], trains: [train]}
    job: [{train: train, at: own}]
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, goods], at: own, line: loop, for: ahead, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [2, 3]
            between: [own, ahead]
            reports:
              - {report: no-authority, at: [own], trains: [train]}
  - layouts: [mohanpura-neemgaon]
    stations: [rear, own]
    trains:
      - {role: train, kinds: [passenger, goods], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [5, 5]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [2, 3]
            between: [rear, own]
            reports:
              - {report: no-authority, at: [own], trains: [train]}
    job: [{train: train, at: own}]
  - stations: [rear, own]
    instruments: [token]
    trains:
      - {role: train, kinds: [passenger, goods], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [2, 3]
            between: [rear, own]
            reports:
              - {report: no-authority, at: [rear], trains: [train]}
    job: [{train: train, at: own}]
job: [{train: train, at: ahead}]
