# Model-written notes. No railway has approved them.
kind: conflict
notes:
  - subject: Receiving a train after Stop and Examine
    readings:
      - clause: BWM 3.3(c)
        says: >-
          Keep the reception signals at ON. Ask the Guard and Loco Pilot whether anything is wrong, and let the train in
          only if that is safe.
      - clause: SR 4.29/3(iii)
        says: >-
          Take the train in on the main line if you can. Only when it has to go into a loop is it first stopped outside,
          so that the Loco Pilot can be told why and can examine it.
    taught: >-
      Either way is accepted. You may receive the train on the main line, or stop it outside and speak to the crew
      first. Neither text lets it run into a loop with its crew unwarned, since a damaged vehicle may derail on the
      turnout. Under both it must stop at your station.
  - subject: The gap between track machines
    readings:
      - clause: SR 15.06.10
        says: >-
          At the end of a block the units set off together and keep 150 m apart.
      - clause: SR 4.65/1(ix)
        says: >-
          Machines that run through in convoy keep at least 120 m apart.
      - clause: SR 4.65/6(iii)
        says: >-
          Machines keep at least 120 m apart while they move in convoy, and at least 50 m apart while they work.
    taught: >-
      The figures come from the books of different zones, so learn the one in your own. A gap of 150 m on the move meets
      both. The Operators keep the gap, and no drill marks the Station Master on it.
  - subject: Receiving the following units of a block
    readings:
      - clause: SR 15.06.10(1)
        says: >-
          Only the first unit comes in on the reception signals. Each later one comes to the same line in turn, on the
          Calling-on signal, or on its own T/509 with all its points set, clamped and padlocked.
      - clause: SR 4.65/5(iii)(c)
        says: >-
          On a single line, machines that go through come in on the reception signals. A Pointsman at the first stop
          signal shows green until the last one is in.
      - clause: SR 4.65/5(iii)(d)
        says: >-
          On a single line, machines that return also come in on the reception signals, with the Pointsman's green hand
          signal.
      - clause: SR 4.65/5(iii)(e)
        says: >-
          On a double line, machines that go through in the right direction come in on the reception signals, with the
          green hand signal.
      - clause: SR 4.65/5(iii)(f)
        says: >-
          On a double line, machines that went out in the wrong direction return on the reception signals, with the
          green hand signal.
    taught: >-
      The Calling-on signal, T/509 and the green hand signal are all accepted. With T/509, every set of points on the
      route must be clamped. With the Calling-on signal or T/509, all the machines must go to one line. That is not
      asked of machines that are waved in, because SR 4.65/5 does not ask it.
  - subject: Machines that come in on the wrong line
    readings:
      - clause: SR 15.06.10(2)
        says: >-
          The units stop at the wrong line's last stop signal. All points on their route are clamped and padlocked. Each
          unit comes to the same line on its own Pilot-in memo.
      - clause: SR 4.65/5(iii)(e)
        says: >-
          Machines that go through in the wrong direction stop at that signal, or level with the right line's first stop
          signal if that comes first. They are piloted in on written authority. Only facing crossover points have to be
          clamped and padlocked.
      - clause: SR 4.65/5(iii)(f)
        says: >-
          Machines that return against the traffic stop and are piloted in the same way. Here too, only facing crossover
          points have to be clamped and padlocked.
    taught: >-
      Clamping the facing crossovers is enough, and clamping all the points is accepted too. Each machine is piloted in
      on its own paper, and all go to one running line, as SR 15.06.10(2) asks.
  - subject: Machines and a material train in one section
    readings:
      - clause: SR 15.06.9
        says: >-
          It speaks of material trains, track machines and tower wagons working under a block, and does not keep them
          apart.
      - clause: SR 15.06.10
        says: >-
          It has all the units of a block start back together, whatever their kind.
      - clause: SR 15.06.11
        says: >-
          It expects several units in the section, and a Safety Certificate from the official in charge of each.
      - clause: SR 4.65/1(iv)
        says: >-
          A track machine may neither work nor move in a block section that holds a departmental material train.
    taught: >-
      The books are of different zones, so find out whether yours allows a mixed block. No drill asks for one. In the
      drills, machines get their block only when the section is free, and no train may then be let on to the blocked
      line.
  - subject: The head light of a disabled train
    readings:
      - clause: GR 6.03(1)(i)(g)
        says: >-
          The Loco Pilot switches the flasher on and dims the head light.
      - clause: GR 6.03(1)(ii)(a)
        says: >-
          On a double line too, the flasher goes on and the head light is dimmed.
      - clause: GR 6.03(1)(iii)
        says: >-
          On multiple lines too, the flasher goes on and the head light is dimmed.
      - clause: SR 6.03.01(a)
        says: >-
          The Loco Pilot switches the flasher on and the head light off.
    taught: >-
      Dimming it and switching it off are both accepted. Either helps the crew of an approaching train to see the
      flasher. Leaving it at full brightness follows neither text.
  - subject: "No tail lamp: what the station in rear is told"
    readings:
      - clause: BWM 3.4(b)
        says: >-
          Hold back Train Out of Block Section from the station in rear. No other signal goes to it, unless you suspect
          a parting.
      - clause: SR 4.17/1(b)
        says: >-
          Hold back Train Out of Section, and also give the station in rear the advice that the train had no tail lamp
          or tail board.
    taught: >-
      Holding back Train Out is required, since part of the train may still be in the section. The exception is a
      section that axle counters or track circuits prove clear, under GR 4.17(3). The advice to the rear is accepted and
      not required, because only one text asks for it.
  - subject: A tail lamp that is there but unlit
    readings:
      - clause: BWM 3.4(b)
        says: >-
          It makes no exception for a lamp that has gone out. Train Out of Block Section is held back from the station
          in rear.
      - clause: BWM 3.4(d)
        says: >-
          The station in rear gets Train Out of Block Section only after the station ahead has given it.
      - clause: SR 4.17/1(f)
        says: >-
          If you can clearly see the unlit lamp, give Train Out of Section to the rear. Ring the tail lamp signal ahead,
          and say on the telephone that the lamp is out.
    taught: >-
      You may give Train Out straight away, or wait for the station ahead. The model gives it straight away, because a
      lamp that you can see shows that the train is complete. Either way, you must warn the station ahead, so that the
      train is stopped and the lamp is lit.
  - subject: Stopping a train that is reported without a tail lamp
    readings:
      - clause: BWM 3.4(c)
        says: >-
          The station ahead stops and examines the train, even one that is booked to run through. There is no exception.
      - clause: SR 4.17/1(e)
        says: >-
          If the train could be stopped only abruptly, leave the departure signals OFF. Send Train Entering Section and
          the tail lamp signal on to the next station.
    taught: >-
      A warning that comes before the train passes your Home leaves time for a gentle stop, so you must stop it. If the
      warning comes later than that, letting the train go is not marked. You must then pass the warning on.
  - subject: Securing trap points for single line working
    readings:
      - clause: SR 6.02.01(7)
        says: >-
          The proposing message gives an assurance that trap points are spiked, or else clamped and padlocked.
      - clause: SR 6.02.01(9)
        says: >-
          T/D 602 assures the Loco Pilot that trap points are spiked or clamped. One of the two is enough.
      - clause: SR 6.02.02(2)
        says: >-
          When communication has failed as well, the Caution Order assures the Loco Pilot that they are both spiked and
          clamped.
    taught: >-
      In the drills you clamp and padlock the trap points, and that is enough in both cases. The desk has no spiking. On
      the railway, spiking as well as clamping meets both texts. An unsecured trap derails a train that comes the wrong
      way.
  - subject: The meaning of six pause five
    readings:
      - clause: GR 14.05
        says: >-
          Six pause five means that vehicles are running away on the right line.
      - clause: SR 4.42/4(v)
        says: >-
          Six pause five tells the next station that a train is running without proper authority, after its crew has run
          past the Starter at ON.
    taught: >-
      Both uses are taught, each in its own case. The bell alone does not say which is meant. So when you ring it for a
      train without authority, you must also say so on the telephone.
  - subject: Whether a material train may push back
    readings:
      - clause: SR 4.62/1(j)
        says: >-
          A material train goes forward only and leaves the section at the station ahead. It should not be backed.
      - clause: SR 4.12/2(i)
        says: >-
          A material train may push back in daylight. At night it may do so only in an emergency, at no more than 10
          km/h.
    taught: >-
      A material train works through to the next station, unless a push back has been asked for. In that case SR 4.12/2
      governs. You give written authority to push back, with a limit of 10 km/h at night.
  - subject: Pushing a material train when the brake van is not in front
    readings:
      - clause: SR 4.12/1(h)
        says: >-
          An engine may push a material train on condition that the Guard's brake van leads.
      - clause: SR 4.62/1(m)
        says: >-
          A material train may be pushed with some other vehicle leading, at no more than {pushing-restricted-kmph} km/h.
    taught: >-
      Having the brake van in front meets both texts. In the drills, a push back with the Guard not in the leading
      vehicle is accepted at up to {pushing-restricted-kmph} km/h, as SR 4.12/2(b) allows.
  - subject: A damaged vehicle behind the rear brake van
    readings:
      - clause: SR 4.23/5(e)
        says: >-
          One damaged vehicle or engine that is certified fit to run may go behind the rear brake van of a goods train,
          in daylight only.
      - clause: SR 4.23/6 Chart
        says: >-
          The marshalling chart allows it on a goods train in daylight, and gives it no place on a passenger or mixed
          train.
      - clause: SR 4.29/1
        says: >-
          On written advice from a Loco Foreman or Train Examiner, one may go behind the rear brake van of a goods train
          or a mixed train. No hours are given.
    taught: >-
      A goods train, in daylight, with the written advice, meets all three. The texts disagree about a mixed train. No
      drill marks this.
  - subject: A red flag in place of the tail board
    readings:
      - clause: GR 4.16
        says: >-
          GR 4.16(3) allows a red flag only in an emergency, and with special instructions each time.
      - clause: SR 4.16/1(a)
        says: >-
          It also allows one for a short trip with a shunting engine. In either case it must be daylight and clear
          weather.
    taught: >-
      A red flag in an emergency, by day in clear weather and under special instructions, meets both texts. For a short
      trip with a shunting engine, check your own zone's book.
  - subject: Checking a load that has stood for less than a day
    readings:
      - clause: GR 4.31(2)
        says: >-
          The Guard and Loco Pilot check a stabled load that they clear from a wayside station, and write a joint memo.
          There is no exception for a short stay.
      - clause: SR 4.31/2(e)
        says: >-
          The crew's checks are not needed for a load with a valid certificate that has stood for under 24 hours. The
          Station Master only fills in the register.
      - clause: SR 4.31/2(f)
        says: >-
          Whenever a stabled load is started, the crew tests brake continuity and writes a joint certificate.
    taught: >-
      If the load has been stabled, the checks and the joint memo meet all three, however short its stay. In the drill
      the load has stood for two days, so you must have the joint memo before you let it start.
  - subject: A Caution Order for long-running repairs
    readings:
      - clause: GR 4.09(2)
        says: >-
          No Caution Order is needed for long-running repairs that have fixed signals and have been notified to the
          running staff.
      - clause: SR 4.09/1(I)
        says: >-
          In spite of that exemption, every temporary speed restriction needs a Caution Order.
    taught: >-
      Give the Caution Order. The Subsidiary Rule sets the exemption aside on purpose, and giving the order breaks
      neither text. In the drills, every train must be warned in writing of each restriction on its line.
  - subject: Dividing a material train that has stalled
    readings:
      - clause: SR 6.04.02
        says: >-
          A train that stalls on a gradient is normally divided. No kind of train is excepted.
      - clause: SR 4.62/1(i)
        says: >-
          A material train may be divided only inside station limits.
    taught: >-
      Keeping a material train whole in the section meets both texts, since SR 6.04.02 makes dividing the usual course
      and not the only one. The books are of different zones, so check your own. No drill has a material train stall.
  - subject: A burning vehicle on a ghat section
    readings:
      - clause: SR 6.10.02(a)
        says: >-
          The train is stopped and the burning vehicle is parted from the others. There is no exception for ghat
          sections.
      - clause: SR 4.48/1
        says: >-
          A train with passengers may be divided to isolate a burning coach. But SR 4.48/1(e) forbids detaching the
          engine between stations on a ghat section, and makes no exception for fire.
    taught: >-
      The texts do not say how to obey both where isolating the vehicle means uncoupling the engine. The books are of
      different zones, so learn your own zone's instructions for its ghat sections. No drill is set on one.
