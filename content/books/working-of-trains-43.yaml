# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.43
    title: The Guard's look-out
    summary: >
      The Guard keeps watch for the whole journey, even while the train stands at a station. From time to time the Guard
      checks that the tail board and the brake van lamps are in place, and that every lamp that is needed burns
      brightly. The tail lamp counts as a brake van lamp. The Guard also checks that the train is complete, and is
      running safely and as it should.
  - id: SR 4.43/1
    title: A vehicle behind the brake van
    summary: >
      The Guard watches any vehicle coupled in rear of the last brake van. If it breaks away, the Guard acts to bring
      the train to a stand with care.
  - id: SR 4.43/2
    title: The Guard looks back at gates
    summary: >
      At each manned level crossing, the Guard looks back in case the Gateman is showing a danger hand signal.
  - id: SR 4.43/3
    title: Restarting a train that the station stopped
    summary: >
      Station staff may stop a train out of course, with a danger hand signal or in some other way. The Guard must then
      personally learn the reason from the Station Master on duty, before allowing a restart. The train leaves only once
      it is known that all is safe.
