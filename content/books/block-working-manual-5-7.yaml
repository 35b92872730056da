# Model-written summaries. They are not the rule book and no railway has approved them.
title: Block Working Manual, chapter III (zone not confirmed)
clauses:
  - id: BWM 3.5
    title: Train Divided
    summary: >
      Six pause three (the print has five pause three, in error) warns the station in rear that part of a train has been
      left behind and may be running back.
    facts:
      - {what: "Bell code for Train Divided", is: "6 pause 3"}
  - id: BWM 3.5(a)
    title: On seeing that a train has parted
    summary: >
      The Station Master rings Train Divided to the station in rear, and withholds Train Out of Block Section. Next,
      Train Passed Without Tail Lamp or Tail Board is rung to the station ahead. The Loco Pilot is not shown a Stop hand
      signal; GR 6.08 is followed instead. On a double line all trains are stopped, and one going towards the station in
      rear on the other line gets a Caution Order that says what has happened. GR 4.42(2) would show Stop to any train
      in trouble, but this special rule wins.
  - id: BWM 3.5(b)
    title: At the station in rear
    summary: >
      The Station Master rings the signal back and at once makes safe any trains or vehicles on the line, above all on a
      falling gradient. Any shunt, slip siding or catch siding key is taken out and kept in person. No Line Clear is
      given for a following train. One already on its way is stopped at the first stop signal and its Loco Pilot warned;
      it may be brought in if the layout makes that safe. If the line falls towards the next station, or a train is
      coming from there, everything is done to stop the loose vehicles. Before they appear, sand, earth or broken stone
      is heaped on as long a stretch of rail as can be managed, and the points are set for a through loop or a dead-end
      siding. The loop is better, with its trailing points set and locked so that the vehicles have to force them.
  - id: BWM 3.5(c)
    title: Letting the vehicles through
    summary: >
      The loose vehicles may be left to run through if there is no train for them to hit and the line does not fall. The
      next station in their path is warned promptly, and follows the same instructions.
  - id: BWM 3.5(d)
    title: Use judgement
    summary: The Station Master always fits the action to the situation at that moment and to the state of the yard.
  - id: BWM 3.5(e)
    title: With people aboard
    summary: >
      Vehicles with passengers or staff in them are not normally turned into a dead-end siding. That is done only to
      avert something worse.
  - id: BWM 3.5(f)
    title: When they are taken to have stopped
    summary: >
      After a known parting, allow the slowest goods train's running time and another 30 minutes. Vehicles that have
      reached neither end by then can be taken to be at rest, and the next steps begin.
    facts:
      - {what: "Wait, beyond the slowest goods train's running time", is: "30 minutes"}
  - id: BWM 3.5(g)
    title: When the line is clear
    summary: >
      Once the line is known to be clear, Train Out of Block Section or Line Closed is given for both sections, ahead of
      and behind the station that saw the parting. This means that all is right.
  - id: BWM 3.6
    title: Vehicles running away on a single line or the wrong line
    summary: >
      Six pause four warns the station in their path of a runaway engine or vehicles going into a single line section,
      or the wrong way along a double line.
    facts:
      - {what: "Bell code for a runaway on a single line or the wrong line", is: "6 pause 4"}
  - id: BWM 3.6(a)
    title: Send the warning
    summary: >
      The station from which the engine or vehicles escaped rings Vehicles Running Away. On a single line it goes to the
      far end of the section; for the wrong line of a double line, to the block station in rear.
  - id: BWM 3.6(b)
    title: On getting the warning
    summary: The Station Master rings the signal back, and at once takes the precautions of BWM 3.5.
  - id: BWM 3.6(c)
    title: Keep trains out
    summary: >
      No train or engine enters the single line section, or the right line of a double line, until there is word that
      the runaway has stopped in the section or is back at the station that it left. With BWM 3.6(g), this closes both
      lines of a double line.
  - id: BWM 3.6(d)
    title: The wait before a relief engine
    summary: >
      A relief engine may go only when the slowest goods train's running time, and another {runaway-minutes} minutes,
      have passed.
    facts:
      - {what: "Wait, beyond the slowest goods train's running time", is: "{runaway-minutes} minutes"}
    figures: {runaway-minutes: 30}
  - id: BWM 3.6(e)
    title: People or animals aboard
    summary: >
      If the vehicles carry passengers, staff or livestock, the Station Master makes a point of telling the far end on
      the block telephone.
  - id: BWM 3.6(f)
    title: When the section is clear
    summary: With the obstruction gone and the section clear, Obstruction Removed or Line Closed is given.
  - id: BWM 3.6(g)
    title: Both lines are closed
    summary: >
      A runaway on the wrong line closes both the Up and the Down line. They stay closed until there is word that it has
      been stopped or has reached the far end.
  - id: BWM 3.7
    title: Vehicles running away on the right line
    summary: >
      Six pause five (the print repeats six pause four, in error) warns the station ahead of a runaway going the normal
      way on a double line. SR 4.42/4(v) uses the same code for a train running without proper authority.
    facts:
      - {what: "Bell code for a runaway on the right line", is: "6 pause 5"}
  - id: BWM 3.7(a)
    title: Send the warning
    summary: >
      When an engine or vehicles escape along the right line of a double line, the Station Master rings Vehicles Running
      Away on Right Line to the block station ahead.
  - id: BWM 3.7(b)
    title: On getting the warning
    summary: The Station Master rings the signal back, and takes precautions at once.
  - id: BWM 3.7(c)
    title: Keep trains off that line
    summary: >
      No train or engine enters the section on that line until there is word that the runaway has stopped in it or has
      reached the station.
  - id: BWM 3.7(d)
    title: The wait before a relief engine
    summary: >
      A relief engine may go only when the slowest goods train's running time, and another 30 minutes, have passed.
    facts:
      - {what: "Wait, beyond the slowest goods train's running time", is: "30 minutes"}
  - id: BWM 3.7(e)
    title: People or animals aboard
    summary: >
      If the vehicles carry passengers, staff or livestock, the Station Master makes a point of telling the far end on
      the block telephone.
  - id: BWM 3.7(f)
    title: When the section is clear
    summary: With the obstruction gone and the section clear, Obstruction Removed or Line Closed is given.
