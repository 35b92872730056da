# Model-written questions. No railway has approved them.
topic: brakes-and-crews
title: Brakes, equipment and engine crews
rules: [GR 4.18, GR 4.19, GR 4.20, GR 4.21, GR 4.22]
questions:
  - id: alarm-chain-exceptions
    clause: GR 4.18
    difficulty: hard
    type: multiple
    text: >-
      In which cases may a train with passengers leave a station although some of them have no working means of alerting
      the Guard or Loco Pilot?
    right:
      - The train's vacuum has partly failed
      - The Railway Administration has had it disconnected for misuse
      - Those passengers are in a goods vehicle
    wrong:
      - "It is a mixed train, and not a passenger train"
      - The Guard and Loco Pilot both carry working walkie-talkies
    explanation: >-
      The rule does not apply when the vacuum has wholly or partly failed, and a goods vehicle is not a passenger
      carriage. The Railway Administration may also disconnect the apparatus where misuse is common. Mixed trains are
      covered just as passenger trains are, and the crew's walkie-talkies are no help to a passenger.
  - id: brake-control-in-a-run-back
    clause: SR 4.18/1
    difficulty: hard
    situation: true
    type: choice
    text: >-
      This train is climbing a gradient, with vehicle 1 leading. It stalls and begins to run back. No local rules apply.
      Who now counts as the leading Loco Pilot, in control of the automatic brake?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van}
        - {vehicle: engine}
        - {vehicle: engine, sign: tail-board}
    right:
      - The Loco Pilot of vehicle 8
    wrong:
      - The Loco Pilot of vehicle 1
      - The Loco Pilot of vehicle 2
      - The Loco Pilot of vehicle 7
    explanation: >-
      Going forward, the Loco Pilot of vehicle 1 controls the brake and those in rear leave it alone. In a run-back, the
      Loco Pilot of the rearmost assisting engine becomes the leading Loco Pilot, since that engine is now at the front
      of the movement.
  - id: alarm-chain-sequence
    clause: SR 4.18/2
    difficulty: easy
    type: order
    text: >-
      A passenger pulls the alarm chain between stations. Put these events in order.
    steps:
      - The Loco Pilot sees the brake pipe pressure drop
      - The Loco Pilot whistles two short and one long
      - The Guard walks to the coach that shows a red disc
      - "The Guard finds out who pulled the chain, and why"
      - The Guard restarts the train with the right pressure
    explanation: >-
      The drop in pressure tells the Loco Pilot to stop and to whistle. Once the train stands, the Guard shows red, goes
      to the coach and learns the cause. The Guard must be sure of the vacuum or air pressure before the train goes on.
  - id: alarm-chain-on-a-viaduct
    clause: SR 4.18/2(b)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The alarm chain is pulled, and stopping at once would leave the train on a viaduct. The Loco Pilot may rebuild the
      air pressure and take the train on to a safe place.
    isTrue: true
    explanation: >-
      The Loco Pilot may run clear of an unsuitable place, such as a viaduct, a tunnel or catch points. One short
      whistle tells the Guard that this is being done.
  - id: alarm-chain-halt-and-protection
    clause: SR 4.18/2(e)
    difficulty: medium
    type: number
    text: >-
      A train has been stopped between stations by the alarm chain. It must be protected if the Guard finds that the
      halt will last longer than how many minutes?
    value: 10
    unit: minutes
    explanation: >-
      It is protected if the cause will keep it there more than 10 minutes. The 15 minutes of GR 4.44 are for a train
      held at a first stop signal.
  - id: alarm-chain-blanked-off
    clause: SR 4.18/2(i)
    difficulty: easy
    situation: true
    type: short
    text: >-
      The alarm chain of one coach on a passenger train has been blanked off, by order, over the section ahead of your
      station. Which document must its Guard and Loco Pilot be given?
    right:
      - Caution Order
      - A Caution Order
      - T/409
      - Form T/409
      - Caution Order T/409
      - T/409 Caution Order
    explanation: >-
      They must get a Caution Order that tells them to be extra watchful, even if only one compartment is affected. Its
      passengers cannot stop the train, so the crew must notice trouble for themselves.
  - id: emergency-braking-from-the-van
    clause: SR 4.18/3(c)
    difficulty: medium
    type: choice
    text: >-
      In an emergency the Guard must apply the automatic brake from the brake van. How should it be done, and why?
    right:
      - "Gradually, because sudden braking at the rear may part the train"
    wrong:
      - "Gradually, because sudden braking at the rear may overheat the axles"
      - "Fully at once, because slow braking does not reach the engine"
      - "Sharply on and off, because that draws the Loco Pilot's eye"
    explanation: >-
      If the rear is braked hard while the engine still pulls, a coupling may break. So the automatic brake is put on
      gradually. Applying sharply and releasing is what the Guard does with the hand brake, to attract the Loco Pilot's
      attention.
  - id: cylinders-needed-on-a-goods-train
    clause: SR 4.18/3(e)
    difficulty: medium
    situation: true
    type: number
    text: >-
      A goods train has 56 vehicles in all, each with one air brake cylinder. What is the smallest number of them that
      must have working cylinders for it still to be treated as an air-braked train?
    value: 42
    unit: vehicles
    explanation: >-
      At least 75% of the vehicles must have working cylinders, and three quarters of 56 is 42. With 41 or fewer it is
      treated as having no air brake, and is worked cautiously with the help of hand brakes.
  - id: brake-certificate-after-wayside-shunting
    clause: SR 4.18/4
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, which has no train examining staff. Four wagons have just been attached to a goods
      train. Who makes out the Brake Power Certificate on which it will go on, and what is your part?
    right:
      - "The Loco Pilot and Guard together; you keep a copy"
    wrong:
      - "You and the Guard together; the Loco Pilot keeps a copy"
      - "You and the Loco Pilot together; the Guard keeps a copy"
      - "Nobody; you endorse the old one with the wagon numbers"
    explanation: >-
      The Loco Pilot and Guard examine the wagons together, check the vacuum or pressure at both ends, and prepare a
      joint Brake Power Certificate. The Station Master keeps a copy on record. At least 75% of the train's cylinders
      must still be working.
  - id: brake-test-after-starting
    clause: SR 4.18/5
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A goods train has been shunted at X and has now started. The Loco Pilot must test the air brake by bringing the
      train to a complete stop in the section.
    isTrue: false
    explanation: >-
      A test is due after leaving the originating station, or any station where the train was shunted. But the Loco
      Pilot applies the brake to feel its effect without actually stopping the train.
  - id: van-pressure-on-a-long-goods-train
    clause: SR 4.18/6(a)
    difficulty: hard
    situation: true
    type: number
    text: >-
      A goods train of 58 air-braked eight-wheeler wagons is ready to start. The engine's brake pipe shows 5 kg/cm².
      What is the lowest brake pipe pressure allowed in the rear brake van?
    value: 4.7
    unit: kg/cm²
    explanation: >-
      With more than 40 air-braked eight-wheelers, the rear van needs at least 4.7 kg/cm². The figure of 4.8 kg/cm² is
      for goods trains of up to 40 such wagons, and for mail, express and passenger trains.
  - id: express-air-pressures
    clause: SR 4.18/6(a)
    difficulty: medium
    type: matching
    text: >-
      An air-braked express is about to start. Match each gauge with the least pressure that it must show.
    pairs:
      - ["Feed pipe, on the engine", "6 kg/cm²"]
      - ["Brake pipe, on the engine", "5 kg/cm²"]
      - ["Feed pipe, in the rear brake van", "5.8 kg/cm²"]
      - ["Brake pipe, in the rear brake van", "4.8 kg/cm²"]
    wrong:
      - "4.7 kg/cm²"
    explanation: >-
      The engine needs 6 kg/cm² in the feed pipe and 5 kg/cm² in the brake pipe. Each may be 0.2 kg/cm² lower at the
      rear van. The figure of 4.7 kg/cm² belongs to the van of a goods train with more than 40 eight-wheelers.
  - id: vacuum-for-a-rake-that-changes-service
    clause: SR 4.18/6(b)(i)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A vacuum-braked rake starts from X as a passenger train, and later in its run becomes an express. What is the
      least vacuum that it needs on leaving X?
    right:
      - "53 cm on the engine and 47 cm in the van"
    wrong:
      - "50 cm on the engine and 44 cm in the van"
      - "46 cm on the engine and 38 cm in the van"
      - "50 cm on the engine and 47 cm in the van"
    explanation: >-
      A rake that runs first as a passenger train and then as an express is kept at the mail and express levels, 53 cm
      and 47 cm. The levels of 50 cm and 44 cm are for a train that stays a passenger train, and 46 cm and 38 cm for
      goods.
  - id: brake-power-that-is-enough
    clause: SR 4.18/6(b)(vi)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      Four trains and their effective brake power are reported to you. Which of them meet the required percentage?
    right:
      - "An express on its way, with 92%"
      - "An ordinary goods train on its way, with 78%"
    wrong:
      - "An ordinary goods train at its origin, with 80%"
      - "A closed circuit (CC) rake at its origin, with 95%"
    explanation: >-
      Coaching trains and CC rakes need 100% at the originating station and 90% on the way. Other goods trains need 85%
      at the origin and 75% on the way. So 80% would do for an ordinary goods train on its way, but it may not start its
      journey with that.
  - id: spectacles-on-duty
    clause: GR 4.19(3)
    difficulty: easy
    type: number
    text: >-
      A Guard must wear spectacles on medical advice. How many pairs must the Guard have while on duty with a train?
    value: 2
    unit: pairs
    explanation: >-
      A Guard or Loco Pilot who needs spectacles carries two pairs, so that signals can still be read if one is lost or
      broken.
  - id: detonators-in-the-guards-case
    clause: SR 4.19/1
    difficulty: easy
    type: number
    text: >-
      How many detonators does the Guard of a goods train carry as personal equipment?
    value: 10
    unit: detonators
    explanation: >-
      Every Guard, goods or passenger, carries a case of 10 detonators. The Loco Pilot carries another 10, under
      SR 4.19/3.
  - id: goods-guards-own-item
    clause: SR 4.19/1
    difficulty: medium
    type: choice
    text: >-
      Which item is in the personal equipment of a goods Guard, but not in that of a passenger train's Guard?
    right:
      - An air pressure gauge
    wrong:
      - A vacuum gauge
      - A fusee
      - A key to reset the alarm chain
    explanation: >-
      The goods Guard carries an air pressure gauge. A vacuum gauge is no longer personal equipment: the lobby lends one
      for a vacuum-braked train. Both Guards carry a fusee, and the alarm chain key is the passenger Guard's.
  - id: who-supplies-the-brake-van
    clause: SR 4.19/2(a)
    difficulty: medium
    type: matching
    text: >-
      Match each item in a passenger train's brake van with the official who supplies or maintains it.
    pairs:
      - [The stretcher, Station Master]
      - [The fire extinguishers, Junior Engineer (Carriage and Wagon)]
      - [The portable field telephones, Junior Engineer (Telecom)]
      - [The emergency lighting set, Junior Engineer (Electrical)]
    wrong:
      - Loco Foreman
    explanation: >-
      The Station Master or Station Superintendent supplies the stretcher and the first aid box. Carriage and Wagon
      supplies the extinguishers and wedges, Telecom the telephones, and Electrical the lighting. The Guard checks that
      all are there.
  - id: first-aid-box-out-of-date
    clause: SR 4.19/2(b)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A passenger train starts from W, changes its Guard at X and ends its run at Y. Some medicines in the brake van's
      first aid box expired last month. Whose duty was it to see that they were in date?
    right:
      - The Station Master at W
    wrong:
      - The Station Master at X
      - The Station Master at Y
      - The Train Examiner at W
    explanation: >-
      The Station Master of the originating station provides the box, and must make sure that nothing in it has expired.
      The Train Examiner's department supplies the van's wedges and fire extinguishers, and not the box.
  - id: extinguishers-on-an-ac-engine
    clause: SR 4.19/3
    difficulty: medium
    type: number
    text: >-
      How many fire extinguishers in all must an AC electric engine with two driving cabs carry?
    value: 4
    unit: extinguishers
    explanation: >-
      It needs two in each cab, which makes four. A diesel engine needs two in all.
  - id: moving-an-engine-single-handed
    clause: GR 4.20(1)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A light engine stands on your loop line while its Assistant Loco Pilot is away fetching water. No special
      instructions apply. The Loco Pilot may move it alone to the main line, as it will stay within the station.
    isTrue: false
    explanation: >-
      An engine may move on any running line only with both the Loco Pilot and the Assistant aboard, unless special
      instructions say otherwise. The loop and the main line are running lines, even inside the station.
  - id: loco-pilot-taken-ill
    clause: GR 4.20(3)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Between X and Y a Loco Pilot collapses at the controls. The Assistant Loco Pilot is not qualified to drive. Y is 2
      km ahead and X is 9 km behind. What must the Assistant do?
    right:
      - "Stop, and send word to Y to arrange a Loco Pilot"
    wrong:
      - "Stop, and send word to X to arrange a Loco Pilot"
      - "Drive on cautiously to Y, and ask for relief there"
      - "Drive on to Y, with the Guard in the cab to keep watch"
    explanation: >-
      An Assistant who is not qualified must stop the train and get word to the nearest station, here Y. The Guard may
      help with this. Only a qualified Assistant may drive on to the next station, however near it is.
  - id: back-to-diesel-after-a-break
    clause: SR 4.20/1
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A Loco Pilot with a diesel competency certificate has done no diesel work for eight months, and is now to work a
      diesel train. What is required?
    right:
      - "A certified Loco Inspector rides on the first trip, and an examination follows"
    wrong:
      - "A qualified Assistant Loco Pilot rides on the first trip, and no examination follows"
      - The Assistant Mechanical Engineer gives a written authority for the first trip
      - "Nothing more, because the break has been shorter than one year"
    explanation: >-
      After more than six months off diesel work, the first trip is made with a certified Loco Inspector. The Sr. DME or
      DME renews the certificate after an examination. The Assistant Mechanical Engineer's authority is only for driving
      inside the shed.
  - id: leading-cab-of-an-electric-engine-fails
    clause: GR 4.21(2)(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The driving controls in the leading cab of an electric engine fail between stations. The Assistant Loco Pilot is
      qualified to drive. How is the train worked on?
    right:
      - "The Assistant drives from the rear cab; the Loco Pilot stays in front"
    wrong:
      - "The Loco Pilot drives from the rear cab; the Assistant stays in front"
      - "The Loco Pilot drives from the rear cab; the Guard comes to the front"
      - "Both go to the rear cab; the Guard signals to them from the brake van"
    explanation: >-
      The Loco Pilot stays in the leading cab, where the line and signals can be seen, and remains responsible for the
      train. The Assistant works the controls in the rear cab. The Guard goes to the leading cab only on a single or
      multiple unit, under GR 4.21(2)(a).
  - id: speeds-when-driving-from-another-cab
    clause: SR 4.21/1
    difficulty: hard
    type: choice
    text: >-
      The leading cab has failed, and the train is being driven from another cab. What are the highest speeds for a
      train with an electric engine, and for an EMU?
    right:
      - "40 km/h with the engine; 15 km/h for the EMU"
    wrong:
      - "15 km/h with the engine; 40 km/h for the EMU"
      - "40 km/h with the engine; 25 km/h for the EMU"
      - "25 km/h with the engine; 15 km/h for the EMU"
    explanation: >-
      An electric engine driven from its rear cab may run at 40 km/h, with its Loco Pilot still in front. An EMU is held
      to 15 km/h, with the Guard in the leading cab to sound the horn and brake. It stops at the next station.
  - id: time-away-from-a-section
    clause: SR 4.21/2
    difficulty: easy
    type: number
    text: >-
      An electric Loco Pilot has not worked over a certain section for some time. After how many months away must the
      Loco Pilot learn the road again, and get a certificate, before being booked there?
    value: 6
    unit: months
    explanation: >-
      Six months or more away from a section means learning the road again. Six months without driving electric stock at
      all calls for a refresher course and a new examination.
  - id: entering-a-driving-cab
    clause: GR 4.22
    difficulty: easy
    type: true-false
    text: >-
      The rule that keeps out everyone but the engine crew, unless special instructions admit them, covers the driving
      cab of a multiple unit as well as that of an engine.
    isTrue: true
    explanation: >-
      It covers steam engines and tenders, and the cabs of single and multiple units and of electric, diesel and petrol
      engines. No unauthorised person may work any apparatus in them.
  - id: riding-without-an-engine-pass
    clause: SR 4.22/1
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      Several railway staff at your station ask to ride on an engine. None has an engine pass, or a pass endorsed for
      engines. Who may ride?
    right:
      - A Pointsman who is shunting with that engine
      - Staff who are going to the site of an accident
    wrong:
      - A Loco Pilot who is learning the road
      - A Station Master going to take up routine duty
    explanation: >-
      No pass is needed by Guards and shunting staff while shunting, by staff going to an accident, or by staff on duty
      in an emergency. A Loco Pilot learning the road must get an engine pass through the Foreman. Routine travel to
      duty is not an exception.
