id: fire
title: Fire
summary: A vehicle is burning, or the overhead equipment is. Get people clear, keep the fire from spreading, and call those who can put it out.
course: emergencies
clauses: [GR 6.10, SR 6.10.01, SR 6.10.02, SR 6.10.03, SR 6.10.05]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: train, kinds: [passenger, express], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {nears: {train: train, at: own}}
        mishaps:
          - {kind: befall, train: train, oneOf: [fire]}
  - layouts: [mohanpura-neemgaon]
    equipment: [overhead-wires]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {nears: {train: train, at: own}}
        mishaps:
          - {kind: befall, train: train, oneOf: [fire]}
  - layouts: [mohanpura-neemgaon]
    stations: [own, ahead]
    equipment: [overhead-wires]
    trains:
      - {role: train, kinds: [passenger, express, goods], at: own, line: loop, for: ahead, preparing: true}
    happenings:
      - afterMinutes: [1, 3]
        between: [own, ahead]
        reports:
          - {report: traction-fire, at: [own]}
        then:
          - afterMinutes: [4, 6]
            ready: train
          - afterMinutes: [22, 28]
            between: [own, ahead]
            reports:
              - {report: fire-out, at: [own, ahead]}
    job: [{train: train, at: ahead}]
  - layouts: [umarkheda-vishalgarh]
    stations: [rear, own, ahead]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: ahead, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: own}}
        mishaps:
          - {kind: befall, train: through, oneOf: [fire]}
    job: [{train: through, at: ahead}]
  - layouts: [bhimtola-dhanora]
    stations: [rear, middle, own]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: own, dueMinutes: [3, 5], runsThrough: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: befall, train: through, oneOf: [fire], also: [unheeding]}
    job: [{train: through, at: own}]
job: [{train: train, at: own}]
