id: surprise-duty
title: Surprise duty
summary: An ordinary turn of duty. Something may go wrong at any moment, or nothing may.
clauses: [GR 8.01, GR 14.05]
layouts: [anandpur-belgarh, rampura-sitapali, navagram-panchvati]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: new, between: [own, other]}
cases:
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        whenQuiet: true
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        failDownToOneOf: [block-instrument, block-phone, station-phone, fixed-phone, control-phone]
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        whenQuiet: true
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        reports:
          - {report: restriction, at: [own], restriction: new}
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {enters: opposing}
        afterMinutes: [3, 5]
        breakDown: opposing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        fail: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        whenQuiet: true
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        failDownToOneOf: [block-instrument, block-phone, station-phone, fixed-phone, control-phone]
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        whenQuiet: true
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        reports:
          - {report: restriction, at: [own], restriction: new}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - when: {enters: opposing}
        afterMinutes: [3, 5]
        breakDown: opposing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - afterMinutes: [0, 32]
        whenQuiet: true
        between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [4, 8]
            between: [own, other]
            reports:
              - {report: other-line-clear, at: [own], sourceOneOf: [guard-memo, engineer-certificate]}
      - when: {arrives: {train: waiting, at: other}}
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
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {nears: {train: opposing, at: own}}
        mishaps:
          - {kind: befall, train: opposing, oneOf: [hot-axle, fire, no-tail]}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - when: {nears: {train: opposing, at: own}}
        mishaps:
          - {kind: befall, train: opposing, oneOf: [hot-axle, fire, no-tail]}
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {enters: opposing}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: opposing}
        then:
          - afterMinutes: [85, 95]
            mishaps:
              - {kind: release, train: opposing}
      - when: {searchedFor: opposing}
        afterMinutes: [18, 24]
        between: [own, other]
        reports:
          - {report: train-found, at: [own], trains: [opposing]}
        then:
          - afterMinutes: [6, 9]
            mishaps:
              - {kind: release, train: opposing}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - when: {enters: opposing}
        afterMinutes: [3, 3]
        mishaps:
          - {kind: stall, train: opposing}
        then:
          - afterMinutes: [85, 95]
            mishaps:
              - {kind: release, train: opposing}
      - when: {searchedFor: opposing}
        afterMinutes: [18, 24]
        between: [own, other]
        reports:
          - {report: train-found, at: [own], trains: [opposing]}
        then:
          - afterMinutes: [6, 9]
            mishaps:
              - {kind: release, train: opposing}
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - misring: {by: other, meant: is-line-clear, rungOneOf: ["3", "4", "7"]}
  - layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
    trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - mishaps:
          - {kind: befall, train: opposing, also: [stops-short]}
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop-1, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
    happenings:
      - when: {stands: {train: opposing, at: own}}
        between: [own, other]
        reports:
          - {report: track-suspect, at: [own], withOneOf: [lurch]}
      - when: {stands: {train: waiting, at: other}}
        afterMinutes: [2, 3]
        between: [own, other]
        reports:
          - {report: nothing-found, at: [own, other]}
job:
  - {train: opposing, at: own}
  - {train: waiting, at: other}
