# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.66
    title: Private engines and vehicles
    summary: >
      A privately owned engine or other vehicle may come on to the railway only as special instructions allow.
  - id: SR 4.66/1
    title: Moving a private firm's engine
    summary: >
      A private firm's engine may travel over the railway on its own wheels only with special authority from the Chief
      Operations Manager. Before it is coupled to a train, the nearest Loco Foreman examines it and gives a fit
      certificate, which goes with the Wagon Way Bill. An Assistant Loco Pilot must ride on its footplate.
