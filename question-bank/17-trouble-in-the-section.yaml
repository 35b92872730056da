# Model-written questions. No railway has approved them.
topic: trouble-in-the-section
title: Overdue trains, lost authority and doubtful track
rules: [GR 6.04, GR 6.06, GR 6.07]
questions:
  - id: overdue-allowance-for-goods
    clause: GR 6.04(1)
    difficulty: easy
    type: number
    text: >-
      A goods train is in the block section and nothing suggests trouble. How many minutes beyond its normal running
      time may pass, at most, before the station ahead must report it overdue?
    value: 20
    unit: minutes
    figure: overdue-goods-minutes
    explanation: >-
      A goods train is allowed 20 minutes beyond its running time. The 10 minutes is for a train with passengers. After
      that the Station Master ahead tells the station in rear and Control at once.
  - id: overdue-express-time-left
    clause: GR 6.04(1)
    difficulty: medium
    situation: true
    type: number
    text: >-
      You are Station Master at Y. An express with passengers left X at 14:05, and its normal running time to Y is 12
      minutes. It is now 14:20. It has not come, but nothing else suggests trouble. In how many more minutes, at the
      latest, must you report it overdue?
    value: 7
    unit: minutes
    explanation: >-
      It was due at 14:17. A train with passengers is allowed 10 minutes more, which ends at 14:27, so 7 minutes remain.
      The allowance starts when the running time ends, not when the train leaves.
  - id: overdue-two-trains-expected
    clause: GR 6.04(1)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X at 09:00, expecting two trains. A goods train left W at 08:28, with a running time of
      18 minutes. A train with passengers left Y at 08:37, with a running time of 11 minutes. Neither has come. Going by
      the times alone, which must you report overdue?
    right:
      - Only the train from Y
    wrong:
      - Only the train from W
      - Both of the trains
      - Neither train as yet
    explanation: >-
      The train with passengers was due at 08:48, and its 10 minutes ended at 08:58. The goods train was due at 08:46.
      It is later than the other, but it is allowed 20 minutes, until 09:06.
  - id: overdue-who-is-told
    clause: GR 6.04(1)
    difficulty: easy
    type: multiple
    text: >-
      A train has just become overdue at your station, and the cause is not known. Whom does the rule require you to
      tell at once?
    right:
      - The station in rear
      - Control
    wrong:
      - The Divisional Security Officer
      - The Section Engineer (P.Way)
      - The Traction Power Controller
    explanation: >-
      The station in rear and Control are told at once, so that both ends can guard the section and look for the train.
      The Section Engineer is told of suspect track. The Divisional Security Officer is told of a fire, and the Traction
      Power Controller of a fire on traction equipment.
  - id: overdue-train-on-other-line
    clause: GR 6.04(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. Train A is overdue and there is no news of it. Train B is about to run through Y
      towards X. What does the rule require for train B?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 40, "on": up, facing: right, label: A}
        - {what: train, at: 90, "on": down, facing: left, label: B}
    right:
      - "Stop it, and give its Loco Pilot and Guard a Caution Order"
    wrong:
      - "Let it run through, since its own line is not affected"
      - "Stop it, and send it into the section on a T/A 602"
      - "Let it run through, and warn its Loco Pilot by walkie-talkie"
    explanation: >-
      Train A may have derailed and fouled the Down line. So every train bound into the section on the other line is
      stopped, and its Loco Pilot and Guard are warned by Caution Order. A word by walkie-talkie is not enough. T/A 602
      is for entering a line that is obstructed.
  - id: overdue-villager-reports-crash
    clause: GR 6.04(2)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train is 4 minutes past its running time. A Gateman telephones you that he has heard a loud crash from the
      section. You should start the action for an overdue train now, although its allowance has not run out.
    isTrue: true
    explanation: >-
      The allowances of 10 and 20 minutes are the longest that you may wait. When there is reason to fear trouble, you
      act sooner.
  - id: overdue-duty-of-rear-station
    clause: GR 6.04(1)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      You are Station Master at X, on a section with three lines. Y tells you that the Up train you sent is overdue.
      Another Up train is ready to leave X on the line next to it. As it runs in the same direction, it may go without a
      Caution Order.
    isTrue: false
    explanation: >-
      The Station Masters at both ends stop trains bound into the section on an adjacent line, whichever way they run.
      Each Loco Pilot and Guard gets a Caution Order. A derailed train can foul a line on either side of it.
  - id: overdue-who-sends-searcher
    clause: SR 6.04.01(i)
    difficulty: medium
    type: choice
    text: >-
      A train from X to Y is held up in the section and there is no word from its crew. Who must send a railway employee
      out to find it?
    right:
      - "The Station Masters at X and at Y, one employee each"
    wrong:
      - "The Station Master at Y alone, who is waiting for the train"
      - "The Station Master at X alone, who sent the train"
      - "The Section Controller, from the nearest permanent way gang"
    explanation: >-
      Each Station Master sends one employee, because nobody knows which end the train is near. Y raises the alarm, but
      the search is the duty of both. The Section Controller follows events and does not replace them.
  - id: overdue-what-searcher-learns
    clause: SR 6.04.01(i)
    difficulty: easy
    type: multiple
    text: >-
      You send a Pointsman into the section to find an overdue train. What does the rule send him to do?
    right:
      - Find out where the train is
      - Learn what state the train is in
      - Ask the crew what help they need
    wrong:
      - Collect the Loco Pilot's authority to proceed
      - Tell the Loco Pilot to push back to the station
    explanation: >-
      He goes for news: where the train is, its state and the help needed. He takes this to the nearest Station Master.
      He neither takes away the train's authority nor orders it to move.
  - id: overdue-searcher-returns
    clause: SR 6.04.01(i)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A train from X to Y is overdue. The Pointsman sent out by X finds it at the place shown, with a failed engine. No
      telephone or walkie-talkie works from there. What happens to his news?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: train, at: 84, facing: right}
    right:
      - "He takes it to Y, who tells X and the Section Controller together"
    wrong:
      - "He takes it back to X, who tells Y and the Section Controller together"
      - "He takes it to Y, who tells X and leaves X to tell the Section Controller"
      - "He keeps it until the employee from Y arrives, and each then returns home"
    explanation: >-
      The news goes to the nearest Station Master, here Y, whichever station sent the employee. That Station Master
      tells the far end and the Section Controller at the same time. Walking back to X would only delay help.
  - id: no-authority-first-act
    clause: GR 6.06(1)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      Three kilometres into a single line section, a Loco Pilot sees that the token in the cab belongs to the previous
      section. It is day and the line ahead looks clear. What must the Loco Pilot do?
    right:
      - "Stop the train at once, and see that it is protected"
    wrong:
      - "Go on cautiously, and report at the next station"
      - "Stop, and push back at once to the station in rear"
      - Go on at 15 km/h as far as the first stop signal
    explanation: >-
      A wrong token is no authority, and another train may hold the right one. The train stops at once and is protected
      as an obstruction under GR 6.03. Going on to report is allowed only when a correct authority was lost on the run.
      Pushing back needs a Station Master's orders.
  - id: token-dropped-on-the-run
    clause: GR 6.06(3)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A Loco Pilot leaves X with the correct token for the section to Y, and has checked it. On a bridge it falls from
      the engine into the river. The Loco Pilot may carry on to Y and report the loss there.
    isTrue: true
    explanation: >-
      The train entered on a proper authority, so the section is still its own. A Loco Pilot who loses a correct token
      on the way may go on, and tells the next Station Master. A train that never had the right authority must stop.
  - id: no-authority-whose-orders
    clause: GR 6.06(3)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A train left X for Y without an authority to proceed. It has stopped at the place shown and is protected. Its
      Guard has reported to the block station that the rule names. Whose instructions must the train now follow?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 80, "on": up, facing: right}
    right:
      - Those of the Station Master at Y
    wrong:
      - Those of the Station Master at X
      - Those of the Section Controller
      - Those of its own Guard
    explanation: >-
      The report goes to the nearest block station, which is Y. The train then moves only as the Station Master who got
      the report directs. X sent the train and is consulted, and the Section Controller is told, but the order comes
      from Y.
  - id: no-authority-farthest-detonators
    clause: GR 6.06(2)
    difficulty: medium
    situation: true
    type: number
    text: >-
      On a broad gauge single line, a train has stopped because its Loco Pilot has no authority to proceed.
      Communications are normal. The Guard walks back to protect it. How far from the train does the group of three
      detonators go?
    value: 1200
    unit: m
    figure: far-detonators-metres
    explanation: >-
      The train counts as an obstruction and is protected under GR 6.03: one detonator at 600 m and three at 1200 m. The
      800 m is for metre and narrow gauge. The shorter protection, at 250 m and 500 m, belongs to total interruption and
      T/A 602.
  - id: no-authority-whistle
    clause: SR 6.06.01(1)
    difficulty: medium
    type: choice
    text: >-
      Which whistle does a Loco Pilot repeat after stopping in the section for want of a proper authority to proceed?
    right:
      - "Short, long, short"
    wrong:
      - "Long, short, long, short"
      - "Short, short, long"
      - "Long, long, short, short"
    explanation: >-
      Short, long, short tells the Guard that the authority is missing or wrong. The Guard answers with vertical sweeps
      of a red hand signal. Long, short, long, short means a parted train. Short, short, long is for the alarm chain,
      and long, long, short, short calls the Guard to the engine.
  - id: no-authority-form-to-move
    clause: SR 6.06.01(2)
    difficulty: medium
    type: short
    text: >-
      A train stands in the section because it entered without an authority to proceed. On which form does the Station
      Master authorise it to go on or to push back? Give the form number.
    right:
      - T/409
      - "409"
      - Caution Order
      - Caution Order T/409
      - T/409 Caution Order
      - Form T/409
      - Form No. T/409
      - Form 409
    explanation: >-
      The authority is written on a Caution Order, T/409, after consulting the Station Master at the other end. T/A 602
      is for a relief engine entering an obstructed section, and T/609 is the Guard's permission to take on part of a
      divided train.
  - id: no-authority-station-master-acts
    clause: SR 6.06.01(2)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at X, on a controlled section. A Guard telephones: the train that you sent towards Y has no
      authority to proceed, and stands protected 1 km out. What must you do?
    right:
      - Tell the Station Master at Y at once
      - Tell the Section Controller at once
      - Consult Y on which way the train should move
      - Send the Loco Pilot a written authority
    wrong:
      - "Order the train back by telephone, as it is so near"
      - Send the Guard a T/609 to sign
    explanation: >-
      You tell Y and the Section Controller at once. After consulting Y, you authorise the train in writing, on T/409,
      to go on or push back. A spoken order will not do, however near the train is. T/609 is written by a Guard who
      divides a train.
  - id: no-authority-word-by-passing-train
    clause: SR 6.06.01(1)
    difficulty: easy
    type: true-false
    text: >-
      A crew stopped in the section with no authority to proceed may send word by the crew of a train on the adjacent
      line, asking for written permission to be brought out.
    isTrue: true
    explanation: >-
      That is one of the ways allowed. They may also use the portable telephone, or send the Assistant Guard, the
      Assistant Loco Pilot or another employee to the nearest station.
  - id: unsafe-condition-passed-on
    clause: GR 6.07(2)
    difficulty: easy
    type: choice
    text: >-
      A Station Master reports to the Controller a defect that may upset the safe running of trains. Under the General
      Rules, who must then pass it to the staff who maintain that equipment?
    right:
      - The Controller
    wrong:
      - The Station Master in advance
      - The Guard of the next train
      - The Divisional Operations Manager
    explanation: >-
      Loco Pilots, Guards and Station Masters report such things to the Controller, or to the Centralised Traffic
      Control Operator. The Controller or Operator then tells whoever maintains the equipment, and other staff
      concerned. The Divisional Operations Manager only receives the message about suspect track.
  - id: lurch-where-to-stop
    clause: SR 6.07.01(a)
    difficulty: medium
    type: choice
    text: >-
      A Loco Pilot feels a heavy lurch in mid-section and thinks that the track is unsafe for later trains. What should
      the Loco Pilot do with the train?
    right:
      - "Stop at the next block station without clearing the section, and warn the Station Master"
    wrong:
      - "Clear the section, stop at the next block station's platform, and then warn the Station Master"
      - "Stop at once, push back to the place of the lurch, and examine the track with the Guard"
      - "Run on to the next booked halt, and hand a written memo to the Station Master there"
    explanation: >-
      While the train has not cleared the section, no other can be given Line Clear into it. The Loco Pilot draws in
      only when sure that the Station Master has understood. Clearing the section first could let another train in
      before the warning is given.
  - id: lurch-which-trains-held
    clause: SR 6.07.01(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. The Loco Pilot of the train shown has stopped and reports a bad lurch in the track at
      A. Nothing is reported of any other track. Which trains does the rule require to be kept out of the section?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: spot, at: 42, "on": up, label: A}
        - {what: train, at: 86, "on": up, facing: right}
    right:
      - Up trains from X
    wrong:
      - Down trains from Y
      - Up trains from X and Down trains from Y
      - "None, until the written memo is received"
    explanation: >-
      On a double line, trains are held from the rear, which here means Up trains from X. On a single line they are held
      at both ends. Adjacent lines are closed too for sabotage or an explosion. The spoken warning is enough to stop
      traffic; the memo follows.
  - id: lurch-report-sequence
    clause: SR 6.07.01(b)
    difficulty: medium
    type: order
    text: >-
      A Loco Pilot has felt a dangerous lurch in the section. Put the steps at the next block station in order.
    steps:
      - The train stops without clearing the block section
      - The Loco Pilot makes sure that the Station Master has understood the warning
      - The train draws forward to a convenient place in the station
      - The Loco Pilot hands over a written memo
      - The Station Master issues the message to the engineers and officers
    explanation: >-
      The train keeps the section occupied until the warning is understood, so that nothing can follow it in. It then
      draws in to deliver the memo. The Station Master's message is issued on receiving that memo.
  - id: lurch-message-addressees
    clause: SR 6.07.01(c)
    difficulty: hard
    type: multiple
    text: >-
      You have a Loco Pilot's memo about a lurch in the track. To whom must your message be addressed, among others?
    right:
      - The Station Master at the far end of the section
      - The Junior or Section Engineer (P.Way)
      - The Divisional Operations Manager
      - The Chief Controller
    wrong:
      - The Divisional Security Officer
      - The Traction Power Controller
    explanation: >-
      The message goes to the far end, the Junior or Section Engineer (P.Way), the Assistant Engineer, the Divisional
      Engineer, the Chief Controller and the Divisional Operations Manager. The Divisional Security Officer and the
      Traction Power Controller are told in cases of fire.
  - id: lurch-what-goes-first
    clause: SR 6.07.01(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, and a lurch has been reported between X and Y. The Section Engineer (P.Way) is with
      you. A light engine is available, and a goods train is waiting to go to Y. What do you send first?
    right:
      - "The light engine with the Engineer, to stop dead short of the place"
    wrong:
      - "The goods train with the Engineer, to stop dead short of the place"
      - "The light engine with the Engineer, to cross at 10 km/h without a stop"
      - "The light engine alone, with its Loco Pilot to judge the track"
    explanation: >-
      A maintenance machine, tower wagon or light engine goes with the engineering official. A train is used only when
      there is none of these. The Caution Order calls for a dead stop well short, so that the official can examine the
      track first. The Loco Pilot judges it only when there is no official.
  - id: lurch-speed-without-engineer
    clause: SR 6.07.01(e)
    difficulty: easy
    type: number
    text: >-
      No engineering official is available, so a train is sent to suspect track with a Caution Order. Its Loco Pilot
      stops short of the place and is satisfied with the track. At what highest speed may the train cross it?
    value: 10
    unit: km/h
    figure: suspect-track-kmph
    explanation: >-
      It crosses at 10 km/h, after a dead stop and a look at the track. The 15 km/h of T/A 602 and T/B 602 by day does
      not apply here.
  - id: lurch-nothing-found
    clause: SR 6.07.01(e)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. With no engineering official available, you sent a goods train over suspect track on
      a Caution Order. Its Loco Pilot stopped, looked and found nothing wrong. How do you send the next train?
    right:
      - "At 10 km/h over the place, like every train until engineers certify it"
    wrong:
      - "At normal speed, because the Loco Pilot has found the track sound"
      - "At 10 km/h over the place, with normal speed for the trains that follow it"
      - "Not at all, because nothing more may run until engineers certify it"
    explanation: >-
      A Loco Pilot's look does not clear the track. Trains may run, but each is held to 10 km/h until engineering
      officials certify it. All movement stops only if the Loco Pilot confirms the fault.
  - id: lurch-outcomes
    clause: SR 6.07.01
    difficulty: hard
    type: matching
    text: >-
      A lurch has been reported. Match each person's finding with what follows.
    pairs:
      - [The engineering official finds the track safe with a restriction, Trains run at the speed that was advised]
      - [A Loco Pilot sent without an official finds nothing doubtful, Trains run at 10 km/h until the track is certified]
      - [A Loco Pilot sent without an official confirms the fault, Nothing runs until the track is certified]
    wrong:
      - Trains run at 25 km/h until the track is certified
      - Only goods trains run until the track is certified
    explanation: >-
      Only engineering officials can certify the track or fix its speed. A Loco Pilot who finds nothing allows running
      at 10 km/h. One who confirms the fault closes the line, and a train that cannot safely pass returns to the station
      in rear.
  - id: lurch-felt-by-guard
    clause: SR 6.07.01 Note
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A Guard feels a violent jerk from the track under the brake van. The Loco Pilot does not answer the walkie-talkie,
      and there is no other link. What must the Guard do?
    right:
      - "Have the train brought to a stop, and then tell the Loco Pilot"
    wrong:
      - "Wait for the next booked halt, and tell the Station Master"
      - Drop a memo at the next station as the train runs through
      - "Enter it in the journal, since the Loco Pilot felt nothing"
    explanation: >-
      The Loco Pilot must know, in order to stop at the next block station without clearing the section. So a Guard who
      cannot get through stops the train. Any later report may come after another train has entered.
  - id: sabotage-what-may-inspect
    clause: SR 6.07.02
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. An explosion is reported on a bridge between X and Y. An engineering official is
      ready to go. A loaded goods train stands at X, and there is no machine or tower wagon. You have consulted the
      Section Controller. How may the official go by rail to check the line?
    right:
      - "On the engine, detached and running light"
    wrong:
      - "On the goods train, stopping dead short of the bridge"
      - "On the goods train, crossing the bridge at 10 km/h"
      - On the next train that passes on the adjacent line
    explanation: >-
      After sabotage or an explosion, only a rail maintenance machine, tower wagon or light engine may go. A train may
      stand in for these after an ordinary lurch, but not here. The adjacent line is closed too.
  - id: sabotage-threat-other-line
    clause: SR 6.07.02
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      You are Station Master on a double line. The police tell you that the Up line in the next section is likely to
      have been sabotaged. You stop Up trains. Down trains may keep running, on a Caution Order.
    isTrue: false
    explanation: >-
      Likely sabotage is treated like actual sabotage. Movement stops in that section on the affected line and on the
      adjacent lines, until the line has been found safe. A Caution Order on the other line is the step for an overdue
      train.
  - id: danger-on-next-line-crew
    clause: SR 6.07.03
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      The Loco Pilot of the train shown has just passed A and seen the danger there. What must the Loco Pilot do?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: obstruction, at: 38, "on": down, label: A}
        - {what: train, at: 58, "on": up, facing: right}
    right:
      - Switch on the flasher light at once
      - "Stop, and protect the Down line with danger hand signals"
      - Give a written memo to the Station Master at Y
    wrong:
      - Stay at the spot until an engineering official comes
      - Switch off the flasher light before going on to Y
      - Push back to X to warn the Station Master there
    explanation: >-
      The Loco Pilot lights the flasher, tells the stations or control, and stops to protect the other line. The train
      then goes on cautiously with the flasher still lit, ready to stop any Down train. The memo is given at the next
      station, Y.
  - id: danger-on-next-line-memo
    clause: SR 6.07.03
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      You are Station Master at Y. The Loco Pilot of an Up train gives you a memo that the ballast under the Down line
      looks washed away. Although no train has felt anything there, you must issue the same message and arrange the same
      inspection as for a lurch.
    isTrue: true
    explanation: >-
      A memo about danger on the adjacent line is handled under SR 6.07.01(c) to (f), like one about a lurch. The far
      end, the engineers and the officers get the message, and the place is checked before trains run over it normally.
