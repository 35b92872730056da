# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.07
    title: Reporting unsafe conditions
    summary: >
      Anything that may upset the safe running of trains goes to control, and from there to those who can put it right.
  - id: GR 6.07(1)
    title: Tell control
    summary: >
      A Loco Pilot, Guard or Station Master who knows of anything that may upset safe, proper running tells the
      Controller or the Centralised Traffic Control Operator.
  - id: GR 6.07(2)
    title: Control passes it on
    summary: >
      The Controller or Operator passes news of a defect or failure to whoever maintains the equipment, and to any other
      staff that it concerns.
  - id: SR 6.07.01
    title: Suspect track
    summary: >
      When a crew has felt something in the track that could endanger later trains, traffic is held until the place has
      been checked.
  - id: SR 6.07.01(a)
    title: Stop and warn the station
    summary: >
      The Loco Pilot stops at the next block station, keeping the block section uncleared, and warns the Station Master
      by any means at hand. No train is to enter from either end on a single line, or from the rear on a double line.
      With Intermediate Block or automatic signalling, the Loco Pilot must tell both the Station Master and the Loco
      Pilots of trains already on their way from the station in rear, so that they stop.
  - id: SR 6.07.01(b)
    title: The written memo
    summary: >
      The Loco Pilot moves on only when sure that the Station Master has understood: nothing may use the line while the
      Loco Pilot's written account is awaited. The train then stops again, somewhere convenient in the station, to hand
      that memo over.
  - id: SR 6.07.01(c)
    title: Who is told
    summary: >
      With the memo in hand, the Station Master sends a message to the far end of the section. It also goes to the
      Junior or Section Engineer (P.Way), the Assistant and Divisional Engineers, the Chief Controller and the
      Divisional Operations Manager.
  - id: SR 6.07.01(d)
    title: Inspection by an engineering official
    summary: >
      The Station Master sends an engineering official out on a rail maintenance machine, tower wagon or light engine
      or, failing those, a train. Its Caution Order calls for a dead stop well before the suspect place. The official
      examines the track, and lets the movement over only if it is safe. The official then gives the Station Master the
      state of the track and any speed restriction, in person or by a memo that the Loco Pilot may carry.
  - id: SR 6.07.01(e)
    title: With no engineering official
    summary: >
      A train goes with a Caution Order for a dead stop before the suspect kilometres. If satisfied with the track, its
      Loco Pilot crosses at {suspect-track-kmph} km/h; if it is unsafe, the train comes back to the station in rear.
      When that Loco Pilot finds nothing wrong, later trains are still held to {suspect-track-kmph} km/h until
      engineering officials certify the track.
    facts:
      - {what: "First train over the suspect place, after a dead stop", is: "{suspect-track-kmph} km/h"}
      - {what: "Later trains, until the track is certified", is: "{suspect-track-kmph} km/h"}
    figures: {suspect-track-kmph: 10}
  - id: SR 6.07.01(f)
    title: If the fault is confirmed
    summary: >
      If that Loco Pilot bears out the first report, nothing runs until engineering officials certify that the track is
      safe.
  - id: SR 6.07.01 Note
    title: When the Guard feels it
    summary: >
      A Guard who notices something wrong with the track tells the Loco Pilot, by walkie-talkie or another link, and the
      Loco Pilot acts under SR 6.07.01(a). A Guard who cannot get through has the train stopped, and then tells the Loco
      Pilot.
  - id: SR 6.07.02
    title: Sabotage or an explosion
    summary: >
      On news of actual or likely sabotage, or an explosion, affecting track, a bridge or another fixed installation,
      the Station Master stops traffic at once. That covers the section concerned and every line beside it. After
      talking with the Section Controller, the Station Master has the line inspected as in SR 6.07.01(d), but never with
      a train: only a rail maintenance machine, tower wagon or light engine may go.
  - id: SR 6.07.03
    title: Danger on the next line
    summary: >
      A crew may see an obstruction or another danger on or near the line beside their own. The Loco Pilot turns on the
      flasher at once and tells the Station Masters or control by any means at hand, while stopping to protect that line
      with danger hand signals under GR 3.62. The train then goes on cautiously with the flasher lit, ready to stop
      anything coming on that line by walkie-talkie or another link and a danger hand signal. At the next station the
      Station Master is given a written memo, and follows SR 6.07.01(c) to SR 6.07.01(f).
