id: restored-early
title: The wires come back as the engine arrives
summary: A sample for tests.
clauses: [SR 6.02.04]
layouts: [anandpur-belgarh]
stations: [own, ahead]
limitMinutes: 600
weather: [clear]
instruments: [tokenless]
cases:
  - trains:
      - {role: first, kinds: [passenger], at: own, line: loop-1, for: ahead}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: ahead}
happenings:
  - between: [own, ahead]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - when: {sightedAt: ahead}
    afterMinutes: [3, 3]
    between: [own, ahead]
    restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: first, at: ahead}
