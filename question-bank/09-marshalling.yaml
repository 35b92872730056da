# Model-written questions. No railway has approved them.
topic: marshalling
title: Brake vans, marshalling and loads
rules: [GR 4.23, GR 4.24, GR 4.25, GR 4.26, GR 4.27, GR 4.28]
questions:
  - id: coupled-light-engines-and-brake-van
    clause: GR 4.23
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      The formation shown is ready to leave X for Y in normal working. It needs special authority to enter the block
      section, because it has no brake van.
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: engine, sign: tail-board}
    isTrue: false
    explanation: >-
      The brake van rule does not apply to light engines, alone or coupled together, or to rail cars. It is a train of
      other vehicles that needs a brake van or a hand-braked vehicle.

  - id: when-van-less-train-is-barred
    clause: SR 4.23/1(c)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      The Sr. DOM has authorised the train shown to run as it is, in an emergency. In which of these cases must you
      still not send it?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: wagon, sign: tail-lamp}
    right:
      - All communication with the next station has failed
      - One line of the double line is being worked as a single line
      - The section ahead is not a controlled section
    wrong:
      - "It is night, and the train would have to stop at every station"
      - The section ahead is an ordinary single line with control
    explanation: >-
      The train has no brake van. That is forbidden in a total failure of communication and in single line working on a
      double line, and SR 4.23/1(b) allows it on controlled sections only. It may run at night, stopping at each station
      to have its last vehicle's number checked. An ordinary single line is no bar.

  - id: van-less-train-after-dark
    clause: SR 4.23/1(e)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. At 23:40 the train shown is coming from W under the Sr. DOM's authority. You have
      Line Clear from Y. How do you deal with it?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon, sign: tail-lamp}
    right:
      - "Stop it, and have the number of vehicle 6 checked"
    wrong:
      - "Let it run through, and see that the lamp on vehicle 6 is lit"
      - "Stop it, and stable it until daylight"
      - "Let it run through, and read the number of vehicle 6 as it passes"
    explanation: >-
      A train without a brake van stops at every station at night, or in thick fog, so that its last vehicle's number
      can be verified. Seeing the tail board go by is enough only on a clear day. It is a train without a Guard that
      does not run at night.

  - id: originating-a-van-less-train
    clause: SR 4.23/1(e)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, where a goods train is to start without a brake van. What must you give the Section
      Controller, with an exchange of Private Numbers, before it starts?
    right:
      - The number of its last vehicle
    wrong:
      - The number of its brake power certificate
      - The count of its working pistons
      - The name of its Guard
    explanation: >-
      The originating Station Master gives the Controller the last vehicle's number, so that it can be checked along the
      way. The Train Examiner puts the same number on the brake power certificate. Every request for Line Clear then
      says that the train has no van.

  - id: sorting-coaching-stock
    clause: SR 4.23/2
    difficulty: medium
    type: multiple
    text: >-
      Which of these count as coaching stock?
    right:
      - A postal van on a goods train
      - A goods vehicle marked as a coaching vehicle
    wrong:
      - A goods brake van
      - An unmarked covered wagon on a passenger train
    explanation: >-
      Postal vans are on the list of coaching stock, and so are goods vehicles marked as coaching vehicles. Everything
      not on the list is goods stock. The train that a vehicle is on does not change its class.

  - id: parcels-wagon-on-passenger-train
    clause: SR 4.23/3
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      An ordinary covered wagon, with no coaching mark, is loaded with passengers' luggage and is to go by a passenger
      train from X. It is still goods stock, and needs the Train Examiner's certificate for such a train.
    isTrue: true
    explanation: >-
      A wagon stays goods stock whatever it carries and whatever train it is on. Under SR 4.23/4(g), the Train Examiner
      must certify that it is safe to run on a passenger train.

  - id: usual-order-of-mixed-train
    clause: SR 4.23/4(c)
    difficulty: easy
    type: order
    text: >-
      A mixed train carries general goods, with no livestock and nothing dangerous. Put its parts in their usual order,
      from the front.
    steps:
      - Train engine
      - Goods wagons
      - Passenger coaches
      - SLR
    explanation: >-
      The goods wagons run next to the engine, then the coaches, then the SLR or LR. Wagons of livestock, or of
      explosive, dangerous or inflammable goods, would go in the rear instead.

  - id: coaches-behind-rear-slr
    clause: SR 4.23/4(d)
    difficulty: hard
    situation: true
    type: number
    text: >-
      You are asked to pass the passenger train shown. Every vehicle is a bogie with its air brake connected, and
      vehicle 9 has a hand brake. What is the least number of vehicles that must be taken from behind the SLR?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: coach}
        - {vehicle: coach}
        - {vehicle: luggage-brake-van, label: SLR}
        - {vehicle: coach}
        - {vehicle: coach}
        - {vehicle: coach}
        - {vehicle: coach}
        - {vehicle: coach, label: Inspection carriage, sign: tail-board}
    value: 2
    unit: vehicles
    explanation: >-
      Two bogies may run behind the rear SLR, and one inspection carriage with a hand brake may be added as the last
      vehicle. Here there are four coaches and the inspection carriage, so two coaches must be moved or taken off.

  - id: four-wheeler-next-to-passenger-engine
    clause: SR 4.23/4(e)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The passenger train shown is offered to you. The Train Examiner has certified vehicle 2 for passenger trains. Is
      the formation allowed?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: coach, label: Bogie}
        - {vehicle: coach, label: Bogie}
        - {vehicle: luggage-brake-van, label: Bogie SLR, sign: tail-board}
    right:
      - "No, and moving vehicle 2 in between 3 and 4 would not put it right"
    wrong:
      - "No, but moving vehicle 2 in between 3 and 4 would put it right"
      - "Yes, because vehicle 2 has a bogie on only one side of it"
      - "Yes, provided that the train is given a Caution Order for 75 km/h"
    explanation: >-
      On a passenger or mixed train a lone four-wheeler may be neither between the engine and a bogie nor between two
      bogies. Only a goods train may have one next to the engine, under SR 4.23/5(c). The 75 km/h limit applies to
      four-wheelers that are rightly placed, and does not excuse a wrong place.

  - id: speed-of-pictured-passenger-train
    clause: SR 4.23/4(f)
    difficulty: medium
    situation: true
    type: number
    text: >-
      The passenger train shown is booked at 100 km/h, and the section has no lower local limit. What is the highest
      speed at which it may run?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: coach, label: Bogie}
        - {vehicle: coach, label: Bogie}
        - {vehicle: luggage-brake-van, label: Bogie SLR}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: wagon, label: Four-wheeler, sign: tail-board}
    value: 75
    unit: km/h
    explanation: >-
      Four-wheelers on a passenger train limit it to 75 km/h. Their place is in order, since up to four with connected
      brakes may run behind the rear SLR.

  - id: where-piped-vehicle-may-go
    clause: SR 4.23/4(h)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A wagon at X has a through brake pipe but no working power brake. It would not affect any lighting connections. A
      passenger train and a mixed train, both fully air-braked, are due. Which may take it, and where?
    right:
      - "Only the mixed train, ahead of its rear brake van"
    wrong:
      - "Only the mixed train, behind its rear brake van"
      - "Either train, ahead of its rear brake van"
      - "Either train, as the last vehicle, in daylight only"
    explanation: >-
      A passenger train takes no piped vehicle. A fully braked mixed train may take one inside the rear brake van.
      Behind the van it would have no brake to stop it if it broke away.

  - id: find-the-misplaced-four-wheeler
    clause: SR 4.23/5(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The goods train shown is to run over a level section. All its wagons are loaded. Which vehicle is wrongly placed?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: open-wagon, label: Bogie}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: open-wagon, label: Bogie}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: open-wagon, label: Bogie}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - Vehicle 7
    wrong:
      - Vehicle 2
      - Vehicle 4
      - Vehicle 5
    explanation: >-
      Vehicle 7 is a lone four-wheeler between two bogies. Vehicle 2 is allowed, because a goods train may have one
      between the engine and a bogie. Vehicles 4 and 5 are a pair, so neither is alone.

  - id: empty-wagon-on-ghat-section
    clause: SR 4.23/5(d)
    difficulty: medium
    situation: true
    type: number
    text: >-
      The goods train shown is made up of four-wheelers, and is to run over a ghat section. How many of its empty wagons
      are wrongly placed?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon, label: Loaded}
        - {vehicle: wagon, label: Empty}
        - {vehicle: wagon, label: Loaded}
        - {vehicle: wagon, label: Empty}
        - {vehicle: wagon, label: Empty}
        - {vehicle: wagon, label: Loaded}
        - {vehicle: wagon, label: Loaded}
        - {vehicle: brake-van, sign: tail-board}
    value: 1
    unit: wagons
    explanation: >-
      On a ghat section a single empty four-wheeler may not run between two loaded wagons, whose weight could lift it
      off the rails. That is vehicle 3. Vehicles 5 and 6 are together, so neither is a single empty.

  - id: sick-wagon-behind-van-at-night
    clause: SR 4.23/5(e)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. At 21:00, after dark, you are asked to send the goods train shown. You hold the Train
      Examiner's written advice that vehicle 6 is safe to run in that place. May it go like this?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van}
        - {vehicle: wagon, label: Damaged, sign: tail-lamp}
    right:
      - "No, vehicle 6 may travel there only in daylight"
    wrong:
      - "No, vehicle 6 may travel there only behind a mixed train"
      - "Yes, since there is only one such vehicle and it is certified"
      - "Yes, since the tail lamp has been moved to vehicle 6"
    explanation: >-
      One damaged vehicle, certified fit to run, may go behind a goods train's brake van, but in daylight only. The
      certificate and the limit of one are further conditions, and do not lift that one.

  - id: trains-that-take-dead-locomotive
    clause: SR 4.23/6(i)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A dead locomotive at X is certified fit to run. All its brakes work, its undergear is sound, and it is allowed 130
      km/h. Each of these trains has full brake power, and none is booked faster than that. Which may take it?
    right:
      - A Superfast Express
      - A goods train
    wrong:
      - A Rajdhani Express
      - A Shatabdi Express
    explanation: >-
      Goods and passenger trains may take it. So may Mail, Express and Superfast trains, when its brakes work and it is
      allowed their booked speed. Rajdhani and Shatabdi trains are excluded whatever its condition.

  - id: escort-for-dead-locomotive
    clause: SR 4.23/6(i)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      The goods train shown is to leave X by day. The dead locomotive is certified fit to run. All its brakes work,
      including the proportionate brakes, and its undergear is sound. It must still have an escort.
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: brake-van}
        - {vehicle: engine, label: Dead, sign: tail-board}
    isTrue: true
    explanation: >-
      A dead locomotive behind the brake van is escorted, however good its condition. The escort may be left out only
      when it is next to the train engine, with its brakes fully working and no undergear defect.

  - id: dead-locomotive-figures
    clause: SR 4.23/6
    difficulty: hard
    type: matching
    text: >-
      Match each figure in the rules for dead locomotives to its value.
    pairs:
      - [Most dead locomotives on a passenger train, One]
      - [Most locomotives in all on a goods train that hauls a dead one, Three]
      - [Fewest fully braked wagons behind a dead locomotive next to a goods engine, Ten]
      - [Highest speed in km/h for hauling an unbalanced locomotive to shops, Fifteen]
    wrong:
      - Two
      - Twenty-five
    explanation: >-
      A passenger train takes one dead locomotive. A goods train may have two working and one dead. Next to the train
      engine, the dead one counts as a piped vehicle and needs ten fully braked wagons behind it. An unbalanced
      locomotive goes behind a light engine at up to 15 km/h.

  - id: what-may-follow-the-brake-van
    clause: GR 4.24
    difficulty: easy
    type: choice
    text: >-
      What do the General Rules say about running vehicles behind a train's rear brake van?
    right:
      - It may be done under special instructions
    wrong:
      - It may be done whenever the Guard agrees
      - It may be done on the Station Master's written order
      - It is forbidden on every kind of train
    explanation: >-
      The brake van normally goes at the rear, but special instructions may let reserved carriages or other vehicles
      follow it. SR 4.23/4(d) and SR 4.23/5(e) are such instructions. Neither the Guard nor the Station Master may allow
      it on their own.

  - id: guard-asks-to-ride-on-engine
    clause: GR 4.25
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train at X has a brake van in good order. Its Guard would like to ride on the engine to Y, to save a walk
      there. There is no emergency, and no special instruction applies. The Guard may do so if the Loco Pilot agrees.
    isTrue: false
    explanation: >-
      The Guard rides in the brake van, except in an emergency or under special instructions. One such instruction puts
      the Guard on the engine of a train that has no van. The Loco Pilot's consent is not an exception.

  - id: units-with-bogie-carriages
    clause: SR 4.25/1(2)
    difficulty: hard
    situation: true
    type: number
    text: >-
      The goods train shown includes empty coaching stock. Leaving out the engine and the brake van, what is its load in
      four-wheeler units?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: coach, label: Bogie}
        - {vehicle: coach, label: Bogie}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: wagon, label: Four-wheeler}
        - {vehicle: brake-van, sign: tail-board}
    value: 10
    unit: units
    explanation: >-
      A bogie carriage on a goods train counts as two and a half four-wheeler units, not two. The two carriages make 5
      units, and the five wagons make 5 more.

  - id: authority-to-run-without-guard
    clause: SR 4.25/2
    difficulty: easy
    type: choice
    text: >-
      Whose specific order is needed to run a train without a Guard?
    right:
      - The Sr. DOM's or DOM's
    wrong:
      - The Section Controller's
      - The Chief Operations Manager's
      - The Station Master's
    explanation: >-
      The Sr. DOM or DOM orders it. The Section Controller is only told, with Private Numbers, and passes the word
      along. The Chief Operations Manager approves goods shuttles that run without a brake van.

  - id: guard-taken-ill-at-night
    clause: SR 4.25/2
    difficulty: hard
    situation: true
    type: choice
    text: >-
      At 01:30 the Guard of a goods train is taken seriously ill at X. The train cannot be stabled at X, and no other
      Guard is there. Y, the next station, has room to stable it. Its destination is 180 km away. What may be allowed?
    right:
      - "It may run without a Guard to Y, to be stabled or get a Guard"
    wrong:
      - "It may run on to its destination, if it has a tail lamp"
      - It may not move without a Guard until it is daylight
      - It may run to its destination with the Assistant in the van
    explanation: >-
      Trains do not normally run without a Guard at night. But in an emergency, such as a sick Guard, one may go a short
      way to a station where it can be stabled or a Guard found. The exception does not cover the whole journey.

  - id: station-duties-for-guardless-train
    clause: SR 4.25/2(iii)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at X. At 10:00, in clear weather, a goods train is to start without a Guard on the Sr.
      DOM's order. There is a gate with a telephone on the way to Y. Which of these must you do?
    right:
      - Give the Loco Pilot a Caution Order saying that there is no Guard
      - "Tell the Section Controller, with Private Numbers"
      - "Tell the Gateman, with Private Numbers"
      - Give the last vehicle's number when you ask for Line Clear
    wrong:
      - Send the Assistant Loco Pilot to ride in the brake van
      - Have the train stopped at every station for a check of its last vehicle
    explanation: >-
      The Loco Pilot gets an endorsed Caution Order, and the Controller, end cabins and gates with telephones are told
      under Private Numbers. SR 4.25/2(iv) puts the fact and the last vehicle's number in each Line Clear enquiry. The
      Assistant stays on the engine. Stopping at every station is for a train with no brake van, at night or in fog.

  - id: guardless-train-and-ib-signal
    clause: SR 4.25/2(v)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      You are Station Master at X, and work the Intermediate Block signal shown. Goods B is running without a Guard. You
      may send it forward now, as far as that signal.
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 10, "on": up, facing: right, label: Goods B}
        - {what: signal-on, at: 48, "on": up, label: IB signal}
        - {what: train, at: 74, "on": up, facing: right, label: Goods A}
    isTrue: false
    explanation: >-
      For a train without a Guard, the whole line from X to Y is one block section. You need Line Clear for the part
      beyond the Intermediate Block signal before you send it, and Goods A is still there.

  - id: wagon-with-makeshift-coupling
    clause: GR 4.26
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A wagon in your siding at X has had its broken coupling replaced by a chain that is not of an approved pattern. It
      may be attached to a goods train if it goes last, and by daylight.
    isTrue: false
    explanation: >-
      No vehicle goes on any train unless its couplings are of an approved pattern. The daylight rule is for a damaged
      vehicle that is certified fit to run, and does not excuse an unapproved coupling.

  - id: who-passes-vestibule-connections
    clause: SR 4.26/1
    difficulty: easy
    type: short
    text: >-
      Who must be satisfied, as a matter of routine, that the vestibule connections of a train are properly secured
      before letting it go?
    right:
      - Train Examiner
      - TXR
      - Train Examiner (TXR)
      - Carriage and wagon examiner
      - C&W examiner
      - C&W staff
      - Carriage and wagon staff
      - Examiner
    explanation: >-
      This is the Train Examiner's check. The Guard must hold the train only on noticing a defect or being told of one,
      and otherwise relies on the Train Examiner's signature on the brake power certificate.

  - id: before-attaching-a-crane
    clause: GR 4.27
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The Craneman says that a travelling crane is secured and ready, with its jib on a
      dummy truck, and asks you to attach it to the next goods train. What is still needed?
    right:
      - The Train Examiner's certificate that it is fit to run
    wrong:
      - The Chief Operations Manager's permission to attach it
      - The Divisional Engineer's permission to move it
      - "Nothing, since the Craneman holds a competency certificate"
    explanation: >-
      A crane is attached only when a duly authorised person has certified it. Under SR 4.27/2(2)(d) the Train Examiner
      does so, in the Guard's Memo Book. The Chief Operations Manager's permission is for a passenger train, and the
      Divisional Engineer's for work on a bridge.

  - id: crane-beside-overhead-wires
    clause: SR 4.27/1
    difficulty: medium
    type: multiple
    text: >-
      A hand crane is to work in an electrified area, where it may foul the overhead equipment. Whose sanction is
      needed?
    right:
      - The Power Controller's
      - The Traction Foreman's (Overhead Equipment)
      - The Assistant Traction Engineer's (Distribution)
    wrong:
      - The Chief Operations Manager's
      - The Commissioner of Railway Safety's
    explanation: >-
      All three traction officials must be told and give their sanction, and the wires beside the crane must be dead.
      The Chief Operations Manager and the Commissioner of Railway Safety deal with oversize loads.

  - id: speed-with-jib-leading
    clause: SR 4.27/2(2)(c)
    difficulty: medium
    type: number
    text: >-
      A travelling crane cannot be turned, and has to run on a goods train with its jib pointing towards the engine.
      What is the highest speed allowed?
    value: 40
    unit: km/h
    explanation: >-
      The jib should trail where possible. When it faces the engine it must be fully secured, and the train is limited
      to 40 km/h.

  - id: three-cranes-on-one-train
    clause: SR 4.27/2(2)(e)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The goods train shown is offered to you. Every crane is certified fit to run, with its jib trailing on a dummy
      truck. What do the crane rules require?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: crane}
        - {vehicle: open-wagon, label: Dummy}
        - {vehicle: crane}
        - {vehicle: open-wagon, label: Dummy}
        - {vehicle: crane}
        - {vehicle: open-wagon, label: Dummy}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - One crane must be left behind
    wrong:
      - Two cranes must be left behind
      - "All may go, at no more than 40 km/h"
      - "All may go, if they are moved next to the brake van"
    explanation: >-
      No train takes more than two cranes, and this one has three. The 40 km/h limit is for a jib that faces the engine,
      and does not allow a third crane.

  - id: whose-sanction-for-cranes
    clause: SR 4.27/2
    difficulty: hard
    type: matching
    text: >-
      Match each use of a crane to the officer who must allow it.
    pairs:
      - [Attaching it to a passenger train, Chief Operations Manager]
      - [Sharing one lift with a crane of different capacity, Divisional Railway Manager]
      - [Special permission to swing a load on a steel bridge, Chief Engineer]
    wrong:
      - Commissioner of Railway Safety
      - Sr. DOM
    explanation: >-
      A passenger train takes a crane only by leave of the Chief Operations Manager. Two unequal cranes need the
      Divisional Railway Manager's sanction, and the smaller must be able to lift half the weight. Steel and arched
      bridges need the Chief Engineer's special permission.

  - id: crane-working-beside-running-line
    clause: SR 4.27/2(3)(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. An Inspector tells you that a crane working on the Up line between W and X may foul
      the Down line. Down trains will enter the section from your station. What is your part?
    right:
      - Give each of those trains a Caution Order
    wrong:
      - Send staff to protect the Down line with banner flags
      - Refuse all Down trains until the crane has left the section
      - Say when the banner flags at the site may be taken down
    explanation: >-
      The Station Masters at both ends issue Caution Orders. The Inspector in charge protects the line with banner flags
      and hand signals, and alone allows their removal, once the jib is parallel to the track and clear.

  - id: shifted-load-in-open-truck
    clause: GR 4.28(4)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      At X, the Guard of a goods train finds that steel plates have shifted in an open truck. They are still within the
      moving dimensions. What must be done?
    right:
      - "Have the load secured, or have the truck taken off"
    wrong:
      - "Run the truck behind the brake van, in daylight"
      - "Attach a dummy truck at each end of it, and go on"
      - Go on at reduced speed to the next examining station
    explanation: >-
      A load that has shifted is made secure, or the truck leaves the train. A dummy truck is for a load that projects
      past the end. The place behind the brake van is for a damaged vehicle that has been certified.

  - id: exception-to-moving-dimensions
    clause: SR 4.28/1
    difficulty: easy
    type: true-false
    text: >-
      The moving dimensions apply to a wagon's load as well as to the wagon itself.
    isTrue: true
    explanation: >-
      Wagon and load must both fit, or they could strike a structure or a train on the next line. Only approved special
      instructions can make an exception.

  - id: borrowing-a-guard-wagon
    clause: SR 4.28/2
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, and have been told to take one empty wagon off the train shown. The rails on vehicle
      4 overhang both its ends. Which wagon may you take?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: open-wagon, label: Empty}
        - {vehicle: open-wagon, label: Empty}
        - {vehicle: open-wagon, label: Long rails}
        - {vehicle: open-wagon, label: Empty}
        - {vehicle: wagon, label: Loaded}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - Only vehicle 2
    wrong:
      - Only vehicle 5
      - Either vehicle 2 or vehicle 3
      - "Any of vehicles 2, 3 and 5"
    explanation: >-
      Vehicles 3 and 5 are the guard wagons under the overhang, and must not be parted from vehicle 4. The Guard has to
      see to that. Vehicle 2 is an ordinary empty.

  - id: sanction-for-oversize-load
    clause: SR 4.28/3
    difficulty: medium
    type: short
    text: >-
      A transformer loaded at X infringes the standard moving dimensions. Which railway officer's sanction must you have
      before you send it?
    right:
      - Chief Operations Manager
      - COM
      - Chief Operating Manager
      - Chief Operation Manager
      - PCOM
      - Principal Chief Operations Manager
      - Principal Chief Operating Manager
      - Chief Operations Manager (COM)
    explanation: >-
      The Chief Operations Manager sanctions it. Where need be, that officer asks the Chief Engineer to get the
      Commissioner of Railway Safety's sanction too. A divisional officer cannot allow it.

  - id: explosives-limit-by-train
    clause: SR 4.28/4(a)
    difficulty: hard
    type: matching
    text: >-
      Match each case to the most wagons of military explosives that may be carried.
    pairs:
      - [A goods train, Five]
      - [A passenger train, Two]
      - ["A mixed train, in powder vans", Four]
      - ["A mixed train, in covered wagons", Three]
    wrong:
      - Six
    explanation: >-
      The limits are five on a goods train and two on a passenger train. A mixed train takes four powder vans, but only
      three covered wagons. Military specials follow the Military Tariff instead.

  - id: guard-wagons-round-explosives
    clause: SR 4.28/4(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The goods train shown is offered to you. Its unlabelled wagons are fit to serve as guard wagons. What is the least
      that it needs before it may go?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: wagon, label: Explosives}
        - {vehicle: wagon, label: Explosives}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - One more guard wagon behind vehicle 6
    wrong:
      - One guard wagon between vehicles 5 and 6
      - Two more guard wagons behind vehicle 6
      - "Nothing, as vehicles 7 and 8 guard the rear"
    explanation: >-
      Explosives need two guard wagons ahead and two behind, and the brake van does not count. Only vehicle 7 guards the
      rear, so one more is needed. The explosives themselves must stay together.

  - id: which-liquids-are-class-a
    clause: SR 4.28/5
    difficulty: medium
    type: multiple
    text: >-
      Which of these liquids are in Class A, the highly inflammable class?
    right:
      - Crude oil
      - Naphtha
      - Aviation spirit
      - Methanol
    wrong:
      - Jet turbine fuel
      - Diesel oil
    explanation: >-
      Class A includes petrol, aviation spirit, crude oil, naphtha, benzene, methanol and solvent oil. Jet turbine fuel,
      diesel oil and turpentine are Class B, with kerosene and furnace oil. Do not confuse the two aircraft fuels.

  - id: tank-wagons-for-mixed-train
    clause: SR 4.28/6(a)
    difficulty: medium
    situation: true
    type: number
    text: >-
      A mixed train reaches X with one van of packed kerosene on it. Five tank wagons of diesel oil are waiting to go.
      The train's load and guard wagons are no difficulty. How many of the five, at most, may it take?
    value: 3
    unit: wagons
    explanation: >-
      A passenger or mixed train takes four wagons of inflammable liquid in all, and vans of packed liquid count as well
      as tank wagons. One is already on, which leaves three. A goods train is limited only by its load.

  - id: petrol-guard-wagons-on-goods
    clause: SR 4.28/7(c)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      The goods train shown is being made up, and has no guard wagons yet. What is the least number that it needs, ahead
      of the tank wagons and behind them?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: tank-wagon, label: Petrol}
        - {vehicle: tank-wagon, label: Petrol}
        - {vehicle: tank-wagon, label: Petrol}
        - {vehicle: tank-wagon, label: Petrol}
        - {vehicle: tank-wagon, label: Petrol}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - One ahead and two behind
    wrong:
      - One ahead and one behind
      - Two ahead and two behind
      - Two ahead and one behind
    explanation: >-
      Petrol is Class A. On a goods train it needs one guard wagon ahead and two behind, not counting the brake van. One
      at each end is for Class B. Two at each end is for gases, and is the usual rule for Class A on a passenger or
      mixed train.

  - id: empty-tank-wagons-next-to-engine
    clause: SR 4.28/7(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The goods train shown is offered to you. Its tank wagons have been emptied, and each label shows what they last
      held. What is the least change that makes its guard wagons right?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: tank-wagon, label: "Empty, was diesel"}
        - {vehicle: tank-wagon, label: "Empty, was diesel"}
        - {vehicle: tank-wagon, label: "Empty, was diesel"}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - Move vehicle 5 to just behind the engine
    wrong:
      - Move vehicles 5 and 6 to just behind the engine
      - Move vehicle 5 in between vehicles 3 and 4
      - "No change, since the tank wagons are empty"
    explanation: >-
      An empty tank wagon still holds vapour, and is treated as loaded. Diesel oil is Class B, which needs one guard
      wagon ahead and one behind. Moving vehicle 5 gives one at each end. A second is not needed ahead, and the tank
      wagons must stay in one group.
