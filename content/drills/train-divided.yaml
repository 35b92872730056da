id: train-divided
title: Train divided
summary: Only part of a train goes by. Warn the stations on both sides, each with its own signal, and be ready for the rest of it to roll back.
course: emergencies
clauses: [BWM 3.5, GR 6.08, SR 4.17/1]
layouts: [umarkheda-vishalgarh]
stations: [rear, own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - gradients: [{between: [own, rear]}]
    trains:
      - {role: through, kinds: [goods, express], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: next, kinds: [passenger, express], at: rear, line: loop-1, for: own, preparing: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: own}}
            mishaps:
              - {kind: roll-back, train: through}
      - when: {arrives: {train: through, at: own}}
        afterMinutes: [20, 25]
        ready: next
  - trains:
      - {role: through, kinds: [goods, express], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: next, kinds: [passenger, express], at: rear, line: loop-1, for: own, preparing: true}
      - {role: spare, kinds: [light-engine], at: rear, line: loop-2, facing: own}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: own}}
            afterMinutes: [10, 13]
            between: [rear, own]
            reports:
              - {report: disabled, at: [rear]}
      - when: {arrives: {train: through, at: own}}
        afterMinutes: [20, 25]
        ready: next
  - layouts: [bhimtola-dhanora]
    gradients: [{between: [own, rear]}]
    trains:
      - {role: through, kinds: [goods, express], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: opposing, kinds: [passenger, express, goods], at: own, line: loop, for: rear, preparing: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: own}}
            mishaps:
              - {kind: roll-back, train: through}
      - when: {arrives: {train: through, at: own}}
        afterMinutes: [0, 0]
        ready: opposing
    job: [{train: opposing, at: rear}]
  - stations: [own, middle, ahead]
    gradients: [{between: [middle, own]}]
    trains:
      - {role: through, kinds: [goods, express], at: own, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: next, kinds: [passenger, express], at: own, line: loop-1, for: middle, preparing: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: middle}}
            mishaps:
              - {kind: roll-back, train: through}
      - when: {arrives: {train: through, at: middle}}
        afterMinutes: [20, 25]
        ready: next
    job: [{train: next, at: middle}]
  - stations: [own, middle, ahead]
    trains:
      - {role: through, kinds: [goods, express], at: own, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: next, kinds: [passenger, express], at: own, line: loop-1, for: middle, preparing: true}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: middle}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: middle}}
            afterMinutes: [10, 13]
            between: [own, middle]
            reports:
              - {report: disabled, at: [own]}
      - when: {arrives: {train: through, at: middle}}
        afterMinutes: [20, 25]
        ready: next
    job: [{train: next, at: middle}]
  - stations: [rear, middle, own]
    gradients: [{between: [middle, rear]}]
    trains:
      - {role: through, kinds: [goods, express], at: rear, line: main, for: own, dueMinutes: [3, 5], runsThrough: true}
      - {role: next, kinds: [passenger, express], at: rear, line: loop-1, for: middle, preparing: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: middle}}
            mishaps:
              - {kind: roll-back, train: through}
      - when: {arrives: {train: through, at: middle}}
        afterMinutes: [20, 25]
        ready: next
    job: [{train: through, at: own}, {train: next, at: middle}]
job: [{train: next, at: own}]
