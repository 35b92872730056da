id: portion-left
title: A portion left in the section
summary: The front of a goods train comes in on the Guard's permit. The section is not clear until the rest has been fetched and signed for.
course: emergencies
clauses: [GR 6.09, SR 6.09.01, SR 6.09.02]
layouts: [ekdara-fatehwadi]
stations: [rear, own]
limitMinutes: 360
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
cases:
  - trains:
      - {role: train, kinds: [goods], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [8, 10]
            mishaps:
              - {kind: divide-to-return, train: train}
  - layouts: [mohanpura-neemgaon]
    trains:
      - {role: train, kinds: [goods], at: rear, line: loop, for: own, dueMinutes: [3, 5]}
    happenings:
      - when: {enters: train}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [8, 10]
            mishaps:
              - {kind: divide-to-return, train: train}
  - trains:
      - {role: train, kinds: [goods], at: rear, line: loop-1, for: own, dueMinutes: [3, 5]}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: rear}
    happenings:
      - when: {enters: train}
        afterMinutes: [4, 4]
        mishaps:
          - {kind: stall, train: train}
        then:
          - afterMinutes: [8, 10]
            mishaps:
              - {kind: divide, train: train}
      - when: {stands: {train: train, at: own}}
        afterMinutes: [8, 10]
        between: [rear, own]
        reports:
          - {report: disabled, at: [own]}
job: [{train: train, at: own}]
