# Model-written questions. No railway has approved them.
topic: starting-trains
title: Starting a train
rules: [GR 4.30, GR 4.31, GR 4.32, GR 4.33, GR 4.34, GR 4.35, GR 4.36, GR 4.37, GR 4.38, GR 4.39]
questions:
  - id: crew-notices-before-starting
    clause: GR 4.30
    difficulty: easy
    type: choice
    text: >-
      Who must read the notices about the section ahead before starting with a train?
    right:
      - Both the Loco Pilot and the Guard
    wrong:
      - "The Loco Pilot, who then briefs the Guard"
      - "The Guard, who then briefs the Loco Pilot"
      - "The Station Master, who then briefs the crew"
    explanation: >-
      Each of them reads the notices personally, and looks for anything that needs special attention on the section.
      Neither may rely on being briefed by someone else.

  - id: where-crew-reading-is-kept
    clause: SR 4.30/1
    difficulty: hard
    type: matching
    text: >-
      Crews must read and sign several things before a trip. Match each to the place where it is kept.
    pairs:
      - [Safety literature, Crew Booking Office]
      - [Order Book for Loco Pilots, Engine Turner's office]
      - [Guards' Order Book, Every headquarters station]
    wrong:
      - Divisional control office
    explanation: >-
      Loco Pilots and Guards read the safety literature at the Crew Booking Office when they sign on. The Loco Pilots'
      Order Book is with the Engine Turner. The Guards' Order Book is kept at headquarters stations, under SR 4.34/1(a).
      A signature shows that each has been understood.

  - id: examined-train-still-waiting
    clause: GR 4.31(1)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X, where the Train Examiner has been examining a goods train. You have Line Clear. The
      Guard says that the work looks finished, and the Controller wants the train away. You have heard nothing from the
      Train Examiner. What do you need before you permit the start?
    right:
      - The Train Examiner's report that it is fit and has the brake power laid down
    wrong:
      - A joint memo from the Guard and the Loco Pilot that it is fit to proceed
      - "The Controller's order to start it, supported by a Private Number"
      - The Guard's signature against the train in the Examination-cum-Brake Power Register
    explanation: >-
      Where a Train Examiner examines the train, only that examiner's report frees you to start it. The crew's joint
      memo and the register belong to a station with no examiner, or to a stabled load picked up on the way.

  - id: stabled-load-certificate-out-of-date
    clause: GR 4.31(2)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, a wayside station with no Train Examiner. A crew has come to clear a stabled load
      towards Y. They find the brakes and undergear sound, but the Brake Power Certificate has expired. The nearest
      examining point is W, 10 km in rear. The next one ahead is 70 km away. What is to be done?
    right:
      - "It runs to the examining point ahead on an endorsed joint memo, and you tell control"
    wrong:
      - "It goes back to W, the nearest examining point, on an endorsed joint memo"
      - It stays at X until a Train Examiner comes from W and issues a fresh certificate
      - "It runs to its destination on an endorsed joint memo, and the Guard tells control there"
    explanation: >-
      The crew works the train to the next examining point in its direction of travel, not the nearest one, and no
      further. They note the expired certificate on their joint memo, and control is told through you.

  - id: joint-memo-holders
    clause: GR 4.31(2)
    difficulty: easy
    type: multiple
    text: >-
      At a station with no Train Examiner, a joint memo is written about a train's brake power. Who gets a copy?
    right:
      - The Guard
      - The Loco Pilot
      - The Station Master
    wrong:
      - The Section Controller
      - The Assistant Loco Pilot
    explanation: >-
      The memo is made in three copies on plain paper. The Guard and the Loco Pilot sign it and keep one each, and the
      third goes to the Station Master. Control is told if the certificate has expired, but gets no copy.

  - id: memo-with-one-signature
    clause: GR 4.31(3)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      You are Station Master at X, which has no Train Examiner. A load stabled for two days is ready to leave. The Guard
      brings you a memo that it is fit, signed by the Guard alone, and says that the Loco Pilot agrees. You may now
      permit the train to start.
    isTrue: false
    explanation: >-
      The memo must be a joint one, signed by both the Guard and the Loco Pilot. Until you hold that, you may not let
      them start. The two check different sides of the train, so one signature does not cover it.

  - id: red-disc-left-on-coach
    clause: SR 4.31/1(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A passenger train is due out of X at 11:20. At 11:22 a red disc is still on its last coach. The fitters have been
      seen walking away, and the Train Examiner is at the far end of the yard. Who may take the disc off?
    right:
      - "The Train Examiner, or someone whom the Train Examiner personally directs"
    wrong:
      - "The Guard, after seeing that nobody is under the train"
      - "The Station Master, or a Pointsman sent by the Station Master"
      - "Any of the fitters, as soon as the last of them has come out"
    explanation: >-
      The disc protects staff under or between the coaches, and only the Train Examiner can say that all are clear. The
      Guard's duty is to see that the Train Examiner has removed it before signalling the start, not to remove it.

  - id: goods-examination-protection-sequence
    clause: SR 4.31/1(b)
    difficulty: medium
    type: order
    text: >-
      Carriage and wagon staff have to work under a goods train by day. Put these steps in order.
    steps:
      - The Train Examiner puts a red banner flag at each end
      - The Station Master signs for the work to begin
      - The staff work under the wagons
      - The banner flags are taken away
      - The Station Master signs against the time of removal
    explanation: >-
      Protection comes first, and the Station Master's or Yard Master's signature is taken before work begins.
      Afterwards the flags are removed by the person who placed them, or on that person's directions. The time is noted
      and signed for, so the station knows exactly when the wagons may not be moved.

  - id: air-continuity-test-timing
    clause: SR 4.31/1(d)
    difficulty: medium
    type: choice
    text: >-
      When must the Loco Pilot and Guard of an air-braked train test that pressure is continuous to the last vehicle?
    right:
      - Before they sign the record copy of the brake power certificate
    wrong:
      - "After they sign the brake power certificate, before the start"
      - In the first block section after the start
      - At the first halt after they take over the train
    explanation: >-
      The continuity test comes before they sign. They also read the feed pipe and brake pipe gauges, to be sure that
      the pipes are not crossed. What is tested in the first block section is the brake power, by the Loco Pilot, under
      SR 4.32/1(b).

  - id: stabled-load-time-threshold
    clause: SR 4.31/2
    difficulty: easy
    type: number
    text: >-
      A load is picked up at a roadside station. The Subsidiary Rules have the Guard and Loco Pilot walk its length, one
      on each side, if it has been stabled for more than how long?
    value: 24
    unit: hours
    explanation: >-
      After more than 24 hours, even if the wait was for a change of traction, the crew walks the train and looks for
      loose or missing undergear. The same is done for a train that starts from a station with no Train Examiner.
      GR 4.31(2), which asks for the check and joint memo on a stabled load, gives no such time.

  - id: brake-power-register-signatures
    clause: SR 4.31/2(b)
    difficulty: hard
    type: choice
    text: >-
      Whose signatures does the Examination-cum-Brake Power Register have columns for?
    right:
      - The Station Master and the Guard
    wrong:
      - The Guard and the Loco Pilot
      - The Station Master and the Loco Pilot
      - The Train Examiner and the Guard
    explanation: >-
      The Station Master keeps the register, and signs it with the Guard. It is the joint memo that the Guard and the
      Loco Pilot sign. The register is for trains that start without a Train Examiner's examination.

  - id: test-after-leaving-without-examiner
    clause: SR 4.31/2(c)
    difficulty: medium
    type: short
    text: >-
      A train has started from a station with no Train Examiner. At the first chance, the Loco Pilot makes a test to be
      sure of enough brake power. What is that test called?
    right:
      - Brake Feel Test
      - Brake feel
      - Feel test
      - BFT
      - Brake feeling test
    explanation: >-
      It is the Brake Feel Test. It is not the continuity test, which is made before the start and shows only that
      vacuum or air reaches the last vehicle.

  - id: engine-vacuum-for-joint-check
    clause: SR 4.31/2(d)
    difficulty: hard
    type: number
    text: >-
      A vacuum-braked load has an invalid brake power certificate, and there is no Train Examiner. For the crew's joint
      check, what is the least vacuum that the Loco Pilot must create on the engine?
    value: 46
    unit: cm
    explanation: >-
      The Loco Pilot creates at least 46 cm on the engine, and destroys it on the Guard's red hand signal. The two then
      work out the brake power from the pistons that operate. The figure for the brake van is lower.

  - id: crew-change-at-roadside-station
    clause: SR 4.31/2(e)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X, which has no Train Examiner. A through goods train with a valid certificate stops for
      40 minutes, only to change its crew. Nothing is attached or detached. What does the Subsidiary Rule on starting
      from such a station require?
    right:
      - Only your entry in the Examination-cum-Brake Power Register
    wrong:
      - Only a walk along the train by the new Guard and Loco Pilot
      - "A count of pistons and a new certificate from the crew, but no register entry"
      - "Nothing at all, as the train has stood for less than 24 hours"
    explanation: >-
      A change of crew is exempt from the crew's examination under this rule, but you still record the details in the
      register. A new certificate from the crew is for an invalid one, or for a rake that has been altered more than is
      allowed. GR 4.31(2), on the crew's joint memo, does not itself mention the exemption.

  - id: when-crew-tests-continuity
    clause: SR 4.31/2(f)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      In which of these cases is the brake continuity test the job of the Loco Pilot and Guard, and not of a Train
      Examiner?
    right:
      - Two wagons are detached from a goods train at a roadside station
      - A stabled load is started from a roadside station
      - A goods train changes engine at a station with no Train Examiner
    wrong:
      - A vacuum-braked train originates at a station that has a Train Examiner
      - A vacuum-braked train changes engine where a Train Examiner is on duty
    explanation: >-
      Where a train originates or changes engine, the Train Examiner makes the test if there is one, and otherwise the
      crew does. The crew also tests after attaching or detaching at a roadside station, and on starting a stabled load.
      In those two cases they write a joint certificate in three foils.

  - id: loco-pilot-checks-after-shunting
    clause: GR 4.32
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      At 21:30 a goods train has finished shunting at X, and its engine is back on the train. Which of these must the
      Loco Pilot, and not the Guard, now make sure of?
    right:
      - The engine is securely coupled to the train
      - The head light and marker lights are burning brightly
    wrong:
      - The tail lamp and side lamps are burning brightly
      - The doors and seals of the wagons picked up are secure
      - The wagons are marshalled as instructions require
    explanation: >-
      After any shunting on the way, as before the journey, the Loco Pilot checks the engine, its coupling to the train,
      and its head and marker lights. The rear lamps, the wagon doors and the marshalling are for the Guard, under
      GR 4.34 and SR 4.34/1.

  - id: brake-power-test-after-shunting
    clause: SR 4.32/1(b)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A Loco Pilot took over a goods train at W, and tested its brake power between W and X. At X the train shunts and
      picks up four wagons. The Loco Pilot must test the brake power again between X and Y, the next block station.
    isTrue: true
    explanation: >-
      Brake power is tested in the first block section after taking over the engine, and again after shunting on the
      way. The train that leaves X is not the one that was tested before.

  - id: multiple-unit-electrical-couplings
    clause: GR 4.33
    difficulty: medium
    type: short
    text: >-
      Two electric multiple units are being joined to form one train. Who is responsible for seeing that all the
      electrical couplings are properly made?
    right:
      - Loco Pilot
      - Motorman
      - Driver
      - LP
      - Engine driver
      - Loco Pilot or Motorman
      - Loco Pilot/Motorman
    explanation: >-
      The Loco Pilot answers for the electrical couplings, and then checks the controls, power equipment and brakes of
      the whole train. The Train Examiner's duty is for the screw couplings and brake pipes of a coaching train.

  - id: who-checks-what-before-start
    clause: GR 4.34
    difficulty: medium
    type: matching
    text: >-
      Match each check before a train starts to the person who must make it.
    pairs:
      - [The tail board is on the train, Guard]
      - [Nobody is working under the engine, Loco Pilot]
      - [A coaching train's screw couplings are tight, Train Examiner]
      - [Line Clear has been obtained, Station Master]
    wrong:
      - Section Controller
    explanation: >-
      On taking over, the Guard checks the tail board or lamps, the brake power and the train's general fitness. The
      Loco Pilot looks to the engine, under SR 4.32/1(a). The Train Examiner answers for a coaching train's screw
      couplings, under SR 4.34/1(b). The Station Master must hold Line Clear before permitting the start.

  - id: slack-coupling-on-originating-goods
    clause: SR 4.34/1(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The train shown originates at X, where a Train Examiner is posted. Just before it leaves, the screw coupling
      between vehicles 3 and 4 is found slack. Whose duty was it to see that this coupling was tight?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: tank-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - The Guard's
    wrong:
      - The Train Examiner's
      - The Loco Pilot's
      - The Station Master's
    explanation: >-
      This is a goods train, so its Guard sees that the screw couplings are tight and the brake pipes joined before it
      leaves. The Train Examiner has that duty on coaching trains. The Loco Pilot answers for the coupling between the
      engine and the train.

  - id: untraced-pressure-drop-in-van
    clause: SR 4.34/1(f)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      The Guard of a goods train tells you at X that air pressure in the brake van has fallen below the minimum. The
      crew has searched and cannot find the fault. The Loco Pilot can control the load with the brake power that is
      left. X has no Train Examiner. What happens to the train?
    right:
      - It goes on with great care to the next train examining station
    wrong:
      - It is stabled at X until a Train Examiner comes and finds the fault
      - "It goes on with great care to its destination, and is examined there"
      - It waits at X for an assisting engine
    explanation: >-
      The train is treated as only partly braked, and is worked to the next examining station with the brake power it
      has. If that were not enough to control it, the Loco Pilot would go more slowly, with the help of hand brakes.

  - id: responsibility-for-shunting-a-train
    clause: SR 4.34/1(i)
    difficulty: easy
    type: true-false
    text: >-
      When a goods train shunts at a station, the Guard alone is responsible for seeing that the shunting is properly
      done.
    isTrue: false
    explanation: >-
      The Guard and the Station Master are jointly responsible for it. The Guard's presence does not relieve the Station
      Master.

  - id: riders-in-goods-wagon
    clause: GR 4.35(3)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A goods train at X has Line Clear, its signals are OFF and the Station Master has permitted the start. The Guard
      sees three labourers sitting in an empty open wagon. No special instruction covers them. What must the Guard do?
    right:
      - Withhold the starting signal until all three have got off the wagon
    wrong:
      - "Signal the start, and report them in the journal"
      - "Signal the start, and have them taken off at the next stop"
      - Signal the start once the Loco Pilot has a Caution Order about them
    explanation: >-
      The Guard may not signal the start while anyone is riding in a vehicle that is not meant for passengers, unless
      special instructions allow it. The Station Master's permission does not remove that duty, and a later report does
      not meet it.

  - id: start-from-halt-without-staff
    clause: GR 4.35(6)
    difficulty: easy
    situation: true
    type: short
    text: >-
      A passenger train has called at a halt where no Station Master is posted. Who must see that all is right for it to
      go on, before the starting signal is given?
    right:
      - Guard
      - Train Manager
      - TMR
      - Train's Guard
      - Guard of the train
      - Head Guard
      - Train Guard
      - TM
      - Guard/Train Manager
      - Train Manager/Guard
      - Guard or Train Manager
    explanation: >-
      With no Station Master, that duty passes to the Guard. It does so too on suburban sections where special
      instructions do away with the Station Master's permission.

  - id: token-section-conditions-to-start
    clause: SR 4.35/1(a)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at X, on a single line worked with tokens. A passenger train for Y stands at a Starter that
      is in working order. Which of these must be so before you permit it to start?
    right:
      - Y has given you Line Clear for the train
      - The correct Starter has been taken OFF
      - The token has been sent to the Loco Pilot
    wrong:
      - The Guard has shown the Loco Pilot a green flag
      - You have sent Train Entering Block Section to Y
    explanation: >-
      You need Line Clear, the right signal OFF and, on a token section, the token sent to the Loco Pilot. The Guard's
      green flag comes after your permission, not before it. Train Entering Block Section is sent as the train leaves.

  - id: ways-to-permit-passenger-start
    clause: SR 4.35/1(b)
    difficulty: easy
    type: multiple
    text: >-
      In which ways may the Station Master give the Guard of a passenger train permission to start?
    right:
      - By telling the Guard in person
      - By having the station bell rung to the set code
      - By showing the Guard a green hand signal
    wrong:
      - By showing the Guard a white hand signal
      - By having the departure announced to passengers
    explanation: >-
      The rule gives three ways: in person, the station bell, or a green hand signal. A white light is the Guard's
      all-right signal from the points at a non-interlocked station. An announcement is not a permission.

  - id: goods-train-permission-by-signals
    clause: SR 4.35/1(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. You hold Line Clear from Y for the goods train shown, and all work on it is done.
      What more must you do to give it your permission to start?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 10, "on": up, facing: right, label: Goods}
        - {what: signal-off, at: 28, "on": up, label: Starter}
        - {what: signal-off, at: 52, "on": up, label: Advanced Starter}
    right:
      - Nothing more
    wrong:
      - Send the Loco Pilot a starting permit
      - Show the Guard a green hand signal
      - Have the station bell rung
    explanation: >-
      On a double line, the Starter and Advanced Starter at OFF count as your permission. The Loco Pilot whistles, and
      the Guard then gives the start. A starting permit is for a line with no Starter, or a train drawn past it. The
      bell and the green signal are for passenger trains.

  - id: banked-train-starting-sequence
    clause: SR 4.35/2(iii)
    difficulty: medium
    type: order
    text: >-
      A goods train with a banking engine is to leave X on a double line. Put these steps in order.
    steps:
      - The Station Master obtains Line Clear
      - The Advanced Starter and Starter are taken OFF
      - The leading Loco Pilot whistles to show that the signals have been seen
      - The Guard signals the start to the leading Loco Pilot
      - The Guard signals the start to the banking Loco Pilot
    explanation: >-
      Line Clear comes before the signals, which serve as the Station Master's permission. The Loco Pilot's whistle
      tells the Guard that they are OFF, under SR 4.35/1(c). The Guard signals to the front engine first, and at once
      repeats it to the one in rear.

  - id: room-in-goods-brake-van
    clause: SR 4.35/3
    difficulty: hard
    situation: true
    type: number
    text: >-
      A goods brake van at X holds the Guard and two staff on duty. Six more staff, whose passes are endorsed for goods
      brake vans, ask to travel. There is no emergency. How many of the six, at most, may join?
    value: 3
    unit: persons
    explanation: >-
      A goods brake van takes five persons besides the Guard. Two are already in it, so three more may join. In an
      emergency the Sr. DOM may approve more beforehand. A passenger train's van takes only three besides the Guard, and
      only in an emergency.

  - id: station-bell-for-pictured-train
    clause: SR 4.35/4
    difficulty: medium
    situation: true
    type: number
    text: >-
      You are Station Master at X, on the main line, where Up trains run from W towards Y. The passenger train shown is
      due out, and all work on it is done. How many beats do you have rung on the station bell to start it?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: train, at: 50, facing: left, label: Passenger}
    value: 2
    unit: beats
    explanation: >-
      The train faces W, so it is a Down train, and gets two beats. An Up train gets three, and a branch line train
      four.

  - id: drawing-past-the-starter
    clause: SR 4.35/5
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at X. A long goods train has stopped at the loop Starter with its rear foul. It must draw a
      little way past the Starter, but is not yet to leave. Which of these are right?
    right:
      - Give the Guard and Loco Pilot the reason in writing
      - Send a pilotman to hand signal the movement
      - Let it go no further than the fouling mark ahead
    wrong:
      - "Take the Starter OFF, keeping the Advanced Starter at ON"
      - Issue a starting permit for the forward movement
    explanation: >-
      The Starter stays at ON. The crew is told why in writing, and the train draws ahead on the pilotman's all-right
      signal, up to the fouling mark at most. The starting permit comes later, when the train is to leave and you hold
      Line Clear.

  - id: restart-from-beyond-the-starter
    clause: SR 4.35/5
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The goods train was drawn ahead earlier, and its engine stands where shown. You now
      have Line Clear from Y, and have the Advanced Starter taken OFF. What else does the Loco Pilot need from you in
      order to leave?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: signal-on, at: 12, "on": up, label: Starter}
        - {what: engine, at: 27, "on": up, facing: right, label: Goods engine}
        - {what: signal-off, at: 55, "on": up, label: Advanced Starter}
    right:
      - A starting permit on the proper form
    wrong:
      - The Starter taken OFF behind the engine
      - An all-right hand signal from the pilotman
      - A Paper Line Clear ticket
    explanation: >-
      The engine is past the Starter, so that signal cannot start the train. You issue a starting permit, and the Loco
      Pilot must wait for it. The pilotman's hand signal was only for drawing ahead. The Advanced Starter at OFF is the
      authority to proceed, so no ticket is needed.

  - id: motor-coach-without-guard
    clause: GR 4.36
    difficulty: easy
    type: true-false
    text: >-
      When a motor coach runs with no trailer and no Guard, its Loco Pilot takes on the Guard's duties.
    isTrue: true
    explanation: >-
      On a self-propelled vehicle without a Guard, those duties fall to the Loco Pilot. On other trains the Guard, or
      the Head Guard, is in charge of traffic movements from when the engine is attached.

  - id: guard-disputes-order-in-station
    clause: GR 4.37
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X. You tell the Guard of a goods train on your loop that it must be shunted to another
      line. The Guard objects, saying that the Guard is in charge of the train. Whose orders apply?
    right:
      - "Yours, because the train is standing within station limits"
    wrong:
      - "The Guard's, because the engine is attached to the train"
      - "The Guard's, unless the Controller confirms your order"
      - "The Loco Pilot's, because it is a movement of the engine"
    explanation: >-
      Inside station limits the Guard is under the Station Master's orders. GR 4.36 does put the Guard in charge of the
      train's traffic movements once the engine is on, but that does not override you at your station.

  - id: whom-the-assistant-obeys
    clause: GR 4.38
    difficulty: easy
    type: short
    text: >-
      The General Rules say that an Assistant Loco Pilot must obey one person's lawful orders in every detail. Who is
      that person?
    right:
      - Loco Pilot
      - LP
      - Driver
      - Engine driver
      - His Loco Pilot
      - Their Loco Pilot
      - Own Loco Pilot
    explanation: >-
      The Assistant obeys the Loco Pilot. The Loco Pilot in turn obeys the Guard in traffic matters, and the Station
      Master, under GR 4.39.

  - id: order-that-would-harm-engine
    clause: GR 4.39
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, and order a Loco Pilot to set the train back into a siding. The Loco Pilot replies
      that the engine has a defect which makes pushing unsafe. Must the Loco Pilot obey you?
    right:
      - "No, your orders bind only as far as safe working of the engine allows"
    wrong:
      - "No, a Loco Pilot takes orders only from the Guard once the engine is on the train"
      - "Yes, your orders bind without any exception while the train is in station limits"
      - "Yes, provided that you repeat the order in writing and the Guard signs it"
    explanation: >-
      The Loco Pilot obeys the Station Master's orders as well as the Guard's, but only so far as the engine can be
      worked safely and properly. Putting the order in writing does not change that limit.
