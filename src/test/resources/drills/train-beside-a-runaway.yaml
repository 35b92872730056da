id: train-beside-a-runaway
title: A train beside a runaway
summary: A rear portion rolls back on one line while a train that has Line Clear is coming on the other.
course: emergencies
clauses: [BWM 3.5]
layouts: [bhimtola-dhanora]
stations: [own, middle, ahead]
limitMinutes: 360
weather: [clear]
instruments: [tokenless]
cases:
  - gradients: [{between: [middle, own]}]
    trains:
      - {role: through, kinds: [express], at: own, line: main, for: ahead, dueMinutes: [3, 3], runsThrough: true}
      - {role: opposing, kinds: [express], at: middle, line: loop, for: own, preparing: true}
    happenings:
      - when: {nears: {train: through, at: middle}}
        mishaps:
          - {kind: part, train: through, also: [unheeding]}
        then:
          - when: {arrives: {train: through, at: middle}}
            mishaps:
              - {kind: roll-back, train: through}
      - when: {arrives: {train: through, at: middle}}
        afterMinutes: [0, 0]
        ready: opposing
job: [{train: opposing, at: own}]
