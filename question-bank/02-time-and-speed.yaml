# Model-written questions. No railway has approved them.
topic: time-and-speed
title: Time and speed
rules: [GR 4.01, GR 4.02, GR 4.03, GR 4.04, GR 4.05, GR 4.06, GR 4.07, GR 4.08, GR 4.10, GR 4.11, GR 4.13]
questions:
  - id: hour-of-the-daily-time-signal
    clause: GR 4.01
    difficulty: easy
    type: choice
    text: >-
      At what hour is standard time sent to the principal stations each day?
    right:
      - "16:00"
    wrong:
      - "00:00"
      - "08:00"
      - "12:00"
    explanation: >-
      The time signal is sent daily at 16:00, so that every station records trains by the same clock. It is the Caution
      Order Register that is carried forward at 00:00, every Monday.

  - id: time-signal-at-change-of-controllers
    clause: SR 4.01/1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Your station is on a controlled section. Today the Section Controllers change duty at the very hour of the time
      signal. Who must send you the time?
    right:
      - The Controller going off duty
    wrong:
      - The Controller coming on duty
      - The controlling station
      - The nearest Notice Station
    explanation: >-
      The outgoing Section Controller sends it, so that neither leaves it to the other. The controlling station relays
      the time by telephone only on a section that has no control.

  - id: mixed-train-ready-before-time
    clause: GR 4.02
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A mixed train of twelve wagons and two coaches is advertised to leave your station at 09:20. At 09:15 its work is
      done, you have Line Clear and nobody is waiting on the platform. You may send it now.
    isTrue: false
    explanation: >-
      A mixed train, like a passenger train, must not leave before its advertised time. People may arrive up to the time
      that the railway has published. It waits until 09:20.

  - id: earliest-start-for-a-late-express
    clause: SR 4.02/1(c)
    difficulty: hard
    situation: true
    type: number
    text: >-
      An express is due at your station at 11:00, and the Public Time Table shows it leaving at 11:10. It arrives at
      11:04. All its work is done by 11:07, and you have Line Clear. What is the shortest halt that it may make, counted
      from its arrival?
    value: 6
    unit: minutes
    explanation: >-
      A late train need not stand for its full 10 minutes, which would keep it until 11:14. But it carries passengers,
      so it cannot leave at 11:07, before the published time. It may go at 11:10, after 6 minutes.

  - id: what-the-loco-pilot-needs-to-start
    clause: SR 4.02/1(b)
    difficulty: medium
    type: multiple
    text: >-
      A passenger train is running late on a single line with token instruments. Its advertised departure time has
      passed. What must its Loco Pilot have before starting from a station?
    right:
      - The Guard's signal to start
      - The departure signals at OFF
      - The correct authority to proceed
    wrong:
      - The full booked halt completed
      - The Section Controller's own word to start
    explanation: >-
      With those three the Loco Pilot starts at once. A late train may cut its halt short. The Section Controller deals
      with the Station Master, and does not start the train.

  - id: how-the-crew-set-their-watches
    clause: GR 4.03
    difficulty: easy
    type: choice
    text: >-
      A train is about to leave a crew-changing station. How are the crew's watches set?
    right:
      - The Guard goes by the station clock and tells the Loco Pilot
    wrong:
      - The Loco Pilot goes by the station clock and tells the Guard
      - The Guard goes by the outgoing Guard's watch and tells the Loco Pilot
      - The Section Controller gives the time to each of them
    explanation: >-
      The Guard takes the time from the station clock, or the clock at the authorised place for reporting on duty, and
      passes it to the Loco Pilot. Crew and stations then keep one time. The Section Controller sends the time to
      stations, not to crews.

  - id: where-each-working-detail-is-laid-down
    clause: GR 4.04
    difficulty: hard
    type: matching
    text: >-
      Match each matter to what fixes it.
    pairs:
      - [Where and when the crew must attend for duty, Special instructions]
      - [The standard time by which trains are worked, The Government of India]
      - [How much of the sectional speed may be used on the straight over interlocked facing points, The standard of interlocking]
      - [The earliest that a passenger train may leave, The Public Time Table]
    wrong:
      - The Schedule of Standard Dimensions
    explanation: >-
      GR 4.04 leaves the crew's attendance to special instructions. Standard time comes from the Government under
      GR 4.01. GR 4.10(2) ties the speed over interlocked facing points to the standard of interlocking, and
      SR 4.02/1(c) ties departure to the published time. The Schedule of Standard Dimensions fixes none of these.

  - id: goods-guard-reporting-time
    clause: SR 4.04/1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A goods train is scheduled to start from a terminal yard at 06:10. What is the latest time at which its Guard may
      report for duty?
    right:
      - "05:25"
    wrong:
      - "05:40"
      - "05:55"
      - "05:10"
    explanation: >-
      The Guard of a goods train from a terminal yard reports at least 45 minutes before departure, which is 05:25.
      Thirty minutes, giving 05:40, is the figure for a passenger Guard.

  - id: who-fixes-attendance-at-a-crew-change
    clause: SR 4.04/1
    difficulty: medium
    type: short
    text: >-
      Guards are changed at an intermediate point on a train's run. Which officer lays down how early the new Guard must
      attend?
    right:
      - Divisional Railway Manager
      - DRM
      - Divisional Rail Manager
      - Divisional Manager
    explanation: >-
      At intermediate changing points the Divisional Railway Manager fixes the time. The rule's own figures are 30
      minutes for a passenger Guard and 45 for a goods train from a terminal yard.

  - id: loco-pilot-sign-on-allowance
    clause: SR 4.04/2
    difficulty: hard
    situation: true
    type: number
    text: >-
      At X, an engine takes 12 minutes on average to go from the shed to its train. With the rule's other allowances
      added, how long before departure should the Loco Pilot's signing-on time be fixed?
    value: 57
    unit: minutes
    explanation: >-
      The allowances are 30 minutes to examine and take over the engine, the 12 minutes to reach the train, and 15
      minutes of free shunting time. They add up to 57.

  - id: who-keeps-the-train-to-its-running-line
    clause: GR 4.05
    difficulty: easy
    type: short
    text: >-
      On which member of staff do the General Rules place the duty of taking a train along its proper running line?
    right:
      - Loco Pilot
      - LP
      - Driver
      - Engine Driver
      - Train Driver
      - Locomotive Pilot
    explanation: >-
      The duty is the Loco Pilot's. The station sets the route, but the Loco Pilot is the one who can see that the train
      is heading on to a wrong line and stop it.

  - id: which-train-is-off-its-usual-line
    clause: GR 4.06(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The picture shows two trains on a double line, seen from above. No special instructions alter the direction of
      running. Which of them is on the line that it should normally use?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 65, "on": up, facing: right, label: A}
        - {what: train, at: 35, "on": down, facing: right, label: B}
    right:
      - Train A only
    wrong:
      - Train B only
      - Both trains
      - Neither train
    explanation: >-
      Trains keep to the left-hand line, looking the way that they are going. For a train from X to Y that is the upper
      line in the picture, so A is right. B is going the same way on the right-hand line, which belongs to trains from
      Y.

  - id: direction-on-a-third-line
    clause: GR 4.06(2)
    difficulty: medium
    type: choice
    text: >-
      Three parallel lines run between X and Y. What decides the direction in which trains run on each?
    right:
      - Special instructions
    wrong:
      - A daily order from the Section Controller
      - Agreement between the two Station Masters
      - The keep-left rule alone
    explanation: >-
      With parallel lines, special instructions lay down the direction for each. Keeping left settles it only for an
      ordinary double line, and says nothing about a middle line. It is not left to the staff on duty.

  - id: who-gets-the-standard-dimensions
    clause: GR 4.07(3)
    difficulty: hard
    type: multiple
    text: >-
      Who must be supplied with the Schedule of Standard Dimensions?
    right:
      - Each Inspector of Way or Works
      - Each Train Examiner
    wrong:
      - Each station
      - Each Loco Pilot
      - Each passenger Guard
    explanation: >-
      The Schedule goes to those who look after the track, structures and vehicles. Stations, Guards and Loco Pilots get
      the Working Time Table instead. An Inspector of Way or Works gets both.

  - id: working-time-table-for-the-commissioner
    clause: GR 4.07(2)
    difficulty: easy
    type: true-false
    text: >-
      Whenever a Working Time Table is issued, a copy must go to the Commissioner of Railway Safety.
    isTrue: true
    explanation: >-
      The Commissioner gets a copy on issue. So do stations, Guards, Loco Pilots, Inspectors of Way or Works and other
      staff who need it for their work.

  - id: express-with-a-failed-speedometer
    clause: GR 4.08(1)
    difficulty: hard
    situation: true
    type: number
    text: >-
      An express has a maximum permissible speed of 110 km/h on this section. One speedometer of its electric locomotive
      is defective. The weather is clear. What is its maximum permissible speed now?
    value: 99
    unit: km/h
    explanation: >-
      One defective speedometer on an electric locomotive cuts a coaching train's maximum permissible speed and booked
      speed by 10 per cent. That takes off 11 km/h, not 10. On other locomotives the cut applies when two speedometers
      are defective.

  - id: speeds-shown-in-the-working-time-table
    clause: GR 4.08(1)
    difficulty: medium
    type: multiple
    text: >-
      Which of these do the rules require the Working Time Table to show?
    right:
      - The sanctioned speed of each section
      - Permanent speed restrictions
      - Limits over facing points on narrow gauge
      - The 1 in 8½ turnouts with straight switches
    wrong:
      - Temporary speed restrictions for track repairs
      - The daily limits of a deep screening site
    explanation: >-
      The Working Time Table holds what does not change from day to day: see GR 4.08(1), SR 4.11/1(b) and SR 4.11/1(d).
      Temporary restrictions, including those that move with the work, reach the crew by Caution Order.

  - id: making-up-time-between-stations
    clause: GR 4.08(2)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A mail train leaves X 20 minutes late. The Working Time Table allows 3 minutes to be made up between X and Y. The
      Loco Pilot could gain 5 minutes without breaking any speed limit. How much may be made up before Y?
    right:
      - Up to 3 minutes
    wrong:
      - Up to 5 minutes
      - "Up to 2 minutes, a tenth of the delay"
      - "None, since time is made up only at stations"
    explanation: >-
      Two limits apply together: every speed restriction, and the time that the Working Time Table allows to be made up
      between the two stations. Keeping within the speed limits does not lift the second.

  - id: fog-speed-on-absolute-block
    clause: SR 4.08/1
    difficulty: easy
    situation: true
    type: number
    text: >-
      Dense fog covers the Absolute Block section from X to Y. An express has Line Clear, its locomotive is in good
      order and the sectional speed is 110 km/h. What is the highest speed allowed by the Subsidiary Rule on foggy
      weather?
    value: 60
    unit: km/h
    explanation: >-
      In thick, foggy or stormy weather the limit on an Absolute Block section is 60 km/h. The lower figure of 30 km/h
      is for Automatic Signalling territory.

  - id: storm-speed-in-automatic-territory
    clause: SR 4.08/1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A violent dust storm blows over a section with Automatic Signalling. There is no fog. The sectional speed is 100
      km/h, and a temporary restriction of 45 km/h covers one bridge. What is the highest speed allowed over that
      bridge?
    right:
      - 30 km/h
    wrong:
      - 45 km/h
      - 15 km/h
      - 60 km/h
    explanation: >-
      The weather limit covers storms and thick weather as well as fog. In Automatic Signalling territory it is 30 km/h,
      which is below the bridge's 45 km/h, and the lower limit governs. The 60 km/h figure is for Absolute Block
      sections.

  - id: speed-into-a-dock-platform
    clause: SR 4.08/2
    difficulty: easy
    type: number
    text: >-
      What is the highest speed at which a train may enter a dock platform line?
    value: 10
    unit: km/h
    explanation: >-
      The limit is 10 km/h, because the line comes to a dead end. That is lower than the 15 km/h allowed over an
      ordinary turnout.

  - id: raising-the-limit-at-non-interlocked-points
    clause: GR 4.10(1)
    difficulty: hard
    type: true-false
    text: >-
      Approved special instructions may allow a train to pass over non-interlocked facing points at 40 km/h if it takes
      the straight line.
    isTrue: false
    explanation: >-
      Over non-interlocked facing points the limit is 15 km/h, and nothing can raise it. Approved special instructions
      can allow more over turnouts and crossovers, but not where the facing points are non-interlocked.

  - id: straight-run-while-interlocking-is-out
    clause: GR 4.10(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Your station is being worked as non-interlocked during yard remodelling. An express will pass over the facing
      points on the straight main line, in clear daylight. The sectional speed is 100 km/h. What is the highest speed
      that the General Rules allow over those points?
    right:
      - 15 km/h
    wrong:
      - 10 km/h
      - 25 km/h
      - 50 km/h
    explanation: >-
      Non-interlocked facing points are limited to 15 km/h, on the straight as well as the turnout, since no
      interlocking proves that they are set and locked. The 50 km/h figure is for a non-isolated line at an interlocked
      station.

  - id: regaining-speed-after-a-loop
    clause: SR 4.10/1
    difficulty: easy
    type: order
    text: >-
      A train is leaving a loop over a turnout on to the main line. Put these in order.
    steps:
      - The engine passes over the turnout
      - The last vehicle clears the trailing points
      - The Guard exchanges the all-right signal
      - The Loco Pilot resumes normal speed
    explanation: >-
      The limit protects every vehicle, not only the engine. The Loco Pilot cannot be sure where the rear is, and so
      waits for the Guard. The Guard signals only when the last vehicle is past the trailing points.

  - id: all-right-signal-while-leaving-a-loop
    clause: SR 4.10/1
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The train in the picture is leaving a loop. The label marks the vehicle that is now passing over the trailing
      points. The Guard must still hold back the all-right signal that lets the Loco Pilot resume normal speed.
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon, label: On the points}
        - {vehicle: brake-van, sign: tail-board}
    isTrue: true
    explanation: >-
      The brake van has not yet cleared the trailing points, although the engine and most of the train have. An early
      signal would let the Loco Pilot pull the rear vehicles through the turnout too fast.

  - id: run-through-on-a-non-isolated-main-line
    clause: GR 4.11(1)
    difficulty: medium
    situation: true
    type: number
    text: >-
      An express is to run through Y on the straight main line in clear weather. Y is interlocked, but its main line is
      not isolated from the loop. The sectional speed is 100 km/h, and no lower limit has been laid down for Y. What is
      the highest speed allowed through the station?
    value: 50
    unit: km/h
    explanation: >-
      Without isolation the limit through an interlocked station is 50 km/h, because a vehicle on a connected line could
      move foul of the train. The 15 km/h limit is for non-interlocked points and for turnouts.

  - id: conditions-for-a-fast-run-through
    clause: GR 4.11(1)
    difficulty: medium
    type: multiple
    text: >-
      A train is to run through an interlocked station at 90 km/h. What does the rule on running through require for
      that speed?
    right:
      - Its line is isolated from every other line
      - The interlocking holds the isolation while it passes
    wrong:
      - Every other line in the station is empty
      - The facing points are clamped and padlocked by hand
      - The Loco Pilot holds a Caution Order for the station
    explanation: >-
      Above 50 km/h the line must be isolated, by points or another approved means, and the interlocking must keep it
      so. Other lines may then be occupied, since nothing on them can reach the through line. Clamps and Caution Orders
      are no part of the rule.

  - id: shunting-during-a-run-through
    clause: GR 4.11(2)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. An express is about to run through at 45 km/h on the main line, which is not
      isolated. An engine is shunting wagons at the far end of the loop, well clear of the fouling mark. What must you
      do about the shunting?
    right:
      - Have all of it stopped while the express is passing through
    wrong:
      - "Let it go on, since the express is running below 50 km/h"
      - "Let it go on, so long as it moves away from the main line"
      - "Let it go on, with the wagons kept coupled to the engine"
    explanation: >-
      Whenever a train runs through on a non-isolated line, all shunting stops, whatever the train's speed. Nothing
      would stop a wrong move from fouling the main line. The 50 km/h limit is a further condition, not a way round this
      one.

  - id: speeds-over-points-and-through-stations
    clause: SR 4.11/1(a)
    difficulty: hard
    type: matching
    text: >-
      Match each broad gauge movement at an interlocked station to its highest speed. No special instructions alter the
      limits.
    pairs:
      - [Turning out over a 1 in 12 turnout with curved switches, 15 km/h]
      - [Turning out over a 1 in 8½ turnout with straight switches, 10 km/h]
      - [Running through on a straight line that is not isolated, 50 km/h]
    wrong:
      - 25 km/h
      - 30 km/h
    explanation: >-
      A 1 in 12 turnout allows 15 km/h. A 1 in 8½ with straight switches turns the train more sharply, and allows only
      10 km/h. GR 4.11(1) gives 50 km/h for a run through without isolation.

  - id: motor-trolley-on-the-straight
    clause: SR 4.11/1(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A light motor trolley is passing through an interlocked broad gauge station on the straight main line, which is
      isolated. What is its highest speed over the points and crossings?
    right:
      - 15 km/h
    wrong:
      - 10 km/h
      - 30 km/h
      - 50 km/h
    explanation: >-
      A motor trolley, light or heavy, keeps to 15 km/h over points and crossings, on the straight as much as on a
      turnout. Interlocking and isolation let a train go faster, but not a trolley.

  - id: run-through-on-a-curved-switch-loop
    clause: SR 4.11/1(c)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      The main line at your broad gauge station is occupied. The passenger loop is clear, and its turnouts are 1 in 8½
      with curved switches. An express may be allowed to run through on that loop at 15 km/h.
    isTrue: true
    explanation: >-
      A loop with 1 in 12 turnouts, or 1 in 8½ with curved or symmetrical split switches, may be run through at up to 15
      km/h. SR 4.11/1(d) bars a run through on a goods loop, or where a 1 in 8½ turnout has straight switches.

  - id: passing-a-train-over-the-goods-loop
    clause: SR 4.11/1(d)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at an interlocked station. A goods train with no booked stop must pass over the goods loop,
      whose turnouts are 1 in 8½ with straight switches. You have Line Clear ahead. When may you take OFF its departure
      signals?
    right:
      - After it has come in and stopped on the goods loop
    wrong:
      - "Before it arrives, if it keeps to 10 km/h"
      - After it has come to a stand at the Home signal
      - As soon as its last vehicle is inside the loop
    explanation: >-
      No train may run through such a loop at any speed. It stops on the loop, and only then gets its signals and
      authority to proceed. The 10 km/h limit applies to entering and leaving, and does not replace the stop.

  - id: when-a-passenger-train-may-go-tender-first
    clause: GR 4.13(1)
    difficulty: medium
    type: multiple
    text: >-
      When may a steam engine haul a passenger train tender foremost outside station limits?
    right:
      - On a written order from the authorised officer
      - "In unavoidable necessity, established by the Loco Pilot"
    wrong:
      - "On the Station Master's written order, to save time"
      - Whenever it is daylight and speed is kept to 25 km/h
      - Whenever the tender carries a head light
    explanation: >-
      Those are the only two cases, because the tender spoils the view ahead. The speed limit and the lights on the
      tender are conditions on such running, not grounds for it.

  - id: ceiling-for-tender-foremost-goods
    clause: GR 4.13(2)
    difficulty: easy
    type: number
    text: >-
      Special instructions may raise the speed of a goods train whose steam engine has to run tender foremost. What is
      the highest speed that they may allow?
    value: 40
    unit: km/h
    explanation: >-
      The usual limit is 25 km/h. Special instructions may raise it, but never above 40 km/h. Passenger and mixed trains
      have the same two figures, but need approved special instructions for the higher one.
