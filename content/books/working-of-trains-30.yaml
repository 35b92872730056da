# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.30
    title: Reading notices before starting
    summary: >
      Before starting, every Loco Pilot and Guard reads the notices issued for them. They look for anything that needs
      special attention on the section that they are to work.
  - id: SR 4.30/1
    title: Safety literature and the speed restriction register
    summary: >
      When signing on, Loco Pilots and Guards read all that concerns them in the safety literature at the Crew Booking
      Office, and sign that they have understood it. Before every trip, the Loco Pilot also studies and signs the
      register of speed restrictions in force. Loco Pilots read and sign the Order Book too, which is in the Engine
      Turner's office.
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
    facts:
      - {what: Copies of the joint memo, is: "3"}
  - id: GR 4.31(3)
    title: The joint memo
    summary: >
      The Station Master lets such a train start only after getting the Guard's and Loco Pilot's joint memo that it is
      fit to run.
  - id: SR 4.31/1
    title: Protecting carriage and wagon staff
    summary: >
      Carriage and wagon or electrical staff must have the train protected before they work under or between vehicles,
      or anywhere else on it that is dangerous. The rule also calls for a continuity test on air-braked trains.
  - id: SR 4.31/1(a)
    title: Red disc on a passenger train
    summary: >
      Before work starts, the Train Examiner puts a red disc at each end of the train, or a red light at night. Only the
      Train Examiner may take them off, or personally direct someone to. The Guard makes sure that the Train Examiner
      has removed them before signalling the start.
  - id: SR 4.31/1(b)
    title: Banner flags on a goods train
    summary: >
      The Train Examiner first puts a red banner flag or red lamp at each end of the train, where it shows clearly on
      both sides and in both directions. Before work starts, the Train Examiner gets the Station Master's or Yard
      Master's signature. Only the person who placed the flags or lamps may remove them, or direct someone to. The time
      of removal goes on the form, and the Station Master or Yard Master signs again.
  - id: SR 4.31/1(c)
    title: Which stock is protected
    summary: This protection is needed for all stock, alone or in a rake, on any line or siding.
  - id: SR 4.31/1(d)
    title: Air pressure continuity test
    summary: >
      On an air-braked coaching or goods train, the Loco Pilot and Guard test that air pressure runs from the engine to
      the last vehicle. They do so as the Working Time Table lays down, before signing the record copy of the brake
      power certificate. Each personally checks the pressure on the feed pipe and brake pipe gauges, to be sure that the
      two pipes are not crossed.
  - id: SR 4.31/2
    title: Starting from a station with no Train Examiner
    summary: >
      This covers a train starting from such a station, and a load picked up at a roadside station after more than 24
      hours stabled, even for a change of traction. The Guard and Loco Pilot examine the train, and the Station Master
      records it in the Examination-cum-Brake Power Register. If its certificate is invalid, or the rake has been
      altered more than is allowed, the crew works out the brake power and signs a joint memo.
    facts:
      - {what: A stabled load is covered after, is: "More than 24 hours"}
  - id: SR 4.31/2(a)
    title: Walking the train
    summary: >
      The Guard and Loco Pilot walk the whole train, one on each side. They make sure that no undergear fitting is loose
      or missing in a way that could endanger it.
  - id: SR 4.31/2(b)
    title: Examination-cum-Brake Power Register
    summary: >
      The Station Master keeps this register. For the incoming train it shows the number, make-up, brake power
      certificate number, journey, date and percentage of brake power. For the outgoing train it shows the make-up, when
      the engine arrived, the old or handwritten certificate, the percentage of brake power, faults that the crew found,
      and the departure time. There is a place for remarks. The Station Master and the Guard sign it.
  - id: SR 4.31/2(c)
    title: Brake Feel Test
    summary: At the first chance, the Loco Pilot makes a Brake Feel Test, to be sure of enough brake power.
  - id: SR 4.31/2(d)
    title: Invalid certificate or disturbed rake
    summary: >
      This applies if the train came with an invalid brake power certificate, or its rake has been altered more than is
      allowed. The Loco Pilot creates at least 46 cm of vacuum on the engine, and destroys it on the Guard's red hand
      signal. (The print gives two different figures for the brake van, so neither is taught.) As they check the load,
      the two work out the brake power together. They fill in the register, and both sign the Guard's memo of working
      and idle pistons, piped vehicles and percentage of brake power. Its form also has the date, train, journey,
      engine, where attached, load, cylinders, and vacuum or air at each end. Loco Pilot, Guard and Station Master each
      keep a copy. It serves as the certificate up to the next examining station, where the train is offered for
      examination.
    facts:
      - {what: Least vacuum on the engine, is: "46 cm"}
      - {what: Copies of the memo, is: "3"}
  - id: SR 4.31/2(e)
    title: Crew changes and short halts
    summary: >
      The steps of SR 4.31/2 are not needed for a change of crew. Nor are they for a load held at the station for less
      than 24 hours that has a valid certificate for the outgoing train, such as an Agni or King Rocket rake. The
      Station Master only enters the details in the register. GR 4.31(2) does not mention this exemption, and
      SR 4.31/2(f) asks for a continuity test whenever a stabled load is started.
    facts:
      - {what: A load with a valid certificate is exempt if held, is: "Less than 24 hours"}
  - id: SR 4.31/2(f)
    title: Who tests brake continuity
    summary: >
      Where a train originates or changes engine, the Train Examiner tests brake continuity. If there is none, the Loco
      Pilot and Guard do. Those two also test it whenever vehicles are attached or detached at a roadside station, or a
      stabled load is started. They then write a joint certificate, with a foil for each of them and one for the
      station.
    facts:
      - {what: Foils of the joint certificate, is: "3"}
