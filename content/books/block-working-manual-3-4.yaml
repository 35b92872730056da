# Model-written summaries. They are not the rule book and no railway has approved them.
title: Block Working Manual, chapter III (zone not confirmed)
clauses:
  - id: BWM 3.3
    title: Stop and Examine Train
    summary: Six pause one asks the station ahead to stop and check a train that has passed with something wrong.
  - id: BWM 3.3(a)
    title: Try to stop it
    summary: >
      A Station Master who sees something amiss on a passing train, such as a hot axle or a load falling off, first
      tries to stop it.
  - id: BWM 3.3(b)
    title: Warn the station ahead
    summary: >
      If the train does not stop, the Station Master rings Stop and Examine Train to the next block station, and says
      what was seen in a telephone message.
  - id: BWM 3.3(c)
    title: At the station ahead
    summary: >
      The Station Master rings the signal back and, on a double line, holds trains going the other way until it is safe.
      The reception signals stay at ON. The Guard and Loco Pilot are asked whether anything is wrong, and the train is
      let in only if that is safe. Even a run-through train stops to be examined, and the defect is found and dealt
      with. Once sure that it is complete and cannot have harmed the track or other equipment, the Station Master gives
      Train Out of Block Section or Line Closed. That means all is right, and a telephone message follows to say so. SR
      4.29/3(iii) differs: it receives the train on the main line where possible, and holds it outside only before a
      loop.
  - id: BWM 3.3(d)
    title: Possible damage in rear
    summary: >
      If the train may have damaged or obstructed the section that it came through, the Station Master who saw the fault
      telephones the details to the station in rear, and advises the engineering official. Trains entering that section
      get Caution Orders until all is confirmed right: from both ends on a single line, and from the station in rear on
      a double line. When the all-right message comes, it is telephoned straight on to the station in rear.
  - id: BWM 3.4
    title: Train Passed Without Tail Lamp or Tail Board
    summary: >
      Six pause two (the print has five pause two, in error) has the station ahead stop the train, while the section in
      rear is held.
  - id: BWM 3.4(a)
    title: Warn the station ahead
    summary: >
      A Station Master who sees a train go by with no tail lamp or tail board rings this signal to the next block
      station.
  - id: BWM 3.4(b)
    title: Hold the section in rear
    summary: >
      The station in rear gets no Train Out of Block Section, and no Line Closed, until the station ahead has given one
      or the other for its own section. If a parting is suspected, BWM 3.5 applies. SR 4.17/1 differs twice.
      SR 4.17/1(b) also sends the tail lamp advice to the station in rear, and SR 4.17/1(f) gives Train Out of Section
      when the lamp can be seen but is unlit.
  - id: BWM 3.4(c)
    title: At the station ahead
    summary: >
      The Station Master acknowledges, stops the train, run-through or not, tells the Loco Pilot and Guard, and examines
      it. A missing board or an unlit lamp is put right before Train Out of Block Section or Line Closed is given. If
      vehicles are missing, it is reported as an accident and the Station Masters act accordingly. SR 4.17/1(e) differs:
      it lets the train run on rather than stop it abruptly.
  - id: BWM 3.4(d)
    title: Clearing back
    summary: >
      The station that saw the train passes Train Out of Block Section to the rear only after getting that signal from
      the station ahead. SR 4.17/1(f) differs: it does not wait if the lamp was there but unlit.
  - id: BWM 3.4 Note
    title: Where the section is proved clear
    summary: >
      The section in rear need not be held if it has a Block Proving Axle Counter or track circuiting. GR 4.17(3) gives
      the full conditions.
