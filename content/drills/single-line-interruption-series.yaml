id: single-line-interruption-series
title: Total interruption, several trains
summary: Nothing answers and more than one train is waiting. Send them one after another, or work an even flow both ways.
clauses: [SR 6.02.04(16), SR 6.02.04(18), SR 4.23/1, SR 4.25/2]
layouts: [rampura-sitapali]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: slack, between: [own, other]}
cases:
  - trains:
      - {role: first, kinds: [passenger, express], at: own, line: loop-1, for: other}
      - {role: second, kinds: [goods, passenger], at: own, line: loop-2, for: other, dueMinutes: [5, 10]}
      - {role: third, kinds: [goods], at: own, line: loop-3, for: other, dueMinutes: [12, 15]}
    happenings:
      - when: {arrives: {train: third, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: other, dueMinutes: [5, 10]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-3, facing: other}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - when: {arrives: {train: second, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: first, kinds: [passenger, express], at: own, line: loop-1, for: other}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: other, dueMinutes: [5, 10]}
      - {role: third, kinds: [goods], at: own, line: loop-3, for: other, dueMinutes: [12, 15], lacksOneOf: [guard, brake-van]}
    happenings:
      - when: {arrives: {train: second, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [8, 12]
            makeUp: third
  - trains:
      - {role: first, kinds: [passenger, express], at: own, line: loop-1, for: other}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: other, dueMinutes: [5, 10]}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, preparing: true}
      - {role: behind, kinds: [goods], at: other, line: loop-2, for: own, dueMinutes: [5, 10], preparing: true}
    happenings:
      - when: {sightedAt: other}
        ready: opposing
      - when: {sightedAt: other}
        ready: behind
      - when: {arrives: {train: second, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - startsAtFirstSight: true
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own}
      - {role: behind, kinds: [goods], at: other, line: loop-2, for: own, dueMinutes: [5, 10]}
      - {role: first, kinds: [passenger, express], at: own, line: loop-1, for: other, preparing: true}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: other, dueMinutes: [5, 10], preparing: true}
    happenings:
      - when: {sightedAt: own}
        ready: first
      - when: {sightedAt: own}
        ready: second
      - when: {arrives: {train: behind, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - startsAtFirstSight: true
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own}
      - {role: behind, kinds: [goods], at: other, line: loop-2, for: own, dueMinutes: [5, 10]}
    happenings:
      - when: {arrives: {train: behind, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
happenings:
  - between: [own, other]
    fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: first, at: other}
  - {train: second, at: other}
  - {train: third, at: other}
  - {train: opposing, at: own}
  - {train: behind, at: own}
