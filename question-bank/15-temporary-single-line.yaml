# Model-written questions. No railway has approved them.
topic: temporary-single-line
title: Temporary single line working
rules: [SR 6.02.01, SR 6.02.02]
questions:
  - id: one-line-closed-for-weeks
    clause: SR 6.02.01(1)
    difficulty: medium
    type: choice
    text: >-
      A damaged bridge will keep the Up line closed for several weeks. Which way of working the Down line in both
      directions does the rule provide for so long a closure?
    right:
      - "Single line block instruments, with Shunting Limit Boards"
    wrong:
      - "The double line block instruments, with Caution Indicators on them"
      - "T/A 602 for each train, with an Assistant Station Master at the site"
      - "T/C 602 for each train, at 30 minute intervals"
    explanation: >-
      For a long closure, single line block instruments may be fitted, with Shunting Limit Boards to mark the section
      for wrong direction running. The other method is Line Clear by speaking instrument. An Assistant Station Master at
      the site is for working trains on the obstructed line itself.

  - id: other-line-reported-clear-by-radio
    clause: SR 6.02.01(2)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train is disabled on the Up line. Its Guard tells you by walkie-talkie that the Down line is clear, and
      you have no reason to doubt it. This is enough for you to introduce temporary single line working on the Down
      line.
    isTrue: false
    explanation: >-
      You need reliable information in writing that the line is clear. A spoken report will not do. With the written
      one, you consult the Section Controller and the Station Master at the other end.

  - id: whom-to-consult-on-single-line-working
    clause: SR 6.02.01(2)
    difficulty: easy
    type: multiple
    text: >-
      You hold a reliable written report that one line is clear, and nothing suggests that it is damaged. Whom does the
      rule tell you to consult in introducing temporary single line working?
    right:
      - The Section Controller
      - The Station Master at the other end
    wrong:
      - The section's Transportation Inspector
      - The Power Controller
      - The JE (P.Way) of the section
    explanation: >-
      The working is arranged with the Section Controller and the other Station Master. The JE (P.Way) must certify the
      line only if it may be fouled or damaged, or if all communication is lost. The Transportation Inspector checks the
      records afterwards.

  - id: wagons-leaning-towards-the-other-line
    clause: SR 6.02.01(3)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Wagons have derailed on the Up line. The Guard's written report says that the Down line is clear, but a Gateman
      tells you that some of its sleepers look broken. The telephones work. What is needed before single line working
      starts on the Down line?
    right:
      - Inspection and a certificate by a JE (P.Way) or higher
    wrong:
      - A Caution Order of 10 km/h for the first train
      - "A second report, signed by Guard and Loco Pilot"
      - "The Section Controller's order, with a Private Number"
    explanation: >-
      Once there is reason to suspect that the line is fouled or damaged, only an engineering official, JE (P.Way) or
      above, can pass it, after inspecting it. The crew's written report is enough only when there is no such doubt. A
      low speed is no substitute.

  - id: limits-of-single-line-working
    clause: SR 6.02.01(4)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      W, X and Y follow each other on a double line. W and Y have cross-overs between the Up and Down lines; X has none.
      The Up line is blocked between X and Y. Over which stretch is single line working introduced?
    right:
      - From W to Y
    wrong:
      - From X to Y
      - From W to X
      - From Y to the obstruction
    explanation: >-
      The working runs between the nearest stations on each side of the obstruction that have a cross-over. X is nearer
      than W, but a train cannot change lines there.

  - id: passing-a-closed-block-hut
    clause: SR 6.02.01(4)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Single line working is in force between W and Y, with a Block Hut at X. A train from W is to run on its right
      line. How does it pass the hut's stop signals?
    right:
      - "At ON, on the T/D 602 issued by W"
    wrong:
      - "At ON, on a T/369(3b) issued at the hut"
      - "At OFF, since it is on its right line"
      - "At ON, on a green hand signal from the hut"
    explanation: >-
      The hut is treated as closed, and its signals stay at ON for trains in both directions. The authority to pass them
      is the T/D 602 from the adjoining station that is working. A closed hut issues nothing.

  - id: means-of-line-clear-in-single-line-working
    clause: SR 6.02.01(5)
    difficulty: medium
    type: order
    text: >-
      Put these means of obtaining Line Clear in temporary single line working in their order of priority, the first
      choice first.
    steps:
      - The telephone on the block instrument
      - The station-to-station fixed telephone
      - A railway auto or BSNL telephone
      - The control telephone
      - A VHF set
    explanation: >-
      Use the highest one that works. The order runs from the line that links just the two block instruments down to
      VHF, which anyone in range can hear and answer.

  - id: commutators-during-single-line-working
    clause: SR 6.02.01(6)
    difficulty: easy
    type: choice
    text: >-
      The Up line is blocked, and the Down line is being worked as a single line by telephone. How are the commutators
      of the block instruments kept?
    right:
      - Both at Train On Line throughout
    wrong:
      - "Up at Train On Line, Down at Line Closed throughout"
      - "Up at Train On Line, Down worked for right line trains"
      - Both at Line Closed throughout
    explanation: >-
      The commutators of both lines stay at Train On Line, locked with the Station Master's key where possible. So
      neither instrument can release a last stop signal while trains run both ways on one line.

  - id: daido-instrument-handle
    clause: SR 6.02.01(6)
    difficulty: medium
    type: short
    text: >-
      In temporary single line working, a Daido block instrument cannot be kept at Train On Line, so you put it out of
      use. What do you hang on its handle?
    right:
      - Caution Indicator
      - A Caution Indicator
      - Caution Indicators
      - Caution Indicator board
    explanation: >-
      A Caution Indicator on the handle reminds everyone that the instrument is out of use. It takes the place of
      holding and locking the commutator at Train On Line.

  - id: contents-of-the-proposing-message
    clause: SR 6.02.01(7)
    difficulty: hard
    type: multiple
    text: >-
      You are writing to the other Station Master to propose temporary single line working. Which of these does the rule
      require in the message?
    right:
      - Who told you that the line is clear
      - The stations in between that will be out of use
      - The number and times of your last train in or out
      - An assurance about any trap points
    wrong:
      - The time at which the blocked line should reopen
      - The number of the first train to use the single line
    explanation: >-
      The message has nine items. The others are the cause, the line to be used, the place of the obstruction, any speed
      restriction, and the assurance about signals. It names the last train, so that both stations can account for it.
      It asks for no forecast and does not name the next train.

  - id: moment-single-line-working-may-start
    clause: SR 6.02.01(8)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      At X you got the written report of a clear line at 10:00, and the Section Controller agreed at 10:04. You sent Y
      the proposing message at 10:10. Y said "understood" at 10:12, and acknowledged with a Private Number at 10:16.
      Line Clear for the first train came at 10:21. What is the earliest time at which single line working could be
      introduced?
    right:
      - "10:16"
    wrong:
      - "10:10"
      - "10:12"
      - "10:21"
    explanation: >-
      The working may start only when the other Station Master's acknowledgement is confirmed by a Private Number. A
      bare "understood" is not enough. Each train then still needs its own Line Clear and T/D 602.

  - id: second-train-without-asking-again
    clause: SR 6.02.01(8)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      Single line working is in force between X and Y, and the telephones work. A train left X 30 minutes ago and has
      not yet reached Y. X may now send another after it on T/D 602, without Line Clear.
    isTrue: false
    explanation: >-
      Every train needs Line Clear, obtained on a speaking instrument as on any single line, so the first must arrive
      before the second leaves. The 30 minute interval belongs to total interruption of communications.

  - id: authority-on-a-temporary-single-line
    clause: SR 6.02.01(9)
    difficulty: easy
    type: short
    text: >-
      One line of a double line is blocked, and the other is being worked both ways with Line Clear by telephone. Which
      form does every Loco Pilot get as the authority for this working? Give its number.
    right:
      - T/D 602
      - Form T/D 602
      - D 602
    explanation: >-
      T/D 602 goes to every train, on the right line as well as the wrong one. T/A 602 is for a train that enters the
      blocked line itself.

  - id: what-the-single-line-authority-shows
    clause: SR 6.02.01(9)
    difficulty: medium
    type: multiple
    text: >-
      Which of these does the rule require on the T/D 602 that a Loco Pilot is given?
    right:
      - Which line the train will use
      - The kilometres between which the obstruction lies
      - Authority to pass the last stop signal at ON
    wrong:
      - Authority to proceed without Line Clear
      - Authority to pass the next station's first stop signal at ON
    explanation: >-
      The form also gives any engineering speed restriction and the assurance about trap points. The train does have
      Line Clear, by telephone. Entry to the next station is that station's affair: on signals from the right line, or
      on its T/369(3b) from the wrong one.

  - id: first-train-extra-endorsement
    clause: SR 6.02.01(10)
    difficulty: easy
    type: choice
    text: >-
      The Caution Order of the first train in temporary single line working carries a special endorsement. What does it
      ask the Loco Pilot to do?
    right:
      - "Tell Gatemen and Trackmen of the working, and which line is used"
    wrong:
      - Certify in writing at the next station that the line is safe to use
      - "Stop at the obstruction, and report in writing on its condition"
      - Bring back a conditional Line Clear for the next train
    explanation: >-
      Gatemen and Trackmen expect trains from one direction only on each line, so they must be warned. A later train
      repeats the news if need be. The written report and certificate belong to a wrong direction run on T/A 602, under
      SR 6.02.05(g)(i).

  - id: first-train-on-the-temporary-single-line
    clause: SR 6.02.01(11)
    difficulty: easy
    situation: true
    type: number
    text: >-
      Single line working has just been introduced, at 21:00, with Line Clear by telephone. The first train is an
      express booked at 110 km/h, running on its right line. An engineering restriction of 30 km/h is in force. What is
      its highest speed past that restriction?
    value: 25
    unit: km/h
    figure: first-train-kmph
    explanation: >-
      The first train is held to 25 km/h, on either line and by day or night. That is lower than the engineering
      restriction, so it governs. The 10 km/h night limit is for T/A 602 and T/B 602.

  - id: second-train-on-the-wrong-line-speed
    clause: SR 6.02.01(11)
    difficulty: hard
    situation: true
    type: number
    text: >-
      In temporary single line working by telephone, one train has already run from Y to X on its right line. The second
      train, a goods booked at 60 km/h, now goes from X to Y on the wrong line. The engineers have imposed 45 km/h over
      the whole stretch. What is its highest speed between the stations?
    value: 45
    unit: km/h
    explanation: >-
      Only the first train over the temporary single line is held to 25 km/h, and not the first in each direction. Later
      trains may keep booked speed, subject to engineering restrictions, so 45 km/h governs.

  - id: train-fails-on-the-temporary-single-line
    clause: SR 6.02.01(12)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      On broad gauge, a train running on T/D 602 fails between stations and cannot go on. The stations' telephones work.
      How is it protected?
    right:
      - "At both ends: one detonator at 600 m, three at 1200 m"
    wrong:
      - "In rear only: one detonator at 600 m, three at 1200 m"
      - "At both ends: one detonator at 250 m, two at 500 m"
      - "In rear only: one detonator at 250 m, two at 500 m"
    explanation: >-
      GR 6.03 applies, and it treats a temporary single line as a single line, so the front is protected as well as the
      rear. The 250 m and 500 m distances are for total interruption and for trains on T/A 602.

  - id: leaving-where-the-starter-is-last
    clause: SR 6.02.01(13)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Your station has no Advanced Starter. In temporary single line working you have Line Clear for a train that will
      run on its right line. How does it pass the Starter?
    right:
      - "At ON, with T/D 602 and a hand signal at the signal's foot"
    wrong:
      - "At ON, with T/D 602 and nothing more"
      - "At OFF, with T/D 602 and a hand signal from the platform"
      - "At ON, with T/369(3b) and a hand signal, but no T/D 602"
    explanation: >-
      The Starter is your last stop signal, so it stays at ON and T/D 602 is the authority to pass it. Because it is a
      Starter, hand signals must also be shown at its foot. The form alone is enough at an Advanced Starter.

  - id: receiving-the-train-shown-on-signals
    clause: SR 6.02.01(13)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      Up trains normally run from X to Y. Single line working is in force, and the train shown is approaching X. The
      Station Master at X may receive it by taking OFF the Home signal.
    picture:
      line: double
      stations: [X, "Y"]
      marks:
        - {what: obstruction, at: 60, "on": up}
        - {what: train, at: 32, "on": down, facing: left}
    isTrue: true
    explanation: >-
      This is a Down train on the Down line, which is its right line, so the approach signals may be taken OFF. Only a
      train on the wrong line has to stop and be piloted in.

  - id: starting-the-train-shown
    clause: SR 6.02.01(14)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Up trains normally run from X to Y. With the line blocked as shown, single line working is in force. You are at Y
      and have Line Clear and a T/D 602 for a train to X. Its route is set and secured. How does it leave?
    picture:
      line: double
      stations: [X, "Y"]
      marks:
        - {what: obstruction, at: 45, "on": down}
    right:
      - "It is piloted out on a written authority, with all fixed signals at ON"
    wrong:
      - "It starts on the Starter at OFF, and passes the Advanced Starter at ON"
      - "It starts on a green hand signal from the platform, with all fixed signals at ON"
      - "It starts on the Starter and the Advanced Starter, both at OFF"
    explanation: >-
      The Down line is blocked, so this Down train must use the Up line, its wrong line. All fixed signals stay at ON,
      and it is piloted out on a written authority. Passing only the last stop signal at ON is the way for a right line
      train.

  - id: where-a-wrong-line-train-halts
    clause: SR 6.02.01(14)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      In temporary single line working, the train shown is nearing Y on the wrong line. Where must its Loco Pilot stop
      and wait to be piloted in?
    picture:
      line: double
      stations: [X, "Y"]
      marks:
        - {what: obstruction, at: 12, "on": up}
        - {what: train, at: 24, "on": down, facing: right}
        - {what: spot, at: 42, "on": up, label: Distant}
        - {what: signal-on, at: 60, "on": down, label: Advanced Starter}
        - {what: signal-on, at: 74, "on": up, label: Home}
        - {what: signal-on, at: 88, "on": down, label: Starter}
    right:
      - At the Down Advanced Starter
    wrong:
      - Level with the Up Home
      - At the Down Starter
      - Level with the Up Distant
    explanation: >-
      The train stops at the right line's first stop signal or the wrong line's last stop signal, whichever it reaches
      first. Here the Down Advanced Starter comes before the Up Home. A Distant is not a stop signal.

  - id: paper-for-piloting-in-from-the-wrong-line
    clause: SR 6.02.01(14)
    difficulty: medium
    type: short
    text: >-
      In temporary single line working, a train on the wrong line has stopped outside your station. On which form does
      your uniformed employee pilot it in? Give its full number.
    right:
      - T/369(3b)
      - Form T/369(3b)
      - 369(3b)
    explanation: >-
      The receiving Station Master issues T/369(3b), and the employee meets the train with it at the foot of the signal.
      The T/D 602 came from the other station and gives no right to enter yours. T/509 is for reception on an obstructed
      line.

  - id: nobody-at-the-signal-to-pilot
    clause: SR 6.02.01(14)
    difficulty: hard
    situation: true
    type: number
    text: >-
      A train on T/D 602 stops on the wrong line, level with the first stop signal at Y, at 16:00. Nobody comes to pilot
      it in, and no cause can be seen. After how many minutes must the Loco Pilot whistle to warn the Guard, and someone
      set off to tell the Station Master?
    value: 5
    unit: minutes
    explanation: >-
      With nobody at the signal, the crew follows GR 4.44. After 5 minutes the Loco Pilot whistles and someone walks to
      the station. After 15 minutes at most, the Guard protects the rear. The 10 minute wait belongs to total
      interruption.

  - id: flasher-while-running-on-the-wrong-line
    clause: SR 6.02.01(14)
    difficulty: easy
    type: true-false
    text: >-
      In temporary single line working, the Loco Pilot of a train on the wrong line keeps the engine's flasher light on
      while running.
    isTrue: true
    explanation: >-
      The rule asks for the flasher throughout the run on the wrong line. It warns Gatemen, Trackmen and others of a
      train from a direction that they do not expect.

  - id: securing-the-cross-over
    clause: SR 6.02.01(15)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      In temporary single line working, a train will leave your station over a cross-over whose first points face it.
      The panel shows them set and locked. What more do those points need?
    right:
      - "Clamping and padlocking, for every train"
    wrong:
      - "Clamping and padlocking, for the first train only"
      - "Clamping and padlocking, for passenger trains only"
      - "Nothing, while the panel shows them locked"
    explanation: >-
      All cross-over points that a train meets in the facing direction are clamped and padlocked for as long as the
      working lasts. The panel's locking does not excuse this. It is the speed limit that applies to the first train
      only.

  - id: before-double-line-working-returns
    clause: SR 6.02.01(16)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Single line working is in force after a derailment on the Up line. The breakdown train has come in complete, and
      the Section Controller wants both lines back. What must you hold before you send the message to resume double line
      working?
    right:
      - An engineering official's written certificate that the Up line is safe
    wrong:
      - The breakdown train Guard's written report that the Up line is now clear
      - An engineering official's telephone message that the Up line is safe
      - The Transportation Inspector's written approval of the station's records
    explanation: >-
      A responsible engineering official must certify in writing that the blocked line is free and safe. You then
      exchange messages and Private Numbers, and settle with the Section Controller the train after which normal working
      returns. The Transportation Inspector checks the records later.

  - id: register-times-after-single-line-working
    clause: SR 6.02.01(16)
    difficulty: medium
    type: multiple
    text: >-
      Double line working has been resumed. Which times does the rule require in the Train Signal Register of every
      station concerned?
    right:
      - When double line working was suspended
      - When single line working began
      - When normal working returned
    wrong:
      - When the engineer signed the certificate
      - When the trap points were unclamped
    explanation: >-
      The three times show which system was in force at any moment, including the gap when neither was. The other two
      times are not among the entries that the rule lays down.

  - id: inspectors-report-on-single-line-working
    clause: SR 6.02.01(17)
    difficulty: hard
    situation: true
    type: number
    text: >-
      Temporary single line working began on 3 March, and normal working returned on 5 March. Today is 8 March. At most
      how many more days has the Transportation Inspector to send the report to the Divisional Railway Manager?
    value: 4
    unit: days
    explanation: >-
      The report is due within 7 days of the return of normal working, so by 12 March. The days are not counted from the
      start of single line working. The records stay at the station for the Inspector to check.

  - id: who-does-what-in-single-line-working
    clause: SR 6.02.01
    difficulty: easy
    type: matching
    text: >-
      Match each duty in temporary single line working with the person who has it.
    pairs:
      - [Certifying a line that may be damaged, The JE (P.Way)]
      - [Warning Gatemen and Trackmen along the way, The first train's Loco Pilot]
      - [Issuing the paper to pilot in a wrong line train, The receiving Station Master]
      - [Checking the records afterwards, The Transportation Inspector]
    wrong:
      - The Section Controller
    explanation: >-
      The engineer answers for the track, and the first Loco Pilot carries the news. The receiving Station Master issues
      T/369(3b), and the Transportation Inspector reports on the records. The Section Controller is consulted on
      starting and ending the working.

  - id: who-gets-the-certificate-with-no-telephones
    clause: SR 6.02.02(1)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Up trains normally run from X to Y. The line is blocked as shown, and all communication between the stations has
      failed. The JE (P.Way) finds the other line safe. Who is given the certificate?
    picture:
      line: double
      stations: [X, "Y"]
      marks:
        - {what: obstruction, at: 22, "on": up}
    right:
      - The Station Master at Y only
    wrong:
      - The Station Master at X only
      - "Both Station Masters, a copy each"
      - Whichever Station Master has a train waiting
    explanation: >-
      The clear line is the Down line, which is the right line for trains leaving Y. So only Y gets the certificate,
      although X is nearer, and Y opens communication. If both held one, both might send an engine along the same line.

  - id: crew-report-with-all-communication-lost
    clause: SR 6.02.02(1)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      One line is blocked and all communication with the next station has failed. The disabled train's Guard reports in
      writing that the other line is clear, and nothing suggests damage. You must still have a certificate from a JE
      (P.Way) or higher before single line working starts.
    isTrue: true
    explanation: >-
      In total interruption the engineer's certificate is needed in every case. With the telephones working, SR
      6.02.01(2) would accept a reliable written report, and the engineer would be needed only if there were doubt.

  - id: caution-order-with-no-communication
    clause: SR 6.02.02(2)
    difficulty: medium
    type: multiple
    text: >-
      One line of a double line is blocked during a total interruption of communications, and the other is worked as a
      single line. What must the Caution Order of every train and light engine state?
    right:
      - The line on which it is to run
      - The kilometre of the obstruction
      - That any trap points are spiked and clamped
    wrong:
      - The name of the engineer who certified the line
      - The number of the last train over the blocked line
    explanation: >-
      It also gives any engineering speed restriction. SR 6.02.02(2) has trap points spiked and clamped, where SR
      6.02.01(9) says spiked or clamped. The source of the information and the last train belong in the proposing
      message, sent when the stations can speak.

  - id: wrong-line-journey-with-no-communication
    clause: SR 6.02.02(5)
    difficulty: medium
    type: order
    text: >-
      During a total interruption, a train is to run from X to Y on the wrong line of a temporary single line. Put these
      in order.
    steps:
      - X has the points set and the facing ones locked
      - The train is piloted on X's written authority
      - The train is stopped by a danger hand signal
      - The train is piloted on T/369(3b) from Y
    explanation: >-
      The route is secured before the train is piloted out. At Y it halts at the right line's first stop signal or the
      wrong line's last stop signal, whichever comes first. An employee in uniform stops it there, and pilots it in on
      Y's T/369(3b).

  - id: who-warns-gatemen-with-no-communication
    clause: SR 6.02.02(6)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      With one line blocked and all communication lost, you send a motor trolley along the clear line on T/B 602, in the
      charge of a Guard. A goods train will go later. Who has the first duty to tell the Gatemen and Trackmen about
      single line working?
    right:
      - The Guard on the trolley
    wrong:
      - The Loco Pilot of the goods train
      - The JE (P.Way) who certified the line
      - The Station Master at the other end
    explanation: >-
      The duty falls on whoever has charge of the first vehicle sent to open communication, even a trolley. That person
      also says which line will be used. A later train's Loco Pilot only repeats the news if need be.

  - id: which-working-when-one-trouble-ends
    clause: SR 6.02.02(7)
    difficulty: hard
    type: matching
    text: >-
      One line of a double line is blocked, all communication has failed, and single line working is in force. Match
      each change with the working that follows, once the present method has been properly cancelled.
    pairs:
      - [A telephone works again; the line is still blocked, "Line Clear by telephone, and T/D 602"]
      - [The blocked line is released; no communication yet, "Each line in its own direction, on T/C 602"]
      - [The line is released and the block instruments work again, Normal working on fixed signals]
    wrong:
      - "Trains to the site, on T/A 602"
    explanation: >-
      If communication returns first, SR 6.02.01 takes over, but only after the interruption working is cancelled. If
      the line is released first, SR 6.02.03 governs, as in any total interruption on a double line. Normal working
      needs both troubles to end.
