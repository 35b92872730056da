id: track-defect-reported
title: A defect in the track reported
summary: A Loco Pilot has felt a lurch, or there is word of sabotage. Tell everyone who must know, and let nothing over the place except to look at it.
course: emergencies
clauses: [GR 6.07, SR 6.07.01, SR 6.07.02]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: own, line: main, for: ahead, preparing: true}
      - {role: last, kinds: [passenger, express], at: own, line: loop-2, for: ahead, preparing: true}
    happenings:
      - when: {stands: {train: first, at: ahead}}
        between: [own, ahead]
        reports:
          - {report: track-suspect, at: [ahead], withOneOf: [lurch]}
        then:
          - afterMinutes: [6, 8]
            ready: next
      - when: {stands: {train: next, at: ahead}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: nothing-found, at: [own, ahead]}
        ready: last
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: own, line: main, for: ahead, preparing: true}
      - {role: last, kinds: [passenger, express], at: own, line: loop-2, for: ahead, preparing: true}
    happenings:
      - when: {stands: {train: first, at: ahead}}
        between: [own, ahead]
        reports:
          - {report: track-suspect, at: [ahead], withOneOf: [lurch]}
        then:
          - afterMinutes: [6, 8]
            ready: next
      - when: {stands: {train: next, at: ahead}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: defect-confirmed, at: [own, ahead]}
        ready: last
        then:
          - afterMinutes: [25, 30]
            between: [own, ahead]
            reports:
              - {report: track-safe, at: [own, ahead]}
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: own, line: main, for: ahead, preparing: true}
      - {role: spare, kinds: [light-engine, tower-wagon], at: own, line: loop-2, facing: ahead}
    happenings:
      - when: {stands: {train: first, at: ahead}}
        between: [own, ahead]
        reports:
          - {report: track-suspect, at: [ahead], withOneOf: [lurch]}
          - {report: engineer-at-hand, at: [own]}
        then:
          - afterMinutes: [6, 8]
            ready: next
      - when: {stands: {train: spare, at: ahead}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: track-safe, at: [own, ahead]}
    job: [{train: next, at: ahead}]
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - when: {stands: {train: first, at: ahead}}
        between: [own, ahead]
        reports:
          - {report: track-suspect, at: [ahead], withOneOf: [lurch]}
          - {report: engineer-at-hand, at: [own]}
        then:
          - afterMinutes: [6, 8]
            ready: next
      - when: {stands: {train: next, at: ahead}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: track-safe, at: [own, ahead]}
    job: [{train: next, at: ahead}]
  - layouts: [mohanpura-neemgaon]
    stations: [rear, own]
    trains:
      - {role: first, kinds: [passenger, express, goods], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
      - {role: next, kinds: [goods], at: rear, line: main, for: own, preparing: true}
    happenings:
      - when: {stands: {train: first, at: own}}
        between: [rear, own]
        reports:
          - {report: track-suspect, at: [own], withOneOf: [lurch]}
        then:
          - afterMinutes: [6, 8]
            ready: next
      - when: {stands: {train: next, at: own}}
        afterMinutes: [2, 3]
        between: [rear, own]
        reports:
          - {report: nothing-found, at: [rear, own]}
    job: [{train: next, at: own}]
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: next, kinds: [passenger, express, goods], at: own, line: main, for: ahead, preparing: true}
      - {role: spare, kinds: [light-engine, tower-wagon], at: own, line: loop, facing: ahead}
    happenings:
      - afterMinutes: [1, 2]
        between: [own, ahead]
        reports:
          - {report: track-suspect, at: [own], withOneOf: [sabotage]}
          - {report: engineer-at-hand, at: [own]}
        then:
          - afterMinutes: [6, 8]
            ready: next
      - when: {stands: {train: spare, at: ahead}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: track-safe, at: [own, ahead]}
    job: [{train: next, at: ahead}]
job: [{train: next, at: ahead}, {train: last, at: ahead}]
