# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.40
    title: The look-out from the engine
    summary: >
      The Loco Pilot watches the line the whole time that the train is moving. So does the Assistant Loco Pilot, except
      while busy with other necessary work.
  - id: SR 4.40/1
    title: Calling out signals
    summary: >
      The Assistant Loco Pilot or Diesel Assistant helps to sight each signal, and calls out its aspect from the place
      where it can be seen. The Loco Pilot looks at the signal in person, and only then repeats the call. The Loco
      Pilot's own responsibility under GR 3.78 and its Subsidiary Rules stays whole. The words depend on the kind of
      signalling.
  - id: SR 4.40/1(a)
    title: Calling two-aspect lower quadrant signals
    summary: >
      The call is "right" or "against" for each of these: Outer, Warner, Main Home or Loop Home, Starter and Advanced
      Starter.
  - id: SR 4.40/1(b)
    title: Calling colour light signals
    summary: >
      The call is the name of the signal and its colour. A Distant is called as green, double yellow or yellow. A Home
      is called as any of those, or as red.
  - id: SR 4.40/1(c)
    title: Calling multiple-aspect upper quadrant signals
    summary: >
      A Distant or a Home is called as "right", "against" or "45 degrees". A Starter or an Advanced Starter is "right"
      or "against". At night they are called like colour light signals, under SR 4.40/1(b).
  - id: GR 4.41
    title: Looking back from the engine
    summary: >
      On the run, both the Loco Pilot and the Assistant Loco Pilot look back often, to check that the train is coming
      along safely and as it should.
  - id: SR 4.41/1
    title: Looking back at gangs and gates
    summary: >
      On passing a gang at work on the track, or a manned level crossing, one of the engine crew looks back: Loco Pilot,
      Assistant Loco Pilot or Diesel Assistant. This is to check that all is well with the train, and to catch any
      signal that warns of danger.
  - id: SR 4.41/2
    title: Running over an animal
    summary: >
      The Loco Pilot follows what the Accident Manual says of animals run over, in its classification of accidents. If
      the carcass lies clear of the track, the Loco Pilot and Assistant Loco Pilot look back to check that the train is
      running safely. With even the smallest doubt, they stop. The train is then examined, and goes on only if it is
      safe to run.
