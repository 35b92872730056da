id: single-line-interruption-run-on
title: Total interruption, an engine that runs on
summary: A light engine has to go through and will not come back. Send it, or receive it, with nothing to answer.
clauses: [SR 6.02.04(4.4)]
layouts: [anandpur-belgarh, devgaon-kesarpur]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: slack, between: [own, other]}
cases:
  - trains:
      - {role: engine, kinds: [light-engine], at: own, line: loop-2, for: other}
    happenings:
      - when: {arrives: {train: engine, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: engine, kinds: [light-engine], at: own, line: loop-2, for: other}
      - {role: another, kinds: [light-engine], at: own, line: loop-1, for: other, dueMinutes: [5, 10]}
    happenings:
      - when: {arrives: {train: another, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: engine, kinds: [light-engine], at: own, line: loop-2, for: other}
      - {role: another, kinds: [light-engine], at: own, line: main, for: other, dueMinutes: [5, 10]}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - when: {arrives: {train: another, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - startsAtFirstSight: true
    trains:
      - {role: visitor, kinds: [light-engine], at: other, line: loop-2, for: own}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, preparing: true}
    happenings:
      - when: {arrives: {train: visitor, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [4, 8]
            ready: waiting
happenings:
  - between: [own, other]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: engine, at: other}
  - {train: another, at: other}
  - {train: visitor, at: own}
  - {train: waiting, at: other}
