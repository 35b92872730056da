# Model-written questions. No railway has approved them.
topic: caution-orders
title: Caution Orders
rules: [GR 4.09]
questions:
  - id: what-a-caution-order-states
    clause: GR 4.09(1)
    difficulty: easy
    type: multiple
    text: >-
      A Caution Order is written for a track repair. What must it tell the Loco Pilot?
    right:
      - The kilometres between which care is needed
      - The reason for the restriction
      - The speed to be observed
    wrong:
      - The date on which the repair should end
      - The name of the official who imposed the restriction
    explanation: >-
      The Loco Pilot needs to know where, why and how fast. The likely duration belongs in the engineer's advice to the
      Station Master, and the authority for the restriction in the Caution Order Register.

  - id: long-repair-with-fixed-indicators
    clause: GR 4.09(2)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at a Notice Station. Bridge repairs ahead will need a temporary restriction of 30 km/h for
      five months. Fixed signals protect the place, and the running staff have been notified. Under the Subsidiary
      Rules, which trains over the bridge must have it on a Caution Order?
    right:
      - "Every train, for as long as the restriction lasts"
    wrong:
      - "No train, since the fixed signals have been notified"
      - Only trains that pass at night or when the view is poor
      - Only trains whose crews have not yet run over it
    explanation: >-
      GR 4.09(2) would excuse a Caution Order for long repairs with notified fixed signals. But SR 4.09/1(I) sets that
      aside, and requires one for every temporary restriction. Only a permanent restriction is left off.

  - id: colour-of-the-caution-order-form
    clause: GR 4.09(3)
    difficulty: easy
    type: choice
    text: >-
      What does the standard Caution Order form look like?
    right:
      - Green print on white paper
    wrong:
      - Red print on white paper
      - Blue print on white paper
      - Black print on green paper
    explanation: >-
      The form is white with green print. A white form with a diagonal green band is allowed as a stopgap. Red print
      marks emergency authorities such as T/A 602, and blue marks forms such as T/509.

  - id: form-for-a-speed-restriction
    clause: SR 4.09/1(I)
    difficulty: easy
    type: short
    text: >-
      On which form does a Station Master tell the crew of a temporary speed restriction? Give its number.
    right:
      - T/409
      - "409"
      - Form T/409
      - Form 409
    explanation: >-
      The Caution Order is form T/409, and both Loco Pilot and Guard get it. T/A 409 is the NIL Caution Order, which
      says that there is no restriction.

  - id: patrolman-not-yet-in
    clause: SR 4.09/1(I)
    difficulty: medium
    situation: true
    type: number
    text: >-
      A Patrolman was due at your station at 02:10. It is now 02:16, and there is no word of the Patrolman. If that does
      not change, in how many more minutes does the rule require Caution Orders for trains entering that section?
    value: 9
    unit: minutes
    explanation: >-
      A Caution Order is needed when a Patrolman has not reported within 15 minutes of the scheduled arrival. That is
      02:25, 9 minutes from now. The Patrolman may be out protecting a damaged line. The figures of 10 and 20 minutes
      are for overdue trains.

  - id: reports-that-call-for-a-caution-order
    clause: SR 4.09/1(I)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      You are Station Master at X on a double line, about to send an Up train to Y. Which of these, each taken alone,
      means that it must have a Caution Order?
    right:
      - A gate signal on its line is reported defective
      - A signal on its line has just been resited
      - A Down passenger train from Y is 12 minutes past its running time
    wrong:
      - A Down goods train from Y is 12 minutes past its running time
      - A curve has a permanent restriction in the Working Time Table
    explanation: >-
      Defective gate signals and new or resited signals are listed cases. So is an overdue train on the other line,
      which may have derailed: after 10 minutes for a passenger train, but 20 for a goods train. Crews learn of
      permanent restrictions from the Working Time Table.

  - id: alarm-chain-blanked-off-and-caution-order
    clause: SR 4.09/1(I)
    difficulty: medium
    type: true-false
    text: >-
      A train on which the alarm chain of one coach has been blanked off needs a Caution Order, even where no speed
      restriction is in force.
    isTrue: true
    explanation: >-
      A Caution Order is not only for speed. Passengers in that coach cannot stop the train, so the crew must be told
      and keep a closer watch. Notice that a banking engine will assist is another such case.

  - id: who-hears-first-of-a-danger
    clause: SR 4.09/1(II)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, between W and Y. You learn that water is above the danger mark at the place shown.
      Whom must you yourself tell at once?
    picture:
      line: single
      stations: [W, X, Y]
      marks:
        - {what: spot, at: 76, label: Bridge}
    right:
      - Y and the Section Controller
    wrong:
      - W and the Section Controller
      - Y and the Traction Power Controller
      - W and the Notice Station in rear
    explanation: >-
      The bridge is between X and Y, so you tell Y, at the other end of that section, and the Section Controller. The
      Controller tells the Notice Stations, the Power and Traction Power Controllers and the Loco Foreman, and then
      confirms this to you.

  - id: run-through-train-and-a-new-restriction
    clause: SR 4.09/1(III)(1)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X. A restriction of 20 km/h was imposed between X and Y at 10:00, and Y has acknowledged
      it. An express that is booked to run through X left the Notice Station at 09:40. Engineering indicators are in
      place. What do you do with the express?
    right:
      - Stop it at X and give the crew a Caution Order
    wrong:
      - "Let it run through, relying on the indicators"
      - "Warn it by walkie-talkie as it runs through"
      - Hold it at X until the restriction is lifted
    explanation: >-
      It left the Notice Station before the restriction existed, so its crew has no order for it. Run-through trains are
      stopped out of course until the Notice Station is known to have issued the order. Indicators and spoken warnings
      do not replace it. Once its crew has the order, the express need not wait for the restriction to be lifted.

  - id: sending-a-train-before-the-far-end-answers
    clause: SR 4.09/1(III)(1)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      You are Station Master at X on a double line, with telephones working. You hold Line Clear for an Up train when
      you learn of a new restriction on the Up line to Y. Y has not yet acknowledged your message about it. You may send
      the train now if its Loco Pilot and Guard have signed for a Caution Order.
    isTrue: false
    explanation: >-
      Warning the crew is one condition, and the acknowledgment from the far end is another. No train enters the
      affected section from either end until Y has acknowledged, so that both stations know of the danger.

  - id: notice-station-order-for-an-up-train
    clause: SR 4.09/1(III)(2)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at W, a Notice Station. The next Notice Station is Y. The picture shows the only
      restriction between them, which affects one line. What do you give the crew of an Up train leaving for Y on its
      own line?
    picture:
      line: double
      stations: [W, X, Y]
      marks:
        - {what: train, at: 12, "on": up, facing: right, label: Up train}
        - {what: spot, at: 75, "on": down, label: 20 km/h}
    right:
      - A NIL Caution Order as far as Y
    wrong:
      - A NIL Caution Order as far as X
      - A Caution Order for 20 km/h
      - "No paper, as its line is unaffected"
    explanation: >-
      The restriction is on the Down line, so the Up train has nothing to observe. A Notice Station still gives it a NIL
      Caution Order, which covers the line to the next Notice Station. The crew then knows that no order has been
      forgotten.

  - id: guard-without-an-order-at-a-notice-station
    clause: SR 4.09/1(III)(2)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A train is ready to leave a Notice Station, with signals OFF and no restriction ahead. The Loco Pilot has the NIL
      Caution Order, but the Guard's copy has not come. The Guard must not yet give the signal to start.
    isTrue: true
    explanation: >-
      At a Notice Station both must have the order, even a NIL one. The Loco Pilot does not start without it, and the
      Guard does not signal a start. Each is a check on the other.

  - id: what-the-notice-station-reports-back
    clause: SR 4.09/1(III)(2)
    difficulty: medium
    type: choice
    text: >-
      A Notice Station has acknowledged a new restriction and begun to issue Caution Orders for it. What must it tell
      the Section Controller?
    right:
      - The first train that was given the order
    wrong:
      - The first train that has passed over the place
      - The serial number of every order issued
      - The time at which the work will end
    explanation: >-
      It names the first train to get the order. Trains ahead of that one have not been warned, and must be stopped for
      it at the ends of the section. The likely duration comes from the person who imposes the restriction.

  - id: whom-a-wayside-origin-may-consult
    clause: SR 4.09/1(III)(3)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      A goods train originates at your station, which is on a double line and is not a Notice Station. All telephones
      work. Whom does the rule let you consult for the restrictions to put on its Caution Order?
    right:
      - The Section Controller
      - The Notice Station in rear
    wrong:
      - The Notice Station in advance
      - The Loco Foreman
      - The next block station ahead
    explanation: >-
      You ask the Notice Station in rear or the Section Controller, and write the order as far as the Notice Station
      ahead. The one ahead may itself be consulted only on a single line. The next block station and the Loco Foreman
      are not sources under the rule.

  - id: wayside-origin-cut-off-from-control
    clause: SR 4.09/1(III)(3)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A train originates at X, which is not a Notice Station. You cannot reach the Section Controller or any Notice
      Station. You have Line Clear from Y, the next block station, and know of no restriction between X and Y. How do
      you deal with the train?
    right:
      - "Give a NIL order up to Y, with written advice to stop there for instructions"
    wrong:
      - "Give a NIL order up to the next Notice Station, and let it run through Y"
      - Hold it at X until the Section Controller or a Notice Station can be reached again
      - Give a Caution Order for 25 km/h all the way to the next Notice Station ahead
    explanation: >-
      You can vouch only for the section to Y, so the NIL order ends there and the Loco Pilot is told in writing to
      stop. This is repeated until a station can give all the restrictions to the next Notice Station. A NIL order
      beyond Y could hide one. The train need not be held.

  - id: who-does-what-about-caution-orders
    clause: SR 4.09/1(III)
    difficulty: medium
    type: matching
    text: >-
      Match each duty to the person who has it.
    pairs:
      - [Tell the Notice Stations of a danger that a station has reported, Section Controller]
      - [State the kilometres and speed when asking for a power block, Traction Power Controller]
      - [Keep the shed's register of restrictions for Loco Pilots to read, Loco Foreman]
      - [Nominate the Notice Stations, Divisional Railway Manager]
      - [Send a daily message of the restrictions at a relaying site, Engineering official in charge]
    explanation: >-
      The Section Controller spreads the news under SR 4.09/1(II). Whoever asks for a block or runs the work supplies
      its details, under SR 4.09/1(III)(7) and its note. The Loco Foreman's register is in SR 4.09/1(VIII), and the
      choice of Notice Stations in SR 4.09/1(X).

  - id: caution-orders-at-a-crew-change
    clause: SR 4.09/1(III)(4)
    difficulty: easy
    type: choice
    text: >-
      A train's crew is changed at a station that is not a Notice Station. How does the new crew learn of the
      restrictions already served on the train?
    right:
      - "It takes over the orders from the old crew, and acknowledges them"
    wrong:
      - "It gets fresh orders from the station, and the old ones are cancelled"
      - It telephones the Section Controller and notes them down
      - It reads them in the Working Time Table
    explanation: >-
      The orders stay with the train. The new Loco Pilot and Guard collect all of them and give an acknowledgment to
      those whom they relieve. A fresh order is required when a banking or assisting engine is attached, not for a
      change of crew.

  - id: caution-order-when-communication-is-down
    clause: SR 4.09/1(III)(6)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      Communications have failed. The picture shows a train and the only place under a speed restriction. Which station
      does the rule make responsible for giving this train its Caution Order during the failure?
    picture:
      line: double
      stations: [W, X, Y]
      marks:
        - {what: train, at: 20, "on": up, facing: right}
        - {what: spot, at: 78, "on": up, label: 30 km/h}
    right:
      - X
    wrong:
      - W
      - Y
      - The Notice Station beyond Y
    explanation: >-
      The train will meet the restriction between X and Y, so X is the station immediately in rear of the affected
      section. With communications down, X cannot know what any other station has issued. It gives the order to trains
      of every kind.

  - id: diesel-train-under-a-power-block
    clause: SR 4.09/1(III)(7)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      The running line from X to Y is under a power block for work on the overhead equipment. A goods train with a
      diesel engine is allowed through. Since it draws no power from the wires, it needs no Caution Order.
    isTrue: false
    explanation: >-
      A diesel-hauled movement under a power block must have a Caution Order, since staff are at work on the line. The
      Traction Power Controller gives the kilometres, speed and precautions when asking for the block.

  - id: restriction-memo-at-a-no-stop-station
    clause: SR 4.09/1(III)(8)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at X, where no train is booked to stop. An engineer hands you a message imposing a
      restriction for planned work. It is not an emergency. When do you acknowledge it?
    right:
      - "After the adjoining block stations have acknowledged, with Private Numbers"
    wrong:
      - After you have stopped the first train and handed its crew a Caution Order yourself
      - "At once, and you then advise the adjoining block stations by telephone"
      - After you have entered it in your own Caution Order Register
    explanation: >-
      A station with no booked stops does not normally issue the order. You at once ask the adjoining block stations to
      issue it, and acknowledge only when they have. If you acknowledged first, work could begin before any station was
      warning trains.

  - id: listing-restrictions-for-a-train
    clause: SR 4.09/1(IV)
    difficulty: medium
    situation: true
    type: order
    text: >-
      You are writing the Caution Order for the train in the picture. It shows four restrictions. Put them in the order
      in which you must list them.
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: spot, at: 12, label: Rail renewal}
        - {what: spot, at: 31, label: Deep screening}
        - {what: spot, at: 50, label: Weak bank}
        - {what: spot, at: 69, label: Bridge repair}
        - {what: train, at: 89, facing: left}
    steps:
      - Bridge repair
      - Weak bank
      - Deep screening
      - Rail renewal
    explanation: >-
      Restrictions are listed in the order that the train will meet them. This train runs from Y towards X, so the list
      starts with the place nearest Y. The Loco Pilot can then work down the page and miss none.

  - id: faults-in-a-written-caution-order
    clause: SR 4.09/1(IV)
    difficulty: medium
    type: multiple
    text: >-
      You are checking a Caution Order before it is served. Which of these are faults?
    right:
      - The stations are shown by their codes
      - The last restriction is on the back of the form
      - It bears only the initials of the Station Master
      - One kilometre figure is overwritten
    wrong:
      - The Guard's foil is a carbon copy
      - "It runs to two forms, marked Page-1 and Page-2"
    explanation: >-
      Station names and the signature are written in full, and nothing goes on the back, where it could be missed. An
      order with an error or overwriting is cancelled and written afresh. Carbon copies and numbered extra pages are
      what the rule asks for.

  - id: serving-an-order-on-a-train-with-two-engines
    clause: SR 4.09/1(V)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The train in the picture reached your station formed as shown, and you have a Caution Order for it. Each engine
      has its own Loco Pilot. Whose signatures must be on the record foil?
    picture:
      formation:
        - {vehicle: engine, label: Assisting engine}
        - {vehicle: engine, label: Train engine}
        - {vehicle: wagon}
        - {vehicle: open-wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van, sign: tail-board}
    right:
      - The Loco Pilot of vehicle 1 and the Guard
    wrong:
      - The Loco Pilot of vehicle 2 and the Guard
      - "The Loco Pilots of vehicles 1 and 2, but not the Guard"
      - The Loco Pilot of vehicle 2 alone
    explanation: >-
      With more than one engine, the order goes to the Loco Pilot of the leading engine, even when that is the assisting
      engine. That Loco Pilot has the view ahead. The Guard also gets a foil, and both sign to show that they have
      received and understood it.

  - id: steps-in-imposing-a-restriction
    clause: SR 4.09/1(VI)
    difficulty: medium
    type: order
    text: >-
      An engineer needs a speed restriction for planned work between X and Y. X is the nearest block station. Put the
      steps in order.
    steps:
      - The engineer advises X in writing
      - X tells Y of the restriction
      - "Y acknowledges, with Private Numbers exchanged"
      - X gives the engineer a written acknowledgment
      - The engineer starts the work
    explanation: >-
      X must not acknowledge until Y has, and the engineer must not start until X has acknowledged in writing. So both
      ends of the section know of the restriction before the line is touched.

  - id: advice-that-a-restriction-is-lifted
    clause: SR 4.09/1(VII)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, where trains stop. The competent engineering official tells you, with Private
      Numbers, that the restriction between X and Y is removed. When do you stop issuing Caution Orders for it?
    right:
      - Once you have advised Y and the Section Controller
    wrong:
      - "At once, before you have advised anyone else"
      - Once one train has passed over the place at full speed and reached Y
      - When the register is next carried forward on Monday
    explanation: >-
      You pass the news to the far end and to the Section Controller, with Private Numbers, and then stop issuing the
      order. The Controller tells everyone else. The rule asks for no trial train, and the Monday entry only carries
      forward what is still in force.

  - id: day-for-carrying-the-caution-register-forward
    clause: SR 4.09/1(VIII)
    difficulty: easy
    type: short
    text: >-
      On which day of the week are the restrictions still in force brought forward in the Caution Order Register?
    right:
      - Monday
      - Mon
      - Mondays
      - Every Monday
      - On Monday
      - Each Monday
    explanation: >-
      It is done every Monday at 00:00, in the order that trains meet the restrictions. A fresh list each week keeps an
      old restriction from being lost in earlier pages.

  - id: cautions-on-taking-over-duty
    clause: SR 4.09/1(VIII)
    difficulty: medium
    type: choice
    text: >-
      A Station Master comes on duty and is told of the cautions in force. What must the new Station Master record, and
      where?
    right:
      - "Their serial numbers, in the station diary"
    wrong:
      - "Their serial numbers, in the Train Signal Register"
      - "Their kilometres, in the Working Time Table"
      - "A fresh list of them, in the Caution Order Register"
    explanation: >-
      The serial numbers of all Caution Orders in force go in the station diary, which shows that the reliever knows of
      them. The Caution Order Register is brought forward once a week, not at each change of duty.

  - id: keeping-caution-order-record-foils
    clause: SR 4.09/1(IX)
    difficulty: easy
    type: number
    text: >-
      For how many months after issue must the record foil of a Caution Order be kept?
    value: 12
    unit: months
    explanation: >-
      Record foils are kept for 12 months from issue, however soon the restriction is lifted. They bear the crew's
      signatures, and so prove that a train was warned.
