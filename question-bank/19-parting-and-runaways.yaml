# Model-written questions. No railway has approved them.
topic: parting-and-runaways
title: Parted trains and runaways
rules: [GR 6.08, GR 6.09, GR 6.11, BWM 3.5, BWM 3.6, BWM 3.7]
questions:
  - id: parting-front-portion
    clause: GR 6.08(1)
    difficulty: easy
    type: choice
    text: >-
      A Loco Pilot realises that the train has parted while running. What should be done with the front portion?
    right:
      - "Keep it moving, if possible, until the rear portion has stopped"
    wrong:
      - "Stop it at once, with an emergency application of the brake"
      - "Stop it, and set back straight away to meet the rear portion"
      - Run it at full speed to the next booked halt of the train
    explanation: >-
      The rear portion may still be rolling, and would run into a front portion that stopped suddenly. So the Loco Pilot
      uses judgement to keep ahead of it, and whistles to tell the Guard. Setting back comes only after the rear portion
      is at rest and secured.
  - id: parting-guard-signal-by-night
    clause: GR 6.08(3)
    difficulty: medium
    type: choice
    text: >-
      At night, how does a Guard show by hand signal that the train has parted?
    right:
      - "A white light, waved up and down"
    wrong:
      - "A green light, waved up and down"
      - "A red light, waved up and down"
      - "A white light, waved from side to side"
    explanation: >-
      The signal is a white light by night and a green flag by day, swept up and down as far as the arm reaches. A red
      signal waved up and down is the Guard's answer when a train has stopped and cannot go on. Shown here, it might
      make the Loco Pilot stop in front of the rear portion.
  - id: parting-protection-by-day
    clause: GR 6.08(2)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A train parts on a clear afternoon, and the front portion runs on out of sight. The rear portion has stopped.
      Because it is daylight, its Guard need protect it only in rear.
    isTrue: false
    explanation: >-
      After an accidental parting, the rear portion is protected both in front and in rear, at any hour, and its hand
      brakes are pinned down. It is for a train divided on purpose that GR 6.09(5) ties the Guard's protection in front
      to night or bad visibility.
  - id: parting-coupling-up
    clause: GR 6.08(4)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A goods train has parted. Both portions have stopped 200 m apart, in sight of each other, and the couplings are
      sound. What must come before the front portion sets back to couple up?
    right:
      - The rear portion is secured by applying its hand brakes
    wrong:
      - The Station Master in rear sends a written authority
      - The Guard gives the Loco Pilot a T/609
      - The rear portion's hand brakes are all released
    explanation: >-
      The rear portion is secured first, so that the bump of coupling cannot send it rolling. The move is then made with
      care on the Guard's hand signals. T/609 is needed only if the front portion is to go on without the rest.
  - id: parting-token-at-station
    clause: GR 6.08(5)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      You are Station Master at Y, on a single line with tokens. A train parted on the run, and its front portion
      reached Y before it could stop. The rear portion is still in the section. You should take the token from the Loco
      Pilot now and put it in the instrument.
    isTrue: false
    explanation: >-
      The Loco Pilot keeps the token until every vehicle is out of the section. A token put back in the instrument would
      allow another to be drawn for an obstructed line. When a train is divided on purpose, it is the Guard who keeps
      the token.
  - id: parting-with-no-guard
    clause: GR 6.08(6)
    difficulty: easy
    type: short
    text: >-
      A goods train running without a Guard parts in the section. On whom do the Guard's duties fall?
    right:
      - Loco Pilot
      - LP
      - Driver
      - Engine driver
      - Locomotive Pilot
      - Train driver
      - Its Loco Pilot
      - On the Loco Pilot
      - On Loco Pilot
      - Loco Pilot (LP)
      - Train's Loco Pilot
      - Loco Pilot of the train
      - Loco driver
    explanation: >-
      With no Guard, the Loco Pilot takes on the Guard's duties, including protecting and securing the rear portion. The
      rule names the Loco Pilot, not the Assistant.
  - id: parting-banker-protection
    clause: SR 6.08.01
    difficulty: hard
    situation: true
    type: choice
    text: >-
      An Up train has parted on this single line, and its front portion has gone on to Y. The rest stands as shown. Who
      sees to protection at A, and who at B?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: spot, at: 14, label: A}
        - {what: engine, at: 38, facing: right, label: Banker}
        - {what: wagons, at: 54}
        - {what: spot, at: 82, label: B}
    right:
      - "The banking engine's Loco Pilot at A, and the Guard at B"
    wrong:
      - "The Guard at A, and the banking engine's Loco Pilot at B"
      - "The Guard at both, while the banking engine's crew stay aboard"
      - "The Guard at A, and nobody at B until the light fails"
    explanation: >-
      With a banking engine, its Loco Pilot arranges protection in rear, which is towards X. The Guard protects the
      front. This reverses the Guard's usual task of going back.
  - id: parting-banker-pushes-on
    clause: SR 6.08.01
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      After a parting, the rear portion stands in the section with a sound banking engine behind it. The front portion
      has gone on to the next station. The vehicles must stay there until the train engine returns or a relief engine
      comes.
    isTrue: true
    explanation: >-
      The banking engine may not push them on or draw them back. The train engine or a relief engine may already be on
      its way, and its crew expect the vehicles to be where they were left.
  - id: parting-whistle-heard
    clause: SR 6.08.01
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. The engine of an approaching goods train keeps whistling long, short, long, short.
      What is the Loco Pilot telling you?
    right:
      - The train is not complete
    wrong:
      - The train has the wrong token
      - The train is out of control
      - The Home signal is defective
    explanation: >-
      Long, short, long, short means that the train has parted or is arriving incomplete, so the section behind it is
      not clear. A wrong token is short, long, short. Three short whistles mean that the train is out of control, and
      long, short, short a defective signal.
  - id: dividing-guard-sequence
    clause: GR 6.09(3)
    difficulty: medium
    type: order
    text: >-
      A goods train must be divided in the section, because its engine cannot haul it all. Put the steps in order.
    steps:
      - "The Guard protects the rear portion from behind, and secures it"
      - The Guard hands the Loco Pilot a T/609
      - The train is uncoupled
      - The engine draws the front portion away
    explanation: >-
      The rear portion is protected and secured before the Guard gives the written permission. Without that permission
      the Loco Pilot may neither uncouple nor go on. Wagons uncoupled before they are braked may run away.
  - id: dividing-permission-form
    clause: SR 6.09.01(e)
    difficulty: easy
    type: short
    text: >-
      On which form does a Guard permit the Loco Pilot to uncouple and take the front portion of a train to the next
      station? Give the form number.
    right:
      - T/609
      - "609"
      - Form T/609
      - Form No. T/609
      - Form 609
    explanation: >-
      The Guard's written permission is T/609. It gives the number of the front portion's last vehicle, and may tell the
      engine to return. T/409 is the Caution Order, and T/509 is for reception on an obstructed line.
  - id: dividing-where-is-token
    clause: GR 6.09(4)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, on a single line with tokens. A goods train was divided in the section because its
      engine could not haul it. The front portion has now arrived. Where should the token be?
    right:
      - "With the Guard, who has given a written receipt for it"
    wrong:
      - "With the Loco Pilot, who keeps it until the section is clear"
      - "With you, locked away until the engine is ready to go back"
      - "In your instrument, so that another can be drawn for the engine"
    explanation: >-
      Before leaving any vehicles, the Loco Pilot gives the Guard the token and takes a receipt. The Guard keeps it
      until the whole train is out of the section. The Loco Pilot keeps it only when a train has parted by accident and
      the front has run on to the station.
  - id: dividing-in-fog
    clause: GR 6.09(5)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A goods train is divided at 11:00 in thick fog. The rear portion is already protected in rear and secured. The
      engine now draws the front portion away. Which of these does the rule call for?
    right:
      - Protection of the rear portion in front as well
      - A red light on the leading vehicle of the rear portion
    wrong:
      - A lit tail lamp on the last vehicle of the front portion
      - A white light on the leading vehicle of the rear portion
      - A tail board on the last vehicle of the front portion
    explanation: >-
      Fog counts like night. The Guard protects the front too and sees that a red light shows there, so that the
      returning engine does not run into the wagons. The front portion carries no tail lamp or board in any weather.
  - id: dividing-which-number
    clause: GR 6.09(6)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      This train is to be divided in the section between vehicles 4 and 5. Which wagon number must the Guard write on
      the T/609, for the Station Master to check?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon, label: "11876"}
        - {vehicle: wagon, label: "47730"}
        - {vehicle: wagon, label: "30417"}
        - {vehicle: wagon, label: "52981"}
        - {vehicle: wagon, label: "64205"}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - "30417"
    wrong:
      - "52981"
      - "11876"
      - "64205"
    explanation: >-
      The Guard writes the full number of the front portion's last vehicle, here vehicle 4. That portion has no tail
      board, so the number is the Station Master's only proof that it has arrived whole. Wagon 52981 is the first of
      those left behind.
  - id: dividing-warning-the-cabin
    clause: SR 6.09.01(c)
    difficulty: hard
    type: choice
    text: >-
      The front portion of a divided train passes a cabin on its way into the station. How must the Loco Pilot tell the
      person in charge there that the section is obstructed?
    right:
      - In writing; that person's signature on the T/609 is enough
    wrong:
      - By word of mouth; only the Station Master needs it in writing
      - "By whistle; long, short, long, short in passing is enough"
      - "Through the Station Master, who telephones with a Private Number"
    explanation: >-
      The cabin might otherwise clear the section, so it is told in writing. No separate memo is needed if the person in
      charge signs the Guard's written permission. A whistle or a spoken word leaves no proof that the warning was
      understood.
  - id: dividing-return-on-multiple-line
    clause: GR 6.09(9)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master on a multiple line section. An engine has brought in the front portion of its train, and is
      to go back on the same line for the rest. What is needed before it goes?
    right:
      - The Guard's written instructions to return
      - Your own written authority
      - Assurances from Station Masters who could divert trains
      - Word to the Controller
    wrong:
      - A fresh Line Clear from the station in rear
      - Train Out of Block Section for the front portion
    explanation: >-
      It needs both the Guard's instructions and your written authority. Before giving yours, you get the assurances and
      tell the Controller, so that nothing is turned on to or across its path. The section is still occupied, so it
      cannot be cleared and no Line Clear can be given.
  - id: dividing-no-instruction-to-return
    clause: SR 6.09.01(d)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, on a single line. A Loco Pilot brings in the front portion of a train. The T/609
      permits the run to Y but says nothing about returning. The same engine is to fetch the rest. On what authority
      does it go?
    right:
      - "A T/A 602, under the rule for an obstructed line"
    wrong:
      - "The same T/609, once you have countersigned it"
      - "A T/B 602, as an engine opening communication"
      - "A paper Line Clear ticket, with a Caution Order"
    explanation: >-
      Without the Guard's written instructions to return, you work under SR 6.02.05 and send the engine into the
      obstructed section on T/A 602. Your signature cannot stand in for the Guard's instructions. Line Clear cannot be
      had while the wagons are there.
  - id: dividing-how-to-receive
    clause: SR 6.09.01(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, on a double line with Lock and Block instruments. The first portion of a divided
      train stands at your Home signal, whistling. A line is clear for it. How do you receive it?
    right:
      - "Keep the signals at ON, and have the portion piloted in"
    wrong:
      - "Take OFF the Home, and show a green hand signal"
      - "Take OFF the Home, and have it piloted in as well"
      - Hold it there until the rest has been cleared
    explanation: >-
      Every portion but the last is piloted in with the signals at ON, so that its arrival is not treated as that of a
      whole train. The same holds on a single line with tokenless instruments, and in working by paper Line Clear
      ticket.
  - id: dividing-checking-last-vehicle
    clause: SR 6.09.01(a)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The front portion of a divided train has arrived. The T/609 gives its last vehicle as 22914. You find that wagon
      22941 is last. Since the Loco Pilot felt nothing wrong on the way, you may take the portion as complete.
    isTrue: false
    explanation: >-
      Only a match of the full number shows that the portion is whole. These numbers differ, so a wagon may have broken
      away and be standing where the returning engine does not expect it. The Loco Pilot's impression is no proof.
  - id: dividing-when-section-is-closed
    clause: SR 6.09.02
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. A divided train's front portion arrives at 10:10, and its last vehicle number is
      checked at 10:14. The last portion arrives at 11:05. The Guard signs the Complete Arrival Register at 11:12. What
      is the earliest time for Train Out of Block Section?
    right:
      - "11:12"
    wrong:
      - "10:10"
      - "10:14"
      - "11:05"
    explanation: >-
      Two things are needed: the last portion out of the section, and the Guard's signature in the register, T/1410. At
      11:05 only the first is done. Checking the front portion proves nothing about the wagons left behind.
  - id: dividing-offer-from-following-train
    clause: GR 6.09(8)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A Guard has told the Loco Pilot in writing to come back for the rear portion. While the Guard waits, a following
      train draws up behind, and its Loco Pilot offers to push the wagons to the station ahead. What should the Guard
      do?
    right:
      - "Refuse, and stay behind the wagons until the train's own engine returns"
    wrong:
      - "Agree, and ride in the leading wagon with the speed held to 10 km/h"
      - "Agree, after writing a second T/609 for the following Loco Pilot"
      - "Refuse, but let that train draw the wagons back to the station in rear"
    explanation: >-
      The engine is coming back on the same line and expects the wagons where it left them. So the Guard stays in rear
      of them, and lets no following train move them in either direction.
  - id: runaway-may-not-be-derailed
    clause: SR 6.11.01
    difficulty: easy
    situation: true
    type: multiple
    text: >-
      A runaway is approaching your station at high speed. In which of these cases are you forbidden to derail it?
    right:
      - It is a coach with passengers in it
      - It is a wagon loaded with cattle
    wrong:
      - It is a wagon loaded with coal
      - It is a coach known to be empty
      - It is a wagon of valuable machinery
    explanation: >-
      A vehicle that has gained high speed may be derailed to stop it, but not with passengers or livestock aboard. The
      value of the vehicle or its goods is no bar.
  - id: runaway-first-duty
    clause: GR 6.11
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X. During shunting, the wagons shown have rolled out of your station and are gathering
      speed. What must you do at once?
    picture:
      line: single
      stations: [W, X, Y]
      falls: left
      marks:
        - {what: wagons, at: 30}
    right:
      - "Warn W, and tell W to stop them"
    wrong:
      - "Warn Y, and tell Y to stop them"
      - Send the shunting engine after them
      - Send W the Train Divided signal
    explanation: >-
      The station towards which the vehicles are running is warned at once and told to stop them. Here the line falls to
      W. No engine may chase them into the section. Train Divided is for a train seen to have lost a portion.
  - id: runaway-bell-codes
    clause: BWM 3.5
    difficulty: medium
    type: matching
    text: >-
      Match each event with its bell signal, using the codes of the General Rules.
    pairs:
      - [A passing train is seen to have lost a portion (to the station in rear), "6 pause 3"]
      - [Wagons run away into a single line section, "6 pause 4"]
      - [Wagons run away on the right line of a double line, "6 pause 5"]
      - [A train passes with no tail lamp (to the station ahead), "6 pause 2"]
    wrong:
      - "6 pause 1"
    explanation: >-
      All these signals begin with six beats. Then two is for the tail lamp, three for Train Divided, four for a runaway
      on a single line or the wrong line, and five for one on the right line. One is Stop and Examine. The Block Working
      Manual misprints some of these; GR 14.05 is right.
  - id: divided-signals-each-way
    clause: BWM 3.5(a)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The train shown has just run through, and you saw that its rear portion is missing.
      Which bell signals do you send?
    picture:
      line: double
      stations: [W, X, Y]
      marks:
        - {what: train, at: 34, "on": down, facing: left}
    right:
      - "Train Divided to Y, then Train Passed Without Tail Lamp to W"
    wrong:
      - "Train Divided to W, then Train Passed Without Tail Lamp to Y"
      - "Train Out of Block Section to Y, then Train Divided to W"
      - "Train Divided to Y, then Stop and Examine Train to W"
    explanation: >-
      The train is running towards W, so Y is the station in rear, and the lost vehicles are on that side. Y gets Train
      Divided in place of Train Out of Block Section. W, the station ahead, then gets the tail lamp signal.
  - id: divided-stop-hand-signal
    clause: BWM 3.5(a)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train is running through your station, and you see that it has parted. Under the Block Working Manual, you
      should show its Loco Pilot a Stop hand signal.
    isTrue: false
    explanation: >-
      If the front portion stops suddenly, the rear one may run into it. So BWM 3.5(a) forbids the Stop hand signal, and
      GR 6.08 is followed. GR 4.42(2) calls for Stop to a train in trouble, but this special rule wins.
  - id: divided-train-on-other-line
    clause: BWM 3.5(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a double line. An Up train from W has passed with part of it missing, and you have
      sent the bell signals. A Down train for W is approaching X. What does the Block Working Manual require for it?
    right:
      - "Stop it, and give a Caution Order that explains what has happened"
    wrong:
      - "Let it run through, as the lost vehicles are not on the Down line"
      - "Stop it, and send it on with a T/A 602 to look for the vehicles"
      - "Let it run through, and ask W to stop it and examine it"
    explanation: >-
      All trains are stopped. One going towards the station in rear on the other line gets a Caution Order, since the
      lost vehicles may have derailed and fouled its line. T/A 602 is for entering the obstructed line itself.
  - id: divided-duties-in-rear
    clause: BWM 3.5(b)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at W. You sent a goods train to X up a rising gradient, and X now rings Train Divided. Your
      station has a slip siding. What must you do?
    right:
      - Repeat the signal to X
      - "Take out the slip siding key, and keep it with you"
      - Refuse Line Clear for a following train
    wrong:
      - Send a light engine at once to find the vehicles
      - Answer with Train Out of Block Section
    explanation: >-
      You acknowledge by repeating the signal, keep the key yourself, and give no Line Clear for a following train,
      because the vehicles may roll back on W. No engine goes in while they may still be moving. The section is cleared
      only when the line is known to be clear.
  - id: divided-following-train
    clause: BWM 3.5(b)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. You sent a train to Y, and Y has just rung Train Divided. You had already given Line
      Clear for the express shown. What do you do about the express?
    picture:
      line: double
      stations: [W, X, Y]
      falls: left
      marks:
        - {what: train, at: 22, "on": up, facing: right, label: Express}
    right:
      - "Stop it at your first stop signal, and warn its Loco Pilot"
    wrong:
      - "Receive it as usual, and warn it only if vehicles appear"
      - "Cancel its Line Clear, and ask W to call it back"
      - "Let it run through to Y, with a Caution Order"
    explanation: >-
      A train already in the section is stopped at the first stop signal and told of the danger, since the lost vehicles
      may roll back into X. After that it may be received, if the yard's layout makes that safe. Line Clear cannot be
      cancelled for a train that is in the section.
  - id: runaway-best-route
    clause: BWM 3.5(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Loose goods wagons are rolling towards your station and must be stopped. You have had the rails covered with sand
      and stone. A through loop and a dead-end siding are both empty. Which route is preferred?
    right:
      - "The loop, with its trailing points set and locked against the wagons"
    wrong:
      - "The loop, with its trailing points set and locked for the wagons to pass"
      - "The dead-end siding, with its points set and locked for the wagons"
      - "The main line, with its points set and locked at both ends"
    explanation: >-
      The loop is preferred to a dead end. Its trailing points are set and locked so that the wagons must force their
      way through, which helps to stop them. A dead-end siding is allowed, but it is the second choice.
  - id: runaway-let-through
    clause: BWM 3.5(c)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      You are Station Master at X. Y has rung Train Divided, and the loose wagons shown are rolling towards X. No train
      is in the section between W and X. You may let the wagons run through X, provided that you warn W promptly.
    picture:
      line: single
      stations: [W, X, Y]
      falls: left
      marks:
        - {what: wagons, at: 76}
    isTrue: false
    explanation: >-
      They may be let through only if there is no train for them to hit and the line does not fall. Here it falls on
      towards W, so they would gain speed. You must do all that you can to stop them at X.
  - id: runaway-staff-and-dead-end
    clause: BWM 3.5(e)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A loose brake van with a Guard in it is rolling slowly towards your station. Every other route would take it into
      a standing train full of passengers. You may turn it into a dead-end siding.
    isTrue: true
    explanation: >-
      Vehicles with passengers or staff aboard are not normally sent into a dead end. But it is allowed in order to
      avoid a more serious accident, as here.
  - id: divided-taken-to-have-stopped
    clause: BWM 3.5(f)
    difficulty: easy
    type: number
    text: >-
      After a known parting, the lost vehicles have reached neither end of the section. They may be taken to be at rest
      after the slowest goods train's running time and how many minutes more?
    value: 30
    unit: minutes
    explanation: >-
      The margin is 30 minutes, because loose vehicles may roll much more slowly than any train. The 20 minutes is the
      allowance for an overdue goods train.
  - id: runaway-wait-for-relief
    clause: BWM 3.6(d)
    difficulty: medium
    situation: true
    type: number
    text: >-
      Wagons have run away from X into the single line section towards Y, and have reached neither station. Running
      times are 9 minutes for an express, 16 for the fastest goods train and 24 for the slowest. How many minutes after
      the escape, at the earliest, may a relief engine go?
    value: 54
    unit: minutes
    explanation: >-
      The wait is the slowest goods train's running time and 30 minutes more: 24 and 30 make 54. An engine sent sooner
      might meet the wagons still moving.
  - id: runaway-which-signal-and-lines
    clause: BWM 3.6(g)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The wagons shown have escaped from X and are rolling away. What do you ring to W, and
      which lines between W and X are closed?
    picture:
      line: double
      stations: [W, X, Y]
      falls: left
      marks:
        - {what: wagons, at: 30, "on": up}
    right:
      - "6 pause 4, and both lines"
    wrong:
      - "6 pause 4, and the Up line only"
      - "6 pause 5, and both lines"
      - "6 pause 5, and the Up line only"
    explanation: >-
      Up trains run from W to X, so the wagons are going the wrong way on the Up line. That is 6 pause 4, and it closes
      both lines until there is word that they have stopped or reached W. A runaway on the right line is 6 pause 5, and
      closes that line.
  - id: runaway-tell-who-is-aboard
    clause: BWM 3.6(e)
    difficulty: easy
    type: multiple
    text: >-
      Vehicles have run away from your station. Which of these, if aboard, does the Block Working Manual require you to
      mention specially on the block telephone?
    right:
      - Passengers
      - Railway staff
      - Livestock
    wrong:
      - Mail bags
      - Perishable goods
    explanation: >-
      Passengers, railway staff and livestock must be mentioned, because lives aboard decide how the other station may
      stop the vehicles. The rule does not name mail or perishable goods.
  - id: runaway-right-line-next-train
    clause: BWM 3.7(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a double line. Wagons have run away towards Y on the Up line, the right line, and
      you have warned Y. There is no news of them. An Up goods train is ready to leave. What do you do with it?
    right:
      - Hold it at X for as long as there is no word of the wagons
    wrong:
      - "Send it at 10 km/h on a Caution Order, as it runs the same way as the wagons"
      - Send it once the slowest goods train's running time has passed
      - "Send it after 30 minutes on a T/C 602, with a Caution Order"
    explanation: >-
      No train or engine enters on that line until there is word that the wagons have stopped in the section or reached
      the station. The slowest goods train's running time and 30 minutes more is the wait for a relief engine, not for
      an ordinary train.
  - id: runaway-section-clear-signal
    clause: BWM 3.7(f)
    difficulty: medium
    type: short
    text: >-
      Runaway wagons have been drawn out of the section, and the line is clear. Which bell signal does the Block Working
      Manual name for this? Give its name.
    right:
      - Obstruction Removed
      - Obstruction Removed signal
      - Obstruction Removal
      - Obstruction Removal signal
      - Train Out of Block Section
      - Train Out of Block Section signal
      - Train Out of Section
      - Train Out
      - Line Closed
    explanation: >-
      Obstruction Removed is sent, or the instruments are put to Line Closed. It is four beats, the same code as Train
      Out of Block Section. Cancel Last Signal would only withdraw a signal.
