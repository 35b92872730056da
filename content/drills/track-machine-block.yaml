id: track-machine-block
title: A block for track machines
summary: Grant the block, send the machines out on one order, bring each one in, and cancel only when all are counted and the track is certified.
course: works
clauses: [SR 4.65/1, SR 4.65/5, SR 4.65/6, SR 15.06.9, SR 15.06.10, SR 15.06.11]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 360
weather: [clear, clear, rain]
instruments: [tokenless, token]
cases:
  - hours: [7, 14]
    instruments: [tokenless]
    trains:
      - {role: first, kinds: [track-machine], at: own, line: loop-1, facing: ahead}
      - {role: second, kinds: [track-machine], at: own, line: loop-1, facing: ahead, behind: first}
      - {role: third, kinds: [track-machine], at: own, line: loop-1, facing: ahead, behind: second}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: block-wanted, at: [own], trains: [first, second, third], withOneOf: [return]}
      - when: {enters: first}
        afterMinutes: [10, 15]
        ready: next
      - when: {stands: {train: first, at: own}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [own]}
  - layouts: [mohanpura-neemgaon]
    hours: [7, 14]
    instruments: [tokenless]
    trains:
      - {role: first, kinds: [track-machine], at: own, line: loop, facing: ahead}
      - {role: second, kinds: [track-machine], at: own, line: loop, facing: ahead, behind: first}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: block-wanted, at: [own], trains: [first, second], withOneOf: [return]}
      - when: {enters: first}
        afterMinutes: [10, 15]
        ready: next
      - when: {stands: {train: first, at: own}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [own]}
  - layouts: [mohanpura-neemgaon]
    stations: [rear, own]
    hours: [7, 14]
    instruments: [tokenless]
    trains:
      - {role: first, kinds: [track-machine], at: rear, line: loop, facing: own}
      - {role: second, kinds: [track-machine], at: rear, line: loop, facing: own, behind: first}
      - {role: third, kinds: [track-machine], at: rear, line: loop, facing: own, behind: second}
      - {role: next, kinds: [passenger, express], at: rear, line: main, for: own, preparing: true}
    happenings:
      - between: [rear, own]
        reports:
          - {report: block-wanted, at: [rear], trains: [first, second, third], withOneOf: [proceed]}
      - when: {enters: first}
        afterMinutes: [10, 15]
        ready: next
      - when: {stands: {train: third, at: own}}
        afterMinutes: [2, 3]
        between: [rear, own]
        reports:
          - {report: safety-certificate, at: [own]}
    job: [{train: next, at: own}]
  - layouts: [anandpur-belgarh]
    stations: [rear, own]
    hours: [7, 14]
    instruments: [tokenless]
    trains:
      - {role: first, kinds: [track-machine], at: rear, line: loop-1, facing: own}
      - {role: second, kinds: [track-machine], at: rear, line: loop-1, facing: own, behind: first}
      - {role: next, kinds: [passenger, express], at: rear, line: main, for: own, preparing: true}
    happenings:
      - between: [rear, own]
        reports:
          - {report: block-wanted, at: [rear], trains: [first, second], withOneOf: [proceed]}
      - when: {enters: first}
        afterMinutes: [10, 15]
        ready: next
      - when: {stands: {train: second, at: own}}
        afterMinutes: [2, 3]
        between: [rear, own]
        reports:
          - {report: safety-certificate, at: [own]}
    job: [{train: next, at: own}]
  - hours: [7, 14]
    instruments: [tokenless]
    trains:
      - {role: first, kinds: [track-machine], at: own, line: loop-1, facing: ahead}
      - {role: second, kinds: [track-machine], at: own, line: loop-1, facing: ahead, behind: first}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: block-wanted, at: [own], trains: [first, second], withOneOf: [proceed]}
      - when: {enters: first}
        afterMinutes: [10, 15]
        ready: next
      - when: {stands: {train: second, at: ahead}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [ahead]}
  - layouts: [mohanpura-neemgaon]
    hours: [7, 14]
    instruments: [tokenless]
    weather: [fog]
    trains:
      - {role: first, kinds: [track-machine], at: own, line: loop, facing: ahead}
      - {role: second, kinds: [track-machine], at: own, line: loop, facing: ahead, behind: first}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: ahead, preparing: true}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: block-wanted, at: [own], trains: [first, second], withOneOf: [return]}
      - afterMinutes: [6, 9]
        ready: next
job: [{train: next, at: ahead}]
