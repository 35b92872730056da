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
      telephone, the control telephone and VHF. The Note extends it to a double line in two cases: one line becomes
      blocked during a total interruption, or all communication fails during single line working.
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
      The form has five parts: authority to go without Line Clear, a Caution Order that states the speed, authority to
      pass the last stop signal at ON if there is one, an enquiry for the waiting trains, and a Conditional Line Clear
      for the return. An engine may come back light or attached to a train or engine. A tower wagon, diesel car, rail
      motor car or EMU comes back by itself. A trolley comes back by itself or loaded in a train.
  - id: SR 6.02.04(4.2)
    title: The two messages
    summary: >
      The Line Clear enquiry for the waiting trains and the Conditional Line Clear for the return are both written on
      the T/B 602. The person who goes to open communication carries them.
  - id: SR 6.02.04(4.3)
    title: The signature
    summary: >
      The person who takes the T/B 602 signs both the original and the carbon copy, to show that it is understood.
  - id: SR 6.02.04(4.4)
    title: An engine that runs on
    summary: >
      A light engine, or an engine with a brake van, may be bound beyond the next station and not sent to open
      communication. It still gets a T/B 602, but with the enquiry and the Conditional Line Clear message struck out.
      Another such engine may follow it only after {run-on-minutes} minutes or more.
    facts:
      - {what: Least interval between engines that run on, is: "{run-on-minutes} minutes"}
    figures: {run-on-minutes: 30}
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
      without one. When thick weather, fog, storm or dust spoils visibility, it is walking pace, an adequate distance
      behind two men on foot. One shows a red light, and the other has fog signals ready. Normally the Station Master
      supplies one man from the Class IV staff, and the crew or the trolley's user supplies the other. For a
      self-propelled vehicle worked by one person, the Station Master supplies both. The Station Master instructs both
      men in front of the person in charge, and makes sure that they understand. In any weather the vehicle runs with
      its flasher light on and sounds its whistle or horn often, if it has them.
    facts:
      - {what: By day with a clear view, is: "{opening-kmph} km/h"}
      - {what: "At night, or with the view obstructed", is: "{opening-restricted-kmph} km/h"}
      - {what: "In fog, storm or dust", is: "walking pace"}
      - {what: Men on foot ahead in such weather, is: "2"}
    figures: {opening-kmph: 15, opening-restricted-kmph: 10}
  - id: SR 6.02.04(6)(b)
    title: Tunnels
    summary: >
      Day or night, the person in charge makes sure that a tunnel is clear before going in. If there is doubt, a railway
      employee pilots the vehicle, carrying hand signals and detonators. Head, side and tail lights, and any others
      fitted, go on before it enters.
  - id: SR 6.02.04(6)(c)
    title: No shunting outside the points
    summary: While the vehicle is away, the line outside the outermost facing points is kept free.
  - id: SR 6.02.04(7)
    title: Meeting in the section
    summary: >
      If vehicles from the two ends meet, those in charge choose one station for both to go to. They weigh such things
      as the importance of the waiting trains, the distance to the nearer station, gradients and catch sidings. Engines
      and self-propelled vehicles couple up if they can, and otherwise run well apart at a safe speed. A trolley is
      loaded, if possible, into the other's brake van, diesel car, rail motor car or EMU.
  - id: SR 6.02.04(8)
    title: Arriving at the far station
    summary: >
      The vehicle stops outside the first stop signal and announces itself by whistle or horn, or by sending a man if
      need be. A second vehicle that is running separately stops a safe distance behind the first. They wait there until
      the Station Master lets them in, by signal or in another way.
  - id: SR 6.02.04(9)
    title: Sending it back
    summary: >
      The far Station Master takes the T/B 602 and keeps it safe. The vehicle goes home on a Conditional Line Clear
      ticket, T/G 602 if Up and T/H 602 if Down. An engine may go light, or attached to a train, engine or
      self-propelled vehicle that is waiting to go that way.
  - id: SR 6.02.04(10)
    title: Back without getting there
    summary: >
      If the vehicle comes home without having reached the far station, the Station Master who sent it takes back the
      T/B 602. The form and the original entries are both cancelled.
  - id: SR 6.02.04(11)
    title: The reply
    summary: >
      The returning crew carries a T/F 602 that gives Line Clear for the train that was asked for. That train may start
      once the returning vehicle, with anything attached, has arrived complete.
  - id: SR 6.02.04(12)
    title: Form T/F 602
    summary: T/F 602 is the form for the Conditional Line Clear Reply Message.
  - id: SR 6.02.04(13)
    title: Speed on the return
    summary: >
      The return run may be at booked speed, subject to the Working Time Table's limits and the other rules. A trolley
      that returns by itself may run at its normal speed, under the rules for trolleys on Line Clear.
  - id: SR 6.02.04(14)
    title: Coming home
    summary: The returning vehicle again stops outside the first stop signal and waits to be let in.
  - id: SR 6.02.04(15)
    title: The waiting train
    summary: >
      The crew hands in the T/F 602. On the strength of it the Station Master gives the waiting train a Conditional Line
      Clear ticket, T/G 602 if Up and T/H 602 if Down. The printed ticket has a place for the Private Number that came
      with the Line Clear.
  - id: SR 6.02.04(16)
    title: Trains each way in turn
    summary: >
      When traffic is even in the two directions, each train's Guard may carry the messages for the next train. They are
      the Line Clear enquiry, T/E 602, and the Conditional Line Clear message, T/F 602.
  - id: SR 6.02.04(17)
    title: Records
    summary: >
      Every arrival and departure under this working is timed in the Train Signal Register and on the counterfoil of the
      T/B 602.
  - id: SR 6.02.04(18)
    title: One train after another
    summary: >
      When several trains must go one way before any is due back, one train's engine fetches Line Clear for all, waiting
      or expected, and the enquiry says that they will go {following-minutes} minutes apart. The first train's ticket
      gives the full number and description of the train behind and the interval, and its Guard gets the same in
      writing; each later ticket gives the train ahead with its departure time and, except on the last, the train
      behind. Each train after the first has a Caution Order for {following-kmph} km/h on the straight with a clear
      view, and {following-restricted-kmph} km/h near or along any stretch without one. Guards and Loco Pilots are told
      to watch closely and be ready to stop short of anything on the line.
    facts:
      - {what: Interval between trains, is: "{following-minutes} minutes"}
      - {what: "Second and later trains, on the straight with a clear view", is: "{following-kmph} km/h"}
      - {what: "Second and later trains, without a clear view", is: "{following-restricted-kmph} km/h"}
    figures: {following-minutes: 30, following-kmph: 25, following-restricted-kmph: 10}
  - id: SR 6.02.04(19)
    title: Protecting a stopped train
    summary: >
      At any stop in the section, the Guard at once shows a danger hand signal to the rear and checks the tail board or
      lamp. If an accident, failure, obstruction or other unusual cause keeps the train from going on, the Loco Pilot
      whistles the code, and the Guard lays one detonator at 250 m on the way out and two at 500 m, 10 m apart, on any
      gauge. The same protection is due when a wait outside signals passes 10 minutes, or looks likely to. With no
      Guard, the Loco Pilot does it.
    facts:
      - {what: "One detonator, from the train", is: "250 m"}
      - {what: "Two detonators, from the train", is: "500 m"}
      - {what: Gap between the two, is: "10 m"}
      - {what: "Protect if a wait outside signals is, or is likely to be, over", is: "10 minutes"}
  - id: SR 6.02.04(20)
    title: No backing
    summary: >
      While trains are following each other, none sets back. In the rare case where one must, detonators go down first:
      one at 250 m and two at 500 m, 10 m apart. The distances run from the spot that the train will back to.
    facts:
      - {what: "One detonator, from the spot to be reached", is: "250 m"}
      - {what: "Two detonators, from that spot", is: "500 m"}
      - {what: Gap between the two, is: "10 m"}
  - id: SR 6.02.04(21)
    title: How long it lasts
    summary: This working stays in force until the competent authority has put one of the six means right.
  - id: SR 6.02.04(22)
    title: The message on restoration
    summary: When any one means works again, the two Station Masters at once exchange the message of form T/I 602.
  - id: SR 6.02.04(23)
    title: Resuming normal working
    summary: >
      Nobody asks for or gives Line Clear until both Station Masters agree, with Private Numbers, that everything sent
      has arrived complete. This holds even if a means comes back just after the vehicle has left on T/B 602: it must
      first reach the far station. On a controlled section the Section Controller is then told, or as soon as the
      control telephone works.
  - id: SR 6.02.04(24)
    title: The Inspector's report
    summary: >
      The section's Transportation Inspector checks the station's train passing records. A report is due to the
      Divisional Railway Manager no later than 7 days after communication returns.
    facts:
      - {what: "Inspector's report, after communication returns", is: "within 7 days"}
