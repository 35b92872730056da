# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: SR 6.02.05
    title: Sending a train into an obstructed section
    summary: >
      A relief engine or train enters a blocked section on form T/A 602, and goes slowly. The two Station Masters first
      agree to suspend block working, then tell each other of every trip. Normal working returns only after a written
      assurance and a last exchange of messages. The same form covers a single movement in the wrong direction on a
      double line.
  - id: SR 6.02.05(a)
    title: Form T/A 602
    summary: >
      While the line is blocked, trains that are needed run as far as the obstruction on T/A 602. The form must say
      which of three things the train does next: come back, wait at the site for following trains to arrive and return,
      or go on to the next station.
  - id: SR 6.02.05(a)(i)
    title: Sending a second train
    summary: >
      Another train may follow one sent on T/A 602, in the same direction, in only four cases. The earlier form has been
      taken back and cancelled; or it was endorsed for that train to wait at the site for the next; or that train has
      had an accident or is disabled. In the fourth, the official in charge at the site has taken the form from the Loco
      Pilot and personally holds it until the next train arrives. That must be confirmed over the site telephone, with
      the form's serial number.
  - id: SR 6.02.05(a)(ii)
    title: Speed and protection
    summary: >
      The limit is {relief-kmph} km/h in daylight with good visibility. It is {relief-restricted-kmph} km/h at night, or
      whenever the line cannot be seen clearly for 800 m. The engine whistles often. The train is protected as in SR
      6.02.03(9): one detonator at 250 m and two, 10 m apart, at 500 m, whatever the gauge.
    facts:
      - {what: In daylight with good visibility, is: "{relief-kmph} km/h"}
      - {what: At night or without a clear view, is: "{relief-restricted-kmph} km/h"}
      - {what: Clear view needed for the higher speed, is: "800 m"}
      - {what: One detonator, is: "250 m from the train"}
      - {what: "Two detonators, 10 m apart", is: "500 m from the train"}
    figures: {relief-kmph: 15, relief-restricted-kmph: 10}
  - id: SR 6.02.05(a)(iii)
    title: A long obstruction
    summary: >
      If an accident looks like blocking the section for a day or longer, an Assistant Station Master may be posted at
      the site to work Line Clear. With the Authorised Officer's sanction, trains between station and site then run
      under special instructions.
    facts:
      - {what: Likely length of obstruction for an Assistant Station Master at the site, is: "A day or more"}
  - id: SR 6.02.05(a)(iv)
    title: Who is told
    summary: >
      When an obstruction affects through running, full details go to the Chief Operations Manager, the Divisional
      Operations Manager and the Divisional Transportation Inspector. They also go to the Station Masters concerned, and
      to anyone else that the accident reporting rules name. For a fault in the overhead equipment, promptly add the
      Assistant Electrical Engineer, the Divisional Electrical Engineer (Traction Distribution), the SE/TrD and the
      Traction Power Controller.
  - id: SR 6.02.05(a)(v)
    title: The crew reads the book
    summary: >
      Before leaving, both the Guard and the Loco Pilot look through the T/A 602 book. It shows them which trains are in
      the section already, and what orders those crews have.
  - id: SR 6.02.05(b)(i)
    title: Proposing the suspension
    summary: >
      The Station Master who hears of the obstruction first sends the far end a numbered message. It gives the cause,
      the kilometre, and the stations between which through running has stopped. It proposes, if the other agrees, to
      suspend the block system and run trains to that kilometre on T/A 602. If the place is not known, "site of
      obstruction" stands in for the kilometre.
  - id: SR 6.02.05(b)(ii)
    title: Agreeing to it
    summary: >
      The far Station Master agrees, unless some information received gives grounds to refuse. The reply quotes the
      message's number, repeats the cause and the proposal, and ends with a Private Number. It adds that this station
      too will run trains to the site on T/A 602 if needed.
  - id: SR 6.02.05(b)(iii)
    title: Record the agreement first
    summary: >
      No train goes to the site until both Station Masters have agreed, and this is written in both the Caution Order
      Register and the Train Signal Register. The exception is a dead telephone, under SR 6.02.05(e). The book misprints
      the letter of that reference as "c".
  - id: SR 6.02.05(c)
    title: Reporting each trip
    summary: >
      After issuing a T/A 602, the Station Master tells the far end which train has left, for which kilometre, and with
      what orders. When it is back, a second message quotes the first and gives the time of return and the work done.
      Each message has a Private Number.
  - id: SR 6.02.05(d)(i)
    title: The written assurance
    summary: >
      Either Station Master may restore through running, but needs a written assurance and then the messages of SR
      6.02.05(d)(vi). After a train or engine failure, the Guard, the Loco Pilot or both sign on the back of the Loco
      Pilot's foil of the T/A 602 that it has come in complete, leaving nothing in the section. After an accident, an
      overhead equipment failure or an engineering block, the JE/SE (P.Way) or JE (TrD) concerned writes that the line
      is safe, with or without a restriction.
  - id: SR 6.02.05(d)(ii)
    title: Getting the assurance to a station
    summary: >
      A messenger takes the engineer's assurance to the nearer or handier station. A Loco Pilot at the site may take it
      instead, if the T/A 602 allows a run to that station. If it does not, the traffic official in charge at the site
      first gets that Station Master's consent and Private Number on the field telephone. The official then endorses the
      T/A 602 for the run, with that number, a signature and a designation.
  - id: SR 6.02.05(d)(iii)
    title: Several trains at the site
    summary: >
      The traffic official in charge couples the trains if possible, and in person tells the Loco Pilots to go
      cautiously to the station of SR 6.02.05(d)(ii), with the least delay to the more important trains. Otherwise each
      goes where its T/A 602 says, and those for one direction may be joined. A train that has to follow another waits
      {from-site-minutes} minutes, and runs at no more than {from-site-kmph} km/h.
    facts:
      - {what: Interval between trains leaving the site, is: "{from-site-minutes} minutes"}
      - {what: Highest speed of the following train, is: "{from-site-kmph} km/h"}
    figures: {from-site-minutes: 15, from-site-kmph: 8}
  - id: SR 6.02.05(d)(iv)
    title: Handing in the form
    summary: >
      At the station, the crew gives up the T/A 602 to the Station Master. It must show the arrival time and that the
      train is complete, signed by the Guard, the Loco Pilot or both.
  - id: SR 6.02.05(d)(v)
    title: Cancelling the form
    summary: >
      If this station issued the T/A 602, the Station Master cancels the Loco Pilot's foil and pastes it to its record
      foil. If the other station did, the Station Master keeps it personally and sends it there to be cancelled and
      filed.
  - id: SR 6.02.05(d)(vi)
    title: Resuming normal working
    summary: >
      The proposing Station Master's message says who reports the obstruction gone, and lists each train or engine sent,
      each that arrived complete, and any of the other station's T/A 602 forms collected. The far Station Master answers
      only if the records there show nothing left in the section. The answer gives the same lists, and declares the
      section clear and block working resumed; both messages have a Private Number. All stations concerned are then told
      when the obstruction was removed and when normal working began.
  - id: SR 6.02.05(e)
    title: When the telephone is dead
    summary: >
      A Station Master who learns of an accident or disabled train, and cannot telephone the far end, may still send a
      train or engine as far as the site on T/A 602. The limits of SR 6.02.05(a)(i) on a second train apply. Word must
      go to the far Station Master in the fastest way available. Once the line is clear and communication is back, the
      Station Master follows SR 6.02.05(d)(i), SR 6.02.05(d)(v) and SR 6.02.05(d)(vi).
  - id: SR 6.02.05(f)
    title: Who takes charge at the site
    summary: >
      If no senior traffic official is there, the nearer station's Station Master goes to the site. That person directs
      the work on the spot, and train movements on both sides.
  - id: SR 6.02.05(g)(i)
    title: Running in the wrong direction
    summary: >
      To send an engine or train the wrong way on a double line, outside single line working, the Station Master blocks
      that line under GR 1.02(8), naming the destination, and issues a T/A 602 once the far end acknowledges. From then
      on the far Station Master keeps that line free outside the outermost points, at the end where it will arrive. The
      Caution Order part lists existing speed restrictions, and tells the crew to watch for obstructions, check the
      train or obstruction on the adjacent line, and report on it in writing at the next station. If the line travelled
      is safe for single line working, the Loco Pilot certifies so in writing, and the Station Master then sets about it
      under SR 6.02.01.
  - id: SR 6.02.05(g)(ii)
    title: Speed in the wrong direction
    summary: >
      The speed limits are those of SR 6.02.05(a)(ii), as for any run on T/A 602: 15 km/h in daylight with good
      visibility, and 10 km/h at night or with under 800 m of clear view. Both Loco Pilot and Guard take particular care
      that they can stop before reaching anything on the line.
    facts:
      - {what: In daylight with good visibility, is: "15 km/h"}
      - {what: At night or with under 800 m of clear view, is: "10 km/h"}
  - id: SR 6.02.05(g)(iii)
    title: After the wrong direction run
    summary: >
      When the engine or train reaches the next station, the form is dealt with as in SR 6.02.05(d)(v) and the messages
      of SR 6.02.05(d)(vi) are exchanged. The rule also cites "sub-clause (i) of clause (a)". That may mean SR
      6.02.05(a)(i), on following trains, or SR 6.02.05(d)(i), the crew's written assurance of complete arrival.
  - id: SR 6.02.05(g)(iv)
    title: One movement, no passengers
    summary: Only one engine or train may make this wrong direction run. It is never one that carries passengers.
    facts:
      - {what: Engines or trains allowed, is: "1"}
