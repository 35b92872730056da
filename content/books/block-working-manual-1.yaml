# Model-written summaries. They are not the rule book and no railway has approved them.
title: Block Working Manual, chapter III (zone not confirmed)
clauses:
  - id: BWM 3.1
    title: Signal Given in Error
    summary: Five beats withdraw a bell signal that was wrong or not understood, so that the right one can be rung.
    facts:
      - {what: Signal Given in Error, is: "5 beats"}
  - id: BWM 3.1(a)
    title: Correcting a bell signal
    summary: >
      Whichever Station Master notices that beats were wrong, or cannot make them out, rings Signal Given in Error. Once
      it is acknowledged, the right signal is rung clearly.
  - id: BWM 3.1(b)
    title: If the error remains
    summary: When ringing the signal again does not put the error right, the stations suspend block working.
  - id: BWM 3.1(c)
    title: On token instruments
    summary: >
      With any token instrument, the far end may answer Train Out of Block Section with Signal Given in Error. The
      Station Master who gets that answer checks that the token has gone properly into the instrument, and rings Train
      Out of Block Section again.
