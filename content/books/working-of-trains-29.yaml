# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.29
    title: Damaged or defective vehicles
    summary: >
      A derailed vehicle is examined before it runs again. The Loco Pilot is consulted about any vehicle that seems
      dangerous.
  - id: GR 4.29(1)
    title: A vehicle that has been derailed
    summary: >
      It may not run between stations until a competent Train Examiner has examined and passed it. There is one
      exception. If it came off between stations and has been rerailed, the Loco Pilot may take it slowly to the next
      station, if the Loco Pilot thinks that safe.
  - id: GR 4.29(2)
    title: A vehicle that seems dangerous
    summary: >
      A Guard or Station Master may fear that a vehicle on a train is dangerous, before a Train Examiner can see it. The
      Loco Pilot must then be consulted, and the vehicle is detached if the Loco Pilot requires it.
  - id: SR 4.29/1
    title: A damaged vehicle behind the brake van
    summary: >
      The Station Master may put one disabled vehicle, wagon or damaged engine, and no more, behind the rear brake van
      of a goods or mixed train. It needs written advice from a Loco Foreman or Train Examiner that this is safe. The
      original goes to the Guard, who sends it in with the journal. If the vehicle is taken off short of its
      destination, the original is left with the Station Master there, for the Guard of the train that takes it on.
      SR 4.23/5 allows this on a goods train in daylight only. The marshalling chart in SR 4.23/6 differs on mixed
      trains: it gives such a vehicle no place on them.
    facts:
      - {what: Damaged vehicles or engines behind the rear brake van, is: "At most 1"}
  - id: SR 4.29/2
    title: A hot axle
    summary: >
      Anyone who sees a hot axle tries to stop the train. The vehicle is detached, and where there is no train
      examination the Station Master at once tells the Head Train Examiner. A hot box is never cooled with water. The
      rule also lists the signs of a hot box.
  - id: SR 4.29/2(I)
    title: Dealing with a hot axle
    summary: >
      Any railway servant who sees a hot axle on a moving train does everything possible to stop it and warn the crew. A
      vehicle found hot at a station with no train examination is detached there, and goes no further. If it is seen
      between stations, the train stops at once and the Loco Pilot examines the box. The Loco Pilot judges a safe,
      restricted speed to the first block station that can detach the vehicle, where it comes off. Whenever a vehicle is
      detached at a station with no train examination, the Station Master at once tells the Head Train Examiner for the
      area. Never cool a box with water. Before a wagon is attached at such a wayside station, the Loco Pilot checks
      that its axle boxes are safe to run.
  - id: SR 4.29/2(II)
    title: Stages of a hot axle box
    summary: >
      At first the box is only warm, which can be found only by putting a hand on its rear-facing side. Next comes a
      strong smell of hot oil and waste, which carries some way. It may whistle at any stage, and must then be examined.
      At last the oil and waste catch fire, flames and smoke come out, and the metal glows red. The axle will then break
      within a few kilometres.
  - id: SR 4.29/2(III)
    title: Signs of a hot roller bearing
    summary: >
      Grease is splashed around the box, wheel and bogie. Burning grease gives smoke, often seen by day, and usually a
      smell; sometimes there are flames. There is a metallic whistling or cracking, and the box cover may be damaged or
      gone. Skidding wheels and a tilted spring usually come last, when the broken bearing locks the wheels. The wheels
      can seize in a short time and derail the train.
  - id: SR 4.29/3
    title: A train passing in an unsafe state
    summary: >
      The station that sees the danger tries to stop the train, and failing that has the next station stop and examine
      it.
  - id: SR 4.29/3(i)
    title: At the station that sees it
    summary: >
      On seeing a hot axle, hanging undergear or a like danger, the Station Master or cabin staff at once try to stop
      the train. They show a danger hand signal, put the fixed signals to ON, and call the Loco Pilot or Guard by
      walkie-talkie or another link. For an electric engine they also ask the Section Controller and Traction Power
      Controller to cut the power there. If the crew does not notice, Stop and Examine Train goes straight to the
      station ahead, by block instrument, its telephone or another electrical means.
  - id: SR 4.29/3(ii)
    title: At the station ahead
    summary: >
      The Station Master acknowledges both signal and message at once, and uses every means to stop the train there.
      Until it is in complete, nothing leaves on any adjacent line towards the station that gave the warning.
  - id: SR 4.29/3(iii)
    title: Receiving the train
    summary: >
      The train is taken on the main line if that can be done. If it has to go to a loop, it is first stopped outside
      the first stop signal, and one of the station staff is sent to tell the Loco Pilot why. The Loco Pilot examines
      it, to judge whether it can safely take the crossover. If so, the signals are taken OFF and it may be piloted in,
      never above 10 km/h over the facing points. BWM 3.3(c) differs: it always holds the train at the signal and asks
      the crew first.
    facts:
      - {what: Highest speed over the facing points into the loop, is: "10 km/h"}
  - id: SR 4.29/4
    title: Sick vehicles
    summary: >
      A vehicle that needs repair is marked, recorded and set apart. It does not run until it is certified fit.
  - id: SR 4.29/4(a)
    title: Marking a sick vehicle
    summary: >
      A vehicle taken out of traffic for repair is stencilled "Not to run" on both sides: close to the label holder on
      goods stock, and on the sole-bars of coaching stock. It also gets "Damaged not to Go" labels. These are pasted
      near the label holders on each side of a wagon, or tacked to a coach's foot boards. If the load is not to be
      transhipped, the words "Tranship load" are struck off the label.
  - id: SR 4.29/4(b)
    title: The sick memo and register
    summary: >
      The Train Examiner sends the Station Master, Yard Master or Trains Clerk a written memo. It gives the vehicle's
      number and owning railway, when it was marked sick, and why. A register in the office of the Station Master or
      Yard Master lists sick vehicles, with the date and time that each was marked fit. The Trains Clerk, Shunting
      Master and Yard Master read and initial it on coming on duty.
  - id: SR 4.29/4(c)
    title: Placing sick wagons
    summary: >
      Sick wagons are detached into a siding kept for them, and placed without delay in the sick siding or the tranship
      shed, as needed.
  - id: SR 4.29/4(d)
    title: No sick vehicle leaves until fit
    summary: >
      Five share the duty of seeing that a sick vehicle does not leave before it is certified fit: the Station Master or
      Yard Master, the Train Examiner, the Guard, the Trains Clerk and the Shunting Master. The stencil marks and labels
      come off after the repair.
