# Model-written summaries. They are not the rule book and no railway has approved them.
title: Safety circular 11 of 2023, Sambalpur division, East Coast Railway
clauses:
  - id: SC 11/2023
    title: What the Block Ticket must show
    summary: >
      This circular sums up SR 6.02.05 for when the stations can speak, and calls T/A 602 the Block Ticket. The form
      must give the disabled train's number and the kilometre of both its ends: the engine, and the brake van or last
      vehicle. Its Caution Order part must show the existing speed restrictions, and the limits of 15 km/h in daylight
      with good visibility and 10 km/h at night or with under 800 m of clear view. It must also give authority to pass
      the stop signal at ON.
