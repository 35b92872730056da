# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.56
    title: The rear clear of the fouling marks
    summary: >
      When a train stops at a station, the Guard sees that its last vehicle is inside every fouling mark, where that can
      be done. If it is not, the Guard tells the Station Master at once, and shows a Stop hand signal to keep anything
      off the line that is fouled.
  - id: SR 4.56/1
    title: Arriving complete and in clear
    summary: >
      The Guard and the station staff between them make sure that a train is whole and inside the fouling marks before
      the section is closed.
  - id: SR 4.56/1(a)
    title: Who checks
    summary: >
      The Guard checks that the train is whole and inside the fouling marks. At a station with two or more cabins, the
      Cabin Master or Cabinman at the reception end shares that duty. Where there are no cabins, the Station Master
      shares it.
  - id: SR 4.56/1(b)
    title: If it is incomplete or foul
    summary: >
      The Guard shows a danger hand signal to the Station Master or the nearer cabin, and walks towards them still
      showing it, so that nothing moves on the fouled line.
  - id: SR 4.56/1(c)
    title: Complete arrival
    summary: >
      The block section is closed behind a train only when it is known to be whole and inside the fouling marks: by
      seeing the last vehicle with its tail lamp or board, from the panel where it proves the section clear, or from the
      Guard's signature. For that, a competent employee takes the Train Intact Register to the Guard, setting out
      beforehand if the view is poor. The Guard checks the last vehicle and signs beside the date, train, line and time
      of arrival.
  - id: SR 4.56/1(d)
    title: Passing the word
    summary: >
      Once the Guard has signed, the Pointsman or Porter exchanges the all-right signal with the station or cabin, and
      Train Out of Section may then be given. If it is a Cabinman who gets that signal, the Station Master waits for the
      Cabinman to report complete arrival with a Private Number.
  - id: SR 4.56/1(e)
    title: Signals behind the train
    summary: >
      The Guard of a stopping train also checks that every signal in sight that protects its rear has gone back to ON.
      At night a semaphore's back light shows this. If one is still OFF, the Guard tells the Station Master or the cabin
      at once, and protects the train if need be.
  - id: SR 4.56/1(f)
    title: Clearing the fouling marks
    summary: >
      If the rear is foul, the Station Master has the train drawn forward at once. Until it is clear, nothing may move
      on the lines that it fouls.
  - id: GR 4.58
    title: The engine clear of the fouling marks
    summary: >
      When a train stops at a station, the Loco Pilot sees that the engine is inside every fouling mark, where that can
      be done. If it is not, the Loco Pilot gets word to the Station Master at once, and shows a Stop hand signal to
      keep anything off the line that is fouled.
  - id: SR 4.58/1
    title: An engine standing foul
    summary: >
      A Loco Pilot whose engine has stopped foul whistles at once to alert the station or cabin, and gets word to the
      Station Master. The Station Master has the marks cleared, and until then lets nothing move on the lines that are
      fouled. The Loco Pilot stays on the watch to keep any movement away.
