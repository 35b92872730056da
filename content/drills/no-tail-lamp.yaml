id: no-tail-lamp
title: No tail lamp
summary: A train is complete only if its last vehicle says so. When it does not, keep the section behind it open until somebody has looked.
course: emergencies
clauses: [BWM 3.4, GR 4.17(2), GR 4.17(3), SR 4.17/1]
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
          - {kind: befall, train: through, oneOf: [no-tail], also: [unheeding]}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: opposing, kinds: [passenger, express, goods], at: own, line: loop, for: rear, preparing: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [no-tail], also: [unheeding]}
      - when: {arrives: {train: through, at: own}}
        afterMinutes: [0, 0]
        ready: opposing
    job: [{train: through, at: ahead}, {train: opposing, at: rear}]
  - layouts: [bhimtola-dhanora]
    equipment: [axle-counters]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [no-tail], also: [unheeding]}
  - hours: [19, 23]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [tail-unlit], also: [unheeding]}
  - trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
  - layouts: [bhimtola-dhanora]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop, for: ahead, dueMinutes: [3, 5], runsThrough: true}
      - {role: opposing, kinds: [passenger, express, goods], at: own, line: loop, for: rear, preparing: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [no-tail]}
      - when: {enters: through}
        afterMinutes: [2, 3]
        ready: opposing
    job: [{train: through, at: ahead}, {train: opposing, at: rear}]
  - hours: [19, 23]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: loop-1, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - mishaps:
          - {kind: befall, train: through, oneOf: [tail-unlit]}
  - stations: [rear, middle, own]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: own, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: befall, train: through, oneOf: [no-tail], also: [unheeding]}
    job: [{train: through, at: own}]
job: [{train: through, at: ahead}]
