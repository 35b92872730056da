# Model-written questions. No railway has approved them.
topic: material-trains
title: Material trains
rules: [GR 4.62, GR 4.63, GR 4.64, GR 4.66]
questions:
  - id: material-train-whose-permission
    clause: GR 4.62
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A material train, ordered by the Divisional Operating Manager, is to unload between X
      and Y. It will go on to Y afterwards. Which Station Masters must permit the work?
    right:
      - Both you and the one at Y
    wrong:
      - "You alone, as it enters at X"
      - "The one at Y alone, as it clears there"
      - "Neither, as it has been ordered"
    explanation: >-
      A material train works only with the permission of the Station Masters at both ends, since it occupies the section
      that they share. The Divisional Operating Manager's letter arranges the train, but does not let it into a section.
  - id: material-train-who-does-what
    clause: SR 4.62/1
    difficulty: hard
    type: matching
    text: >-
      Match each duty for a material train to the official who has it.
    pairs:
      - [Orders the train by letter, Divisional Operating Manager]
      - [Allows urgent work after sunset, Divisional Railway Manager]
      - [Holds the Brake Power Certificate, Engineering Supervisor in charge]
      - [Sends out staff to protect it in the section, Guard]
      - [Keeps the padlock keys while it is stabled at a station, Station Master]
    wrong:
      - Section Controller
    explanation: >-
      The Divisional Operating Manager orders the train, but work after sunset needs the Divisional Railway Manager. The
      Engineering Supervisor answers for its examination and holds the certificate. The Guard arranges protection, after
      consulting the engineering official. The keys stay with the Station Master (GR 4.64(2)).
  - id: material-train-notice-period
    clause: SR 4.62/1(b)
    difficulty: easy
    type: number
    text: >-
      What is the least notice that the engineering department must give for the working of a material train?
    value: 3
    unit: days
    explanation: >-
      The notice must be adequate, and at least three days. It gives time for the letter that tells everyone the
      sections, the starting date, the stabling stations and the official in charge.
  - id: material-train-fresh-order-cases
    clause: SR 4.62/1(c)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A material train was ordered to work between X and Y. In which of these cases is a fresh letter or telephone
      message to all concerned required?
    right:
      - It is to resume after a break of 20 days
      - It is to move to the W–X section tomorrow
    wrong:
      - It is to resume after a break of 10 days
      - It is to resume after a break of 4 days
      - It has worked between X and Y daily for 20 days
    explanation: >-
      A fresh order is needed when the section changes, or when work has been suspended for over a fortnight. Shorter
      breaks need none. The fortnight measures a break in work, and not the life of the order.
  - id: material-rake-examination-due
    clause: SR 4.62/1(e)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Two material trains are to leave your station on 20 June. The air braked rake was last examined on 7 June, and the
      vacuum braked rake on 8 June. Which is overdue for examination?
    right:
      - The vacuum braked rake only
    wrong:
      - The air braked rake only
      - Both rakes
      - Neither rake
    explanation: >-
      Air braked stock is examined at least every 15 days, and this rake has gone 13. Vacuum braked stock is examined at
      least every 10 days, and this one has gone 12.
  - id: unloading-ballast-on-the-move
    clause: SR 4.62/1(g)
    difficulty: medium
    type: number
    text: >-
      Ballast is being dropped from a moving material train, out of wagons built for that, on the orders of the
      engineering official in charge. What is the highest speed allowed?
    value: 10
    unit: km/h
    explanation: >-
      The limit is 10 km/h. The 25 km/h limit is for a material train that is pushed on the straight with its brake van
      leading. Wagons not built for it may be unloaded only at a stand.
  - id: material-train-banner-position
    clause: SR 4.62/1(h)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      This material train is working on broad gauge, with a clear view both ways. Where must a banner flag be placed to
      protect it?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: spot, at: 18, "on": up, label: A}
        - {what: train, at: 50, "on": up, facing: right, label: Material}
        - {what: spot, at: 82, "on": up, label: B}
        - {what: spot, at: 82, "on": down, label: C}
      spans:
        - {from: 18, to: 50, label: 600 m}
        - {from: 50, to: 82, label: 600 m}
    right:
      - At A only
    wrong:
      - At B only
      - At both A and B
      - At both A and C
    explanation: >-
      On a double line the train is protected in rear, at 600 m on broad gauge. That is A. A flag in front as well, at
      B, is needed on a single line. C is on the other line, which the train does not occupy.
  - id: material-train-detonators-in-all
    clause: SR 4.62/1(h)
    difficulty: hard
    situation: true
    type: number
    text: >-
      A material train is working between stations on a single line. How many detonators in all are laid to protect it?
    value: 4
    unit: detonators
    explanation: >-
      Two detonators lie 10 m apart near each banner flag. A single line needs a flag at both ends, which makes four.
      Three on each side belongs to a work site under GR 15.09(1)(a).
  - id: banner-hidden-by-cutting
    clause: SR 4.62/1(h)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A material train is working on broad gauge. At 600 m in rear, a curved cutting would hide the banner flag from an
      approaching train. It would be in plain view at 450 m, or at 750 m. Where does the flag go?
    right:
      - "At 750 m, with the detonators near it"
    wrong:
      - "At 450 m, with the detonators near it"
      - "At 600 m, with the detonators at 750 m"
      - "At 450 m, with the detonators at 600 m"
    explanation: >-
      The flag must be plainly visible, and no nearer than 600 m on broad gauge. So it moves outwards, and its two
      detonators go with it. Bringing it in to 450 m would cut the distance that a train has for stopping.
  - id: splitting-material-train-at-site
    clause: SR 4.62/1(i)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A material train has two unloading sites, 1 km apart, in mid-section. True or false: with the engineering
      official's consent, half the wagons may be secured and left at one site while the rest go to the other.
    isTrue: false
    explanation: >-
      A material train may not be divided outside station limits. The rule gives the engineering official no power to
      allow it, however well the wagons are secured.
  - id: material-train-into-rear-section
    clause: SR 4.62/1(j)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a double line with Daido lock and block instruments. A material train standing at
      X must work in the block section in rear. What do you arrange?
    right:
      - "Block back, and give the Loco Pilot written authority and the occupation key"
    wrong:
      - "Block forward, and give the Loco Pilot written authority and the occupation key"
      - "Block back, and let the Loco Pilot enter on your hand signal alone"
      - "Take Line Clear from the station ahead, and give the Loco Pilot a Caution Order"
    explanation: >-
      For work in the section in rear the line is blocked back, and the Loco Pilot gets authority on the prescribed
      form. With Daido instruments the occupation key goes too. Blocking forward, or Line Clear from the station ahead,
      would secure the wrong section.
  - id: pushed-material-train-straight
    clause: SR 4.62/1(l)
    difficulty: medium
    situation: true
    type: number
    text: >-
      This air braked material train is moving between stations by day, on straight track, with vehicle 1 leading. The
      Guard rides in vehicle 1. What is its highest speed?
    picture:
      formation:
        - {vehicle: brake-van}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: engine, sign: tail-board}
    value: 25
    unit: km/h
    explanation: >-
      The engine is pushing and the brake van leads, so the limit is 25 km/h on the straight. It falls to 10 km/h over a
      turnout. The speed of a goods train is allowed only with the engine leading.
  - id: pushed-material-train-at-turnout
    clause: SR 4.62/1(l)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A material train is being pushed with its brake van leading, and nears a turnout with non-interlocked points. What
      must the Guard do?
    right:
      - "Stop, and check that the points are set, locked and manned"
    wrong:
      - "Slow to 10 km/h, and check the points from the moving van"
      - "Stop, and leave the Loco Pilot to check the points"
      - "Keep to 25 km/h, if a Pointsman is showing green"
    explanation: >-
      The Guard stops the train before a turnout, and makes sure that the points lie right, and that non-interlocked
      ones are locked and manned. The 10 km/h limit then applies over the turnout. It does not replace the stop.
  - id: guard-before-material-train-starts
    clause: GR 4.63
    difficulty: easy
    type: multiple
    text: >-
      What must the Guard of a material train do about the workers before giving the signal to start?
    right:
      - See that all of them are on the train
      - Warn them to sit down
    wrong:
      - Move all of them into the brake van
      - Give the Station Master a list of their names
    explanation: >-
      The Guard sees that every worker is aboard, and warns them to sit, because a standing person can be thrown from an
      open wagon at the start. The rule asks for no list, and does not put them in the brake van.
  - id: material-train-ready-who-is-told
    clause: SR 4.63/1
    difficulty: medium
    type: choice
    text: >-
      A material train is about to move off from a work site. So that nobody is left under the vehicles, who must have
      been told before the Guard signals the start?
    right:
      - The engineering official in charge of it
    wrong:
      - The Station Master of the station ahead
      - The Section Controller
      - The staff posted at the banner flag
    explanation: >-
      The Guard makes sure that the engineering official in charge knows that the train is ready to start. That official
      directs the workers, who may be under or between the wagons. The staff at the banner flag are hundreds of metres
      away.
  - id: stabling-choice-loop-or-siding
    clause: GR 4.64(1)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A material train is to be stabled at your station overnight. A suitable siding is free, but using the loop would
      save shunting in the morning. True or false: you may stable it on the loop if you clamp and padlock the points.
    isTrue: false
    explanation: >-
      A material train is stabled on a running line only when that cannot be avoided. A free siding avoids it. Clamps
      and padlocks are needed wherever it stands, and do not make the loop a free choice.
  - id: stabled-material-train-precautions
    clause: GR 4.64(2)
    difficulty: medium
    type: multiple
    text: >-
      A material train is stabled in a siding at your station. As Station Master, what must you ensure?
    right:
      - "Its vehicles are secured, and foul no points or crossings"
      - The points are set against the siding
      - "The points are clamped, or bolted and cottered, and padlocked"
      - The padlock keys stay in your own custody
    wrong:
      - "The points are set for the siding, ready for departure"
      - The padlock keys stay with the Guard
    explanation: >-
      The train is secured clear, and the points are set against its line and locked, so that nothing can run in on it.
      You keep the keys in person until it is ready to leave. The Guard stays until satisfied with the protection, but
      does not take the keys.
  - id: stabled-load-at-panel-station
    clause: SR 4.64/1
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at a station with panel interlocking. A material train has had to be stabled on line 3. The
      points are clamped and padlocked against it. What else must you do?
    right:
      - Put collars on the switches or buttons that work line 3
    wrong:
      - Put the Line Blocked collar on the block instrument
      - Put collars on the buttons for the adjoining lines
      - "Nothing, as the interlocking protects the line"
    explanation: >-
      Collars go on the switches or buttons of the blocked line, so that nobody tries to set a route to it. Interlocking
      does not remove that duty. The Line Blocked collar is for a blocked section between stations, and this train is in
      the station.
  - id: private-wagon-entering-railway
    clause: GR 4.66
    difficulty: medium
    type: true-false
    text: >-
      True or false: the rule that lets private stock on to the railway only under special instructions covers a firm's
      wagons as well as its engines.
    isTrue: true
    explanation: >-
      It covers any engine or other vehicle that has a private owner. SR 4.66/1 adds further conditions for engines
      alone.
  - id: private-engine-attached-to-train
    clause: SR 4.66/1
    difficulty: hard
    type: multiple
    text: >-
      A private firm's engine is to be attached to a train and moved on its own wheels. Which of these are needed?
    right:
      - Special authority from the Chief Operations Manager
      - A fit certificate from the nearest Loco Foreman
      - An Assistant Loco Pilot on its footplate
    wrong:
      - Special authority from the Divisional Railway Manager
      - A fit certificate from the firm's own chief engineer
    explanation: >-
      The Chief Operations Manager authorises the move. The nearest Loco Foreman examines the engine, and the fit
      certificate goes with the Wagon Way Bill. An Assistant Loco Pilot rides on it. The owner's own certificate will
      not do.
