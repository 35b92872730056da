# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.23
    title: Brake vans
    summary: >
      A train needs at least one brake van, or a vehicle with a hand brake, before it enters a block section. It may go
      without one only in an emergency or where special instructions allow, as SR 4.23/1 does. Rail cars and light
      engines, alone or coupled, are outside this rule.
  - id: SR 4.23/1
    title: Goods trains without a brake van
    summary: >
      Colliery pilots, yard-to-siding pilots that keep off the main line, and short engine-led shuttles approved by the
      Chief Operations Manager may run without a brake van, but need a tail board or lamp. In an emergency the Sr. DOM
      or DOM may allow it for other goods trains, on controlled sections only, until a van can be attached. No train
      runs without a brake van during a total failure of communication, or during single line working on a double line.
      When one does start, the Section Controller is given its last vehicle's number with Private Numbers, and every
      request for Line Clear says that it has no van.
  - id: SR 4.23/1(a)
    title: Who may allow it
    summary: >
      The Sr. DOM or DOM may let a train run with no brake van at its rear, but only to meet an operating emergency. A
      goods brake van is put on at the first chance.
  - id: SR 4.23/1(b)
    title: Controlled sections only
    summary: A train with no brake van may not run on a section that has no control.
  - id: SR 4.23/1(c)
    title: When it is forbidden
    summary: >
      No train goes without a brake van while all communication has failed, or while a double line is being worked as a
      single line.
  - id: SR 4.23/1(d)
    title: No damaged vehicles
    summary: A train that has no brake van takes no damaged wagon or other vehicle.
  - id: SR 4.23/1(e)
    title: Working the train
    summary: >
      The train needs enough brake power, with vacuum or air right through, and the Train Examiner puts the last
      vehicle's number and description on the brake power certificate. The Guard fixes the tail board or lamp, on CBC
      stock with an approved clamp on the coupler; without these the train does not go. The Guard rides on the engine,
      looks back often, and is excused duties that need a van. Through stations the Guard exchanges green signals on the
      station side and the Assistant Loco Pilot on the other, and both look back along the train. Before the start, the
      originating Station Master gives the Section Controller the last vehicle's number, with Private Numbers. Every
      request for Line Clear says that there is no van, and each station sees the train safely past with its tail lamp
      or board before clearing back. Where it is to stop, the Train Intact Register is sent out beforehand; the Guard
      goes to see the last vehicle, and certifies it inside the fouling mark with its lamp or board. At night or in
      thick fog the train stops at every station to have that vehicle's number checked. Control keeps a register of
      these trains, which the Sr. DOM or DOM signs to show permission.
  - id: SR 4.23/1(f)
    title: Vacuum trouble on the way
    summary: >
      The Guard and Assistant Loco Pilot check the whole train for a parted or leaking hose pipe, helped inside station
      limits by carriage and wagon staff or a Pointsman. The two of them reconnect the pipe or plug and stop the leak.
      The Guard restarts the train only when the fault is cured and the engine holds the right vacuum. The Loco Pilot
      sets the speed by the test made in the first block section.
  - id: SR 4.23/2
    title: What counts as coaching stock
    summary: >
      Coaching stock means passenger carriages, passenger brake vans and restaurant cars; postal, motor, store, luggage
      and fruit vans; horse boxes and carriage trucks. A goods vehicle marked as a coaching vehicle also counts, and so
      does any vehicle later added to the list.
  - id: SR 4.23/3
    title: What counts as goods stock
    summary: >
      All rolling stock that is not coaching stock under SR 4.23/2 is goods stock. What a wagon carries makes no
      difference, nor does the kind of train it is on.
  - id: SR 4.23/4
    title: Marshalling passenger and mixed trains
    summary: >
      This rule fixes where the luggage and brake van (SLR or LR) goes, what may run behind it, and how four-wheelers
      and goods stock may travel with passengers.
  - id: SR 4.23/4(a)
    title: Who lays down the formation
    summary: >
      The Chief Operations Manager's special instructions fix the make-up and order of Mail, Express, Passenger and
      Mixed trains.
  - id: SR 4.23/4(b)
    title: Where the SLR goes
    summary: >
      A passenger train's fixed formation has at least one SLR or LR at its rear. On a short branch line, a passenger or
      mixed train may carry one bogie SLR in the middle, to save reversing. It may then have no more than two bogies on
      each side of it.
    facts:
      - {what: Bogies on each side of a middle SLR, is: "2 at most"}
  - id: SR 4.23/4(c)
    title: Order of a mixed train
    summary: >
      The usual order is engine, goods vehicles, passenger vehicles, and the SLR or LR. Any vehicles after that must
      have a sound vacuum or air brake, joined to the train's. Vehicles with livestock, or with explosive, dangerous or
      inflammable goods, are the exception: they go in the rear.
  - id: SR 4.23/4(d)
    title: Vehicles behind the rear SLR
    summary: >
      A vehicle may run behind the rear SLR if it has the vacuum or air brake and is joined to the train's system right
      through. The limit is two bogies or four four-wheelers. A passenger train may add one inspection carriage with a
      hand brake, as its last vehicle. A mixed train may add one inspection carriage or one power (generator) car, as
      its last vehicle.
    facts:
      - {what: "Behind the rear SLR, at most", is: "2 bogies or 4 four-wheelers"}
      - {what: "Extra last vehicle, passenger train", is: "1 inspection carriage with a hand brake"}
      - {what: "Extra last vehicle, mixed train", is: "1 inspection carriage or power car"}
  - id: SR 4.23/4(e)
    title: A lone four-wheeler on a passenger or mixed train
    summary: >
      A four-wheeler on its own may not have a bogie on each side of it. Nor may it stand between the engine and a
      bogie. Goods trains differ on that second point: see SR 4.23/5(c).
  - id: SR 4.23/4(f)
    title: Speed with four-wheelers
    summary: >
      A passenger train with four-wheelers on it runs at no more than 75 km/h. Any lower local limit still applies.
    facts:
      - {what: Passenger train with four-wheelers, is: "75 km/h"}
  - id: SR 4.23/4(g)
    title: Goods stock on a passenger train
    summary: Goods stock goes on a passenger train only after the Train Examiner has certified it safe for such a train.
  - id: SR 4.23/4(h)
    title: Piped vehicles
    summary: >
      A piped vehicle, which has a through pipe but no working power brake, may not go on a passenger train. A mixed
      train with vacuum or air brakes throughout may take such vehicles ahead of the rear brake van, but not behind it.
      They must not upset the train lighting connections.
  - id: SR 4.23/4(i)
    title: Examining goods stock on passenger trains
    summary: >
      At every Maintenance or Fit to Run station, coaching or goods, the Train Examiners look at all goods stock on a
      passenger train. They do so even if that train is not usually examined there. They then check only the goods
      stock, and only that it is safe to run.
  - id: SR 4.23/4(j)
    title: A mixed train's terminal with no examining staff
    summary: >
      If a mixed train's terminal has no carriage and wagon staff, those at its originating station certify its wagons,
      loaded or empty, for the trip out and the trip back. The certificate names the terminals.
  - id: SR 4.23/5
    title: Marshalling goods trains
    summary: >
      This rule covers a goods train's brake van, oversize loads, lone four-wheelers, damaged vehicles and failed
      engines.
  - id: SR 4.23/5(a)
    title: Brake van of a goods train
    summary: A goods train has at least one goods brake van at its rear, unless SR 4.23/1 lets it run without.
  - id: SR 4.23/5(b)
    title: Attaching an oversize load
    summary: >
      A load outside the standard moving dimensions goes on a train only if the Chief Operations Manager has sanctioned
      it. See also SR 4.28/3.
  - id: SR 4.23/5(c)
    title: A lone four-wheeler on a goods train
    summary: >
      A four-wheeler on its own may not have a bogie on each side of it. It may stand between the engine and a bogie, to
      save time in shunting on the way.
  - id: SR 4.23/5(d)
    title: An empty four-wheeler on a ghat section
    summary: On a ghat section, one empty four-wheeler may not have a loaded wagon on each side of it.
  - id: SR 4.23/5(e)
    title: A damaged vehicle behind the brake van
    summary: >
      Under special instructions, a goods train may take one damaged or sick vehicle, or engine, behind its rear brake
      van. It must be certified fit to run, and may travel so only in daylight. SR 4.29/1 must be followed too.
    facts:
      - {what: Damaged vehicles behind the brake van, is: "1, in daylight only"}
  - id: SR 4.23/5(f)
    title: Failed and unbalanced locomotives
    summary: >
      A dead locomotive that runs with any of its coupling or connecting rods missing is called unbalanced. When a
      train's engine fails in the block section, the relief engine may couple to it and take the train to the next block
      station. The dead engine normally comes off there. Otherwise the train may go on to its destination double headed
      with it.
  - id: SR 4.23/6
    title: Hauling dead locomotives
    summary: >
      A dead locomotive needs a Fit to Run certificate. This rule says which trains may take one, where it goes, and
      when it needs an escort. A chart after it gives the places of special wagons.
  - id: SR 4.23/6(i)
    title: Conditions for attaching a dead locomotive
    summary: >
      Before it joins any train or light engine, a Section Engineer, Loco Inspector or Power Controller certifies it fit
      to run. Goods and passenger trains may take it. So may Mail, Express and Superfast trains, if its brakes work, the
      proportionate brakes included, and its top permitted speed is at least the train's booked speed. Rajdhani and
      Shatabdi trains may not. If its brakes do not work, the train's brake power must still be within limits. With an
      undergear defect it goes by goods train only. It needs no escort when it is next to the train engine with all
      those brakes fully working. It is escorted if it is behind the brake van or has an undergear defect. As a last
      check, the coupled locomotives are run about 500 m, and the Loco Pilot checks the dead one's wheels for unusual
      heat. That check is repeated at later stops.
    facts:
      - {what: Trial run of the coupled locomotives, is: "About 500 m"}
  - id: SR 4.23/6(ii)
    title: A dead locomotive on a passenger train
    summary: >
      Besides the conditions of SR 4.23/6(i), a passenger train takes only one dead locomotive, and must have 100% brake
      power without counting it. Its brakes should work if possible. If they cannot, it runs as a piped vehicle. On an
      air-braked train, the working engine's brake pipe and feed pipe are joined through to those of the coaches. On a
      vacuum-braked train, the vacuum pipe is joined through. A locomotive with only air brakes goes with air-braked
      stock, and one with only vacuum brakes with vacuum-braked stock.
    facts:
      - {what: Dead locomotives, is: "1 at most"}
      - {what: "Brake power, leaving out the dead locomotive", is: "100%"}
  - id: SR 4.23/6(iii)
    title: A dead locomotive on a goods train
    summary: >
      A load may move with up to three locomotives, two working and one dead, if the dead one's brakes work. All of the
      section's limits on double and triple heading apply. If the dead one is not coupled to the train engine, it is
      kept from that engine, and from any banking engine, by at least the longest bridge span on the section. If it is
      next to the train engine, it counts as a piped vehicle, and needs at least ten wagons with full vacuum or air
      brakes behind it.
    facts:
      - {what: "Locomotives with a load, at most", is: "3 (2 working and 1 dead)"}
      - {what: Fully braked wagons behind a dead locomotive that is next to the train engine, is: "At least 10"}
  - id: SR 4.23/6(iv)
    title: Sending a locomotive to shops
    summary: >
      A locomotive going to shops for periodic overhaul or repair normally runs under its own power. If it must go dead
      by train, a goods train takes it. An unbalanced one is hauled by a light engine, at no more than 15 km/h.
    facts:
      - {what: Hauling an unbalanced locomotive, is: "15 km/h"}
  - id: SR 4.23/6 Chart
    title: Marshalling chart
    summary: >
      The chart gives these places on trains with a diesel or AC electric engine. The wagons may also go further back.
      On any train, livestock or a loaded horse box is second from the engine, and motor vehicles in open or ventilated
      covered wagons are third. On goods trains only, cotton in a covered wagon, or bhoosa or hay in an open one, is
      second; motor vehicles of military specials are third; and a damaged vehicle or engine, certified fit to run, goes
      behind the rear brake van in daylight. On a goods train, a dead engine or a crane is next to the engine, or
      seventh where double heading is not allowed. On a passenger or mixed train, a dead engine is next to the engine,
      where double heading is allowed. A crane there needs guard wagons and the Chief Operations Manager's permission.
      The chart gives a damaged vehicle no place on a mixed train, though SR 4.29/1 allows one there.
    facts:
      - {what: Livestock or a loaded horse box, is: "2nd from the engine"}
      - {what: "Covered cotton, or open bhoosa or hay, on a goods train", is: "2nd from the engine"}
      - {what: Motor vehicles, is: "3rd from the engine"}
      - {what: Dead engine or crane on a goods train, is: "Next to the engine, or 7th where double heading is not allowed"}
