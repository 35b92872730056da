id: danger-and-a-dead-bell
title: Obstruction Danger gets no answer
summary: A sample for the tests. Everything fails as the train leaves the station in rear.
clauses: [BWM 3.2]
layouts: [mohanpura-neemgaon]
stations: [rear, own]
limitMinutes: 360
weather: [clear]
instruments: [tokenless]
cases:
  - trains:
      - {role: train, kinds: [passenger], at: rear, line: loop, for: own, dueMinutes: [9, 12]}
happenings:
  - when: {enters: train}
    between: [rear, own]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
    endanger: true
    reports:
      - {report: danger, at: [own]}
    then:
      - afterMinutes: [20, 20]
        between: [rear, own]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - afterMinutes: [22, 22]
        between: [rear, own]
        clearObstruction: true
        reports:
          - {report: danger-removed, at: [own]}
job:
  - {train: train, at: own}
