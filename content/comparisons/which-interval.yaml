# Model-written. No railway has approved it.
id: which-interval
title: Which interval?
summary: >-
  How long to wait, and how far apart to keep. The same few figures come up in many rules, so learn each with the moment
  from which it is counted.
tables:
  - title: Time between trains
    columns: [Case, The next one waits, Counted from]
    rows:
      - cells: ["Double line, on T/C 602", "{double-line-minutes} minutes", "The train before it"]
        clauses: [SR 6.02.03(5)]
      - cells:
          - "Single line, a series on Conditional Line Clear tickets"
          - "{following-minutes} minutes"
          - "The train before it"
        clauses: [SR 6.02.04(18)]
      - cells:
          - "Single line, another engine behind one that runs on with T/B 602"
          - "At least {run-on-minutes} minutes"
          - "The engine before it"
        clauses: [SR 6.02.04(4.4)]
      - cells:
          - "Coming back from the site of an obstruction"
          - "{from-site-minutes} minutes, and then runs at up to {from-site-kmph} km/h"
          - "The train before it"
        clauses: [SR 6.02.05(d)(iii)]
      - cells:
          - "A relief engine after vehicles have run away"
          - "The slowest goods train's running time, plus {runaway-minutes} minutes"
          - "When they ran away"
        clauses: [BWM 3.6(d), BWM 3.7(d)]
    tip: >-
      Trains that follow one another in a total interruption all keep the same gap. The shorter gap belongs only to
      trains that come back from a site, which go much more slowly.
  - title: When no length of time is enough
    columns: [Case, The next one waits until]
    rows:
      - cells:
          - "A vehicle has gone to open communication"
          - "It is back, or communication is restored and both stations agree that it has arrived"
        clauses: [SR 6.02.04(5), SR 6.02.04(23)]
      - cells:
          - "A train has gone to the site on T/A 602"
          - "Its form is cancelled, or is endorsed to wait, or is held by the official at the site, who confirms this by
            telephone. Or until that train is itself disabled or in an accident"
        clauses: [SR 6.02.05(a)(i)]
      - cells: ["Communication has been restored", "Both stations are sure that everything sent has arrived complete"]
        clauses: [SR 6.02.03(17), SR 6.02.04(23)]
      - cells:
          - "Stop and Examine has come, and you have a train for the adjacent line"
          - "The suspect train has arrived complete"
        clauses: [SR 4.29/3(ii)]
      - cells:
          - "A train with no Guard is ahead in automatic territory"
          - "It has arrived complete at the next block station"
        clauses: [SR 4.25/2(xi)]
  - title: When the Station Master acts
    columns: [Case, Time, Then]
    rows:
      - cells:
          - "A train with passengers is overdue"
          - "Its running time, plus {overdue-passenger-minutes} minutes"
          - "Tell the station in rear and Control. Stop and caution trains for adjacent lines. Send someone to look"
        clauses: [GR 6.04(1), SR 6.04.01(i), SR 4.09/1(I)]
      - cells: ["A goods train is overdue", "Its running time, plus {overdue-goods-minutes} minutes", "The same"]
        clauses: [GR 6.04(1), SR 6.04.01(i), SR 4.09/1(I)]
      - cells: ["A Patrolman has not come in", "15 minutes after the time due", "Issue Caution Orders"]
        clauses: [SR 4.09/1(I)]
      - cells:
          - "Parted vehicles have reached neither end"
          - "The slowest goods train's running time, plus {runaway-minutes} minutes"
          - "Take it that they have stopped"
        clauses: [BWM 3.5(f)]
      - cells: ["A bell signal gets no answer", "At least {bell-repeat-seconds} seconds", "Ring it again"]
        clauses: [GR 14.06]
      - cells:
          - "A load has been stabled at a roadside station"
          - "Over 24 hours"
          - "The Guard and Loco Pilot examine it before it leaves"
        clauses: [SR 4.31/2]
      - cells:
          - "An accident has obstructed the line"
          - "Likely to last a day or more"
          - "An Assistant Station Master may be posted at the site"
        clauses: [SR 6.02.05(a)(iii)]
    tip: >-
      The times for an overdue train are the latest. GR 6.04(2) has you act sooner if there is reason to.
  - title: When the crew of a standing train acts
    columns: [Case, Time, Then]
    rows:
      - cells:
          - "At the first stop signal, with no apparent cause"
          - "5 minutes"
          - "The Loco Pilot whistles. The Brakesman or Assistant Loco Pilot goes to the station"
        clauses: [GR 4.44]
      - cells:
          - "At the first stop signal, whatever the cause"
          - "{held-minutes} minutes, or less under special instructions"
          - "The Guard protects the rear"
        clauses: [GR 4.44, SR 4.44/1]
      - cells:
          - "At the first stop signal, with a tunnel in rear"
          - "Likely to be over {tunnel-held-minutes} minutes"
          - "The train is protected"
        clauses: [SR 4.44/1]
      - cells:
          - "Outside signals in a total interruption"
          - "Over {cut-off-held-minutes} minutes, or likely to be"
          - "The train is protected"
        clauses: [SR 6.02.03(9), SR 6.02.04(19)]
      - cells:
          - "Outside the station on T/C 602, and nobody comes"
          - "{cut-off-held-minutes} minutes"
          - "The train is protected. The Assistant Loco Pilot may then go to the station"
        clauses: [SR 6.02.03(12)]
      - cells: ["Stopped by the alarm chain", "The halt will be over 10 minutes", "The train is protected"]
        clauses: [SR 4.18/2(e)]
      - cells:
          - "Standing for any reason"
          - "Over {hand-brake-minutes} minutes"
          - "The engine's hand brakes go on. On a steep gradient the train is secured too"
        clauses: [SR 6.04.02(d)]
      - cells:
          - "The engine has failed in the section"
          - "Repair will take, or has taken, over 30 minutes"
          - "The Loco Pilot tells the Guard, so that relief is asked for"
        clauses: [SR 6.05.01(2)]
      - cells:
          - "The engine is detached from a train with passengers in the section"
          - "45 minutes at most"
          - "It must be attached again"
        clauses: [SR 4.48/1]
    tip: >-
      If more than one time for protection fits the case, use the shortest. Protecting the train earlier is lawful.
  - title: Distance between vehicles
    columns: [Case, Distance]
    rows:
      - cells: ["Track machines moving in convoy", "At least 120 m"]
        clauses: [SR 4.65/1(ix), SR 4.65/6(iii)]
      - cells: ["Track machines at work", "At least 50 m"]
        clauses: [SR 4.65/6(iii)]
      - cells: ["Units leaving at the end of a block, in South Central Railway's book", "150 m"]
        clauses: [SR 15.06.10]
      - cells: ["A burning vehicle, from the rest of its train", "At least {fire-gap-metres} m"]
        clauses: [SR 6.10.02(a)]
      - cells: ["Vehicles on T/B 602 that have met and cannot be coupled", "An adequate distance, with no figure"]
        clauses: [SR 6.02.04(7)]
      - cells:
          - "A dead engine on a goods train, if not next to the train engine"
          - "From the train or banking engine, at least the longest bridge span on the section"
        clauses: [SR 4.23/6(iii)]
    tip: >-
      The two books differ on the gap between moving machines. Learn the figure in your own zone's book.
  - title: Before duty
    columns: [Who, Time]
    rows:
      - cells: ["Passenger Guard", "Reports at least 30 minutes before departure"]
        clauses: [SR 4.04/1]
      - cells: ["Guard of a goods train from a terminal yard", "Reports at least 45 minutes before departure"]
        clauses: [SR 4.04/1]
      - cells:
          - "Loco Pilot and Assistant Loco Pilot"
          - "Are allowed 30 minutes to take over the engine, the time to reach the train, and 15 minutes for shunting"
        clauses: [SR 4.04/2]
  - title: Days, months and years
    columns: [What, Period]
    rows:
      - cells: ["The time signal", "Every day at 16:00"]
        clauses: [GR 4.01, SR 4.01/1]
      - cells: ["Bringing forward the Caution Order Register", "Every Monday"]
        clauses: [SR 4.09/1(VIII)]
      - cells: ["Notice that a material train is needed", "At least 3 days"]
        clauses: [SR 4.62/1(b)]
      - cells:
          - "The Transportation Inspector's report on single line working or a total interruption"
          - "Within 7 days of its end"
        clauses: [SR 6.02.01(17), SR 6.02.03(13), SR 6.02.04(24)]
      - cells:
          - "Examining a material train's rake"
          - "At least every 10 days with vacuum brakes, or 15 days with air brakes"
        clauses: [SR 4.62/1(e)]
      - cells: ["A fresh order for a material train", "After a break of more than a fortnight"]
        clauses: [SR 4.62/1(c)]
      - cells: ["Checking the equipment of Guards and Loco Pilots", "Once a month"]
        clauses: [SR 4.19/1, SR 4.19/3]
      - cells:
          - "A Loco Pilot's competency must be renewed"
          - "After over 6 months off diesel engines, or 6 months off electric ones"
        clauses: [SR 4.20/1, SR 4.21/2]
      - cells: ["Keeping the record foils of Caution Orders", "12 months from issue"]
        clauses: [SR 4.09/1(IX)]
      - cells: ["A track machine Operator's competency certificate", "Lasts 3 years"]
        clauses: [SR 4.65/3]
