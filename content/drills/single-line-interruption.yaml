id: single-line-interruption
title: Total interruption of communication, single line
summary: You have a train to send and nothing answers. Open communication, get the train through, and restore normal working.
clauses: [SR 6.02.04]
layouts: [anandpur-belgarh, devgaon-kesarpur]
stations: [own, ahead]
limitMinutes: 600
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: ahead}
  - trains:
      - {role: waiting, kinds: [passenger, express], at: own, line: loop-1, for: ahead}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: ahead}
      - {role: opposing, kinds: [goods], at: ahead, line: loop-2, for: own, preparing: true}
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: ahead}
      - {role: spare, kinds: [tower-wagon, motor-trolley], at: own, line: loop-2, facing: ahead}
  - trains:
      - {role: waiting, kinds: [passenger, express], at: own, line: loop-1, for: ahead}
      - {role: opposing, kinds: [goods, passenger], at: ahead, line: loop-1, for: own, preparing: true}
  - trains:
      - {role: waiting, kinds: [diesel-car], at: own, line: loop-1, for: ahead}
      - {role: spare, kinds: [tower-wagon, motor-trolley], at: own, line: loop-2, facing: ahead}
  - trains:
      - {role: waiting, kinds: [diesel-car], at: own, line: loop-1, for: ahead}
happenings:
  - between: [own, ahead]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - when: {sightedAt: ahead}
    ready: opposing
  - when: {arrives: {train: waiting, at: ahead}}
    afterMinutes: [2, 5]
    between: [own, ahead]
    restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
  - when: {arrives: {train: waiting, at: ahead}}
    afterMinutes: [12, 18]
    between: [own, ahead]
    restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: waiting, at: ahead}
