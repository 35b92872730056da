id: temporary-single-line-interruption
title: Single line working with no communication
summary: One line is obstructed and nothing answers. Work the other line on paper until either the line or a telephone comes back.
clauses: [SR 6.02.02]
layouts: [gopalganj-haripur, indrapur-jamunia]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, preparing: true}
      - {role: behind, kinds: [goods], at: other, line: main, for: own, preparing: true}
    happenings:
      - between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: fouling-suspected, at: [own, other]}
        then:
          - afterMinutes: [6, 10]
            between: [other, own]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [engineer-certificate]}
      - when: {sightedAt: other}
        ready: opposing
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [4, 6]
        between: [other, own]
        clearObstruction: true
        reports:
          - {report: track-certified, at: [own, other]}
        then:
          - afterMinutes: [2, 4]
            ready: behind
      - when: {arrives: {train: behind, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, preparing: true}
    happenings:
      - between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: fouling-suspected, at: [own, other]}
        then:
          - afterMinutes: [6, 10]
            between: [other, own]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [engineer-certificate]}
      - when: {sightedAt: other}
        ready: opposing
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [8, 10]
            between: [other, own]
            reports:
              - {report: said-removed, at: [own]}
            then:
              - afterMinutes: [6, 9]
                whenQuiet: true
                between: [other, own]
                clearObstruction: true
                reports:
                  - {report: track-certified, at: [own]}
  - trains:
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own}
      - {role: waiting, kinds: [passenger, express], at: own, line: loop, for: other, preparing: true}
      - {role: later, kinds: [goods], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: fouling-suspected, at: [own, other]}
        then:
          - afterMinutes: [6, 10]
            between: [own, other]
            reports:
              - {report: other-line-clear, at: [other], sourceOneOf: [engineer-certificate]}
      - when: {sightedAt: own}
        ready: waiting
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [4, 6]
        between: [own, other]
        clearObstruction: true
        reports:
          - {report: track-certified, at: [own, other]}
        then:
          - afterMinutes: [2, 4]
            ready: later
      - when: {arrives: {train: later, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restoreOneOf: [block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 14]
            between: [own, other]
            restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own}
      - {role: waiting, kinds: [passenger, express], at: own, line: loop, for: other, preparing: true}
      - {role: later, kinds: [goods], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: fouling-suspected, at: [own, other]}
        then:
          - afterMinutes: [6, 10]
            between: [own, other]
            reports:
              - {report: other-line-clear, at: [other], sourceOneOf: [engineer-certificate]}
      - when: {sightedAt: own}
        ready: waiting
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [10, 12]
            ready: later
      - when: {arrives: {train: later, at: other}}
        afterMinutes: [3, 5]
        between: [own, other]
        reports:
          - {report: said-removed, at: [own]}
        then:
          - afterMinutes: [6, 9]
            whenQuiet: true
            between: [own, other]
            clearObstruction: true
            reports:
              - {report: track-certified, at: [own]}
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: later, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [3, 5]
            between: [own, other]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [guard-memo, engineer-certificate]}
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 4]
        whenQuiet: true
        between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [1, 3]
            ready: later
      - when: {arrives: {train: later, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
        then:
          - afterMinutes: [8, 10]
            between: [own, other]
            reports:
              - {report: said-removed, at: [own]}
            then:
              - afterMinutes: [6, 9]
                whenQuiet: true
                between: [own, other]
                clearObstruction: true
                reports:
                  - {report: track-certified, at: [own]}
job:
  - {train: waiting, at: other}
  - {train: opposing, at: own}
  - {train: later, at: other}
  - {train: behind, at: own}
