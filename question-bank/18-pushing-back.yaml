# Model-written questions. No railway has approved them.
topic: pushing-back
title: Pushing back and stalling
rules: [GR 4.12, SR 6.04.02]
questions:
  - id: pushing-patrol-special-speed
    clause: GR 4.12
    difficulty: medium
    type: number
    text: >-
      A searchlight special runs with a wagon in front of its engine. What is the highest speed that it may be permitted
      outside station limits?
    value: 40
    unit: km/h
    explanation: >-
      A patrol or searchlight special with vehicles ahead of the engine may be allowed 40 km/h. The general limit for a
      pushed train, 25 km/h, does not bind it.
  - id: pushing-lights-at-night
    clause: GR 4.12
    difficulty: medium
    type: choice
    text: >-
      A train is pushed outside station limits at night under special instructions. There is no emergency, and the
      engine is last. What must the train show?
    right:
      - "Head and marker lights on the leading vehicle, and a tail lamp on the engine"
    wrong:
      - "A tail lamp on the leading vehicle, and head and marker lights on the engine"
      - "A red light on the leading vehicle, and the flasher light on the engine"
      - "Head and marker lights on the leading vehicle, and no tail lamp at all"
    explanation: >-
      The lights follow the direction of movement, not the engine. Whatever leads carries the head light and marker
      lights. Whatever is last, here the engine, carries the tail lamp.
  - id: push-back-for-fallen-passenger
    clause: SR 4.12/1(e)
    difficulty: hard
    type: multiple
    text: >-
      A passenger falls from a train outside station limits. No special instruction applies. On which of these sections
      is the train forbidden to push back to the spot?
    right:
      - A ghat section
      - A section with automatic block signalling
    wrong:
      - A level single line worked with tokens
      - A level double line under Absolute Block
      - A level single line with tokenless instruments
    explanation: >-
      A train may push back for someone who has fallen or been knocked down, but not on a ghat section or under
      automatic signalling, where another train may be close behind. Special instructions may forbid it elsewhere. The
      number of lines and the kind of instrument do not matter.
  - id: push-back-who-authorises
    clause: SR 4.12/2(a)
    difficulty: easy
    type: choice
    text: >-
      A train is to leave X, unload in the level section towards Y, and push back to X. What authority does it need to
      push back?
    right:
      - A written one from the Station Master at X
    wrong:
      - A written one from the Station Master at Y
      - "A written one from its Guard, on T/609"
      - A spoken one from the Section Controller
    explanation: >-
      The Station Master who sends the train into the section gives the authority, in writing, and then keeps the line
      clear for its return. Y and the Section Controller are only told. T/609 is for dividing a train.
  - id: push-back-shunting-meanwhile
    clause: SR 4.12/2(a)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X, a class B station on a double line. An Up train has left with your authority to push
      back. A shunt on to the Up line beyond the Up Starter is now wanted, staying inside the station section. May you
      allow it?
    right:
      - "No: a class B station may allow it only on a single line"
    wrong:
      - "Yes: a class B station is free to obstruct its own station section"
      - "Yes: provided that the station ahead agrees under a Private Number"
      - "No: the station section may not be obstructed at any class of station"
    explanation: >-
      Once the authority is given, the line beyond the Starter in that direction must stay clear, because the train will
      come back over it. The only exception is a class B station on a single line, within its station section, as the
      Block Working Manual allows.
  - id: push-back-speed-from-formation
    clause: SR 4.12/2(b)
    difficulty: medium
    situation: true
    type: number
    text: >-
      This goods train is to push back from the section by day, with written authority. The Guard rides in the brake
      van. What is its highest permitted speed while it pushes back?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van}
        - {vehicle: wagon, label: No brake or valve, sign: tail-board}
    value: 10
    unit: km/h
    figure: pushing-restricted-kmph
    explanation: >-
      When the train backs, the last wagon leads, so the Guard is not in the leading vehicle. The limit is then 10 km/h.
      It would be 25 km/h with the Guard in the leading vehicle.
  - id: push-back-speed-van-leading
    clause: SR 4.12/2(b)
    difficulty: easy
    type: number
    text: >-
      A goods train pushes back from the section by day. Its brake van leads, with the Guard in it. What is its highest
      permitted speed?
    value: 25
    unit: km/h
    figure: pushing-kmph
    explanation: >-
      With the Guard in the leading vehicle, able to see the line and to brake, the limit is 25 km/h. With the Guard
      anywhere else it is 10 km/h.
  - id: push-back-block-working
    clause: SR 4.12/2(c)
    difficulty: medium
    type: order
    text: >-
      A train is to go into the section from X and push back. Put the Station Master's steps at X in order.
    steps:
      - Telephone the station ahead that the train will push back
      - Obtain Line Clear on the block instrument
      - Ring Train Entering Section
      - Have the Guard sign that the whole train is back
      - Ring Cancel Last Signal
    explanation: >-
      The station ahead learns the plan before it gives Line Clear. The train then leaves in the usual way. The section
      is freed by Cancel Last Signal, only after the Guard has signed that all of the train has returned.
  - id: push-back-on-return
    clause: SR 4.12/2(d)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at X, on a single line with token instruments. A train has pushed back to X as arranged,
      and its Guard says that it is complete. What must now be done?
    right:
      - The Guard signs the Train Signal Register
      - "You take back the authority to push back, and cancel it"
      - The token goes back into your instrument
    wrong:
      - You ring Train Out of Block Section
      - You strike out the train's entry in the register
    explanation: >-
      The Guard signs the register and hands in the authority, which you cancel. The token is returned to the
      instrument. The bell is Cancel Last Signal, not Train Out of Block Section. The entry stays, with the remark
      "Train pushed back" beside it.
  - id: push-back-change-of-plan
    clause: SR 4.12/2(e)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A train left X on Line Clear, with authority to push back. It finishes its work 1 km from Y and 9 km from X. Since
      Y has given Line Clear, the train may run on to Y.
    isTrue: false
    explanation: >-
      A train sent out to push back must come back, however near the other station is. Both Station Masters have made
      their arrangements on that understanding.
  - id: push-back-reception
    clause: SR 4.12/2(h)
    difficulty: hard
    type: matching
    text: >-
      A train pushing back has stopped outside the station and whistled. A line is clear for it. Match each station with
      the way that the train is received.
    pairs:
      - ["Interlocked, on a double line", "Piloted in, with no signal taken OFF"]
      - ["Interlocked, on a single line", "On the reception signals, with no pilot"]
      - ["Non-interlocked, on a single line", "On the reception signals, and piloted as well"]
    wrong:
      - On a green hand signal from the platform
    explanation: >-
      On a double line the train returns against the traffic, where no signal applies to it. It stops level with the
      other line's outermost signal and is piloted in. On a single line the reception signals may be taken OFF, but a
      non-interlocked station must pilot it too.
  - id: push-back-tokenless-switch
    clause: SR 4.12/3
    difficulty: medium
    type: short
    text: >-
      A train is pushing back to your station on a single line with tokenless instruments, which show Train On Line.
      Which switch do you use so that the reception signals can be taken OFF?
    right:
      - Cancellation switch
      - Cancellation
      - Cancel switch
      - Cancel
      - Cancelling switch
      - Cancelling
      - Cancellation key
      - Cancellation button
    explanation: >-
      The instrument was set for a train going away. The cancellation switch lets you take OFF the reception signals for
      its return. The line is then closed as the Block Working Manual lays down for a train that returns to its sending
      station.
  - id: stalled-second-attempt
    clause: SR 6.04.02(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A goods train has stalled on a rising gradient. The Loco Pilot has warned the Guard and is pushing back to take a
      run at it. When may the train go forward again?
    right:
      - "On the Guard's green signal, given once the train is at rest"
    wrong:
      - "On the Guard's green signal, given as the train slows down"
      - As soon as it is at rest and the Loco Pilot has whistled
      - On a written memo from the Station Master in rear
    explanation: >-
      The Loco Pilot waits for the Guard's green signal, and the Guard gives it only after the train has stopped.
      Pulling forward while the rear still rolls back could part the train. A Station Master's memo is needed for
      backing over spring points.
  - id: stalled-on-spring-points
    clause: SR 6.04.02(c)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master. A goods train has stalled while trailing through spring points, with wagons on both sides
      of them. The Loco Pilot wants to back. What is needed?
    right:
      - "Points set, clamped and padlocked, then your memo, then the Guard's hand signals"
    wrong:
      - "Your memo and the Guard's hand signals, with the spring left to hold the points"
      - "Points set, clamped and padlocked, then the Guard's hand signals, with no memo"
      - "A warning to the Guard and then the Guard's green signal, as on any other gradient"
    explanation: >-
      Spring points may close between the wheels, so that a backing train takes two routes and derails. They are first
      set for the running line, clamped and padlocked. Only then do you give the written memo, and the Guard hand
      signals the move. Neither the clamp nor the memo is enough alone.
  - id: stalled-brakes-on-long-train
    clause: SR 6.04.02(d)
    difficulty: hard
    situation: true
    type: number
    text: >-
      A goods train of 53 roller bearing wagons will stand for 40 minutes on a gradient of 1 in 120. On how many wagons,
      at least, must the hand brakes be pinned down?
    value: 18
    unit: wagons
    explanation: >-
      With roller bearings, 1 in 150 or steeper calls for wagon brakes, and 1 in 120 is steeper. A third of 53 is more
      than 17, so 18 are needed. The other figure, 10 behind the engine and 5 next to the brake van, makes only 15, and
      the greater number applies.
  - id: stalled-which-trains-need-pinning
    clause: SR 6.04.02(d)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      Four goods trains stop in different sections. On which does the rule require wagon hand brakes to be pinned down?
    right:
      - "Roller bearings, on 1 in 150, standing for 25 minutes"
      - "Plain bearings, on 1 in 80, standing for 20 minutes"
    wrong:
      - "Plain bearings, on 1 in 125, standing for 30 minutes"
      - "Roller bearings, on 1 in 200, standing for 45 minutes"
    explanation: >-
      In a stop of over 15 minutes, wagon brakes are required at 1 in 150 or steeper with roller bearings, and at 1 in
      100 or steeper without. The smaller the number, the steeper the slope. On easier gradients the Loco Pilot may
      still choose to use them, if brake power is poor.
  - id: stalled-passenger-train-wedges
    clause: SR 6.04.02(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The train shown carries passengers. It will stand for half an hour on this gradient of 1 in 90, with its engine
      attached. Where must the Guard put the wedges?
    picture:
      line: single
      stations: [X, Y]
      falls: left
      marks:
        - {what: train, at: 50, facing: right}
    right:
      - Under the two vehicles at the end nearer X
    wrong:
      - Under the two vehicles at the end nearer Y
      - Under one vehicle at each end of the train
      - Under every third vehicle along the train
    explanation: >-
      The wedges go under the two vehicles at the downhill end, and here the line falls towards X. The Guard also puts
      on the brake van's hand brake. The figure of one third is for wagon brakes on a goods train.
  - id: stalled-restart-sequence
    clause: SR 6.04.02(d)
    difficulty: easy
    type: order
    text: >-
      A train has been secured with wedges and hand brakes on a steep gradient. Put the steps for restarting it in
      order.
    steps:
      - Recharge the air pressure
      - Apply the air brake
      - Take off the wedges and hand brakes
      - Release the air brake
    explanation: >-
      The train must be held by something at every moment. So the air brake is charged and applied before the wedges and
      hand brakes come off, and is released only to start.
