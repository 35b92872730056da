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
      obtained. With the Section Controller's permission, the sender calls attention and names the train. The receiver
      names it back with the next Private Number on the sheet, which the sender repeats. Only then is Is Line Clear
      rung. The receiver acknowledges and turns the instrument to Line Clear, and the sender may then take OFF the last
      stop signal. Line Clear needs an adequate distance kept clear: 180 m with multiple-aspect signals, and 400 m with
      two-aspect signals. Taking OFF the Home has its own adequate distance under GR 3.40: 120 m with multiple-aspect
      signals, and 180 m with two-aspect signals. A sand hump can take the place of the distance for the Home.
    facts:
      - {what: "Adequate distance for Line Clear, multiple-aspect signals", is: "180 m"}
      - {what: "Adequate distance for Line Clear, two-aspect signals", is: "400 m"}
      - {what: "Adequate distance for taking OFF the Home, multiple-aspect signals", is: "120 m"}
      - {what: "Adequate distance for taking OFF the Home, two-aspect signals", is: "180 m"}
  - id: GR 8.03
    title: When Line Clear may be given
    summary: >
      A class B station gives Line Clear only if the last train has come in complete, the signals have gone back to ON
      behind it, and the line is clear. With multiple-aspect signals, a double line must be clear as far as the Block
      Section Limit Board or the outermost facing points. A single line must be clear as far as the Shunting Limit Board
      or Advanced Starter at the end where the train will arrive. With neither of these, the limit is the outermost
      facing points. On a single line there must also be no train due the other way.
  - id: GR 14.04
    title: The competency certificate
    summary: >
      Working block instruments needs a certificate of competency, which is good for three years. It follows the
      examination at the end of an initial or refresher course, and bears the signature of the zonal institute's Principal.
    facts:
      - {what: A certificate lasts, is: 3 years}
  - id: GR 14.05
    title: The bell code
    summary: >
      Call attention {call-attention}. Is line clear {is-line-clear}. Train entering block section {train-entering}.
      Train out of block section {train-out}. Cancel last signal {cancel}. Obstruction danger {obstruction-danger}. Stop
      and examine train {stop-and-examine}. No tail lamp or tail board {no-tail-lamp}. Train divided {train-divided}.
      Vehicles running away on the wrong line or into a single line section {runaway-wrong-line}, and on the right line
      {runaway-right-line}. Testing {testing}. A hyphen is a pause. The code for train out also means obstruction
      removed, and that for cancel also means signal given in error. One zone's SR 4.42/4 uses {runaway-right-line} for
      a train running without proper authority. The receiving station turns the instrument to Line Clear, Train On Line
      and Line Closed as the signals for a train are exchanged. Call attention also means attend telephone. Train
      entering and train out need not be rung where axle counters or track circuits prove the section and the yards.
    facts:
      - {what: "Call attention, or attend telephone", is: "{call-attention}"}
      - {what: Is line clear, is: "{is-line-clear}"}
      - {what: Train entering block section, is: "{train-entering}"}
      - {what: "Train out of block section, or obstruction removed", is: "{train-out}"}
      - {what: "Cancel last signal, or signal given in error", is: "{cancel}"}
      - {what: Obstruction danger, is: "{obstruction-danger}"}
      - {what: Stop and examine train, is: "{stop-and-examine}"}
      - {what: No tail lamp or tail board, is: "{no-tail-lamp}"}
      - {what: Train divided, is: "{train-divided}"}
      - {what: Runaway on the wrong line or into a single line section, is: "{runaway-wrong-line}"}
      - {what: Runaway on the right line, is: "{runaway-right-line}"}
      - {what: Testing, is: "{testing}"}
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
    facts:
      - {what: Shortest wait before repeating an unanswered signal, is: "{bell-repeat-seconds} seconds"}
    figures: {bell-repeat-seconds: 20}
  - id: GR 14.07
    title: The Train Signal Register
    summary: >
      The register is the timed record of block working at the station. Every block signal sent or received goes in it,
      and part of a minute counts as a whole one. Nothing is rubbed out: a wrong entry is struck through. Interrupted
      working and blocks go in red. Both stations write down the Private Number that goes with a Line Clear. The station
      that gives Line Clear takes the next two-digit number on its printed sheet, strikes it through and writes the
      train beside it. No number is given twice in a row. A written authority shows it in both figures and words.
    facts:
      - {what: Part of a minute counts as, is: "1 minute"}
  - id: SR 14.07.1
    title: Staying until the section is clear
    summary: >
      A Station Master who has asked for Line Clear, or given it, does not go off duty until that section has been
      cleared.
  - id: GR 14.08
    title: The authority to proceed
    summary: >
      On double lines and tokenless single lines, the last stop signal at OFF lets the train into the section. On other
      single lines the Loco Pilot must hold a token, and wherever the instrument has failed, a written authority. The
      paper Line Clear ticket is form T/C 1425 for an Up train and T/D 1425 for a Down train. The last stop signal is
      the Advanced Starter where there is one.
