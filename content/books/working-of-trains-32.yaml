# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.32
    title: The Loco Pilot's examination of the train
    summary: >
      Before the journey, and again after any shunting on the way, the Loco Pilot makes sure of three things. The engine
      is working properly. It is securely coupled to the train. The head light and marker lights of GR 4.14(1) are in
      order, and burn brightly when they are needed.
  - id: SR 4.32/1
    title: Before moving an engine
    summary: >
      The Loco Pilot checks that nobody can be hurt by the engine, and tests its controls and brakes before going on to
      a running line.
  - id: SR 4.32/1(a)
    title: Nobody under the engine
    summary: >
      Before moving an engine, the Loco Pilot or Shunter personally makes sure that nobody is at work beneath it, or
      placed where the movement could hurt them.
  - id: SR 4.32/1(b)
    title: The Loco Pilot's brake tests
    summary: >
      Before taking a train on to a running line, the Loco Pilot tests all the control, power and brake equipment, finds
      it in order, and holds the brake power certificate. Any checks that special instructions require are made too. The
      Loco Pilot tests the train's brake power in the first block section after taking over the engine, and again after
      shunting on the way. On an air-braked train, the Loco Pilot also makes sure that air pressure runs right through.
  - id: GR 4.33
    title: Coupling single and multiple units
    summary: >
      When single or multiple units, or their coaches, are joined, the Loco Pilot answers for every electrical coupling
      being properly made. Then, on taking over the whole train, the Loco Pilot makes sure that all its controls, power
      equipment and brakes work as they should.
  - id: GR 4.34
    title: The Guard's checks on taking over
    summary: >
      Before the train leaves, the Guard who takes it over makes sure that it is properly coupled and has the brake
      power laid down. It must have its tail board, or its tail lamp and side lamps, with the lamps burning brightly
      when they are needed. Any device for communicating with the Loco Pilot must work. In general the train must be fit
      to travel, so far as the Guard can tell.
  - id: SR 4.34/1
    title: The Guard's further duties before starting
    summary: >
      These add to GR 4.34. They cover the order book, couplings, hand brake, marshalling, doors, loads and shunting.
  - id: SR 4.34/1(a)
    title: Guards' Order Book
    summary: >
      Each headquarters station keeps a Guards' Order Book. On reporting for duty, the Guard reads any new orders in it,
      and signs that they are understood.
  - id: SR 4.34/1(b)
    title: Who checks the couplings
    summary: >
      Before a goods train leaves the station or yard where it originates, the Guard sees that every screw coupling is
      tight and the vacuum or air pipes are joined. On a coaching train that is the Train Examiner's duty.
  - id: SR 4.34/1(c)
    title: Hand brake and tail lamp
    summary: The Guard tests the van's hand brake, and looks at the tail lamp or board.
  - id: SR 4.34/1(d)
    title: Checking the marshalling
    summary: The Guard sees that the train is marshalled as current instructions require.
  - id: SR 4.34/1(e)
    title: Doors and vestibules on the certificate
    summary: >
      Before signing the Brake Power Certificate, the Guard who takes over sees that the Train Examiner has signed on it
      for two things. All carriage and wagon doors work, and can be shut and fastened. Vestibule connections are secure,
      with doors locked and bolted where need be.
  - id: SR 4.34/1(f)
    title: Low vacuum or air pressure on the way
    summary: >
      If vacuum or air in the rear brake van drops below the minimum on the way, and the fault cannot be found, the Loco
      Pilot goes on to the next examining station with the brake power that is left. The train counts as only partly
      braked, and Loco Pilot and Guard take great care. If that power cannot control the load, the Loco Pilot goes on
      cautiously at a lower speed, helped by hand brakes. Enough wagon hand brakes may also be pinned or screwed down to
      control the train.
  - id: SR 4.34/1(g)
    title: Sheets, doors and seals
    summary: >
      A goods Guard sees that inflammable or perishable goods in open wagons are sheeted against sparks or rain, and
      that heavy loads are tied down. Every wagon door must be secured, every fastening fixed and every seal unbroken.
  - id: SR 4.34/1(h)
    title: The empty/load box
    summary: >
      The Guard makes sure that the empty/load box is rightly set on taking over the train, and again whenever a
      roadside station puts a box wagon on or takes one off.
  - id: SR 4.34/1(i)
    title: Load and shunting
    summary: >
      The Working Time Table gives the load allowed. The Guard and the Station Master share the responsibility for the
      proper shunting of the Guard's train.
  - id: SR 4.34/1(j)
    title: Locking the luggage vans
    summary: >
      On a train with passengers, the Guard sees that the rear luggage van's doors are shut and locked. The front SLR is
      locked as the Divisional Railway Manager instructs.
