# Model-written questions. No railway has approved them.
topic: protecting-trains
title: Protecting a train
rules: [GR 6.03]
questions:
  - id: guards-first-acts-at-a-disabled-train
    clause: GR 6.03(1)
    difficulty: medium
    type: multiple
    text: >-
      A Loco Pilot tells the Guard that the train cannot go on. Which of these must the Guard do straight away?
    right:
      - Show a danger hand signal to the rear
      - Check the tail board or tail light
      - "Switch on the van's rear flasher, if it has one"
    wrong:
      - Lay a detonator just behind the brake van
      - Send a written report to the nearest station
    explanation: >-
      These three take seconds and warn any train behind. The detonators go far out, where a train still has room to
      stop. Under SR 6.05.01(1) the report comes after the train is protected.

  - id: guard-sends-someone-else-back
    clause: GR 6.03(1)(i)(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A train is disabled on a single line. The Guard has sent a competent person back with detonators. The
      walkie-talkies are dead, and there is no other link with the engine. What does the Guard do next?
    right:
      - "Walk to the Loco Pilot, to confirm that the front is protected"
    wrong:
      - "Follow the competent person, to check the detonators"
      - "Stay at the brake van, showing danger to the rear until recalled"
      - "Walk to the nearest station, to ask for a relief engine"
    explanation: >-
      A Guard who sends someone else to the rear must confirm with the Loco Pilot that the front is protected. With no
      means of speaking, the Guard goes in person. On a single line, danger can come from either end.

  - id: far-detonators-on-broad-gauge
    clause: GR 6.03(1)(i)(b)
    difficulty: easy
    type: number
    text: >-
      In normal working, a train is disabled on a broad gauge single line. How far from the train does the Guard lay the
      group of three detonators?
    value: 1200
    unit: m
    figure: far-detonators-metres
    explanation: >-
      On broad gauge the three go at 1200 m, about 10 m apart, after a single one at 600 m. The 800 m distance is for
      metre and narrow gauge, and 500 m is for total interruption.

  - id: kilometre-of-the-first-detonator
    clause: GR 6.03(1)(i)(b)
    difficulty: hard
    situation: true
    type: number
    text: >-
      The train shown is disabled on broad gauge, in normal working. The Guard goes back to protect it, and no train is
      in sight. At which kilometre does the first detonator go? Answer to one decimal place.
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: engine, at: 28, facing: left, label: Engine km 51.7}
        - {what: wagons, at: 50, label: Van km 52.4}
    value: 53.0
    unit: km
    explanation: >-
      The first detonator goes 600 m behind the train, measured from its rear. The kilometres rise towards the rear
      here, so 52.4 and 0.6 make km 53.0. The group of three goes at km 53.6.

  - id: judging-the-protection-shown
    clause: GR 6.03(1)(i)(b)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A train that entered on Line Clear is disabled, and its Guard has protected the rear as shown. No special
      instructions alter the distances. On which lines does this meet the rule?
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: three-detonators, at: 16}
        - {what: detonator, at: 46}
        - {what: train, at: 76, facing: right}
      spans:
        - {from: 46, to: 76, label: 400 m}
        - {from: 16, to: 46, label: 400 m}
    right:
      - On metre and narrow gauge
    wrong:
      - On broad gauge only
      - On broad and metre gauge
      - On narrow gauge only
    explanation: >-
      One detonator at 400 m and three at 800 m is the protection for metre and narrow gauge. Broad gauge needs 600 m
      and 1200 m, because its trains need more room to stop.

  - id: detonators-in-all-on-a-single-line
    clause: GR 6.03(1)(i)(g)
    difficulty: medium
    situation: true
    type: number
    text: >-
      In normal working, a goods train is disabled on a single line. The crew protects it in full, with no train in
      sight. How many detonators are then on the rails in all?
    value: 8
    unit: detonators
    explanation: >-
      Each end takes one detonator on the way out and three beyond it, which makes four. On a single line the front is
      always protected as well as the rear, so there are eight.

  - id: guard-alone-protects-the-rear
    clause: GR 6.03(1)(i)(e)
    difficulty: hard
    type: order
    text: >-
      A train is disabled on a broad gauge single line. The Guard protects the rear, and has nobody to send or to leave
      there. Put the Guard's actions in order.
    steps:
      - Lay one detonator
      - Lay three detonators
      - Walk to the train and consult the Loco Pilot
      - Stand at the three detonators until recalled
      - Pick up one detonator
    explanation: >-
      The single detonator goes down on the way out, and then the three. The Guard returns to learn the cause and,
      having nobody to post, goes out again to show danger at the three. On recall only the single one is lifted.

  - id: detonators-on-recall
    clause: GR 6.03(1)(i)(f)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The train shown is ready to go on, and the Loco Pilot has recalled the Guard. Which detonators does the Guard pick
      up?
    picture:
      line: single
      stations: [X, "Y"]
      marks:
        - {what: three-detonators, at: 16, label: A}
        - {what: detonator, at: 46, label: B}
        - {what: train, at: 76, facing: right}
    right:
      - Only what is at B
    wrong:
      - Only what is at A
      - Everything at A and B
      - "What is at B, and two from A"
    explanation: >-
      The Guard leaves the three far detonators and lifts the single one on the way in. The three go on guarding the
      rear while the Guard walks back and the train gets moving.

  - id: signs-that-call-for-the-flasher
    clause: GR 6.03(1)(ii)(a)
    difficulty: medium
    type: multiple
    text: >-
      A train is running on a double line. At which of these must its Loco Pilot switch on the flasher light?
    right:
      - A sudden jerk with drag
      - A sudden rise on the air flow indicator
      - A sudden drop in air pressure
      - A parting of the train
    wrong:
      - A halt at a Home signal that is at ON
      - Entry into an engineering speed restriction
    explanation: >-
      Each of the four may mean that vehicles have left the rails and fouled the next line, so the warning goes on
      before anyone has looked. An ordinary stop at a signal or a known restriction puts no other line in danger.

  - id: train-appears-while-walking-out
    clause: GR 6.03(1)(i)(h)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A Guard is walking back to protect a disabled train on broad gauge. At 350 m from the train, with nothing yet
      laid, the Guard sees another train coming. What must the Guard do?
    right:
      - "Lay one detonator at once, and keep showing danger"
    wrong:
      - "Lay three detonators 10 m apart, and keep showing danger"
      - "Run on to 600 m before laying one, showing danger all the way"
      - "Lay nothing, and rely on the danger hand signal"
    explanation: >-
      With a train in sight, one detonator goes down at once, as far from the disabled train as can be managed, and the
      hand signal stays up. Trying for 600 m, or spacing out three, may leave nothing on the rail when the train
      arrives.

  - id: train-appears-beyond-the-first-detonator
    clause: GR 6.03(1)(i)(h)
    difficulty: hard
    situation: true
    type: number
    text: >-
      On broad gauge, an Assistant Loco Pilot protecting the front of a train has laid the detonator at 600 m. At 900 m
      a train comes into sight, and 1200 m cannot be reached. If the rule is followed, how many detonators will be on
      the rail in front of the disabled train?
    value: 2
    unit: detonators
    explanation: >-
      The one at 600 m stays, and one more goes down as far out as possible. The group of three is laid only when the
      full distance is reached.

  - id: where-the-loco-pilot-protects-first
    clause: GR 6.03(1)(ii)(a)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The train shown has derailed on a double line, and its wagons foul the other line. At which place must the Loco
      Pilot arrange protection at once?
    picture:
      line: double
      stations: [X, "Y"]
      marks:
        - {what: spot, at: 16, "on": up, label: A}
        - {what: train, at: 50, "on": up, facing: right, label: Derailed}
        - {what: spot, at: 84, "on": up, label: B}
        - {what: spot, at: 16, "on": down, label: C}
        - {what: spot, at: 84, "on": down, label: D}
    right:
      - Place D
    wrong:
      - Place A
      - Place B
      - Place C
    explanation: >-
      The train is on the Up line, so trains on the Down line come towards its front. The Loco Pilot protects that line
      ahead, at D. A, in rear on the train's own line, is for the Guard or a person whom the Guard sends.

  - id: guards-priority-when-the-other-line-is-fouled
    clause: GR 6.03(1)(ii)(a)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      On a double line with normal working, a Guard sees that derailed wagons of the train lie across the other line.
      Nobody else is at the brake van. The Guard should protect the rear first, and then go forward.
    isTrue: false
    explanation: >-
      The Guard first goes forward, to help protect the other line and see that it is done. A train may be coming on
      that line at full speed with Line Clear, while the block system still guards the rear. A competent person, if
      there is one, is sent back.

  - id: unknown-whether-the-other-line-is-clear
    clause: GR 6.03(1)(ii)(b)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      A train comes to a sudden stand on a double line at night. The Loco Pilot has gone to protect the other line. The
      Guard walks up the train and finds that nothing fouls that line. Nobody has been sent back. What does the Guard do
      next?
    right:
      - "Consult the Loco Pilot, then protect the rear"
    wrong:
      - "Go on ahead, and help to protect the other line"
      - "Consult the Loco Pilot, then walk to the station"
      - Stay at the engine until the Loco Pilot sounds the recall
    explanation: >-
      While there is doubt, the other line is treated as fouled. Once the Guard has seen that it is clear, the remaining
      duty is the train's own rear, after a word with the Loco Pilot. The Guard would go on ahead only if the line were
      fouled.

  - id: guard-on-four-lines
    clause: GR 6.03(1)(iii)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      On a section with four lines, each used in one direction, an Up train derails. It fouls the second Up line and one
      Down line. What is the Guard's first duty?
    right:
      - "Protect the second Up line, in rear"
    wrong:
      - "Protect the Down line, in front"
      - "Protect the second Up line, in front"
      - "Protect the Down line, in rear"
    explanation: >-
      Trains on the second Up line come from behind, so the Guard protects it in rear first, and only then goes forward
      to help. The Loco Pilot takes the Down line in front. Going forward first is right when only an opposing line is
      fouled.

  - id: signals-between-a-disabled-trains-crew
    clause: SR 6.03.01
    difficulty: medium
    type: matching
    text: >-
      Match each signal at a disabled train with its meaning.
    pairs:
      - ["Four short whistles, repeated", The train cannot go on]
      - [A red signal waved up and down, The Guard has understood and is going back]
      - ["A long, unbroken whistle once the train is ready", The Guard is to come in]
      - ["Short, sharp whistles without a break", A train on the next line must stop]
    wrong:
      - The train has parted
    explanation: >-
      Four short whistles tell the Guard, who answers with vertical sweeps of red. The long, unbroken whistle is the
      recall. The run of short, sharp whistles is for when the next line cannot be protected under GR 6.03.

  - id: guards-extra-indication-at-night
    clause: SR 6.03.01(b)
    difficulty: easy
    type: short
    text: >-
      By day, the Guard of a disabled train fixes a red flag on the brake van for the Loco Pilot to see. Which lamp, if
      the van has one, does the Guard reverse at night instead?
    right:
      - Side lamp
      - Side lamps
      - Side light
      - Side lights
      - Brake van side lamp
      - Van side lamp
      - Brake van side light
      - Van side light
      - Side
    explanation: >-
      The side lamp is turned to show red towards the engine. The tail lamp must go on showing to the rear, and the
      Guard checks that it is burning brightly.

  - id: no-time-to-protect-the-next-line
    clause: SR 6.03.01(c)
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      At 02:00 a derailed train fouls the next line. A train is already close on that line, and there is no time to lay
      detonators. The flasher is on. What else must the crew do?
    right:
      - "Sound short, sharp whistles until it has stopped"
      - Show it Stop hand signals and the warning signal
    wrong:
      - Put the head light on full beam
      - "Sound one long, continuous whistle until it has stopped"
    explanation: >-
      The crew uses the whistle and Stop hand signals, and at night the warning signal of GR 3.65 as well. The head
      light is dimmed under GR 6.03, or switched off under SR 6.03.01(a), so that it does not hide the flasher. A long,
      continuous whistle recalls the Guard.

  - id: when-the-flasher-may-go-off
    clause: SR 6.03.01(d)
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A train is disabled on a double line and still cannot move. Its Loco Pilot and Guard have both made sure that the
      other line is clear. They do not need to stop any train for help. Under the Subsidiary Rules, the flasher may now
      be switched off.
    isTrue: true
    explanation: >-
      The flasher may go off when both are sure that the train can proceed, or that the other lines are clear and no
      train need be stopped for help. The second case is met. Left on, it would stop every train on the other line.

  - id: flasher-seen-on-the-other-line
    clause: SR 6.03.01(e)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The Loco Pilot of an express, running on clear signals on a double line, sees a flasher light on a train standing
      on the other line. The line ahead looks clear. What must the Loco Pilot do?
    right:
      - "Stop the express at once, and give any help needed"
    wrong:
      - "Pass at 15 km/h, and report at the next station"
      - "Pass at walking pace, whistling all the way"
      - "Keep going, and stop if a detonator explodes"
    explanation: >-
      A flasher means that the next line may be fouled where it cannot yet be seen. The Loco Pilot stops at once, takes
      the precautions of GR 3.78(2) and helps the other train. There may have been no time to lay detonators.

  - id: restarting-on-a-curve
    clause: SR 6.03.01(f)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A disabled train has been repaired, and the Guard has been recalled. The train stands on a curve, so the Loco
      Pilot and Guard cannot see each other's signals. When may the Loco Pilot start?
    right:
      - On the Guard's permission by walkie-talkie
    wrong:
      - On the Station Master's permission by walkie-talkie
      - After allowing the Guard time to walk back
      - After sounding the long recall whistle again
    explanation: >-
      The Loco Pilot needs the Guard's signal to start. Where it cannot be seen, the Guard gives permission by
      walkie-talkie. Only the Guard can say that everyone who went back is on the train.

  - id: emu-motormans-bell-signal
    clause: SR 6.03.01(g)
    difficulty: easy
    type: number
    text: >-
      An EMU is disabled between stations. How many rings of the bell does the Motorman give to tell the Guard that it
      cannot go on?
    value: 4
    unit: rings
    explanation: >-
      Four rings take the place of the four short whistles, and the Guard answers with four. The Motorman repeats them
      until answered. The Guard switches on the rear flasher at once.
