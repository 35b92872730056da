# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.08
    title: A train that parts
    summary: >
      When a moving train comes apart, the crew keeps the portions from colliding, then protects and secures the rear
      one.
  - id: GR 6.08(1)
    title: Keeping the portions apart
    summary: >
      The Loco Pilot whistles the code to tell the Guard and, using judgement, keeps the front portion moving if that
      can be done, until the rear one has stopped. Any Guard in the rear portion puts on the hand brake promptly, if
      there is one, and does everything possible to avoid running into the front. A banking engine's Loco Pilot stops
      the rear portion, and whistles the code to alert the leading Loco Pilot.
  - id: GR 6.08(2)
    title: Protecting the rear portion
    summary: >
      Once the rear portion is at rest, the Guard protects both its ends under GR 6.03. The Guard secures it by pinning
      down hand brakes, adding sprags and chains where they are needed and special instructions call for them.
  - id: GR 6.08(3)
    title: The hand signal for a parting
    summary: >
      The Guard signals a parting with repeated up and down sweeps, to full reach each way. A green flag is used by day
      and a white light at night.
  - id: GR 6.08(4)
    title: Coupling up again
    summary: >
      Portions that have stopped in sight of each other are joined again, if that can be done safely. The rear one must
      first be secured as in GR 6.08(2). The move is made with care, on the Guard's hand signals.
  - id: GR 6.08(5)
    title: If the front portion reaches the station
    summary: >
      A Loco Pilot who gets to the next block station before being able to stop warns the Station Master at once, and
      whoever is in charge of any cabin on the way. The Loco Pilot keeps any token or other tangible authority until
      every vehicle of the train is out of the section.
  - id: GR 6.08(6)
    title: With no Guard
    summary: On a train without a Guard, the Loco Pilot does everything that this rule asks of the Guard.
  - id: SR 6.08.01
    title: Banking engines and the parting whistle
    summary: >
      With a banking engine behind, its Loco Pilot sees to protecting the rear of the portion left in the section, and
      the Guard protects its front. The vehicles stay where they are until the train engine comes back or a relief
      engine comes. The whistle that warns the Guard of a parting is long, short, long, short. It is also sounded if the
      front portion gets to the next block station before it can be stopped.
