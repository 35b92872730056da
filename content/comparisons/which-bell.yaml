# Model-written. No railway has approved it.
id: which-bell
title: Which bell?
summary: >-
  The special bell signals: who rings each one, to which station, and what that station does. In a code, a hyphen is a
  pause.
tables:
  - title: Who rings it, and to whom
    columns: [Signal, Code, Rung by the Station Master who, Rung to]
    rows:
      - cells:
          - "Signal Given in Error"
          - "{cancel}"
          - "Finds that beats were wrong, or cannot understand them"
          - "The other end of the section"
        clauses: [BWM 3.1(a)]
      - cells:
          - "Cancel Last Signal"
          - "{cancel}"
          - "Has a train back complete after it has pushed back"
          - "The station that gave Line Clear"
        clauses: [SR 4.12/2(d)]
      - cells: ["Obstruction Danger", "{obstruction-danger}", "Must refuse Is Line Clear", "The station that asked"]
        clauses: [BWM 3.2(a)]
      - cells:
          - "Obstruction Danger"
          - "{obstruction-danger}"
          - "Fears danger after giving Line Clear"
          - "The station in rear, at once"
        clauses: [BWM 3.2(b)]
      - cells:
          - "Stop and Examine Train"
          - "{stop-and-examine}"
          - "Sees a fault such as a hot axle, and cannot stop the train"
          - "The station ahead, with a telephone message"
        clauses: [BWM 3.3(b), SR 4.29/3(i)]
      - cells:
          - "Stop and Examine Train"
          - "{stop-and-examine}"
          - "Gets no all-right signal from the Guard or the engine, or no whistle"
          - "The station ahead, with the reason and a Private Number"
        clauses: [SR 4.42/3, SR 4.42/4(i)]
      - cells:
          - "Train Passed Without Tail Lamp or Tail Board"
          - "{no-tail-lamp}"
          - "Sees no tail lamp or board, or a lamp that is out"
          - "The station ahead. For a missing one, SR 4.17/1(b) also advises the station in rear"
        clauses: [BWM 3.4(a), SR 4.17/1(a), SR 4.17/1(f)]
      - cells:
          - "Train Divided"
          - "{train-divided}"
          - "Sees that part of a train is missing"
          - "The station in rear. Then {no-tail-lamp} goes to the station ahead"
        clauses: [BWM 3.5(a)]
      - cells:
          - "Vehicles Running Away, single line"
          - "{runaway-wrong-line}"
          - "Has had vehicles escape into the section"
          - "The other end of that section"
        clauses: [BWM 3.6(a)]
      - cells:
          - "Vehicles Running Away on the Wrong Line"
          - "{runaway-wrong-line}"
          - "Has had vehicles escape against the traffic"
          - "The station in rear, towards which they are running"
        clauses: [BWM 3.6(a)]
      - cells:
          - "Vehicles Running Away on Right Line"
          - "{runaway-right-line}"
          - "Has had vehicles escape with the traffic"
          - "The station ahead"
        clauses: [BWM 3.7(a)]
      - cells:
          - "Train Running Without Proper Authority"
          - "{runaway-right-line}"
          - "Sees the crew of a reported train run past the Starter at ON"
          - "The next station ahead, asking it to put its signals to ON"
        clauses: [SR 4.42/4(v)]
    tip: >-
      A warning about a train goes ahead, to where it can be stopped. A warning about loose vehicles goes to the station
      that they may reach. The headings of BWM 3.4, BWM 3.5 and BWM 3.7 misprint their codes, and those here are from
      GR 14.05.
  - title: What the receiver does
    columns: [Signal, First, Then]
    rows:
      - cells:
          - "Signal Given in Error, {cancel}"
          - "Acknowledges it"
          - "The right signal is rung distinctly. If the error remains, block working is suspended"
        clauses: [BWM 3.1(a), BWM 3.1(b)]
      - cells:
          - "Signal Given in Error in reply to Train Out, on token instruments"
          - "Checks that the token is properly in"
          - "Rings Train Out of Block Section again"
        clauses: [BWM 3.1(c)]
      - cells:
          - "Obstruction Danger, {obstruction-danger}, as a refusal"
          - "Keeps the train. The refusal is entered with its time and reason"
          - "Makes new entries when asking again"
        clauses: [BWM 3.2(a)]
      - cells:
          - "Obstruction Danger, {obstruction-danger}, after Line Clear"
          - "Tries to stop the train. Acknowledges if it is stopped, and otherwise telephones to say that it has gone"
          - "Line Clear is cancelled for a stopped train. A fresh one is needed after Obstruction Removed"
        clauses: [BWM 3.2(b), BWM 3.2 Note]
      - cells:
          - "Stop and Examine, {stop-and-examine}, for a fault"
          - "Acknowledges, and holds trains for the adjacent line. Stops the train outside, or under SR 4.29/3(iii)
            receives it on the main line"
          - "Examines it and has the fault put right. Gives Train Out, and telephones that all is right"
        clauses: [BWM 3.3(c), SR 4.29/3(ii), SR 4.29/3(iii)]
      - cells:
          - "Stop and Examine, {stop-and-examine}, for a silent engine crew"
          - "Puts the departure signal to ON, with the route still set and locked. Lays {alerting-detonators} detonators
            beyond the Starter if there is time"
          - "If the train stops, asks the reason and tells the Controller. If not, signals to the Guard and rings
            {runaway-right-line} ahead"
        clauses: [SR 4.42/4(ii), SR 4.42/4(iii), SR 4.42/4(iv)]
      - cells:
          - "No tail lamp or board, {no-tail-lamp}"
          - "Acknowledges and stops the train. Unless the lamp is only unlit, stops and cautions trains going the other
            way"
          - "Checks that it is complete and has the lamp or board put right, before giving Train Out. Reports an
            incomplete train as an accident"
        clauses: [BWM 3.4(c), SR 4.17/1(d), SR 4.17/1(f)]
      - cells:
          - "Train Divided, {train-divided}"
          - "Acknowledges. Gives no Line Clear for a following train, and stops and warns one that is already coming"
          - "On a falling gradient, or with a train coming, sands the rails and sets the points for a loop or dead end.
            Otherwise may let the vehicles through and warn the next station"
        clauses: [BWM 3.5(b), BWM 3.5(c)]
      - cells:
          - "Running away on a single line or the wrong line, {runaway-wrong-line}"
          - "Acknowledges, and takes the same steps as for Train Divided"
          - "Lets no train into the section, on either line of a double line, until there is word of the vehicles"
        clauses: [BWM 3.6(b), BWM 3.6(c), BWM 3.6(g)]
      - cells:
          - "Running away on the right line, {runaway-right-line}"
          - "Acknowledges, and takes protective steps at once"
          - "No train enters that line until there is word of the vehicles"
        clauses: [BWM 3.7(b), BWM 3.7(c)]
      - cells:
          - "Train without proper authority, {runaway-right-line}"
          - "Puts all signals to ON"
          - "Has {alerting-detonators} detonators laid as far outside the Home as possible"
        clauses: [SR 4.42/4(vi)]
    tip: >-
      You acknowledge a signal by ringing it back. Obstruction Danger after Line Clear is the exception: ring it back
      only if you have stopped the train.
  - title: What the sender does as well
    columns: [Signal, The section in rear, Other duties]
    rows:
      - cells:
          - "Stop and Examine, {stop-and-examine}, for a fault"
          - "If the train may have damaged it, tell the station in rear and the engineers. Trains get Caution Orders"
          - "First try every means to stop the train. With an electric engine, ask for the power to be cut"
        clauses: [BWM 3.3(d), SR 4.29/3(i)]
      - cells:
          - "{no-tail-lamp}, with no lamp or board"
          - "Hold back Train Out, unless axle counters or track circuits prove it clear"
          - "Tell the Controller. On a double line, stop and caution trains going the other way"
        clauses: [BWM 3.4(b), GR 4.17(3), SR 4.17/1(a), SR 4.17/1(c)]
      - cells:
          - "{no-tail-lamp}, with a lamp seen but unlit"
          - "SR 4.17/1(f) gives Train Out. BWM 3.4(b) holds it back"
          - "Telephone ahead that the lamp is out. Trains going the other way need not be stopped"
        clauses: [SR 4.17/1(f), BWM 3.4(b)]
      - cells:
          - "Train Divided, {train-divided}"
          - "Hold back Train Out until the line is known to be clear"
          - "Show no Stop hand signal. On a double line, stop and caution trains going towards the station in rear"
        clauses: [BWM 3.5(a), BWM 3.5(g)]
  - title: The everyday codes
    columns: [Signal, Code]
    rows:
      - cells: ["Call Attention, or Attend Telephone", "{call-attention}"]
        clauses: [GR 14.05]
      - cells: ["Is Line Clear", "{is-line-clear}"]
        clauses: [GR 14.05]
      - cells: ["Train Entering Block Section", "{train-entering}"]
        clauses: [GR 14.05]
      - cells: ["Train Out of Block Section", "{train-out}"]
        clauses: [GR 14.05]
      - cells: ["Obstruction Removed, after Obstruction Danger or a runaway", "{train-out}"]
        clauses: [GR 14.05, BWM 3.2(b), BWM 3.6(f), BWM 3.7(f)]
      - cells: ["Testing", "{testing}"]
        clauses: [GR 14.05]
    tip: >-
      A signal counts only once it is acknowledged.
  - title: Bells that are not block signals
    columns: [Bell, Rung by, Beats, Meaning]
    rows:
      - cells:
          - "Station bell"
          - "The station, on the Station Master's authority"
          - "2"
          - "A Down train with passengers is to start"
        clauses: [SR 4.35/4]
      - cells: ["Station bell", "The same", "3", "An Up train with passengers is to start"]
        clauses: [SR 4.35/4]
      - cells: ["Station bell", "The same", "4", "A branch line train with passengers is to start"]
        clauses: [SR 4.35/4]
      - cells: ["Electric suburban train", "The Guard, to the Motorman", "2", "Start"]
        clauses: [SR 4.35/2(i)]
      - cells: ["Electric suburban train", "The Guard, to the Motorman", "1", "Stop"]
        clauses: [SR 4.35/2(i)]
      - cells: ["EMU stopped in the section", "The Motorman. The Guard rings it back", "4", "The train cannot go on"]
        clauses: [SR 6.03.01(g)]
