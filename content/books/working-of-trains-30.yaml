# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.31
    title: Examination before starting
    summary: >
      The Station Master needs word that a train is fit, from the Train Examiner or else from its Guard and Loco Pilot,
      before letting it start.
  - id: GR 4.31(1)
    title: The Train Examiner's report
    summary: >
      A train that a Train Examiner examines at the station gets no permission to start until the examiner has reported
      it fit to run, with the brake power laid down.
  - id: GR 4.31(2)
    title: With no Train Examiner
    summary: >
      At a station with no examiner, or when a stabled load is picked up at a wayside station, the Guard and Loco Pilot
      check the train. They prove that vacuum or air is continuous, and count working and idle pistons to confirm the
      brake power. They look under it for anything dangerously loose, such as brake blocks, safety brackets or pins.
      They check that the Brake Power Certificate is in date. If it is not, they work the train as far as the next
      examining point on its way, and note this on their memo so that the Station Master tells control. That joint memo,
      on plain paper, gives the brake power and any shortcoming. Both sign three copies, one for each of them and one
      for the Station Master.
  - id: GR 4.31(3)
    title: The joint memo
    summary: >
      The Station Master lets such a train start only after getting the Guard's and Loco Pilot's joint memo that it is
      fit to run.
  - id: SR 4.31/2
    title: Starting from a station with no Train Examiner
    summary: >
      This covers a train starting from such a station, and a load picked up at a roadside station after more than 24
      hours stabled, even for a change of traction. Guard and Loco Pilot walk its length, one each side, looking for
      loose or missing undergear, and the Loco Pilot makes a Brake Feel Test at the first chance. The Station Master
      keeps an Examination-cum-Brake Power Register: the incoming train's number, make-up, certificate, journey, date
      and brake power; the outgoing train's make-up, engine arrival time, certificate, brake power, faults and departure
      time; remarks; and the signatures of Station Master and Guard. If the certificate is invalid, or the rake has been
      altered more than is allowed, the Loco Pilot creates at least 46 cm of vacuum on the engine, and destroys it on
      the Guard's red signal. (The print gives two different figures for the brake van, so neither is taught.) They work
      out the brake power together, fill in the register, and both sign the Guard's memo of working and idle pistons,
      piped vehicles and percentage. Its form also has the date, train, journey, engine, where attached, load,
      cylinders, and vacuum or air at each end. It holds good to the next examining station, where the train is
      examined. For a crew change, or a load with a valid outgoing certificate held under 24 hours, only the Station
      Master's register entry is needed. Where a train originates or changes engine, a Train Examiner tests brake
      continuity if there is one, and otherwise the crew. The crew also tests it, and makes a joint certificate, after
      attaching or detaching at a roadside station or on starting a stabled load. Memo and certificate each have three
      copies: Loco Pilot, Guard and station.
