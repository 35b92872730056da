id: surprise-duty
title: Surprise duty
summary: One case of the shipped drill, kept apart so that a recorded attempt still meets the same trains.
course: surprise
clauses: [GR 8.01, GR 14.05]
layouts: [gopalganj-haripur, indrapur-jamunia, lalgarh-madhopur]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: new, between: [own, other]}
cases:
  - trains:
      - {role: opposing, kinds: [passenger, express], at: other, line: loop, for: own, dueMinutes: [7, 12]}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other, dueMinutes: [38, 46]}
      - {role: spare, kinds: [light-engine], at: own, line: main, facing: other}
    happenings:
      - when: {enters: opposing}
        afterMinutes: [3, 5]
        breakDown: opposing
        then:
          - afterMinutes: [3, 6]
            between: [own, other]
            reports:
              - {report: disabled, at: [own]}
job:
  - {train: opposing, at: own}
  - {train: waiting, at: other}
