id: obstruction-danger
title: Obstruction Danger
summary: Something is on the line outside the Home. Refuse the train, stop it in time, or protect the place when it is too late.
course: emergencies
clauses: [BWM 3.2, GR 6.01(1)]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop-1, for: own, dueMinutes: [7, 9]}
    happenings:
      - between: [rear, own]
        endanger: true
        reports:
          - {report: danger, at: [own]}
        then:
          - afterMinutes: [16, 22]
            between: [rear, own]
            clearObstruction: true
            reports:
              - {report: danger-removed, at: [own]}
  - layouts: [mohanpura-neemgaon]
    stations: [own, ahead]
    trains:
      - {role: train, kinds: [passenger, express], at: own, line: loop, for: ahead, dueMinutes: [7, 9]}
    happenings:
      - between: [own, ahead]
        endanger: true
        reports:
          - {report: danger, at: [ahead]}
        then:
          - afterMinutes: [16, 22]
            between: [own, ahead]
            clearObstruction: true
            reports:
              - {report: danger-removed, at: [ahead]}
    job: [{train: train, at: ahead}]
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop, for: own, dueMinutes: [9, 12]}
    happenings:
      - when: {clearedFor: train}
        between: [rear, own]
        endanger: true
        reports:
          - {report: danger, at: [own]}
        then:
          - afterMinutes: [16, 22]
            between: [rear, own]
            clearObstruction: true
            reports:
              - {report: danger-removed, at: [own]}
  - stations: [own, ahead]
    trains:
      - {role: train, kinds: [passenger, express], at: own, line: loop-1, for: ahead, dueMinutes: [9, 12]}
    happenings:
      - when: {clearedFor: train}
        between: [own, ahead]
        endanger: true
        reports:
          - {report: danger, at: [ahead]}
        then:
          - afterMinutes: [16, 22]
            between: [own, ahead]
            clearObstruction: true
            reports:
              - {report: danger-removed, at: [ahead]}
    job: [{train: train, at: ahead}]
  - trains:
      - {role: train, kinds: [passenger, express, goods], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        between: [rear, own]
        endanger: true
        reports:
          - {report: danger, at: [own]}
        then:
          - afterMinutes: [16, 22]
            between: [rear, own]
            clearObstruction: true
            reports:
              - {report: danger-removed, at: [own]}
  - layouts: [mohanpura-neemgaon]
    stations: [own, ahead]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        between: [own, ahead]
        endanger: true
        reports:
          - {report: danger, at: [ahead]}
        then:
          - afterMinutes: [16, 22]
            between: [own, ahead]
            clearObstruction: true
            reports:
              - {report: danger-removed, at: [ahead]}
    job: [{train: train, at: ahead}]
job: [{train: train, at: own}]
