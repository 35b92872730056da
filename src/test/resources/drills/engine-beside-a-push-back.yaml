id: engine-beside-a-push-back
title: An engine to shunt while a train is out
summary: A material train is to push back on a double line, and a light engine stands in the yard.
course: emergencies
clauses: [SR 4.12/2]
layouts: [mohanpura-neemgaon]
stations: [own, ahead]
limitMinutes: 900
weather: [clear]
instruments: [tokenless]
cases:
  - hours: [7, 14]
    trains:
      - {role: train, kinds: [material], at: own, line: loop, for: ahead, dueMinutes: [4, 6]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: ahead}
    happenings:
      - between: [own, ahead]
        reports:
          - {report: push-back-wanted, at: [own], trains: [train], withOneOf: [guard-leading]}
job: [{train: train, at: own}]
