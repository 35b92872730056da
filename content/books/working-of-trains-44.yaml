# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.44
    title: Held at the first stop signal
    summary: >
      As soon as the train stops there, the Guard checks the tail board or lamp and watches the rear. After 5 minutes
      with no cause to be seen, the Loco Pilot whistles the code to warn the Guard. The Brakesman, or with none the
      Assistant Loco Pilot, walks to the cabin or station to tell the Station Master, showing a Stop hand signal towards
      it. After {held-minutes} minutes, or sooner if special instructions say, the Guard protects the rear under GR
      6.03, whether or not the cause is known. If the signal then clears, or authority comes to pass it at ON, the Loco
      Pilot whistles the Guard in, and they exchange hand signals before starting. With no Guard, the Loco Pilot does
      these duties. SR 4.44/1 and SR 6.02.03(9) set shorter times; the shortest that applies is the one to keep.
    figures: {held-minutes: 15}
  - id: SR 4.44/1
    title: With a tunnel in rear
    summary: >
      A train kept at the first stop signal for over 15 minutes is protected under GR 6.03. Where there is a tunnel
      behind it, it is protected if the wait looks like lasting more than {tunnel-held-minutes} minutes.
    figures: {tunnel-held-minutes: 5}
  - id: GR 4.48
    title: Detaching the engine
    summary: >
      Outside station limits, or anywhere on a gradient, the Loco Pilot uncouples the engine of a standing train only
      with the Guard's permission. The Guard first makes sure that the van brakes are hard on, and does whatever else is
      needed or special instructions ask. Where safety calls for it, special instructions may forbid such uncoupling
      outright.
  - id: SR 4.48/1
    title: Dividing a train with passengers
    summary: >
      In the section, a train with passengers is divided or loses its engine only in an emergency, to test a bridge, or
      to isolate burning coaches. First the hand brakes go hard on in the rear van, in any front van, and on every goods
      vehicle and coach that has them. Wedges go under the last wheels at the downhill end. With the fullest vacuum or
      air built up, the engine gently tries to move the load downhill. Only if it holds is the vacuum or air dropped,
      the angle cock shut and the engine uncoupled. The engine must be back on within 45 minutes. On ghat sections it is
      never detached between stations. If isolating a burning coach does not allow the full wedging and test, the Guard
      and Loco Pilot use the wedges as best they can to keep the portions from running into each other. SR 6.04.02
      differs: it normally divides any train that stalls on a gradient.
