id: single-line-interruption-engines-meet
title: Total interruption, engines from both ends
summary: Both stations have a train to send, and each sends an engine. The two meet in the section and come in together at one end.
clauses: [SR 6.02.04(7), SR 6.02.04(8), SR 6.02.04(9), SR 6.02.04(10)]
layouts: [anandpur-belgarh, rampura-sitapali]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: waiting, kinds: [goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own}
      - {role: theirs, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [goods, passenger], at: own, line: loop-1, for: other}
      - {role: opposing, kinds: [express], at: other, line: loop-1, for: own}
      - {role: theirs, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
      - {role: opposing, kinds: [express], at: other, line: loop-1, for: own}
      - {role: theirs, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger, express], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
      - {role: opposing, kinds: [goods], at: other, line: loop-1, for: own}
      - {role: theirs, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [express], at: own, line: loop-1, for: other}
      - {role: opposing, kinds: [goods, passenger], at: other, line: loop-1, for: own}
      - {role: theirs, kinds: [light-engine], at: other, line: loop-2, facing: own}
    happenings:
      - when: {arrives: {train: waiting, at: other}}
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
  - {train: waiting, at: other}
  - {train: opposing, at: own}
