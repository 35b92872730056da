# Model-written summaries. They are not the rule book and no railway has approved them.
title: Rules that the five texts cite, and that Line Clear does not hold
clauses:
  - id: GR 1.02
    title: Blocking a line for a wrong direction run
    summary: >
      SR 6.02.05(g)(i) cites GR 1.02(8) for blocking the line before an engine or train runs against the traffic on a
      double line. The message names the station that it is going to, and the other Station Master acknowledges it. For
      the rule itself, see your own zone's book.
  - id: SR 2.11.01
    title: Acting on a report of burnt track timber
    summary: >
      SR 6.10.01(b) cites SR 2.11.01(d)(ii) and SR 2.11.01(d)(iii) for what the Station Master does next, when a crew
      reports a fire in the track's timber that may endanger trains. Our texts do not give the steps. For the rule
      itself, see your own zone's book.
  - id: GR 3.40
    title: Adequate distance for taking OFF the Home
    summary: >
      The distance is 120 m with multiple-aspect signals, and 180 m with two-aspect signals. A sand hump can take its
      place. Our summary of GR 8.01 cites this rule, beside the longer distances for Line Clear. For the rule itself,
      see your own zone's book.
  - id: GR 3.62
    title: Protecting a line that is unsafe
    summary: >
      SR 6.07.03 cites this rule. A Loco Pilot who sees a danger on or near the adjacent track stops, and goes with
      danger hand signals to protect that line under it. For the rule itself, see your own zone's book.
  - id: GR 3.65
    title: The warning signal
    summary: >
      SR 6.03.01(c) has the Guard and Loco Pilot show this signal to an approaching train, at night or in poor
      visibility, when the usual protection is impossible. Under SR 6.03.01(e), a Loco Pilot who sees it stops at once.
      Our texts do not describe the signal. For the rule itself, see your own zone's book.
  - id: GR 3.70
    title: A defective Starter or Advanced Starter
    summary: >
      Under SR 4.35/1(a), if either signal is defective, the Station Master gives permission to start only once this
      rule and its first three Subsidiary Rules have been obeyed. SR 4.35/1(c) names T/369(3b) as the authority to pass
      such a signal at ON. For the rule itself, see your own zone's book.
  - id: SR 3.75/1
    title: A defective Intermediate Block Home signal
    summary: >
      Under SR 4.35/1(a), if this signal is defective, the Station Master must also obey this rule before giving
      permission to start. Our texts do not give its steps. For the rule itself, see your own zone's book.
  - id: SR 3.75.04
    title: Pushing back under automatic or Intermediate Block signalling
    summary: >
      SR 6.04.02(a) forbids a stalled train to push back on a section with such signalling, except as this rule allows.
      Our texts do not say what it allows. For the rule itself, see your own zone's book.
  - id: GR 3.78
    title: The Loco Pilot's responsibility for signals
    summary: >
      SR 4.40/1 says that the Loco Pilot keeps the responsibility laid down here, even though the Assistant calls out
      the signals. SR 6.03.01(e) cites GR 3.78(2) for the precautions that a Loco Pilot takes on stopping for a flasher,
      a warning signal or the danger whistle. For the rule itself, see your own zone's book.
  - id: GR 5.23
    title: Securing vehicles
    summary: >
      GR 4.11(2) cites this rule. While a train runs through on a line that is not isolated, a vehicle with no engine
      may stand on a connected, non-isolated line only if it is secured under it. SR 4.65/7 cites it for chaining a
      track machine to the rails when it is stabled on a running line. For the rule itself, see your own zone's book.
  - id: GR 9.07
    title: The Guard and an automatic signal at ON
    summary: >
      SR 4.35/2(iv) has the Guard follow this rule when the Loco Pilot must pass an automatic signal at ON. Our texts do
      not give its steps. For the rule itself, see your own zone's book.
  - id: SR 15.06
    title: Material trains, track machines and tower wagons under a block
    summary: >
      Line Clear holds only three rules of this group: SR 15.06.9 on shunting, SR 15.06.10 on reception and SR 15.06.11
      on going back to normal working. It does not hold the others. For those, see your own zone's book.
  - id: SR 15.09/1
    title: Protecting a line with banner flags and hand signals
    summary: >
      SR 4.27/2(3)(d) cites this rule. The Inspector in charge of a crane that may foul another line protects that line
      under it, with banner flags and hand signals. For the rule itself, see your own zone's book.
