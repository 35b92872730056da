# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.09
    title: Caution Orders
    summary: >
      A Caution Order warns the Loco Pilot in writing of a place that needs special care. SR 4.09/1 gives the procedure.
  - id: GR 4.09(1)
    title: The Caution Order
    summary: >
      Where repairs or anything else call for special care, the Loco Pilot gets a Caution Order. It says between which
      kilometres, why, and at what speed. It is handed over at the last stopping station before the place, or where and
      how special instructions say.
  - id: GR 4.09(2)
    title: Long repairs with fixed signals
    summary: >
      GR 4.09(1) does not cover long-running repairs, if fixed signals stand an adequate distance before the place and
      the running staff have been notified of them. But SR 4.09/1(I) sets this exemption aside: every temporary speed
      restriction needs a Caution Order.
  - id: GR 4.09(3)
    title: Colour of the Caution Order
    summary: >
      The form is white, with green print. It is filled in and signed in full. As a stopgap, a white form with a
      diagonal green band may be used.
  - id: SR 4.09/1
    title: Caution Order procedure
    summary: >
      The rule says when a Caution Order is needed, who is told and which stations issue it. It also covers writing,
      serving and recording the order, and how a restriction is imposed and lifted.
  - id: SR 4.09/1(I)
    title: When one is needed
    summary: >
      The duty Station Master gives a Caution Order, form T/409, to both Loco Pilot and Guard whenever they need special
      orders on speed or caution. Every temporary speed restriction needs one, in spite of GR 4.09(2). For a permanent
      restriction, neither the Notice Station nor the station just before that section need issue one. The rule's 19
      cases are not a complete list, and the last is any other need.
      On the track: engineering work within or beyond station limits; a
      Loco Pilot's report of rough running or a heavy lurch; a Patrolman who has not reported within 15 minutes of being
      due; unsafe tank or river bunds; water above a bridge's danger mark; and a section that an earlier train may have
      affected or obstructed. Equipment: gate signals reported defective; a new or resited signal; and damage or repairs
      to overhead, signalling or interlocking equipment. Movements: a trolley or lorry at work, where the rules require
      it; a ballast train sent to work in the section; an engine sent to help a disabled train; and an engine going back
      for a rear portion. On a double line, a train going the other way gets one when a passenger train is 10 minutes
      past its running time, or a goods train 20. A Caution Order also gives notice that a banking engine will assist,
      or that an alarm chain is blanked off. It is needed for temporary single line working, total failure of
      communication on a double line, and other abnormal working where the rules or the situation call for it.
    facts:
      - {what: Patrolman overdue by, is: "15 minutes"}
      - {what: Passenger train overdue on a double line by, is: "10 minutes"}
      - {what: Goods train overdue on a double line by, is: "20 minutes"}
  - id: SR 4.09/1(II)
    title: Passing on the news
    summary: >
      A Station Master who learns of a danger or a need for caution at once tells the far end of the section and the
      Section Controller. The Controller tells the Power and Traction Power Controllers, the Loco Foreman, the Notice
      Stations and others concerned. Private Numbers are exchanged. The Controller then confirms to the Station Master
      that everyone has been told.
  - id: SR 4.09/1(III)
    title: Which station issues it
    summary: >
      Notice Stations give every train a Caution Order or a NIL one. The stations at the ends of an affected section see
      that crews are warned before they enter it. Further paragraphs cover trains that start elsewhere, crew changes,
      assisting engines, failed communication, power blocks and stations with no booked stops.
  - id: SR 4.09/1(III)(1)
    title: At the ends of the section
    summary: >
      The Station Master who gets the news lets no train in from either end until the far end has acknowledged it. The
      Loco Pilot and Guard must be warned of the danger and its place by Caution Order, unless it is a permanent
      restriction in the Working Time Table. The far end warns its trains in the same way. Run-through trains are
      stopped for the order until the Notice Station is known to have issued it. These precautions end on word that
      normal working is restored. (The print joins all its conditions with "and". Read so, no train could ever pass
      under a Caution Order.)
  - id: SR 4.09/1(III)(2)
    title: At a Notice Station
    summary: >
      A Notice Station acknowledges the advice, and lets no train leave for the affected section until its Loco Pilot
      and Guard have the Caution Order. It tells the Section Controller which train was the first to get it. With
      nothing to report as far as the next Notice Station, it gives every train a NIL Caution Order. The Loco Pilot does
      not start, and the Guard does not signal a start, without one or the other.
  - id: SR 4.09/1(III)(3)
    title: A train that starts at another station
    summary: >
      When a train originates at a station that is not a Notice Station, the Station Master finds out what is in force
      from the Notice Station in rear or the Section Controller. On a single line only, the Notice Station ahead may be
      asked instead. The Caution Order then covers the line as far as the Notice Station ahead. If communication has
      failed and none of them can be asked, the train still starts. It gets a Caution Order for any known restrictions,
      or a NIL one, as far as the next block station. The Loco Pilot is told in writing to stop there and follow its
      instructions. This goes on until a station can give every restriction as far as the Notice Station ahead.
  - id: SR 4.09/1(III)(4)
    title: When the crew changes
    summary: >
      A Loco Pilot and Guard who take over on the way collect all the Caution Orders for the train from the crew that
      they relieve, and acknowledge them to that crew.
  - id: SR 4.09/1(III)(5)
    title: An assisting or banking engine
    summary: >
      The Loco Pilot of an assisting or banking engine attached on the way is responsible for learning the restrictions,
      by asking the train's Loco Pilot or its Guard. Under SR 4.09/1(V) the station that attaches the engine also issues
      a fresh Caution Order.
  - id: SR 4.09/1(III)(6)
    title: When communication fails
    summary: >
      While communication is down, every train of any kind gets a Caution Order from the station just before the
      affected section. This holds on single and double lines, under any system of working.
  - id: SR 4.09/1(III)(7)
    title: Diesel trains during a power block
    summary: >
      A diesel-hauled movement over a running line that is under a power block needs a Caution Order. In asking for the
      block, the Traction Power Controller always states how long it will last, the block stations and exact kilometres,
      the kind of work, the speed, and any other precautions for the Loco Pilot.
  - id: SR 4.09/1(III)(7) Note
    title: Restrictions that move with the work
    summary: >
      In work such as relaying, deep screening or string-lining of curves, the restriction moves along the line. Each
      day, when the block is lifted, the engineering official in charge sends the kilometres and speeds to the nearest
      block station and gets an acknowledgment. The station that controls entry to the section is preferred. Copies go
      to the Section Controller, Loco Foreman, Power Controller and Traction Power Controller. The Station Master at
      once tells the Controller, and the block station just in rear of the section on a double line or the stations on
      both sides on a single line. Private Numbers are exchanged.
  - id: SR 4.09/1(III)(8)
    title: A station with no booked stops
    summary: >
      A station where no train is booked to stop does not normally issue Caution Orders, unless an emergency calls for a
      sudden restriction. On getting news that needs one, its Station Master at once asks the adjoining block stations
      to issue it. The message that imposed the restriction is acknowledged only after they have acknowledged, with
      Private Numbers. Whichever adjoining Station Master hears first acts as though the original message had come to
      that station.
  - id: SR 4.09/1(IV)
    title: Writing it out
    summary: >
      Form T/409 is white, serially numbered, stamped with the station's name, and made out by carbon in three foils:
      record, Loco Pilot and Guard. It gives the kilometres, the stations in full and never in code, the reason and the
      speed, with several restrictions listed in the order that the train will meet them. Each train has its own, dated
      and signed in full, with nothing on the back and any extra pages numbered; typed or printed ones, for specified
      stations and trains only, are rechecked when served. After any mistake or overwriting, cancel it and write a new
      one. The form is printed in English and Hindi, and must be filled in neatly and legibly. A Co-Loco Pilot, if there
      is one, must note the order too.
    facts:
      - {what: Foils, is: "3"}
  - id: SR 4.09/1(V)
    title: Handing it over
    summary: >
      The Station Master, or a competent employee sent for the purpose, hands the order to the Loco Pilot and the Guard.
      Both sign the record foil, for every foil served, to show that they have it and understand it. With more than one
      engine, the leading Loco Pilot takes it and signs. A station that attaches a banking or assisting engine issues a
      fresh order.
  - id: SR 4.09/1(VI)
    title: Imposing and lifting a restriction
    summary: >
      Whoever imposes a restriction, on the track or the overhead equipment, writes to the nearest block station, by
      preference the one that controls entry to the section. The advice gives its exact place, its nature, how long it
      should last, how it is protected and where the engineering indicators will stand. That employee also tells the
      others named in SR 4.09/1(II). Work waits for the Station Master's written acknowledgment. That is given only
      after the far end has been told and has acknowledged, with Private Numbers. When the cause is gone, the competent
      employee tells the nearest block station, with Private Numbers, and everyone told before.
  - id: SR 4.09/1(VII)
    title: After it is lifted
    summary: >
      The Station Master tells the far end and the Section Controller, exchanging Private Numbers, and the Controller
      tells the rest. The station then stops issuing the order. For a station with no booked stops, a
      neighbouring block station gets the advice and does these things.
  - id: SR 4.09/1(VIII)
    title: The Caution Order Register
    summary: >
      A station that issues Caution Orders keeps a current register of restrictions, with their nature, authority, and
      dates imposed and lifted, and without station codes. Every Monday at 00 hours, those in force are carried forward
      in the order that trains meet them. Notice Stations keep one for each Notice Area, and control offices and loco
      sheds keep their own. At handover the reliever is told of everything in force, and writes the orders' serial
      numbers in the station diary. The Loco Foreman keeps a register for each section. Loco Pilots are responsible for
      reading it, and before each trip they acknowledge in a separate register that they know the restrictions.
    facts:
      - {what: Restrictions are carried forward, is: "every Monday at 00:00"}
  - id: SR 4.09/1(IX)
    title: Keeping record foils
    summary: >
      The record foil of a Caution Order is kept for 12 months from its issue.
    facts:
      - {what: Record foils are kept for, is: "12 months"}
  - id: SR 4.09/1(X)
    title: Notice Stations
    summary: >
      The Divisional Railway Manager nominates the Notice Stations for each section, and the Working Time Table lists
      them. They issue Caution Orders to the Loco Pilot and Guard of every train.
