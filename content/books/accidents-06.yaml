# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.06
    title: In the section without authority
    summary: >
      A train found to be in a block section without the right authority stops, is protected, and waits for a Station
      Master's orders.
  - id: GR 6.06(1)
    title: Stop at once
    summary: >
      A Loco Pilot who realises in the section that the authority to proceed is missing, or is not the right one, stops
      there and then.
  - id: GR 6.06(2)
    title: Protect the train
    summary: The train now counts as an obstruction, and is protected under GR 6.03.
  - id: GR 6.06(3)
    title: Report and wait for orders
    summary: >
      The Guard reports to the nearest block station in the fastest way; with no Guard, the Loco Pilot does. After that
      the train moves only as that Station Master directs. But if a correct token or other tangible authority was lost
      on the way, the Loco Pilot may carry on and report the loss to the Station Master at the next station.
  - id: SR 6.06.01
    title: Moving a train that has no authority
    summary: >
      The crew stops, protects the train and sends word, and a Station Master then authorises it in writing to go on or
      come back.
  - id: SR 6.06.01(1)
    title: What the crew does
    summary: >
      The Loco Pilot stops at once, tells the Guard by walkie-talkie, and keeps whistling short, long, short. The Guard
      answers with vertical sweeps of a red hand signal. They protect the train under GR 6.03(1)(i)(g) and its
      Subsidiary Rules. To get written permission they may use the portable telephone, or send the Assistant Guard, the
      Assistant Loco Pilot or another employee to the nearest station. They may also ask the crew of a train on the next
      line to have one of the station staff bring it out.
  - id: SR 6.06.01(2)
    title: What the Station Master does
    summary: >
      The Station Master who gets the news immediately tells the station in advance and, where there is control, the
      Section Controller. After talking it over with the far end, the Station Master gives the Loco Pilot authority on a
      Caution Order, T/409. It says whether to carry on to the next station or push back to the one that the train left.
