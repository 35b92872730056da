# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.55
    title: Shutting off power
    summary: >
      When stopping a train, the Loco Pilot decides where to shut off power. That depends above all on the gradient, the
      weather, the state of the rails, the brake power, and how long and heavy the train is.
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
  - id: SR 4.56/2
    title: The Guard's duty at a crossing or precedence
    summary: >
      At a non-interlocked station, the Guard of the first train in checks the points for the second. A modified
      non-interlocked station does not need this.
  - id: SR 4.56/2(a)
    title: Crossing at a non-interlocked station
    summary: >
      When trains cross there, or one passes another, the Guard of the first to arrive personally checks that it is
      whole and inside the fouling marks. The Guard then goes to the facing points for the other train's line, and
      personally sees that they are rightly set and locked. From there the Guard gives an all-right signal: a wave of
      the arm by day, or a white light at night. The Station Master takes no signal OFF for the second train without
      that signal, and another from the Pointsman or Porter at the outermost facing points.
  - id: SR 4.56/2(b)
    title: Crossing at a modified non-interlocked station
    summary: At such a station, the Guard need not go and check the points before the other train is received.
  - id: SR 4.56/2 Note
    title: Complete arrival with axle counters
    summary: >
      Where a station has panel, route relay or solid state interlocking together with a block proving axle counter, the
      steps for checking complete arrival are not needed in normal working.
  - id: GR 4.57
    title: Detaching the engine
    summary: >
      Before an engine, alone or with vehicles, is uncoupled from a standing train, the Guard makes sure that the van
      brakes are firmly on. The Guard also takes any other steps that special instructions require.
  - id: SR 4.57/1
    title: Who couples and uncouples the engine
    summary: >
      The Assistant Loco Pilot couples and uncouples the engine at engine changing and terminal stations. The Assistant
      also does so at any other station where no station staff are available for it.
  - id: SR 4.57/2
    title: Hand brakes on a part left in shunting
    summary: >
      If shunting leaves any part of a train with neither an engine nor a brake van attached, its hand brakes must be
      put on.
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
  - id: GR 4.59
    title: Moving a passenger train after it has stopped
    summary: >
      Once a train with passengers has stopped at a station, the Loco Pilot moves it only on the Guard's orders, or to
      prevent an accident. That holds whether it stands at the platform, short of it or past it.
  - id: SR 4.59/1
    title: The Guard's signal to move it
    summary: >
      The Loco Pilot moves such a train only on the Guard's hand signal. Before giving it, the Guard whistles to warn
      the passengers, and sees that nobody is getting on or off.
  - id: GR 4.60
    title: The Guard stays until the train is handed over
    summary: A Guard stays with the train until it has been properly handed over, as special instructions lay down.
  - id: SR 4.60/1
    title: The Guard at the end of the run
    summary: The Guard hands over the train, its consignments and its papers, and needs permission to leave the station.
  - id: SR 4.60/1(a)
    title: Before the Guard leaves the station
    summary: >
      At the end of a run, the Guard leaves only with the permission of the Station Master or the Lobby Incharge. The
      outgoing Guard or the Trains Clerk must have signed for the train. The Guard must have delivered all consignments,
      way bills and despatches for that station, and passed on those for stations further on. The Guard signs the roster
      before going.
  - id: SR 4.60/1(b)
    title: Handing in journals
    summary: >
      Before leaving the platform, the Guard gives all journals and other papers of the run to the Station Master on
      duty or another authorised official. If there is a box for them, they go in it.
  - id: SR 4.60/1(c)
    title: Papers for each division
    summary: If the train runs over more than one division, the Guard hands in a separate set of papers for each.
  - id: GR 4.61
    title: The Loco Pilot stays with the engine
    summary: >
      On duty, a Loco Pilot may leave a working locomotive or self-propelled vehicle only when it is absolutely
      necessary, and only after a competent railway servant is put in charge of it. This holds at a station and on a
      running line. A Loco Pilot who is alone on a self-propelled vehicle may leave it when necessary. The cabs must
      then be locked, the vehicle in low gear, the ignition off, and the hand brake screwed down and locked.
  - id: SR 4.61/1
    title: Who may be left in charge of the engine
    summary: On a running train or a shunting engine, the competent person of GR 4.61 is the Assistant Loco Pilot.
