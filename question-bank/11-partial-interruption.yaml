# Model-written questions. No railway has approved them.
topic: partial-interruption
title: Partial interruption
rules: [SR 6.02.06]
questions:
  - id: partial-failure-order-of-means
    clause: SR 6.02.06(1)
    difficulty: easy
    type: order
    text: >-
      The block instrument has failed. Put these means of getting Line Clear in order of preference, the most preferred
      first.
    steps:
      - The telephone of the block instrument
      - A railway auto or BSNL telephone
      - The control telephone
      - The VHF set
    explanation: >-
      Each means is used only when those before it are out. A station-to-station telephone, where there is one, also
      comes before the auto and BSNL telephones. The control telephone may feel more official than a BSNL telephone, but
      it ranks below it. VHF is last.

  - id: partial-failure-means-after-cable-cut
    clause: SR 6.02.06(1)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are Station Master at X, on a single line. A cut cable has put out the block instrument to Y, its telephone
      and the railway auto phone. There is no station-to-station telephone. The VHF set, the control telephone and the
      BSNL telephone all work. What do you use to get Line Clear?
    right:
      - The BSNL telephone
    wrong:
      - The control telephone
      - The VHF set
      - A light engine sent on T/B 602
    explanation: >-
      Use the highest means that still works. The BSNL telephone ranks with the railway auto phone, above the control
      telephone and VHF. The control telephone is used only when both of those are out. T/B 602 is for a total
      interruption, when nothing works.

  - id: partial-failure-only-vhf-left
    clause: SR 6.02.06(1)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      At X the block instrument and every telephone to Y have failed, including the control telephone. The two Station
      Masters can still hear each other clearly on VHF. They must now work trains under the rules for total interruption
      of communication.
    isTrue: false
    explanation: >-
      VHF is the last of the six means, but it is one of them. While it works, the failure is partial. Line Clear is
      obtained on VHF, with Identification Numbers and a Private Number.

  - id: partial-failure-familiar-voice
    clause: SR 6.02.06(1)
    difficulty: easy
    situation: true
    type: choice
    text: >-
      The block instrument between X and Y is suspended, but its telephone works. The Station Master at Y says that he
      knows your voice well. What must support the Line Clear that you get from him on this telephone?
    right:
      - Both Identification Numbers and a Private Number
    wrong:
      - "A Private Number alone, as this is the block telephone"
      - "Identification Numbers alone, in place of a Private Number"
      - A Private Number and a control order
    explanation: >-
      Identification Numbers and a Private Number are needed on every means, the block telephone included. The first
      prove which station is speaking, and a familiar voice does not replace them. A control order belongs to Line Clear
      on the control telephone, under SR 6.02.06(2), and even there it is an extra.

  - id: control-phone-line-clear-last-step
    clause: SR 6.02.06(2)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are at X, working with Y on the control telephone because the better means have failed. Y has just given Line
      Clear, with a Private Number and the correct Identification Number. What must you still receive before the train
      starts?
    right:
      - A control order from the Section Controller
    wrong:
      - Permission from the Divisional Operations Manager
      - "A Conditional Line Clear reply from Y, on T/F 602"
      - "Nothing more, as the Line Clear is complete"
    explanation: >-
      On the control telephone the Section Controller listens, checks the Line Clear and the control records, and then
      gives a control order to start the train. Y's Line Clear alone is not enough. The Divisional Operations Manager is
      told that the sheets are in use, but does not permit trains. T/F 602 belongs to total interruption.

  - id: control-phone-controllers-part
    clause: SR 6.02.06(2)
    difficulty: medium
    type: multiple
    text: >-
      X has to get Line Clear from Y on the control telephone. What does the Section Controller do?
    right:
      - Calls Y and connects the two stations
      - Listens while the messages are exchanged
      - Checks from the control records that the section is clear
    wrong:
      - Gives Line Clear to X on behalf of Y
      - Checks both codes against a third copy of the sheet
    explanation: >-
      The Controller connects the stations, listens, and makes sure that Line Clear was properly given and that the
      records show no train in the section. A control order follows. Line Clear still comes from Y. A sheet has only two
      halves, one at each station, so the Station Masters check the codes themselves.

  - id: party-working-on-block-wire-posts
    clause: SR 6.02.06(2) Note
    difficulty: hard
    situation: true
    type: choice
    text: >-
      With permission, a maintenance party is working on the posts that carry the block wire between X and Y. The token
      instruments are in good order, and nothing suggests that wires are touching. How do you work trains meanwhile?
    right:
      - "On the token instruments, with Identification Numbers added"
    wrong:
      - "On the token instruments, with nothing added"
      - "On paper tickets, with token working suspended"
      - "On the token instruments, with a control order added"
    explanation: >-
      The instruments are worked as usual, and the Identification Number sheets are used as well. This goes on until the
      official in charge reports the work finished and messages have been issued. Token working is suspended only if
      there are grounds to think that the block wire is touching another wire.

  - id: block-wire-contact-suspected
    clause: SR 6.02.06(2) Note
    difficulty: medium
    situation: true
    type: true-false
    text: >-
      While a party works on the posts of the block wire, stray beats and voices give you reason to believe that it is
      touching another wire. The token instrument still releases tokens. Token working must be suspended, even though
      you are using Identification Numbers.
    isTrue: true
    explanation: >-
      Identification Numbers are enough only while there is no sign of contact. With contact, current from another
      circuit may reach the instrument, so it cannot be trusted even if it seems to work. A reason to believe is enough:
      you do not wait for proof.

  - id: identification-sheets-at-a-junction
    clause: SR 6.02.06(3)
    difficulty: medium
    situation: true
    type: number
    text: >-
      X is a junction. Its adjoining block stations are W, Y and a third station on a branch. There is no Block Hut on
      any side. How many sealed covers of Identification Number sheets should you normally find at X when you take
      charge?
    value: 6
    unit: covers
    explanation: >-
      A station holds two sheets for each adjoining block station, each in its own sealed cover. Three neighbours make
      six. Two would be the stock for one block section only.

  - id: extra-identification-sheets-purpose
    clause: SR 6.02.06(3)
    difficulty: hard
    type: choice
    text: >-
      On the section shown, X and Y each hold two Identification Number sheets in addition to their normal stock. What
      are these for?
    picture:
      line: double
      stations: [X, Block Hut, Y]
    right:
      - "Line Clear between X and Y in temporary single line working, with the place between them closed"
    wrong:
      - "Line Clear between X and the place in the middle, once the normal sheets for that section run out"
      - "Line Clear between X and Y on the control telephone, as the normal sheets are for the block telephone"
      - "Messages between X and Y that end a total interruption, once any means comes back"
    explanation: >-
      When a Block Hut is closed for temporary single line working, the stations on either side of it must deal with
      each other. Their normal sheets match only the adjoining block station, so they need two more. Used sheets are
      replaced by the Divisional Operations Manager, and one sheet serves on any telephone or on VHF.

  - id: identification-sheets-issuing-officer
    clause: SR 6.02.06(3)
    difficulty: easy
    type: short
    text: >-
      Which officer signs, dates and issues the Identification Number sheets? Give the title or its abbreviation.
    right:
      - Divisional Operations Manager
      - DOM
      - Divisional Operating Manager
      - Divisional Operation Manager
      - Senior Divisional Operations Manager
      - Sr Divisional Operations Manager
      - Senior Divisional Operating Manager
      - Sr Divisional Operating Manager
      - Senior DOM
      - Sr DOM
    explanation: >-
      The Divisional Operations Manager signs and dates each half, sends it out sealed, and gets it back after use. The
      Divisional Railway Manager is the officer who gets the Inspector's report after a total interruption.

  - id: first-identification-exchange-sequence
    clause: SR 6.02.06(4)
    difficulty: hard
    type: order
    text: >-
      The block instrument has failed, and X has the first train for Y. Put the steps of their exchange in order.
    steps:
      - X tells Y to open cover No. 1
      - Y asks X for an Identification Number
      - Y checks X's code and says that it is ready
      - X asks for Line Clear for the train
      - Y gives a Private Number and its own code
      - X checks Y's code against its sheet
    explanation: >-
      X proves who it is before it asks for Line Clear. Y proves who it is only at the end of the Line Clear message. So
      X knows that the permission itself came from Y. X checks that code before the train is started.

  - id: receiver-after-checking-first-code
    clause: SR 6.02.06(4)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      You are at Y. The block instrument has failed, and X has a train for you. You have both opened cover No. 1. X has
      just read out its first Identification Number, and it agrees with your sheet. X has not yet asked for Line Clear.
      What do you do now?
    right:
      - "Say when you are ready, and keep your own code back"
    wrong:
      - "Read out your own first code, so that X can check it"
      - "Give Line Clear at once, ending with a Private Number"
      - "Ring off, and then call X back with your own first code"
    explanation: >-
      You say when you are ready for the enquiry, and both of you stay on the telephone. Your own code goes at the end
      of the Line Clear message, with the Private Number. If it were spoken earlier, it would no longer prove who gave
      the Line Clear.

  - id: code-expected-with-first-line-clear
    clause: SR 6.02.06(4)
    difficulty: medium
    situation: true
    type: short
    text: >-
      You are at X and have just opened cover No. 1. The column headed X reads K4, B7, R2. The column headed Y reads M9,
      D3, T6. You ask Y for Line Clear for the first train. Which Identification Number should end Y's Line Clear
      message?
    right:
      - M9
    explanation: >-
      Each station speaks from the column under its own name, starting at the top. You end the enquiry with K4, and Y
      ends the Line Clear with M9. Hearing K4 repeated would prove nothing, because you have just said it yourself.

  - id: identification-number-does-not-agree
    clause: SR 6.02.06(4)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      You are at X, getting Line Clear from Y on the BSNL telephone. Your sheet shows that Y's code for this train is
      D3. The Line Clear comes with a Private Number and the code T6, which is the next one down in Y's column. What do
      you do?
    right:
      - "Hold the train, as this is not the code that is due"
    wrong:
      - "Start the train, as T6 does appear in Y's own column"
      - "Start the train on the Private Number, and report the code later"
      - Start the train with a Caution Order for 25 km/h
    explanation: >-
      The train is started only after the code has been checked and found correct. Codes are used in order, so T6 is
      wrong for this train even though it is on the sheet. A Private Number cannot be checked against anything at X, and
      does not prove who spoke. A Caution Order does not make up for a doubtful Line Clear.

  - id: single-line-where-code-is-written
    clause: SR 6.02.06(4)
    difficulty: medium
    type: multiple
    text: >-
      Line Clear is obtained by telephone on a single line, with Identification Numbers. Where must the Identification
      Number be written?
    right:
      - On the Line Clear ticket
      - In the Line Clear enquiry message
      - In the Line Clear reply message
    wrong:
      - On the Caution Order
      - On the sheet's sealed cover
    explanation: >-
      On a single line the code goes on the ticket and in both messages, so each record shows that the right station was
      speaking. The cover bears only the address, the section and the cover's number. A Caution Order is for
      restrictions on the line.

  - id: entry-beside-a-used-code
    clause: SR 6.02.06(4)
    difficulty: easy
    type: choice
    text: >-
      An Identification Number has just been used. What must be written beside it on the sheet, and by whom?
    right:
      - "The train's number and description, by both Station Masters"
    wrong:
      - "The train's number and description, by the sending Station Master only"
      - "The Private Number and its time, by both Station Masters"
      - "The Private Number and its time, by the receiving Station Master only"
    explanation: >-
      Each Station Master at once writes the train's number and description against every code used. That shows which
      code is next, and lets the two halves be compared later. The Private Number goes on the train's authority.

  - id: codes-for-train-in-other-direction
    clause: SR 6.02.06(5)
    difficulty: hard
    situation: true
    type: choice
    text: >-
      The sheet in use has K4, B7, R2 under X, and M9, D3, T6 under Y. Since it was opened, two trains have run, both
      from X to Y. Now Y asks X for Line Clear for a train the other way. Which codes are exchanged?
    right:
      - "Y asks with T6, and X answers with R2"
    wrong:
      - "Y asks with M9, and X answers with K4"
      - "Y asks with R2, and X answers with T6"
      - "Y asks with T6, and X repeats T6"
    explanation: >-
      Codes are used in order for trains in either direction, and each station speaks from its own column. The first two
      trains used K4 with M9, and B7 with D3. So Y gives T6 and gets R2 with the Line Clear. A change of direction does
      not start the columns again.

  - id: note-of-how-line-clear-was-obtained
    clause: SR 6.02.06(5)
    difficulty: medium
    type: multiple
    text: >-
      You have obtained Line Clear on the control telephone by means of Identification Numbers. Where must you note that
      it was obtained in this way?
    right:
      - In the Train Signal Register
      - At the top of the Line Clear ticket
    wrong:
      - On the counterfoil of form T/B 602
      - In a message on form T/I 602
    explanation: >-
      The note goes in the register, and at the head of the ticket when it is issued. T/B 602 and T/I 602 belong to a
      total interruption, when no means works at all.

  - id: when-to-report-sheets-in-use
    clause: SR 6.02.06(5)(i)
    difficulty: easy
    type: true-false
    text: >-
      Once trains are being worked with Identification Numbers, the Divisional Operations Manager must be told promptly,
      without waiting for the interruption to end.
    isTrue: true
    explanation: >-
      The early word lets fresh sheets be sent without delay. A station has only two for each neighbour, and a used one
      cannot serve again. It is the return of a part-used sheet that waits for the end of the interruption.

  - id: second-instrument-failure-same-day
    clause: SR 6.02.06(5)(ii)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      The block instrument failed at 06:00 and was put right at 08:00. Only three codes of sheet No. 1 were used, and
      the sheet has not yet left your station. At 08:40 the instrument fails again. Which codes do you use?
    right:
      - "Those of sheet No. 2, from the top"
    wrong:
      - "Those of sheet No. 1, from the fourth code"
      - "Those of sheet No. 1, from the top again"
      - "None, until a fresh sheet No. 1 arrives"
    explanation: >-
      A sheet serves one interruption only, however few codes were used and however soon the next failure comes. Sheet
      No. 1 was due to go back to the Divisional Operations Manager as soon as normal working returned. The second cover
      is there for such a case.

  - id: identification-sheet-runs-out
    clause: SR 6.02.06(5)(ii)
    difficulty: medium
    situation: true
    type: choice
    text: >-
      During a long failure of the block instrument, you use the last code on sheet No. 1. More trains are due. What do
      you do with that sheet, and how do you go on?
    right:
      - "Send it to the Divisional Operations Manager now, and go on with sheet No. 2"
    wrong:
      - "Keep it until normal working returns, and go on with sheet No. 2"
      - "Destroy it yourself, and go on with sheet No. 2"
      - "Keep it in use, and go through its codes again from the top"
    explanation: >-
      A sheet is sent in as soon as it is used up, and the next one is brought into use. Only a part-used sheet waits
      for normal working. The Divisional Operations Manager has it compared with its other half and then destroys it. A
      code is not used twice.

  - id: opening-cover-before-expected-failure
    clause: SR 6.02.06(5)(ii)
    difficulty: easy
    situation: true
    type: true-false
    text: >-
      A storm is coming, and you expect the block instrument to fail. At present it works normally and no work is in
      hand on the wires. You may open cover No. 1 now to save time, if you keep the sheet locked up.
    isTrue: false
    explanation: >-
      A cover stays sealed until its sheet is really needed. The codes prove identity only because nobody has seen them.
      Locking up is the rule for sealed covers and for a sheet in use; it does not excuse opening one early.

  - id: identification-sheets-who-does-what
    clause: SR 6.02.06
    difficulty: hard
    type: matching
    text: >-
      Match each person with their part in working with Identification Numbers.
    pairs:
      - [Answers personally for the sealed covers at a station, The Station Master on duty]
      - [May be handed an opened sheet while the interruption lasts, The relieving Station Master]
      - [Has a used sheet compared with its other half, The Divisional Operations Manager]
      - [May call for the sheets as extra care in token working, The Divisional Signal and Telecommunication Engineer]
    wrong:
      - The Section Controller
      - The Transportation Inspector
    explanation: >-
      The duty Station Master keeps the covers locked up, and passes an opened sheet to nobody but the reliever: see SR
      6.02.06(5)(iv). Used sheets go to the Divisional Operations Manager. The signal engineer may want them used for a
      set period though the instruments work. The Transportation Inspector's check of records follows a total
      interruption.
