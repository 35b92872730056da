id: single-line-interruption-far-end
title: Total interruption of communication, the far end
summary: A vehicle comes up to your Home signal unannounced. Admit it, send it back, and receive the train that it came to ask for.
clauses: [SR 6.02.04(8), SR 6.02.04(9), SR 6.02.04(11), SR 6.02.04(13), SR 6.02.04(14), SR 6.02.04(17), SR 6.02.04(22), SR 6.02.04(23)]
layouts: [anandpur-belgarh, devgaon-kesarpur]
stations: [own, rear]
startsAtFirstSight: true
limitMinutes: 600
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: rear, line: loop-1, for: own}
  - trains:
      - {role: waiting, kinds: [passenger, express], at: rear, line: loop-1, for: own}
      - {role: opposing, kinds: [goods], at: own, line: loop-2, for: rear, preparing: true}
  - trains:
      - {role: waiting, kinds: [goods, passenger], at: rear, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: rear, line: loop-2, facing: own}
      - {role: opposing, kinds: [passenger, express], at: own, line: loop-1, for: rear, preparing: true}
  - trains:
      - {role: waiting, kinds: [diesel-car], at: rear, line: loop-1, for: own}
      - {role: spare, kinds: [tower-wagon, motor-trolley], at: rear, line: loop-2, facing: own}
  - trains:
      - {role: waiting, kinds: [diesel-car], at: rear, line: loop-1, for: own}
      - {role: spare, kinds: [tower-wagon], at: rear, line: loop-2, facing: own}
      - {role: opposing, kinds: [goods], at: own, line: loop-2, for: rear, preparing: true}
happenings:
  - between: [own, rear]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - when: {sightedAt: own}
    ready: opposing
  - when: {arrives: {train: waiting, at: own}}
    between: [own, rear]
    restore: [block-instrument, block-phone]
  - when: {arrives: {train: waiting, at: own}}
    afterMinutes: [6, 12]
    between: [own, rear]
    restore: [station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: waiting, at: own}
  - {train: opposing, at: rear}
