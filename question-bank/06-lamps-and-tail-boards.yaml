# Model-written questions. No railway has approved them.
topic: lamps-and-tail-boards
title: Lamps and tail boards
rules: [GR 4.14, GR 4.15, GR 4.16, GR 4.17, BWM 3.4]
questions:
  - id: train-engine-lights-after-dark
    clause: GR 4.14(1)
    difficulty: easy
    type: choice
    text: >-
      Which lights must the engine of a train carry in front at night?
    right:
      - An electric head light and two white marker lights
    wrong:
      - An electric head light and two red marker lights
      - An electric head light and one white marker light
      - "An electric head light, or else two white marker lights"
    explanation: >-
      The engine needs the head light and, as well, two white marker lights. Red marker lights belong to an engine used
      only for shunting. Marker lights alone are a fallback for a head light that has failed, and the speed is then
      restricted.
  - id: lights-by-kind-of-engine-or-vehicle
    clause: GR 4.14(2)
    difficulty: medium
    type: matching
    text: >-
      It is night. Match each engine or vehicle with the lights that it shows.
    pairs:
      - [An engine used only for yard shunting, Two red marker lights at each end]
      - [The front of a train engine, A head light and two white marker lights]
      - [The rear of a light engine in a block section, "One marker light, with a red slide"]
      - [The sides of a passenger train's rear brake van, "Two lamps, white forward and red to the rear"]
    wrong:
      - A head light and two green marker lights
    explanation: >-
      A shunting engine shows red markers both ways, and a train engine white ones in front, under GR 4.14. A light
      engine's tail light is one rear marker with a red slide, under SR 4.16/1(d). Side lamps show white towards the
      engine and red behind, under GR 4.15(1). Green is not a marker light colour.
  - id: when-the-head-light-is-dimmed
    clause: GR 4.14(3)
    difficulty: medium
    type: multiple
    text: >-
      A broad gauge train is running at night. In which cases must its head light be dimmed? No local special
      instructions apply.
    right:
      - It is standing at a station
      - It nears an opposing train on a double line
      - It nears an opposing train on a metre gauge track alongside
    wrong:
      - It is running through a long tunnel with no other train near
      - It is running through an empty station
    explanation: >-
      The light is dimmed while the train stands at a station, and when it nears a train coming the other way on a
      double or multiple line. The other line's gauge makes no difference, since the glare is the same. Running through
      a station or a tunnel is not in itself a reason to dim it.
  - id: failed-head-light-with-temporary-restrictions
    clause: GR 4.14(5)
    difficulty: hard
    situation: true
    type: number
    text: >-
      At night a broad gauge engine's head light has failed. The block section ahead, from X to Y, has reflective
      engineering signals. Its sectional speed is 100 km/h, and the picture shows its two temporary speed restrictions.
      What is the highest speed allowed at place A, which is clear of both?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: train, at: 10, facing: right}
        - {what: spot, at: 26, label: A}
      spans:
        - {from: 40, to: 56, label: 45 km/h}
        - {from: 70, to: 86, label: 30 km/h}
    value: 30
    unit: km/h
    explanation: >-
      With reflective engineering signals, the limit is 40 km/h or the severest temporary restriction in the block
      section, whichever is less. Here that is 30 km/h, and it holds all through the section. Without a head light the
      Loco Pilot may not see the boards that show where a restriction begins.
  - id: light-engine-front-lights
    clause: SR 4.14/1
    difficulty: easy
    type: true-false
    text: >-
      A light engine running between stations at night must show the same front lights as an engine that is hauling a
      train.
    isTrue: true
    explanation: >-
      A light engine shows the same lights as a train engine: a head light and two white marker lights. Only an engine
      used solely for shunting has different lights, with red markers at each end.
  - id: failed-head-light-on-narrow-gauge
    clause: SR 4.14/2
    difficulty: medium
    situation: true
    type: number
    text: >-
      At 21:30 the head light of a narrow gauge train fails between stations. The section's maximum speed is 35 km/h,
      and there is no other restriction. The Loco Pilot lights the marker lights. What is the highest speed now allowed?
    value: 15
    unit: km/h
    explanation: >-
      With a failed head light the limit is 15 km/h on narrow gauge. The figure of 40 km/h is for broad and metre gauge.
      The Loco Pilot must also whistle often.
  - id: failed-head-light-report
    clause: SR 4.14/2
    difficulty: easy
    situation: true
    type: short
    text: >-
      You are Station Master at Y, on a controlled section. At 23:00 a Loco Pilot tells you that the head light failed
      after leaving X, and that the train is running on its marker lights. To whom must you pass this on? Name the post.
    right:
      - Section Controller
      - Controller
      - Control
      - Section Control
      - SCOR
      - SCR
      - Train Controller
      - Traffic Controller
      - Section Controller on duty
      - Control office
    explanation: >-
      The Loco Pilot reports the failure at the next block station so that its Station Master can tell the Section
      Controller. The train is now limited to 40 km/h on broad gauge, and control needs to know.
  - id: engine-runs-through-in-darkness
    clause: SR 4.14/3
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. At 01:15 a goods train runs through towards Y. Its engine shows no head light and no
      marker lights. The crew exchanges signals, and the tail lamp is burning. What does the rule require?
    right:
      - "Tell Y, which stops the train and asks why the lights are out"
    wrong:
      - "Tell Y, which lets it run through if the crew exchanges signals"
      - "Tell W, and withhold Train Out of Section until Y reports"
      - "Tell control alone, which has the lights seen to at the next booked halt"
    explanation: >-
      You advise the station ahead. It stops the train, finds out the reason, and tells the Loco Pilot to switch the
      lights on. The section in rear is held when the tail lamp is missing, but here the tail lamp proves the train
      complete.
  - id: long-tunnel-at-noon
    clause: SR 4.14/4
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A train is about to enter a long tunnel at noon on a clear day. As it is daytime, the marker lights are enough and
      the head light may stay off.
    isTrue: false
    explanation: >-
      Even by day, the Loco Pilot switches on both the head light and the marker lights before a long tunnel. GR 4.14(1)
      treats a long tunnel like night.
  - id: crossing-with-a-faulty-dimmer
    clause: SR 4.14/5
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Two trains are to cross at X at night. The goods train arrives first and stands on the loop. Its head light works,
      but the dimming switch does not. What must be done before the express comes in?
    right:
      - The head light of the goods train must be switched off
    wrong:
      - The goods train's head light is left at full power
      - The express switches off its own head light instead
      - The express is stopped at the Home and piloted in
    explanation: >-
      The first train to arrive dims its head light. If it cannot be dimmed, it is put out altogether, so that the other
      Loco Pilot is not dazzled. The duty falls on the train that is waiting, not on the one that is still moving.
  - id: speedometer-fails-on-the-way
    clause: SR 4.14/6
    difficulty: medium
    situation: true
    type: number
    text: >-
      The only speedometer on an express train's electric engine fails on the way. The maximum permissible speed is 110
      km/h. It is a clear day, with no other restriction. What is the highest speed at which the train may now run?
    value: 99
    unit: km/h
    explanation: >-
      The Loco Pilot keeps 10% below the maximum permissible speed: 110 less 11 is 99 km/h. The cut is 10%, not 10 km/h.
      The speed is judged by watch, kilometre posts and the running times in the Working Time Table.
  - id: coupled-engines-tail-light
    clause: GR 4.15(1)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The engines in the picture are to run coupled from X to Y at night, with no vehicles. Number 1 leads. What is the
      least that they must show to the rear?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: engine}
    right:
      - "One red tail light, on number 2"
    wrong:
      - "One red tail light, on number 1"
      - One red tail light on each engine
      - "A red tail light and two side lights, on number 2"
    explanation: >-
      Coupled engines without vehicles need at least one red tail light, on the rear engine. A tail light marks the very
      end of whatever is in the section. Side lights are for an engine with vehicles attached.
  - id: trains-excused-side-lights
    clause: SR 4.15/1
    difficulty: medium
    type: multiple
    text: >-
      Which of these trains may run at night without side lights?
    right:
      - A goods train
      - An electric multiple unit
    wrong:
      - An engine-hauled express
      - An engine-hauled stopping passenger train
    explanation: >-
      Side lights may be dispensed with on goods trains and electric multiple units. Engine-hauled trains of coaches
      carry one on each side of the rear brake van. Every one of them still needs its red tail light.
  - id: side-lamps-of-an-overtaken-train
    clause: SR 4.15/1
    difficulty: hard
    situation: true
    type: choice
    text: >-
      At 22:40 you have a passenger train shunted at X so that an express can overtake it. The express will pass on its
      right. What should the express's Loco Pilot see from the side lamps of the standing train's brake van?
    right:
      - "White on the right, red on the left"
    wrong:
      - "Red on the right, white on the left"
      - Red on both the right and the left
      - White on both the right and the left
    explanation: >-
      Only the lamp on the side where the other train will pass is reversed to show white. The far lamp stays red. If
      the nearer lamp is still red, the express's Loco Pilot must whistle, and must stop and wait if it is not changed.
  - id: unlit-lamp-on-a-clear-morning
    clause: GR 4.16
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. At 10:30 on a clear day, this train runs through from W towards Y. The lamp on its
      last vehicle is an approved one, painted red. What do you do?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: unlit-tail-lamp}
    right:
      - "Give W Train Out of Section, and send Y no warning"
    wrong:
      - "Give W Train Out of Section, and send Y the tail lamp signal"
      - "Withhold Train Out of Section, and send Y the tail lamp signal"
      - "Withhold Train Out of Section, and send Y Stop and Examine"
    explanation: >-
      By day in clear weather, an approved red-painted tail lamp is as good as a tail board, and it need not be lit. The
      train is properly marked, so you clear the section as usual. An unlit lamp is a fault only at night or in bad
      visibility.
  - id: last-vehicle-in-daytime-fog
    clause: GR 4.16
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A goods train is ready to leave X at 09:00. Thick fog has cut the view to a few metres. What must its last vehicle
      carry?
    right:
      - A lit red tail lamp
    wrong:
      - An approved tail board
      - "A red-painted tail lamp, unlit"
      - A tail board with a red flag
    explanation: >-
      In thick, foggy or stormy weather the night indication is used even by day: a red tail lamp, steady or flashing. A
      board or an unlit lamp serves only by day with a clear view.
  - id: colliery-pilot-following-train
    clause: GR 4.16
    difficulty: hard
    type: choice
    text: >-
      Under special instructions, a colliery pilot has been working in sidings off a block section without showing a
      tail board there. What must happen before another train may enter that section?
    right:
      - Its Guard certifies that no vehicle is left obstructing it
    wrong:
      - Its Loco Pilot certifies that the siding points are locked
      - A Train Examiner certifies that the pilot's load is complete
      - The Section Controller certifies that the pilot's work is over
    explanation: >-
      A colliery pilot picks up and drops vehicles, so its tail board cannot prove that it has left none on the line.
      Its Guard's certificate gives that proof. It still carries the board or lamp on its way into or out of either
      block station.
  - id: tail-board-with-a-banker
    clause: SR 4.16/1(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      This train is ready to leave X by day. Vehicle 6 has just been coupled on to assist it up a gradient. What must be
      done about the tail board?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
        - {vehicle: engine}
    right:
      - The Guard must see that it is moved to the back of vehicle 6
    wrong:
      - "The Guard must leave it, and put a red flag on vehicle 6"
      - "The rear Loco Pilot must leave it, and light a red marker"
      - "Nothing, as it is already on the last vehicle of the load"
    explanation: >-
      The last vehicle indication goes behind the assisting engine, and the Guard is responsible for that. Left on the
      brake van, it would show the train as complete even if that engine had been left in the section. It goes back on
      the van when the engine is detached.
  - id: light-engine-rear-by-day
    clause: SR 4.16/1(d)
    difficulty: easy
    type: short
    text: >-
      What does the subsidiary rule have fixed to the back of a light engine that runs through a block section on a
      clear day?
    right:
      - A red flag
      - Red flag
      - One red flag
      - Red hand flag
      - A red hand flag
      - Red hand signal flag
    explanation: >-
      By day a light engine carries a red flag at the rear. At night one rear marker light is lit behind a red slide. On
      a train, a red flag is only a stand-in for the tail board.
  - id: guards-tail-lamp-practice
    clause: SR 4.16/1
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You look along a passenger train before it leaves X at night. Which of these would break the rules on tail lamps?
    right:
      - The LED lamp stands inside the rear SLR's window
      - A coach in mid-train has its tail lamp lit
      - The rear van's built-in lamp is used as the tail lamp
    wrong:
      - The portable red lamp on the last vehicle is flashing
      - The portable red lamp on the last vehicle burns oil
    explanation: >-
      A portable lamp, oil or flashing LED, must hang on the back of the last vehicle. It may not stand inside a window,
      and built-in tail lamps are not to be used: see SR 4.16/1(e) and SR 4.16/1(f). A lit lamp in mid-train could make
      a parted train look complete.
  - id: daytime-stop-in-a-tunnel
    clause: SR 4.16/1(g)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train stops inside a tunnel at 14:00, and expects to move again in two minutes. The Guard must still light
      the tail lamp at once.
    isTrue: true
    explanation: >-
      Whatever the reason for a stop in a tunnel, the Guard lights the tail lamp immediately. Neither the hour nor the
      length of the stop matters. On a light engine the Loco Pilot does it.
  - id: board-not-on-the-last-vehicle
    clause: GR 4.17(1)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      You are Station Master at X, where nothing but your own eyes proves a train complete. This train runs through from
      W on a clear day. You may give W Train Out of Section at once.
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: brake-van, sign: tail-board}
        - {vehicle: wagon}
    isTrue: false
    explanation: >-
      The board is on the brake van, but the last vehicle is the wagon behind it, which carries nothing. You cannot tell
      whether more vehicles were behind that wagon. Under GR 4.17(2) you hold the section in rear, and have the station
      ahead stop the train.
  - id: missing-board-which-section
    clause: GR 4.17(2)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The train in the picture has just run through with no tail board. There are no axle
      counters or track circuits. Which station do you ask to stop it, and which section do you refuse to close because
      vehicles may be left in it?
    picture:
      line: double
      stations: [W, X, Y]
      marks:
        - {what: train, at: 30, "on": down, facing: left, label: Goods}
    right:
      - "Ask W; hold the Down line between Y and X"
    wrong:
      - "Ask Y; hold the Up line between W and X"
      - "Ask W; hold the Up line between W and X"
      - "Ask Y; hold the Down line between Y and X"
    explanation: >-
      This is a Down train, so it came from Y and is heading for W. W is the station in advance and must stop it.
      Anything that it has lost lies behind it, on the Down line between Y and X. That section stays unclosed until W
      reports the train complete.
  - id: missing-lamp-with-axle-counter
    clause: GR 4.17(3)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The section from W has a working block proving axle counter, and your running lines
      are fully track circuited. A train runs through towards Y at night with no tail lamp. Your panel shows the section
      clear and the train in complete. What does the General Rule ask of you?
    right:
      - "You may close the section from W, but must have Y stop the train"
    wrong:
      - "You may close the section from W, and Y need not stop the train"
      - "You must hold the section from W, and must have Y stop the train"
      - "You must hold the section from W, but Y need not stop the train"
    explanation: >-
      The equipment proves that nothing is left between W and X, so that section need not be held. The train still has
      no tail lamp to mark its end for the rest of its run. Y must stop it and have that put right.
  - id: axle-counter-failed-and-no-board
    clause: GR 4.17(3)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The section from W to X has a block proving axle counter, but today it has failed. A train runs through X with no
      tail board. Because the section is fitted with an axle counter, X may close it without waiting for word from the
      station ahead.
    isTrue: false
    explanation: >-
      The exception needs equipment that is working, and that plainly shows the section clear and the train in complete.
      A failed axle counter proves nothing. GR 4.17(2) applies, and X waits until the station ahead reports the train
      complete.
  - id: first-steps-for-a-missing-lamp
    clause: SR 4.17/1(a)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at X, on a single line with no axle counters or track circuits. At 02:00 a train runs
      through from W towards Y. You can see no tail lamp at all, but no sign of a parting. What must you do?
    right:
      - Send Y the tail lamp signal
      - Tell the Section Controller
      - Withhold Train Out of Section from W
    wrong:
      - Send W the Vehicles Running Away signal
      - Cancel your Line Clear with Y
    explanation: >-
      You warn the station ahead and tell the Section Controller at once, and you do not clear the section in rear.
      SR 4.17/1(b) also has you advise W of the missing lamp. Nothing is known to be running away, and Line Clear cannot
      be cancelled for a train that has entered the section.
  - id: opposite-train-after-a-missing-board
    clause: SR 4.17/1(c)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. Train A has just run through with no tail board, and you have sent the tail lamp
      signal. There are no axle counters or track circuits. Train B is booked to run through X. What do you do with
      train B?
    picture:
      line: double
      stations: [W, X, Y]
      marks:
        - {what: train, at: 66, "on": up, facing: right, label: A}
        - {what: train, at: 82, "on": down, facing: left, label: B}
    right:
      - "Stop it, tell the crew why, and issue a Caution Order"
    wrong:
      - "Let it run through, as its own line has Line Clear"
      - "Let it run through, and have W stop it and question the crew"
      - "Stop it, and send its engine to search the section"
    explanation: >-
      Train B is about to run beside the section where train A may have left vehicles, and they could be foul of its
      line. You put your signals to ON, and tell its Guard and Loco Pilot. Their Caution Order says to go cautiously and
      stop short of any obstruction. Line Clear alone gives them no such warning.
  - id: standing-in-for-the-tail-lamp
    clause: SR 4.17/1(d)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. At 13:00, in thick fog, you stop a train that was reported without a tail lamp. It is
      complete, but no tail lamp or board is to be had. What do you tell the Guard to fix on the last vehicle?
    right:
      - A hand signal lamp showing red
    wrong:
      - "A red flag, since it is daytime"
      - A hand signal lamp showing white
      - A side lamp turned to show white
    explanation: >-
      At night, and in thick or foggy weather, the stand-in is a hand signal lamp showing red. A red flag will do only
      by day in clear weather, because it cannot be seen in fog.
  - id: reported-train-is-incomplete
    clause: SR 4.17/1(d)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are Station Master at Y. You have stopped a train that X reported without a tail board. It runs without a
      brake van, and its Guard finds that the last three wagons are missing. What must you do?
    right:
      - Tell the Section Controller
      - Tell the Station Master at X
      - Act under the rule for a portion left in the section
      - Report it as an accident
    wrong:
      - Give X Train Out of Section
      - Send X the Stop and Examine signal
    explanation: >-
      For an incomplete train you tell the Section Controller and the station in rear, and act under GR 6.09. BWM 3.4(c)
      has it reported as an accident. Train Out of Section goes only for a complete train: here it would tell X that all
      is well, with wagons still on the line.
  - id: too-late-to-stop-for-the-lamp
    clause: SR 4.17/1(e)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. W's tail lamp signal reaches you when the express has already passed your Home at
      full speed, with all signals OFF for Y. You could only bring it to a sudden stand. What does the subsidiary rule
      tell you to do?
    right:
      - "Leave the signals OFF; send Y Train Entering Section and the tail lamp signal"
    wrong:
      - "Leave the signals OFF; send Y Train Entering Section and the Train Divided signal"
      - "Put the Starter to ON at once; send Y the tail lamp signal only if it runs past"
      - "Put the Advanced Starter to ON; send Y the Obstruction Danger signal"
    explanation: >-
      The subsidiary rule does not have the departure signals thrown back when that would mean a sudden stop. You pass
      the duty on to Y, with Train Entering Section and the tail lamp signal. Nothing yet shows that the train has
      divided. BWM 3.4(c) has the train stopped, and does not mention this exception.
  - id: lamp-seen-but-out-at-night
    clause: SR 4.17/1(f)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a double line. At 23:20 this train runs through from W towards Y, and the platform
      lights show you its rear clearly. Under the subsidiary rule, rather than the Block Working Manual, what do you do?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: coach}
        - {vehicle: coach}
        - {vehicle: coach}
        - {vehicle: luggage-brake-van, sign: unlit-tail-lamp}
    right:
      - "Give W Train Out of Section; have Y stop the train; let opposing trains run"
    wrong:
      - "Give W Train Out of Section; let the train run on past Y; caution opposing trains"
      - "Withhold Train Out of Section; have Y stop the train; caution opposing trains"
      - "Withhold Train Out of Section; have Y stop the train; let opposing trains run"
    explanation: >-
      The lamp is out, but you have seen it, so the train is complete. You clear the section in rear, send Y the tail
      lamp signal, and telephone that the lamp is out. Y stops the train and tells the Guard. Opposing trains need not
      be stopped. BWM 3.4 differs: it withholds Train Out of Section until Y has given it.
  - id: tail-lamp-bell-code
    clause: BWM 3.4
    difficulty: easy
    type: choice
    text: >-
      Which bell code means Train Passed Without Tail Lamp or Tail Board?
    right:
      - Six pause two
    wrong:
      - Six pause one
      - Six pause three
      - Six pause four
    explanation: >-
      It is six pause two, as GR 14.05 gives it. Six pause one is Stop and Examine, six pause three is Train Divided,
      and six pause four is for a runaway on a single line or on the wrong line.
  - id: clearing-back-after-a-missing-board
    clause: BWM 3.4(d)
    difficulty: medium
    type: order
    text: >-
      A train runs from W through X to Y. X sees that it has no tail board; it later proves to be complete. There are no
      axle counters or track circuits. Put the steps of the Block Working Manual in order.
    steps:
      - X sends Y the tail lamp signal
      - Y stops and examines the train
      - A tail board is fixed on the last vehicle
      - Y gives X Train Out of Block Section
      - X gives W Train Out of Block Section
    explanation: >-
      Y must stop and examine the train, and have the board put right, before it clears the section from X. That signal
      is X's proof that the train is whole. Only then does X clear the section from W, where any lost vehicles would
      have been.
  - id: who-answers-for-which-light
    clause: SR 4.14/2
    difficulty: medium
    type: matching
    text: >-
      Match each duty with the post that the rules give it to.
    pairs:
      - [Certifying that the head light equipment works, The Fitter]
      - [Checking the flasher lights before leaving the shed, The Loco Pilot]
      - [Seeing that tail lamps of coaches in mid-train are off, The Guard]
      - [Seeing that an engine nearing the station has its lights on, The Station Master]
    wrong:
      - The Train Examiner
    explanation: >-
      The Fitter certifies the head light, and the Loco Pilot tests it and checks the marker and flasher lights. The
      Guard sees that only the last vehicle shows a tail lamp, under SR 4.16/1(e). The Station Master watches each
      approaching engine's lights, under SR 4.14/3.
