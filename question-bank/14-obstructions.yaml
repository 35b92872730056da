# Model-written questions. No railway has approved them.
topic: obstructions
title: Obstructions and relief engines
rules: [GR 6.01, GR 6.02, SR 6.02.05, GR 6.05, BWM 3.2, SC 11/2023]
questions:
  - id: lorry-on-the-crossing-first-act
    clause: GR 6.01(1)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a single line. A goods train stands on your loop with its signals OFF for Y. A
      Gateman rings to say that a lorry has overturned on the line between X and Y. What do you do first?
    right:
      - Put the signals back to ON and hold the train
    wrong:
      - Give the Section Controller a report of the accident
      - Send Y the message that proposes to suspend block working
      - Arrange for help to be sent to the gate
    explanation: >-
      Protecting traffic comes first, by the quickest means. The goods train could start at any moment. The report, the
      help and the message to Y can all wait a minute; the train cannot.

  - id: book-for-reporting-and-relief-trains
    clause: SR 6.01.01
    difficulty: easy
    type: short
    text: >-
      A train has derailed at your station. Which book gives your detailed duties for making the reports and calling out
      a relief train?
    right:
      - Accident Manual
      - Accidents Manual
      - Railway Accident Manual
      - Zonal Accident Manual
    explanation: >-
      The Accident Manual holds these details, and must be followed in every case. The General and Subsidiary Rules give
      only the outline: protect traffic, send help and report.

  - id: what-governs-working-in-an-emergency
    clause: GR 6.02
    difficulty: easy
    type: choice
    text: >-
      An accident or a failure of communications has stopped normal working between two stations. Under the General
      Rules, what decides how trains are now worked between them?
    right:
      - Special instructions
    wrong:
      - The Section Controller's spoken orders
      - Any method that both Station Masters choose
      - The judgement of the senior Loco Pilot
    explanation: >-
      GR 6.02 leaves such working to special instructions, such as SR 6.02.01 to SR 6.02.06. The Station Masters and the
      Section Controller apply those instructions. They may not make up a method of their own.

  - id: emergency-authorities-by-case
    clause: GR 6.02
    difficulty: medium
    type: matching
    text: >-
      Match each movement with the form that is its authority.
    pairs:
      - [A breakdown train going to a derailment in the section, T/A 602]
      - [A light engine opening communication on a single line, T/B 602]
      - ["A train on a double line, both lines clear, with all communication lost", T/C 602]
      - ["A train in temporary single line working, with the telephones working", T/D 602]
    wrong:
      - T/E 602
    explanation: >-
      T/A 602 takes a train into a section known to be obstructed. T/B 602 and T/C 602 are for total interruption, on
      single and double lines. T/D 602 is for temporary single line working. T/E 602 is a Line Clear enquiry and is no
      authority to move.

  - id: relief-authority-orders-after-the-site
    clause: SR 6.02.05(a)
    difficulty: medium
    type: multiple
    text: >-
      A T/A 602 must tell the crew what to do once they have reached the obstruction. Which orders does the rule provide
      for?
    right:
      - Come back to the station that sent them
      - Wait there for a following train
      - Go on to the station at the other end
    wrong:
      - Go to whichever station the Loco Pilot finds nearer
      - "Wait 30 minutes, then return if no train has come"
    explanation: >-
      The form must clearly give one of three orders: return, wait for a following train, or go on. The choice is not
      left to the Loco Pilot or to the clock, because the Station Masters must know which way every train in the section
      will move.

  - id: breakdown-train-behind-relief-engine
    clause: SR 6.02.05(a)(i)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. At 09:00 you sent an engine to an obstruction on a T/A 602 that orders it to return.
      It is still at the site, in good order. At 09:40 a breakdown train is ready to follow. What would allow you to
      send it?
    right:
      - "The site official telephones that the form is taken and held, giving its serial number"
    wrong:
      - "Nothing more is needed, since over 30 minutes have passed since the engine left"
      - Y agrees to the second train and gives you a Private Number for it
      - "You limit the breakdown train to 8 km/h, since over 15 minutes have passed"
    explanation: >-
      The engine holds an authority to come back, so it could meet the breakdown train head on. The official in charge
      must take that form, keep it until the next train arrives, and confirm this on the site telephone. No interval
      makes it safe. The 15 minutes and 8 km/h are for trains following each other away from the site.

  - id: relief-engine-itself-fails
    clause: SR 6.02.05(a)(i)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The relief engine that you sent on T/A 602 has itself failed, 2 km short of the disabled train. Its Loco Pilot
      still has the form, which says nothing of waiting for another train. You may send a second engine after it on a
      new T/A 602.
    isTrue: true
    explanation: >-
      A following train is allowed when the earlier one is disabled or has had an accident. That is one of four separate
      cases, so the first form need not be collected or endorsed as well.

  - id: relief-engine-speed-fine-morning
    clause: SR 6.02.05(a)(ii)
    difficulty: easy
    situation: true
    type: number
    text: >-
      It is 10:30 on a fine day. You are sending a relief engine on T/A 602 along straight track, where the crew can see
      well over 1 km. No other restriction applies. What is its highest permitted speed?
    value: 15
    unit: km/h
    figure: relief-kmph
    explanation: >-
      In daylight with good visibility the limit on T/A 602 is 15 km/h. It falls to 10 km/h at night or with under 800 m
      of clear view. The 25 km/h of T/C 602 and of the first train on T/D 602 does not apply, because this line is known
      to be obstructed.

  - id: relief-engine-speed-in-a-cutting
    clause: SR 6.02.05(a)(ii)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      At noon on a dry, bright day an engine is running on T/A 602 through a curved cutting. Its Loco Pilot can see only
      as far as A. What is the highest speed allowed here?
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: engine, at: 20, facing: right, label: Relief}
        - {what: spot, at: 52, label: A}
        - {what: obstruction, at: 84}
      spans:
        - {from: 20, to: 52, label: 600 m}
    right:
      - 10 km/h
    wrong:
      - 15 km/h
      - 8 km/h
      - 25 km/h
    explanation: >-
      Daylight alone does not allow 15 km/h. The crew also needs 800 m of clear view, and here has only 600 m, so the
      limit is 10 km/h. The 8 km/h limit is for a train following another away from the site.

  - id: relief-run-time-after-dark
    clause: SR 6.02.05(a)(ii)
    difficulty: hard
    situation: true
    type: number
    text: >-
      It is 23:00 on a clear night. A relief engine leaves X on T/A 602 for the disabled train shown. If it keeps to its
      speed limit, what is the least time that it can take to reach the train? Ignore starting and stopping.
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: train, at: 42, facing: right, label: Disabled}
      spans:
        - {from: 0, to: 42, label: 4 km}
        - {from: 42, to: 100, label: 6 km}
    value: 24
    unit: minutes
    explanation: >-
      At night the limit is 10 km/h however clear the air is. The train is 4 km from X, which takes 24 minutes. An
      answer of 16 minutes uses the daylight limit of 15 km/h.

  - id: protecting-the-breakdown-train
    clause: SR 6.02.05(a)(ii)
    difficulty: hard
    type: choice
    text: >-
      On broad gauge, a breakdown train sent out on T/A 602 stands at the site and has to be protected. Which detonators
      does the rule lay down for it?
    right:
      - One at 250 m and two at 500 m
    wrong:
      - One at 600 m and three at 1200 m
      - One at 400 m and three at 800 m
      - One at 250 m and three at 500 m
    explanation: >-
      A train sent to an obstruction is protected as in SR 6.02.03(9), on any gauge: one detonator at 250 m and two, 10
      m apart, at 500 m. The 600 m and 1200 m of GR 6.03 are for the disabled train, which was running under normal
      working.

  - id: line-clear-post-at-the-site
    clause: SR 6.02.05(a)(iii)
    difficulty: hard
    type: choice
    text: >-
      A derailment will block the section for about two days, so an Assistant Station Master is posted at the site for
      Line Clear duties. Whose sanction is needed to work trains between the station and the site under special
      instructions?
    right:
      - The Authorised Officer's
    wrong:
      - The Section Controller's
      - The Divisional Transportation Inspector's
      - The senior engineering official's
    explanation: >-
      Such a post may be set up when an accident is likely to block the line for a day or more. The working needs the
      Authorised Officer's sanction. The Divisional Transportation Inspector is told of the obstruction, but does not
      sanction this.

  - id: who-else-is-told-of-fallen-wires
    clause: SR 6.02.05(a)(iv)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      A broken overhead wire has stopped through running between X and Y. You have told everyone who is told of any such
      obstruction. Whom must you add because of this cause?
    right:
      - The Traction Power Controller
      - The Assistant Electrical Engineer
      - The SE/TrD
    wrong:
      - The nearest SSE (Loco Shed)
      - The Chief Loco Inspector
    explanation: >-
      A fault in the overhead equipment adds four people: these three and the Divisional Electrical Engineer (Traction
      Distribution). The SSE (Loco Shed) is told of a disabled train on a section without control. Neither that post nor
      the Chief Loco Inspector is on this list.

  - id: how-relief-crew-learns-who-is-ahead
    clause: SR 6.02.05(a)(v)
    difficulty: easy
    type: choice
    text: >-
      Before starting on T/A 602, the Guard and Loco Pilot must find out which trains are in the section already and
      what orders they have. What must they examine?
    right:
      - The T/A 602 book
    wrong:
      - The Train Signal Register
      - The Caution Order Register
      - The station's Private Number sheet
    explanation: >-
      The record foils in the T/A 602 book show every train sent from the station and its orders. The two registers
      record the Station Masters' agreement to suspend block working, but the crew's duty is to read the book.

  - id: who-proposes-suspending-block-working
    clause: SR 6.02.05(b)(i)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A train from X has failed 2 km short of Y. Its Guard gets word first to X, by walkie-talkie. The relief engine is
      at Y. Which Station Master sends the message proposing to suspend block working, and why?
    right:
      - "X, as the first to hear of it"
    wrong:
      - "Y, as the nearer to the train"
      - "Y, as the one with the relief engine"
      - "X, as the one who sent the train"
    explanation: >-
      The Station Master who first gets the news sends the proposal, whichever way the train was going. Nearness decides
      something else: who goes to take charge at the site.

  - id: suspension-message-place-unknown
    clause: SR 6.02.05(b)(i)
    difficulty: hard
    type: short
    text: >-
      You are writing the message that proposes to suspend block working, but do not yet know the kilometre at which the
      line is blocked. Which three words do you write in its place?
    right:
      - Site of obstruction
      - Site of obstructions
      - Site of the obstruction
    explanation: >-
      The message says "site of obstruction" when the place is not known, and the reply does the same. You need not hold
      the message back, and should not guess a kilometre.

  - id: who-may-send-trains-to-the-site
    clause: SR 6.02.05(b)(ii)
    difficulty: medium
    type: true-false
    text: >-
      X has proposed to suspend block working because of a derailment, and Y has agreed with a Private Number. Only X
      may now send trains to the site on T/A 602.
    isTrue: false
    explanation: >-
      Y's reply says that Y too will run trains to the site if needed. Each station works its own side of the
      obstruction, and tells the other of every trip.

  - id: where-the-suspension-is-recorded
    clause: SR 6.02.05(b)(iii)
    difficulty: medium
    type: multiple
    text: >-
      Both Station Masters have agreed to suspend block working and use T/A 602. Where must that agreement be recorded
      before a train goes to the site?
    right:
      - The Caution Order Register
      - The Train Signal Register
    wrong:
      - The Complete Arrival Register
      - The back of the Loco Pilot's foil
      - The disabled train's Guard's journal
    explanation: >-
      The agreement goes in both the Caution Order Register and the Train Signal Register, so that anyone who gives Line
      Clear or writes a Caution Order will see it. The back of the Loco Pilot's foil is for the crew's assurance of
      complete arrival.

  - id: steps-to-send-a-relief-engine
    clause: SR 6.02.05(b)(iii)
    difficulty: medium
    type: order
    text: >-
      You are Station Master at X and the first to hear that a train is disabled between X and Y. The telephones work.
      Put these in order.
    steps:
      - Propose to Y that block working be suspended
      - Take down Y's Private Number
      - Record the agreement in the two registers
      - Start the relief engine on T/A 602
      - Send Y a message with the time of the engine's return
    explanation: >-
      Nothing enters the section until Y has agreed, with a Private Number, and the agreement is in both registers. Y is
      told when the engine leaves, and again when it is back.

  - id: relief-engine-back-with-half-the-load
    clause: SR 6.02.05(c)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. The relief engine has come back with the rear half of a disabled goods train, and
      will go out again for the rest. What do you send Y now?
    right:
      - "The time of return and the work done, with a Private Number"
    wrong:
      - "Train Out of Block Section, on the block bell"
      - "Nothing, until the last trip has cleared the section"
      - "A proposal to resume block working, with a Private Number"
    explanation: >-
      Every trip is reported twice, when it leaves and when it returns, each time with a Private Number. Y then knows
      what is in the section. Half the train is still there, so nothing may suggest that the section is clear.

  - id: assurance-after-an-engine-failure
    clause: SR 6.02.05(d)(i)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A train's engine failed in the section, with no damage to track or wires. The relief engine has now brought the
      train in to your station. Which assurance do you need before normal working is resumed?
    right:
      - "The crew's signed note of complete arrival, on the back of the T/A 602"
    wrong:
      - The JE (P.Way)'s written certificate that the line is safe
      - The Guard's word by walkie-talkie that the last vehicle is in
      - The Power Controller's message that the relief is over
    explanation: >-
      After a failure of a train or engine, the Guard, the Loco Pilot or both sign on the back of the Loco Pilot's foil
      that all has arrived and nothing is left behind. A spoken word is not enough. The engineer's assurance is for an
      accident, an overhead equipment failure or an engineering block.

  - id: crew-assurance-after-rerailing
    clause: SR 6.02.05(d)(i)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      A derailed wagon has been rerailed and brought in to X. The breakdown train's Guard and Loco Pilot both sign on
      their T/A 602 that they have arrived complete and left nothing in the section. This is the written assurance that
      X needs to resume through running.
    isTrue: false
    explanation: >-
      The cause was an accident, so the JE/SE (P.Way) concerned must write that the line is safe, with or without a
      restriction. The crew can say that the section is empty, but not that the track is fit. Their note is enough only
      after a failure of a train or engine.

  - id: changing-the-relief-engines-destination
    clause: SR 6.02.05(d)(ii)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      The line is clear again after an accident. An engine at the site holds a T/A 602 that orders it back to X. The
      traffic official in charge wants it to carry the engineer's written assurance to Y, which is nearer. What must be
      done?
    right:
      - "Get Y's consent and Private Number, and endorse the T/A 602 with it"
    wrong:
      - "Get X's consent and Private Number, and endorse the T/A 602 with it"
      - "Take back the T/A 602, and let the engine run to Y on the engineer's assurance"
      - "Get Y's consent and Private Number, and give the Loco Pilot a spoken order"
    explanation: >-
      The consent must come from the station to which the engine will run, over the field telephone. The official then
      writes the order on the T/A 602 with that Private Number, and signs with a designation. X issued the form, but
      cannot answer for Y's end of the section.

  - id: two-trains-leaving-the-site
    clause: SR 6.02.05(d)(iii)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      Two trains at an accident site must both go to X, and cannot be coupled. It is a clear day. The first leaves at
      15:20. What are the earliest start and the highest speed for the second?
    right:
      - "15:35, at 8 km/h"
    wrong:
      - "15:35, at 15 km/h"
      - "15:50, at 8 km/h"
      - "15:50, at 25 km/h"
    explanation: >-
      A train that follows another from the site waits 15 minutes and keeps to 8 km/h, well below the 15 km/h of the
      train ahead. The 30 minutes and 25 km/h belong to total interruption of communications.

  - id: coupling-trains-at-the-site
    clause: SR 6.02.05(d)(iii)
    difficulty: easy
    type: true-false
    text: >-
      When several trains are at the site of an obstruction and the work is over, the traffic official in charge should
      have them coupled together for the run to a station, if that can be done.
    isTrue: true
    explanation: >-
      Coupling is the first choice, since one movement cannot run into another. The official tells the Loco Pilots in
      person to go cautiously. Following at an interval is only for trains that have to go separately.

  - id: relief-form-issued-at-the-other-end
    clause: SR 6.02.05(d)(v)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. A relief engine sent by X has pushed a disabled train through to your station. The
      crew hands you its T/A 602, properly signed. What do you do with it?
    right:
      - "Keep it yourself, and send it to X to be cancelled"
    wrong:
      - "Cancel it, and paste it into your own T/A 602 book"
      - "Sign it, and give it back for the engine's run to X"
      - "Cancel it, and send it to the Transportation Inspector"
    explanation: >-
      Only the issuing station cancels a T/A 602 and pastes it to the record foil. Until it goes there you keep it in
      your own custody, so that it cannot be used again. You also mention it in the resumption message.

  - id: resumption-message-with-a-train-missing
    clause: SR 6.02.05(d)(vi)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. You sent an engine and a tower wagon to an obstruction, and only the engine has come
      back. X now proposes to resume block working. X's message lists one breakdown train, sent and returned complete,
      and no forms of yours. What do you do?
    right:
      - Withhold your agreement until the tower wagon is accounted for
    wrong:
      - "Agree, and give the first train a Caution Order about it"
      - "Agree, since X holds the engineer's written assurance"
      - "Agree, but refuse Line Clear for the next 30 minutes"
    explanation: >-
      You may send the reply only when your records show nothing left in the section. The tower wagon has reached
      neither station. The engineer's assurance says that the line is fit, not that every vehicle has left it.

  - id: disabled-train-and-dead-telephone
    clause: SR 6.02.05(e)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. An Assistant Loco Pilot walks in with a signed report that the train you sent to Y is
      disabled and needs an engine. You have one, but no telephone to Y works. What do the rules allow?
    right:
      - "Send it to the site on T/A 602, and get word to Y in the quickest way"
    wrong:
      - "Send it to the site on T/B 602, with a Line Clear enquiry addressed to Y"
      - "Send it on T/A 602, but only after a messenger has brought Y's consent"
      - "Send it to the site on T/C 602, 30 minutes after the disabled train left"
    explanation: >-
      A dead telephone is the one exception to getting the other Station Master's agreement first. The engine goes as
      far as the site on T/A 602, and Y is told by the quickest means. T/B 602 is for opening communication, and does
      not serve for a section known to be obstructed.

  - id: who-goes-to-the-site
    clause: SR 6.02.05(f)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A train sent by X has derailed at the place shown. X heard of it first. No senior traffic official is present. Who
      goes to the site to direct train movements on both sides of it?
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: obstruction, at: 72, label: Derailment}
      spans:
        - {from: 0, to: 72, label: 8 km}
        - {from: 72, to: 100, label: 3 km}
    right:
      - The Station Master of Y
    wrong:
      - The Station Master of X
      - The JE (P.Way) of the section
      - The Guard of the breakdown train
    explanation: >-
      With no senior traffic official there, the Station Master of the nearer station takes charge, and Y is 3 km away
      against X's 8 km. Hearing first makes X the sender of the suspension message, and no more.

  - id: wrong-direction-run-caution-order
    clause: SR 6.02.05(g)(i)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A train is overdue on the Up line. You have blocked the Down line, and are sending a light engine along it in the
      Up direction on T/A 602. What must the Caution Order part tell its crew?
    right:
      - The speed restrictions already in force
      - To watch for any obstruction
      - To report in writing on the train on the Up line
    wrong:
      - To tell Gatemen that single line working has begun
      - To keep to 25 km/h as the first train
    explanation: >-
      The crew is given the existing restrictions, looks out for obstructions, and reports at the next station in
      writing on what is on the adjacent line. This run is not single line working, so the notice to Gatemen and the 25
      km/h of SR 6.02.01 do not apply. The limit is 15 or 10 km/h.

  - id: what-may-run-against-the-traffic
    clause: SR 6.02.05(g)(iv)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      Single line working has not been introduced on your double line. You need to send something to the next station in
      the wrong direction, on T/A 602. Which of these may go?
    right:
      - One goods train
    wrong:
      - "One passenger train with its passengers, by day"
      - "Two light engines, 15 minutes apart"
      - "One goods train, then a light engine 30 minutes later"
    explanation: >-
      This movement is limited to a single engine or train, and it must never be one that carries passengers. For more
      trains, or for passengers, temporary single line working has to be introduced under SR 6.02.01.

  - id: moving-after-asking-for-help-distance
    clause: GR 6.05
    difficulty: medium
    type: number
    text: >-
      A disabled train has asked for a relief engine, but its Loco Pilot then gets it moving. A competent employee goes
      in front with hand signals and detonators. What is the least distance that this person must keep ahead of the
      train?
    value: 400
    unit: m
    explanation: >-
      The person keeps at least 400 m ahead, and the other end is protected in the same way. The relief engine may
      already be on its way. The 600 m of GR 6.03 is where the first detonator goes for a standing train on broad gauge.

  - id: engine-recovers-before-relief-comes
    clause: GR 6.05
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The Guard of a failed train has asked for a relief engine. Twenty minutes later, in clear daylight, the Loco Pilot
      mends the fault. The relief has not come. How may the train move, if at all?
    right:
      - "At walking pace, protected both in front and behind"
    wrong:
      - "At walking pace, protected in front only"
      - "At up to 15 km/h, with the flasher on"
      - It may not move in any way until the relief engine comes
    explanation: >-
      A train that has asked for help normally stays where it is, since the relief crew expects to find it there. GR
      6.05 makes one exception: walking pace, with a competent employee at least 400 m ahead and the same protection at
      the other end.

  - id: who-is-asked-for-the-relief-engine
    clause: SR 6.05.01(1)
    difficulty: medium
    type: short
    text: >-
      Your station is on a controlled section. A Guard reports by walkie-talkie that the engine has failed and relief is
      needed. To which controller does the rule tell you to relay the message, so that help is arranged?
    right:
      - Power Controller
      - Power Control
      - Power
      - Power Controller (PRC)
      - To the Power Controller
      - Loco Power Controller
      - PRC
      - Traction Loco Controller
      - TLC
    explanation: >-
      The message goes to the Power Controller, who finds the engine. The Traction Power Controller is a different post,
      which deals with the overhead supply. On a section without control, the message goes at once to the nearest SSE/SE
      (Loco Shed).

  - id: time-left-for-a-repair
    clause: SR 6.05.01(2)
    difficulty: medium
    situation: true
    type: number
    text: >-
      An engine failed in the section at 14:10. The Loco Pilot started work at once, expecting a quick repair. It is now
      14:28 and the fault is still there. At most how much longer may the Loco Pilot try before telling the Guard to ask
      for relief?
    value: 12
    unit: minutes
    explanation: >-
      The Loco Pilot has 30 minutes in all, which end at 14:40. One who sees sooner that 30 minutes will not be enough
      must tell the Guard at once, and not use up the time.

  - id: reporting-with-no-radio-or-telephone
    clause: SR 6.05.01(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A train is disabled on a double line, and has been protected. Neither the walkie-talkie nor the portable control
      telephone works. A goods train is coming on the other line, which is clear. How should the crew get word to a
      station?
    right:
      - Stop the goods train and give it a written report
    wrong:
      - Stop the goods train and give it a spoken message
      - "Let it pass, and send the Assistant Loco Pilot on foot"
      - "Let it pass, and send the Guard on foot with a report"
    explanation: >-
      When neither link works, a train on the other line is stopped and takes a written report to the next station. The
      Assistant Loco Pilot or Assistant Guard carries the report only when that is not possible.

  - id: beats-to-refuse-line-clear
    clause: BWM 3.2(a)
    difficulty: easy
    type: number
    text: >-
      The station in rear rings Is Line Clear, but you cannot accept the train. How many beats do you ring to refuse it?
    value: 6
    unit: beats
    explanation: >-
      Line Clear is refused with Obstruction Danger, six beats, whatever the reason. Five beats cancel a signal or say
      that it was given in error. Repeating the two beats would accept the train.

  - id: asking-again-after-a-refusal
    clause: BWM 3.2(a)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      At 08:05 Y refused you Line Clear for a goods train, and you wrote the time and reason against that train in the
      Train Signal Register. At 08:25 you ask again for the same train. You should complete the entry that you began at
      08:05.
    isTrue: false
    explanation: >-
      Both stations make a wholly new entry when Line Clear is asked for again. The old one stands as the record of the
      refusal, with the words "Line Clear refused", the time and the reason.

  - id: danger-after-line-clear-sequence
    clause: BWM 3.2(b)
    difficulty: medium
    type: order
    text: >-
      Y has given X Line Clear, then finds an obstruction and rings Obstruction Danger. The train is still within X's
      station. Put what follows in order.
    steps:
      - X stops the train
      - X rings six beats
      - Line Clear is cancelled
      - Obstruction Removed is exchanged
      - X obtains Line Clear
    explanation: >-
      X repeats the six beats only after stopping the train, so the repetition tells Y that the train is held. The Line
      Clear is then cancelled. The train needs a fresh one, after the cause is gone and Obstruction Removed has been
      exchanged.

  - id: obstruction-danger-comes-too-late
    clause: BWM 3.2 Note
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. Y rings Obstruction Danger just after your train has passed the last stop signal, and
      you cannot stop it. What must you do?
    right:
      - Tell Y on the block telephone that the train has gone
    wrong:
      - "Repeat the six beats, to show Y that you have understood"
      - "Ring five beats, to cancel the Line Clear"
      - "Ring six pause four, for vehicles running away"
    explanation: >-
      Y must learn at once that the train is coming, so as to clear the obstruction or protect it under GR 6.03.
      Repeating the signal is the answer of a station that has stopped the train, and would mislead Y.

  - id: block-ticket-particulars
    clause: SC 11/2023
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are at X, writing a Block Ticket (T/A 602) for a relief engine to go to the train shown. Under Sambalpur
      division's safety circular, which of these must the ticket carry?
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: three-detonators, at: 20, label: Km 40.0}
        - {what: wagons, at: 58, label: Van km 41.2}
        - {what: engine, at: 78, facing: right, label: Engine km 41.9}
    right:
      - The disabled train's number
      - Km 41.2
      - Km 41.9
      - Authority to pass the stop signal at ON
    wrong:
      - Km 40.0
      - A Private Number giving Line Clear
    explanation: >-
      The circular asks for the disabled train's number and the kilometre of both its engine and its last vehicle, so
      that the relief crew knows where each end is. It also asks for the Caution Order and the authority to pass the
      signal. It does not ask where the detonators are, and there is no Line Clear into an obstructed section.

  - id: messages-during-an-obstruction
    clause: SR 6.02.05
    difficulty: medium
    type: matching
    text: >-
      Several messages are sent while trains are worked to an obstruction on T/A 602. Match each with something that it
      must give.
    pairs:
      - [The proposal to suspend block working, The cause and place of the obstruction]
      - [The advice that a train has left for the site, The orders given to the crew]
      - [The proposal to resume block working, Any of the other station's forms collected]
      - [The closing message to all stations concerned, The time when the obstruction was removed]
    wrong:
      - The time at which the line should reopen
    explanation: >-
      The first message says what is wrong and where. Each departure message gives the train's orders, so that the far
      end knows where it may turn up. The resumption message accounts for every train and form. The last gives the times
      of removal and of normal working. None gives a forecast.
