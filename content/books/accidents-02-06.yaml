# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter VI, East Coast Railway
clauses:
  - id: SR 6.02.06
    title: Partial failure of communication
    summary: >
      The block instrument has failed or is suspended, but the stations can still speak. Line Clear is obtained on the
      best means that works. Identification Numbers from a sealed sheet prove that the right station is speaking, and a
      Private Number is still given.
  - id: SR 6.02.06(1)
    title: Which means to use
    summary: >
      Without the block instrument, track circuit or axle counter, use the block telephone or the station-to-station
      telephone. If those are out too, use a railway auto or BSNL telephone, then the control telephone, and last VHF.
      On every one of them, Line Clear needs an exchange of Identification Numbers and a Private Number.
  - id: SR 6.02.06(2)
    title: On the control telephone
    summary: >
      The Station Master asks the Section Controller to connect the far station. The two stations exchange their
      messages, with Identification Numbers, while the Controller listens. The Controller checks that Line Clear was
      properly given and that the control records show no train in the section. Only then comes a control order for the
      train to start.
  - id: SR 6.02.06(2) Note
    title: Work on the block wire's posts
    summary: >
      While a maintenance party works on the posts that carry the block wire, token instruments in good order are worked
      as usual, with Identification Numbers added. This lasts until the official in charge reports the work finished and
      messages have gone out to say so. If there are grounds to think that the block wire is touching another, token
      working is suspended. The sheets are also used when the Divisional Signal and Telecommunication Engineer wants
      extra care on a section for a set period.
  - id: SR 6.02.06(3)
    title: Identification Number sheets
    summary: >
      A station holds two sheets for each adjoining block station, and two more for the station beyond a Block Hut, for
      temporary single line working with the hut closed. Each end of the section has a matching half, with a column of
      letter-and-figure codes under each station's name. The Divisional Operations Manager signs and dates each half,
      and sends it in its own sealed, numbered cover, which names the section. A sheet serves one interruption only:
      when the instruments work again, both stations return it at once to be replaced.
    facts:
      - {what: Sheets held for each adjoining block station, is: "2"}
      - {what: Extra sheets at a station next to a Block Hut, is: "2"}
      - {what: Interruptions that one sheet may serve, is: "1"}
  - id: SR 6.02.06(4)
    title: The first train
    summary: >
      The sender opens cover 1, has the receiver do the same, and when asked reads out the first code in the sender's
      own column. The receiver checks it and says when ready, but holds back its own code; with both still on the
      telephone, the sender asks for Line Clear and ends with the same code. If the section is clear, the receiver gives
      Line Clear, ending with a Private Number and the first code in its own column, which the sender checks. Only if it
      is correct does the sender write it, with the Private Number, on the Pilot Out Memo and start the train. On a
      single line the code goes on the Line Clear ticket, the enquiry and the reply. Codes are used in order, and each
      Station Master at once writes the train's number and description beside each one used.
  - id: SR 6.02.06(5)
    title: Later trains
    summary: >
      For each later train, either way, the asking station gives the next Identification Number in its own column. The
      other station gives the next one in its own column with the Line Clear. So each knows every time that it is
      dealing with the right station. A note of how Line Clear was obtained heads the Line Clear ticket, and also
      goes in the Train Signal Register.
  - id: SR 6.02.06(5)(i)
    title: Asking for fresh sheets
    summary: >
      Once Identification Numbers come into use, the Divisional Operations Manager is told promptly, so that new sheets
      can be sent.
  - id: SR 6.02.06(5)(ii)
    title: One sheet, one interruption
    summary: >
      A cover stays sealed until its sheet is really needed. That sheet, and any opened after it runs out, serves for
      that interruption alone. A finished sheet goes to the Divisional Operations Manager straight away, and a part-used
      one when normal working returns. Leftover numbers are never used for a later interruption.
  - id: SR 6.02.06(5)(iii)
    title: Returned sheets
    summary: >
      The Divisional Operations Manager has each returned sheet compared with its other half, and then destroys it.
  - id: SR 6.02.06(5)(iv)
    title: Keeping the sheets safe
    summary: >
      The duty Station Master answers personally for the covers, and keeps them locked away. An opened sheet stays on
      the person of the Station Master or Cabin ASM, or locked up. While the interruption lasts it is handed to nobody
      but the reliever, so that the unused numbers cannot be misused.
