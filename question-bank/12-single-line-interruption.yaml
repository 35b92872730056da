# Model-written questions. No railway has approved them.
topic: single-line-interruption
title: Total interruption, single line
rules: [SR 6.02.04]
questions:
  - id: cases-for-opening-communication
    clause: SR 6.02.04(1)
    difficulty: hard
    type: multiple
    text: >-
      In which of these cases are trains worked by sending a vehicle to open communication?
    right:
      - "Single line: all six means have failed"
      - "Double line: all six means have failed, and one line is then blocked"
      - "Double line: all six means fail during single line working"
    wrong:
      - "Double line: all six means have failed, and both lines are fit for use"
      - "Single line: every means has failed except the control telephone"
    explanation: >-
      The procedure is for any case where trains of both directions share one line and the stations cannot speak. With
      both lines of a double line in use, trains go on T/C 602 under SR 6.02.03. While the control telephone works, Line
      Clear is obtained on it under SR 6.02.06.

  - id: which-station-opens-communication
    clause: SR 6.02.04(2)
    difficulty: easy
    type: choice
    text: >-
      All communication has failed between X and Y on a single line. Which Station Master opens communication?
    right:
      - The one who has a train to send into the section
    wrong:
      - The one who gave the last Line Clear
      - The one at the end from which Up trains enter the section
      - The one who first noticed the failure
    explanation: >-
      The duty falls on whoever has a train to send. The stations cannot agree on anything, so both may send a vehicle
      at the same time. That is why it runs so slowly, and why the rule provides for two vehicles meeting.

  - id: opening-vehicles-by-preference
    clause: SR 6.02.04(2)
    difficulty: medium
    type: order
    text: >-
      All communication has failed on a single line. Put these vehicles in order of preference for opening
      communication, the most preferred first.
    steps:
      - Light engine
      - Train engine
      - Motor trolley or tower wagon
      - Cycle trolley or moped trolley
      - Diesel car or EMU rake
    explanation: >-
      Engines come first, a light engine before one taken off a train. Motor trolleys and tower wagons follow, and then
      other trolleys. A diesel car, rail motor car or EMU is last, and its passengers must all get down.

  - id: opening-vehicle-from-those-at-hand
    clause: SR 6.02.04(2)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      All communication with Y has failed on a single line. At X you have a goods train for Y, a tower wagon in the
      siding, a motor trolley and an empty diesel car. There is no light engine. Which is the first choice for opening
      communication?
    right:
      - "The goods train's engine, detached"
    wrong:
      - "The tower wagon, with a Guard on it"
      - "The motor trolley, with a Guard on it"
      - "The diesel car, since it has no passengers"
    explanation: >-
      With no light engine, the train engine is next. It goes without its train. A tower wagon or motor trolley is third
      choice, and a diesel car is last even when it is empty.

  - id: who-accompanies-opening-trolley
    clause: SR 6.02.04(2)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are the Station Master on duty at X, with no engine at hand. You will send a motor trolley to open
      communication with Y. Any of these people could go. Whose going with it would satisfy the rule?
    right:
      - A Guard
      - A Station Master who is off duty
    wrong:
      - You yourself
      - A senior Pointsman
      - The section's Keyman
    explanation: >-
      A trolley or tower wagon must take a Guard, or a Station Master who is not the one on duty. You stay to work the
      station. A Pointsman or Keyman does not meet the rule, however well he knows the section.

  - id: emu-sent-to-open-communication
    clause: SR 6.02.04(2)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      The only vehicle at X is an EMU with passengers for Y, and all communication has failed on the single line. The
      EMU may go to open communication with its passengers aboard, if it keeps to 10 km/h.
    isTrue: false
    explanation: >-
      An EMU, diesel car or rail motor car may be sent only after every passenger has got down. It goes without Line
      Clear and may meet a vehicle from the other end. No speed makes it lawful to carry passengers on that run.

  - id: opening-crew-does-not-know-rules
    clause: SR 6.02.04(3)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are about to send a light engine to open communication on a single line. Its Loco Pilot says that he has never
      done this and does not know the rules for it. What does the rule require of you?
    right:
      - "Explain the rules to him, and take his signature on T/B 602"
    wrong:
      - Hold the engine until a trained Loco Pilot is found
      - "Send a Guard with him, and have the Guard sign instead"
      - "Cut his speed to walking pace, in place of a briefing"
    explanation: >-
      You tell him what has happened and why he is going, and you explain the rules if he does not know them. His
      signature shows that he has understood. The rule does not ask for another Loco Pilot. A Guard is required on a
      trolley or tower wagon, and walking pace is for bad visibility.

  - id: form-for-opening-communication
    clause: SR 6.02.04(4.1)
    difficulty: easy
    type: short
    text: >-
      All communication has failed on a single line. Which form do you give to the Loco Pilot of the engine that goes to
      open communication?
    right:
      - T/B 602
      - Form T/B 602
    explanation: >-
      T/B 602 is the authority for opening communication. T/C 602 is for total interruption on a double line, and T/A
      602 is for going into an obstructed section.

  - id: parts-of-opening-authority
    clause: SR 6.02.04(4.1)
    difficulty: medium
    type: multiple
    text: >-
      Which of these are parts of form T/B 602?
    right:
      - Authority to proceed without Line Clear
      - Authority to pass the last stop signal at ON
      - A Line Clear enquiry for the waiting trains
      - A Conditional Line Clear message for the return
    wrong:
      - Authority to pass the far station's Home at ON
      - A Conditional Line Clear ticket for the waiting train
    explanation: >-
      The form holds these four parts and a Caution Order. It gives no right to enter the far station: the vehicle stops
      outside the first stop signal. The waiting train's ticket, T/G 602 or T/H 602, is written only after the reply has
      come back.

  - id: return-allowed-for-each-vehicle
    clause: SR 6.02.04(4.1)
    difficulty: hard
    type: matching
    text: >-
      The Conditional Line Clear message on T/B 602 says how the vehicle may be sent back. Match each vehicle with what
      the message allows.
    pairs:
      - [Train engine, "By itself, or attached to a train or an engine"]
      - [Tower wagon, By itself only]
      - [Motor trolley, "By itself, or loaded in a train"]
    wrong:
      - Attached to a train only
      - "By itself, or following a train after 30 minutes"
    explanation: >-
      An engine may come back light, on a waiting train or with another engine. For a tower wagon, diesel car, rail
      motor car or EMU, the message provides for a return by itself. A trolley may run back or be loaded in a waiting
      train. The message covers one movement, so nothing follows separately on it.

  - id: purpose-of-conditional-message
    clause: SR 6.02.04(4.2)
    difficulty: medium
    type: choice
    text: >-
      X sends an engine to Y on T/B 602. What does the Conditional Line Clear message on that form do?
    right:
      - It lets Y send the engine back to X
    wrong:
      - It lets the engine run from X to Y
      - It asks Y to accept the train waiting at X
      - It lets X start its train once the engine is home
    explanation: >-
      The Conditional Line Clear message is X's permission for the return journey. The outward run has no Line Clear at
      all. The request for the waiting train is the Line Clear enquiry, and it is Y's reply, on T/F 602, that lets X
      start that train.

  - id: opening-authority-copies-signed
    clause: SR 6.02.04(4.3)
    difficulty: easy
    type: true-false
    text: >-
      The person who goes to open communication has to sign only the carbon copy of T/B 602, and not the original.
    isTrue: false
    explanation: >-
      Both the original and the carbon copy are signed, to show that the contents are understood. So the proof is on the
      paper that travels and on the one that stays.

  - id: engine-running-on-parts-struck-out
    clause: SR 6.02.04(4.4)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      All communication has failed on the single line from X to Y. An engine with a brake van is to run to Y and on
      beyond it. It will not come back, and is not being sent to open communication. Which parts of its T/B 602 do you
      strike out?
    right:
      - The Line Clear enquiry message
      - The Conditional Line Clear message
    wrong:
      - The Caution Order for the section
      - The authority to proceed without Line Clear
      - The authority to pass the last stop signal
    explanation: >-
      The two messages serve only a vehicle that is to come back with Line Clear. This engine still enters without Line
      Clear, passes the last stop signal at ON and may meet another vehicle. So the other three parts stay.

  - id: second-engine-running-on-wait
    clause: SR 6.02.04(4.4)
    difficulty: medium
    situation: true
    type: number
    text: >-
      During a total interruption on a single line, a light engine left X at 14:05 on T/B 602. It is running on beyond
      Y, and was not sent to open communication. At 14:17 a second light engine is ready to do the same. How many more
      minutes, at the least, must it wait?
    value: 18
    unit: minutes
    explanation: >-
      Engines that run on must be at least 30 minutes apart, so the second may leave at 14:35. That is 18 minutes after
      14:17. Had the first gone to open communication, the second would have had to wait for its return.

  - id: last-stop-signal-for-opening-engine
    clause: SR 6.02.04(4.5)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      You have handed T/B 602 to the Loco Pilot of a light engine at X. You find that the Advanced Starter, your last
      stop signal, can still be worked. You should take it OFF for the engine.
    isTrue: false
    explanation: >-
      The last stop signal stays at ON, even if it can be worked. An OFF aspect would suggest that Line Clear has been
      obtained, and it has not. T/B 602 itself holds the authority to pass the signal at ON.

  - id: second-engine-while-first-is-opening
    clause: SR 6.02.04(5)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You sent a light engine from X at 09:00 to open communication with Y. It is now 09:50. The engine has not come
      back, and no means of communication works. A second light engine is ready to go towards Y. If communication
      stays dead, when may it leave?
    right:
      - Only after the first light engine has come back
    wrong:
      - "Now, on T/B 602, as 30 minutes have passed"
      - "Now, on T/B 602 with both messages struck out"
      - "At 10:00, an hour after the first engine left"
    explanation: >-
      Nothing follows a vehicle that has gone to open communication until it returns. You have given Y Line Clear for
      that return, so it may be coming towards you at booked speed with a train. The 30 minute gap applies behind an
      engine that runs on and is not coming back.

  - id: push-trolley-while-engine-is-away
    clause: SR 6.02.04(5)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      Your engine has gone to open communication and is not yet back. An engineering official wants to take his push
      trolley into the same section for his work. Push trolleys on this section do not run on Line Clear. He may go.
    isTrue: true
    explanation: >-
      This is the one exception to the bar on following the engine. It holds only for an engineering official's push
      trolley, on a section where such trolleys do not run on Line Clear. A motor trolley would have to wait.

  - id: opening-speed-clear-morning
    clause: SR 6.02.04(6)(a)
    difficulty: easy
    situation: true
    type: number
    text: >-
      It is 10:30 on a clear day, and the single line from X to Y is straight, with an open view. A light engine leaves
      X on T/B 602. What is its highest permitted speed?
    value: 15
    unit: km/h
    figure: opening-kmph
    explanation: >-
      By day with a clear view the limit is 15 km/h, because a vehicle may be coming the other way. The figure of 25
      km/h is for trains that only follow one another, as on T/C 602.

  - id: opening-run-time-on-clear-night
    clause: SR 6.02.04(6)(a)
    difficulty: hard
    situation: true
    type: number
    text: >-
      It is 23:00 on a clear night. The engine shown is going to open communication with Y, and the line is straight. If
      it keeps to its speed limit, what is the least time that it can take to reach the signal?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: engine, at: 15, facing: right, label: On T/B 602}
        - {what: signal-on, at: 85, facing: right, label: Y's Home}
      spans:
        - {from: 15, to: 85, label: 7 km}
    value: 42
    unit: minutes
    explanation: >-
      At night the limit on T/B 602 is 10 km/h, however clear the view. At that speed 7 km takes 42 minutes. The daytime
      limit of 15 km/h would give 28 minutes.

  - id: opening-run-in-dust-storm
    clause: SR 6.02.04(6)(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      It is noon, and a dust storm has cut visibility badly. You are sending a light engine on T/B 602. What is the
      fastest way in which it may proceed?
    right:
      - "At walking pace, behind two men on foot"
    wrong:
      - "At 10 km/h, with the whistle used freely"
      - "At walking pace, behind one man with a red flag"
      - "At 15 km/h, with the flasher light on"
    explanation: >-
      When fog, storm or dust spoils visibility, the engine goes at walking pace by day or night. Two men walk ahead,
      one with a red light and one with fog signals. The 10 km/h limit is for night, or for a view cut off by something
      such as a curve.

  - id: what-men-ahead-carry-in-fog
    clause: SR 6.02.04(6)(a)
    difficulty: medium
    type: multiple
    text: >-
      In thick fog by day, men walk ahead of an engine that is going to open communication. What does the rule require
      them to have?
    right:
      - A red light
      - Fog signals
    wrong:
      - A green hand signal
      - A banner flag
      - The form T/B 602
    explanation: >-
      One man shows a red light, and the other has fog signals ready for use at once. Their task is to stop anything
      that is coming the other way. The rule asks for a light even by day, and not for a flag. The T/B 602 stays with
      the Loco Pilot.

  - id: men-supplied-for-single-manned-vehicle
    clause: SR 6.02.04(6)(a)
    difficulty: hard
    situation: true
    type: number
    text: >-
      In dense fog you are sending a self-propelled vehicle, worked by one person, to open communication. How many men
      must you supply from the station to walk ahead of it?
    value: 2
    unit: men
    explanation: >-
      Two men walk ahead. Normally the station supplies one and the crew the other. With a single-manned vehicle nobody
      can be spared from it, so the Station Master supplies both, and explains their duties in front of the person in
      charge.

  - id: opening-engine-what-lies-ahead
    clause: SR 6.02.04(6)(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      It is midday. The engine shown is going to open communication. Its Loco Pilot cannot tell whether the line is
      clear through the place just ahead. How must the engine go on?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: engine, at: 35, facing: right, label: On T/B 602}
        - {what: tunnel, at: 55}
    right:
      - "With its lights lit, piloted by an employee with hand signals and detonators"
    wrong:
      - "With its lights lit, at 10 km/h and whistling, as no pilot is needed by day"
      - "Piloted by an employee with hand signals, as lights are needed only at night"
      - "With its lights lit, after whistling and then waiting for a full 10 minutes"
    explanation: >-
      By day or night, the engine enters a tunnel only when it is known to be clear. If there is doubt, a railway
      employee pilots it with hand signals and detonators. The head, side and tail lights are lit first. Low speed or a
      wait does not prove that the tunnel is empty.

  - id: shunting-while-opening-engine-is-away
    clause: SR 6.02.04(6)(c)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Your engine has gone to open communication with Y and has not come back. You want to shunt at the Y end of the
      station. How far out, at most, may the shunt go?
    right:
      - The outermost facing points
    wrong:
      - The Advanced Starter
      - The Home signal for trains from Y
      - The Shunting Limit Board
    explanation: >-
      Until the vehicle is back, nothing may obstruct the line outside the outermost facing points. It may return at any
      moment, perhaps with a train, and you will get no warning. The Advanced Starter and the Shunting Limit Board are
      limits in normal working, and lie further out.

  - id: who-decides-when-engines-meet
    clause: SR 6.02.04(7)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      X and Y have each sent an engine to open communication, and the two meet in mid-section. How is it settled which
      station they go to?
    right:
      - The two Loco Pilots decide together on the spot
    wrong:
      - The engine that left later goes back
      - The Down engine gives way to the Up engine
      - Each engine goes back to its own station
    explanation: >-
      Those in charge of the two vehicles choose one station, and both go there. No fixed rule of direction or starting
      time decides it. They weigh such things as the waiting trains, the distance, gradients and catch sidings.

  - id: matters-weighed-when-engines-meet
    clause: SR 6.02.04(7)
    difficulty: medium
    type: multiple
    text: >-
      Two engines sent to open communication meet in the section. Which matters does the rule tell their Loco Pilots to
      weigh in choosing a station?
    right:
      - The importance of the waiting trains
      - The distance to the nearer station
      - The gradients on the way
      - Any catch sidings
    wrong:
      - Which T/B 602 was issued first
      - Which engine is running Up
    explanation: >-
      The choice rests on which train matters more, and on which way is shorter and safer. The times on the forms and
      the direction of running give neither engine a right of way.

  - id: how-vehicles-go-on-after-meeting
    clause: SR 6.02.04(7)
    difficulty: medium
    type: matching
    text: >-
      Two vehicles sent to open communication have met and chosen a station. Match each case with the way in which they
      should go there.
    pairs:
      - [Two light engines in good order, Joined together as one unit]
      - [Two light engines with no usable coupling between them, "At a safe speed, an adequate distance apart"]
      - [A motor trolley and an engine with a brake van, "One loaded into the other, if possible"]
    wrong:
      - "One after the other, 30 minutes apart"
      - One towed by the other on a rope
    explanation: >-
      Where possible the two become one movement, by coupling or by loading the trolley. If engines cannot be coupled,
      they keep a safe speed and an adequate distance. The 30 minute interval is for trains of a series and for engines
      that run on.

  - id: opening-engine-nears-far-station
    clause: SR 6.02.04(8)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The engine shown is going to open communication. Its Loco Pilot can see that the main line in the station ahead is
      empty. What must he do?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: engine, at: 42, facing: right, label: On T/B 602}
        - {what: signal-on, at: 68, facing: right, label: "A: Home"}
        - {what: spot, at: 88, label: "B: points"}
    right:
      - "Stop short of A, whistle, and wait there until admitted"
    wrong:
      - "Pass A on his T/B 602, and stop at B to be piloted in"
      - "Pass A at 10 km/h, whistling, and stop in the station"
      - "Stop short of A, and go in by himself after 10 minutes"
    explanation: >-
      The engine stops outside the first stop signal and makes itself known by whistle, or by sending a man. It enters
      only when the Station Master admits it, by signal or otherwise. T/B 602 covers the last stop signal of the station
      that issued it, and no signal at the far end.

  - id: opening-authority-at-far-station
    clause: SR 6.02.04(9)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are at Y. An engine from X has been admitted, and its Loco Pilot hands you his T/B 602. What do you do with
      that form?
    right:
      - Keep it in safe custody at Y
    wrong:
      - Endorse it as his authority to return
      - Cancel it and send it back to X
      - Sign it and give it to the Guard
    explanation: >-
      The form stays with you: it is your proof that X gave Line Clear for the return. The engine goes back on a
      Conditional Line Clear ticket that you write. A T/B 602 is cancelled by the station that issued it, when its
      vehicle comes home without reaching the far end.

  - id: authority-of-engine-going-home
    clause: SR 6.02.04(9)
    difficulty: hard
    situation: true
    type: short
    text: >-
      Up trains run from left to right. The engine shown has opened communication and is on its way back to the station
      that sent it. Which form is its authority to proceed? Give the form number.
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: engine, at: 60, facing: left}
    right:
      - T/H 602
      - Form T/H 602
    explanation: >-
      It is running from Y to X, which is Down, so it holds a Down Conditional Line Clear ticket, T/H 602. T/G 602 is
      the Up ticket. The T/F 602 that it also carries is a message for X, and its T/B 602 was left at Y.

  - id: train-attached-to-returning-engine
    clause: SR 6.02.04(9)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      You are at Y. A light engine has come from X on T/B 602, with none of its parts struck out. A train is waiting at
      Y to go to X. You may send that train to X with the returning engine attached to it.
    isTrue: true
    explanation: >-
      X's Conditional Line Clear message covers the engine whether it comes light or attached to a waiting train. You
      give a Conditional Line Clear ticket for the movement, and the T/F 602 for X. No separate Line Clear is needed.

  - id: engine-back-without-reaching-far-end
    clause: SR 6.02.04(10)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Your engine left X on T/B 602 and met Y's engine in the section. Both have now come to X. What do you do with the
      two T/B 602 forms?
    right:
      - "Cancel your own, and keep Y's in safe custody"
    wrong:
      - "Cancel Y's, and keep your own in force"
      - "Cancel both, along with the original entries"
      - Leave both with the Loco Pilots for their next run
    explanation: >-
      Your engine came home without reaching Y, so you take back its form and cancel it, with the original entries. Y's
      engine has reached its far station. Its form holds Y's enquiry and the Line Clear for its return, so you keep it
      under SR 6.02.04(9).

  - id: when-waiting-train-may-start
    clause: SR 6.02.04(11)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are at X, with a passenger train waiting for Y. Your engine has come back from Y attached to a goods train,
      and stands at your Home signal. Its Assistant Loco Pilot walks in with a T/F 602 that gives Line Clear for the
      passenger train. On what condition does that Line Clear take effect?
    right:
      - The engine and the whole goods train must have arrived at X
    wrong:
      - "Only the engine need be inside the Home signal"
      - 30 minutes must have passed since the goods train left Y
      - "None, as it takes effect once the form is in your hand"
    explanation: >-
      The Line Clear is conditional on the complete arrival of the returning engine and of anything attached to it.
      Until then the single line is still occupied. Holding the form is not enough, and the 30 minute interval is
      between trains going the same way.

  - id: form-for-conditional-reply
    clause: SR 6.02.04(12)
    difficulty: easy
    type: short
    text: >-
      Y answers the Line Clear enquiry that X sent with its engine during a total interruption. On which form is the
      Conditional Line Clear Reply Message written?
    right:
      - T/F 602
      - Form T/F 602
    explanation: >-
      The reply goes on T/F 602. T/E 602 is an enquiry, and T/G 602 and T/H 602 are the tickets on which trains run.

  - id: speed-of-engine-on-return-run
    clause: SR 6.02.04(13)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      It is 21:00 and the weather is clear. An engine that opened communication is going back from Y to X on a
      Conditional Line Clear ticket. What is its highest permitted speed?
    right:
      - Booked speed
    wrong:
      - 10 km/h
      - 15 km/h
      - 25 km/h
    explanation: >-
      The return is on Line Clear, which X gave on the T/B 602, and X is sending nothing. So booked speed is allowed,
      subject to the usual restrictions. The night limit of 10 km/h applied to the outward run, which had no Line Clear.

  - id: returning-engine-at-home-station
    clause: SR 6.02.04(14)
    difficulty: medium
    type: true-false
    text: >-
      An engine that comes back from opening communication holds a Conditional Line Clear ticket. It must still stop
      outside the first stop signal of the station that sent it.
    isTrue: true
    explanation: >-
      It stops there on the return just as it did at the far station. The Station Master has had no word of when it left
      or what it is bringing. It is then received by signal or in another way.

  - id: authority-for-waiting-up-train
    clause: SR 6.02.04(15)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Your engine is back at X, complete, with Y's reply giving Line Clear for the waiting Up express. Communication is
      still dead. What is the express's authority to proceed?
    right:
      - A T/G 602 that you write
    wrong:
      - A T/H 602 that you write
      - The T/F 602 that Y wrote
      - A T/C 1425 that you write
    explanation: >-
      The reply, T/F 602, is your authority to issue a Conditional Line Clear ticket. It is not the train's authority.
      An Up train gets T/G 602 and a Down train T/H 602. T/C 1425 is the Up paper ticket for Line Clear obtained by
      telephone.

  - id: opening-communication-papers-in-turn
    clause: SR 6.02.04
    difficulty: medium
    type: order
    text: >-
      All communication has failed on a single line. X has an Up train for Y, and sends a light engine first. Put these
      events in order.
    steps:
      - X writes a T/B 602
      - The engine stops outside Y's first stop signal
      - Y hands over a T/H 602 and a T/F 602
      - The engine stops outside X's first stop signal
      - X issues a T/G 602
    explanation: >-
      The engine goes out on T/B 602 and waits to be admitted at Y. It comes back in the Down direction on T/H 602, with
      the reply on T/F 602, and waits again outside X. Only on that reply can X issue the Up ticket, T/G 602.

  - id: who-carries-messages-in-even-flow
    clause: SR 6.02.04(16)
    difficulty: medium
    type: short
    text: >-
      During a total interruption on a single line, trains are running each way in turn. Which member of a train's staff
      may carry the Line Clear messages for the next train?
    right:
      - Guard
      - Train Manager
      - TMR
      - Its Guard
      - Train Guard
      - Train's Guard
      - Guard of preceding train
      - Guard of the preceding train
      - Guard of the train
      - Its Train Manager
      - Train Manager of preceding train
      - Train Manager of the preceding train
    explanation: >-
      With an even flow, the Guard of each train may take the enquiry, T/E 602, and the Conditional Line Clear message,
      T/F 602, for the train that comes next. This saves sending an engine each time. It is only when an engine opens
      communication that the first messages go with its Loco Pilot, on T/B 602.

  - id: single-line-interruption-forms
    clause: SR 6.02.04
    difficulty: easy
    type: matching
    text: >-
      Match each form with its use in a total interruption on a single line.
    pairs:
      - [T/E 602, Line Clear enquiry]
      - [T/G 602, "Conditional Line Clear ticket, Up"]
      - [T/H 602, "Conditional Line Clear ticket, Down"]
      - [T/I 602, Message when a means is restored]
    wrong:
      - Authority for temporary single line working
    explanation: >-
      T/E 602 asks for Line Clear. Trains run on T/G 602 if Up and T/H 602 if Down. T/I 602 is exchanged when the
      stations can speak again. Temporary single line working on a double line uses T/D 602.

  - id: where-interrupted-timings-are-recorded
    clause: SR 6.02.04(17)
    difficulty: medium
    type: choice
    text: >-
      Trains, engines and trolleys are being passed during a total interruption on a single line. Where must their
      arrival and departure times be recorded?
    right:
      - In the Train Signal Register and on the T/B 602 counterfoil
    wrong:
      - In the Train Signal Register and on the Identification Number sheet
      - "On the T/B 602 counterfoil only, as the register is suspended"
      - "In the Train Signal Register only, as in normal working"
    explanation: >-
      The times go in both places. The register stays in use though no block signals pass, and the Transportation
      Inspector checks the records afterwards. Identification Number sheets are for a partial failure, when the stations
      can still speak.

  - id: three-trains-waiting-one-way
    clause: SR 6.02.04(18)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      All communication has failed on a single line. Two trains for Y are waiting at X, and a third is expected soon.
      Nothing is due from Y before they have all gone. How do you get Line Clear for them?
    right:
      - "Send one train's engine to ask for all three, stating the interval"
    wrong:
      - Send one train's engine to ask for just the two that are here
      - "Send each train's engine in turn, to ask for its own train"
      - "Ask for the first only, and let the others follow it on T/C 602"
    explanation: >-
      One engine fetches Line Clear for the whole series, and that includes trains which are only expected. The enquiry
      says that the later trains will follow at intervals of 30 minutes. T/C 602 is for a double line and has no place
      here.

  - id: fourth-train-of-series-earliest
    clause: SR 6.02.04(18)
    difficulty: medium
    situation: true
    type: number
    text: >-
      During a total interruption on a single line, you hold Conditional Line Clear for four trains from X to Y. The
      first leaves at 11:00. How many minutes after that, at the earliest, may the fourth leave?
    value: 90
    unit: minutes
    explanation: >-
      Trains of a series leave 30 minutes apart: at 11:00, 11:30, 12:00 and 12:30. Four trains have three intervals
      between them, which makes 90 minutes.

  - id: endorsements-on-series-tickets
    clause: SR 6.02.04(18)
    difficulty: hard
    type: matching
    text: >-
      Three trains leave X one after another on Conditional Line Clear tickets. Match each train with what is endorsed
      on its ticket.
    pairs:
      - [The first train, "The train behind and the interval, but no train ahead"]
      - [The second train, "The train ahead with its departure time, and the train behind"]
      - [The third train, "The train ahead with its departure time, but no train behind"]
    wrong:
      - No other train at all
      - The train ahead with its arrival time at Y
    explanation: >-
      Each crew must know what is in front of it and what will follow. The first train's Guard also gets word of the
      following train in writing. X cannot know any arrival time at Y, so it is the departure time that is given.

  - id: caution-order-trains-of-series
    clause: SR 6.02.04(18)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      All communication has failed on this single line. The three trains shown left X in a series, on Conditional Line
      Clear tickets, and no others are in the series. Which statements are true?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: train, at: 18, facing: right, label: A}
        - {what: train, at: 50, facing: right, label: B}
        - {what: train, at: 82, facing: right, label: C}
    right:
      - Train A needs a Caution Order for 25 and 10 km/h
      - Train B needs a Caution Order for 25 and 10 km/h
      - Train C's Guard must be told in writing that train B follows
    wrong:
      - Train C needs a Caution Order for 25 and 10 km/h
      - Train A's ticket must give train C as the train just ahead
    explanation: >-
      C is nearest to Y, so it left first and has nothing ahead of it. Its Guard is told in writing of the train that
      follows. B and A may catch up a stopped train, so they get the Caution Order: 25 km/h on the straight with a clear
      view, and 10 km/h without one. A's ticket names B as the train ahead.

  - id: second-of-series-speed-at-night
    clause: SR 6.02.04(18)
    difficulty: hard
    situation: true
    type: number
    text: >-
      It is a clear night during a total interruption on a single line. The second train of a series is on straight
      track, and its head light gives a clear view ahead. What speed does its Caution Order allow there?
    value: 25
    unit: km/h
    figure: following-kmph
    explanation: >-
      Later trains of a series may run at 25 km/h on the straight with a clear view. They drop to 10 km/h where a curve,
      rain, fog or anything else spoils the view. It is the engine on T/B 602 that is held to 10 km/h simply because it
      is night.

  - id: series-train-disabled-detonator-places
    clause: SR 6.02.04(19)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      All communication has failed on this broad gauge single line, and trains are following one another. The train
      shown has failed and cannot go on. Each distance is measured from its rear. Where does the rule for this working
      have the Guard lay detonators?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: spot, at: 20, label: C}
        - {what: spot, at: 36, label: B}
        - {what: spot, at: 58, label: A}
        - {what: train, at: 82, facing: right}
      spans:
        - {from: 58, to: 82, label: 250 m}
        - {from: 36, to: 82, label: 500 m}
        - {from: 20, to: 82, label: 600 m}
    right:
      - One at A and two at B
    wrong:
      - Two at A and one at B
      - One at A and three at B
      - One at C and three further out
    explanation: >-
      In a total interruption the Guard lays one detonator at 250 m on the way out, and two at 500 m, 10 m apart. The
      gauge makes no difference. One at 600 m and three at 1200 m is the ordinary broad gauge protection of GR 6.03.

  - id: series-train-must-set-back
    clause: SR 6.02.04(20)
    difficulty: medium
    type: choice
    text: >-
      Trains are following one another on a single line during a total interruption. One of them cannot avoid backing.
      From where are the 250 m and 500 m for its detonators measured?
    right:
      - From the spot that it will back to
    wrong:
      - "From its last vehicle, where it now stands"
      - "From its engine, where it now stands"
      - From the middle of the train
    explanation: >-
      Backing is forbidden unless it cannot be avoided. The detonators are laid first, measured from the furthest spot
      that the train will reach. If they were measured from where it stands, it would back into its own warning
      distance.

  - id: telephone-back-just-after-engine-leaves
    clause: SR 6.02.04(23)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Your light engine left X on T/B 602 two minutes ago. Now the block telephone comes back, and you exchange T/I 602
      messages with Y, who has sent nothing. What must happen before Line Clear is asked for on the telephone?
    right:
      - "The engine must reach Y, and you both confirm the section empty with Private Numbers"
    wrong:
      - "Nothing more, since the exchange of T/I 602 messages has cancelled the T/B 602"
      - "A full 30 minutes must pass from the engine's departure, and Y must give a Private Number"
      - "The block instrument must be restored too, and the Section Controller must give an order"
    explanation: >-
      The engine is in the section without Line Clear, and a message does not take it out. It must reach Y, and both
      Station Masters must agree, with Private Numbers, that nothing is left in the section. One restored means is
      enough. The Section Controller is told afterwards.

  - id: inspectors-report-days-left
    clause: SR 6.02.04(24)
    difficulty: medium
    situation: true
    type: number
    text: >-
      All communication failed on a single line on 3 March and came back on 5 March. The Transportation Inspector checks
      your records on 8 March. How many days after that visit is the last day for the report to the Divisional Railway
      Manager?
    value: 4
    unit: days
    explanation: >-
      The report is due within 7 days of the return of communication, which makes 12 March the last day. That is 4 days
      after the visit. The time is not counted from the failure or from the inspection.
