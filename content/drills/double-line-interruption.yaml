id: double-line-interruption
title: Total interruption of communication, double line
summary: Nothing answers on a double line. Send trains by the clock, receive those that come unannounced, and restore normal working.
clauses: [SR 6.02.03, SR 4.23/1, SR 4.25/2]
layouts: [gopalganj-haripur, indrapur-jamunia]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
restrictions:
  - {role: slack, between: [own, other]}
cases:
  - trains:
      - {role: first, kinds: [passenger, express], at: own, line: loop, for: other}
      - {role: second, kinds: [goods], at: own, line: main, for: other, dueMinutes: [5, 10]}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own}
    happenings:
      - when: {arrives: {train: second, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: second, kinds: [goods, express], at: own, line: main, for: other, dueMinutes: [5, 10]}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - when: {enters: second}
        afterMinutes: [3, 8]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [70, 80]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: first, kinds: [passenger, express], at: own, line: loop, for: other}
      - {role: second, kinds: [goods], at: own, line: main, for: other, dueMinutes: [5, 10], lacksOneOf: [guard, brake-van]}
    happenings:
      - when: {arrives: {train: first, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [8, 12]
            makeUp: second
  - startsAtFirstSight: true
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own}
      - {role: behind, kinds: [goods], at: other, line: main, for: own, dueMinutes: [5, 10]}
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop, for: other, preparing: true}
    happenings:
      - when: {sightedAt: own}
        ready: first
      - when: {enters: behind}
        afterMinutes: [4, 8]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - layouts: [gopalganj-kotri]
    stations: [rear, own, other]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: other, dueMinutes: [2, 4], runsThrough: true}
    happenings:
      - when: {arrives: {train: through, at: other}}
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
  - {train: through, at: other}
  - {train: first, at: other}
  - {train: second, at: other}
  - {train: opposing, at: own}
  - {train: behind, at: own}
