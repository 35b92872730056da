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
    facts:
      - {what: Wait with no apparent cause before the Station Master is warned, is: "5 minutes"}
      - {what: Longest wait before the Guard protects the rear, is: "{held-minutes} minutes"}
    figures: {held-minutes: 15}
  - id: SR 4.44/1
    title: With a tunnel in rear
    summary: >
      A train kept at the first stop signal for over 15 minutes is protected under GR 6.03. Where there is a tunnel
      behind it, it is protected if the wait looks like lasting more than {tunnel-held-minutes} minutes.
    facts:
      - {what: Protect when the wait passes, is: "15 minutes"}
      - {what: "With a tunnel in rear, protect if the wait is likely to pass", is: "{tunnel-held-minutes} minutes"}
    figures: {tunnel-held-minutes: 5}
  - id: GR 4.45
    title: Attracting the Loco Pilot's attention
    summary: >
      A Guard who fears danger, or needs the train stopped for any reason, does everything possible to make the Loco
      Pilot notice. With no other way to reach the engine, the Guard puts the hand brake on sharply and lets it off just
      as suddenly. Where possible, the Guard also turns the side lamps so that their red faces the engine. Once the Loco
      Pilot has noticed, the Guard gives the hand signals that are needed. In an emergency, the Guard of a train with a
      continuous brake may stop it with that brake, put on gradually.
  - id: SR 4.45/1
    title: Where not to stop between stations
    summary: >
      When a train must stop in the section, the Loco Pilot and Guard avoid an exposed place as far as they can. Above
      all this means tunnels, bridges, high banks, gradients and the like.
  - id: GR 4.46
    title: Calling for the Guard's hand brake
    summary: >
      A Loco Pilot who needs help from the Guard's hand brake whistles the code for it, again and again if need be. An
      engine that has a brake whistle sounds that. If there is any other means of reaching the Guard, the Loco Pilot
      uses it as well.
  - id: SR 4.46/1
    title: When the Guard's hand brakes are used
    summary: >
      When a train with no automatic brake stops at a station, or on a steep gradient in the section, the Guard puts the
      hand brakes on promptly. A Loco Pilot who wants the brake vans' hand brakes gives three short whistles, and keeps
      repeating them. The Guard then brakes promptly. This call is for emergencies only. A Loco Pilot must not count on
      the Guard's help to control the train on the way to a stopping place.
    facts:
      - {what: Whistle for the Guard's hand brake, is: "3 short, repeated"}
  - id: GR 4.47
    title: The Guard applies the hand brake
    summary: >
      Guards put their hand brakes on at once on hearing the whistle code for it, or the brake whistle. On a steep
      falling gradient they also help the Loco Pilot with their hand brakes, if the train needs steadying.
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
    facts:
      - {what: Longest time that the engine may be detached, is: "45 minutes"}
  - id: GR 4.49
    title: Starting and stopping smoothly
    summary: >
      The Loco Pilot takes care to avoid any jerk when the train starts or stops.
  - id: SR 4.49/1
    title: Stopping at the right place
    summary: >
      The Loco Pilot stops the train without counting on the Guard's help. It is kept under full control, so that it can
      stop dead at a Stop signal at ON or at an engineering Stop indicator. The Loco Pilot takes care not to run past a
      Stop board, a Starter or any other place where the train must stand. With a passenger train, the coaches are kept
      from running beyond the platform if that is possible.
