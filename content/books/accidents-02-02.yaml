# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: SR 6.02.02
    title: Single line working with no communication
    summary: >
      One line of a double line is blocked, and the two stations cannot speak. The other line is worked as a single line
      under total interruption, so all of SR 6.02.04 applies. These paragraphs add an engineer's certificate, a Caution
      Order and the rules for each direction.
  - id: SR 6.02.02(1)
    title: The certificate, and who gets it
    summary: >
      Nothing starts until an engineering official, JE (P.Way) or higher, certifies the other line clear and safe. Only
      one Station Master gets the certificate: the one whose departing trains would have that line as their right line.
      That Station Master then opens communication.
  - id: SR 6.02.02(2)
    title: The Caution Order
    summary: >
      Every train and light engine gets a Caution Order naming the line to run on, the kilometre of the obstruction and
      any engineering speed restriction. It also gives an assurance that any trap points are spiked and clamped. SR
      6.02.01(9), for when the stations can speak, says spiked or clamped.
  - id: SR 6.02.02(3)
    title: Cross-over points
    summary: >
      During this working, any cross-over points that a train will meet as facing points are clamped and padlocked.
  - id: SR 6.02.02(4)
    title: A train on the right line
    summary: >
      It leaves past the last stop signal at ON, with a T/B 602 as its written authority. Where that signal is the
      Starter, hand signals are shown at its foot as well. The station ahead may receive it on signals.
  - id: SR 6.02.02(5)
    title: A train on the wrong line
    summary: >
      It is piloted out on a written authority, once all its points are set and the facing ones locked. It halts at
      whichever comes first: level with the right line's first stop signal, or at the last stop signal of the line it is
      on. The receiving Station Master posts someone in uniform at that signal. That person stops the train with a
      danger hand signal, then pilots it in on a T/369(3b).
  - id: SR 6.02.02(6)
    title: Telling Gatemen and Trackmen
    summary: >
      Whoever has charge of the first vehicle sent on T/B 602 tells every Gateman and Trackman along the route that
      single line working has begun, and on which line. A later train repeats the news if need be.
  - id: SR 6.02.02(7)
    title: When one trouble ends
    summary: >
      If communication returns first, this working goes on until it is properly cancelled, and then SR 6.02.01 takes
      over. If the blocked line is released first, trains change to SR 6.02.03, total interruption on a double line.
