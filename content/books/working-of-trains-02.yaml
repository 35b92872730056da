# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.02
    title: Advertised time
    summary: A train that carries passengers never leaves earlier than the public timetable says.
  - id: SR 4.02/1
    title: Keeping trains moving
    summary: Staff work to recover lost time, and do not keep a train waiting for its departure signals.
  - id: GR 4.06(1)
    title: Keeping left
    summary: On a double line each train uses the left-hand line, unless special instructions send it on the other.
  - id: GR 4.09(1)
    title: The Caution Order
    summary: >
      Where repairs or anything else call for special care, the Loco Pilot gets a Caution Order. It says between which
      kilometres, why, and at what speed. It is handed over at the last stopping station before the place, or where and
      how special instructions say.
  - id: SR 4.09/1(I)
    title: When one is needed
    summary: >
      The duty Station Master gives a Caution Order, form T/409, to both Loco Pilot and Guard whenever they need special
      orders on speed or caution. The rule's 19 cases are not a complete list, and every temporary speed restriction
      needs one. Among them are an engine sent to help a disabled train, an engine going back for a rear portion, and a
      section that an earlier train may have left obstructed. So are temporary single line working, total failure of
      communication on a double line, and other abnormal working where the rules or the situation call for it.
  - id: SR 4.09/1(II)
    title: Passing on the news
    summary: >
      A Station Master who learns of a danger or a need for caution at once tells the far end of the section and the
      Section Controller. The Controller tells the Power Controller, the Traction Power Controller, the Loco Foreman,
      the Notice Stations and others concerned. Private Numbers are exchanged. The Controller then confirms to the
      Station Master that everyone has been told.
  - id: SR 4.09/1(III)(1)
    title: At the ends of the section
    summary: >
      The Station Master who gets the news lets no train in from either end until the far end has acknowledged it. The
      Loco Pilot and Guard must be warned of the danger and its place by Caution Order, unless it is a permanent
      restriction in the Working Time Table. The rule's other conditions, which bind the far end too, are knowing that
      the Notice Station has issued the order, and word that normal working is restored. Run-through trains are stopped
      for the order until the Notice Station is known to have issued it.
  - id: SR 4.09/1(III)(2)
    title: At a Notice Station
    summary: >
      A Notice Station acknowledges the advice, and lets no train leave for the affected section until its Loco Pilot
      and Guard have the Caution Order. It tells the Section Controller which train was the first to get it. With
      nothing to report as far as the next Notice Station, it gives every train a NIL Caution Order. The Loco Pilot does
      not start, and the Guard does not signal a start, without one or the other.
  - id: SR 4.09/1(III)(6)
    title: When communication fails
    summary: >
      While communication is down, every train of any kind gets a Caution Order from the station just before the
      affected section. This holds on single and double lines, under any system of working.
  - id: SR 4.09/1(IV)
    title: Writing it out
    summary: >
      Form T/409 is white, serially numbered, stamped with the station's name, and made out by carbon in three foils:
      record, Loco Pilot and Guard. It gives the kilometres, the stations in full and never in code, the reason and the
      speed, with several restrictions listed in the order that the train will meet them. Each train has its own, dated
      and signed in full, with nothing on the back and any extra pages numbered; typed or printed ones, for specified
      stations and trains only, are rechecked when served. After any mistake or overwriting, cancel it and write a new
      one.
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
      Whoever imposes a restriction writes to the nearest block station with its exact place, its nature, how long it
      should last and how it is protected, and tells the others concerned. Work waits for the Station Master's written
      acknowledgment. That is given only after the far end has been told and has acknowledged, with Private Numbers.
      When the cause is gone, the competent employee tells the nearest block station, with Private Numbers, and everyone
      told before.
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
      numbers in the station diary.
