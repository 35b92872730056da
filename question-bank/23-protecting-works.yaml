# Model-written questions. No railway has approved them.
topic: protecting-works
title: Protecting work on the line
rules: [GR 15.07, GR 15.08, GR 15.09]
questions:
  - id: planned-rail-change-in-fog
    clause: GR 15.07
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A worn rail in your yard is due for routine renewal at 07:00, and a traffic block is
      available. At 07:00 thick fog spoils the view. What do the rules allow?
    right:
      - The work must wait until the view is clear again
    wrong:
      - "The work may start, as it has a traffic block"
      - The work may start once detonators are laid
      - The work may start on your written permission
    explanation: >-
      In fog or other thick weather no rail may be displaced, except in an emergency. Routine renewal is not one. A
      block, detonators and your permission are precautions for clear weather too, and do not lift this ban.
  - id: broken-rail-during-storm
    clause: GR 15.07
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      During a dust storm that spoils the view, a broken rail is found, and changing it is an emergency. True or false:
      the rule on work in bad visibility allows the rail to be changed.
    isTrue: true
    explanation: >-
      The ban on moving rails in thick weather has one exception, an emergency. The line must still be protected under
      GR 15.08 before work starts.
  - id: disconnecting-points-in-station
    clause: GR 15.08(1)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      Staff want to disconnect a set of points inside your station limits. The signals that lead over them will stay
      connected. Which of these must come before the work starts?
    right:
      - Your permission in writing
      - The signals concerned placed at ON
      - Stop signals shown for the site
    wrong:
      - The Section Controller's permission in writing
      - A written memo to the Loco Pilot of the next train
    explanation: >-
      Inside station limits the work needs Stop signals, your written permission and the signals at ON. The permission
      is yours to give, and not the Controller's. The memo to a Loco Pilot belongs to emergency work on a rail under GR
      15.08(3).
  - id: when-site-stop-signals-not-needed
    clause: GR 15.08(1)
    difficulty: hard
    type: choice
    text: >-
      Work will obstruct a line in a station that has no automatic signals. The Station Master has given written
      permission. When may the work go on with no Stop signal shown for the site?
    right:
      - "The signals are at ON and disconnected, and the adequate distance beyond is clear"
    wrong:
      - "The signals are at ON with collars on their levers, and the adequate distance beyond is clear"
      - "The signals are at ON and disconnected, even if the adequate distance beyond is obstructed"
      - "The signals are at ON, and no train is due before the work ends"
    explanation: >-
      Both conditions are needed: signals disconnected at ON so that they cannot be cleared, and the adequate distance
      beyond them kept clear. A collar is only a reminder, and can be lifted off.
  - id: work-under-automatic-signals
    clause: GR 15.08(1)
    difficulty: medium
    type: choice
    text: >-
      Work will obstruct a line that is controlled by automatic signals. What must the person in charge arrange because
      of those signals?
    right:
      - "A competent employee in rear, to stop and warn trains"
    wrong:
      - "Disconnection of the signal in rear, in place of Stop signals"
      - "A competent employee beyond the site, to signal normal speed"
      - "Nothing more, if the signal in rear is showing red"
    explanation: >-
      A competent employee is posted an adequate distance in rear of the site. An automatic signal at ON cannot be
      relied on to hold a train, so disconnecting one does not excuse the Stop signals.
  - id: rail-out-between-trains
    clause: GR 15.08(2)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      On a clear day, a gang wants to take out a rail for planned renewal in a 50 minute gap between trains. It will put
      out banner flags and detonators. True or false: the work still needs a traffic block.
    isTrue: true
    explanation: >-
      Taking a rail out of the track needs a traffic block, however long the gap and however good the protection. The
      only exception is an emergency, under GR 15.08(3).
  - id: emergency-rail-removal-start
    clause: GR 15.08(3)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      In an emergency, a PWI must take out a rail in mid-section with no traffic block. A train is already on its way.
      The PWI has sent the Station Master a message asking for the line to be blocked. What is the earliest that the
      work may start?
    right:
      - When the train has come to a stop and its Loco Pilot has been advised by a memo
    wrong:
      - "When the banner flags and detonators are in place, with the train still coming"
      - "When the Station Master has confirmed in writing, with the train still coming"
      - "When the train has stopped, before its Loco Pilot has been told the reason"
    explanation: >-
      The train must be at a stand, and its Loco Pilot advised by written memo, before work starts. The Station Master's
      written confirmation must also be obtained, but it cannot stop a train that is already in the section.
  - id: work-site-side-to-protect
    clause: GR 15.09(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Repairs at the place shown mean that trains must stop. The other line is not affected, and both lines are worked
      normally. Where must the warning signals be shown?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: spot, at: 20, "on": up, label: A}
        - {what: spot, at: 80, "on": up, label: B}
        - {what: spot, at: 20, "on": down, label: C}
        - {what: obstruction, at: 50, "on": down}
        - {what: spot, at: 80, "on": down, label: D}
    right:
      - At D only
    wrong:
      - At C only
      - At both C and D
      - At both A and D
    explanation: >-
      The obstruction is on the Down line, where trains come from Y. On a double line the signals go on the side from
      which trains approach, which is D. Both sides are needed on a single line. A and B are on the Up line.
  - id: short-work-distances
    clause: GR 15.09(1)(a)
    difficulty: medium
    type: matching
    text: >-
      Trains must stop at a work site for a few hours. Match each item to its distance from the obstruction.
    pairs:
      - [The nearest Stop hand signal, "30 m"]
      - ["Banner flag, metre gauge", "400 m"]
      - ["Banner flag, broad gauge", "600 m"]
      - ["Three detonators, metre gauge", "800 m"]
      - ["Three detonators, broad gauge", "1200 m"]
    wrong:
      - "45 m"
    explanation: >-
      The banner flag is at 600 m and the detonators at 1200 m on broad gauge. On metre and narrow gauge they are at 400
      m and 800 m. The nearest hand signal is at 30 m on any gauge. The 45 m is measured from the detonators, to the
      outermost hand signal.
  - id: short-work-layout-fault
    clause: GR 15.09(1)(a)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Trains must stop at this broad gauge work site for four hours. The picture shows the protection on the X side,
      leaving out the hand signals. What falls short of the rule?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: three-detonators, at: 22}
        - {what: banner, at: 44}
        - {what: obstruction, at: 86}
      spans:
        - {from: 22, to: 44, label: 200 m}
        - {from: 44, to: 86, label: 600 m}
    right:
      - The detonators are too near the site
    wrong:
      - The banner flag is too near the site
      - There are too few detonators
      - The banner flag should be beyond the detonators
    explanation: >-
      On broad gauge the three detonators belong at 1200 m. Here they are 600 m plus 200 m from the site, and 800 m is
      the figure for metre and narrow gauge. The banner flag is right at 600 m.
  - id: short-work-hand-signal-count
    clause: GR 15.09(1)(a)
    difficulty: hard
    situation: true
    type: number
    text: >-
      Trains must stop at a work site on a single line for six hours. Counting both sides of the site, how many Stop
      hand signal positions does the rule lay down?
    value: 6
    unit: positions
    explanation: >-
      Each side has three: 30 m from the obstruction, at the banner flag, and 45 m from the detonators. A single line is
      protected in both directions, which makes six.
  - id: outermost-flagman-from-detonators
    clause: GR 15.09(1)(a)
    difficulty: easy
    type: number
    text: >-
      At a work site where trains must stop for a day or less, how far from the three detonators is a Stop hand signal
      shown?
    value: 45
    unit: m
    figure: beyond-detonators-metres
    explanation: >-
      The hand signal is 45 m from the detonators, which keeps the person who shows it clear when they explode. The 30 m
      distance is between the obstruction and the nearest hand signal. The 10 m is between one detonator and the next.
  - id: week-long-stop-equipment
    clause: GR 15.09(1)(b)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      Bridge repairs on broad gauge mean that every train must stop at the site for the next week. Which of these does
      the rule lay down?
    right:
      - A stop indicator 30 m from the obstruction
      - A caution indicator 1200 m from the obstruction
      - Termination indicators where normal speed may be resumed
    wrong:
      - A banner flag 600 m from the obstruction
      - Three detonators 1200 m from the obstruction
      - A caution indicator 800 m from the obstruction
    explanation: >-
      A restriction that is likely to last over a day is marked by indicators. The banner flag and detonators are for a
      day or less. A caution indicator at 800 m is for metre and narrow gauge.
  - id: resuming-speed-after-short-work
    clause: GR 15.09(1)(a)
    difficulty: easy
    type: choice
    text: >-
      A train has stopped at a work site that will last three hours, and has been hand signalled past it. What tells the
      Loco Pilot that normal speed may be resumed?
    right:
      - A Proceed hand signal from the employee at the site
    wrong:
      - A termination indicator placed beyond the site
      - A Proceed hand signal from the employee at the banner flag
      - An all right signal from the Guard in the brake van
    explanation: >-
      For work of a day or less, the employee at the obstruction gives a Proceed hand signal when normal speed is
      allowed. Termination indicators do this job where the restriction lasts for more than a day.
