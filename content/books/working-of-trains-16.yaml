# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.16
    title: Marking the last vehicle
    summary: >
      A mark on the back of the last vehicle tells staff that the train is whole. By day it is an approved tail board,
      or a tail lamp painted red, which need not be lit. At night and in bad visibility it is an approved red tail lamp,
      steady or flashing; the rule also names a last vehicle check device, and a flashing amber light to show an
      obstruction on the track. Special instructions may allow another device. A red flag may replace the board or unlit
      lamp only in an emergency, on special instructions for that case. A colliery pilot working in a section, or in
      sidings off it, needs the mark only when entering or leaving the block station at either end. For that, special
      instructions must keep other trains out until its Guard certifies that nothing has been left obstructing the
      section.
  - id: SR 4.16/1
    title: Using tail lamps and tail boards
    summary: >
      The Guard keeps the last vehicle indication at the very end of the train, and nowhere else. The rule also covers
      red flags, assisting engines, light engines and tunnels.
  - id: SR 4.16/1(a)
    title: A red flag in place of the tail board
    summary: >
      A red flag may show that a train is complete only in daylight and clear weather. It is allowed in an emergency,
      when there is no tail board or red-painted tail lamp, or for a short trip with a shunting engine. GR 4.16 allows
      it in emergencies alone, under special instructions each time.
  - id: SR 4.16/1(b)
    title: Tail board with an assisting engine in rear
    summary: >
      With an assisting engine at the rear, the Guard has the last vehicle indication put on the back of that engine.
      When the engine comes off, the Guard has it put back on the last vehicle.
  - id: SR 4.16/1(c)
    title: Guards watch other trains' tail lamps
    summary: >
      On a double line, Guards look for the tail board, lamp or red flag of trains passing on the other line. If it is
      missing, or at night the lamp is not burning properly, they tell the next station. (The print has lost the verb;
      telling is our reading.)
  - id: SR 4.16/1(d)
    title: Marking the rear of a light engine
    summary: >
      In a block section a light engine carries a red flag at the back by day. At night one of its rear marker lights is
      lit, with a red slide over it. With two engines coupled, the flag or light goes on the back of the second.
  - id: SR 4.16/1(e)
    title: Only one tail lamp is lit
    summary: >
      The Guard carries an oil tail lamp or a flashing LED one, and hangs it on the back of the last vehicle. The Guard
      sees that no other vehicle has a tail lamp lit, and that electric ones on coaches in between are off. An LED lamp
      must not be stood inside the window of the SLR or brake van.
  - id: SR 4.16/1(f)
    title: Fixed electric tail lamps
    summary: >
      The electric tail lamps built into brake vans and some other vehicles are not to be used. A portable lamp is used
      instead. Special care is needed that the fixed lamp is off when there are vehicles behind it.
  - id: SR 4.16/1(g)
    title: Tail lamp when stopped in a tunnel
    summary: >
      If a train stops in a tunnel, whatever the reason, the Guard lights the tail lamp at once. On a light engine the
      Loco Pilot does it.
  - id: GR 4.17
    title: Watching for the tail lamp or tail board
    summary: >
      The Station Master checks that every passing train is marked as complete, and has it stopped at the next station
      if it is not.
  - id: GR 4.17(1)
    title: The tail lamp or tail board
    summary: >
      The Station Master watches the last vehicle of each passing train for the tail board, tail lamp or other device
      that GR 4.16 requires. It is the proof that no part of the train has been left behind.
  - id: GR 4.17(2)
    title: When it is missing
    summary: >
      The Station Master at once asks the station ahead to stop the train, have the fault put right, and say whether the
      train is whole. Meanwhile the section in rear is not closed, so that no other train can enter it. It is not taken
      as clear, or closed, until the station ahead reports the train complete.
  - id: GR 4.17(3)
    title: Where the section is proved clear
    summary: >
      The section in rear need not be held where working equipment plainly shows it clear and the train in complete.
      That takes a block proving axle counter or continuous track circuits between the stations, and full track
      circuiting of the receiving station's section, apart from non-running lines. The station ahead must still be told
      to stop the train and have the fault put right.
  - id: SR 4.17/1
    title: A train without a tail lamp or tail board
    summary: >
      The stations on both sides are warned, opposing trains are cautioned, and the train is stopped to learn whether it
      is whole.
  - id: SR 4.17/1(a)
    title: Warn the station ahead
    summary: >
      A Station Master who can see no tail lamp or board on a passing train at once sends Train Passed Without Tail Lamp
      or Tail Board to the station ahead, and tells the Section Controller.
  - id: SR 4.17/1(b)
    title: The station in rear
    summary: >
      The station in rear is not given Train Out of Section. It gets the tail lamp advice instead. BWM 3.4(b) differs:
      it withholds Train Out of Section, but sends no such advice to the rear.
  - id: SR 4.17/1(c)
    title: Trains on the other line
    summary: >
      On a double line, the Station Master who sent the signal stops any train coming the other way by putting signals
      to ON. Its Guard and Loco Pilot are told what has happened, and get a Caution Order to go carefully and stop
      before any obstruction.
  - id: SR 4.17/1(d)
    title: At the station ahead
    summary: >
      The Station Master acknowledges, and stops the train by putting the departure signals to ON. Any train bound for
      the station that sent the warning is stopped too; its Guard and Loco Pilot are told why, and get a Caution Order
      to go carefully, ready to stop before any obstruction. The Guard of the reported train is asked whether it is
      whole, unless axle counters or track circuits give a section clear indication that proves it. If it is, Train Out
      of Section or the in report goes to the rear. If not, the Section Controller and the station in rear are told, and
      GR 6.09 applies. The Guard is told to relight the lamp, or fit a lamp or board. With none to be had, a red flag
      serves on a clear day, and a hand lamp showing red at night or in thick weather or fog.
  - id: SR 4.17/1(e)
    title: Too late to stop it gently
    summary: >
      If the train could only be stopped abruptly, the departure signals are not put back against it. The next station
      is sent Train Entering Section, and the tail lamp signal as well. BWM 3.4(c) differs: it has the train stopped,
      and makes no such exception.
  - id: SR 4.17/1(f)
    title: A lamp that is there but unlit
    summary: >
      A Station Master who plainly sees the lamp, though it is out, gives Train Out of Section to the rear. The station
      ahead is sent the tail lamp signal, and told by telephone that the lamp is out. It stops the train and tells the
      Guard. Neither station need stop trains going the other way. BWM 3.4 differs: it withholds Train Out of Section
      until the station ahead has given it.
