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
  - id: GR 4.56
    title: The rear clear of the fouling marks
    summary: >
      When a train stops at a station, the Guard sees that its last vehicle is inside every fouling mark, where that can
      be done. If it is not, the Guard tells the Station Master at once, and shows a Stop hand signal to keep anything
      off the line that is fouled.
  - id: SR 4.56/1
    title: Arriving complete and in clear
    summary: >
      The Guard and the station staff between them make sure that a train is whole and inside the fouling marks before
      the section is closed.
  - id: SR 4.56/1(a)
    title: Who checks
    summary: >
      The Guard checks that the train is whole and inside the fouling marks. At a station with two or more cabins, the
      Cabin Master or Cabinman at the reception end shares that duty. Where there are no cabins, the Station Master
      shares it.
  - id: SR 4.56/1(b)
    title: If it is incomplete or foul
    summary: >
      The Guard shows a danger hand signal to the Station Master or the nearer cabin, and walks towards them still
      showing it, so that nothing moves on the fouled line.
  - id: SR 4.56/1(c)
    title: Complete arrival
    summary: >
      The block section is closed behind a train only when it is known to be whole and inside the fouling marks: by
      seeing the last vehicle with its tail lamp or board, from the panel where it proves the section clear, or from the
      Guard's signature. For that, a competent employee takes the Train Intact Register to the Guard, setting out
      beforehand if the view is poor. The Guard checks the last vehicle and signs beside the date, train, line and time
      of arrival.
  - id: SR 4.56/1(d)
    title: Passing the word
    summary: >
      Once the Guard has signed, the Pointsman or Porter exchanges the all-right signal with the station or cabin, and
      Train Out of Section may then be given. If it is a Cabinman who gets that signal, the Station Master waits for the
      Cabinman to report complete arrival with a Private Number.
  - id: SR 4.56/1(e)
    title: Signals behind the train
    summary: >
      The Guard of a stopping train also checks that every signal in sight that protects its rear has gone back to ON.
      At night a semaphore's back light shows this. If one is still OFF, the Guard tells the Station Master or the cabin
      at once, and protects the train if need be.
  - id: SR 4.56/1(f)
    title: Clearing the fouling marks
    summary: >
      If the rear is foul, the Station Master has the train drawn forward at once. Until it is clear, nothing may move
      on the lines that it fouls.
  - id: GR 4.58
    title: The engine clear of the fouling marks
    summary: >
      When a train stops at a station, the Loco Pilot sees that the engine is inside every fouling mark, where that can
      be done. If it is not, the Loco Pilot gets word to the Station Master at once, and shows a Stop hand signal to
      keep anything off the line that is fouled.
  - id: SR 4.58/1
    title: An engine standing foul
    summary: >
      A Loco Pilot whose engine has stopped foul whistles at once to alert the station or cabin, and gets word to the
      Station Master. The Station Master has the marks cleared, and until then lets nothing move on the lines that are
      fouled. The Loco Pilot stays on the watch to keep any movement away.
