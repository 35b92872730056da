# Model-written questions. No railway has approved them.
topic: block-working
title: Block working and the bell
rules: [GR 5.09, GR 8.01, GR 8.03, GR 14.04, GR 14.05, GR 14.06, GR 14.07, GR 14.08, BWM 3.1]
questions:
  - id: home-signal-for-an-occupied-loop
    clause: GR 5.09
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. An Up goods train is approaching and must go on to the loop, where five wagons
      already stand. There is a Calling-on signal below the Home. How do you receive the train?
    right:
      - "Stop it at the Home, then take OFF the Calling-on signal"
    wrong:
      - "Take OFF the Calling-on signal early, so that it need not stop"
      - "Stop it at the Home, then take OFF the Home signal for the loop"
      - "Take OFF the Home, and show a red hand signal short of the wagons"
    explanation: >-
      The line is obstructed, so the Home stays at ON. The train stops there first, and then comes in on the Calling-on
      signal. Taking that signal OFF early leaves out the stop. The stop makes sure that the train enters under full
      control.

  - id: form-for-piloting-on-to-an-occupied-line
    clause: GR 5.09
    difficulty: easy
    situation: true
    type: short
    text: >-
      A light engine stands at your Home signal. It must come on to a platform line where its coaches are standing.
      There is no Calling-on signal, so it will be piloted in. Which form do you write?
    right:
      - T/509
      - "509"
      - Form T/509
      - Form 509
    explanation: >-
      T/509 is the authority to be received on an obstructed line. T/369(3b) also takes a train past a signal at ON, but
      it is not the form for an occupied line. T/511 is for starting from a line that has no signal.

  - id: steps-in-obtaining-line-clear
    clause: GR 8.01
    difficulty: medium
    type: order
    text: >-
      X is to send a train to Y on a double line, with the block instruments working. Put the steps in order.
    steps:
      - X calls attention and tells Y by telephone which train it is
      - Y gives a Private Number
      - X rings Is Line Clear
      - Y turns the instrument to Line Clear
      - X takes OFF the last stop signal
      - X rings Train Entering Block Section
    explanation: >-
      The stations first agree on the train by telephone, and Y gives its Private Number. The bell and the instrument
      then confirm what was agreed. The last stop signal comes OFF only on Line Clear, and three beats tell Y that the
      train has gone in.

  - id: whose-permission-before-asking-line-clear
    clause: GR 8.01
    difficulty: easy
    type: choice
    text: >-
      On a controlled section, whose permission does the Station Master have before asking the station ahead for Line
      Clear?
    right:
      - The Section Controller's
    wrong:
      - The Power Controller's
      - The Notice Station's
      - That of the station in rear
    explanation: >-
      The Section Controller regulates which train goes next. That permission is not Line Clear, which only the station
      ahead can give. The Power Controller deals with engines and crews, and a Notice Station with Caution Orders.

  - id: controller-says-the-section-is-empty
    clause: GR 8.01
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      You are Station Master at X, and the block instruments are working. Y is busy and has not yet answered your call.
      The Section Controller says that the section is empty and tells you to send the waiting express. You may start it
      on the Controller's word.
    isTrue: false
    explanation: >-
      The Controller's permission lets you ask for Line Clear, and nothing more. Only Y knows that its end is clear and
      that it can take the train. The express waits until Y gives Line Clear.

  - id: adequate-distances-compared
    clause: GR 8.01
    difficulty: hard
    type: matching
    text: >-
      Match each case to its adequate distance.
    pairs:
      - ["Giving Line Clear, two-aspect signals", 400 m]
      - ["Giving Line Clear, multiple-aspect signals", 180 m]
      - ["Taking OFF the Home, multiple-aspect signals", 120 m]
    wrong:
      - 250 m
      - 600 m
    explanation: >-
      Line Clear needs 400 m with two-aspect signals and 180 m with multiple-aspect signals. The Home needs less: 180 m
      and 120 m. The distance is a margin for a train that overruns a signal. 250 m and 600 m are places for detonators.

  - id: clear-distance-short-at-two-aspect-home
    clause: GR 8.01
    difficulty: hard
    situation: true
    type: number
    text: >-
      Your station has two-aspect signals and no sand hump. You want to take OFF the Home. Only 130 m of the adequate
      distance for doing so is clear. How many more metres must be cleared, at the least?
    value: 50
    unit: m
    explanation: >-
      With two-aspect signals the adequate distance for taking OFF the Home is 180 m, so 50 m more is needed. With
      multiple-aspect signals 120 m would be enough. The 400 m figure is for giving Line Clear with two-aspect signals.

  - id: what-a-sand-hump-replaces
    clause: GR 8.01
    difficulty: hard
    type: choice
    text: >-
      A loop at a class B station ends in a sand hump. What can the sand hump take the place of?
    right:
      - The adequate distance for taking OFF the Home
    wrong:
      - The adequate distance for giving Line Clear
      - The stop at the Home before entering an occupied loop
      - The check that the last train has arrived complete
    explanation: >-
      A sand hump stops a train that overruns the loop, so it serves as the adequate distance for the Home. The distance
      for Line Clear guards against a train overrunning the first stop signal, and a sand hump at the far end of a loop
      cannot help there.

  - id: conditions-for-class-b-line-clear
    clause: GR 8.03
    difficulty: medium
    type: multiple
    text: >-
      A class B station on a double line has multiple-aspect signals and a Block Section Limit Board. What must be true
      before it gives Line Clear?
    right:
      - The last train has arrived complete
      - The signals are back at ON behind the last train
      - The line is clear up to the Block Section Limit Board
    wrong:
      - The last train has left for the next station
      - The line is clear up to the Starter of the reception line
      - The Home has been taken OFF for the coming train
    explanation: >-
      The three conditions show that the block section, and a margin beyond it, are empty and protected. The last train
      may still be standing in the station. A clear reception line matters later, when the Home is to be taken OFF.

  - id: wagons-near-the-single-line-approach
    clause: GR 8.03
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Y is a class B station on a single line, with multiple-aspect signals. The picture shows its end nearest X. The
      last train arrived complete, the signals are at ON and no opposing train is due. Does the place where the wagons
      stand bar Y from giving Line Clear to X?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: signal-on, at: 28, facing: right, label: Home}
        - {what: signal-on, at: 50, facing: left, label: Advanced Starter}
        - {what: wagons, at: 70, label: Wagons}
        - {what: spot, at: 88, label: Facing points}
    right:
      - "No, the line need be clear only up to the Advanced Starter"
    wrong:
      - "No, the line need be clear only up to the Home signal"
      - "Yes, the line must be clear up to the outermost facing points"
      - "Yes, the line must be clear right through the reception line"
    explanation: >-
      The limit is the Advanced Starter at the end where the train will arrive, and the wagons are on the station side
      of it. The facing points are the limit only where there is no Advanced Starter or Shunting Limit Board. Clear to
      the Home is not enough. The Home itself cannot be taken OFF while the wagons are there.

  - id: engine-near-the-double-line-approach
    clause: GR 8.03
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      Y is a class B station with multiple-aspect signals and no Block Section Limit Board. The picture shows its Up
      Home, its outermost facing points and a shunting engine. The last Up train arrived complete, and the signals are
      back at ON. Y may give X Line Clear for another Up train.
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: signal-on, at: 48, "on": up, facing: right, label: Home}
        - {what: engine, at: 66, "on": up, facing: right}
        - {what: spot, at: 86, "on": up, label: Facing points}
    isTrue: false
    explanation: >-
      The engine stands between the Home and the outermost facing points. On a double line with no Block Section Limit
      Board, the line must be clear up to those points. A Home at ON is not enough, because the coming train might
      overrun it.

  - id: home-still-off-behind-an-arrival
    clause: GR 8.03
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, a class B station on a double line. An Up goods train has arrived complete on the
      loop, clear of the facing points. The Up Home is still OFF. X asks Line Clear for an Up express. What must happen
      before you give it?
    right:
      - The Up Home must go back to ON
    wrong:
      - The goods train must leave the loop
      - The Up Starter must be taken OFF
      - The station ahead must give Line Clear
    explanation: >-
      The signals must be back at ON behind the last train. Otherwise the express could find a Home that was cleared for
      the goods train. The goods train may stay in the loop, and Line Clear from the station ahead is a separate matter.

  - id: single-line-limit-with-no-board
    clause: GR 8.03
    difficulty: medium
    type: choice
    text: >-
      A class B station on a single line has multiple-aspect signals, but no Advanced Starter and no Shunting Limit
      Board. How far must the line be clear before it gives Line Clear?
    right:
      - To the outermost facing points
    wrong:
      - To the Home signal
      - To the Starter at the far end
      - To the outermost trailing points
    explanation: >-
      With neither an Advanced Starter nor a Shunting Limit Board at the train's end, the outermost facing points mark
      the limit. Clear to the Home would leave no margin for an overrun. The line beyond the facing points matters for
      taking OFF the Home.

  - id: everyday-bell-codes
    clause: GR 14.05
    difficulty: easy
    type: matching
    text: >-
      Match each bell signal to its code.
    pairs:
      - [Call Attention, 1 beat]
      - [Is Line Clear, 2 beats]
      - [Train Entering Block Section, 3 beats]
      - [Train Out of Block Section, 4 beats]
      - [Cancel Last Signal, 5 beats]
    wrong:
      - 6 beats
    explanation: >-
      One to four beats follow the life of a train: call, ask, enter, clear. Five cancel the last signal. Six mean
      Obstruction Danger.

  - id: emergency-bell-codes
    clause: GR 14.05
    difficulty: medium
    type: matching
    text: >-
      Match each code to its meaning in the bell code of the General Rules.
    pairs:
      - [6 pause 1, Stop and examine train]
      - [6 pause 2, Train passed without tail lamp or tail board]
      - [6 pause 3, Train divided]
      - [6 pause 4, Vehicles running away on the wrong line]
    wrong:
      - Obstruction danger
      - Obstruction removed
    explanation: >-
      Each of these alarms starts with six beats, and the beats after the pause say what is wrong. Six alone is
      Obstruction Danger, and four alone is Obstruction Removed. The Block Working Manual misprints the tail lamp and
      train divided codes with five beats first.

  - id: bell-for-wagons-rolling-on-a-single-line
    clause: GR 14.05
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The wagons in the picture have escaped from your yard and are rolling down the
      gradient. Which code do you ring to Y?
    picture:
      line: single
      stations: [X, Y]
      falls: right
      marks:
        - {what: wagons, at: 25, facing: right, label: Wagons}
    right:
      - 6 pause 4
    wrong:
      - 6 pause 5
      - 6 pause 3
      - 6 pause 1
    explanation: >-
      The section is a single line. Six pause four covers a runaway into a single line section, as well as one on the
      wrong line of a double line. In GR 14.05, six pause five is for a runaway on the right line of a double line. Six
      pause three is for a train that has divided.

  - id: beats-in-the-testing-signal
    clause: GR 14.05
    difficulty: easy
    type: number
    text: >-
      How many beats make up the Testing signal on the block bell?
    value: 16
    unit: beats
    explanation: >-
      Testing is 16 beats, far longer than any other code, so it cannot be taken for a signal about a train. A single
      beat only calls attention.

  - id: four-beats-with-no-train-in-section
    clause: GR 14.05
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. Y rang Obstruction Danger, you held your train, and its Line Clear was cancelled. No
      train has entered the section since. Twenty minutes later Y calls attention and rings four beats. What is Y
      telling you?
    right:
      - The obstruction has been removed
    wrong:
      - Line Clear is given for your train
      - The last signal was given in error
      - A train is entering the section
    explanation: >-
      Four beats mean Train Out of Block Section or Obstruction Removed. No train was in the section, so it is the
      second. It is not Line Clear: you must ask for that afresh. A signal given in error is five beats, and a train
      entering is three.

  - id: bells-not-needed-with-axle-counters
    clause: GR 14.05
    difficulty: hard
    type: multiple
    text: >-
      Axle counters prove the block section between X and Y and both yards. Which bell signals need not be rung?
    right:
      - Train Entering Block Section
      - Train Out of Block Section
    wrong:
      - Obstruction Danger
      - Stop and Examine Train
      - Signal Given in Error
    explanation: >-
      The equipment itself shows when a train enters the section and when it has cleared it, so three beats and four
      beats are not needed for that. It cannot report a danger, a fault seen on a train or a mistake in ringing.

  - id: receiving-station-steps-for-one-train
    clause: GR 14.05
    difficulty: easy
    type: order
    text: >-
      You are Station Master at Y on a double line, and work the block instrument by hand. X offers you a train. Put
      your actions in order.
    steps:
      - Give a Private Number
      - Turn the instrument to Line Clear
      - Turn the instrument to Train On Line
      - See that the train has arrived complete
      - Ring Train Out of Block Section
    explanation: >-
      The Private Number is given on the telephone before Is Line Clear is rung. The instrument goes to Line Clear on
      two beats and to Train On Line on three. Four beats say that the section is empty, so you must first have seen the
      whole train in.

  - id: wait-before-repeating-a-bell
    clause: GR 14.06
    difficulty: medium
    situation: true
    type: number
    text: >-
      You rang Call Attention to Y 8 seconds ago, and there has been no answer. How many more seconds must you wait, at
      the least, before you ring it again?
    value: 12
    unit: seconds
    explanation: >-
      An unanswered signal is repeated after no less than 20 seconds, and 8 have gone. The gap keeps two signals from
      running together and sounding like another code.

  - id: answer-to-train-entering
    clause: GR 14.06
    difficulty: easy
    type: choice
    text: >-
      X rings Train Entering Block Section. How does Y acknowledge it?
    right:
      - By ringing three beats
    wrong:
      - By ringing one beat
      - By ringing four beats
      - By giving a Private Number
    explanation: >-
      A signal is acknowledged by ringing the same code back, which proves that it was heard correctly. One beat only
      calls attention. Four beats would tell X that the train is already out of the section.

  - id: bell-rung-but-not-answered
    clause: GR 14.06
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      You ring Cancel Last Signal clearly to Y, and note the time. Y rings nothing back. The signal does not yet count
      as given.
    isTrue: true
    explanation: >-
      A bell signal is complete only when the other station has repeated it. Y may be away from the instrument, or may
      have miscounted. Ring it again after at least 20 seconds.

  - id: register-time-with-odd-seconds
    clause: GR 14.07
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You receive Train Out of Block Section when the station clock shows 14:07 and 10 seconds. What time goes in the
      Train Signal Register?
    right:
      - "14:08"
    wrong:
      - "14:07"
      - "14:07:10"
      - "14:10"
    explanation: >-
      Any part of a minute counts as a whole minute, so the entry is 14:08. The time is not rounded to the nearest
      minute, which would give 14:07, and seconds are not written.

  - id: correcting-the-signal-register
    clause: GR 14.07
    difficulty: easy
    type: choice
    text: >-
      A Station Master has written the wrong train number in the Train Signal Register. How is it put right?
    right:
      - Strike it through and write the correct number
    wrong:
      - Erase it and write the correct number in red
      - Write the correct number firmly over it
      - Remove the page and copy the entries on to a new one
    explanation: >-
      Nothing in the register is erased or hidden. A wrong entry is struck through, so that an inquiry can still see
      what was first written. Red is for interrupted working and blocks, and does not make an erasure lawful.

  - id: red-entries-in-the-signal-register
    clause: GR 14.07
    difficulty: medium
    type: multiple
    text: >-
      Which of these are entered in red in the Train Signal Register?
    right:
      - Trains worked while communication is interrupted
      - A block of the line for engineering work
    wrong:
      - The Private Number for an ordinary Line Clear
      - An express that runs through behind its time
      - Train Out of Block Section for the last train of a shift
    explanation: >-
      Red marks interrupted working and blocks, so that anyone opening the register sees at once that the section was
      not being worked normally. Ordinary block signals and their Private Numbers are not in red, even for a late train.

  - id: handling-private-numbers
    clause: GR 14.07
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at Y, giving X Line Clear for a goods train. The next three unused numbers on your Private
      Number sheet are 47, 12 and 83, in that order. The last one that you gave was 65. What should happen?
    right:
      - You give 47
      - You strike the number through and write the train beside it
      - X repeats the number to you
      - Both stations record the number
    wrong:
      - "You give 12, as the lowest unused number"
      - "X gives the number from its own sheet, as the sender"
    explanation: >-
      The number comes from Y, because Y is giving Line Clear. The sheet is printed in no order and is used in turn, so
      that nobody else can guess the next one. That is why the number in X's register proves that X really had your Line
      Clear.

  - id: relief-arrives-with-a-train-in-section
    clause: SR 14.07.1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, and your duty ends at 08:00. At 07:55 you give X Line Clear for a goods train. Your
      reliever is ready at 08:00. The train enters the section at 08:02, arrives complete at 08:14 and the section is
      cleared at 08:15. It leaves Y at 08:40 on a Line Clear asked at 08:35. What is the earliest that you may go off
      duty?
    right:
      - "08:15"
    wrong:
      - "08:00"
      - "08:02"
      - "08:40"
    explanation: >-
      A Station Master who gave or asked for Line Clear stays until that section has been cleared. One person then sees
      the movement through, and a train in the section cannot be forgotten at the handover. The onward Line Clear is a
      new matter, which the reliever can handle.

  - id: authority-at-a-double-line-starter
    clause: GR 14.08
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The block instruments are working. The picture shows an Up train at X and the two signals ahead of it. Has its
      Loco Pilot the authority to enter the block section to Y?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 10, "on": up, facing: right}
        - {what: signal-off, at: 26, "on": up, facing: right, label: Starter}
        - {what: signal-on, at: 48, "on": up, facing: right, label: Advanced Starter}
    right:
      - "No, not until the Advanced Starter is taken OFF"
    wrong:
      - "No, not until a token has been handed over as well"
      - "Yes, the Starter is the authority on a double line"
      - "Yes, once the Guard gives the signal to start"
    explanation: >-
      On a double line it is the last stop signal at OFF that lets a train into the section. Here that is the Advanced
      Starter, and it is at ON. The Starter lets the train move only as far as that signal. Tokens belong to single
      lines.

  - id: authority-to-proceed-by-section
    clause: GR 14.08
    difficulty: medium
    type: matching
    text: >-
      Each train is on a single line and has Line Clear. Match each case to its authority to proceed.
    pairs:
      - [Tokenless instruments in working order, The last stop signal at OFF]
      - [Token instruments in working order, A token]
      - ["Instruments failed, Up train", Form T/C 1425]
      - ["Instruments failed, Down train", Form T/D 1425]
    wrong:
      - Form T/A 1425
      - Form T/409
    explanation: >-
      With tokenless instruments the last stop signal is the authority. With token instruments the Loco Pilot must hold
      the token, whatever the signals show. The paper Line Clear ticket is T/C 1425 for Up and T/D 1425 for Down. T/A
      1425 is only the enquiry, and T/409 is a Caution Order.

  - id: signal-for-beats-not-understood
    clause: BWM 3.1(a)
    difficulty: easy
    situation: true
    type: short
    text: >-
      Y rings a code, but the beats run together and you cannot tell what it was. Which bell signal do you send? Give
      its name.
    right:
      - Signal Given in Error
      - Given in Error
      - Signal Given in Error signal
      - Given in Error signal
      - Signal in Error
      - Error signal
      - Error
    explanation: >-
      Ring Signal Given in Error, five beats. It is sent by whichever Station Master notices the trouble, not only by
      the one who rang. Once it is acknowledged, Y rings the intended signal clearly. Never acknowledge a code by
      guessing.

  - id: who-may-ring-the-error-signal
    clause: BWM 3.1(a)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A train is entering the section from your station. You mean to ring three beats to Y, but you ring four and notice
      it at once. You must ring five beats, and have them acknowledged, before you ring three.
    isTrue: true
    explanation: >-
      The wrong signal has to be withdrawn first with Signal Given in Error. Only when Y has acknowledged that do you
      ring the right code. If you simply rang three beats, Y would hold two signals and could not know which to believe.

  - id: bell-still-wrong-after-repeating
    clause: BWM 3.1(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Y's beats reach you wrongly. Signal Given in Error is exchanged and Y repeats the signal, but the beats are wrong
      again. The block telephone is clear. What does the Block Working Manual require now?
    right:
      - Suspend block working
    wrong:
      - Ring Obstruction Danger
      - Agree the meaning by telephone and carry on
      - Start total interruption working
    explanation: >-
      When repeating does not cure the error, the bell cannot be trusted and block working is suspended. Carrying on
      with the instrument after a word on the telephone is not allowed. It is not a total interruption, because the
      stations can still speak.

  - id: five-beats-in-reply-to-train-out
    clause: BWM 3.1(c)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, on a single line with token instruments. A train has arrived complete from X. You
      ring Train Out of Block Section correctly, and X answers with five beats. What do you do?
    right:
      - "Check that the token is properly in, and ring four beats again"
    wrong:
      - "Take another token out of the instrument, and ring two beats to X"
      - "Suspend block working at once, and issue paper tickets for later trains"
      - "Treat the Line Clear as cancelled, and ring nothing further to X"
    explanation: >-
      On a token instrument, Signal Given in Error in reply to Train Out tells you to check your instrument. The token
      may not have gone fully in. See that it has, and send Train Out again. Block working is suspended only if
      repeating does not cure the error.
