id: crossing-a-foul-train
title: Crossing a train that stands foul
summary: A train stops short on the main line, and the train in the loop beside it is to leave past its tail.
course: emergencies
clauses: [SR 4.56/1]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 900
weather: [clear]
instruments: [tokenless]
cases:
  - trains:
      - {role: train, kinds: [passenger], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
      - {role: waiting, kinds: [goods], at: own, line: loop-2, for: rear, preparing: true}
    happenings:
      - when: {enters: train}
        mishaps:
          - {kind: befall, train: train, also: [stops-short]}
        ready: waiting
job: [{train: train, at: own}, {train: waiting, at: rear}]
