# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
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
