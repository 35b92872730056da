# Model-written notes. No railway has approved them.
kind: misprint
notes:
  - subject: The code for Train Passed Without Tail Lamp or Tail Board
    readings:
      - clause: BWM 3.4
        says: >-
          The heading prints the code as five pause two.
      - clause: BWM 3.4(a)
        says: >-
          The heading above this paragraph prints the signal that it sends as five pause two.
    taught: >-
      Ring six pause two, as in the bell code of GR 14.05. The heading has lost a beat.
  - subject: The code for Train Divided
    readings:
      - clause: BWM 3.5
        says: >-
          The heading prints the code as five pause three.
      - clause: BWM 3.5(a)
        says: >-
          The heading above this paragraph prints Train Divided as five pause three.
    taught: >-
      Ring six pause three, as in the bell code of GR 14.05. The heading has lost a beat.
  - subject: The code for Vehicles Running Away on Right Line
    readings:
      - clause: BWM 3.7
        says: >-
          The heading prints six pause four, which BWM 3.6 has already used for a single line or the wrong line.
      - clause: BWM 3.7(a)
        says: >-
          The heading above this paragraph prints the signal that it sends as six pause four.
    taught: >-
      Ring six pause five for the right line, as in the bell code of GR 14.05. Six pause four would tell the other
      station that the vehicles are on the wrong line.
  - subject: Two wrong words in the Block Ticket circular
    readings:
      - clause: SC 11/2023
        says: >-
          It has the official at the site quote the "derail number" of a T/A 602. It also has the crew read the T/A 602
          book "before providing".
    taught: >-
      Read "serial number" and "before proceeding". The circular restates SR 6.02.05(a)(i) and SR 6.02.05(a)(v), which
      have the right words.
  - subject: The exception to waiting for concurrence
    readings:
      - clause: SR 6.02.05(b)(iii)
        says: >-
          Nothing runs on T/A 602 until both Station Masters have agreed. The print makes this "subject to sub-rule
          (c)".
    taught: >-
      Read it as SR 6.02.05(e), which lets help go out when the telephones are dead. SR 6.02.05(c) is only about
      reporting each trip, and makes no exception.
  - subject: The vacuum in the brake van
    readings:
      - clause: SR 4.31/2(d)
        says: >-
          Item (i) has the Loco Pilot create at least 38 cm of vacuum in the brake van. Item (ii) has the Guard signal
          for it to be destroyed on seeing only 35 cm.
    taught: >-
      The two items contradict each other, so Line Clear asks about neither figure. Check your own zone's book.
  - subject: Danger near the adjacent track
    readings:
      - clause: SR 6.07.03
        says: >-
          The print speaks of an unsafe condition "on or rear" the adjacent track.
    taught: >-
      Read "on or near". The crew must act on a danger beside the other line, as well as one on it.
  - subject: The train without a Guard in an automatic section
    readings:
      - clause: SR 4.25/2(xi)
        says: >-
          The print holds a following train until the "proceeding" train has arrived complete at the next block station.
    taught: >-
      Read "preceding". It means the train in front, which has no Guard.
  - subject: Stabling a track machine on a running line
    readings:
      - clause: SR 4.65/7
        says: >-
          The print has a machine "normally" stabled on a running line, though it also calls this unavoidable.
    taught: >-
      Read it as "when the machine has to be stabled on a running line". Paragraph (ii) of the same rule makes a
      non-running line the normal place.
  - subject: The hour for bringing Caution Orders forward
    readings:
      - clause: SR 4.09/1(VIII)
        says: >-
          The register's entries are brought forward each Monday, but the hour is printed as ".00 hrs".
    taught: >-
      Line Clear teaches Monday and gives no hour, since the print has lost it. Check your own zone's book.
  - subject: Which lines the Guard helps to protect
    readings:
      - clause: GR 6.03(1)(iii)
        says: >-
          In GR 6.03(1)(iii)(b), the Guard goes ahead to help protect lines on which trains run "in the direction". The
          print does not say which direction.
    taught: >-
      Read "in the opposite direction". That sentence is about a case in which only such lines are obstructed.
  - subject: Stopping on sighting the far station
    readings:
      - clause: SR 6.02.04(8)
        says: >-
          The print tells only a second vehicle to stop, behind the first. It then speaks of the stop outside the first
          stop signal, which it has not ordered.
    taught: >-
      Words seem to be lost. Read it as having the leading vehicle, or a lone one, stop outside the first stop signal.
      The same paragraph forbids entering the station without the Station Master's permission.
  - subject: A Guard who sees another train with no tail lamp
    readings:
      - clause: SR 4.16/1(c)
        says: >-
          The Guard watches trains on the adjacent line, and the print goes on "and the next station" with no verb.
    taught: >-
      Read "and tell the next station". The Guard does so if the tail board, lamp or flag is missing, or the lamp is not
      burning properly at night.
  - subject: Building up vacuum on an electric engine
    readings:
      - clause: SR 4.18/6(b)(ii)
        says: >-
          The print says that vacuum is obtained, but not how. It then says that only one exhauster runs afterwards.
    taught: >-
      Words seem to be lost. Line Clear teaches only that one exhauster runs once the vacuum is up. For how it is built
      up, check your own zone's book.
