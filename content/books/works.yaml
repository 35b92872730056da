# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, part of chapter XV, South Central Railway
clauses:
  - id: SR 15.06.9
    title: No shunting towards a block
    summary: >
      While a material train, track machine or tower wagon is working in a blocked section, nothing is shunted towards
      that section. This rule and the next two assume that such units may share a section; SR 4.65/1(iv) forbids a track
      machine to share one with a material train.
  - id: SR 15.06.10
    title: Receiving the units after a block
    summary: >
      When the block ends, the units all set off together, 150 m apart, and each leaves the section at the end fixed for
      it. SR 4.65/1(ix) and SR 4.65/6(iii) differ: they keep track machines 120 m apart when moving, and the latter 50 m
      when working. SR 4.65/1(iv) would not let a machine share the section with a material train.
    facts:
      - {what: Gap between returning units, is: "150 m"}
  - id: SR 15.06.10(1)
    title: On the right line
    summary: >
      The first unit may come in on the reception signals. Each later one comes in turn to the same line, with the
      precautions for an obstructed line. It is received on the Calling-on signal, or else on its own T/509 and proceed
      hand signals, with every point on its route set, clamped and padlocked. SR 4.65/5 differs: it takes all the
      machines in on the reception signals, with a green hand signal shown until the last is in.
  - id: SR 15.06.10(2)
    title: On the wrong line
    summary: >
      The units stop at that line's last stop signal and give one long, unbroken whistle. Every point on the route is
      set, clamped and padlocked. They then come in one at a time to the same line, each on its own Pilot-in memo. SR
      4.65/5(iii)(e) and SR 4.65/5(iii)(f) differ: machines stop level with the right line's first stop signal if they
      reach that first.
  - id: SR 15.06.11
    title: Resuming normal working after a block
    summary: >
      Trains run again only when the work is certified safe and both stations are sure that every unit is out. The rule
      assumes a mix of units, though SR 4.65/1(iv) keeps track machines and material trains apart.
  - id: SR 15.06.11(1)
    title: The Safety Certificate
    summary: >
      When the work is over and no material train, track machine or tower wagon is left in the section, the official in
      charge of each unit gives the Station Master a written Safety Certificate. It says that traffic may resume, and
      whether there is a speed restriction. The Station Master then tells the Section Controller, the far end and
      everyone else concerned.
  - id: SR 15.06.11(2)
    title: Cancelling the block
    summary: >
      Before the block is cancelled, both Station Masters go through their Train Signal Registers to be sure that every
      unit has come out. They confirm this to each other in messages with Private Numbers. Only then do the Line Blocked
      collars come off the block instruments, and normal working begins again.
  - id: GR 15.07
    title: Work in bad visibility
    summary: >
      When fog, a storm or other thick weather spoils the view, nobody moves a rail or does any other work that could
      obstruct trains, unless it is an emergency.
  - id: GR 15.08
    title: Before work that obstructs the line
    summary: >
      The line is protected before any such work starts, and taking out a rail needs a traffic block except in an
      emergency.
  - id: GR 15.08(1)
    title: Protection comes first
    summary: >
      Changing or turning a rail, disconnecting points or signals, and any other work that obstructs the line must wait
      until Stop signals are shown, with detonators where the rules ask for them. Inside station limits it also needs
      the Station Master's written permission, and the signals concerned at ON. No Stop signal need be shown if those
      signals, not being automatic, are at ON and disconnected so that they cannot be cleared until it is safe, and the
      adequate distance past them is kept clear. Under automatic signals, the person in charge posts a competent
      employee an adequate distance in rear to stop and warn trains.
  - id: GR 15.08(2)
    title: Removing a rail
    summary: >
      A rail may be taken out of the track only under a traffic block. The one exception is in GR 15.08(3).
  - id: GR 15.08(3)
    title: In an emergency
    summary: >
      An engineering official ranked PWI Grade III or higher first stops the train, and gives its Loco Pilot a written
      memo saying why. At the same time the official sends the Station Master word that the line must be blocked, and
      gets that confirmed in writing. Work may begin only when the train is at rest and its Loco Pilot has been told.
  - id: GR 15.09
    title: Signals at a work site
    summary: >
      Flags, detonators or indicators warn trains of repairs or an obstruction, and the choice depends on how long it
      will last.
  - id: GR 15.09(1)
    title: Which side is protected
    summary: >
      Where repairs or an obstruction mean that trains must stop or slow down, the signals below are shown, with
      detonators where laid down. On a double line they face the side that trains come from. On a single line they are
      needed on both sides.
  - id: GR 15.09(1)(a)
    title: A stop for a day or less
    summary: >
      On broad gauge a banner flag stands {banner-metres} m from the obstruction, and three detonators lie 10 m apart at
      {work-detonators-metres} m. On metre and narrow gauge those distances are {narrow-banner-metres} m and
      {narrow-work-detonators-metres} m. Stop hand signals are shown at three places: {site-signal-metres} m from the
      obstruction, beside the banner flag, and {beyond-detonators-metres} m from the detonators. After hand signalling
      the train past, the employee at the site shows Proceed to tell the Loco Pilot that normal speed is allowed again.
    facts:
      - {what: Banner flag on broad gauge, is: "{banner-metres} m"}
      - {what: Banner flag on metre and narrow gauge, is: "{narrow-banner-metres} m"}
      - {what: Detonators on broad gauge, is: "{work-detonators-metres} m"}
      - {what: Detonators on metre and narrow gauge, is: "{narrow-work-detonators-metres} m"}
      - {what: Detonators laid, is: "3, 10 m apart"}
      - {what: Stop hand signal from the obstruction, is: "{site-signal-metres} m"}
      - {what: Stop hand signal from the detonators, is: "{beyond-detonators-metres} m"}
    figures:
      banner-metres: 600
      narrow-banner-metres: 400
      work-detonators-metres: 1200
      narrow-work-detonators-metres: 800
      site-signal-metres: 30
      beyond-detonators-metres: 45
  - id: GR 15.09(1)(b)
    title: A stop for more than a day
    summary: >
      A stop indicator stands {stop-indicator-metres} m from the obstruction. A caution indicator stands
      {caution-indicator-metres} m from it on broad gauge, and {narrow-caution-indicator-metres} m on metre and narrow
      gauge. Termination indicators mark where normal speed is allowed again.
    facts:
      - {what: Stop indicator, is: "{stop-indicator-metres} m"}
      - {what: Caution indicator on broad gauge, is: "{caution-indicator-metres} m"}
      - {what: Caution indicator on metre and narrow gauge, is: "{narrow-caution-indicator-metres} m"}
    figures: {stop-indicator-metres: 30, caution-indicator-metres: 1200, narrow-caution-indicator-metres: 800}
