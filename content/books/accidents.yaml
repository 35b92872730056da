# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: SR 6.02.04
    title: Total interruption of communication on a single line
    summary: >
      With no way to speak, the two Station Masters write to each other. A vehicle creeps through the section with a
      request for Line Clear and permission for its own return. It comes back with the answer, and the waiting train
      leaves on a ticket.
  - id: SR 6.02.04(1)
    title: When the interruption is total
    summary: >
      The procedure is for when all six means have failed. In order of preference they are the block instrument (or
      track circuits or axle counters), its telephone, the station-to-station telephone, a railway or BSNL fixed
      telephone, the control telephone and VHF.
  - id: SR 6.02.04(2)
    title: What is sent
    summary: >
      The station with a train to send opens communication. First choice is a light engine, then the train's own
      engine, then a motor trolley or tower wagon, then another trolley. A trolley or tower wagon takes a Guard or an
      off-duty Station Master. Last comes a diesel car, rail motor car or EMU, emptied of passengers.
  - id: SR 6.02.04(3)
    title: Briefing the crew
    summary: >
      Tell the crew what has happened and why they are going. Make sure that they know the rules for this working, and
      teach them if they do not. They sign the T/B 602 to show that they have understood.
  - id: SR 6.02.04(4.1)
    title: Form T/B 602
    summary: >
      The form has five parts: authority to go without Line Clear, a Caution Order, authority to pass the last stop
      signal at ON, an enquiry for the waiting trains, and a Conditional Line Clear for the return. An engine may come
      back light or attached to a train or engine. A tower wagon or diesel car comes back by itself. A trolley comes
      back by itself or loaded in a train.
  - id: SR 6.02.04(4.5)
    title: The last stop signal
    summary: A vehicle that leaves on T/B 602 passes the last stop signal at ON. The signal is not cleared for it.
  - id: SR 6.02.04(5)
    title: Nothing follows
    summary: >
      Once the vehicle has gone, nothing else leaves in that direction until it is back. The exception is an engineering
      push trolley where those do not run on Line Clear.
  - id: SR 6.02.04(6)(a)
    title: Speed
    summary: >
      The limit is {opening-kmph} km/h in daylight with a clear view, and {opening-restricted-kmph} km/h at night or
      without one. In fog, storm or dust it is walking pace, behind two men on foot who carry a red light and fog
      signals. The Station Master instructs both men in front of the crew. The vehicle runs with its flasher light on,
      and whistles often.
    figures: {opening-kmph: 15, opening-restricted-kmph: 10}
  - id: SR 6.02.04(6)(c)
    title: No shunting outside the points
    summary: While the vehicle is away, the line outside the outermost facing points is kept free.
  - id: SR 6.02.04(8)
    title: Arriving at the far station
    summary: >
      The vehicle stops outside the first stop signal and whistles. It waits there until the Station Master lets it in,
      by signal or in another way.
  - id: SR 6.02.04(9)
    title: Sending it back
    summary: >
      The far Station Master takes the T/B 602 and keeps it safe. The vehicle goes home on a Conditional Line Clear
      ticket, T/G 602 if Up and T/H 602 if Down. An engine may go light, or with a train that is waiting to go that way.
  - id: SR 6.02.04(11)
    title: The reply
    summary: >
      The returning crew carries a T/F 602 that gives Line Clear for the train that was asked for. That train may start
      once the returning vehicle, with anything attached, has arrived complete.
  - id: SR 6.02.04(13)
    title: Speed on the return
    summary: The return run is at booked speed, subject to the usual restrictions.
  - id: SR 6.02.04(14)
    title: Coming home
    summary: The returning vehicle again stops outside the first stop signal and waits to be let in.
  - id: SR 6.02.04(15)
    title: The waiting train
    summary: >
      The crew hands in the T/F 602. On the strength of it the Station Master gives the waiting train a Conditional Line
      Clear ticket, T/G 602 if Up and T/H 602 if Down. The printed ticket has a place for the Private Number that came
      with the Line Clear.
  - id: SR 6.02.04(17)
    title: Records
    summary: >
      Every arrival and departure under this working is timed in the Train Signal Register and on the counterfoil of the
      T/B 602.
  - id: SR 6.02.04(18)
    title: One train after another
    summary: >
      Line Clear may be brought back for several trains. They leave at least {following-minutes} minutes apart. Each
      one after the first has a Caution Order for {following-kmph} km/h on the straight with a clear view, and
      {following-restricted-kmph} km/h elsewhere. Each ticket tells the crew of the train ahead and the train behind.
    figures: {following-minutes: 30, following-kmph: 25, following-restricted-kmph: 10}
  - id: SR 6.02.04(22)
    title: The message on restoration
    summary: When any one means works again, the two Station Masters at once exchange the message of form T/I 602.
  - id: SR 6.02.04(23)
    title: Resuming normal working
    summary: >
      Nobody asks for or gives Line Clear until both Station Masters agree, with Private Numbers, that everything sent
      has arrived complete. The Section Controller is then told, or as soon as the control telephone works.
