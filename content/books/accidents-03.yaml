# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: GR 6.03
    title: Protecting a train stopped in the section
    summary: >
      The crew of a train that cannot go on warns other trains with lights, hand signals and detonators, on its own line
      and on any line that it may foul.
  - id: GR 6.03(1)
    title: The first warnings
    summary: >
      This applies when an accident, a failure, an obstruction or something else unusual halts a train in the section
      and it cannot go on. The Loco Pilot tells the Guard by whistle code, walkie-talkie or another way, and they show
      each other danger hand signals. The engine's flasher goes on at once. The Guard straight away shows danger to the
      rear, checks the tail board or light, and turns on the brake van's rear flasher if it has one. Both then protect
      the train without delay.
  - id: GR 6.03(1)(i)(a)
    title: "Single line: who goes back"
    summary: >
      This paragraph and those that follow, to GR 6.03(1)(i)(h), are for a single line, and for a line being worked as
      one for the time being. The Guard protects the rear, in person or through a competent person. A Guard who sends
      someone else checks with the Loco Pilot that the front is protected: by walkie-talkie or another link or, with
      none, by walking up to ask.
  - id: GR 6.03(1)(i)(b)
    title: Where the detonators go
    summary: >
      Whoever goes back shows a danger hand signal all the way, and lays detonators on the train's own line. On broad
      gauge one goes down on the way out, {near-detonator-metres} m from the train. Then {far-detonators} go down at
      {far-detonators-metres} m, about {detonator-gap-metres} m apart. On metre and narrow gauge the single one is at
      {narrow-near-detonator-metres} m, and the group at {narrow-far-detonators-metres} m or more, or where special
      instructions say.
    facts:
      - {what: "Broad gauge, single detonator", is: "{near-detonator-metres} m"}
      - {what: "Broad gauge, far group", is: "{far-detonators-metres} m"}
      - {what: "Metre and narrow gauge, single detonator", is: "{narrow-near-detonator-metres} m"}
      - {what: "Metre and narrow gauge, far group", is: "{narrow-far-detonators-metres} m or more"}
      - {what: Detonators in the far group, is: "{far-detonators}"}
      - {what: Gap between them, is: "About {detonator-gap-metres} m"}
    figures:
      near-detonator-metres: 600
      far-detonators-metres: 1200
      narrow-near-detonator-metres: 400
      narrow-far-detonators-metres: 800
      far-detonators: 3
      detonator-gap-metres: 10
  - id: GR 6.03(1)(i)(c)
    title: Staying out until recalled
    summary: >
      Someone sent back in the Guard's place lays the detonators, and then keeps showing danger to any train that comes
      until called in.
  - id: GR 6.03(1)(i)(d)
    title: When the Guard has gone back
    summary: >
      A Guard who has laid the detonators in person leaves a competent person there, if one can be had, to show danger
      until called in. The Guard then walks back to the train to learn what is wrong.
  - id: GR 6.03(1)(i)(e)
    title: With nobody to leave there
    summary: >
      If no such person was found, the Guard talks with the Loco Pilot and then goes out again to the group of three
      detonators. There the Guard shows danger to any train that comes, until called in.
  - id: GR 6.03(1)(i)(f)
    title: On being recalled
    summary: >
      The three far detonators stay on the rail. The Guard, or whoever went instead, lifts only the single one while
      walking in.
    facts:
      - {what: Detonators left on the rail, is: "3"}
  - id: GR 6.03(1)(i)(g)
    title: Protecting the front
    summary: >
      Where there are two or more lines, the Loco Pilot turns on the flasher and dims the head light at any of these on
      the run: a sudden jerk with drag, a fall in air pressure or vacuum, a sudden rise on the air flow indicator, a
      parting, a derailment, or any other need to protect the next line. After an accident or a call for help, and
      always on a single line or in temporary single line working, the Loco Pilot does the same at once and shows danger
      ahead. The front is then protected as in GR 6.03(1)(i)(b) and GR 6.03(1)(i)(f), by the Loco Pilot, the Assistant
      or another competent person. SR 6.03.01(a) differs: it has the head light switched off.
  - id: GR 6.03(1)(i)(h)
    title: If a train is already coming
    summary: >
      On sighting a train, the person going out lays one detonator straight away, as far out as can be reached, and
      keeps showing danger. Someone who has laid the one at 600 m and cannot get to 1200 m lays one more, again as far
      out as can be reached. On metre and narrow gauge those distances are 400 m and 800 m.
    facts:
      - {what: Detonators laid at once when a train is seen, is: "1"}
  - id: GR 6.03(1)(ii)(a)
    title: "Double line: the other line first"
    summary: >
      On a double line with one line for each direction, the Loco Pilot turns on the flasher and dims the head light at
      the signs of trouble listed in GR 6.03(1)(i)(g). After an accident or a call for help, the Loco Pilot does the
      same at once and shows danger ahead. The other line is protected in front as on a single line, with the detonators
      of GR 6.03(1)(i)(b), by the Loco Pilot, the Assistant or another competent person. The Guard's first duty is to go
      forward at once, help with that and see it done; a competent person, if there is one, is sent to protect the rear.
      SR 6.03.01(a) differs: it has the head light switched off.
  - id: GR 6.03(1)(ii)(b)
    title: "Double line: when in doubt"
    summary: >
      If nobody knows whether the other line is fouled, the Loco Pilot protects it anyway. The Guard checks this with
      the Loco Pilot by whatever link there is, and walks towards the engine looking the train over. If the line is
      fouled, the Guard goes on to help protect it and see that done. If not, the Guard talks with the Loco Pilot and
      goes back to protect the rear, unless a competent person has been sent already.
  - id: GR 6.03(1)(iii)
    title: Multiple lines
    summary: >
      Where several lines each carry traffic one way, the Loco Pilot turns on the flasher and dims the head light at the
      signs listed in GR 6.03(1)(i)(g). After an accident or a call for help, the Loco Pilot also shows danger ahead and
      protects the neighbouring lines at once; so does the Guard on learning of an accident. The Loco Pilot takes any
      line for opposing trains that is or may be fouled, as in GR 6.03(1)(ii)(a) and GR 6.03(1)(ii)(b). The Guard takes
      any line for trains going the same way that is or may be fouled, with the detonators of GR 6.03(1)(i)(b). If only
      opposing lines are fouled, the Guard goes forward to help. If both kinds are, the Guard first protects the line
      for trains going the same way, in rear, and only then goes forward. SR 6.03.01(a) differs: it has the head light
      switched off.
  - id: SR 6.03.01
    title: Signals between the crew of a disabled train
    summary: >
      This rule gives the lights, whistles and hand signals by which the crew of a disabled train warn each other and
      other trains.
  - id: SR 6.03.01(a)
    title: The Loco Pilot's warnings
    summary: >
      A Loco Pilot who cannot go on turns on the flasher, if fitted, and switches off the head light at once, to catch
      the eye of an opposing crew. Four short whistles, repeated, tell the Guard. A red flag is shown by day, and a red
      light at night or in poor visibility. The Loco Pilot also gives the cause at once by walkie-talkie to the nearby
      Station Master and, on a double line, to the crew of a train coming the other way. GR 6.03 differs: it has the
      head light dimmed.
    facts:
      - {what: Whistle for a train that cannot go on, is: "4 short, repeated"}
  - id: SR 6.03.01(b)
    title: The Guard's answer
    summary: >
      The Guard answers with vertical sweeps of a red hand signal. This says that the whistle is understood and the
      Guard is off to protect the rear. The Loco Pilot replies with one long whistle. By day the Guard fixes a red flag
      in the Loco Pilot's sight, on the van's handrail or side lamp bracket, and checks the tail board. At night the
      Guard turns the side lamp round, if there is one, and checks that the tail and side lamps are bright. Both then
      protect the line under GR 6.03 without delay.
    facts:
      - {what: Loco Pilot's reply to the Guard's red signal, is: "1 long whistle"}
  - id: SR 6.03.01(c)
    title: When there is no way to protect
    summary: >
      After an accident where lines run side by side, GR 6.03 may be impossible to carry out. Then, on top of SR
      6.03.01(a) and SR 6.03.01(b), the Loco Pilot or Assistant keeps up short, sharp whistles until the train coming on
      the next line has stopped. Guard and Loco Pilot both show it Stop hand signals. At night or in poor visibility
      they also show the warning signal of GR 3.65 at once, where its Loco Pilot will see it well.
  - id: SR 6.03.01(d)
    title: When the warnings may end
    summary: >
      The flasher and the warnings in SR 6.03.01(c) end only when both Loco Pilot and Guard are sure that their train
      can go on, or that the other lines are clear and no train need be stopped for help.
  - id: SR 6.03.01(e)
    title: The approaching train
    summary: >
      A Loco Pilot who sees a flasher or the warning signal, or hears the danger whistle, stops at once. The Loco Pilot
      then takes the precautions of GR 3.78(2), and gives the other train whatever help it needs.
  - id: SR 6.03.01(f)
    title: Recall and restart
    summary: >
      One long, unbroken whistle calls in the Guard or whoever went back, who deals with the detonators as GR
      6.03(1)(i)(f) says. The red flag comes down, or the side lamp is turned back, and the starting signal is given.
      The Loco Pilot waits for that signal from the Guard, and they exchange hand signals as the train moves off. If a
      curve or anything else hides them from each other, the Guard gives permission by walkie-talkie.
    facts:
      - {what: Whistle of recall, is: "1 long and unbroken"}
  - id: SR 6.03.01(g)
    title: EMU trains
    summary: >
      The Motorman and Guard of a disabled EMU follow SR 6.03.01(a) to SR 6.03.01(f), but with four rings of the bell
      for the whistle, and four in answer. The Motorman rings until answered. With no answer in a reasonable time, the
      Motorman tries to reach the Guard through anyone at hand. The Guard turns the rear flasher on at once, and off
      when SR 6.03.01(d) allows.
    facts:
      - {what: "Motorman's signal, and the Guard's answer", is: "4 rings of the bell"}
