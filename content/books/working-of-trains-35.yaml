# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.35
    title: Starting a train
    summary: >
      A train starts when the Station Master has permitted it, the Guard has signalled, and the Loco Pilot has the
      authority to proceed.
  - id: GR 4.35(1)
    title: The Loco Pilot's checks
    summary: >
      The Loco Pilot must have the authority to proceed before leaving a station. The Loco Pilot also makes sure of the
      right fixed signals and any hand signals needed, that nothing can be seen obstructing the line ahead, and that the
      Guard has signalled the start.
  - id: GR 4.35(2)
    title: The Guard needs permission
    summary: >
      The Guard signals the start only with the Station Master's permission, given in the way that special instructions
      lay down.
  - id: GR 4.35(3)
    title: Nobody riding where they should not
    summary: >
      Before signalling the start, the Guard makes sure that nobody is riding in a compartment or vehicle not meant for
      passengers, unless special instructions allow it.
  - id: GR 4.35(4)
    title: All right to proceed
    summary: Before letting a train start, the Station Master makes sure that nothing stands in the way of its running safely.
  - id: GR 4.35(5)
    title: Suburban trains
    summary: >
      On sections that special instructions name, suburban trains may start without the Station Master's permission.
  - id: GR 4.35(6)
    title: When the Guard decides
    summary: >
      Where that permission is waived under GR 4.35(5), or the station has no Station Master, it falls to the Guard to
      make sure that the train can safely go before signalling the start.
  - id: SR 4.35/1
    title: Giving permission to start
    summary: This rule says when the Station Master may let a train start, and how that permission is given.
  - id: SR 4.35/1(a)
    title: Permission to start
    summary: >
      Permission to start comes last, and the Guard may not start the train without it. Line Clear must be in hand. The
      right Starter must be OFF, or a starting permit sent to the Loco Pilot. On double lines and tokenless single
      lines, the last stop signal must be OFF. Where a token or ticket is the authority to proceed, it must have been
      sent to the Loco Pilot too. If the Starter or Advanced Starter is defective, GR 3.70 and its Subsidiary Rules are
      followed instead, with a written authority such as T/369(3b). For a defective Intermediate Block Home signal, the
      Station Master also follows SR 3.75/1.
  - id: SR 4.35/1(b)
    title: Passenger trains
    summary: >
      The Station Master gives a passenger train's Guard permission in person, by the set code on the station bell, or
      by a green hand signal. On an EMU, DMU or MEMU the Guard authorises the start once sure that its conditions are
      met, but checking that the right signal is OFF is the job of the Motorman or Loco Pilot.
  - id: SR 4.35/1(c)
    title: Signals as permission
    summary: >
      On double lines and tokenless single lines, the Starter and Advanced Starter at OFF count as the Station Master's
      permission. Where a single line has a tangible authority to proceed, the Loco Pilot must hold that too; where
      there is no Starter, a starting permit. The Loco Pilot then whistles, to show that the right signals have been
      seen OFF or that a T/369(3b) for defective ones is in hand. The Guard answers with permission to start.
  - id: SR 4.35/2
    title: The Guard's signal to start
    summary: This rule says how the Guard starts a train, including suburban and banked trains.
  - id: SR 4.35/2(i)
    title: Whistle, green signal and bell code
    summary: >
      With the Station Master's permission, and once all work on the train is done, the Guard whistles and shows the
      Loco Pilot a green flag, or a green light at night. On an electrified suburban section the Guard rings to the
      Motorman: twice to start, and once to stop. If the bell circuit fails, the Guard uses hand signals, as on other
      trains.
    facts:
      - {what: Guard's bell to start, is: "2 rings"}
      - {what: Guard's bell to stop, is: "1 ring"}
  - id: SR 4.35/2(ii)
    title: Passengers getting on and off
    summary: The Guard of a train with passengers looks to make sure that they have finished getting off and on.
  - id: SR 4.35/2(iii)
    title: Starting with a banking engine
    summary: >
      The Guard signals the start to the leading Loco Pilot first, and then at once to the Loco Pilot of the banking
      engine.
  - id: SR 4.35/2(iv)
    title: Starting past an automatic signal at ON
    summary: If the Loco Pilot has to pass an automatic signal at ON, the Guard follows GR 9.07.
  - id: SR 4.35/3
    title: Travelling in brake vans
    summary: >
      Railway staff may ride in a brake van, or a vehicle carrying luggage or parcels, only in the course of duty. Staff
      and others may ride in a goods brake van if their passes are endorsed for it. A passenger train's brake van may
      take train crew, Guards, maintenance staff and security staff only in an emergency, and then no more than three
      besides the Guard. A goods brake van takes no more than five besides the Guard. In an emergency the division's Sr.
      DOM may approve an exception beforehand, for people such as security staff, police, signal and telecom repair
      gangs and medical staff.
    facts:
      - {what: "Passenger train's brake van, in an emergency", is: "3 persons besides the Guard"}
      - {what: Goods brake van, is: "5 persons besides the Guard"}
  - id: SR 4.35/4
    title: Station bell for starting a train
    summary: >
      When a train with passengers is due out and all work on it is done, the Station Master has the station bell rung.
      The code is two beats for a Down train, three for an Up train and four for a branch line train.
    facts:
      - {what: Down train, is: "2 beats"}
      - {what: Up train, is: "3 beats"}
      - {what: Branch line train, is: "4 beats"}
  - id: SR 4.35/5
    title: Drawing ahead of the Starter
    summary: >
      If a train that has stopped must draw forward past the Starter, the Station Master gives its Guard and Loco Pilot
      the reason in writing, and always sends a pilotman. The Starter stays at ON. The train moves on the pilotman's
      all-right hand signal, no further than the fouling mark. When it is to leave, the Station Master makes sure of
      Line Clear, has the last stop signal taken OFF, and issues a starting permit on the proper form. The Loco Pilot
      does not start without it.
  - id: GR 4.36
    title: The Guard is in charge of the train
    summary: >
      From when the engine is attached, and all through the journey, the Guard is in charge of stopping or moving the
      train for traffic purposes. If there are several Guards, the Head Guard is. On a self-propelled vehicle with no
      Guard, such as a motor coach without a trailer, the Loco Pilot has the Guard's duties.
  - id: GR 4.37
    title: The Guard in station limits
    summary: Inside station limits, the Guard takes orders from the Station Master.
  - id: GR 4.38
    title: The Assistant obeys the Loco Pilot
    summary: An Assistant Loco Pilot obeys every lawful order of the Loco Pilot.
  - id: GR 4.39
    title: Orders that the Loco Pilot obeys
    summary: >
      From when the engine is attached, and all through the journey, the Loco Pilot obeys the Guard on starting,
      stopping or moving the train for traffic purposes. The Loco Pilot also obeys every order of the Station Master, or
      of a railway servant acting under special instructions, as far as working the engine safely and properly allows.
