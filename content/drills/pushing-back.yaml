id: pushing-back
title: Pushing back
summary: A train is to go out into the section and come back the way it went. Give it the authority and the speed, let it in, and close the section.
course: emergencies
clauses: [GR 4.12, SR 4.12/2, SR 4.12/3]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - hours: [7, 14]
    trains:
      - {role: train, kinds: [material], at: own, line: loop-1, for: ahead, dueMinutes: [4, 6]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: push-back-wanted, at: [own], trains: [train], withOneOf: [guard-leading, guard-behind]}
  - layouts: [mohanpura-neemgaon]
    hours: [7, 14]
    trains:
      - {role: train, kinds: [material], at: own, line: loop, for: ahead, dueMinutes: [4, 6]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: push-back-wanted, at: [own], trains: [train], withOneOf: [guard-leading, guard-behind]}
  - hours: [19, 23]
    trains:
      - {role: train, kinds: [material], at: own, line: loop-1, for: ahead, dueMinutes: [4, 6]}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: push-back-wanted, at: [own], trains: [train], withOneOf: [guard-leading]}
  - stations: [rear, own]
    hours: [7, 14]
    trains:
      - {role: train, kinds: [material], at: rear, line: loop-1, for: own, dueMinutes: [4, 6]}
      - {role: next, kinds: [passenger, express], at: rear, line: main, for: own, preparing: true}
    happenings:
      - between: [rear, own]
        reports:
          - {report: push-back-wanted, at: [rear], trains: [train], withOneOf: [guard-leading, guard-behind]}
      - when: {arrives: {train: train, at: rear}}
        afterMinutes: [10, 12]
        ready: next
    job: [{train: next, at: own}]
job: [{train: train, at: own}]
