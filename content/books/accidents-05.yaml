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
  - id: SR 6.05.01
    title: Asking for a relief engine
    summary: >
      The crew protects the train under GR 6.03, then calls a nearby Station Master by walkie-talkie, or control by
      portable telephone; failing that, they stop a train on the other line and give it a written report, or send a
      signed one with the Assistant Loco Pilot or Assistant Guard. The Station Master passes it to the Power Controller
      on the control telephone or, on a section without control, at once to the nearest SSE/SE (Loco Shed). Relief is
      asked for straight away if the Loco Pilot expects a repair to take over 30 minutes, or else when 30 minutes have
      gone without success. A train that can move before relief comes does so only as GR 6.05 allows.
