id: runaway
title: Vehicles running away
summary: Wagons have got away down the gradient. Give the right warning, keep trains out of their path, and bring them to a stand without hurting anyone.
course: emergencies
clauses: [BWM 3.6, BWM 3.7, BWM 3.5(b), GR 6.11, SR 6.11.01]
layouts: [umarkheda-vishalgarh]
stations: [own, middle, foot]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - gradients: [{between: [own, middle]}]
    trains:
      - {role: loose, kinds: [wagons], at: own, line: loop-1, facing: middle}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: middle, preparing: true}
    happenings:
      - afterMinutes: [2, 4]
        between: [own, middle]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose, oneOf: [people-aboard, livestock-aboard]}
        then:
          - afterMinutes: [3, 6]
            ready: next
  - layouts: [bhimtola-dhanora]
    gradients: [{between: [own, middle]}]
    trains:
      - {role: loose, kinds: [wagons], at: own, line: loop, facing: middle}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: middle, preparing: true}
    happenings:
      - afterMinutes: [2, 4]
        between: [own, middle]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose}
        then:
          - afterMinutes: [3, 6]
            ready: next
  - layouts: [bhimtola-dhanora]
    gradients: [{between: [own, middle]}]
    trains:
      - {role: loose, kinds: [wagons], at: own, line: loop, facing: middle, backwards: true}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: middle, preparing: true}
    happenings:
      - afterMinutes: [2, 4]
        between: [own, middle]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose, oneOf: [people-aboard, livestock-aboard]}
        then:
          - afterMinutes: [3, 6]
            ready: next
  - gradients: [{between: [own, middle], levelsOut: true}]
    trains:
      - {role: loose, kinds: [wagons], at: own, line: loop-1, facing: middle}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: middle, preparing: true}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: middle}
    happenings:
      - afterMinutes: [2, 4]
        between: [own, middle]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose}
        then:
          - afterMinutes: [3, 6]
            ready: next
      - when: {atRest: loose}
        afterMinutes: [4, 8]
        between: [own, middle]
        reports:
          - {report: disabled, at: [own]}
  - stations: [top, own, foot]
    gradients: [{between: [top, own]}, {between: [own, foot]}]
    trains:
      - {role: loose, kinds: [wagons], at: top, line: loop-1, facing: own}
      - {role: next, kinds: [passenger, express], at: top, line: main, for: own, preparing: true}
      - {role: standing, kinds: [goods], at: own, line: loop-1, facing: foot, preparing: true}
    happenings:
      - afterMinutes: [2, 4]
        between: [top, own]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose, oneOf: [people-aboard, livestock-aboard]}
        then:
          - afterMinutes: [3, 6]
            ready: next
    job: [{train: next, at: own}]
  - stations: [top, own, foot]
    gradients: [{between: [top, own]}]
    trains:
      - {role: loose, kinds: [wagons], at: top, line: loop-1, facing: own}
      - {role: next, kinds: [passenger, express], at: top, line: main, for: own, preparing: true}
      - {role: climbing, kinds: [passenger, express, goods], at: foot, line: loop-1, for: own, dueMinutes: [12, 14]}
    happenings:
      - afterMinutes: [2, 4]
        between: [top, own]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose}
        then:
          - afterMinutes: [3, 6]
            ready: next
    job: [{train: next, at: own}, {train: climbing, at: own}]
  - layouts: [bhimtola-dhanora]
    stations: [top, own, foot]
    gradients: [{between: [top, own]}, {between: [own, foot]}]
    trains:
      - {role: loose, kinds: [wagons], at: top, line: loop, facing: own}
      - {role: next, kinds: [passenger, express], at: top, line: main, for: own, preparing: true}
    happenings:
      - afterMinutes: [2, 4]
        between: [top, own]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose}
        then:
          - afterMinutes: [3, 6]
            ready: next
    job: [{train: next, at: own}]
  - layouts: [bhimtola-dhanora]
    stations: [top, own, foot]
    gradients: [{between: [top, own]}, {between: [own, foot]}]
    trains:
      - {role: loose, kinds: [wagons], at: top, line: loop, facing: own, backwards: true}
      - {role: next, kinds: [passenger, express], at: top, line: main, for: own, preparing: true}
    happenings:
      - afterMinutes: [2, 4]
        between: [top, own]
        whenQuiet: true
        mishaps:
          - {kind: escape, train: loose, oneOf: [people-aboard, livestock-aboard]}
        then:
          - afterMinutes: [3, 6]
            ready: next
    job: [{train: next, at: own}]
  - stations: [top, own, foot]
    gradients: [{between: [top, own]}]
    trains:
      - {role: loose, kinds: [wagons], at: top, line: loop-1, facing: own}
      - {role: climbing, kinds: [passenger, express], at: foot, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: climbing}
        afterMinutes: [1, 1]
        between: [top, own]
        mishaps:
          - {kind: escape, train: loose}
    job: [{train: climbing, at: own}]
job: [{train: next, at: middle}]
