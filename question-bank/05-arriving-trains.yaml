# Model-written questions. No railway has approved them.
topic: arriving-trains
title: On arrival
rules: [GR 4.55, GR 4.56, GR 4.57, GR 4.58, GR 4.59, GR 4.60, GR 4.61]
questions:
  - id: deciding-where-to-shut-off
    clause: GR 4.55
    difficulty: easy
    type: true-false
    text: >-
      A Loco Pilot who is stopping a train must shut off power at a fixed place, the Distant signal, whatever the
      train's weight.
    isTrue: false
    explanation: >-
      No place is fixed. The Loco Pilot decides, from the gradient, the weather, the state of the rails, the brake
      power, and the train's length and weight.

  - id: guard-finds-rear-foul
    clause: GR 4.56
    difficulty: easy
    situation: true
    type: multiple
    text: >-
      A goods train stops on the loop at X. The Guard finds that the brake van has not cleared the fouling mark. What do
      the rules require of the Guard?
    right:
      - Tell the Station Master at once
      - "Walk towards the station or nearer cabin, showing danger"
    wrong:
      - Signal the Loco Pilot to draw ahead past the Starter
      - "Sign the Train Intact Register, as the train is whole"
    explanation: >-
      The Guard warns the Station Master and protects the fouled line with a danger signal, walking towards the station
      or cabin as SR 4.56/1(b) requires. Drawing forward is for the Station Master to arrange. A signature in the
      register would certify that the train is inside the fouling marks, which it is not.

  - id: who-shares-arrival-check-with-cabins
    clause: SR 4.56/1(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      X has a cabin at each end. The train shown has come through the section and is about to stop at X. Who will share
      with its Guard the duty of seeing that it is complete and clear of the fouling marks?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: spot, at: 36, label: Cabin A}
        - {what: spot, at: 64, label: Cabin B}
        - {what: train, at: 82, facing: left, label: Goods}
    right:
      - The Cabin Master or Cabinman at Cabin B
    wrong:
      - The Cabin Master or Cabinman at Cabin A
      - The Station Master in the station office
      - The Loco Pilot of the train
    explanation: >-
      With two or more cabins, the duty falls jointly on the Guard and the cabin at the reception end. This train comes
      from Y, so it enters past Cabin B. The Station Master shares the duty where there are no cabins.

  - id: last-vehicle-out-of-sight
    clause: SR 4.56/1(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, which has no cabins and no panel indication that the section is clear. A goods train
      from W has stopped on the loop. A curve hides its rear from you. The Loco Pilot says that brake pressure is
      normal. How do you establish complete arrival?
    right:
      - Send the Train Intact Register to the Guard for signature
    wrong:
      - "Take the Loco Pilot's word, supported by a written memo"
      - "Ask W to confirm, with a Private Number, that it left complete"
      - Send the Train Signal Register to the Guard for signature
    explanation: >-
      If you can neither see the last vehicle nor rely on a section clear indication, a competent employee takes the
      Train Intact Register to the Guard. That the train left W whole does not show that it arrived whole. The Train
      Signal Register records block signals.

  - id: sending-register-in-fog
    clause: SR 4.56/1(c)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      There is thick fog at X, which has no panel indication that the section is clear. A goods train is coming in to
      stop, and you will not be able to see its last vehicle. You should send the Train Intact Register out before the
      train arrives.
    isTrue: true
    explanation: >-
      When visibility is poor or the view is blocked, the register is sent in advance. The Guard can then sign as soon
      as the last vehicle has been checked, and the section is not held longer than need be.

  - id: closing-section-through-cabinman
    clause: SR 4.56/1(d)
    difficulty: medium
    type: order
    text: >-
      A train has stopped at X, and nobody at the station or cabin can see its last vehicle. The Porter has taken the
      Train Intact Register to its rear. A Cabinman works the cabin. Put these steps in order.
    steps:
      - The Guard checks that the last vehicle is inside the fouling marks
      - The Guard signs the register
      - The Porter exchanges the all-right signal with the Cabinman
      - The Cabinman gives the Station Master a Private Number
      - The Station Master gives Train Out of Section
    explanation: >-
      Each step rests on the one before. The Guard checks and then signs, the Porter signals that this is done, and the
      Cabinman reports complete arrival with a Private Number. Only then is the section closed.

  - id: porter-signals-from-the-rear
    clause: SR 4.56/1(d)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X, which has no cabins. You have sent a Porter with the Train Intact Register to the
      rear of a long goods train. The signals behind it are back at ON. What is the earliest moment at which you may
      give Train Out of Section?
    right:
      - When the Porter gives you the all-right signal after the Guard has signed
    wrong:
      - When the Porter has brought the register back and you have seen the signature
      - When you see the Porter reach the brake van and hand the Guard the register
      - When the Guard has signed and has also given you a Private Number
    explanation: >-
      The Porter's all-right signal, given once the Guard has signed, is enough. You need not wait for the register to
      come back. A Private Number is needed only when a Cabinman takes that signal and passes the word to you.

  - id: signal-behind-stopped-train
    clause: SR 4.56/1(e)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The train shown has come from W and stopped at X, complete and clear of the fouling marks. Its Guard looks back
      and sees the Home signal as shown. What must the Guard do?
    picture:
      line: double
      stations: [W, X]
      marks:
        - {what: signal-off, at: 58, "on": up, label: Home}
        - {what: train, at: 88, "on": up, facing: right, label: Passenger}
    right:
      - "Tell the Station Master or cabin at once, and protect the train if need be"
    wrong:
      - "Note it in the journal, and report it at the end of the run"
      - "Tell the Loco Pilot at once, and have the train drawn up to the Starter"
      - "Nothing, as the Home stays that way until Train Out of Section is given"
    explanation: >-
      The Home is still OFF, so it is not protecting the train's rear. The Guard of a stopping train checks that the
      signals in sight behind it are back at ON, and must act at once if one is not. A report in the journal would come
      too late.

  - id: checking-semaphore-from-behind
    clause: SR 4.56/1(e)
    difficulty: medium
    type: short
    text: >-
      At night, a Guard must check that the semaphore Home signal behind the train has gone back to ON. Which light of
      the signal does the Guard look at?
    right:
      - Back light
      - Its back light
      - Signal back light
      - Signal's back light
      - White back light
      - Back lamp
      - Rear light
    explanation: >-
      From the station side the Guard cannot see the signal's coloured light, but its back light shows whether it has
      gone back to ON.

  - id: express-due-past-fouled-line
    clause: SR 4.56/1(f)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The Guard of a goods train on the loop reports that its brake van is just foul of the
      main line. An express is approaching, to run through on the main line. What do you do?
    right:
      - Hold the express at the Home until the goods train has been drawn clear
    wrong:
      - "Receive the express at walking pace, with a Pointsman watching the van"
      - "Stop the express at the Home, then pilot it past the van on T/509"
      - Let the express run through if the Guard judges that there is room
    explanation: >-
      Nothing may move on a fouled line, at any speed or on any authority. You have the goods train drawn forward at
      once, and use the main line only when the fouling mark is clear.

  - id: signals-needed-for-second-train
    clause: SR 4.56/2(a)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at X, a non-interlocked station. An Up goods train has arrived on the loop to cross a Down
      passenger train. From whom must you have an all-right signal before you take OFF any signal for the passenger
      train?
    right:
      - "The Guard of the goods train, at the facing points"
      - The Pointsman or Porter at the outermost facing points
    wrong:
      - "The Loco Pilot of the goods train, from the engine"
      - "The Guard of the goods train, from the brake van"
      - "The Loco Pilot of the passenger train, at the first stop signal"
    explanation: >-
      With no interlocking, two people confirm the points. The Guard of the first train walks to the facing points for
      the second, sees them set and locked, and signals from there. The Pointsman or Porter at the outermost facing
      points signals too. A signal from the brake van says nothing about the points.

  - id: crossing-at-modified-station
    clause: SR 4.56/2(b)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      X is a modified non-interlocked station. A goods train has arrived complete, and an express is to pass it. The
      express may be received without the goods train's Guard going to check the facing points.
    isTrue: true
    explanation: >-
      At a modified non-interlocked station the Guard is excused from that walk. It is at a plain non-interlocked
      station that the Guard must see the points set and locked.

  - id: where-arrival-check-is-waived
    clause: SR 4.56/2 Note
    difficulty: hard
    type: choice
    text: >-
      At which station may the steps for checking a train's complete arrival be left out in normal working?
    right:
      - One with panel interlocking and a block proving axle counter
    wrong:
      - One with route relay interlocking but no axle counter
      - One with end cabins and tokenless block instruments
      - One that is modified non-interlocked
    explanation: >-
      Both things are needed: panel, route relay or solid state interlocking, and a block proving axle counter. The axle
      counter proves that every axle has left the section, which interlocking alone cannot do.

  - id: before-engine-is-uncoupled
    clause: GR 4.57
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The train shown is standing at X. It is to be uncoupled between vehicles 3 and 4, so that the engine can take the
      front wagons to a siding. What must be made sure of before it is uncoupled, and by whom?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - The Guard sees that the brakes of vehicle 7 are firmly on
    wrong:
      - The Loco Pilot sees that vehicle 7 is firmly braked
      - The Guard sees that vehicles 2 and 3 are firmly braked
      - The Pointsman moves the tail board to vehicle 3
    explanation: >-
      Whether the engine leaves alone or with vehicles, the Guard first makes sure that the van brakes are on, and takes
      any other steps that special instructions require. It is the part left behind that could roll away.

  - id: uncoupling-at-terminal
    clause: SR 4.57/1
    difficulty: medium
    situation: true
    type: short
    text: >-
      A train has reached its terminal station, and its engine must come off. Pointsmen are on duty there. Who is
      responsible for uncoupling the engine?
    right:
      - Assistant Loco Pilot
      - ALP
      - Asst Loco Pilot
      - Asstt Loco Pilot
      - Assistant Driver
      - Assistant LP
      - Assistant Pilot
      - Diesel Assistant
    explanation: >-
      At terminal and engine changing stations this is the Assistant Loco Pilot's job, even with station staff present.
      At other stations it falls to the Assistant only if no station staff are available.

  - id: wagons-left-alone-in-shunting
    clause: SR 4.57/2
    difficulty: medium
    situation: true
    type: number
    text: >-
      During shunting, the train shown is uncoupled between vehicles 3 and 4, and also between vehicles 7 and 8. The
      three parts are drawn apart. One part must have its hand brakes applied because of what it is no longer attached
      to. How many wagons are in that part?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    value: 4
    unit: wagons
    explanation: >-
      Vehicles 4 to 7 are attached to neither the engine nor the brake van, so their hand brakes must be put on. The
      front part has the engine. The rear part is held by the van's brakes, under GR 4.57.

  - id: engine-stands-foul-who-does-what
    clause: GR 4.58
    difficulty: easy
    type: matching
    text: >-
      A train has stopped at a station. Match each duty to the person who has it.
    pairs:
      - [Seeing that the engine is clear of the fouling marks, Loco Pilot]
      - [Seeing that the last vehicle is clear of the fouling marks, Guard]
      - ["Having a fouled mark cleared, and barring the next line until then", Station Master]
    wrong:
      - Section Controller
      - Train Examiner
    explanation: >-
      The Loco Pilot answers for the front, and the Guard for the rear under GR 4.56. Either one, on finding the train
      foul, tells the Station Master at once and shows a Stop hand signal. The Station Master then gets the marks
      cleared.

  - id: shunt-past-engine-standing-foul
    clause: SR 4.58/1
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      You are Station Master at X. A Loco Pilot whistles and reports that the engine has stopped foul of the next line,
      and is now showing a Stop hand signal. As the Loco Pilot is guarding the place, you may let a light engine shunt
      slowly along that line.
    isTrue: false
    explanation: >-
      You may allow no movement on a fouled line until you have had the marks cleared. The Loco Pilot's watch is an
      extra safeguard, and does not make the line usable.

  - id: passenger-train-short-of-platform
    clause: GR 4.59
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A passenger train has stopped at X with half of its coaches short of the platform. The line ahead is clear, and
      there is no danger. On what may the Loco Pilot draw it up?
    right:
      - The Guard's hand signal
    wrong:
      - The Station Master's green hand signal
      - The Starter being OFF
      - A long warning blast of the engine whistle
    explanation: >-
      Once a train with passengers has stopped at a station, wherever it stands, it moves only on the Guard's orders or
      to prevent an accident. People may already be climbing down, and it is the Guard who must warn them and see that
      they are clear.

  - id: repositioning-a-passenger-train
    clause: SR 4.59/1
    difficulty: easy
    type: multiple
    text: >-
      A passenger train has overshot the platform and must be moved. What must the Guard do before giving the hand
      signal to move it?
    right:
      - Whistle to warn the passengers
      - See that nobody is getting on or off
    wrong:
      - Get a written memo from the Loco Pilot
      - Sign the Train Intact Register
    explanation: >-
      The Guard warns the passengers by whistle and sees that none is boarding or alighting. Only then is the hand
      signal given. No paper is needed for this. The register is for certifying complete arrival.

  - id: guard-wants-to-go-off-duty
    clause: GR 4.60
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train reaches X, where its Guard's run ends. The Guard who is to work it onward has not come, so the
      Trains Clerk offers to sign for it. The train may be handed over on the Trains Clerk's signature.
    isTrue: true
    explanation: >-
      A Guard may not leave the train until it is properly handed over. Under SR 4.60/1(a), either the outgoing Guard or
      the Trains Clerk may sign for it. The Guard still needs permission to leave the station.

  - id: permission-to-leave-after-run
    clause: SR 4.60/1(a)
    difficulty: easy
    type: choice
    text: >-
      A Guard has finished a run and handed over the train. Whose permission is needed to leave the station?
    right:
      - The Station Master's or the Lobby Incharge's
    wrong:
      - The Section Controller's or the Power Controller's
      - The outgoing Guard's or the Trains Clerk's
      - The Train Examiner's or the Loco Pilot's
    explanation: >-
      The Station Master or the Lobby Incharge gives permission, and the Guard signs the roster before going. The
      outgoing Guard or the Trains Clerk only signs for the train.

  - id: leaving-self-propelled-vehicle
    clause: GR 4.61
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A Loco Pilot who is alone on a self-propelled vehicle has to leave it at X to come to your office. Nobody is put
      in charge of it. How must it be left?
    right:
      - With the cabs locked
      - With the ignition switched off
      - With the hand brake screwed down and locked
      - In low gear
    wrong:
      - In neutral gear
      - With the engine idling to keep up brake pressure
    explanation: >-
      A lone Loco Pilot may leave such a vehicle when necessary, but only with the cabs locked, low gear engaged, the
      ignition off and the hand brake screwed down and locked. Low gear helps to hold it, which neutral would not.

  - id: who-minds-the-engine
    clause: SR 4.61/1
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The Loco Pilot of a goods train standing at X has an unavoidable need to leave the working engine. Who must be
      left in charge of it?
    right:
      - The Assistant Loco Pilot
    wrong:
      - The Guard of the train
      - A Pointsman sent by the Station Master
      - "Nobody, if the cabs are locked"
    explanation: >-
      A competent railway servant must be in charge, and on a running train or shunting engine that means the Assistant
      Loco Pilot. Locking the cabs and leaving is allowed only for a self-propelled vehicle with a lone Loco Pilot.
