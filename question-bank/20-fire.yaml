# Model-written questions. No railway has approved them.
topic: fire
title: Fire
rules: [GR 6.10]
questions:
  - id: fire-reported-to-whom
    clause: GR 6.10(3)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A Keyman puts out a small fire in a stack of old sleepers, 2 km from X and 7 km from Y. Nothing is damaged. What
      report does the General Rule require?
    right:
      - "One to the Station Master at X, by the quickest means"
    wrong:
      - "None, because the fire is out and did no damage"
      - "One to the civil fire station, by the quickest means"
      - "One to the Section Engineer (P.Way), at the end of duty"
    explanation: >-
      Every fire, however small, is reported to the nearest Station Master in the quickest way. It is the Station Master
      who tells the civil fire station.
  - id: fire-whom-station-master-calls
    clause: SR 6.10.01(a)
    difficulty: easy
    situation: true
    type: multiple
    text: >-
      You are Station Master on a line with no electric traction. You are told that the goods shed is on fire. Whom does
      the Subsidiary Rule on fire require you to inform?
    right:
      - The nearest civil fire station
      - The Divisional Security Officer
    wrong:
      - The Traction Power Controller
      - The Section Engineer (P.Way)
    explanation: >-
      On news of a fire you tell the nearest civil fire station and the Divisional Security Officer. The Traction Power
      Controller is told when traction equipment is involved. The Section Engineer gets the message about suspect track.
  - id: fire-sleeper-where-reported
    clause: SR 6.10.01(b)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      An express is booked to run through X and stop next at Y. Its crew stop at A, put out burning sleepers and tell
      the nearest gang. They think that the place is now unsafe for trains. Where must they report it?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: spot, at: 12, label: A}
        - {what: train, at: 26, facing: right, label: Express}
    right:
      - "At X, stopping there specially"
    wrong:
      - "At Y, the next booked halt"
      - "At W, after pushing back there"
      - "Nowhere else, as the gang knows"
    explanation: >-
      If the crew fear danger to trains, they stop at the very first station, X, and report. With no such fear, the
      report may wait for the first station at which the train stops. Telling the gang is needed in both cases, and
      replaces neither.
  - id: fire-paying-villagers
    clause: SR 6.10.01(c)
    difficulty: easy
    type: true-false
    text: >-
      In an emergency, a train crew may promise villagers a fair payment for bringing water to a fire.
    isTrue: true
    explanation: >-
      The crew may take the help of villagers or passers-by to get water and fight the fire. They may pay them fairly,
      or promise to.
  - id: fire-gap-round-vehicle
    clause: SR 6.10.02(a)
    difficulty: easy
    type: number
    text: >-
      A wagon on a train is on fire. What is the least distance to be left between it and the other vehicles?
    value: 45
    unit: m
    figure: fire-gap-metres
    explanation: >-
      The burning vehicle is parted from the rest by at least 45 m, so that the fire cannot spread along the train.
  - id: fire-how-far-to-draw
    clause: SR 6.10.02(a)
    difficulty: hard
    situation: true
    type: number
    text: >-
      A wagon in the middle of a goods train is on fire. The rear portion is secured and stays where it is. The engine
      isolates the wagon by drawing forward in two moves. What is the least distance that the engine must move in all?
    value: 90
    unit: m
    explanation: >-
      The burning wagon needs 45 m on each side. The first move, with the wagon attached, opens 45 m behind it. The
      wagon is then uncoupled, and the second move opens 45 m in front.
  - id: fire-running-to-water
    clause: SR 6.10.02(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      This train has stopped a short way from a watering station. The Guard and Loco Pilot decide to take the fire to
      the water. Where must they uncouple before they go?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: wagon, sign: fire}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: brake-van}
    right:
      - Between vehicles 4 and 5
    wrong:
      - Between vehicles 3 and 4
      - Between vehicles 6 and 7
      - "Nowhere, as the whole train goes"
    explanation: >-
      They may run to water close by, but only after detaching everything behind the burning vehicle, which is vehicle
      4. On the move, flames blow back on to whatever follows. Uncoupling ahead of it would leave the fire behind.
  - id: fire-protection-inside-signals
    clause: SR 6.10.02(a)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A train with a burning wagon has stopped on your loop line, where fixed signals at ON protect it at both ends. The
      Guard need not go out and lay detonators.
    isTrue: true
    explanation: >-
      Protection under GR 6.03 is needed only where fixed signals do not protect the train. Here the staff can turn
      straight to isolating the wagon and fighting the fire.
  - id: fire-first-care-on-passenger-train
    clause: SR 6.10.02(b)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A train with passengers has stopped at your platform. Its postal van is alight, and smoke is entering the full
      coach next to it. What must be seen to first?
    right:
      - Getting the passengers to safety
    wrong:
      - Opening a gap of 45 m round the van
      - Saving the mail from the van
      - Pulling the van's battery fuse links
    explanation: >-
      The safety of passengers comes before all else. Isolating the van and saving the mail are duties too, but they
      come after it.
  - id: fire-short-circuit-in-coach
    clause: SR 6.10.02(c)
    difficulty: medium
    type: choice
    text: >-
      A short circuit has set a coach's woodwork alight. How is its current to be cut off?
    right:
      - "Part the electric couplers at both ends, and remove the battery fuse links"
    wrong:
      - "Part the electric coupler at the engine end, and remove the battery fuse links"
      - "Part the electric couplers at both ends, and leave the battery for the lights"
      - "Lower the engine's pantograph, and switch off the coach's lights and fans"
    explanation: >-
      The coach can be fed from either neighbour and from its own battery, so all three are cut. Lowering the pantograph
      is the step for a fire on an electric engine, and leaves the coach's battery live.
  - id: fire-untrained-pointsman
    clause: SR 6.10.03(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Your Pointsman sees flames on traction electrical equipment in the yard. He has no authority to work on it. Sand
      and an extinguisher are at hand. What should he do?
    right:
      - "Leave the fire alone, and report the matter to you at once"
    wrong:
      - "Use the sand but no water, and then report it to you"
      - "Open the nearest isolator, and then use the extinguisher"
      - "Use the extinguisher from a distance, and then report it"
    explanation: >-
      Someone without specific authority makes no attempt on a fire on or near traction equipment, which may be live. He
      reports it to the nearest Station Master, or by emergency telephone to the Traction Power Controller. The general
      duty to fight a fire gives way here.
  - id: fire-on-traction-who-isolates
    clause: SR 6.10.03(c)
    difficulty: easy
    type: short
    text: >-
      A Gangman reports to you a fire on the overhead traction equipment. Which official must you tell at once, so that
      it is isolated?
    right:
      - Traction Power Controller
      - TPC
      - Traction Controller
      - Traction Power Control
      - Traction Power Controller (TPC)
      - TPC (Traction Power Controller)
    explanation: >-
      The Traction Power Controller has the affected part isolated and the fire put out. The Section Controller
      regulates trains and does not switch the supply.
  - id: fire-on-electric-engine-sequence
    clause: SR 6.10.04
    difficulty: medium
    type: order
    text: >-
      An electric engine catches fire while running, and the fire proves too big for its extinguishers. Put the Loco
      Pilot's steps in order.
    steps:
      - Open the circuit breaker and lower the pantograph
      - Bring the train to a stand
      - Attack the fire with the engine's extinguishers
      - Ask by emergency telephone for the overhead line to be made dead
    explanation: >-
      The supply feeds the fire, so it is cut off even before the train is stopped. The Loco Pilot then fights the fire.
      If that fails, the Traction Power Controller is asked to make the overhead equipment dead.
  - id: fire-brigade-under-wires
    clause: SR 6.10.05(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master. A wagon is burning under live overhead wires, and the fire brigade has arrived with hoses.
      You have asked for the power to be cut, but it is not yet off. When may the brigade start?
    right:
      - When all electrical equipment near the fire is dead
    wrong:
      - "At once, if the jets are kept below the wagon's roof"
      - "At once, if its officer accepts the risk in writing"
      - When the wagon stands 45 m from the other vehicles
    explanation: >-
      Water carries current back to whoever holds the hose. The brigade may not begin until all electrical equipment
      near the fire has been made dead. Asking for the power to be cut is not enough, and the 45 m gap only stops the
      fire from spreading.
  - id: fire-whose-duty
    clause: SR 6.10.05
    difficulty: medium
    type: matching
    text: >-
      Match each duty under the fire rules with the person who has it.
    pairs:
      - [Keeping the sand in a bin dry and clean, The supervising official in charge]
      - [Examining an electric engine's extinguishers at its periodical inspection, The locomotive inspecting staff]
      - [Telling the Divisional Security Officer of a fire, The Station Master who gets the report]
      - ["Knowing where an electric engine's extinguishers are, and how they work", The Loco Pilot]
    wrong:
      - The Section Controller
    explanation: >-
      The supervising official keeps the sand dry, clean and for fires alone. Inspecting staff examine an engine's
      extinguishers, but its Loco Pilot must know how to use them. The Station Master who hears of a fire tells the
      Divisional Security Officer and the fire station.
  - id: fire-who-may-isolate
    clause: GR 6.10(2)
    difficulty: medium
    type: multiple
    text: >-
      A fire breaks out beside electrical equipment. What must be true of a railway employee for the General Rule to
      give them the duty of having it isolated at once?
    right:
      - They are competent to handle electrical equipment
      - They have been specially trained for the purpose
    wrong:
      - They hold the Station Master's written authority
      - They have first tried to put the fire out
    explanation: >-
      The duty falls on someone who is both competent and specially trained. That person has the supply cut off
      immediately, without waiting for a written authority, and before the fire is fought.
  - id: fire-seen-by-gang
    clause: SR 6.10.03(b)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Three Gangmen in mid-section see a fire on traction equipment. None is authorised to work on it. Besides telling
      any passing train or trolley, what does the rule require of them?
    right:
      - Report it to the Station Masters on both sides
    wrong:
      - Report it to the Station Master in rear alone
      - "Smother it with earth, and then report it"
      - Report it to the nearest civil fire station
    explanation: >-
      A Gangman tells any passing train or trolley. When there is more than one, the Station Masters on either side are
      told too. They must not attack the fire, even with earth. Calling the fire station is the Station Master's duty.
  - id: fire-what-to-save-from-wagon
    clause: SR 6.10.02(a)
    difficulty: medium
    type: multiple
    text: >-
      A loaded wagon is burning, and has been isolated on a line with no overhead wires. What does the rule tell the
      staff to do?
    right:
      - Try to save its labels and seals
      - Try to save its contents
      - "Use earth or sand, if there is any"
      - Use the fire appliances of the train and engine
    wrong:
      - Keep the engine's extinguishers for fires on the engine
      - Leave it until the civil fire brigade comes
    explanation: >-
      The staff make every effort to put the fire out, with earth or sand and with the appliances of both train and
      engine. They also try to save the load, and the labels and seals, which show what it was and whose. They do not
      wait for the brigade.
