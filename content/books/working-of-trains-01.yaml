# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.01
    title: Standard time
    summary: >
      Trains are worked to the standard time that the Government of India lays down. It is sent to every principal
      station each day at 16:00.
    facts:
      - {what: Daily time signal, is: "16:00"}
  - id: SR 4.01/1
    title: Who sends the time signal
    summary: >
      At 16:00 the duty Section Controller sends the time signal to the stations of the controlled section. If
      Controllers change over at that hour, the one going off duty sends it. Where a section has no control, the
      controlling station passes the time on by telephone.
    facts:
      - {what: Section Controller sends the time at, is: "16:00"}
