# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.42
    title: Exchanging signals
    summary: >
      The Loco Pilot and Guard exchange signals with each other, and with the staff of each station that they run
      through.
  - id: GR 4.42(1)
    title: Signals between Loco Pilot and Guard
    summary: >
      Special instructions say when and how the two exchange signals. See SR 4.42/1 and SR 4.42/2.
  - id: GR 4.42(2)
    title: The all-right signal
    summary: >
      The Station Master, and any other staff named in special instructions, show a green hand signal to a train that
      runs through in good order. The Loco Pilot and Guard look out for it, and acknowledge it unless special
      instructions excuse them. If anything is amiss the staff show a Stop hand signal, and the Guard and Loco Pilot act
      at once to stop the train. BWM 3.5(a) makes an exception: a train that has parted is not shown Stop.
  - id: SR 4.42/1
    title: When Guard and Loco Pilot exchange the all-right signal
    summary: >
      They exchange it on starting from a station, on starting after a stop between stations, and on clearing a speed
      restriction. A Loco Pilot who gets no signal from the Guard in the rear brake van whistles, and calls on the
      walkie-talkie. If there is still no answer, the Loco Pilot stops the train to find out why.
  - id: SR 4.42/2
    title: How signals are exchanged
    summary: >
      These paragraphs say how station staff, cabin staff and the crew show and answer the all-right signal, and what is
      done when it is missed or cannot be seen.
  - id: SR 4.42/2(a)
    title: Holding the flags
    summary: >
      The Station Master, Cabin Master, Cabinman or Pointsman holds the green signal in the right hand. It is a flag by
      day, and a lamp at night or in thick, foggy or stormy weather. By day the left hand holds a furled red flag, to be
      shown at once if anything unsafe is seen.
  - id: SR 4.42/2(b)
    title: Signals to a train running through
    summary: >
      The Station Master shows the all-right signal if the train may go on, and otherwise a danger signal or other
      prescribed indication. The Loco Pilot and Guard watch for it and acknowledge it. The Guard of a Rajdhani or
      Shatabdi Express is excused. A crew that gets no signal takes extra care to be sure that all is right to go on.
      The Station Master's failure is entered in the Guard's journal, and reported to the duty Station Master where the
      train next stops. On a controlled section that Station Master passes it to the Section Controller, with Private
      Numbers.
  - id: SR 4.42/2(c)
    title: Cabin staff exchange signals too
    summary: >
      The staff of both block and non-block cabins exchange the all-right signal with the Loco Pilot and Guard, and
      watch that the train is running safely.
  - id: SR 4.42/2(d)
    title: When the view of the train is blocked
    summary: >
      If a train, vehicle or anything else is in the way, the green signal is shown, as far as possible, from a place
      that the Loco Pilot and Guard can see clearly. When two trains pass together, the Station Master may be unable to
      cross to the one beyond a stabled load or train. A competent railway servant is then sent to show it the signal.
      Station staff act to stop any train on which they see something unsafe.
  - id: SR 4.42/2(e)
    title: Cabins excused from exchanging signals
    summary: >
      Where shunting is frequent, or there is other good reason, exceptions are written into the station's Working
      Rules. Cabin staff who are excused must still watch. If they see any danger they show a danger signal and act to
      stop the train.
  - id: SR 4.42/2(f)
    title: Repeating the Guard's signal
    summary: >
      If the Loco Pilot of a train starting from a station cannot see the Guard's signal, for any reason, the Station
      Master has it repeated to the Loco Pilot.
  - id: SR 4.42/2(g)
    title: Waved or steady green
    summary: >
      Between themselves, the Loco Pilot and Guard wave the green signal before the train starts. Once it is moving,
      they hold it steady.
  - id: SR 4.42/2(h)
    title: Signals from the engine
    summary: >
      The Loco Pilot and the Assistant each give the signal from their own side, to the Guard and station staff. It is a
      steady green flag by day, and a steady green lamp at night or in thick, foggy or stormy weather.
  - id: SR 4.42/2(i)
    title: The Guard looks back at the station
    summary: >
      After passing any station or halt, whether or not the train stopped there, the Guard looks back. This is to be
      sure that none of the staff is showing a danger signal or other warning.
  - id: SR 4.42/2(j)
    title: Restarting in the section
    summary: >
      After a stop in the block section, the Loco Pilot waits for the Guard's signal from the brake van before moving
      on.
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
    facts:
      - {what: Detonators just past the Starter, is: "{alerting-detonators}"}
      - {what: Gap between them, is: "10 m"}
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
    facts:
      - {what: "Detonators, as far out from the Home as possible", is: "3"}
  - id: SR 4.42/5
    title: Cutting the power
    summary: >
      If a train whose crew has missed the all-right signal has an electric engine, the Section Controller tells the
      Traction Power Controller which section it is in. The Traction Power Controller has the power there switched off.
  - id: SR 4.42/6
    title: Signals between trains on adjacent lines
    summary: >
      The Loco Pilot and Guard of a moving train watch any train passing on the next line, and exchange the all-right
      signal if all is well. If they see anything unsafe, they show a danger signal to its Guard, its Loco Pilot or
      both. On seeing such a train, the Loco Pilot whistles often to call its Guard for the exchange.
