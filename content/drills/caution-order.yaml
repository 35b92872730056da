id: caution-order
title: Caution Orders
summary: Take a speed restriction, pass it on, and see that every train is warned of what lies ahead of it and nothing else.
clauses: [GR 4.09(1), SR 4.09/1(II), SR 4.09/1(III)(1), SR 4.09/1(III)(2), SR 4.09/1(IV), SR 4.09/1(V), SR 4.09/1(VI), SR 4.09/1(VII), SR 4.09/1(VIII)]
layouts: [navagram-panchvati]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: old, between: [own, other]}
  - {role: older, between: [own, other]}
  - {role: new, between: [own, other]}
  - {role: inward, between: [other, own]}
cases:
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [8, 12]}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: other, preparing: true}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: old}
          - {report: restriction-in-force, at: [own, other], restriction: older}
      - between: [own, other]
        reports:
          - {report: restriction, at: [own], restriction: new}
      - when: {arrives: {train: first, at: other}}
        afterMinutes: [2, 4]
        between: [own, other]
        reports:
          - {report: restriction-lifted, at: [own], restriction: old}
        then:
          - afterMinutes: [4, 6]
            ready: second
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: second, kinds: [passenger, express], at: own, line: loop-2, for: other, preparing: true}
    happenings:
      - when: {arrives: {train: first, at: other}}
        afterMinutes: [2, 4]
        between: [own, other]
        reports:
          - {report: restriction, at: [other], restriction: new}
        then:
          - afterMinutes: [4, 6]
            ready: second
  - trains:
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, dueMinutes: [8, 12]}
      - {role: second, kinds: [goods], at: own, line: loop-2, for: other, preparing: true}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: old}
      - when: {arrives: {train: first, at: other}}
        afterMinutes: [2, 4]
        between: [own, other]
        reports:
          - {report: restriction-lifted, at: [other], restriction: old}
        then:
          - afterMinutes: [4, 6]
            ready: second
  - layouts: [gopalganj-haripur, indrapur-jamunia]
    trains:
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own, dueMinutes: [6, 7]}
      - {role: first, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [24, 30]}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: old}
          - {report: restriction-in-force, at: [own, other], restriction: older}
      - between: [own, other]
        reports:
          - {report: restriction, at: [own], restriction: inward}
  - layouts: [anandpur-chandanpur, gopalganj-kotri]
    stations: [rear, own, other]
    trains:
      - {role: through, kinds: [express, goods], at: rear, line: main, for: other, dueMinutes: [8, 10], runsThrough: true}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: old}
      - between: [own, other]
        reports:
          - {report: restriction, at: [own], restriction: new}
job:
  - {train: through, at: other}
  - {train: opposing, at: own}
  - {train: first, at: other}
  - {train: second, at: other}
