# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.09
    title: Leaving part of a train in the section
    summary: >
      A train that has to be divided leaves its rear portion protected and secured, and the front goes on with the
      Guard's written permission.
  - id: GR 6.09(1)
    title: Protect the rear portion
    summary: >
      A train may have to be divided in the section after an accident, or because the engine cannot haul it all. The
      Guard's first act is to protect the rear portion under GR 6.03.
  - id: GR 6.09(2)
    title: Secure it before uncoupling
    summary: >
      If the engine can go on, alone or with vehicles, the Guard next applies the brakes on the rear portion, and
      secures it in any other way needed to keep it still. This comes before uncoupling.
  - id: GR 6.09(3)
    title: Form T/609
    summary: >
      Only then does the Guard give the Loco Pilot a T/609, the written permission to uncouple and go on to the next
      station. The Guard may choose to add written instructions to come back along the same line.
  - id: GR 6.09(4)
    title: The token stays with the Guard
    summary: >
      On a single line with tokens, the Loco Pilot gives the Guard the token before leaving any vehicles behind, and
      takes a written receipt. The Guard keeps it until the whole train is out of the section.
  - id: GR 6.09(5)
    title: At night or in bad visibility
    summary: >
      At night, or when fog or a storm spoils the view, the Guard protects the front under GR 6.03 too, as soon as the
      engine draws away. The Guard also makes sure that the leading vehicle left behind shows a red light.
  - id: GR 6.09(6)
    title: No tail lamp on the front portion
    summary: >
      The front portion goes without a tail lamp or tail board. Instead the Guard writes the full number of its last
      vehicle on the T/609.
  - id: GR 6.09(7)
    title: Warn the station
    summary: >
      A Loco Pilot who arrives knowing that the section behind is obstructed tells the Station Master at once, before
      doing anything else. Whoever is in charge of a cabin on the way in is told too.
  - id: GR 6.09(8)
    title: Waiting for the engine
    summary: >
      If the engine has written instructions to come back, the Guard stays behind the rear portion until it does. The
      Guard lets no following train move any of those vehicles.
  - id: GR 6.09(9)
    title: Coming back on the same line
    summary: >
      The engine, alone or with vehicles, may come back on the same line only with the Guard's written instructions. On
      a multiple line section it needs the Station Master's written authority too, and the Station Master sees that no
      train is turned on to or across the stretch that it will use. Before giving that authority, the Station Master
      gets the assurances that special instructions require from any Station Master able to divert trains, and tells the
      Controller.
  - id: GR 6.09(10)
    title: Coming back on the proper line
    summary: >
      Where there are two or more lines, the Station Master may instead send the Loco Pilot back on the proper line,
      under the system of working, to a place where the train can cross over. It then runs along the line where the rear
      portion stands, couples up, and goes to the station that it has been told to.
  - id: GR 6.09(11)
    title: Running against the traffic
    summary: >
      A Loco Pilot with written instructions to run the wrong way on a double line, or counter to a single line's
      established direction, goes cautiously and whistles the code often.
  - id: SR 6.09.01
    title: Receiving a divided train
    summary: >
      The station checks that the portion brought in is whole, and clears the rest on the Guard's T/609 or under SR
      6.02.05.
  - id: SR 6.09.01(a)
    title: Check the last vehicle
    summary: >
      The Station Master compares the number on the last vehicle that has come in with the one that the Guard wrote on
      the T/609. A match shows that the portion is whole.
  - id: SR 6.09.01(b)
    title: Piloting in
    summary: >
      Every portion but the last stops at the Home and keeps whistling long, short, long, short. The Station Master
      leaves the signals at ON and has it piloted in. This applies on a double line with Lock and Block instruments, on
      a single line with tokenless instruments, and in working by paper Line Clear ticket.
  - id: SR 6.09.01(c)
    title: Telling the cabin in writing
    summary: >
      The warning to a cabin under GR 6.09(7) must be written. It is enough for the person in charge there to sign the
      Guard's written permission.
  - id: SR 6.09.01(d)
    title: With no permission to return
    summary: >
      If the Guard has not given written permission for the engine to come back, the Station Master works under SR
      6.02.05, the rule for an obstructed line.
  - id: SR 6.09.01(e)
    title: The form to use
    summary: The Guard's permission under GR 6.09(3) must be written on a T/609.
  - id: SR 6.09.02
    title: Closing the section
    summary: >
      Train Out of Block Section goes to the station in rear only when two things are done. The last portion is out of
      the section, and the Guard has signed the Complete Arrival Register, T/1410.
