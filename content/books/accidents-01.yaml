# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.01(1)
    title: Protect first
    summary: >
      A Station Master who hears of an accident or obstruction makes sure that trains are kept safe from it, in the
      quickest way available.
  - id: GR 6.01(2)
    title: Send help
    summary: The Station Master gets a train that has had an accident whatever help it needs.
  - id: GR 6.01(3)
    title: Report it
    summary: >
      The Station Master reports every accident as early as can be managed, in the way that special instructions lay
      down. SR 6.01.01 points to the Accident Manual for the detail.
  - id: SR 6.01.01
    title: The Accident Manual
    summary: >
      In every accident the Station Master goes by the Accident Manual, which has the detail on reporting, calling out
      relief trains and the like.
