# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.50
    title: When the whistle is sounded
    summary: >
      An engine whistles, in the proper code, before it moves and as it goes into a tunnel. Special instructions give the
      code, and may add occasions or make exceptions.
  - id: SR 4.50/1
    title: The engine whistle code
    summary: >
      The Loco Pilot speaks to the Guard, the station and other engines in whistle blasts. Those that most concern a
      station: about to start ({release-brakes}); signals not exchanged ({call-for-signal}); no token, a wrong
      authority, or passing a Stop signal at ON with authority ({authority-to-proceed}); running through, or held at a
      Stop signal ({warning}); a defective signal ({defective-signal}); standing foul ({fouling-mark}); the train has
      parted ({train-parting}); the train cannot go on ({cannot-proceed}); out of control ({apply-brakes}); alarm chain
      ({alarm-chain}); danger ({danger}). The Codes page lists all sixteen, with every meaning.
    # In a code, S is a short blast, L a long one and C a continuous one.
    whistles:
      engine-ready:
        code: S
        meanings:
          - means: The leading engine tells the assisting or banking engine that it is ready to start
          - means: Before the start, the assisting or banking engine answers the leading engine
          - means: The engine is ready to come out of the loco yard, or has finished its loco work
          - means: The engine is ready to be sent to the loco yard
          - means: While running, the other engine's help is not needed
          - means: The assisting or banking engine confirms that it has stopped helping
      call-for-signal:
        code: SS
        meanings:
          - means: The Loco Pilot asks for the Guard's signal
          - means: The Guard has not exchanged signals
          - means: The station staff have not exchanged signals
      release-brakes:
        code: LS
        meanings:
          - means: The Guard is to take the brakes off
          - means: An engine or train is about to start, from a station or in mid-section
          - means: The train has backed into a siding and is clear of the main line
      apply-brakes:
        code: SSS
        meanings:
          - means: The Guard is to put the brakes on
          - means: The Loco Pilot has lost control of the train and needs the Guard's help
      cannot-proceed:
        code: SSSS
        meanings:
          - means: An accident, failure, obstruction or other unusual cause keeps the train from going on
          - means: The rear of the train is to be protected
      guard-to-engine:
        code: LLSS
        meanings:
          - means: The Guard is wanted at the engine
      authority-to-proceed:
        code: SLS
        meanings:
          - means: The Loco Pilot has been given no token
          - means: The Loco Pilot has missed the token
          - means: The Loco Pilot holds the wrong authority to proceed
          - means: The train has proper authority to pass a Stop signal at ON, and is passing it
      acknowledge-guard:
        code: L
        meanings:
          - means: Before starting on a ghat section, vacuum or pressure is back and the sprags are to come out
          - means: The train is going past an automatic Stop signal
            also: [authority-to-proceed]
          - means: >-
              The train is going past an Intermediate Block Stop signal at ON, since its telephone to the station in
              rear is dead
            also: [authority-to-proceed]
          - means: While running, the Loco Pilot answers the Guard's signal
      warning:
        code: C
        meanings:
          - means: A level crossing, tunnel, curve, cutting, accident site or place with a poor view lies ahead
          - means: Whoever is protecting the rear of the train is to come back
          - means: A material train is ready to go
          - means: The train is going through a station without stopping
          - means: The train is nearing a Stop signal that is at ON
          - means: The train is being held at a Stop signal
          - means: Fog, a storm or something else hides the signals
      train-parting:
        code: LSLS
        meanings:
          - means: The train has parted
          - means: The train is coming in without all its vehicles
      alarm-chain:
        code: SSL
        meanings:
          - means: Somebody has pulled the alarm chain
          - means: The engine has too little vacuum or air pressure
          - means: The Guard has put on the vacuum or air brake
          - means: Somebody has used the intercommunication apparatus
      raise-pantograph:
        code: LL
        meanings:
          - means: The other engine is to put its pantograph up, and acknowledge
      lower-pantograph:
        code: LSL
        meanings:
          - means: The other engine is to bring its pantograph down, and acknowledge
      defective-signal:
        code: LSS
        meanings:
          - means: A signal's arm is down but its lamp is out
          - means: A signal's arm is not properly or not fully OFF
          - means: A signal is defective
      fouling-mark:
        code: LLL
        meanings:
          - means: The train is not clear of the fouling mark
      danger:
        code: SSSSSSSSSS
        meanings:
          - means: The Loco Pilot fears danger
          - means: An oncoming train is warned that its line is fouled or obstructed
          - means: The train is on a single line while all communication has failed
          - means: The train is running under single line working on a double line
          - means: The train is going the wrong way on a double line
          - means: In automatic block territory, the train is going against the signalled or established direction
  - id: SR 4.50/2
    title: A failed horn or whistle
    summary: >
      If the driving cab's horn or whistle fails at the train's originating station, the engine counts as failed and is
      replaced. If it fails on the way, the Loco Pilot stops at the next station and gives the Station Master a memo.
      The Station Master tells the Controller, who arranges a relief engine. If there is none, the Traction Loco
      Controller or Power Controller may let the same engine go on. It then keeps to 25 km/h with a clear view ahead,
      and to 10 km/h when anything spoils the view. It is changed at the first chance.
    facts:
      - {what: With a clear view ahead, is: "25 km/h"}
      - {what: Without a clear view, is: "10 km/h"}
