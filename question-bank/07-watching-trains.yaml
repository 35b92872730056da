# Model-written questions. No railway has approved them.
topic: watching-trains
title: Watching passing trains
rules: [GR 4.29, GR 4.42, BWM 3.3]
questions:
  - id: rerailed-wagon-in-the-yard
    clause: GR 4.29(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A wagon derails during shunting in your yard at X, and is rerailed. It looks undamaged, and the Loco Pilot is
      willing to take it to Y. When may it go?
    right:
      - When a Train Examiner has examined it and passed it as fit
    wrong:
      - "Now, at slow speed, as the Loco Pilot thinks it safe"
      - "Now, if it is placed behind the rear brake van"
      - When the Guard and Loco Pilot have signed a joint memo
    explanation: >-
      A vehicle that has been derailed may not run between stations until a competent Train Examiner passes it. The Loco
      Pilot's judgement is enough only when the derailment was between stations, and then only to bring it slowly to the
      next station.
  - id: rerailed-wagon-in-the-section
    clause: GR 4.29(1)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A wagon derails between X and Y and is rerailed there. No Train Examiner is present. The Loco Pilot, who thinks it
      safe, may take it slowly to the next station.
    isTrue: true
    explanation: >-
      This is the one exception to the rule that a derailed vehicle must first be passed by a Train Examiner. It lets
      the section be cleared. The wagon goes no further than that station until it has been examined and passed.
  - id: doubtful-wagon-with-no-examiner
    clause: GR 4.29(2)
    difficulty: easy
    situation: true
    type: short
    text: >-
      You are Station Master at a wayside station with no Train Examiner. You and the Guard fear that a wagon on a
      waiting goods train is dangerous. Whom must you consult about detaching it? Name the post.
    right:
      - Loco Pilot
      - LP
      - Loco Pilot (LP)
      - Driver
      - Engine driver
      - Train driver
      - Loco driver
      - Locomotive Pilot
      - Its Loco Pilot
      - Train's Loco Pilot
    explanation: >-
      When a vehicle seems dangerous and no Train Examiner can yet inspect it, the Loco Pilot is consulted. If the Loco
      Pilot requires it, the vehicle is detached.
  - id: two-damaged-wagons-offered
    clause: SR 4.29/1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A Train Examiner has advised in writing that each damaged wagon is safe to run behind
      the brake van. The goods train has been formed as shown, for a run in daylight. May it leave like this?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van}
        - {vehicle: wagon, label: Damaged}
        - {vehicle: open-wagon, label: Damaged, sign: tail-board}
    right:
      - "No: only one of them may go behind the van"
    wrong:
      - "No: both of them must go next to the engine"
      - "Yes: each of them has its own written advice"
      - "Yes: up to two may go behind the van by day"
    explanation: >-
      Only one damaged vehicle or engine may be attached behind the rear brake van. The Train Examiner's written advice
      is needed for that one, but it does not raise the number. The other wagon waits for another train.
  - id: damaged-wagon-advice-changes-hands
    clause: SR 4.29/1
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A damaged wagon, running behind the brake van on a Train Examiner's written advice, is detached at your station
      short of its destination. Another goods train will take it on tomorrow. What happens to the original advice?
    right:
      - "You take it, and give it to the Guard of tomorrow's train"
    wrong:
      - "You take it, and file it in your station's records"
      - "Today's Guard keeps it, and sends it in with the journal"
      - Today's Guard sends it back to the Train Examiner who wrote it
    explanation: >-
      The original stays with the wagon. It is handed to the Station Master where the wagon comes off, and then to the
      Guard who takes the wagon on. A Guard sends it in with the journal only if the wagon has finished its journey on
      that train.
  - id: smoking-box-at-a-wayside-station
    clause: SR 4.29/2(I)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      This goods train has stopped at your station, which has a siding but no train examining staff. What must be done?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon, sign: smoking-axle}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - Detach vehicle 4 here
      - Tell the Head Train Examiner for the area at once
    wrong:
      - Cool the axle box with water
      - Send vehicle 4 on slowly to an examining station
      - Move vehicle 4 behind the van
    explanation: >-
      Vehicle 4 has a hot axle. Found at a station with no train examination, it is detached and goes no further, and
      you at once advise the Head Train Examiner. A hot box is never cooled with water. Running on slowly is allowed
      only to bring it in from a section to a station that can detach it.
  - id: hot-axle-found-between-stations
    clause: SR 4.29/2(I)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      The train in the picture has stopped with a hot axle, and the Loco Pilot finds that it can run on at a restricted
      speed. W, X and Y are block stations. X has no means of detaching a wagon. W and Y have sidings, but no train
      examining staff. Where does the wagon come off?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: train, at: 22, facing: right, label: Goods}
    right:
      - At Y
    wrong:
      - "At W, after pushing back"
      - "At X, on the running line"
      - At the first examining station beyond Y
    explanation: >-
      The train goes on, at the speed that the Loco Pilot judges safe, to the first block station with detaching
      facilities. X has none, so that is Y. The wagon may not be taken further in search of a Train Examiner; Y advises
      the Head Train Examiner instead.
  - id: wagon-attached-at-a-wayside-station
    clause: SR 4.29/2(I)
    difficulty: medium
    type: true-false
    text: >-
      Before a wagon is attached at a wayside station with no train examining staff, it is the Station Master's duty to
      examine its axle boxes.
    isTrue: false
    explanation: >-
      That duty is the Loco Pilot's, who must make sure that the wagon is safe to run. The Station Master's duty under
      this rule is to advise the Head Train Examiner when a vehicle is detached.
  - id: stages-of-a-plain-hot-box
    clause: SR 4.29/2(II)
    difficulty: easy
    type: order
    text: >-
      An axle box packed with oil and waste is running hot, and nobody stops the train. Put what happens in order.
    steps:
      - The box feels warm to the hand
      - A strong smell of hot oil carries some distance
      - Flames come out and the metal glows red
      - The axle breaks
    explanation: >-
      Warmth is the first sign, and can be found only by touch, on the side that faces the rear. The smell follows, and
      then flames and red heat. From that point the axle will break within a few kilometres. Whistling may begin at any
      stage.
  - id: whistling-axle-box
    clause: SR 4.29/2(II)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      An axle box on a passing goods train is whistling, but you see no smoke and smell nothing. The box must be
      examined all the same.
    isTrue: true
    explanation: >-
      Whistling can start at any stage of heating, and a whistling box must be examined. To wait for smoke and flames is
      to wait until the axle is a few kilometres from breaking.
  - id: roller-bearing-last-stage
    clause: SR 4.29/2(III)
    difficulty: hard
    type: choice
    text: >-
      Which sign usually shows that a hot roller bearing has reached its last stage?
    right:
      - Skidding wheels and a tilted spring
    wrong:
      - Grease splashed over the wheel and bogie
      - Smoke with a smell of burning grease
      - A metallic whistling or cracking sound
    explanation: >-
      All four are signs of a hot roller bearing. Skidding and a tilted spring usually come last, when the bearing has
      broken and locks the wheels. Derailment can follow in a short time.
  - id: stopping-a-train-with-a-fault
    clause: SR 4.29/3(i)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at X. This train, hauled by an electric engine, is running through your station, and has
      not yet reached the Starter. Which steps does the rule give you for stopping it?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon, sign: hanging-part}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - Show a danger hand signal
      - Put the fixed signals back to ON
      - Call the crew on the walkie-talkie
      - Ask for the traction power to be cut
    wrong:
      - Set the points ahead for a dead end
      - Ring Obstruction Danger to the station in rear
    explanation: >-
      Vehicle 3 has undergear hanging. You use the hand signal, the fixed signals and the walkie-talkie. For an electric
      engine you also ask the Section Controller and Traction Power Controller to cut the power. The train is not
      diverted, and the station in rear cannot stop it. If the crew does not notice, Stop and Examine goes to the
      station ahead.
  - id: other-trains-while-a-suspect-train-approaches
    clause: SR 4.29/3(ii)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. X has sent Stop and Examine for train A, which has a part hanging. Train B is ready
      to leave your station, and you hold Line Clear for it. Under the subsidiary rule, what is the earliest that train
      B may go?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 40, "on": up, facing: right, label: A}
        - {what: train, at: 90, "on": down, facing: left, label: B}
    right:
      - When train A has arrived complete at Y
    wrong:
      - "Now, with a Caution Order to stop short of any obstruction"
      - When train A has stopped outside your first stop signal
      - "Now, once its crew has been warned by walkie-talkie"
    explanation: >-
      Nothing may leave on an adjacent line towards X until the suspect train is in complete, since it could derail or
      foul that line. BWM 3.3(c) holds such trains until it is safe. Sending a train on with a Caution Order belongs to
      the missing tail lamp rule, SR 4.17/1(d).
  - id: line-for-a-suspect-train
    clause: SR 4.29/3(iii)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, and have received Stop and Examine for a goods train with a hot axle. Your main line
      and loop are both clear. Under the subsidiary rule, rather than the Block Working Manual, how do you receive it?
    right:
      - "On the main line, and stop it there"
    wrong:
      - "On the loop, without stopping it outside"
      - "On the loop, after a stop at the first stop signal"
      - "On the main line, and let it run through at 10 km/h"
    explanation: >-
      The subsidiary rule takes it on the main line wherever possible, so that the damaged vehicle need not take a
      turnout. The stop outside is for when only a loop is free. BWM 3.3(c) differs: it keeps the reception signals at
      ON in every case, until the crew has been asked and it is safe to admit the train.
  - id: suspect-train-into-the-loop
    clause: SR 4.29/3(iii)
    difficulty: medium
    type: order
    text: >-
      Y has received Stop and Examine for a train. The main line is occupied, so it must go to the loop. Put the
      subsidiary rule's steps in order.
    steps:
      - The train stops outside the first stop signal
      - One of the station staff tells the Loco Pilot about the reported fault
      - The Loco Pilot examines the train
      - The train is piloted over the facing points
    explanation: >-
      The train is stopped outside first. A member of the staff then gives the reason, and the Loco Pilot examines the
      train to judge whether it can take the crossover. Only if it can, and with the signals OFF, is it piloted in.
  - id: suspect-train-over-facing-points
    clause: SR 4.29/3(iii)
    difficulty: easy
    type: number
    text: >-
      A train reported by Stop and Examine is being piloted into a loop, after its Loco Pilot has found this safe. What
      is its highest speed over the facing points?
    value: 10
    unit: km/h
    explanation: >-
      It must not exceed 10 km/h over the facing points, whatever the usual speed of the turnout. A damaged vehicle is
      most likely to derail there.
  - id: stencil-on-a-sick-vehicle
    clause: SR 4.29/4(a)
    difficulty: medium
    type: short
    text: >-
      A wagon is taken out of traffic for repair. Apart from the paper labels pasted on it, which three words are
      stencilled on both its sides?
    right:
      - Not to run
    explanation: >-
      The stencil reads "Not to run", close to the label holder on a wagon and on the sole-bars of a coach. "Damaged not
      to Go" is the wording of the labels. Both are removed after the repair.
  - id: where-sick-marks-go
    clause: SR 4.29/4(a)
    difficulty: hard
    type: matching
    text: >-
      Match each mark or record of a sick vehicle with its place.
    pairs:
      - [The stencil on a coach, The sole-bars]
      - [The damage label on a coach, The foot boards]
      - [The stencil and label on a wagon, Near the label holders]
      - [The register of sick vehicles, The station or yard office]
    wrong:
      - The Train Examiner's office
    explanation: >-
      A coach is stencilled on its sole-bars and labelled on its foot boards. A wagon has both marks near its label
      holders. The Train Examiner sends the memo, but under SR 4.29/4(b) the register is kept by the traffic staff, who
      form the trains.
  - id: sick-wagon-sent-away
    clause: SR 4.29/4(d)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A wagon marked sick at X leaves on a goods train before it has been certified fit. As the Train Examiner had
      marked it, the responsibility is the Train Examiner's and the Guard's, and not the Station Master's.
    isTrue: false
    explanation: >-
      The duty is shared by the Station Master or Yard Master, the Train Examiner, the Guard, the Trains Clerk and the
      Shunting Master. Each must see that no sick vehicle leaves until it is certified fit.
  - id: hand-signal-to-a-shifted-load
    clause: GR 4.42(2)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are on the platform at X as a goods train runs through. The engine has gone by, and you have shown it green.
      You now see a load slipping off a wagon in mid-train. The train has not parted. What do you show the Guard?
    right:
      - A Stop hand signal
    wrong:
      - "A green signal, held steady"
      - "A green signal, waved up and down"
      - "No signal, so that the Guard takes care"
    explanation: >-
      The all-right signal is only for a train that is running safely. Otherwise you show Stop, and the Guard and Loco
      Pilot must act at once to stop the train. Showing nothing would only make the crew more cautious. The exception is
      a parted train, which BWM 3.5(a) says is not shown Stop.
  - id: when-guard-and-loco-pilot-exchange
    clause: SR 4.42/1
    difficulty: easy
    type: multiple
    text: >-
      When must the Guard and Loco Pilot of a train exchange the all-right signal with each other?
    right:
      - On starting from a station
      - On starting after a stop in the section
      - On clearing a speed restriction
    wrong:
      - On sighting each Distant signal
      - On passing each manned level crossing
    explanation: >-
      They exchange it at every start, from a station or in the section, and when the train has cleared a restricted
      length. At a manned level crossing they look back for the Gateman's signal, under SR 4.41/1 and SR 4.43/2, but
      exchange none with each other.
  - id: flags-for-a-passing-train
    clause: SR 4.42/2(a)
    difficulty: easy
    type: choice
    text: >-
      How does a Station Master hold the flags for a train running through on a clear day?
    right:
      - "Green shown in the right hand; red furled in the left"
    wrong:
      - "Green shown in the left hand; red furled in the right"
      - "Green shown in the right hand; red unfurled in the left"
      - "Green shown in both hands; red kept ready in the office"
    explanation: >-
      The green flag is shown with the right hand. The red one is furled in the left, so that it is not mistaken for a
      Stop signal but can be shown the moment that something is wrong.
  - id: guard-excused-from-acknowledging
    clause: SR 4.42/2(b)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A Rajdhani Express runs through in good order, with its tail board in place. The
      engine crew whistles and shows green. The Guard does not answer your all-right signal. What do you do?
    right:
      - Deal with it as a normal run-through
    wrong:
      - Send Stop and Examine to the station ahead
      - Withhold Train Out of Section from the rear
      - Have the power cut in the section ahead
    explanation: >-
      The Guard of a Rajdhani or Shatabdi Express is excused from acknowledging the station's signal, so nothing is
      amiss. For an ordinary train, SR 4.42/3 would have you send Stop and Examine. The engine crew is not excused.
  - id: station-master-shows-no-signal
    clause: SR 4.42/2(b)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, on a controlled section. A train makes its booked stop. Its Guard reports that the
      Station Master at X showed no signal as it ran through there. What must you do?
    right:
      - "Pass the report to the Section Controller, with Private Numbers"
    wrong:
      - Hold the train until a Train Examiner has checked and passed it
      - "Send Stop and Examine to the station ahead, with Private Numbers"
      - "Nothing, as the Guard's journal entry is all that is required"
    explanation: >-
      The Guard enters the failure in the journal and also reports it at the next stopping station. That Station Master
      relays it to the Section Controller under Private Numbers. Stop and Examine is for the opposite case, when the
      crew fails to signal to the station.
  - id: two-trains-and-a-stabled-load
    clause: SR 4.42/2(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. An Up and a Down train will run through at the same time. A stabled load hides the
      Down line from your platform, and you cannot cross over. How is the Down train to get its all-right signal?
    right:
      - From a competent railway servant whom you send
    wrong:
      - "From you, by a call on the walkie-talkie"
      - "From the Guard of the Up train, in your place"
      - "It needs none, as its fixed signals are all OFF"
    explanation: >-
      You depute a competent railway servant to show the signal where the Down train's crew can see it. That person also
      watches the train. A walkie-talkie call would leave nobody looking for a hot axle or a hanging part.
  - id: cabin-excused-from-exchanging
    clause: SR 4.42/2(e)
    difficulty: easy
    type: true-false
    text: >-
      Cabin staff whom the Station Working Rules excuse from exchanging hand signals must still watch passing trains,
      and show danger if they see anything unsafe.
    isTrue: true
    explanation: >-
      The exception, made where shunting is frequent or for other good reason, covers only the exchange of signals. The
      staff must stay watchful, and act to stop a train that is in danger.
  - id: which-hand-signal-for-which-case
    clause: SR 4.42/2
    difficulty: medium
    type: matching
    text: >-
      Match each case with the hand signal that is given.
    pairs:
      - ["Guard to Loco Pilot by day, before the train starts", "A green flag, waved"]
      - ["Guard to Loco Pilot by day, with the train moving", "A green flag, held steady"]
      - ["Station Master to a train in good order, at noon in thick fog", A green lamp]
      - ["Station Master to a train with a hot axle, on a clear day", A red flag]
    explanation: >-
      Under SR 4.42/2(g) the crew wave green before the start and hold it steady on the move. Under SR 4.42/2(a) the
      lamp replaces the flag in thick, foggy or stormy weather as well as at night, and the red flag is shown at once
      for anything unsafe.
  - id: goods-guard-does-not-signal
    clause: SR 4.42/3
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A goods train runs through towards Y with its tail board in place. The engine crew
      whistles and shows green, but the Guard gives no signal. What do you ring to Y?
    right:
      - Six pause one
    wrong:
      - Six pause two
      - Six pause three
      - Six pause five
    explanation: >-
      You ring Stop and Examine, six pause one, explain why under Private Numbers, and tell the Section Controller. The
      Guard may be ill or missing. Six pause two is for a missing tail lamp or board, and this train has its board.
  - id: route-for-a-silent-engine-crew
    clause: SR 4.42/4(ii)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y, with signals OFF for a run-through train. X sends Stop and Examine, because the
      engine crew neither whistled nor signalled there. What do you do with the departure signal and the route beyond
      it?
    right:
      - "Put the signal to ON, and keep the route set and locked"
    wrong:
      - "Put the signal to ON, and set the route for the sand hump"
      - "Put the signal to ON, and release the route for other moves"
      - "Leave the signal OFF, and keep the route set and locked"
    explanation: >-
      The signal goes back to ON to stop the train. The crew may not be alert and may run past it, so the route stays
      set and locked to carry the train safely if they do. If there is time, detonators are placed just beyond the
      Starter.
  - id: detonators-to-alert-the-crew
    clause: SR 4.42/4(ii)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      X has been told that the engine crew of this run-through train missed the all-right signal at W. X has put the
      Starter back to ON, and has time to lay three detonators. Where do they go?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: train, at: 8, facing: right}
        - {what: spot, at: 20, label: A}
        - {what: signal-off, at: 32, label: Home}
        - {what: spot, at: 44, label: B}
        - {what: spot, at: 62, label: C}
        - {what: signal-on, at: 74, label: Starter}
        - {what: spot, at: 86, label: D}
    right:
      - At D
    wrong:
      - At A
      - At B
      - At C
    explanation: >-
      They go immediately beyond the Starter, 10 m apart. An alert crew stops at the signal and does not explode them; a
      crew that runs past is roused. Place A, far out from the Home, is used by the next station if the train does not
      stop here, under SR 4.42/4(vi).
  - id: crew-stops-at-the-starter
    clause: SR 4.42/4(iii)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at Y. A train whose engine crew missed the all-right signal at X stops properly at your
      Starter, short of the detonators that you laid. What do you do?
    right:
      - Have the detonators picked up
      - Ask the Loco Pilot why no signal was given at X
      - Give the Section Controller the Loco Pilot's reason
    wrong:
      - Report it as an accident under the Accident Manual
      - Hold the train for a relief crew
    explanation: >-
      The crew has shown that it is alert. You lift the detonators, get the Loco Pilot's reason and let the train go on,
      and you pass the reason to the Section Controller. It is an accident only if the train runs past the signal.
  - id: crew-runs-past-the-starter
    clause: SR 4.42/4(iv)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at X. A train, reported from W for a missed all-right signal, explodes your detonators and
      runs past the departure signals at ON towards Y. What must be done?
    right:
      - Show the Guard a danger signal
      - Ask Y to put reception and departure signals to ON
      - Treat it as a signal passed at danger
    wrong:
      - Ask Y to take its signals OFF so that the train can run clear
      - Wait for Y's report before raising an alarm
    explanation: >-
      The staff try to alert the Guard, who can stop the train, and the case is dealt with as an accident. At the same
      time, under SR 4.42/4(v), Y is told that the train is running without authority and is asked to put all its
      signals to ON. Y also lays three detonators as far out from its Home as it can.
  - id: who-cuts-the-traction-power
    clause: SR 4.42/5
    difficulty: easy
    type: short
    text: >-
      An electric train's crew is not responding to signals. The Section Controller tells another controller which
      section it is in, so that the supply there is switched off. Name that post.
    right:
      - Traction Power Controller
      - TPC
      - Traction Power Controller (TPC)
      - Traction Power Control
    explanation: >-
      The Traction Power Controller arranges to switch off the supply to that section. The Traction Loco Controller is a
      different post, which arranges a relief engine under SR 4.21/1.
  - id: trains-meeting-on-adjacent-lines
    clause: SR 4.42/6
    difficulty: easy
    type: true-false
    text: >-
      When two trains pass on adjacent lines between stations, their crews signal to each other only if they see
      something wrong.
    isTrue: false
    explanation: >-
      The Loco Pilot and Guard watch the other train, and exchange the all-right signal if all is well. The Loco Pilot
      whistles often to call the other Guard for this. If they see something unsafe they show a danger signal instead.
  - id: damage-to-the-section-in-rear
    clause: BWM 3.3(d)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The train in the picture has run through with a part dragging, and you suspect that
      it has damaged the track over which it came. Until all is confirmed right, who issues Caution Orders for that
      section?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: train, at: 72, facing: right, label: Goods}
    right:
      - Both W and X
    wrong:
      - W alone
      - X alone
      - Both X and Y
    explanation: >-
      The train came from W, so the doubtful section is between W and X. It is a single line, which trains enter from
      either end, so both stations issue Caution Orders. On a double line W alone would. You telephone the details to W
      and advise the engineering official.
  - id: all-right-after-examination
    clause: BWM 3.3(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. You have stopped and examined a train for which X sent Stop and Examine. The defect
      is put right, the train is complete, and it cannot have harmed the track. How does the Block Working Manual have
      you tell X that all is right?
    right:
      - "Train Out of Block Section, then a telephone message"
    wrong:
      - "Cancel Last Signal, then a telephone message"
      - "Stop and Examine repeated back, with no message"
      - "Train Out of Block Section, with no message"
    explanation: >-
      Train Out of Block Section, or Line Closed, is itself the sign that all is right, and a telephone message must
      follow it. Repeating Stop and Examine only acknowledged X's signal when it first came.
