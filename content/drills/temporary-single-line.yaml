id: temporary-single-line
title: Temporary single line working
summary: One line of a double line is obstructed. Work trains both ways on the other, and go back to double line working afterwards.
clauses: [SR 6.02.01]
layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
restrictions:
  - {role: slack, between: [own, other]}
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own, preparing: true}
      - {role: later, kinds: [goods, passenger], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [4, 6]
            between: [own, other]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [word-of-mouth]}
            then:
              - afterMinutes: [6, 9]
                between: [own, other]
                reports:
                  - {report: other-line-clear, at: [own], sourceOneOf: [guard-memo, engineer-certificate]}
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [1, 3]
        ready: opposing
      - when: {arrives: {train: opposing, at: own}}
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
            then:
              - afterMinutes: [6, 8]
                ready: later
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own, preparing: true}
      - {role: later, kinds: [goods, passenger], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: fouling-suspected, at: [own]}
        then:
          - afterMinutes: [4, 6]
            between: [other, own]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [guard-memo]}
            then:
              - afterMinutes: [6, 9]
                between: [other, own]
                reports:
                  - {report: other-line-clear, at: [own], sourceOneOf: [engineer-certificate]}
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [1, 3]
        ready: opposing
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [3, 5]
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
            then:
              - afterMinutes: [6, 8]
                ready: later
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, preparing: true}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own}
      - {role: later, kinds: [goods, passenger], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [4, 6]
            between: [other, own]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [word-of-mouth]}
            then:
              - afterMinutes: [6, 9]
                between: [other, own]
                reports:
                  - {report: other-line-clear, at: [own], sourceOneOf: [guard-memo, engineer-certificate]}
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [1, 3]
        ready: waiting
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [3, 5]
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
            then:
              - afterMinutes: [6, 8]
                ready: later
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own, preparing: true}
      - {role: later, kinds: [goods, passenger], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [other]}
        then:
          - afterMinutes: [4, 6]
            between: [own, other]
            reports:
              - {report: other-line-clear, at: [other], sourceOneOf: [word-of-mouth]}
            then:
              - afterMinutes: [6, 9]
                between: [own, other]
                reports:
                  - {report: other-line-clear, at: [other], sourceOneOf: [guard-memo, engineer-certificate]}
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [1, 3]
        ready: opposing
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [3, 5]
        between: [own, other]
        reports:
          - {report: said-removed, at: [other]}
        then:
          - afterMinutes: [6, 9]
            whenQuiet: true
            between: [own, other]
            clearObstruction: true
            reports:
              - {report: track-certified, at: [other]}
            then:
              - afterMinutes: [6, 8]
                ready: later
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, preparing: true}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own}
      - {role: later, kinds: [goods, passenger], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: fouling-suspected, at: [other]}
        then:
          - afterMinutes: [4, 6]
            between: [other, own]
            reports:
              - {report: other-line-clear, at: [other], sourceOneOf: [guard-memo]}
            then:
              - afterMinutes: [6, 9]
                between: [other, own]
                reports:
                  - {report: other-line-clear, at: [other], sourceOneOf: [engineer-certificate]}
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [1, 3]
        ready: waiting
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [3, 5]
        between: [other, own]
        reports:
          - {report: said-removed, at: [other]}
        then:
          - afterMinutes: [6, 9]
            whenQuiet: true
            between: [other, own]
            clearObstruction: true
            reports:
              - {report: track-certified, at: [other]}
            then:
              - afterMinutes: [6, 8]
                ready: later
job:
  - {train: waiting, at: other}
  - {train: opposing, at: own}
  - {train: later, at: other}
