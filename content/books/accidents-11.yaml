# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.11
    title: Vehicles that escape
    summary: >
      When a vehicle runs away from a station, the Station Master at once warns the other stations and people concerned,
      so far as that can be done, to avert an accident.
  - id: SR 6.11.01
    title: Stopping a runaway
    summary: >
      The Station Master tells the station that the vehicle is heading for to stop it. One that is running fast may be
      derailed on purpose, but never with passengers or livestock aboard. The rule also points to paragraphs 2.07(13) to
      (15) of its own zone's Block Working Manual. In the manual summarised here, runaways come under BWM 3.5 to
      BWM 3.7.
