# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: SR 4.29/2
    title: A hot axle
    summary: >
      Any employee who sees a hot axle on a moving train does everything possible to stop it and warn the crew. In the
      section the train stops at once; the Loco Pilot examines the box and judges a safe speed to the first block
      station that can detach the vehicle, where it comes off. A vehicle found hot at a station with no train
      examination is detached there and goes no further, and the Station Master at once tells the Head Train Examiner
      for the area. Never cool a box with water. Before a wagon is attached at such a wayside station, the Loco Pilot
      checks its axle boxes. A plain box first feels warm on its rear-facing side, then smells of hot oil and waste, and
      may whistle at any stage, when it must be examined. At last it smokes, flames and glows red, and the axle will
      break in a few kilometres. A roller bearing throws grease about, smokes, smells, whistles or cracks, and may flame
      or have a damaged or missing cover. Skidding wheels and a tilted spring come last, and it can soon seize and
      derail the train.
  - id: SR 4.29/3
    title: A train passing in an unsafe state
    summary: >
      The station that sees the danger tries to stop the train, and failing that has the next station stop and examine
      it.
  - id: SR 4.29/3(i)
    title: At the station that sees it
    summary: >
      On seeing a hot axle, hanging undergear or a like danger, the Station Master or cabin staff at once try to stop
      the train. They show a danger hand signal, put the fixed signals to ON, and call the Loco Pilot or Guard by
      walkie-talkie or another link. For an electric engine they also ask the Section Controller and Traction Power
      Controller to cut the power there. If the crew does not notice, Stop and Examine Train goes straight to the
      station ahead, by block instrument, its telephone or another electrical means.
  - id: SR 4.29/3(ii)
    title: At the station ahead
    summary: >
      The Station Master acknowledges both signal and message at once, and uses every means to stop the train there.
      Until it is in complete, nothing leaves on any other line towards the station that gave the warning.
  - id: SR 4.29/3(iii)
    title: Receiving the train
    summary: >
      The train is taken on the main line if that can be done. If it has to go to a loop, it is first stopped outside
      the first stop signal, and one of the station staff is sent to tell the Loco Pilot why. The Loco Pilot examines
      it, to judge whether it can safely take the crossover. If so, the signals are taken OFF and it may be piloted in,
      never above 10 km/h over the facing points. BWM 3.3(c) differs: it always holds the train at the signal and asks
      the crew first.
