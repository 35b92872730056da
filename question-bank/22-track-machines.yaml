# Model-written questions. No railway has approved them.
topic: track-machines
title: Track machines and work blocks
rules: [GR 4.65, SR 15.06]
questions:
  - id: tamping-machine-whose-permission
    clause: GR 4.65
    difficulty: easy
    type: short
    text: >-
      Under the General Rules, whose permission is needed for a tamping machine to work? Give the post.
    right:
      - Station Master
      - SM
      - Station Master's
      - SM's
      - Assistant Station Master
      - ASM
      - Station Master on duty
      - On duty Station Master
      - Duty Station Master
      - SM on duty
      - On duty SM
    explanation: >-
      A track laying, tamping or maintenance machine works only with the Station Master's permission, and under special
      instructions. The Station Master consults control about the block, but it is the Station Master who grants it.
  - id: track-laying-machine-in-fog
    clause: SR 4.65/1(i)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A track laying machine has a block planned for 06:00. At 06:00 there is thick fog. True or false: it may work if
      extra flagmen and detonators protect the site.
    isTrue: false
    explanation: >-
      Track laying machines may not work on the line in fog, a storm or other thick weather, nor during a total failure
      of communication. Extra protection does not lift the ban.
  - id: tamper-and-ballast-train-together
    clause: SR 4.65/1(iv)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A departmental material train is unloading between X and Y. The Section Engineer asks
      to send a tamping machine in after it. What does chapter IV of the General and Subsidiary Rules allow?
    right:
      - The machine may not enter while the material train is there
    wrong:
      - The machine may enter if it keeps 120 m from the material train
      - The machine may enter on a Machine Following Permit
      - "The machine may run through, but may not work"
    explanation: >-
      Chapter IV forbids a track machine to work or move in the same block section as a material train. The 120 m gap
      and the permit are for machines in convoy with each other. The chapter XV extract, from South Central Railway,
      differs: SR 15.06.11 assumes that such units share a block.
  - id: machines-in-one-section-limits
    clause: SR 4.65/1
    difficulty: medium
    type: matching
    text: >-
      Match each case to the greatest number of machines allowed in one block section.
    pairs:
      - [Track laying machines, One]
      - [Maintenance machines running through in convoy, Three]
      - [Maintenance machines at work under a block, Five]
    wrong:
      - Two
      - Four
    explanation: >-
      Only one track laying machine may be in a section. Up to five maintenance machines may work in it, but a convoy
      that is simply moving to the next station is limited to three.
  - id: second-machine-of-convoy-authority
    clause: SR 4.65/1(ix)
    difficulty: medium
    type: short
    text: >-
      Three track maintenance machines are to run through from X to Y in convoy, without working. The first goes on
      signals. Name the authority that you give to each of the other two.
    right:
      - Machine Following Permit
      - MFP
      - A Machine Following Permit
      - Following Permit
      - Machine Following Permits
      - Track Machine Following Permit
    explanation: >-
      Each following Operator gets a Machine Following Permit, and signs it to show that they know what is ahead and
      behind. The first Operator gets a Caution Order that says how many machines follow.
  - id: closing-line-behind-convoy
    clause: SR 4.65/1(ix)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. Three maintenance machines have run through from X in convoy. All three stand inside
      your station, and the last shows a last vehicle board. What must you still have before you treat the line as
      closed?
    right:
      - The permits of the second and third machines
    wrong:
      - A certificate that the track is fit for trains
      - A permit from each of the three machines
      - The written request that was made for the convoy
    explanation: >-
      The line is closed only when the Machine Following Permits have been handed in. There are two, because the first
      machine ran on signals. A track fit certificate follows work under a block, and this convoy did none. The request
      was given to X.
  - id: convoy-spacing-and-speed-check
    clause: SR 4.65/1(ix)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      These three machines are running through from X to Y in convoy at 35 km/h, on plain line. Under chapter IV of the
      General and Subsidiary Rules, what is wrong?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: machine, at: 22, facing: right, label: C}
        - {what: machine, at: 46, facing: right, label: B}
        - {what: machine, at: 78, facing: right, label: A}
      spans:
        - {from: 22, to: 46, label: 80 m}
        - {from: 46, to: 78, label: 130 m}
    right:
      - "C is too close to B, and nothing else"
    wrong:
      - "B is too close to A, and C is too close to B"
      - "The speed is too high, and nothing else"
      - "Nothing: both the gaps and the speed are allowed"
    explanation: >-
      A convoy keeps at least 120 m between machines and stays within 40 km/h, so only the 80 m gap is wrong. The 50 m
      gap is for machines at work. The chapter XV extract differs: SR 15.06.10 keeps units 150 m apart when they return
      from a block.
  - id: machine-with-camp-coach
    clause: SR 4.65/1(x)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. Two sound tamping machines must go to Y, and one has a camp coach coupled to it. How
      may the one with the coach go?
    right:
      - "Separately on Line Clear, with Y and control told of the coach"
    wrong:
      - "Last in a convoy, with the last vehicle board on the coach"
      - "First in a convoy, with the coach named in the Caution Order"
      - "In either place in a convoy, if control agrees"
    explanation: >-
      Nothing may be attached to a machine in a convoy, except to clear a failed machine from the section. So this one
      goes on its own Line Clear. The request names the coach, Y and control are told, and the coach carries the board
      or tail lamp.
  - id: machine-block-responsibility
    clause: SR 4.65/2
    difficulty: medium
    type: choice
    text: >-
      Who is responsible for taking the traffic block for a track maintenance machine, and for protecting the lines
      while it works?
    right:
      - "The supervising engineering official, of JE rank or above"
    wrong:
      - "The machine's most senior Technician, with a competency certificate"
      - The Station Master who sent it into the section
      - The Section Controller on duty
    explanation: >-
      An engineering official of at least JE rank directly supervises the work, takes the block and protects the lines.
      The senior Technician may operate the machine when the Operator is absent, but does not take on these duties. The
      Station Master grants the block.
  - id: operator-certificate-validity
    clause: SR 4.65/3
    difficulty: easy
    type: number
    text: >-
      For how long is a track machine Operator's competency certificate valid?
    value: 3
    unit: years
    explanation: >-
      The Deputy Chief Engineer in charge of track machines issues it for 3 years. The Operator also needs road learning
      for the section, and a class A3 medical certificate.
  - id: convoy-last-vehicle-board
    clause: SR 4.65/4
    difficulty: easy
    situation: true
    type: choice
    text: >-
      These machines are moving in convoy by day. Which of them must show the last vehicle board?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: machine, at: 25, facing: left, label: A}
        - {what: machine, at: 50, facing: left, label: B}
        - {what: machine, at: 75, facing: left, label: C}
    right:
      - Machine C only
    wrong:
      - Machine A only
      - Machines A and C
      - "Machines A, B and C"
    explanation: >-
      The convoy is moving towards X, so C is at the rear. Every machine carries a board, but only the last in the
      direction of travel shows it. A board on an earlier one could make a station think that the section was clear.
  - id: machine-leaves-siding-paper
    clause: SR 4.65/5(i)
    difficulty: easy
    type: short
    text: >-
      A track maintenance machine is to come out of its stabling siding on to a running line. Name the written
      permission that the Station Master must give.
    right:
      - Shunting order
      - Shunt order
      - Written shunting order
      - A shunting order
      - T/806
      - Form T/806
      - Shunting authority
      - Shunting order T/806
      - T/806 shunting order
      - Shunting order form
    explanation: >-
      The machine comes on to a running line only on a shunting order from the Station Master on duty. A spoken
      permission is not enough. The authority to enter the block section is a separate, later matter.
  - id: machine-block-from-request-to-close
    clause: SR 4.65/5
    difficulty: medium
    type: order
    text: >-
      Track machines are to work between X and Y on a single line, and then go on to Y. Put these steps in order.
    steps:
      - The Section Engineer gives X a block request in duplicate
      - X learns from control how long a block can be given on the request
      - "X returns the original, endorsed with the time allowed"
      - The machines enter the section and do the work
      - The Section Engineer certifies the track fit
      - The line is closed
    explanation: >-
      The request comes first, and the Station Master consults control before endorsing it. After the work, the line is
      closed only when the last machine is out, the papers are handed in and the track is certified fit.
  - id: machine-block-four-ways
    clause: SR 4.65/5
    difficulty: hard
    type: matching
    text: >-
      Track machines are to work under a block. Match each plan to the way that the Station Master sends them in.
    pairs:
      - ["Single line, going on to the next station", "Line Clear, and the last stop signal taken OFF"]
      - ["Single line, coming back", "Block back, and T/369(3b)"]
      - ["Double line, right direction, coming back", "Block forward, and T/369(3b)"]
      - ["Double line, wrong direction, going on", "Paper Line Clear ticket, and piloting out"]
      - ["Double line, wrong direction, coming back", "Block back, and piloting out"]
    explanation: >-
      Machines that go on to the next station need Line Clear. Those that come back need the section blocked: forward in
      the right direction on a double line, and back otherwise. T/369(3b) takes them past the last stop signal at ON. In
      the wrong direction they are piloted out. Every case also needs a special Caution Order.
  - id: section-engineer-place-on-machines
    clause: SR 4.65/5(iii)(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      These machines have left X to work on the section, and will then go on to Y. Who should hold the special Caution
      Order, and where?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: machine, at: 20, facing: right, label: C}
        - {what: machine, at: 40, facing: right, label: B}
        - {what: machine, at: 60, facing: right, label: A}
    right:
      - "The Section Engineer, on machine C"
    wrong:
      - "The Section Engineer, on machine A"
      - "The Operator of machine A, in the cab"
      - "The Operator of machine C, in the cab"
    explanation: >-
      All the Operators sign the order, but the Section Engineer holds it. For work and proceed the Section Engineer
      rides on the last machine, C, so the order reaches Y only when all are out of the section. The first machine is
      the place for work and return.
  - id: tokenless-work-and-return-papers
    clause: SR 4.65/5(iii)(d)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at X, on a single line with tokenless instruments. Two tamping machines will work in the
      section and come back to X. You have blocked back. Which of these go with them?
    right:
      - The shunting key
      - A special Caution Order signed by both Operators
      - A T/369(3b) for the last stop signal
    wrong:
      - A paper Line Clear ticket
      - A Machine Following Permit for the second machine
    explanation: >-
      The Section Engineer takes the shunting key and the special Caution Order, and T/369(3b) covers the last stop
      signal at ON. No Line Clear is taken, so there is no ticket. The permit is for a convoy that runs through without
      working.
  - id: machines-return-against-traffic
    clause: SR 4.65/5(iii)(f)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      These machines left X on the Up line, and are now coming back to X on it. Under chapter IV of the General and
      Subsidiary Rules, where do they stop to be piloted in?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: signal-on, at: 10, "on": up, facing: right, label: Up Starter}
        - {what: signal-on, at: 32, "on": up, facing: right, label: Up Adv. Starter}
        - {what: signal-on, at: 50, "on": down, facing: left, label: Down Home}
        - {what: machine, at: 72, "on": up, facing: left}
        - {what: machine, at: 88, "on": up, facing: left}
    right:
      - Level with the Down Home
    wrong:
      - At the Up Advanced Starter
      - At the Up Starter
      - At the first crossover points
    explanation: >-
      They stop at whichever they reach first: a point level with the right line's first stop signal, or their own
      line's last stop signal. Here they come level with the Down Home first. The chapter XV extract differs: SR
      15.06.10(2) names only the last stop signal of the wrong line.
  - id: gates-told-of-machine-block
    clause: SR 4.65/6(ii)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, and have allowed four machines to work between X and Y. A level crossing in the
      section has a telephone to your office. What must you tell its Gateman?
    right:
      - "The number of machines, with Private Numbers exchanged"
    wrong:
      - "The length of the block, with Private Numbers exchanged"
      - "The number of machines, with no Private Number needed"
      - "Nothing, as each machine must stop short of the gate"
    explanation: >-
      The Gateman is told the total number of machines, under Private Numbers, so that the first to pass is not taken
      for the last. Each working machine must also stop short of the gate, but that is an extra precaution and does not
      replace your message.
  - id: least-gap-while-tamping
    clause: SR 4.65/6(iii)
    difficulty: medium
    type: number
    text: >-
      Two track maintenance machines are at work on the same line. Under chapter IV of the General and Subsidiary Rules,
      what is the least distance allowed between them?
    value: 50
    unit: m
    explanation: >-
      At work they keep at least 50 m apart. The gap grows to 120 m when they move in convoy. The 150 m of SR 15.06.10,
      in the chapter XV extract, is for units returning at the end of a block.
  - id: regulator-blades-foul-next-line
    clause: SR 4.65/6(vi)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A ballast regulating machine is to work on the Up line. Its blades are likely to foul the Down line. What is
      needed before it starts?
    right:
      - "A block on both lines, and both lines protected"
    wrong:
      - "A block on the Up line, and Caution Orders for Down trains"
      - "A block on the Up line, and flagmen to stop any Down train"
      - "A block on both lines, and only the Up line protected"
    explanation: >-
      The Section Engineer asks in writing for both lines to be blocked. Work starts only when control and the Station
      Master have permitted that, and both lines are protected. A Caution Order or a flagman would still let a Down
      train into a section with a fouled line.
  - id: machine-stabled-on-loop
    clause: SR 4.65/7
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      No siding is free, so a tamping machine has to be stabled on your loop line. Which of these are required?
    right:
      - "Its hand brakes are on, and it is chained to the rails"
      - Collars are put on the signal levers and slides concerned
      - "The points are set against the loop, secured and padlocked"
    wrong:
      - The Operator keeps the keys of the padlocks on the points
      - A banner flag is placed 600 m away on each side
    explanation: >-
      On a running line the machine is braked and chained, and collars remind the staff of it. The points are locked
      against it, and the Station Master keeps those keys, not the Operator. Banner flags at 600 m protect a work site
      in the section.
  - id: shunting-onto-machine-siding
    clause: SR 4.65/8
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      Track machines are stabled at the far end of a long siding, secured and skidded. True or false: you must refuse to
      shunt two goods wagons into the empty near end.
    isTrue: true
    explanation: >-
      No goods or passenger stock may be shunted on a line where machines are stabled, however much room is left. Nor
      may shunting be done with a machine attached.
  - id: machine-fails-with-poor-brakes
    clause: SR 4.65/9
    difficulty: hard
    situation: true
    type: choice
    text: >-
      One of two tamping machines breaks down between X and Y, and its brake power is poor. It has been protected. How
      is it to be cleared?
    right:
      - "A light engine is asked for, to tow it to a station"
    wrong:
      - The other machine pushes it to the nearest station
      - "The other machine pushes it, but only at walking pace"
      - The next goods train pushes it out
    explanation: >-
      The Section Engineer may have it pushed only if the brake power is good. Otherwise a light engine is asked for, by
      messenger to the nearest Station Master and by portable telephone to control. The failure is treated as an
      accident.
  - id: machine-speed-over-points
    clause: SR 4.65/10
    difficulty: easy
    type: number
    text: >-
      What is the highest speed of a track machine over points and crossings?
    value: 15
    unit: km/h
    explanation: >-
      The limit is 15 km/h. The 40 km/h limit is for a convoy on plain line, and 10 km/h is for a pushed material train
      over a turnout.
  - id: shunt-towards-tower-wagon-block
    clause: SR 15.06.9
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      You are Station Master at X. A tower wagon is working under a block between X and Y, 6 km from you. True or false:
      under the South Central Railway rules for blocks, you may shunt towards that section if you stay inside your last
      stop signal.
    isTrue: false
    explanation: >-
      No shunt movement is allowed towards a section in which a material train, track machine or tower wagon is working
      under a block. The rule makes no exception for distance, or for a move that stays inside the signals.
  - id: second-unit-on-right-line
    clause: SR 15.06.10(1)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A block has ended, and three units reach your station on the right line. The first has come in on signals to line
      2. There is no Calling-on signal. Under the South Central Railway rules in chapter XV, how do you receive the
      other two?
    right:
      - "On line 2, each on its own T/509, over clamped and padlocked points"
    wrong:
      - "On line 2, both on a single T/509, over clamped and padlocked points"
      - "On line 2, on the reception signals, with a green hand signal shown"
      - "On line 2, each on its own Pilot-in memo, from the last stop signal"
    explanation: >-
      Each following unit gets its own T/509 and hand signals, with all points on the route set, clamped and padlocked.
      The Pilot-in memo is for the wrong line. Chapter IV differs: SR 4.65/5 brings all the machines in on the reception
      signals, with a green hand signal.
  - id: paper-that-ends-work-block
    clause: SR 15.06.11(1)
    difficulty: medium
    type: short
    text: >-
      Under the South Central Railway rules in chapter XV, the official in charge of each unit hands you a paper when a
      block ends. It says that traffic may resume, and whether there is a speed restriction. What is it called?
    right:
      - Safety Certificate
      - A Safety Certificate
      - Written Safety Certificate
      - Track Safety Certificate
      - Safety Certificates
      - Certificate of Safety
    explanation: >-
      Each official in charge gives a written Safety Certificate. You then tell the Section Controller, the far station
      and everyone else concerned. In chapter IV, SR 4.65/5 has the Section Engineer certify the track fit.
  - id: cancelling-work-block-sequence
    clause: SR 15.06.11(2)
    difficulty: medium
    type: order
    text: >-
      The work under a block is over, and you hold the Safety Certificates. Put the remaining steps in order.
    steps:
      - Both Station Masters check their Train Signal Registers for every unit
      - The stations confirm under Private Numbers that the section is clear
      - The Line Blocked collars are taken off the instruments
      - Line Clear is given for a train
    explanation: >-
      Units may have left at either end, so both registers are checked before the messages are exchanged. The collars
      stay on until then, to stop anyone from giving Line Clear into a section that may still hold a unit.
