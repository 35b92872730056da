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
      the stop signal at ON. The Station Master who first hears of the obstruction sends the far end a message
      suspending Absolute Block working, and the two arrange the trips together. No second train goes the same way
      unless the first ticket has been collected and cancelled, or it tells the first train to wait at the site for the
      next, or that train is disabled or has had an accident. The only other case is that the official in charge at the
      site holds the first ticket until the next train comes, and says so on the site telephone with its serial number
      (misprinted as "derail number"). Before leaving, the Guard (here called TMR) and Loco Pilot read the T/A 602 book,
      to learn which trains are in the section and on what orders. The disabled train's own crew protects it under GR
      6.03. Normal working returns only after the messages and Private Numbers of SR 6.02.05(d)(vi). Every ticket is
      collected. One that this station issued is cancelled and pasted to its record foil. One from the other station is
      kept personally and sent there to be cancelled and filed. Inspecting officials, safety counsellors, instructors
      and supervisors are to counsel staff on all this, and make surprise checks.
    facts:
      - {what: In daylight with good visibility, is: "15 km/h"}
      - {what: At night or with under 800 m of clear view, is: "10 km/h"}
