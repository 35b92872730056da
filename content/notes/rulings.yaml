# Model-written notes. No railway has approved them.
kind: ruling
notes:
  - subject: Passing the last stop signal on a Conditional Line Clear ticket
    readings:
      - clause: SR 6.02.04(9)
        says: >-
          The vehicle goes back on T/G 602 or T/H 602. Nothing is said of authority to pass the last stop signal at ON.
      - clause: SR 6.02.04(15)
        says: >-
          The waiting train leaves on T/G 602 or T/H 602, and again that signal is not mentioned.
    taught: >-
      You may give a T/369(3b) with the ticket. It is not required, and it is not marked as needless. The text is
      silent, so both ways are accepted.
  - subject: A separate Caution Order with T/B 602
    readings:
      - clause: SR 6.02.04(4.1)
        says: >-
          T/B 602 has a Caution Order as one of its parts.
      - clause: SR 4.09/1(I)
        says: >-
          A Caution Order goes on form T/409, and working under abnormal conditions is one of the cases for it.
      - clause: SR 4.09/1(III)(6)
        says: >-
          While communication has failed, the station in rear of the section gives every train a Caution Order.
    taught: >-
      Write the restrictions on the T/B 602, on a T/409, or on both. A NIL Caution Order is optional. What matters is
      that the crew has every restriction in writing.
  - subject: When the crew signs T/B 602
    readings:
      - clause: SR 6.02.04(3)
        says: >-
          The signature is mentioned with the briefing, before the form has been handed over.
      - clause: SR 6.02.04(4.3)
        says: >-
          The crew signs the original and the carbon copy on receiving the form.
    taught: >-
      Take the signature at any time before the vehicle leaves. The two paragraphs put it at different points, so its
      place among the other steps is not marked.
  - subject: A Private Number on T/B 602
    readings:
      - clause: SR 6.02.04(4.1)
        says: >-
          It lists the five parts of the form, and asks for no Private Number.
      - clause: SR 6.02.04(4.2)
        says: >-
          Both messages are written on the T/B 602. No Private Number is mentioned for them.
    taught: >-
      Printed forms have a blank for the number, and so does ours. The text does not ask for it, so you are not marked
      on it.
  - subject: How fast walking pace is
    readings:
      - clause: SR 6.02.04(6)(a)
        says: >-
          When fog or a storm spoils the view, the vehicle goes at walking pace. No figure is given.
    taught: >-
      Choose "walking pace" on the form. Here and elsewhere a limit is the highest speed allowed, so a lower speed is
      lawful too.
  - subject: Stopping outside the first stop signal
    readings:
      - clause: SR 6.02.04(8)
        says: >-
          The vehicle stops outside the far station's first stop signal, makes itself known, and waits to be admitted.
      - clause: SR 6.02.04(14)
        says: >-
          On its return it stops outside the first stop signal again, and waits for the Station Master.
    taught: >-
      It is for the crew to stop, and in the drills they always do. On a single line you are not marked for taking the
      Home OFF early. A double line is different: SR 6.02.03(6) makes you wait until the train stands outside it.
  - subject: The form that asks Line Clear for several trains
    readings:
      - clause: SR 6.02.04(18)
        says: >-
          The enquiry covers all the trains of a series and states the interval. The paragraph names no form for it.
    taught: >-
      Ask on the T/B 602, which has a Line Clear enquiry as one of its parts. A T/E 602 with it is accepted and not
      required.
  - subject: When the section is free after a vehicle has gone to open communication
    readings:
      - clause: SR 6.02.04(5)
        says: >-
          Nothing else may leave in that direction until the vehicle is back.
      - clause: SR 6.02.04(6)(c)
        says: >-
          The line outside the outermost facing points stays clear until the vehicle is back.
      - clause: SR 6.02.04(23)
        says: >-
          If communication is restored, normal working may resume once the vehicle has reached the far station and both
          Station Masters agree that the section is empty.
    taught: >-
      Either event ends the bar. One is the vehicle's return. The other is its arrival at the far station, but only
      after the two Station Masters have confirmed with Private Numbers that the section is clear.
  - subject: An engine that runs on beyond the next station
    readings:
      - clause: SR 6.02.04(4.4)
        says: >-
          An engine that is not coming back carries a T/B 602 with the enquiry and the Conditional Line Clear struck
          out.
      - clause: SR 6.02.04(9)
        says: >-
          The far station gives the arriving vehicle a ticket to return. It makes no exception for an engine that runs
          on.
      - clause: SR 6.02.04(11)
        says: >-
          The far station sends T/F 602 back with the vehicle. It makes no exception either.
    taught: >-
      For an engine that runs on, the far station owes no return ticket and no T/F 602. It has brought no Line Clear for
      a return, and no enquiry to answer.
  - subject: The two T/B 602 forms when engines meet
    readings:
      - clause: SR 6.02.04(9)
        says: >-
          The station that admits the vehicles takes the T/B 602 into safe custody.
      - clause: SR 6.02.04(10)
        says: >-
          If a vehicle comes back without having reached the other end, the station that issued its T/B 602 takes it
          back and cancels it.
    taught: >-
      When both engines come to your station, each paragraph applies to one form. Cancel your own T/B 602 and its
      entries. Keep the other station's in safe custody.
  - subject: A Stop hand signal to a divided train
    readings:
      - clause: BWM 3.5(a)
        says: >-
          A Station Master who sees that part of a train is missing must not show its Loco Pilot a Stop hand signal.
      - clause: GR 4.42(2)
        says: >-
          Station staff show a Stop hand signal to any train that is not running safely.
    taught: >-
      The special rule wins, so show no Stop hand signal to a divided train. If the front portion stops suddenly, the
      rear portion may run into it. GR 6.08(1) keeps it moving for that reason.
  - subject: Which lines a wrong line runaway closes
    readings:
      - clause: BWM 3.6(c)
        says: >-
          On a double line, it names only the right line as closed to trains.
      - clause: BWM 3.6(g)
        says: >-
          When vehicles run away on the wrong line, it closes both the Up and the Down line.
    taught: >-
      Both lines are closed until you have word that the vehicles have stopped or have reached a station. That obeys
      both paragraphs.
  - subject: Pushing back on a gradient
    readings:
      - clause: SR 4.12/2(a)
        says: >-
          A train may push back from the section only on the written authority of the station that it left.
      - clause: SR 6.04.02(a)
        says: >-
          A Loco Pilot who has stalled may push back to take a run at the gradient, once the Guard has been warned. No
          written authority is mentioned.
    taught: >-
      For a train that has stalled on a gradient, SR 6.04.02 governs, with its own precautions. It needs no written
      authority to back for a run, unless it stands on spring points. Pushing back to the station still comes under
      SR 4.12/2.
  - subject: When to protect a train held at a signal
    readings:
      - clause: GR 4.44
        says: >-
          The Guard protects the rear after {held-minutes} minutes at the first stop signal, or sooner if special instructions say
          so.
      - clause: SR 4.44/1
        says: >-
          With a tunnel in rear, the train is protected if the wait is likely to be over {tunnel-held-minutes} minutes.
      - clause: SR 6.02.03(9)
        says: >-
          In a total interruption on a double line, it is protected if the wait is, or is likely to be, over {cut-off-held-minutes} minutes.
      - clause: SR 6.02.04(19)
        says: >-
          In a total interruption on a single line, the same time applies.
    taught: >-
      Use the shortest time that fits the case. With a tunnel in rear that is {tunnel-held-minutes} minutes, even in a total interruption.
      Protecting the train earlier is lawful.
  - subject: Whose certificate allows single line working
    readings:
      - clause: SR 6.02.05(g)(i)
        says: >-
          After a run in the wrong direction, the Loco Pilot certifies that the line is safe. The Station Master then
          sets about single line working under SR 6.02.01.
      - clause: SR 6.02.01(3)
        says: >-
          If that line may be fouled or damaged, an engineering official, JE (P.Way) or higher, must first inspect and
          certify it.
    taught: >-
      The Loco Pilot's certificate serves as the written word that the line is clear. It does not replace the engineer's
      where fouling or damage is suspected, because all of SR 6.02.01 still applies. The drills mark it that way.
  - subject: Letting a train into a section that needs caution
    readings:
      - clause: SR 4.09/1(III)(1)
        says: >-
          Item (i) joins four conditions with "and": the far end has acknowledged, the crew has a Caution Order, the
          Notice Station has issued one, and normal working is restored.
    taught: >-
      They cannot all be needed together, or no train could ever pass under a Caution Order. A train may enter once the
      far end has acknowledged and its crew has been warned, by your order or the Notice Station's. Word of normal
      working ends the precautions. The drills mark the acknowledgement and the written warning.
