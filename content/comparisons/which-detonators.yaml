# Model-written. No railway has approved it.
id: which-detonators
title: Which detonators?
summary: >-
  How many detonators go down, where, and who lays them. The answer depends on why the line needs protecting, and
  sometimes on the gauge.
tables:
  - title: A train stopped in the section
    columns: [Case, On the way out, At the far point, Measured from]
    rows:
      - cells:
          - "Normal working, broad gauge"
          - "1 at {near-detonator-metres} m"
          - "{far-detonators} at {far-detonators-metres} m, about {detonator-gap-metres} m apart"
          - "The train"
        clauses: [GR 6.03(1)(i)(b)]
      - cells:
          - "Normal working, metre or narrow gauge"
          - "1 at {narrow-near-detonator-metres} m"
          - "{far-detonators} at {narrow-far-detonators-metres} m or more, about {detonator-gap-metres} m apart"
          - "The train"
        clauses: [GR 6.03(1)(i)(b)]
      - cells:
          - "Total interruption, any gauge"
          - "1 at {cut-off-near-metres} m"
          - "{cut-off-far-detonators} at {cut-off-far-metres} m, {detonator-gap-metres} m apart"
          - "The train"
        clauses: [SR 6.02.03(9), SR 6.02.04(19)]
      - cells:
          - "Before backing in a total interruption"
          - "1 at {cut-off-near-metres} m"
          - "{cut-off-far-detonators} at {cut-off-far-metres} m, {detonator-gap-metres} m apart"
          - "The point to which the train will back"
        clauses: [SR 6.02.03(10), SR 6.02.04(20)]
      - cells:
          - "A train sent to the site on T/A 602, any gauge"
          - "1 at {cut-off-near-metres} m"
          - "{cut-off-far-detonators} at {cut-off-far-metres} m, {detonator-gap-metres} m apart"
          - "The train"
        clauses: [SR 6.02.05(a)(ii), SR 6.02.03(9)]
    tip: >-
      The shorter distances are for times when any approaching train is already running slowly under a Caution Order.
      The disabled train itself is still protected under GR 6.03 when a relief engine is sent to it.
  - title: Where the full protection of GR 6.03 is used
    columns: [Case, What is protected, By whom]
    rows:
      - cells:
          - "A train cannot go on, on a single line or in temporary single line working"
          - "The rear and the front"
          - "The Guard sees to the rear, and the Loco Pilot to the front"
        clauses: [GR 6.03(1)(i)(a), GR 6.03(1)(i)(g), SR 6.02.01(12)]
      - cells:
          - "An accident on a double line, or the other line may be fouled"
          - "The other line ahead first, and also the rear"
          - "The Loco Pilot ahead. If that line is fouled the Guard helps, and sends a competent person to the rear if
            there is one"
        clauses: [GR 6.03(1)(ii)(a), GR 6.03(1)(ii)(b)]
      - cells:
          - "A train with no Guard cannot go on"
          - "Both ends. A blocked adjacent line comes first"
          - "The Loco Pilot in front, and the Assistant Loco Pilot in rear"
        clauses: [SR 4.25/2(ix)]
      - cells: ["Held at the first stop signal for {held-minutes} minutes", "The rear", "The Guard"]
        clauses: [GR 4.44]
      - cells:
          - "Held there with a tunnel in rear, and likely to wait over {tunnel-held-minutes} minutes"
          - "The rear"
          - "The Guard"
        clauses: [SR 4.44/1, GR 4.44]
      - cells: ["In the section with no proper authority", "The train, as an obstruction", "The Guard and Loco Pilot"]
        clauses: [GR 6.06(2), SR 6.06.01(1)]
      - cells:
          - "A train has parted"
          - "Both ends of the rear portion"
          - "The Guard. If there is a banking engine, its Loco Pilot takes the rear"
        clauses: [GR 6.08(2), SR 6.08.01]
      - cells:
          - "A portion is to be left in the section"
          - "Its rear. At night or in bad visibility, also its front once the engine draws away"
          - "The Guard"
        clauses: [GR 6.09(1), GR 6.09(5)]
      - cells: ["A vehicle is on fire", "The train, unless fixed signals protect it", "The crew"]
        clauses: [SR 6.10.02(a)]
      - cells:
          - "An obstruction cannot be removed after Obstruction Danger"
          - "The obstruction"
          - "The Station Master who rang the signal arranges it"
        clauses: [BWM 3.2 Note]
      - cells: ["A track machine breaks down", "The machine", "Its staff"]
        clauses: [SR 4.65/9]
  - title: While protecting a train
    columns: [Case, What to do]
    rows:
      - cells:
          - "A train comes into sight as you walk out"
          - "Lay 1 at once, as far out as you can get, and keep showing danger"
        clauses: [GR 6.03(1)(i)(h)]
      - cells:
          - "You have laid the first one but cannot reach the far point in time"
          - "Lay 1 more, as far out as you can get"
        clauses: [GR 6.03(1)(i)(h)]
      - cells: ["You are recalled", "Leave the {far-detonators} far ones down. Pick up the single one on your way in"]
        clauses: [GR 6.03(1)(i)(f)]
      - cells:
          - "A disabled train moves after help was asked for"
          - "Someone with detonators and hand signals keeps at least 400 m ahead. The other end is protected likewise"
        clauses: [GR 6.05]
      - cells:
          - "In a total interruption, a tunnel may not be clear"
          - "Someone with detonators and hand signals pilots the train through"
        clauses: [SR 6.02.03(7), SR 6.02.04(6)(b)]
      - cells: ["On T/B 602 in fog", "Two men walk ahead. One shows a red light, and the other has detonators ready"]
        clauses: [SR 6.02.04(6)(a)]
  - title: Work on the line
    columns: [Case, Detonators, Flag or indicator, Stop hand signals]
    rows:
      - cells:
          - "A stop for a day or less, broad gauge"
          - "{far-detonators} at {work-detonators-metres} m, {detonator-gap-metres} m apart"
          - "Banner flag at {banner-metres} m"
          - "{site-signal-metres} m from the work, at the banner flag, and {beyond-detonators-metres} m from the
            detonators"
        clauses: [GR 15.09(1)(a)]
      - cells:
          - "A stop for a day or less, metre or narrow gauge"
          - "{far-detonators} at {narrow-work-detonators-metres} m, {detonator-gap-metres} m apart"
          - "Banner flag at {narrow-banner-metres} m"
          - "As on broad gauge"
        clauses: [GR 15.09(1)(a)]
      - cells:
          - "A stop for more than a day, broad gauge"
          - "None laid down"
          - "Stop indicator at {stop-indicator-metres} m, caution indicator at {caution-indicator-metres} m, and
            termination indicators"
          - "None laid down"
        clauses: [GR 15.09(1)(b)]
      - cells:
          - "A stop for more than a day, metre or narrow gauge"
          - "None laid down"
          - "The same, with the caution indicator at {narrow-caution-indicator-metres} m"
          - "None laid down"
        clauses: [GR 15.09(1)(b)]
      - cells:
          - "A material train working between stations"
          - "2 near the banner flag, 10 m apart"
          - "Banner flag at 600 m on broad gauge, or 400 m on metre and narrow gauge. Further out if it would be hidden"
          - "Used in an emergency, if there are no banner flags"
        clauses: [SR 4.62/1(h)]
      - cells:
          - "Track machines at work"
          - "The flagmen carry them. No place is laid down"
          - "Banner flag at 600 m on each side"
          - "At 1200 m on each side"
        clauses: [SR 4.65/6(v)]
    tip: >-
      A work site has a banner flag where a stopped train has its single detonator. A work site or a material train is
      protected on both sides on a single line, and on the side that trains come from on a double line.
  - title: At a station
    columns: [Case, How many, Where]
    rows:
      - cells:
          - "You are told that an engine crew gave no all-right signal, and the train is booked to run through"
          - "{alerting-detonators}, 10 m apart, if there is time"
          - "Just beyond the Starter. They are taken up if the train stops"
        clauses: [SR 4.42/4(ii), SR 4.42/4(iii)]
      - cells:
          - "You are told that a train is running without proper authority"
          - "{alerting-detonators}"
          - "As far outside the Home as possible"
        clauses: [SR 4.42/4(vi)]
    tip: >-
      The first station to be warned lays them beyond its Starter. If the train runs on, the next station lays them
      outside its Home.
  - title: Detonators carried
    columns: [Who, How many]
    rows:
      - cells: ["Guard of a passenger or goods train", "10"]
        clauses: [SR 4.19/1]
      - cells: ["Loco Pilot", "10"]
        clauses: [SR 4.19/3]
      - cells: ["Loco Pilot of a train with no Guard", "Extra sets as well"]
        clauses: [SR 4.25/2(viii)]
      - cells: ["Each track maintenance machine", "10"]
        clauses: [SR 4.65/4]
      - cells: ["Each of the four flagmen with track machines", "10"]
        clauses: [SR 4.65/6(v)]
