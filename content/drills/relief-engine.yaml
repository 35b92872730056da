id: relief-engine
title: A relief engine for a disabled train
summary: An engine fails between stations. Suspend block working, send help on a block ticket, and resume when the section is proved clear.
clauses: [GR 6.01(1), GR 6.01(2), GR 6.01(3), GR 6.05, SR 6.02.05, SC 11/2023]
layouts: [anandpur-belgarh, rampura-sitapali]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: slack, between: [own, other]}
cases:
  - trains:
      - {role: failing, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - when: {enters: failing}
        afterMinutes: [3, 3]
        breakDown: failing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
      - when: {arrives: {train: failing, at: other}}
        afterMinutes: [14, 18]
        ready: next
  - trains:
      - {role: coming, kinds: [passenger, goods], at: other, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: own, line: loop-2, facing: other}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - when: {enters: coming}
        afterMinutes: [4, 5]
        breakDown: coming
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
      - when: {arrives: {train: coming, at: own}}
        afterMinutes: [14, 18]
        ready: next
  - trains:
      - {role: coming, kinds: [passenger, goods], at: other, line: loop-1, for: own}
      - {role: spare, kinds: [light-engine], at: other, line: loop-2, facing: own}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - when: {enters: coming}
        afterMinutes: [3, 3]
        breakDown: coming
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [other]}
      - when: {arrives: {train: coming, at: own}}
        afterMinutes: [14, 18]
        ready: next
  - trains:
      - {role: failing, kinds: [passenger, goods], at: own, line: loop-1, for: other}
      - {role: spare, kinds: [light-engine], at: other, line: loop-2, facing: own}
      - {role: next, kinds: [passenger, express], at: own, line: main, for: other, preparing: true}
    happenings:
      - when: {enters: failing}
        afterMinutes: [4, 4]
        breakDown: failing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [other]}
      - when: {arrives: {train: failing, at: other}}
        afterMinutes: [14, 18]
        ready: next
  - layouts: [gopalganj-haripur, indrapur-jamunia]
    trains:
      - {role: failing, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, preparing: true}
    happenings:
      - when: {enters: failing}
        afterMinutes: [3, 3]
        breakDown: failing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
      - when: {arrives: {train: failing, at: other}}
        afterMinutes: [14, 18]
        ready: opposing
  - layouts: [gopalganj-haripur, indrapur-jamunia]
    trains:
      - {role: coming, kinds: [passenger, express, goods], at: other, line: loop, for: own}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
      - {role: next, kinds: [passenger, express], at: own, line: loop, for: other, preparing: true}
    happenings:
      - when: {enters: coming}
        afterMinutes: [4, 5]
        breakDown: coming
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
      - when: {arrives: {train: coming, at: own}}
        afterMinutes: [14, 18]
        ready: next
job:
  - {train: failing, at: other}
  - {train: coming, at: own}
  - {train: next, at: other}
  - {train: opposing, at: own}
