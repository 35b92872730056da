# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.10
    title: Fire
    summary: Whoever finds a fire saves life and property, fights it, and reports it to the nearest Station Master.
  - id: GR 6.10(1)
    title: On finding a fire
    summary: >
      Any railway employee who sees a fire that threatens life or property does everything possible to save both, to
      contain the fire and to put it out.
  - id: GR 6.10(2)
    title: Near electrical equipment
    summary: >
      If electrical equipment is burning or close to the fire, the employee has the supply to that part cut off at once.
      This is only for someone competent with such equipment and specially trained to do it.
  - id: GR 6.10(3)
    title: Report every fire
    summary: >
      Every fire is reported in the fastest way to the nearest Station Master, who then follows special instructions.
  - id: SR 6.10.01
    title: Reporting and fighting a fire
    summary: >
      The Station Master calls for outside help, and train crews and other staff fight any fire that they come upon.
  - id: SR 6.10.01(a)
    title: Whom the Station Master calls
    summary: >
      On hearing of a fire, the Station Master tells the Divisional Security Officer and the closest civil fire station.
  - id: SR 6.10.01(b)
    title: Burning sleepers
    summary: >
      A crew that sees a sleeper or other track timber alight stops at once and puts it right out, leaving nothing
      smouldering. They tell the nearest permanent way gang, and report it at their next stop. If they think that a
      train would be in danger there, they stop at the very next station to report it. The Station Master then follows
      SR 2.11.01(d)(ii) and SR 2.11.01(d)(iii).
  - id: SR 6.10.01(c)
    title: Help from the public
    summary: >
      In an emergency the crew may ask villagers or passers-by to fetch water and help fight the fire. They may give or
      promise them a fair payment.
  - id: SR 6.10.01(d)
    title: Other staff
    summary: Any other employee who sees a fire uses whatever is at hand to contain it and put it out.
  - id: SR 6.10.02
    title: Fire on a train
    summary: >
      The train stops, passengers are made safe first, and the burning vehicle is parted from the rest while the fire is
      fought.
  - id: SR 6.10.02(a)
    title: Isolating the burning vehicle
    summary: >
      The train stops, and a gap of at least {fire-gap-metres} m is opened between the burning vehicle and the others.
      Unless fixed signals protect the train, GR 6.03 applies. Staff do all that they can to put the fire out, with
      earth or sand too if there is any, and to save the load, seals and labels. With a tank or watering station close
      by, the Guard and Loco Pilot may decide to run to it, but only after uncoupling everything behind the burning
      vehicle. SR 4.48/1 adds precautions for dividing a train with passengers.
    facts:
      - {what: "Least gap between the burning vehicle and the others", is: "{fire-gap-metres} m"}
    figures: {fire-gap-metres: 45}
  - id: SR 6.10.02(b)
    title: Passengers first
    summary: >
      On a passenger train, making the passengers safe comes before anything else. If a postal van is alight, staff do
      all that they can to rescue the mail.
  - id: SR 6.10.02(c)
    title: A short circuit in a coach
    summary: >
      When a short circuit sets a coach's woodwork alight, uncouple the electrical connections at each end and take the
      links out of its battery fuse boxes.
  - id: SR 6.10.02(d)
    title: Use the appliances
    summary: In any fire, the fire-fighting equipment carried on the engine and the train must be used.
  - id: SR 6.10.02(e)
    title: No stoves
    summary: Nobody may keep a lit stove or chula, or anything else that burns readily.
  - id: SR 6.10.03
    title: Fire on traction equipment
    summary: The supply is cut off before the fire is fought, and the Traction Power Controller is told.
  - id: SR 6.10.03(a)
    title: Isolate it first
    summary: >
      Burning traction equipment is first cut off entirely from the distribution system. If neighbouring supply control
      posts still feed an arc, that supply is switched off too, remotely or on the spot. The extinguishers provided are
      then used. The Traction Power Controller is told at once what kind of fire it is and how far the supply is
      affected.
  - id: SR 6.10.03(b)
    title: Staff who are not authorised
    summary: >
      Someone without specific authority does not fight a fire on or near traction equipment. They report it to the
      nearest Station Master, or by emergency telephone to the Traction Power Controller. A Gangman tells any train or
      trolley that passes. If there are two or more Gangmen, the Station Masters on both sides are told.
  - id: SR 6.10.03(c)
    title: The Station Master's part
    summary: >
      The Station Master passes the report straight to the Traction Power Controller, who has that part isolated and the
      fire put out.
  - id: SR 6.10.04
    title: Fire on an electric engine
    summary: >
      The Loco Pilot at once opens the circuit breaker and drops the pantograph, and then stops the train. With the
      affected circuits cut off, the Loco Pilot fights the fire, and the Guard and any other staff help all they can. If
      it will not go out, the Loco Pilot uses the emergency telephone to have the Traction Power Controller make that
      stretch of overhead equipment dead. Every electric engine or train carries extinguishers approved for electrical
      fires, and the Loco Pilot must know where they are and how they work. Inspecting staff check them at the engine's
      periodical inspection.
  - id: SR 6.10.05
    title: Extinguishers, water and sand
    summary: Only the right means may be used on an electrical fire, and they are kept ready.
  - id: SR 6.10.05(a)
    title: No water on live equipment
    summary: >
      Never turn a hose or an ordinary extinguisher on a live wire or electrical equipment. A fire brigade may start
      work only when all such equipment near the fire is dead.
  - id: SR 6.10.05(b)
    title: After use
    summary: A used extinguisher is refilled or changed as soon as it can be.
  - id: SR 6.10.05(c)
    title: Sand bins
    summary: >
      Stations, signal cabins and Supply Control Posts have bins of sand. The supervisor in charge keeps it clean, dry
      and for fires alone.
