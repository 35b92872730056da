# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: SR 6.02.03
    title: Total interruption of communication on a double line
    summary: >
      With no way to get Line Clear, each train keeps to its own line and goes without it. It is stopped, briefed and
      given a T/C 602. Low speed and a fixed gap in time keep it away from the train ahead.
  - id: SR 6.02.03(1)
    title: When the interruption is total
    summary: >
      The procedure is for when all six means have failed. In order of preference they are the block instrument (or
      track circuits or axle counters), its telephone, the station-to-station telephone, a railway or BSNL fixed
      telephone, the control telephone and VHF.
    facts:
      - {what: Means that must all have failed, is: "6"}
  - id: SR 6.02.03(2)
    title: Stop and brief every train
    summary: >
      No train runs through into the section. Each one stops, and the duty Station Master tells both its Loco Pilot and
      its Guard what has happened.
  - id: SR 6.02.03(3)
    title: Form T/C 602
    summary: >
      Every Loco Pilot gets this form. It has three parts: authority to go without Line Clear, a Caution Order, and
      authority to pass the last stop signal at ON. The limit is {double-line-kmph} km/h on the straight. It drops to
      {double-line-restricted-kmph} km/h near or along any stretch where a curve, an obstruction, the weather or
      anything else spoils the view.
    facts:
      - {what: On the straight, is: "{double-line-kmph} km/h"}
      - {what: Where the view ahead is not clear, is: "{double-line-restricted-kmph} km/h"}
    figures: {double-line-kmph: 25, double-line-restricted-kmph: 10}
  - id: SR 6.02.03(4)
    title: Where the view is poor
    summary: >
      Where the Loco Pilot cannot see well ahead, a railway employee goes in front and guides the train by hand signals.
      The crew watches the line closely and whistles often.
  - id: SR 6.02.03(5)
    title: The gap between trains
    summary: >
      A full {double-line-minutes} minutes must pass after one train leaves before the next may follow it into the
      section.
    facts:
      - {what: Least interval between trains, is: "{double-line-minutes} minutes"}
    figures: {double-line-minutes: 30}
  - id: SR 6.02.03(6)
    title: Signals
    summary: >
      The last stop signal stays at ON. The others may be used for arrivals and departures, but the first stop signal is
      cleared only once the train is standing outside it.
  - id: SR 6.02.03(7)
    title: Tunnels
    summary: >
      The crew makes sure that a tunnel is clear before going in. If unsure, they have a railway employee pilot the
      train, carrying hand signals and detonators.
  - id: SR 6.02.03(8)
    title: Watching the rear
    summary: >
      The Guard watches the line behind, ready to stop a following train with a danger hand signal and to protect the
      train if need be.
  - id: SR 6.02.03(9)
    title: Protecting a stopped train
    summary: >
      At any stop in the section, the Guard at once shows a danger hand signal to the rear and checks the tail board or
      lamp. If an accident, failure, obstruction or other unusual cause keeps the train from going on, the Loco Pilot
      whistles the code, and the Guard lays one detonator at {cut-off-near-metres} m on the way out and
      {cut-off-far-detonators} more at {cut-off-far-metres} m, 10 m apart, on any gauge. The same protection is due when
      a wait outside signals passes {cut-off-held-minutes} minutes, or looks likely to. With no Guard, the Loco Pilot
      does it.
    facts:
      - {what: "One detonator, from the train", is: "{cut-off-near-metres} m"}
      - {what: "Far detonators, from the train", is: "{cut-off-far-metres} m"}
      - {what: Number of far detonators, is: "{cut-off-far-detonators}"}
      - {what: Gap between the far detonators, is: "10 m"}
      - {what: "Protect if a wait outside signals is, or is likely to be, over", is: "{cut-off-held-minutes} minutes"}
    figures: {cut-off-near-metres: 250, cut-off-far-metres: 500, cut-off-far-detonators: 2, cut-off-held-minutes: 10}
  - id: SR 6.02.03(10)
    title: No backing
    summary: >
      Trains do not set back. In the rare case where one must, detonators go down first: one at 250 m and two at 500 m,
      10 m apart. The distances run rearward from the spot that the train will back to.
    facts:
      - {what: "One detonator, from the spot to be reached", is: "250 m"}
      - {what: "Two detonators, from that spot", is: "500 m"}
      - {what: Gap between the two, is: "10 m"}
  - id: SR 6.02.03(11)
    title: Lights in a tunnel
    summary: Head, side and tail lights, and any others fitted, go on before the train enters a tunnel.
  - id: SR 6.02.03(12)
    title: Arriving at the far station
    summary: >
      The train stops outside the first stop signal and gives a continuous whistle, or the code that special
      instructions set. If nobody comes within 10 minutes, it is protected as in SR 6.02.03(9). The Assistant Loco Pilot
      may then be sent to the station or cabin to say that it is waiting. With no Assistant, the Guard goes, after
      protecting the train.
    facts:
      - {what: Wait at the first stop signal before protecting, is: "10 minutes"}
  - id: SR 6.02.03(13)
    title: Handing in the form
    summary: >
      The Loco Pilot gives up the T/C 602 to the far Station Master, who keeps it safe for the Transportation Inspector.
      The Inspector sends the forms and a report to the Divisional Railway Manager no later than 7 days after
      communication returns.
    facts:
      - {what: "Inspector's report, after communication returns", is: "within 7 days"}
  - id: SR 6.02.03(14)
    title: Records
    summary: Both stations enter every train that runs on T/C 602 in their Train Signal Registers.
  - id: SR 6.02.03(15)
    title: How long it lasts
    summary: This working stays in force until the competent authority has put one of the six means right.
  - id: SR 6.02.03(16)
    title: The message on restoration
    summary: >
      When any one means works again, the Station Master at once sends the far end a message with a Private Number. It
      gives the train that has arrived complete and the last one sent, each with its time, cancels this working, and
      names the means for Line Clear. The reply notes that arrival, and says whether and when the train sent has come in
      complete. It cancels the working now or on that train's complete arrival, names the means, and has its own Private
      Number.
  - id: SR 6.02.03(17)
    title: Resuming normal working
    summary: >
      Nobody asks for or gives Line Clear until both stations are sure that everything sent has arrived complete. As the
      outstanding trains come in, each one's number and arrival time goes to the other end, with Private Numbers
      exchanged. On a controlled section the Section Controller is then told, or as soon as the control telephone works.
