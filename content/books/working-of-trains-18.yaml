# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.18
    title: Alarm chain in every passenger carriage
    summary: >
      A passenger or mixed train may leave a station only if each passenger carriage has a means of alerting the Guard
      or Loco Pilot. This does not apply when such a train's vacuum has wholly or partly failed, or to trains excused by
      approved special instructions. Where the Railway Administration is satisfied that misuse is common, it may have
      the apparatus disconnected for a time, in some or all of a train's carriages. A goods vehicle with passengers in
      it does not count as a passenger carriage.
  - id: SR 4.18/1
    title: Who works the brake with two or more engines
    summary: >
      With two engines pulling, the leading Loco Pilot works the automatic vacuum or air brake, unless local rules say
      otherwise. In an emergency the second Loco Pilot helps to slow or stop the train with the automatic or hand brake,
      but must not keep up or rebuild vacuum or pressure. Loco Pilots of engines pushing in rear leave the brake alone,
      except in a run-back, when the rearmost becomes the leading Loco Pilot. On every additional engine the brake
      handle stays in the running position, and no vacuum or pressure is created. In an emergency the rear Loco Pilot
      calls the leading one by whistle, under GR 4.46 and SR 4.46/1. If two engines push a load in an emergency, the one
      that leads in the direction of travel has control.
  - id: SR 4.18/2
    title: Alarm chain pulled
    summary: >
      The Loco Pilot stops the train at a safe place, and the Guard finds out who pulled the chain and why. A train with
      any alarm chain blanked off gets a Caution Order.
  - id: SR 4.18/2(a)
    title: Stopping for the alarm chain
    summary: >
      On seeing the vacuum or brake pipe pressure drop, the Loco Pilot stops as soon as possible, and gives two short
      whistles and one long. The code is repeated as the train slows, until the Guard answers with a red flag by day or
      a red light at night.
  - id: SR 4.18/2(b)
    title: Alarm chain pulled at a bad place to stop
    summary: >
      The stop might fall on a bridge or viaduct, in a tunnel or cutting, on catch or spring points, or at some other
      unsuitable place. The Loco Pilot may then rebuild the vacuum or pressure and go on to a safe place. One short
      whistle tells the Guard so.
  - id: SR 4.18/2(c)
    title: Going to the coach
    summary: >
      Once the train stands, the Guard shows a red hand signal at once, gets down and goes to the coach. The Guard gets
      down on the left, but on a right-hand curve on the right. The Loco Pilot sends the Assistant Loco Pilot to help
      find the coach.
  - id: SR 4.18/2(d)
    title: Finding where the chain was pulled
    summary: >
      A red disc marks the coach, on either side at the end that has the clappet valve. On some coaches it sticks out;
      on others it turns from flat to upright. A slack chain marks the compartment.
  - id: SR 4.18/2(e)
    title: A long halt for the alarm chain
    summary: >
      The Guard at once finds out who pulled the chain and why, and helps that passenger if need be. If the halt is
      going to last more than 10 minutes, the train must be protected; see GR 6.03.
    facts:
      - {what: Protect the train if the halt will exceed, is: "10 minutes"}
  - id: SR 4.18/2(f)
    title: Misuse of the alarm chain
    summary: >
      If the chain was pulled in mischief or without good cause, the Guard tries to learn who did it. The Guard takes
      the names and addresses of that person and the other occupants, and reports at the next important station. There
      the passenger is dealt with under the Divisional Railway Manager's standing instructions.
  - id: SR 4.18/2(g)
    title: Restarting after the alarm chain
    summary: >
      The Guard checks that the train has the right vacuum or air pressure before starting it again.
  - id: SR 4.18/2(h)
    title: Reporting use of the alarm chain
    summary: >
      The Guard enters it in the journal, and also sends the Divisional Railway Manager a special report with the full
      details.
  - id: SR 4.18/2(i)
    title: Alarm chain blanked off
    summary: >
      The alarm chain of a coach or compartment may be blanked off under GR 4.18, for the whole run or over one section.
      The Guard and Loco Pilot must then always get a Caution Order that tells them to be extra watchful.
  - id: SR 4.18/3
    title: Working the automatic brake
    summary: >
      These paragraphs cover coupling and applying the vacuum or air brake, defective cylinders, and trains whose brake
      is weak or has failed.
  - id: SR 4.18/3(a)
    title: Brake questions in competency tests
    summary: >
      Loco Pilots and Guards must be asked about working the automatic brake in their competency examinations.
  - id: SR 4.18/3(b)
    title: Brake pipes of an assisting engine
    summary: >
      The brake pipes of an assisting engine in rear must be joined to the train's. Its Loco Pilot and the Guard are
      both answerable for this.
  - id: SR 4.18/3(c)
    title: Braking from the brake van
    summary: >
      In an emergency the automatic brake may be put on from the brake van. It must be done gradually, since sudden
      braking at the rear can part the train.
  - id: SR 4.18/3(d)
    title: A defective brake cylinder
    summary: >
      If a vehicle's brake cylinder or gear is defective, the cylinder is put out of use. With the vacuum brake, the
      syphon pipe is taken off the release valve and its free end is stopped with a wooden plug. With the air brake, the
      vehicle is by-passed.
  - id: SR 4.18/3(e)
    title: Too few working cylinders on a goods train
    summary: >
      If fewer than 75% of a goods train's vehicles have working vacuum or air brake cylinders, it counts as having no
      automatic brake. It is worked under SR 4.18/3(f) and SR 4.18/3(g).
    facts:
      - {what: Least share of vehicles with working cylinders, is: "75%"}
  - id: SR 4.18/3(f)
    title: Brake failure on the run
    summary: >
      If the vacuum or air brake fails on the way, the Loco Pilot goes cautiously to the next station that can detach
      the faulty vehicles or repair the fault. The Guard stands ready to help with the brake van's hand brake.
  - id: SR 4.18/3(g)
    title: Hand brakes to help a weak train
    summary: >
      The Loco Pilot takes great care to keep the load under control. The Guard stays alert, and puts on hand brakes
      when the Loco Pilot asks. If more brake power is wanted, the Loco Pilot decides on how many vehicles, and the
      Guard pins down or applies their hand brakes.
  - id: SR 4.18/4
    title: Joint Brake Power Certificate after shunting
    summary: >
      After shunting at an intermediate station with no train examining staff, the Loco Pilot and Guard together examine
      the vehicles put on or taken off. At least 75% of the whole train's cylinders, vacuum or air, must still work.
      Before starting they make sure of the prescribed vacuum or pressure on the engine and in the brake van. They make
      out a joint Brake Power Certificate, on which the train runs. The Station Master keeps a copy on record.
    facts:
      - {what: Least share of working cylinders, is: "75%"}
  - id: SR 4.18/5
    title: Trying the brake after starting
    summary: >
      After leaving the originating station, or any station on the way where the train was shunted, the Loco Pilot tries
      the vacuum or air brake. The test is made on the move, and does not bring the train to a stand.
  - id: SR 4.18/6
    title: Air pressure, vacuum and brake power
    summary: >
      This rule gives the least air pressure and vacuum on the engine and in the rear brake van, the tests for vacuum
      trouble, and the brake power that each kind of train needs.
  - id: SR 4.18/6(a)
    title: Least air pressure for starting
    summary: >
      Every air-braked train starts with at least 5 kg/cm² in the engine's brake pipe. The rear brake van needs 4.8
      kg/cm², or 4.7 kg/cm² on a goods train of more than 40 air-braked eight-wheelers. Mail, express and passenger
      trains also need 6 kg/cm² in the feed pipe on the engine, and 5.8 kg/cm² in the rear van. No feed pipe figure is
      given for goods trains.
    facts:
      - {what: "Brake pipe, engine", is: "5 kg/cm²"}
      - {what: "Brake pipe, rear van of a mail, express or passenger train", is: "4.8 kg/cm²"}
      - {what: "Brake pipe, rear van of a goods train of up to 40 eight-wheelers", is: "4.8 kg/cm²"}
      - {what: "Brake pipe, rear van of a longer goods train", is: "4.7 kg/cm²"}
      - {what: "Feed pipe, engine of a mail, express or passenger train", is: "6 kg/cm²"}
      - {what: "Feed pipe, rear van of such a train", is: "5.8 kg/cm²"}
  - id: SR 4.18/6(b)(i)
    title: Least vacuum
    summary: >
      A mail or express train needs 53 cm on the engine and 47 cm in the brake van. A passenger train needs 50 cm and 44
      cm, and a goods train 46 cm and 38 cm. The averages are 50, 47 and 42 cm. A rake that runs first as a passenger
      train and then as an express is kept at the express levels.
    facts:
      - {what: "Mail or express, engine and brake van", is: "53 cm and 47 cm"}
      - {what: "Passenger, engine and brake van", is: "50 cm and 44 cm"}
      - {what: "Goods, engine and brake van", is: "46 cm and 38 cm"}
  - id: SR 4.18/6(b)(ii)
    title: Creating vacuum with an electric engine
    summary: >
      On an electric engine, only one exhauster runs once the vacuum has been built up, whether at first or after a full
      brake application. The print seems to have lost the words on how it is built up.
  - id: SR 4.18/6(b)(iii)
    title: Vacuum trouble, and what to test first
    summary: >
      The engine is tested first. The rake is tested next, if nothing is wrong with the engine.
  - id: SR 4.18/6(b)(iv)
    title: Vacuum tests on the engine
    summary: >
      A diesel or electric engine that cannot make its vacuum has three tests. For blockage, the hose at one end is
      lifted off its dummy and held upwards, away from dirt, with one exhauster running or the diesel idling. The vacuum
      should fall to zero, and more than 8 cm means a blockage. The other end is then tried. For efficiency, the engine
      must make 53 cm against an 8 mm hole in a 3 mm plate, with one exhauster at slow speed or the diesel idling. On
      the dummy it must make 56 cm, or 58 cm if it is dual-braked. On a new, rebuilt or overhauled engine the dummy and
      plate readings may differ by 3 cm at most. If these are passed, leakage is tested, and may not exceed 7 cm a
      minute. The first two tests are made before the engine leaves the shed, and also in the yard when a train is held
      for want of vacuum. The leakage test is for the shed alone.
    facts:
      - {what: Blockage is shown by more than, is: "8 cm"}
      - {what: Vacuum against the 8 mm hole, is: "53 cm"}
      - {what: Vacuum on the dummy, is: "56 cm, or 58 cm if dual-braked"}
      - {what: "Greatest difference on a new, rebuilt or overhauled engine", is: "3 cm"}
      - {what: Greatest leakage, is: "7 cm a minute"}
  - id: SR 4.18/6(b)(v)
    title: Vacuum leakage on the train
    summary: >
      One vehicle, coaching or goods, may lose no more than 5 cm of vacuum a minute. The whole rake of a train that
      carries passengers may lose no more than 13 cm a minute.
    facts:
      - {what: One vehicle, is: "5 cm a minute"}
      - {what: A whole coaching rake, is: "13 cm a minute"}
  - id: SR 4.18/6(b)(vi)
    title: Brake power percentage
    summary: >
      Mail, express and passenger trains, and closed circuit (CC) goods rakes, need 100% effective brake power at the
      originating station and 90% on the way. Other goods trains need 85% and 75%.
    facts:
      - {what: "Coaching trains and CC rakes, at origin", is: "100%"}
      - {what: "Coaching trains and CC rakes, on the way", is: "90%"}
      - {what: "Other goods trains, at origin", is: "85%"}
      - {what: "Other goods trains, on the way", is: "75%"}
