id: partial-interruption
title: Partial interruption of communication
summary: The block instrument is dead and some telephone is not. Work trains by paper ticket, and be sure who is on the line.
clauses: [SR 6.02.06]
layouts: [anandpur-belgarh, devgaon-kesarpur, navagram-panchvati]
stations: [own, other]
limitMinutes: 900
weather: [clear, clear, clear, rain, fog]
instruments: [tokenless, token]
restrictions:
  - {role: slack, between: [own, other]}
cases:
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop-1, for: own, preparing: true}
    happenings:
      - between: [own, other]
        failDownToOneOf: [block-instrument, block-phone, station-phone, fixed-phone, control-phone]
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [1, 3]
        ready: opposing
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
    happenings:
      - between: [own, other]
        failDownToOneOf: [block-instrument, block-phone, station-phone, fixed-phone, control-phone]
        mishearOneOf: [wrong-number, wrong-station]
      - between: [own, other]
        reports:
          - {report: restriction-in-force, at: [own, other], restriction: slack}
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop-1, for: own}
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other, preparing: true}
    happenings:
      - between: [own, other]
        failDownToOneOf: [block-instrument, block-phone, station-phone, fixed-phone, control-phone]
        mishearOneOf: [wrong-number]
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 4]
        ready: waiting
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop-1, for: other}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop-1, for: own, preparing: true}
    happenings:
      - between: [own, other]
        failDownToOneOf: [control-phone]
        mishearOneOf: [unclear]
      - afterMinutes: [4, 6]
        ready: opposing
      - afterMinutes: [70, 80]
        whenQuiet: true
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
  - layouts: [gopalganj-haripur]
    trains:
      - {role: waiting, kinds: [passenger, express, goods], at: own, line: loop, for: other}
      - {role: opposing, kinds: [passenger, express, goods], at: other, line: loop, for: own, preparing: true}
    happenings:
      - between: [own, other]
        failDownToOneOf: [block-instrument, block-phone, station-phone, fixed-phone, control-phone]
        mishearOneOf: [wrong-number, wrong-station]
      - when: {arrives: {train: waiting, at: other}}
        afterMinutes: [1, 3]
        ready: opposing
      - when: {arrives: {train: opposing, at: own}}
        afterMinutes: [2, 5]
        between: [own, other]
        restore: [block-instrument, block-phone, station-phone, fixed-phone, control-phone, vhf]
job:
  - {train: waiting, at: other}
  - {train: opposing, at: own}
