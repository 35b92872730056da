# Model-written questions. No railway has approved them.
topic: on-the-run
title: On the run, and the whistle
rules: [GR 4.40, GR 4.41, GR 4.43, GR 4.44, GR 4.45, GR 4.46, GR 4.47, GR 4.48, GR 4.49, GR 4.50, GR 4.51, GR 4.52, GR 4.53, GR 4.54]
questions:
  - id: engine-crew-look-out-duty
    clause: GR 4.40
    difficulty: easy
    type: choice
    text: >-
      Who on the engine must keep a look-out while the train is moving?
    right:
      - "The Loco Pilot throughout, and the Assistant when not busy with necessary work"
    wrong:
      - "The Assistant throughout, and the Loco Pilot when not busy with necessary work"
      - "The Loco Pilot throughout, and the Assistant at night or in fog"
      - "One of the two at a time, in turns that they agree between them"
    explanation: >-
      The Loco Pilot's duty has no exception. The Assistant Loco Pilot shares it by day and night, and is excused only
      while other necessary work is in hand. The Loco Pilot cannot hand the look-out over.
  - id: assistant-calls-home-yellow
    clause: SR 4.40/1
    difficulty: easy
    situation: true
    type: choice
    text: >-
      A train is nearing a colour light signal. The Assistant Loco Pilot calls out "Home, yellow". What must the Loco
      Pilot do about the call?
    right:
      - "Check the aspect in person, and then repeat the call"
    wrong:
      - "Repeat the call at once, relying on the Assistant"
      - "Check the aspect, and speak only if the call is wrong"
      - Acknowledge the call with one short whistle
    explanation: >-
      The Loco Pilot repeats the call, but only after a personal check. A call that is merely echoed would pass on the
      Assistant's mistake, and the Loco Pilot stays responsible for obeying the signal.
  - id: looking-back-with-guard-aboard
    clause: GR 4.41
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A goods train has a Guard, and is on plain line with no gang or gate near. True or false: its engine crew must
      still look back often.
    isTrue: true
    explanation: >-
      Both the Loco Pilot and the Assistant look back often throughout the journey, to check that the train follows
      safely. The look back at gangs and gates in SR 4.41/1 is an extra duty. The Guard's watch does not replace either.
  - id: engine-passes-a-gang
    clause: SR 4.41/1
    difficulty: easy
    type: choice
    text: >-
      An engine has just passed a gang at work on the line. What do the rules ask of its crew at this point?
    right:
      - "Look back along the train, and for any warning signal"
    wrong:
      - "Whistle two short blasts, and wait for the Guard's signal"
      - "Whistle one long blast, to acknowledge the gang"
      - Hold the speed to 25 km/h until the brake van is past
    explanation: >-
      A gang or a Gateman sees the whole train go by, and may notice a defect after the engine has passed. So the crew
      looks back for a warning. One long blast on the run acknowledges the Guard's signal, not a gang.
  - id: buffalo-run-over-slight-doubt
    clause: SR 4.41/2
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A train runs over a buffalo between X and Y. The carcass is thrown clear of the track. Looking back, the Assistant
      Loco Pilot thinks that one wagon may be riding oddly, but is not sure. What must the crew do?
    right:
      - "Stop now, and have the train examined before going on"
    wrong:
      - "Go on to Y at 10 km/h, and have the train examined there"
      - "Go on at normal speed, since the carcass is clear of the track"
      - "Go on, and stop only if the Guard also reports something wrong"
    explanation: >-
      Even the smallest doubt calls for a stop and an examination. A carcass clear of the track lets the train go on
      only if the look back shows that all is well. Running slowly to Y would take a possibly damaged wagon through the
      section.
  - id: guard-checks-during-journey
    clause: GR 4.43
    difficulty: medium
    type: multiple
    text: >-
      Which of these are part of the Guard's look-out during a night journey?
    right:
      - Checking that the tail lamp burns brightly
      - Checking that the train is complete
      - Keeping watch during halts at stations
    wrong:
      - Calling out the aspect of each signal to the Loco Pilot
      - Checking that the hose is left clear after taking water
    explanation: >-
      The Guard watches through the whole journey, halts included, and checks the lamps and that the train is whole and
      running safely. Calling out signals is the Assistant Loco Pilot's job (SR 4.40/1). The hose is the Loco Pilot's
      (GR 4.53).
  - id: last-vehicle-breaks-away-guard
    clause: SR 4.43/1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      This train is running between X and Y. The Guard, riding in vehicle 4, sees the coupling behind that vehicle part.
      What must the Guard do?
    picture:
      formation:
        - {vehicle: engine}
        - {vehicle: wagon}
        - {vehicle: wagon}
        - {vehicle: brake-van}
        - {vehicle: wagon, sign: tail-board}
    right:
      - Take steps to bring the train to a stand with care
    wrong:
      - "Apply the full brake at once, for the shortest stop"
      - "Let the train run on to Y, and report the loss there"
      - "Move the tail board to vehicle 4, and let the train run on"
    explanation: >-
      Vehicle 5 is attached behind the rear brake van, so the Guard must watch it, and stop the train carefully if it
      comes off. A sudden stop could let it run into the train. Moving the tail board would tell Y that the train was
      complete.
  - id: guard-looks-back-at-crossing
    clause: SR 4.43/2
    difficulty: easy
    type: short
    text: >-
      A train has just passed a manned level crossing, and the Guard looks back. Whose hand signal is the Guard looking
      for? Give the post.
    right:
      - Gateman
      - Gateman's
      - Gatemen
      - Gatekeeper
      - Gatekeeper's
      - Gatewoman
      - Level crossing Gateman
    explanation: >-
      The Gateman sees the whole train pass, and shows a danger hand signal if anything is wrong. By then the engine is
      well ahead, so the Guard is best placed to see it.
  - id: restart-after-station-stops-train
    clause: SR 4.43/3
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X. Your Pointsman stops a run-through goods train with a red flag, for what looks like
      an open door. It proves harmless. The Pointsman tells the Guard so, and the Starter is OFF. What is still needed
      before the Guard may allow a restart?
    right:
      - The Guard must personally find out the cause from you
    wrong:
      - The Guard must have the cause from control
      - The Loco Pilot must confirm the cause to the Guard
      - "Nothing, as the Guard has heard the cause from your staff"
    explanation: >-
      After station staff stop a train out of course, the Guard personally finds out why from the Station Master on
      duty. The Pointsman's word is not enough, and a signal at OFF says nothing about the state of the train.
  - id: unexplained-wait-at-home
    clause: GR 4.44
    difficulty: medium
    situation: true
    type: choice
    text: >-
      A goods train stopped at the Home signal of Y at 14:00, in normal working. At 14:05 the crew can still see no
      reason for it. The train has a Guard but no Brakesman. The Loco Pilot whistles to warn the Guard. Who now goes to
      warn the Station Master, and how?
    right:
      - "The Assistant Loco Pilot, showing a Stop hand signal towards Y"
    wrong:
      - "The Assistant Loco Pilot, showing a Stop hand signal towards the rear"
      - "The Guard, showing a Stop hand signal towards Y"
      - "Nobody yet, as that is due only at 14:15"
    explanation: >-
      After 5 minutes with no apparent cause the Brakesman goes or, with none, the Assistant Loco Pilot. The Stop hand
      signal faces the station. The Guard stays to watch the rear. Fifteen minutes is the time for protecting the rear,
      not for warning the station.
  - id: held-at-home-cause-known
    clause: GR 4.44
    difficulty: medium
    situation: true
    type: number
    text: >-
      A train stops at your Home signal at 09:20, in normal working. Its crew can see that shunting is the cause. There
      is no tunnel in rear, and no special instruction applies. It is now 09:28. In how many more minutes, at the
      latest, must the Guard set out to protect the rear?
    value: 7
    unit: minutes
    explanation: >-
      Protection is due after 15 minutes, at 09:35, which is 7 minutes from now. It is due whether or not the cause is
      known. A visible cause only removes the need to send someone to the station after 5 minutes.
  - id: home-clears-while-guard-protects
    clause: GR 4.44
    difficulty: medium
    situation: true
    type: order
    text: >-
      A train has stood at the Home signal for 18 minutes, and its Guard is walking out to protect the rear. You are now
      ready to receive it. Put these in order.
    steps:
      - The Home signal is taken OFF
      - The Loco Pilot gives a continuous whistle to recall the Guard
      - The Loco Pilot and Guard exchange hand signals
      - The train starts
    explanation: >-
      A signal at OFF does not let the train leave its Guard behind. The Loco Pilot recalls the Guard by whistle, and
      they exchange hand signals before starting. So a train that you hold for long will not move as soon as you clear
      the signal.
  - id: eight-minute-wait-by-layout
    clause: SR 4.44/1
    difficulty: hard
    situation: true
    type: choice
    text: >-
      In normal working, this train has just stopped at Y's first stop signal. The crew is told that the wait will be
      about 8 minutes. Must the train be protected?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: tunnel, at: 40}
        - {what: train, at: 66, facing: right}
        - {what: signal-on, at: 84, facing: right, label: Home}
    right:
      - "Yes, as the wait is likely to be over 5 minutes"
    wrong:
      - "No, unless the wait goes on for over 10 minutes"
      - "No, unless the wait goes on for over 15 minutes"
      - "No, as the crew knows the cause and length of the wait"
    explanation: >-
      There is a tunnel in rear, so the train is protected if the wait is likely to pass 5 minutes. The usual 15 minutes
      applies where there is no tunnel. Ten minutes belongs to a total interruption of communication. Knowing the cause
      changes nothing.
  - id: guard-alerts-engine-without-radio
    clause: GR 4.45
    difficulty: hard
    situation: true
    type: multiple
    text: >-
      At night a Guard sees danger and needs the train stopped in an emergency. The train has a continuous brake, but
      there is no way to speak to the engine. Which of these do the rules provide for?
    right:
      - "Putting the hand brake on sharply, then releasing it suddenly"
      - Turning the side lamps so that red faces the engine
      - Applying the continuous brake gradually
    wrong:
      - Applying the continuous brake fully in one movement
      - Turning the tail lamp so that red faces the engine
    explanation: >-
      The jerk from the hand brake and the reversed side lamps draw the Loco Pilot's attention. In an emergency the
      continuous brake may be used, but gradually, since a sudden application from the rear can part the train. The tail
      lamp must go on facing the rear.
  - id: choosing-where-to-stop-in-section
    clause: SR 4.45/1
    difficulty: easy
    situation: true
    type: choice
    text: >-
      This train has to stop in the section for a check that is not urgent. It can safely reach any of the four places.
      Where should the crew stop it?
    picture:
      line: single
      stations: [X, Y]
      marks:
        - {what: train, at: 10, facing: right}
        - {what: tunnel, at: 30, label: A}
        - {what: spot, at: 49, label: "B: bridge"}
        - {what: spot, at: 68, label: "C: level ground"}
        - {what: spot, at: 88, label: "D: high bank"}
    right:
      - At C
    wrong:
      - At A
      - At B
      - At D
    explanation: >-
      As far as they can, the Loco Pilot and Guard avoid stopping in an exposed place, such as a tunnel, a bridge, a
      high bank or a gradient. Only C is none of these.
  - id: hand-brake-call-other-means
    clause: GR 4.46
    difficulty: medium
    type: true-false
    text: >-
      A Loco Pilot needs the help of the Guard's hand brake, and has a working means of speaking to the Guard. True or
      false: the Loco Pilot uses that in place of the whistle.
    isTrue: false
    explanation: >-
      The Loco Pilot sounds the whistle code, repeatedly if need be, or the brake whistle if there is one. Any other
      means of communication is used as well, not in its place.
  - id: guard-brake-for-booked-halt
    clause: SR 4.46/1
    difficulty: medium
    type: choice
    text: >-
      When may a Loco Pilot who is nearing a stopping place call for the Guard's hand brake?
    right:
      - "In an emergency, and not otherwise"
    wrong:
      - "As a routine, if the train has no automatic brake"
      - "As a routine, if the rails are wet"
      - Whenever the train is to enter a loop line
    explanation: >-
      The call, three short whistles repeated, is an emergency measure. The Loco Pilot must not count on it to make an
      ordinary stop. On a train with no automatic brake, the Guard's routine duty is to put the hand brakes on once it
      has come to a stand at a station, or on a steep gradient in the section.
  - id: steadying-train-downhill
    clause: GR 4.47
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      A goods train is going down a steep incline and needs steadying. The Loco Pilot has not whistled for brakes. True
      or false: the Guard should help with the hand brake.
    isTrue: true
    explanation: >-
      The Guard has two separate duties. One is to brake at once when the whistle calls for it. The other is to help
      steady the train down a steep incline when that is needed, and it does not wait for a whistle.
  - id: uncoupling-engine-outside-station
    clause: GR 4.48
    difficulty: easy
    type: short
    text: >-
      A goods train stands outside station limits, and the Loco Pilot wants to uncouple the engine. Whose permission is
      needed? Give the post.
    right:
      - Guard
      - Train Manager
      - TMR
      - Guard's
      - Train Manager's
      - Train Guard
      - Guard of the train
      - Guard/Train Manager
      - Train Manager/Guard
    explanation: >-
      The Guard gives it, after making sure that the van brakes are hard on and taking any other measures needed. The
      same permission is needed anywhere on a gradient, even inside station limits.
  - id: passenger-engine-off-time-left
    clause: SR 4.48/1
    difficulty: hard
    situation: true
    type: number
    text: >-
      A train with passengers stopped in the section at 11:00, in an emergency. It is not a ghat section. The train was
      secured, and the engine was detached at 11:15. It is now 11:40. Within how many more minutes must the engine be
      attached again?
    value: 20
    unit: minutes
    explanation: >-
      The engine may be off for no more than 45 minutes. These count from the detaching at 11:15, not from the stop at
      11:00. So it must be back on by 12:00.
  - id: securing-coaches-before-detaching
    clause: SR 4.48/1
    difficulty: hard
    type: order
    text: >-
      In an emergency, the engine must come off a train with passengers in the section. The hand brakes are on. Put the
      remaining steps in order.
    steps:
      - Place wedges under the end wheels on the downhill side
      - "With full air pressure, gently try to move the load downhill"
      - Drop the air pressure and close the angle cock
      - Uncouple the engine
    explanation: >-
      Full pressure releases the train brakes, so the test shows whether the hand brakes and wedges alone will hold the
      load. Only when they do is the pressure dropped, the cock closed and the engine taken off.
  - id: jerk-free-handling-scope
    clause: GR 4.49
    difficulty: easy
    type: true-false
    text: >-
      True or false: the duty to start and stop without a jerk covers trains with passengers, but not goods trains.
    isTrue: false
    explanation: >-
      The duty covers every train. A jerk can hurt passengers, but it can also shift a load or break a coupling on a
      goods train.
  - id: passenger-train-stopping-place
    clause: SR 4.49/1
    difficulty: medium
    type: choice
    text: >-
      A Loco Pilot must do three of these in every case, and the fourth only where it is possible. Which is the fourth?
    right:
      - Keeping the passenger coaches from overshooting the platform
    wrong:
      - Stopping dead at an engineering Stop indicator
      - Keeping the engine from overshooting a Stop board
      - Stopping dead at a Stop signal that is at ON
    explanation: >-
      Only the platform has this allowance. Stop signals at ON, Stop indicators and Stop boards guard against danger, so
      the train must be under control to stop at them, without help from the Guard.
  - id: general-rule-occasions-to-whistle
    clause: GR 4.50
    difficulty: easy
    type: multiple
    text: >-
      Unless special instructions say otherwise, on which of these occasions must the engine whistle be sounded?
    right:
      - Before the engine is moved
      - On going into a tunnel
    wrong:
      - On coming out of a tunnel
      - On coming to a stand at a booked halt
      - Each time that the brakes are applied
    explanation: >-
      The General Rule names two occasions, moving off and entering a tunnel, and lets special instructions add more.
      The whistle warns people ahead of the engine, so it is due on the way into a tunnel and not on the way out.
  - id: whistles-heard-at-station
    clause: SR 4.50/1
    difficulty: hard
    type: matching
    text: >-
      Match each engine whistle to its meaning.
    pairs:
      - [Three long, The fouling mark is not cleared]
      - [Three short, The Guard is to apply the brakes]
      - [Four short, The train cannot go on]
      - ["Long, short, short", A signal is defective]
      - ["Short, short, long", The alarm chain has been pulled]
    wrong:
      - The Guard is wanted at the engine
    explanation: >-
      Three short calls for brakes, and four short for protection in rear because the train cannot go on. Three long
      says that the train stands foul. Long, short, short is about a signal, and its reverse is about the alarm chain or
      brake pressure. The Guard is called to the engine by two long and two short.
  - id: arriving-goods-whistle-heard
    clause: SR 4.50/1
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are Station Master at Y. A goods train is coming in from X, and its engine whistles long, short, long, short.
      What is the Loco Pilot telling you?
    right:
      - The train is arriving without all of its vehicles
    wrong:
      - The train has the wrong authority to proceed
      - The train is out of control
      - Your Home signal is defective
    explanation: >-
      Long, short, long, short means that the train has parted or is arriving incomplete, so vehicles may still be in
      the section. A wrong authority is short, long, short. Out of control is three short. A defective signal is long,
      short, short.
  - id: run-through-token-whistle
    clause: SR 4.50/1
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a single line worked with tokens. A run-through train fails to pick up its token.
      Which whistle should you expect?
    right:
      - "Short, long, short"
    wrong:
      - "Long, short, long"
      - "Short, short"
      - "Long, long, short, short"
    explanation: >-
      Short, long, short covers a token missed or not received, a wrong authority, and passing a Stop signal at ON with
      authority. Its opposite, long, short, long, tells the other engine to lower its pantograph. Two short means that
      signals were not exchanged.
  - id: continuous-whistle-meanings
    clause: SR 4.50/1
    difficulty: medium
    type: multiple
    text: >-
      On which of these occasions does the whistle code call for one continuous blast?
    right:
      - Running through a station
      - Being held at a Stop signal
      - A material train is ready to leave
      - Nearing a level crossing
    wrong:
      - Moving in the wrong direction on a double line
      - Station staff have not exchanged signals
    explanation: >-
      The continuous blast is the general warning, and also serves for a train held at a signal and a material train
      about to leave. Wrong direction running calls for frequent short blasts. Signals not exchanged is two short.
  - id: horn-fails-before-first-start
    clause: SR 4.50/2
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, where a train originates. Before it leaves, the horn of its driving cab fails. It is
      a clear day. What is to be done?
    right:
      - "Treat the engine as failed, and have another provided"
    wrong:
      - "Let it go at 25 km/h, and change the engine at the first chance"
      - Let it go at 10 km/h as far as the next station
      - "Let it go at normal speed, with a Caution Order"
    explanation: >-
      At the originating station a failed horn is a failed engine. The 25 km/h and 10 km/h limits are for a horn that
      fails on the way, when there is no relief engine and the Traction Loco Controller or Power Controller lets the
      engine go on.
  - id: hornless-engine-goes-on
    clause: SR 4.50/2
    difficulty: medium
    situation: true
    type: number
    text: >-
      A train stops at your station in mid-journey, and its Loco Pilot gives you a memo that the horn has failed. There
      is no relief engine, and the Power Controller lets it go on. Heavy rain keeps the view ahead from being clear.
      What is its highest speed?
    value: 10
    unit: km/h
    explanation: >-
      Without a clear view, for whatever reason, the limit is 10 km/h. With a clear view it would be 25 km/h. The engine
      must still be changed at the first chance.
  - id: bell-code-on-board-source
    clause: GR 4.51
    difficulty: easy
    type: choice
    text: >-
      A train has a bell between the Loco Pilot and the Guard. Which code do they use on it?
    right:
      - The one laid down by special instructions
    wrong:
      - The one used on block instruments
      - "The engine whistle code, rung as beats"
      - One that they agree before starting
    explanation: >-
      Special instructions lay down the code for this bell, so that every crew uses the same one. The block bell code is
      for Station Masters, and the whistle code is for the engine whistle.
  - id: throwing-out-cinders-places
    clause: GR 4.52
    difficulty: easy
    type: multiple
    text: >-
      In which of these places does the rule on water, fire and cinders forbid the engine crew to throw them out?
    right:
      - On a bridge
      - In a tunnel
      - In a station yard
    wrong:
      - In an open cutting
      - On a high bank
    explanation: >-
      The rule names bridges, tunnels and station yards, where people or structures are close by or below. High banks
      belong to another list: the exposed places where a train should not be stopped (SR 4.45/1).
  - id: water-column-arm-left-clear
    clause: GR 4.53
    difficulty: easy
    type: short
    text: >-
      An engine has taken water from a water column at your station. Who must see that the arm is left clear of the line
      and fastened? Give the post.
    right:
      - Loco Pilot
      - LP
      - Driver
      - Engine Driver
      - Locomotive Pilot
      - Loco Pilot's
      - Loco Driver
      - Train Driver
    explanation: >-
      The duty lies on the Loco Pilot, not on the station staff. An arm or hose left over the line could strike the next
      train.
  - id: guard-and-boarding-passengers
    clause: GR 4.54
    difficulty: easy
    type: true-false
    text: >-
      True or false: helping passengers to get on and off the train is a duty that the General Rules lay on the Guard.
    isTrue: true
    explanation: >-
      Every Guard must give passengers all possible help in boarding and alighting. It is a duty under the rules, and is
      not left to the station staff alone.
