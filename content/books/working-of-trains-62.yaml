# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.62
    title: Material trains in the section
    summary: >
      Both Station Masters must agree before a material train works in their section, and special instructions govern
      it.
  - id: SR 4.62/1
    title: Ordering and working a material train
    summary: This rule covers how a material train is ordered, made up, examined, protected and driven.
  - id: SR 4.62/1(a)
    title: Ordering it
    summary: >
      When the engineering department asks, the Divisional Operating Manager orders the train by a letter to everyone
      concerned. It names the sections to be worked, the starting date, the stabling stations and the official in
      charge.
  - id: SR 4.62/1(b)
    title: Notice
    summary: The engineering department asks in good time, and at least three days ahead.
    facts:
      - {what: Least notice, is: "3 days"}
  - id: SR 4.62/1(c)
    title: A fresh order
    summary: >
      Everyone concerned gets a new letter or telephone message if the train moves to a different section, or its work
      stops for over a fortnight.
    facts:
      - {what: Break in work that needs a fresh order, is: "Over a fortnight"}
  - id: SR 4.62/1(d)
    title: Brake vans and brakes
    summary: >
      There is always a brake van at the rear, and a second at the front if one can be had. Vehicles with working
      automatic or air brakes go next to the engine, with their vacuum or air connected to it.
  - id: SR 4.62/1(e)
    title: Examination
    summary: >
      Carriage and wagon staff examine an air braked rake at least every 15 days, and a vacuum braked one at least every
      10. The Engineering Supervisor in charge answers for this, and must hold their Brake Power Certificate before the
      train may go.
    facts:
      - {what: Air braked rake examined at least every, is: "15 days"}
      - {what: Vacuum braked rake examined at least every, is: "10 days"}
  - id: SR 4.62/1(f)
    title: Hours of work
    summary: >
      The train normally works from sunrise to sunset. If the need is urgent, the Divisional Railway Manager may let it
      work later.
  - id: SR 4.62/1(g)
    title: Loading and unloading
    summary: >
      The engineering official in charge directs loading and unloading, and must leave nothing obstructing the track,
      signal wires, rodding or other signal and telecom gear beside it. Unloading on the move is allowed only from
      wagons built for it, on that official's orders, at up to 10 km/h.
    facts:
      - {what: Unloading on the move, is: "10 km/h"}
  - id: SR 4.62/1(h)
    title: Protection while it works
    summary: >
      After consulting the engineering official in charge, the Guard sends out enough competent, permanent engineering
      staff to protect the train: behind it on a double line, and at both ends on a single line. Their banner flag spans
      the line at 600 m on broad gauge, or 400 m on metre and narrow gauge. Where a cutting or anything else would hide
      it, it goes further out, in plain view of a Loco Pilot. Two detonators go beside it, 10 m apart, and all are moved
      as the train moves. In a yard, a train on a line that signals do not protect has a banner flag at each end. In an
      emergency with no banner flags, someone is posted with hand signals.
    facts:
      - {what: Banner flag on broad gauge, is: "600 m"}
      - {what: Banner flag on metre and narrow gauge, is: "400 m"}
      - {what: Detonators at the banner flag, is: "2, 10 m apart"}
  - id: SR 4.62/1(i)
    title: No dividing
    summary: A material train may be divided only inside station limits.
  - id: SR 4.62/1(j)
    title: Forward only
    summary: >
      The train works forwards and leaves the section at the station ahead; it is not backed. For work in the section in
      rear, the line is blocked back and the Loco Pilot gets authority to enter on the proper form. With Daido lock and
      block instruments, the Loco Pilot is given the occupation key for it. SR 4.12/2(i) differs: it lets a material
      train push back in daylight, and at night in an emergency.
  - id: SR 4.62/1(k)
    title: Speed with the engine leading
    summary: >
      Between block stations, a material train with its engine in front keeps within the speed laid down for goods
      trains.
  - id: SR 4.62/1(l)
    title: Pushed, with the brake van leading
    summary: >
      This covers an engine pushing or, in an emergency, placed within the train. The limit is 25 km/h on the straight
      and 10 km/h through a turnout. The Guard rides in the leading van and hand signals the Loco Pilot. The crew
      watches closely, above all in the direction of travel, ready to stop before any obstruction or level crossing.
      Before each turnout the Guard stops the train, and checks that the points lie right and that any not interlocked
      are locked and manned.
    facts:
      - {what: On the straight, is: "25 km/h"}
      - {what: Through a turnout, is: "10 km/h"}
  - id: SR 4.62/1(m)
    title: Pushed, with another vehicle leading
    summary: >
      The limit is 10 km/h. The Guard hand signals the Loco Pilot from the leading vehicle if it has a hand brake or a
      vacuum or air brake valve, and otherwise from the closest one that has. SR 4.12/1(h) differs: it lets a material
      train be pushed only with the Guard's brake van leading.
    facts:
      - {what: Pushed with the brake van not leading, is: "10 km/h"}
  - id: GR 4.63
    title: Workers on a material train
    summary: The Guard signals the start only after checking that every worker is aboard and warning them to be seated.
  - id: SR 4.63/1
    title: Before a material train starts
    summary: >
      The Guard gives the starting signal only when sure that the engineering official in charge has been told that the
      train is ready to go, and told to make certain that nobody is under the vehicles.
  - id: GR 4.64
    title: Stabling a material train
    summary: >
      A stabled material train is kept off the running lines if possible, secured, and locked in behind points set
      against it.
  - id: GR 4.64(1)
    title: Not on a running line
    summary: A material train is stabled on a station's running line only when that cannot be avoided.
  - id: GR 4.64(2)
    title: The Station Master's precautions
    summary: >
      The Station Master makes sure that the vehicles are well secured and foul no points or crossings. The points
      concerned are set away from that line, held by clamps or by bolts and cotters, and padlocked. The Station Master
      keeps the keys in person until the train is ready to move out.
  - id: GR 4.64(3)
    title: Before the Guard leaves it
    summary: The Guard stays in charge until sure that all of this protection is in place.
  - id: SR 4.64/1
    title: Collars and clamps
    summary: >
      An interlocked station puts collars on the levers or, with a panel or route relay interlocking, on the switches or
      buttons for the blocked line. In a loco shed, protecting the stabled load falls to the duty Loco Foreman. Guards
      booked for a material train draw clamps from their headquarters station, and the engineering department can supply
      more.
