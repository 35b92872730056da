# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.51
    title: Bells between Loco Pilot and Guard
    summary: >
      On a train with a bell between the Loco Pilot and the Guard, they use the bell code that special instructions lay
      down.
  - id: GR 4.52
    title: Throwing out water, fire or cinders
    summary: >
      The engine crew must throw no water, fire or cinders from the engine on a bridge, in a tunnel, or while going
      through a station yard.
  - id: GR 4.53
    title: After taking water
    summary: >
      When the engine has been watered at a water column or tank, the Loco Pilot makes sure that the hose or arm does
      not foul the line. If it has fastenings, the Loco Pilot also sees that it is made fast.
  - id: GR 4.54
    title: Helping passengers
    summary: >
      The Guard gives passengers all possible help in getting on and off the train.
