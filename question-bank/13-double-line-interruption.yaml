# Model-written questions. No railway has approved them.
topic: double-line-interruption
title: Total interruption, double line
rules: [SR 6.02.03]
questions:
  - id: double-line-means-still-to-try
    clause: SR 6.02.03(1)
    difficulty: medium
    situation: true
    type: multiple
    text: >-
      You are at X on a double line. The block instrument to Y, its telephone, the station-to-station telephone and the
      control telephone are dead. Which of these must also fail to give you Line Clear before you send trains on T/C
      602?
    right:
      - The railway auto phone
      - The BSNL telephone
      - The VHF set
    wrong:
      - A message carried by a light engine
      - Your personal mobile telephone
    explanation: >-
      The interruption is total only when all six listed means have failed. Fixed railway and BSNL telephones and VHF
      are among them. A personal mobile is not. An engine is sent to open communication on a single line, but not on a
      double line with both lines in use.

  - id: double-line-run-through-express
    clause: SR 6.02.03(2)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      All communication with Y has failed on a double line. An express that is booked to run through X is approaching.
      The last train towards Y left an hour ago. What do you do?
    right:
      - "Stop it, tell the Loco Pilot and the Guard, and issue the authority"
    wrong:
      - "Let it run through slowly, and hand the authority up to the Loco Pilot"
      - "Stop it, and send its engine ahead to Y to open communication first"
      - "Stop it, tell the Guard only, and take OFF the last stop signal"
    explanation: >-
      Every train is stopped, however long ago the last one left. You tell both the Loco Pilot and the Guard what has
      happened, and give the Loco Pilot T/C 602. Opening communication with an engine is the single line procedure.

  - id: form-for-double-line-interruption
    clause: SR 6.02.03(3)
    difficulty: easy
    type: short
    text: >-
      All communication has failed on a double line, and both lines are fit for use. Which form does each Loco Pilot get
      as the authority to enter the section?
    right:
      - T/C 602
      - Form T/C 602
    explanation: >-
      T/C 602 is the authority for total interruption on a double line. T/B 602 opens communication on a single line,
      and T/D 602 is for temporary single line working.

  - id: parts-of-double-line-authority
    clause: SR 6.02.03(3)
    difficulty: easy
    type: multiple
    text: >-
      Which of these are parts of form T/C 602?
    right:
      - Authority to proceed without Line Clear
      - A Caution Order that limits speed
      - Authority to pass the last stop signal at ON
    wrong:
      - A Line Clear enquiry for the next train
      - Authority to pass the first stop signal at ON
    explanation: >-
      T/C 602 has just these three parts. No enquiry is needed, since each train keeps to its own line and nobody waits
      for a reply: that part belongs to T/B 602. At the far station the train stops outside the first stop signal and
      waits.

  - id: double-line-first-train-speed
    clause: SR 6.02.03(3)
    difficulty: easy
    situation: true
    type: number
    text: >-
      All communication has failed on a double line. At 11:00 on a clear day you send the first train on T/C 602. The
      train before it was reported out of the section before the failure. What is the highest speed that the T/C 602
      allows on straight track with a clear view?
    value: 25
    unit: km/h
    figure: double-line-kmph
    explanation: >-
      Every train on T/C 602 is limited to 25 km/h on the straight, the first one included. It has no Line Clear. The
      limit of 15 km/h is for T/B 602 and T/A 602.

  - id: double-line-speed-in-heavy-rain
    clause: SR 6.02.03(3)
    difficulty: medium
    situation: true
    type: number
    text: >-
      A train on T/C 602 is on straight track at 14:00. Heavy rain sets in, and the view ahead is no longer clear. What
      highest speed does its Caution Order now allow?
    value: 10
    unit: km/h
    figure: double-line-restricted-kmph
    explanation: >-
      The limit is 10 km/h wherever the view is not clear, whether the cause is a curve, an obstruction, rain, fog or
      anything else. Straight track and daylight do not keep it at 25 km/h.

  - id: double-line-blind-curve-duties
    clause: SR 6.02.03(4)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A train on T/C 602 is coming to a curve in a deep cutting, where the line ahead cannot be seen. It is a clear day.
      What does the rule require?
    right:
      - A railway employee goes ahead with hand signals
      - The engine whistle is used freely
      - Speed is 10 km/h or less on the approach too
    wrong:
      - Two men walk ahead with a red light and fog signals
      - Detonators are laid in rear before the train goes on
    explanation: >-
      Where the view is not clear, an employee goes ahead to guide the train by hand signals. The crew keeps a sharp
      look out and whistles freely, and the 10 km/h limit covers the approach as well as the curve. Two men with a red
      light and fog signals go ahead of a vehicle on T/B 602 in fog. Detonators in rear are for a train that cannot go
      on, is long detained or must back.

  - id: double-line-wait-for-next-up-train
    clause: SR 6.02.03(5)
    difficulty: hard
    situation: true
    type: number
    text: >-
      All communication has failed between X and Y. Each train shown is labelled with the time at which it entered the
      section on T/C 602. It is now 10:22, and you have another train ready at X for Y. How many more minutes, at the
      least, must it wait?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 45, "on": up, facing: right, label: "10:05"}
        - {what: train, at: 72, "on": down, facing: left, label: "10:14"}
    value: 13
    unit: minutes
    explanation: >-
      The interval of 30 minutes runs from the train just ahead on the same line. That is the Up train of 10:05, so the
      next may go at 10:35, in 13 minutes. The Down train is on the other line and does not count.

  - id: double-line-short-section-interval
    clause: SR 6.02.03(5)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The double line section from X to Y is only 4 km long. A light engine left X on T/C 602 twenty minutes ago, and
      has had ample time to reach Y. Communication is still dead. You may now send an express after it.
    isTrue: false
    explanation: >-
      A clear 30 minutes must pass, whatever the length of the section or the kind of train. You have no word that the
      engine has arrived. It may have stopped on the way, or be waiting outside Y's signals.

  - id: double-line-signals-in-interruption
    clause: SR 6.02.03(6)
    difficulty: medium
    type: matching
    text: >-
      Trains are being worked on T/C 602. Match each signal with the way in which it is worked.
    pairs:
      - ["The Starter, where there is an Advanced Starter", May be taken OFF for the departure]
      - ["The Advanced Starter, as last stop signal", "Stays at ON, and is passed on written authority"]
      - ["The Home, as first stop signal", May be taken OFF for the arrival once the train has stopped at it]
    wrong:
      - May be taken OFF for the arrival while the train is still approaching
    explanation: >-
      The last stop signal stays at ON because there is no Line Clear, and T/C 602 authorises passing it. Other signals
      may be used. The first stop signal, however, is taken OFF only when the train is standing outside it.

  - id: double-line-receiving-approaching-train
    clause: SR 6.02.03(6)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are at Y during a total interruption. The train shown is moving slowly towards you on T/C 602. Its reception
      line is clear and the points are set. When, at the earliest, may you take OFF signal A?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 55, "on": up, facing: right}
        - {what: signal-on, at: 84, "on": up, facing: right, label: "A: Home"}
    right:
      - When the train has come to a stand outside it
    wrong:
      - "Now, since the route is set and clear"
      - When the Loco Pilot whistles on the approach
      - "Not at all, as the train must be piloted past it"
    explanation: >-
      A is the first stop signal. In this working it is taken OFF only after the train has stopped outside it, even if
      everything is ready. There is no need to pilot the train in. It is the last stop signal that may not be taken OFF
      at all.

  - id: double-line-doubtful-tunnel-pilot
    clause: SR 6.02.03(7)
    difficulty: medium
    type: choice
    text: >-
      A train on T/C 602 has come to a tunnel, and the crew is not sure that it is clear. A railway employee is to pilot
      the train through. What must he have with him?
    right:
      - Hand signals and detonators
    wrong:
      - Hand signals and a banner flag
      - Detonators and a T/369(3b)
      - Hand signals and the T/C 602
    explanation: >-
      He carries hand signals to guide the train, and detonators to protect the line if need be. The T/C 602 stays with
      the Loco Pilot. T/369(3b) is for passing a signal at ON, and has nothing to do with tunnels.

  - id: double-line-guards-special-watch
    clause: SR 6.02.03(8)
    difficulty: easy
    type: choice
    text: >-
      A train is running on T/C 602. Which danger does the rule for this working tell its Guard to watch for, ready to
      show a danger hand signal?
    right:
      - A train coming up from behind along the same line
    wrong:
      - A train coming head-on along the same line
      - An engine sent from ahead to open communication
      - A train coming the other way on the other line
    explanation: >-
      Trains follow one another with only a time interval between them, so the risk is from the rear. The Guard keeps a
      sharp look out behind, ready to stop a following train and to protect his own. Each line carries trains one way
      only, and nothing is sent to open communication.

  - id: double-line-brief-stop-guards-duties
    clause: SR 6.02.03(9)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A train on T/C 602 stops in mid-section so that an employee can get down to guide it round a curve. Nothing is
      wrong with the train or the line, and it will be moving within two minutes. What must the Guard do at once?
    right:
      - Show a danger hand signal to the rear
      - Check that the tail board or lamp is showing properly
    wrong:
      - Go back and lay a detonator at 250 m from the train
      - Wait for the whistle code before showing any signal
    explanation: >-
      At every stop in the section, however short, the Guard at once shows a danger signal to the rear and checks the
      tail board or lamp. Detonators are due when the train cannot go on, or when a wait outside signals is likely to
      pass 10 minutes. The whistle code calls for those detonators; the hand signal does not wait for it.

  - id: double-line-metre-gauge-far-detonators
    clause: SR 6.02.03(9)
    difficulty: medium
    situation: true
    type: number
    text: >-
      A metre gauge train running on T/C 602 breaks down in the section and cannot go on. Under the rule for this
      working, how far from the train does the Guard go to lay the pair of detonators?
    value: 500
    unit: m
    figure: cut-off-far-metres
    explanation: >-
      One detonator goes at 250 m and two at 500 m, on any gauge. The metre gauge distances of 400 m and 800 m belong to
      ordinary protection under GR 6.03. Here the following train is doing 25 km/h at most.

  - id: double-line-long-wait-foreseen
    clause: SR 6.02.03(9)
    difficulty: hard
    situation: true
    type: true-false
    text: >-
      A train on T/C 602 has stood at Y's Home signal for three minutes. A Pointsman comes out and says that no line
      will be free for 25 minutes. Protection with detonators is due now, although 10 minutes have not passed.
    isTrue: true
    explanation: >-
      Protection is due when the wait passes 10 minutes or is likely to. Once the crew knows that it will be 25 minutes,
      there is nothing to wait for. The next train may be only 30 minutes behind.

  - id: double-line-protection-without-guard
    clause: SR 6.02.03(9)
    difficulty: easy
    type: short
    text: >-
      A train with no Guard is running on T/C 602 and breaks down in the section. On whom does the rule place the duty
      of protecting it?
    right:
      - Loco Pilot
      - LP
      - Driver
      - Its Loco Pilot
      - Loco Pilot of the train
      - Train Driver
      - Engine Driver
      - Locomotive Pilot
    explanation: >-
      With no Guard, the duty passes to the Loco Pilot. The task that this rule gives the Assistant Loco Pilot is a
      different one: going to the station when the train is kept waiting at the first stop signal.

  - id: double-line-backing-detonator-distance
    clause: SR 6.02.03(10)
    difficulty: hard
    situation: true
    type: number
    text: >-
      The train shown is on T/C 602 and cannot avoid backing until its rear is at A. Detonators must be laid first. How
      far from the train's rear, where it stands now, does the single detonator go?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: spot, at: 45, "on": up, label: A}
        - {what: train, at: 75, "on": up, facing: right}
      spans:
        - {from: 45, to: 75, label: 300 m}
    value: 550
    unit: m
    explanation: >-
      The single detonator goes 250 m in rear of the spot that the train will back to. A is 300 m behind the train, so
      that is 550 m from where it stands. The pair goes 500 m beyond A. Measuring from the train itself would put the
      first detonator inside the backing move.

  - id: double-line-tunnel-lights-by-day
    clause: SR 6.02.03(11)
    difficulty: easy
    type: true-false
    text: >-
      A train on T/C 602 must have its head, side and tail lights lit before it enters a tunnel, even in daytime.
    isTrue: true
    explanation: >-
      These lights, and any others fitted, are lit before every tunnel. A following train could not see a tail board in
      the dark.

  - id: double-line-unanswered-at-home-sequence
    clause: SR 6.02.03(12)
    difficulty: medium
    type: order
    text: >-
      A train on T/C 602 comes to the station ahead, where the Home is at ON and nobody seems to notice it. Put these
      events in the order that the rule gives.
    steps:
      - The train stops outside the first stop signal
      - The Loco Pilot sounds a continuous whistle
      - The time allowed for someone to come from the station runs out
      - The Assistant Loco Pilot is sent to the station
    explanation: >-
      The train stops and whistles. If nobody comes within 10 minutes, it is protected in rear, and the Assistant Loco
      Pilot may then be sent to the station or cabin to say that it is waiting.

  - id: double-line-no-assistant-at-home
    clause: SR 6.02.03(12)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A train on T/C 602 has stood at Y's first stop signal for 10 minutes, whistling, and nobody has come. It has a
      Guard but no Assistant Loco Pilot. How does word reach the station?
    right:
      - "The Guard protects the train first, and then walks in"
    wrong:
      - "The Guard goes first, and protects on his return"
      - "The Loco Pilot goes, while the Guard protects"
      - The Loco Pilot draws the train in at walking pace
    explanation: >-
      With no Assistant Loco Pilot, the Guard takes the message, but only after protecting the train. The danger is a
      train from behind, so protection comes first. The rule does not send the Loco Pilot, and T/C 602 gives no right to
      pass this signal.

  - id: double-line-authority-after-arrival
    clause: SR 6.02.03(13)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      You are at Y. A train has arrived complete from X on T/C 602, and will go on into a section where working is
      normal. What happens to its T/C 602?
    right:
      - You collect it and keep it for the Transportation Inspector
    wrong:
      - The Loco Pilot keeps it until the end of the run
      - You collect it and send it back to X by the next train
      - You collect it and post it to the Divisional Operations Manager
    explanation: >-
      The Loco Pilot gives up the form at the far end of the affected section, and you keep it safe. The Transportation
      Inspector has 7 days, once communication returns, to send the forms and a report to the Divisional Railway
      Manager. It is used Identification Number sheets that go to the Divisional Operations Manager.

  - id: double-line-record-of-trains
    clause: SR 6.02.03(14)
    difficulty: easy
    type: choice
    text: >-
      Trains are running from X to Y on T/C 602. Where must the record of them be kept?
    right:
      - In the Train Signal Registers at both X and Y
    wrong:
      - In the Train Signal Register at X alone
      - In the Train Signal Register at Y alone
      - "On the form's counterfoils, in place of the registers"
    explanation: >-
      Both stations enter every train in their own Train Signal Registers. When communication returns, each needs that
      record to say what it has sent and what has arrived.

  - id: double-line-vhf-returns-first
    clause: SR 6.02.03(16)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You have been sending trains from X on T/C 602 for two hours. Now VHF contact with Y is restored, but the block
      instrument and all the telephones are still dead. Another train is ready. What do you do first?
    right:
      - Send Y the message that cancels this method of working
    wrong:
      - Go on with T/C 602 until the block instrument works
      - Ask Y on VHF for Line Clear for the waiting train
      - Wait for the Section Controller to order a change
    explanation: >-
      Any one of the six means ends this working, and the message goes as soon as it is back. Line Clear comes later,
      when both stations know that every train sent has arrived complete. The Section Controller is told afterwards and
      does not have to order the change.

  - id: double-line-restoration-message-contents
    clause: SR 6.02.03(16)
    difficulty: hard
    type: multiple
    text: >-
      A telephone has come back after a total interruption on a double line. What does your message to the other Station
      Master contain?
    right:
      - "The train that has arrived complete, with its time"
      - "The last train that you sent, with its time"
      - The means by which Line Clear will be obtained
      - A Private Number in words and figures
    wrong:
      - A Line Clear enquiry for the next waiting train
      - The serial number of each T/C 602 issued
    explanation: >-
      The message accounts for the trains each way, cancels the working, names the means to be used and carries a
      Private Number. It does not list the forms. It cannot ask for Line Clear, which must wait until both stations know
      that everything has arrived.

  - id: double-line-reply-train-not-arrived
    clause: SR 6.02.03(16)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are at Y. X's message on restoration names a goods train as the last one sent to you. That train has not yet
      arrived. What do you do about the reply?
    right:
      - "Reply that it has not arrived, and that the working will end on its complete arrival"
    wrong:
      - "Hold back the reply until it has arrived, and then cancel the working"
      - "Reply that it has not arrived, and that the working is cancelled from this moment"
      - "Reply that it has not arrived, and give the next Line Clear after 30 minutes"
    explanation: >-
      The reply has wording for a train that has not arrived, so there is no reason to hold it back. It says that the
      working will be cancelled once that train is in complete. You then give X its number and arrival time, with
      Private Numbers exchanged. No Line Clear is given before that.

  - id: double-line-line-clear-after-restoration
    clause: SR 6.02.03(17)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      The block telephone has just come back, and X and Y have exchanged their messages. The picture shows all that is
      still in the section. X has an Up train ready. When, at the earliest, may X ask for Line Clear for it?
    picture:
      line: double
      stations: [X, Y]
      marks:
        - {what: train, at: 55, "on": down, facing: left, label: Goods}
    right:
      - "When the goods train has arrived complete, and Y has been told so with Private Numbers"
    wrong:
      - "At once, because no train is left on the line that the Up train will use"
      - When 30 minutes have passed since the last Up train left X for Y
      - When the goods train has come to a stand outside X's first stop signal
    explanation: >-
      No Line Clear is asked for or given until both stations know that all trains sent from either end have arrived
      complete. That includes this Down train, although it is on the other line. Its number and arrival time are passed
      on with Private Numbers. The 30 minute interval belongs to T/C 602 working.

  - id: double-line-resuming-without-control
    clause: SR 6.02.03(17)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      The block instrument between X and Y works again. The messages have been exchanged, and both stations have
      confirmed with Private Numbers that every train has arrived complete. The control telephone is still dead. Normal
      working must wait until the Section Controller has been told.
    isTrue: false
    explanation: >-
      Normal working may resume. The Section Controller is told at this point if the control telephone works. If it does
      not, you report the position as soon as it comes back.
