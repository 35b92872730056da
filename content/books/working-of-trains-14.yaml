# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.14
    title: Head light, marker lights and speedometer
    summary: >
      An engine needs a head light and marker lights in the dark, in bad visibility and in long tunnels. The rule also
      says when to dim the head light, and what to do if it or the speedometer fails.
  - id: GR 4.14(1)
    title: Lights on a train engine
    summary: >
      At night, in long tunnels, and when thick, foggy or stormy weather spoils the view, a train may run only if its
      engine has an approved electric head light. It also needs two white marker lights, oil or electric.
    facts:
      - {what: Marker lights on a train engine, is: "2, white"}
  - id: GR 4.14(2)
    title: Lights on a shunting engine
    summary: >
      An engine used only for shunting in stations and yards shows two red marker lights at the front and at the back,
      at night or in bad visibility. The Railway Administration lays down its head lights.
    facts:
      - {what: Marker lights on a shunting engine, is: "2, red, at each end"}
  - id: GR 4.14(3)
    title: Dimming the head light
    summary: >
      The head light has a dimming switch. It is dimmed while the train stands at a station, and on nearing a train
      coming the other way on a double or multiple line, whatever that line's gauge. Special instructions may add other
      cases.
  - id: GR 4.14(4)
    title: Running on marker lights alone
    summary: >
      If the head light fails, or an emergency makes the engine run tender first, the two white marker lights must face
      the way it is going. Special instructions fix the speed. SR 4.14/2 gives the limits for a failed head light.
  - id: GR 4.14(5)
    title: Failed head light and reflective engineering signals
    summary: >
      This applies on broad and metre gauge, at night or in thick fog, where the fixed engineering signals are
      reflective. With a defective head light the Loco Pilot drives cautiously. The limit is 40 km/h or the lowest
      temporary speed restriction in that block section, whichever is lower.
    facts:
      - {what: Highest speed, is: "40 km/h, or the block section's lowest temporary restriction if less"}
  - id: GR 4.14(6)
    title: Speedometer of a coaching engine
    summary: >
      A coaching engine does not leave the shed with a defective speedometer or recorder. If one fails on the way,
      special instructions fix the speed. See SR 4.14/6.
  - id: SR 4.14/1
    title: Lights on light engines and EMUs
    summary: >
      A light engine shows the same lights as the engine of a train. A suburban electric multiple unit has an electric
      head light at the front, with either two white marker lights or approved head code lights.
  - id: SR 4.14/2
    title: Testing the head light, and its failure on the run
    summary: >
      Before leaving the shed, the Loco Pilot of a train engine or light engine makes sure that the head light, the
      marker lights and the flasher lights on both sides work. The head light Fitter certifies the head light equipment,
      and the Loco Pilot tests that it is bright enough. If it fails on the way, in the dark or in thick or foggy
      weather, the Loco Pilot lights the marker lights, whistles often and drives cautiously. The limit is 40 km/h on
      broad and metre gauge and 15 km/h on narrow gauge, and any lower limit still holds. The Loco Pilot tells the
      Station Master of the next block station, who tells the Section Controller, if there is one.
    facts:
      - {what: "Failed head light, broad and metre gauge", is: "40 km/h"}
      - {what: "Failed head light, narrow gauge", is: "15 km/h"}
  - id: SR 4.14/3
    title: An engine with no lights
    summary: >
      The duty Station Master looks for the head light and marker lights of each approaching engine. If a train runs
      through showing neither, the station ahead must be told. That station stops it, asks why the lights are out, and
      tells the Loco Pilot to turn them on.
  - id: SR 4.14/4
    title: Lights in a long tunnel
    summary: >
      Even by day, the Loco Pilot turns on the head light and marker lights before going into a long tunnel.
  - id: SR 4.14/5
    title: Head light at a crossing
    summary: >
      When trains cross at a station, the one that comes in first dims its head light. If the dimming switch does not
      work, the head light is put out.
  - id: SR 4.14/6
    title: Defective speedometer
    summary: >
      No engine leaves the shed with its speedometer missing or defective. If it fails on the way, the Loco Pilot keeps
      10% below the maximum permissible speed. The speed is judged from a watch, the kilometre posts and the running
      times in the Working Time Table. See also GR 4.08.
    facts:
      - {what: Cut in the maximum permissible speed, is: "10%"}
  - id: GR 4.15
    title: Tail lights and side lights
    summary: >
      At night and in bad visibility a train shows red lights to the rear. Colliery pilots, parallel lines, shunted
      trains and shunting engines have rules of their own.
  - id: GR 4.15(1)
    title: Lights at the rear of a train or engine
    summary: >
      Outside station limits, at night or when thick, foggy or stormy weather spoils the view, a train needs at least
      one red tail light. It also needs two side lights, red to the rear and white to the front; special instructions
      may excuse goods trains and electric multiple units from these. An engine on its own needs at least one red tail
      light. So do engines coupled together with no vehicles, and it goes on the last of them.
    facts:
      - {what: Red tail lights, is: "At least 1"}
      - {what: Side lights on a train, is: "2"}
  - id: GR 4.15(2)
    title: Tail light of a colliery pilot
    summary: >
      A colliery pilot is a train that collects or delivers vehicles in colliery sidings. Working in a block section, or
      in sidings off it, it needs a red tail light only on entering or leaving the block station at either end. For
      that, special instructions must keep other trains out until its Guard certifies that no vehicle has been left
      obstructing the section.
  - id: GR 4.15(3)
    title: Side lights on parallel lines
    summary: >
      Where trains can run the same way on lines side by side, special instructions may arrange the side lights
      differently.
  - id: GR 4.15(4)
    title: Lights of a train shunted for another
    summary: >
      Special instructions say what is done with the tail and side lights of a train set aside for a following train to
      pass. See SR 4.15/1.
  - id: GR 4.15(5)
    title: Tail lights of a shunting engine
    summary: >
      Special instructions lay down the tail lights of an engine that is shunting in a siding or inside station limits.
  - id: SR 4.15/1
    title: Side lamps, and reversing them
    summary: >
      At night and in bad visibility the rear brake van has a lamp on each side, white to the front and red to the rear,
      unless special instructions excuse it. Goods trains and electric multiple units may do without them. When a train
      is shunted at night for another to go ahead, the lamp on the side where that train will pass is turned to show it
      white. If the lamp is fixed and has a red slide, the slide is taken out until the train has gone by. A Loco Pilot
      who comes up and sees the nearer lamp still red whistles until it is changed. If it is not changed, the Loco Pilot
      stops and waits until it is.
