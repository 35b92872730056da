# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.01
    title: Accident or obstruction
    summary: >
      A Station Master who hears of an accident or obstruction protects traffic in the quickest way. After an accident
      the Station Master also sends the train whatever help it needs, and makes a report.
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
  - id: GR 6.02
    title: Working after an accident or a failure of communications
    summary: >
      Special instructions govern how trains run between stations after an accident to the line or a train, when
      communications fail or are interrupted, and in an emergency. With one line of a double line blocked, see SR
      6.02.01, or SR 6.02.02 if the stations cannot speak. For total interruption, see SR 6.02.03 on a double line and
      SR 6.02.04 on a single line. SR 6.02.05 covers trains sent into an obstructed section, and SR 6.02.06 covers
      partial interruption.
