# Model-written summaries. They are not the rule book and no railway has approved them.
title: Block Working Manual, chapter III (zone not confirmed)
clauses:
  - id: BWM 3.2
    title: Obstruction Danger
    summary: Six beats refuse Line Clear, or warn the station in rear to hold a train for which it has been given.
    facts:
      - {what: Obstruction Danger, is: "6 beats"}
  - id: BWM 3.2(a)
    title: Refusing Line Clear
    summary: >
      A station that cannot take a train, whatever the reason, answers Is Line Clear with Obstruction Danger. The
      train's line in the Train Signal Register is marked "Line Clear refused", with the time and the reason. When Line
      Clear is asked for again, both stations start a fresh entry.
  - id: BWM 3.2(b)
    title: Danger after Line Clear is given
    summary: >
      A station that has given Line Clear and then fears an obstruction or other danger rings Obstruction Danger at
      once. The station in rear keeps the train out of the section if it can and, if it succeeds, rings the signal back.
      Line Clear is then cancelled. The train goes on a new Line Clear, and only after the cause is gone and Obstruction
      Removed has been exchanged.
  - id: BWM 3.2 Note
    title: If the train has gone, or the obstruction stays
    summary: >
      A station in rear that cannot stop the train says so on the block telephone. The station that rang Obstruction
      Danger sets about clearing the obstruction. If that cannot be done, it has the place protected under GR 6.03.
