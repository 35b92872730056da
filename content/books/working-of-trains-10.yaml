# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.10
    title: Speed over facing points
    summary: >
      The speed over facing points depends on whether they are interlocked, and on whether the train goes straight or
      turns out.
  - id: GR 4.10(1)
    title: Non-interlocked points, turnouts and crossovers
    summary: >
      Over facing points that are not interlocked the limit is 15 km/h, with no exception. Over turnouts and crossovers
      it is also 15 km/h, but there approved special instructions may allow more.
    facts:
      - {what: Non-interlocked facing points, is: "15 km/h"}
      - {what: "Turnouts and crossovers, unless approved special instructions differ", is: "15 km/h"}
  - id: GR 4.10(2)
    title: Interlocked facing points
    summary: >
      The standard of interlocking sets the speed over interlocked facing points. The limit in GR 4.10(1) for turnouts
      and crossovers still applies.
  - id: SR 4.10/1
    title: Picking up speed after a turnout
    summary: >
      The Loco Pilot keeps to the limit over a turnout or crossover until the whole train is past it and the Guard has
      shown this by exchanging the all-right signal. The Guard gives that signal only once the last vehicle is clear of
      the trailing points.
  - id: GR 4.11
    title: Speed when running through a station
    summary: >
      A fast run through a station needs an isolated line. On a line that is not isolated, speed is limited and shunting
      stops.
  - id: GR 4.11(1)
    title: Running through without isolation
    summary: >
      The limit through an interlocked station is 50 km/h, or any lower speed that approved special instructions set. A
      train may go faster only if its line is isolated from every other line, by points or another approved means, and
      the interlocking keeps it so while the train passes.
    facts:
      - {what: Through an interlocked station on a line that is not isolated, is: "50 km/h"}
  - id: GR 4.11(2)
    title: Shunting and loose vehicles during a run through
    summary: >
      Whenever a train is to run through on a line that is not isolated, all shunting stops. On a connected line that is
      not isolated from it, no vehicle may be left standing that is unattached to an engine or is not properly secured
      under GR 5.23.
  - id: SR 4.11/1
    title: Speed over points and through loops
    summary: >
      The rule sets the speeds over each kind of turnout, and names the loops that no train may run through.
  - id: SR 4.11/1(a)
    title: Broad gauge speeds over points
    summary: >
      On broad gauge the limit is 15 km/h over non-interlocked points. It is also 15 km/h when a train turns out at
      interlocked points over a 1 in 12 turnout, or a 1 in 8½ with curved or symmetrical split switches. A motor
      trolley, heavy or light, keeps to 15 km/h over points and crossings, even on the straight. The limit is 10 km/h
      when a train turns out over a 1 in 8½ with straight switches, including one in an emergency crossover.
    facts:
      - {what: Non-interlocked points, is: "15 km/h"}
      - {what: "Interlocked turnout, 1 in 12, or 1 in 8½ with curved or symmetrical split switches", is: "15 km/h"}
      - {what: Motor trolley over points and crossings, is: "15 km/h"}
      - {what: "Turnout or emergency crossover, 1 in 8½ with straight switches", is: "10 km/h"}
  - id: SR 4.11/1(b)
    title: Narrow gauge speeds over points
    summary: >
      For narrow gauge, the Working Time Table gives the limits over facing points.
  - id: SR 4.11/1(c)
    title: Running through a loop
    summary: >
      A train may run through a loop at up to 15 km/h if the turnouts are 1 in 12, or 1 in 8½ with curved or symmetrical
      split switches. SR 4.11/1(d) bars a run through on a goods loop.
    facts:
      - {what: Running through such a loop, is: "15 km/h"}
  - id: SR 4.11/1(d)
    title: Loops where every train must stop
    summary: >
      No train ever runs through on a goods loop, or on a loop whose turnout is 1 in 8½ with straight switches. This
      holds whether or not the station is interlocked. The train first stops on that line. Only then may its signals, if
      any, be taken OFF and the authority to proceed be handed over. It enters and leaves at no more than 10 km/h. Every
      1 in 8½ turnout with straight switches has a warning board for that speed, and the Working Time Table lists them.
    facts:
      - {what: Entering or leaving such a loop, is: "10 km/h"}
