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
      Where that permission is waived under (5), or the station has no Station Master, it falls to the Guard to make
      sure that the train can safely go before signalling the start.
  - id: SR 4.35/1
    title: Giving permission to start
    summary: This rule says when the Station Master may let a train start, and how that permission is given.
  - id: SR 4.35/1(a)
    title: Permission to start
    summary: >
      Permission to start comes last. Line Clear must be in hand, and the Starter and the last stop signal OFF or
      covered by a written authority. Where a token or ticket is the authority to proceed, the Loco Pilot must hold that too.
  - id: SR 4.35/1(b)
    title: Passenger trains
    summary: >
      The Station Master gives a passenger train's Guard permission in person, by the set code on the station bell, or
      by a green hand signal. On an EMU, DMU or MEMU the Guard authorises the start once sure that its conditions are
      met, but checking that the right signal is OFF is the job of the Motorman or Loco Pilot.
  - id: SR 4.35/1(c)
    title: Signals as permission
    summary: >
      On a double line or a tokenless single line, the Starter and Advanced Starter at OFF count as the Station Master's
      permission. Where a single line has a tangible authority to proceed, the Loco Pilot must hold that too; where
      there is no Starter, a starting permit. The Loco Pilot then whistles, to show that the right signals have been
      seen OFF or that a T/369(3b) for defective ones is in hand. The Guard answers with permission to start.
  - id: SR 4.35/5
    title: Drawing ahead of the Starter
    summary: >
      If a train that has stopped must draw forward past the Starter, the Station Master gives its Guard and Loco Pilot
      the reason in writing, and always sends a pilotman. The Starter stays at ON. The train moves on the pilotman's
      all-right hand signal, no further than the fouling mark. When it is to leave, the Station Master makes sure of
      Line Clear, has the last stop signal taken OFF, and issues a starting permit on the proper form. The Loco Pilot
      does not start without it.
  - id: GR 4.42(2)
    title: The all-right signal
    summary: >
      The Station Master shows a green hand signal to a train that runs through in good order, and a red one if anything
      is amiss. BWM 3.5(a) makes an exception: a train that has parted is not shown Stop.
  - id: SR 4.42/3
    title: No all-right signal from the Guard
    summary: >
      If a Guard does not exchange the all-right signal, the duty Station Master at once rings Stop and Examine, six
      pause one, to the station ahead. The reason is given, with Private Numbers, and the Section Controller is told.
  - id: SR 4.42/4
    title: No all-right signal from the engine
    summary: >
      The engine crew whistles and shows the all-right signal when running through a station, and a train whose crew
      does not is stopped at the next one.
  - id: SR 4.42/4(i)
    title: Warn the station ahead
    summary: >
      If the Loco Pilot or Assistant misses the signal or the whistle, the duty Assistant Station Master at once rings
      Stop and Examine, six pause one, to the station ahead. The reason is given, with Private Numbers, and the Section
      Controller is told.
  - id: SR 4.42/4(ii)
    title: Stopping the train
    summary: >
      For a run-through train, the station ahead puts its departure signal back to ON, but leaves the route out set and
      locked. If there is time, {alerting-detonators} detonators go down just past the Starter, 10 m apart, to rouse the
      crew.
    figures: {alerting-detonators: 3}
  - id: SR 4.42/4(iii)
    title: If it stops
    summary: >
      When the train stops at the Starter, any detonators are lifted. The Loco Pilot is asked why there was no signal or
      whistle at the last station, and the train may then go on. The answer is passed to the Section Controller.
  - id: SR 4.42/4(iv)
    title: If it does not stop
    summary: >
      If the train runs over the detonators and past the departure signals, the staff try to catch the Guard's eye with
      a danger signal, and the Guard stops it. The station deals with it as an accident, a signal passed at danger,
      under paragraph (H) of the Accident Manual.
  - id: SR 4.42/4(v)
    title: Warn the next station
    summary: >
      At the same time the station rings Train Running Without Proper Authority, six pause five, to the next one, and
      asks it in so many words to put both reception and departure signals to ON. GR 14.05 differs: there six pause five
      means vehicles running away on the right line.
  - id: SR 4.42/4(vi)
    title: At the next station
    summary: >
      That station puts every signal to ON at once, and has three detonators laid as far out from the Home as can be
      reached.
  - id: SR 4.42/5
    title: Cutting the power
    summary: >
      If a train whose crew has missed the all-right signal has an electric engine, the Section Controller tells the
      Traction Power Controller which section it is in. The Traction Power Controller has the power there switched off.
