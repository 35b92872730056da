id: wrong-direction-movement
title: One movement against the traffic
summary: One line is obstructed, and a single engine or goods train must go through on the other. Block the line for it, or receive it.
clauses: [SR 6.02.05(g)(i), SR 6.02.05(g)(ii), SR 6.02.05(g)(iii), SR 6.02.05(g)(iv)]
layouts: [gopalganj-haripur, indrapur-jamunia]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
cases:
  - trains:
      - {role: urgent, kinds: [light-engine, goods], at: own, line: main, for: other}
      - {role: standing, kinds: [passenger, express], at: own, line: loop, for: other}
    happenings:
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: run-wrong-line, at: [own], trains: [urgent]}
  - trains:
      - {role: urgent, kinds: [light-engine], at: own, line: main, for: other}
      - {role: standing, kinds: [passenger, express], at: own, line: loop, for: other}
    happenings:
      - between: [own, other]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [own]}
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: run-wrong-line, at: [own], trains: [urgent]}
  - trains:
      - {role: coming, kinds: [light-engine, goods], at: other, line: main, for: own}
      - {role: standing, kinds: [passenger, express], at: other, line: loop, for: own}
    happenings:
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [other]}
        then:
          - afterMinutes: [3, 6]
            between: [other, own]
            reports:
              - {report: run-wrong-line, at: [other], trains: [coming]}
  - trains:
      - {role: coming, kinds: [light-engine], at: other, line: main, for: own}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own}
    happenings:
      - between: [other, own]
        obstructByOneOf: [derailment, landslip, broken-rail, ohe-failure]
        reports:
          - {report: obstruction, at: [other]}
        then:
          - afterMinutes: [3, 6]
            between: [other, own]
            reports:
              - {report: run-wrong-line, at: [other], trains: [coming]}
      - when: {arrives: {train: coming, at: own}}
        afterMinutes: [8, 10]
        between: [other, own]
        reports:
          - {report: other-line-clear, at: [own], sourceOneOf: [loco-pilot-certificate]}
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [3, 5]
        between: [other, own]
        reports:
          - {report: said-removed, at: [other]}
        then:
          - afterMinutes: [6, 9]
            whenQuiet: true
            between: [other, own]
            clearObstruction: true
            reports:
              - {report: track-certified, at: [other]}
job:
  - {train: urgent, at: other}
  - {train: coming, at: own}
  - {train: opposing, at: own}
