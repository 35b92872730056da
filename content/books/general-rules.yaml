# Model-written summaries. They are not the rule book and no railway has approved them.
title: General Rules, with South Central Railway's Block Working Manual
clauses:
  - id: GR 5.09
    title: Receiving on an obstructed line
    summary: >
      The Home is not taken OFF for a line that is occupied. The train first stops at the signal, and then comes in
      on the Calling-on signal or is piloted in on form T/509.
  - id: GR 8.01
    title: No train without Line Clear
    summary: >
      A train leaves only when the station ahead has given Line Clear. The Block Working Manual sets out how it is
      obtained. The sender has the Section Controller's permission, calls attention and names the train. The receiver
      names it back with the next Private Number on the sheet, which the sender repeats. Only then is Is Line Clear
      rung.
  - id: GR 8.03
    title: When Line Clear may be given
    summary: >
      A class B station gives Line Clear only if the last train has come in complete, the signals have gone back to ON
      behind it, and the line is clear. On a single line it must be clear up to the Advanced Starter at the end where
      the train will arrive, with no train due the other way.
  - id: GR 14.05
    title: The bell code
    summary: >
      Call attention {call-attention}. Is line clear {is-line-clear}. Train entering block section {train-entering}.
      Train out of block section {train-out}. Cancel last signal {cancel}. Obstruction danger {obstruction-danger}.
      Stop and examine train {stop-and-examine}. No tail lamp or tail board {no-tail-lamp}. Train divided
      {train-divided}. Vehicles running away on the wrong line or into a single line section {runaway-wrong-line}, and
      on the right line {runaway-right-line}. Testing {testing}. A hyphen is a pause. The code for train out also means
      obstruction removed, and that for cancel also means signal given in error. One zone's SR 4.42/4 uses
      {runaway-right-line} for a train running without proper authority. The receiving station turns the
      instrument to Line Clear, Train On Line and Line Closed as the signals for a train are exchanged.
    bells:
      call-attention: "1"
      is-line-clear: "2"
      train-entering: "3"
      train-out: "4"
      cancel: "5"
      obstruction-danger: "6"
      stop-and-examine: 6-1
      no-tail-lamp: 6-2
      train-divided: 6-3
      runaway-wrong-line: 6-4
      runaway-right-line: 6-5
      testing: "16"
  - id: GR 14.06
    title: Acknowledging a bell signal
    summary: >
      To acknowledge a signal, ring the same code back. Until then it does not count. Leave at least
      {bell-repeat-seconds} seconds before sending an unanswered signal again.
    figures: {bell-repeat-seconds: 20}
  - id: GR 14.07
    title: The Train Signal Register
    summary: >
      The register is the timed record of block working at the station. Both stations write down the Private Number
      that goes with a Line Clear. Nothing is rubbed out, and interrupted working goes in red.
  - id: SR 14.07.1
    title: Staying until the section is clear
    summary: >
      A Station Master who has asked for Line Clear, or given it, does not go off duty until that section has been
      cleared.
  - id: GR 14.08
    title: The authority to proceed
    summary: >
      On a double line or a tokenless single line, the last stop signal at OFF lets the train into the section. On
      other single lines the Loco Pilot must hold a token, and wherever the instrument has failed, a written authority.
