id: relief-following-train
title: More than one train to the site
summary: A second vehicle is wanted at an obstruction, a block ticket comes from the other station, or the telephones are dead.
clauses: [SR 6.02.05(a), SR 6.02.05(a)(i), SR 6.02.05(d)(i), SR 6.02.05(d)(v), SR 6.02.05(d)(vi), SR 6.02.05(e), SC 11/2023]
layouts: [anandpur-belgarh]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - layouts: [rampura-sitapali]
    trains:
      - {role: next, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, preparing: true}
      - {role: wagon, kinds: [tower-wagon], at: own, line: loop-2, facing: other}
      - {role: engine, kinds: [light-engine], at: own, line: loop-3, facing: other}
    happenings:
      - between: [own, other]
        obstructByOneOf: [landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [3, 5]
            between: [own, other]
            reports:
              - {report: help-wanted, at: [own], trains: [wagon, engine]}
      - when: {atSite: engine}
        afterMinutes: [10, 20]
        between: [own, other]
        clearObstruction: true
        reports:
          - {report: said-removed, at: [own]}
        then:
          - afterMinutes: [20, 70]
            between: [own, other]
            reports:
              - {report: track-certified, at: [own]}
            ready: next
  - layouts: [rampura-sitapali]
    trains:
      - {role: next, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, preparing: true}
      - {role: wagon, kinds: [tower-wagon], at: own, line: loop-2, facing: other}
      - {role: engine, kinds: [light-engine], at: own, line: loop-3, facing: other}
    happenings:
      - between: [own, other]
        obstructByOneOf: [landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [3, 5]
            between: [own, other]
            reports:
              - {report: help-wanted, at: [own], trains: [wagon]}
      - when: {atSite: wagon}
        afterMinutes: [3, 5]
        between: [own, other]
        reports:
          - {report: help-wanted, at: [own], trains: [engine]}
        then:
          - afterMinutes: [4, 6]
            between: [own, other]
            reports:
              - {report: authority-held, at: [own]}
            then:
              - afterMinutes: [5, 8]
                between: [own, other]
                reports:
                  - {report: authority-held, at: [own], trains: [wagon]}
      - when: {atSite: engine}
        afterMinutes: [10, 20]
        between: [own, other]
        clearObstruction: true
        reports:
          - {report: said-removed, at: [own]}
        then:
          - afterMinutes: [20, 70]
            between: [own, other]
            reports:
              - {report: track-certified, at: [own]}
            ready: next
  - layouts: [rampura-sitapali]
    trains:
      - {role: next, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, preparing: true}
      - {role: wagon, kinds: [tower-wagon], at: other, line: loop-2, facing: own}
      - {role: engine, kinds: [light-engine], at: other, line: loop-3, facing: own}
    happenings:
      - between: [own, other]
        obstructByOneOf: [landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [other]}
        then:
          - afterMinutes: [3, 5]
            between: [own, other]
            reports:
              - {report: help-wanted, at: [other], trains: [wagon, engine]}
      - when: {atSite: engine}
        afterMinutes: [10, 20]
        between: [own, other]
        clearObstruction: true
        reports:
          - {report: said-removed, at: [other]}
        then:
          - afterMinutes: [20, 70]
            between: [own, other]
            reports:
              - {report: track-certified, at: [other]}
            ready: next
  - trains:
      - {role: coming, kinds: [passenger], at: other, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: other, line: loop-2, facing: own}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - when: {enters: coming}
        afterMinutes: [5, 5]
        breakDown: coming
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [other]}
      - when: {arrives: {train: coming, at: own}}
        afterMinutes: [14, 18]
        ready: next
  - trains:
      - {role: failing, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - when: {enters: failing}
        afterMinutes: [3, 3]
        breakDown: failing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
            reports:
              - {report: disabled, at: [own]}
      - when: {arrives: {train: failing, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - when: {arrives: {train: failing, at: other}}
        afterMinutes: [14, 18]
        ready: next
job:
  - {train: failing, at: other}
  - {train: coming, at: own}
  - {train: next, at: other}
