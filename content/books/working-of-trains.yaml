# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.02
    title: Advertised time
    summary: A train that carries passengers never leaves earlier than the public timetable says.
  - id: SR 4.02/1
    title: Keeping trains moving
    summary: Staff work to recover lost time, and do not keep a train waiting for its departure signals.
  - id: GR 4.17(1)
    title: The tail lamp or tail board
    summary: >
      The Station Master watches the rear of each train for its tail board by day or tail lamp by night. It is the
      proof that no part of the train has been left behind.
  - id: GR 4.35(4)
    title: All right to proceed
    summary: Before letting a train start, the Station Master makes sure that nothing stands in the way of its running safely.
  - id: SR 4.35/1(a)
    title: Permission to start
    summary: >
      Permission to start comes last. Line Clear must be in hand, and the Starter and the last stop signal OFF or
      covered by a written authority. Where a token or ticket is the authority to proceed, the Loco Pilot must hold that too.
  - id: GR 4.42(2)
    title: The all-right signal
    summary: >
      The Station Master shows a green hand signal to a train that runs through in good order, and a red one if
      anything is amiss.
  - id: SR 4.56/1(c)
    title: Complete arrival
    summary: >
      The block section is closed behind a train only when it is known to be whole and inside the fouling marks: by
      seeing the last vehicle,
      from the panel where it proves the section clear, or from the Guard's signature.
