id: single-line-interruption-restored
title: Total interruption, restored too soon
summary: A telephone comes back while something is still in the section. Agree that it is clear before any Line Clear.
clauses: [SR 6.02.04(21), SR 6.02.04(22), SR 6.02.04(23)]
layouts: [anandpur-belgarh, devgaon-kesarpur]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {enters: spare}
        afterMinutes: [3, 12]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {enters: spare}
        afterMinutes: [3, 12]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [110, 120]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {enters: waiting}
        afterMinutes: [2, 3]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [110, 120]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - startsAtFirstSight: true
    trains:
      - {role: coming, kinds: [passenger, express, goods], at: other, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {enters: spare}
        afterMinutes: [8, 15]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - startsAtFirstSight: true
    trains:
      - {role: coming, kinds: [passenger, express, goods], at: other, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {enters: spare}
        afterMinutes: [8, 15]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [110, 120]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - startsAtFirstSight: true
    trains:
      - {role: coming, kinds: [passenger, express, goods], at: other, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {enters: coming}
        afterMinutes: [2, 3]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [110, 120]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
happenings:
  - between: [own, other]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: waiting, at: other}
  - {train: coming, at: own}
