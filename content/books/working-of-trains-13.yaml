# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.13
    title: Steam engine running tender foremost
    summary: >
      A steam engine hauls a train tender foremost only in stated cases, and at a low speed.
  - id: GR 4.13(1)
    title: Passenger and mixed trains, tender foremost
    summary: >
      Outside station limits, a steam engine may haul a passenger or mixed train tender foremost in two cases only. One
      is on the authorised officer's written order. The other is unavoidable necessity, which the Loco Pilot must
      establish. The limit is 25 km/h. Approved special instructions may raise it, but not above 40 km/h.
    facts:
      - {what: Usual limit, is: "25 km/h"}
      - {what: Most that approved special instructions may allow, is: "40 km/h"}
  - id: GR 4.13(2)
    title: Goods trains, tender foremost
    summary: >
      When it cannot be avoided, a steam engine may haul a goods train tender foremost at up to 25 km/h. Special
      instructions may raise that, but never above 40 km/h.
    facts:
      - {what: Usual limit, is: "25 km/h"}
      - {what: Most that special instructions may allow, is: "40 km/h"}
  - id: GR 4.13(3)
    title: Lights on the tender
    summary: >
      Where running tender foremost is a regular practice, on a written order under GR 4.13(1) or for goods trains under
      GR 4.13(2), the tender carries the head light and marker lights of GR 4.14.
