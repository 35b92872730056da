id: engine-beside-a-block
title: An engine to shunt during a block
summary: A track machine works in the section and comes back, and a light engine stands in the yard.
course: works
clauses: [SR 15.06.9]
layouts: [ekdara-fatehwadi]
stations: [own, ahead]
limitMinutes: 900
weather: [clear]
instruments: [tokenless]
cases:
  - hours: [7, 14]
    trains:
      - {role: machine, kinds: [track-machine], at: own, line: loop-1, facing: ahead}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: ahead}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: block-wanted, at: [own], trains: [machine], withOneOf: [return]}
      - when: {stands: {train: machine, at: own}}
        afterMinutes: [2, 3]
        between: [own, ahead]
        reports:
          - {report: safety-certificate, at: [own]}
job: [{train: machine, at: own}]
