# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: SR 6.02.01
    title: Temporary single line working
    summary: >
      One line of a double line is blocked, and the two stations can still speak. Once the other line is known to be
      clear, they agree to use it both ways. Each train gets Line Clear by a speaking instrument and runs on form T/D
      602.
  - id: SR 6.02.01(1)
    title: Two ways to work
    summary: >
      With one line unusable, the other may carry trains both ways for a time. One method is Line Clear by electric
      speaking instrument. The other, for a closure expected to be long, is to fit single line block instruments, with
      Shunting Limit Boards to mark the block section for wrong direction running.
  - id: SR 6.02.01(2)
    title: Before proposing it
    summary: >
      The Station Master first needs a written report, from a reliable source, of a clear line. The working is then
      arranged with the far Station Master and the Section Controller.
  - id: SR 6.02.01(3)
    title: Doubt about the other line
    summary: >
      If the line to be used may itself be fouled or damaged, the working waits. An engineering official, JE (P.Way) or
      higher, must first inspect the section and certify it safe.
  - id: SR 6.02.01(4)
    title: Which stations
    summary: >
      The working runs between the closest stations, one each side of the obstruction, that have a cross-over joining
      the two lines. A Block Hut between them counts as closed for the whole time, with its commutator locked at Train
      On Line, by the Station Master's key where possible. An instrument that cannot be held there, such as the Daido,
      is taken out of use and gets a Caution Indicator on its handle. The hut's signals stay at ON, and are passed on a
      T/D 602 from the adjoining working station.
  - id: SR 6.02.01(5)
    title: Getting Line Clear
    summary: >
      The single line rules for speaking instruments apply to every train. First choice is the block telephone, then the
      station-to-station telephone, a railway auto or BSNL telephone, the control telephone and VHF.
  - id: SR 6.02.01(6)
    title: Block instruments and signals
    summary: >
      Every station on the stretch holds the commutators of both lines at Train On Line until the working ends, locked
      with the Station Master's key where possible. An instrument that cannot be held there, such as the Daido, is taken
      out of use and gets a Caution Indicator on its handle. No fixed signal is taken OFF for a train on the wrong line.
  - id: SR 6.02.01(7)
    title: The proposing message
    summary: >
      Once a line is known to be clear, the proposing Station Master sends the far end a message of nine items, and they
      exchange Private Numbers. It gives the cause, the line to be used, who says it is clear, where the obstruction is,
      any speed restriction, any stations in between that will close, and the number and times of the last train in or
      out of the sender's station. It also gives two assurances: that any trap points are "spiked or clamped and
      padlocked", and that the last stop signal will stay ON for a right line train and all fixed signals for a wrong
      line train. SR 6.02.02(2), for a total interruption, has trap points both spiked and clamped.
  - id: SR 6.02.01(8)
    title: When it may begin
    summary: >
      The working may begin once the far Station Master has acknowledged the message with a Private Number. Each train
      then needs Line Clear, by the best means available under SR 6.02.01(5), and a T/D 602.
  - id: SR 6.02.01(9)
    title: Form T/D 602
    summary: >
      Every Loco Pilot gets this form, which names the line to run on, the kilometres between which the obstruction
      lies, and any engineering speed restriction. It gives an assurance that any trap points are spiked or clamped; SR
      6.02.02(2), for a total interruption, says spiked and clamped. It is also the authority to pass the last stop
      signal at ON. Where that signal is the Starter, hand signals are shown at its foot as well.
  - id: SR 6.02.01(10)
    title: Telling Gatemen and Trackmen
    summary: >
      The first train's Caution Order asks its Loco Pilot to tell every Gateman and Trackman along the route that single
      line working has begun, and on which line. A later train repeats the news if need be.
  - id: SR 6.02.01(11)
    title: Speed
    summary: >
      Only the first train is held to {first-train-kmph} km/h. Later ones may keep booked speed, within any engineering
      restrictions.
    facts:
      - {what: Highest speed of the first train, is: "{first-train-kmph} km/h"}
    figures: {first-train-kmph: 25}
  - id: SR 6.02.01(12)
    title: A train that cannot go on
    summary: >
      A train stranded in the section by an accident, failure, obstruction or other unusual cause is protected under GR
      6.03.
  - id: SR 6.02.01(13)
    title: A train on the right line
    summary: >
      It leaves past the last stop signal at ON, with the T/D 602 as its authority. Where that signal is the Starter,
      hand signals are shown at its foot as well. The station ahead may receive it on signals.
  - id: SR 6.02.01(14)
    title: A train on the wrong line
    summary: >
      It is piloted out on a written authority, once all its points are set and the facing ones locked, and it runs with
      the flasher light on. It halts at whichever comes first: level with the right line's first stop signal, or at the
      last stop signal of the line it is on. The receiving Station Master posts someone in uniform at that signal to
      pilot it in on a T/369(3b). If nobody is there, the crew follows GR 4.44.
  - id: SR 6.02.01(15)
    title: Cross-over points
    summary: >
      During this working, any cross-over points that a train will meet as facing points are clamped and padlocked.
  - id: SR 6.02.01(16)
    title: Resuming double line working
    summary: >
      A responsible engineering official first certifies in writing that the blocked line is clear and safe. The Station
      Master tells the other stations, exchanging Private Numbers, and settles with the Section Controller which train
      is the last before normal working. At the changeover, block instruments and fixed signals return to use at once,
      Block Huts included, and the first train's Loco Pilot tells the Gatemen and Trackmen. Each station's Train Signal
      Register shows three times: when double line working stopped, when single line working began, and when normal
      working returned.
  - id: SR 6.02.01(17)
    title: Records
    summary: >
      The papers stay at the station. The section's Transportation Inspector checks them, and has 7 days from the return
      of normal working to report to the Divisional Railway Manager.
    facts:
      - {what: "Transportation Inspector's report, after normal working returns", is: "Within 7 days"}
