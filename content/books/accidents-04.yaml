# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.04
    title: An overdue train
    summary: >
      When a train is too long in the section, the stations raise the alarm, caution trains on the other lines and find
      out what has happened.
  - id: GR 6.04(1)
    title: When a train is overdue
    summary: >
      A train with passengers is overdue {overdue-passenger-minutes} minutes after its normal running time is up, and a
      goods train {overdue-goods-minutes} minutes after. The Station Master waiting for it tells the station in rear and
      Control at once. Where there are two or more lines, both ends then immediately stop every train bound into the
      section on another line, whichever way it is going, and give its Loco Pilot and Guard a Caution Order. They also
      find out where the late train is and what state it is in.
    facts:
      - {what: "Train with passengers, overdue after its running time and", is: "{overdue-passenger-minutes} minutes"}
      - {what: "Goods train, overdue after its running time and", is: "{overdue-goods-minutes} minutes"}
    figures: {overdue-passenger-minutes: 10, overdue-goods-minutes: 20}
  - id: GR 6.04(2)
    title: Acting sooner
    summary: The Station Masters do not wait for those times to run out if there is reason to act before.
  - id: SR 6.04.01
    title: Finding an overdue train
    summary: The stations, control and the crew each have a part in getting news of a train held up in the section.
  - id: SR 6.04.01(i)
    title: Sending someone to look
    summary: >
      Besides acting under GR 6.04, each Station Master sends one railway employee into the section. The employee learns
      from the crew where the train is, its state and what help it needs, and takes a full account to the nearest
      Station Master. That Station Master tells the far end and the Section Controller together, and then does what the
      case calls for.
    facts:
      - {what: "Employees sent out by each Station Master", is: "1"}
  - id: SR 6.04.01(ii)
    title: Control's part
    summary: The Section Controller or Deputy Chief Controller follows events throughout and does whatever is needed.
  - id: SR 6.04.01(iii)
    title: The crew's part
    summary: >
      The Guard and Loco Pilot must get word quickly to the nearest station or the Controller, by field telephone or any
      other way.
  - id: SR 6.04.02
    title: Stalling on a gradient
    summary: >
      A train that stalls on a gradient is normally divided, with the precautions of GR 6.09(2) and GR 6.09(3), but a
      Loco Pilot who can get up it by first pushing back may do that, on the conditions below. SR 4.12/2(a) wants the
      Station Master's written authority for any pushing back; on a gradient this rule governs. SR 4.48/1 is stricter
      about dividing a train with passengers, and SR 4.62/1(i) forbids dividing a material train outside station limits.
  - id: SR 6.04.02(a)
    title: Before pushing back
    summary: >
      The Guard must always be warned first. Where there is automatic or Intermediate Block signalling, a train pushes
      back only as SR 3.75.04 allows.
  - id: SR 6.04.02(b)
    title: Going forward again
    summary: >
      The Loco Pilot waits for the Guard's green signal before going forward, and the Guard gives it only once the train
      is at rest. As the train goes forward, the Guard stands ready to brake.
  - id: SR 6.04.02(c)
    title: Standing on spring points
    summary: >
      A train that has stopped while trailing through spring points may back only on the Station Master's written memo.
      The points are first set for the running line, clamped and padlocked. The Guard hand signals the movement.
  - id: SR 6.04.02(d)
    title: Securing a standing train
    summary: >
      In any stop of over {hand-brake-minutes} minutes, the engine's hand brakes go on as well as the vacuum or air
      brake. More is needed at 1 in {roller-gradient} or steeper with roller bearings, and 1 in {plain-gradient} or
      steeper without. With passengers, the Guard puts on the van's hand brake, and sprags, wedges or scotches the
      {wedged-vehicles} vehicles at the downhill end. On a goods train the van's hand brake goes on, and wagon brakes
      are pinned down: on at least a third of the wagons, or on {front-brakes} next to the engine and {rear-brakes} next
      to the van, whichever comes to more. Roller bearing wagons such as BOX, BOBS, BRH and CRT need particular care.
      The Loco Pilot, or the Assistant when told to, applies and releases those at the front, and the Guard those at the
      rear. To restart, build up vacuum or air and apply the train brake, then take off the wedges and hand brakes, and
      only then release it. Depending on the brake power, the Loco Pilot may take these steps on an easier gradient too.
    facts:
      - {what: "Hand brakes go on in a stop of more than", is: "{hand-brake-minutes} minutes"}
      - {what: "Gradient that needs more securing, with roller bearings", is: "1 in {roller-gradient} or steeper"}
      - {what: "Gradient that needs more securing, without roller bearings", is: "1 in {plain-gradient} or steeper"}
      - {what: "Vehicles wedged at the downhill end of a train with passengers", is: "{wedged-vehicles}"}
      - {what: "Wagon brakes pinned down on a goods train", is: "A third of the wagons, or {front-brakes} in front and {rear-brakes} in rear if that is more"}
    figures:
      hand-brake-minutes: 15
      roller-gradient: 150
      plain-gradient: 100
      front-brakes: 10
      rear-brakes: 5
      wedged-vehicles: 2
