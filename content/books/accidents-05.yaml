# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.05
    title: Reporting a breakdown
    summary: >
      When the engine cannot go on, the Guard tells the nearest station in the fastest way where the trouble is, what it
      is and what caused it. With no Guard, the Loco Pilot does so. A train that has asked for help stays put until it
      comes. If it becomes able to move, it may go at walking pace, but only with a competent employee at least 400 m
      ahead carrying hand signals and detonators, and the same protection at its other end.
    facts:
      - {what: Speed of a train that moves before help comes, is: "Walking pace"}
      - {what: "Protection ahead of it, and likewise behind", is: "At least 400 m"}
  - id: SR 6.05.01
    title: Asking for a relief engine
    summary: >
      The crew of a disabled train protects it under GR 6.03, and then reports to a nearby Station Master or to control.
      The Station Master passes the message to the Power Controller or, on a section without control, at once to the
      nearest SSE/SE (Loco Shed). Relief is asked for when a repair will take, or has taken, more than 30 minutes.
    facts:
      - {what: Time allowed for a repair in the section, is: "30 minutes"}
  - id: SR 6.05.01(1)
    title: Getting word from a disabled train
    summary: >
      When a train is stopped in the section by an accident, a breakdown or any other cause, the Guard and Loco Pilot
      first protect it under GR 6.03. They then call a nearby Station Master by walkie-talkie, or the control office on
      the train's portable control telephone. If they cannot, they stop a train on the other line and give it a written
      report for the next station. Otherwise the Assistant Loco Pilot or Assistant Guard carries the report, signed by
      the Guard, the Loco Pilot or both. The Station Master passes the message to the Power Controller on the control
      telephone. On a section without control, it goes at once to the nearest SSE/SE (Loco Shed), by any means at hand.
  - id: SR 6.05.01(2)
    title: How long to try a repair
    summary: >
      A Loco Pilot whose engine fails in the section, and who does not expect to mend it in 30 minutes, tells the Guard
      at once. One who expected to mend it in that time, and has not, tells the Guard as soon as the 30 minutes are up.
      In both cases the nearest station is then asked for a relief engine or other help.
    facts:
      - {what: Longest attempt at repair before asking for relief, is: "30 minutes"}
  - id: SR 6.05.01(3)
    title: Moving before the relief engine comes
    summary: >
      A Loco Pilot who gets the train going again before relief arrives may move it only as GR 6.05 allows: at walking
      pace, and protected at both ends.
