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
