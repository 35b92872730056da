id: stop-and-examine
title: Stop and Examine
summary: Watch each train go by. If something is wrong, stop it or have it stopped, and have it examined before it goes any further.
course: emergencies
clauses: [BWM 3.3, SR 4.29/2, SR 4.29/3, SR 4.14/3, GR 4.42(2)]
layouts: [umarkheda-vishalgarh]
stations: [rear, own, ahead]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [hot-axle, hanging-part], also: [unheeding]}
  - layouts: [bhimtola-dhanora]
    equipment: [overhead-wires]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [hot-axle, hanging-part], also: [unheeding]}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [hot-axle, hanging-part]}
  - hours: [19, 23]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [unlit-engine], also: [unheeding]}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: opposing, kinds: [passenger, express, goods], at: own, line: loop, for: rear, preparing: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [hot-axle, hanging-part]}
      - when: {enters: through}
        afterMinutes: [2, 3]
        ready: opposing
    job: [{train: through, at: ahead}, {train: opposing, at: rear}]
  - hours: [19, 23]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop-1, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [unlit-engine]}
  - stations: [rear, middle, own]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: own, dueMinutes: [3, 5], runsThrough: true}
      - {role: standing, kinds: [goods], at: own, line: main, facing: middle, preparing: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: befall, train: through, oneOf: [hot-axle], also: [unheeding]}
    job: [{train: through, at: own}]
  - stations: [own, middle, ahead]
    trains:
      - {role: through, kinds: [express, goods], at: own, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: next, kinds: [passenger, express], at: own, line: loop-1, for: middle, preparing: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: befall, train: through, oneOf: [hanging-part], also: [unheeding]}
      - when: {arrives: {train: through, at: middle}}
        afterMinutes: [1, 2]
        ready: next
    job: [{train: through, at: ahead}, {train: next, at: middle}]
job: [{train: through, at: ahead}]
