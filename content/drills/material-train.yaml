id: material-train
title: A material train
summary: Let a ballast train work in the section with the leave of both stations, and stable it so that nothing can run into it.
course: works
clauses: [GR 4.62, SR 4.62/1, GR 4.64, SR 4.64/1]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, rain]
instruments: [tokenless, token]
cases:
  - hours: [7, 14]
    trains:
      - {role: material, kinds: [material], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
      - {role: next, kinds: [passenger, express], at: rear, line: main, for: own, preparing: true}
    happenings:
      - between: [rear, own]
        reports:
          - {report: material-wanted, at: [rear], trains: [material]}
      - when: {enters: material}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: material}
        then:
          - afterMinutes: [25, 35]
            mishaps:
              - {kind: release, train: material}
      - when: {stands: {train: material, at: own}}
        between: [rear, own]
        reports:
          - {report: stable-wanted, at: [own], trains: [material]}
        then:
          - afterMinutes: [12, 15]
            ready: next
  - layouts: [mohanpura-neemgaon]
    hours: [7, 14]
    trains:
      - {role: material, kinds: [material], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
      - {role: next, kinds: [passenger, express], at: rear, line: main, for: own, preparing: true}
    happenings:
      - between: [rear, own]
        reports:
          - {report: material-wanted, at: [rear], trains: [material]}
      - when: {enters: material}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: material}
        then:
          - afterMinutes: [25, 35]
            mishaps:
              - {kind: release, train: material}
      - when: {stands: {train: material, at: own}}
        between: [rear, own]
        reports:
          - {report: stable-wanted, at: [own], trains: [material]}
        then:
          - afterMinutes: [12, 15]
            ready: next
  - stations: [own, ahead]
    hours: [7, 14]
    trains:
      - {role: material, kinds: [material], at: own, line: loop-1, for: ahead, dueMinutes: [3, 5]}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: material-wanted, at: [own], trains: [material]}
      - when: {enters: material}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: material}
        then:
          - afterMinutes: [25, 35]
            mishaps:
              - {kind: release, train: material}
      - when: {stands: {train: material, at: ahead}}
        between: [own, ahead]
        reports:
          - {report: stable-wanted, at: [ahead], trains: [material]}
        then:
          - afterMinutes: [12, 15]
            ready: next
    job: [{train: material, at: ahead}, {train: next, at: ahead}]
  - layouts: [mohanpura-neemgaon]
    stations: [own, ahead]
    hours: [19, 23]
    trains:
      - {role: material, kinds: [material], at: own, line: loop, for: ahead, dueMinutes: [3, 5]}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: material-wanted, at: [own], trains: [material]}
      - afterMinutes: [15, 20]
        between: [own, ahead]
        reports:
          - {report: night-work-allowed, at: [own]}
      - when: {enters: material}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: material}
        then:
          - afterMinutes: [25, 35]
            mishaps:
              - {kind: release, train: material}
      - when: {stands: {train: material, at: ahead}}
        between: [own, ahead]
        reports:
          - {report: stable-wanted, at: [ahead], trains: [material]}
        then:
          - afterMinutes: [12, 15]
            ready: next
    job: [{train: material, at: ahead}, {train: next, at: ahead}]
job: [{train: material, at: own}, {train: next, at: own}]
