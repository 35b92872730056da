# Model-written. No railway has approved it.
id: which-form
title: Which form?
summary: >-
  Every form, memo and register that the rules name: when it is used, who makes it out, and what it allows. Start from
  what has gone wrong, and whether the line is single or double.
tables:
  - title: The 602 forms
    columns: [Form, When, Who issues it, What it does]
    rows:
      - cells:
          - "T/A 602"
          - "A relief engine or train must go into an obstructed section"
          - "Station Master, to the Loco Pilot"
          - "Lets it pass the stop signal at ON and run to the site. Says whether to return, wait or go on"
        clauses: [SR 6.02.05(a), SC 11/2023]
      - cells:
          - "T/A 602"
          - "One engine or train, with no passengers, must run against the traffic on a double line"
          - "Station Master, once the line is blocked"
          - "Allows that one movement, outside single line working"
        clauses: [SR 6.02.05(g)(i), SR 6.02.05(g)(iv)]
      - cells:
          - "T/B 602"
          - "Single line, and every means of communication has failed"
          - "Station Master who has a train to send"
          - "Lets an engine or other vehicle go without Line Clear and pass the last stop signal at ON. Carries a
            Caution Order, the enquiry and Line Clear for its return"
        clauses: [SR 6.02.04(4.1)]
      - cells:
          - "T/B 602, with both messages struck out"
          - "The same, for an engine that is not coming back"
          - "Station Master"
          - "Lets it go without Line Clear. Asks nothing of the other station"
        clauses: [SR 6.02.04(4.4)]
      - cells:
          - "T/B 602"
          - "Double line, with one line obstructed and every means failed"
          - "Station Master for whom the clear line is the right line, on the engineer's certificate"
          - "Opens communication as on a single line"
        clauses: [SR 6.02.02(1), SR 6.02.02(4)]
      - cells:
          - "T/C 602"
          - "Double line, and every means of communication has failed"
          - "Station Master, to each Loco Pilot"
          - "Lets the train go without Line Clear, under a Caution Order, and pass the last stop signal at ON"
        clauses: [SR 6.02.03(3)]
      - cells:
          - "T/D 602"
          - "Temporary single line working, with Line Clear by telephone or VHF"
          - "Station Master, to each Loco Pilot"
          - "Names the line, the obstruction and any restriction. Gives the assurance on trap points and authority to
            pass the last stop signal at ON"
        clauses: [SR 6.02.01(9)]
      - cells:
          - "T/E 602"
          - "Total interruption on a single line, with trains going each way in turn"
          - "Station Master, through the Guard of the train before"
          - "Asks Line Clear for the next train. It is no authority to move"
        clauses: [SR 6.02.04(16)]
      - cells:
          - "T/F 602"
          - "An enquiry has come on T/B 602 or T/E 602"
          - "Station Master who was asked, through the returning crew"
          - "Gives Line Clear for the waiting train, once the bearer has arrived complete"
        clauses: [SR 6.02.04(11), SR 6.02.04(12)]
      - cells:
          - "T/G 602"
          - "An Up train or vehicle has conditional Line Clear"
          - "Station Master, to the crew"
          - "Is its authority to proceed"
        clauses: [SR 6.02.04(9), SR 6.02.04(15)]
      - cells:
          - "T/H 602"
          - "A Down train or vehicle has conditional Line Clear"
          - "Station Master, to the crew"
          - "Is its authority to proceed"
        clauses: [SR 6.02.04(9), SR 6.02.04(15)]
      - cells:
          - "T/I 602"
          - "Any means of communication works again"
          - "The two Station Masters, to each other"
          - "Checks that everything sent has arrived, before Line Clear is used again"
        clauses: [SR 6.02.04(22), SR 6.02.04(23), SR 6.02.03(16)]
    tip: >-
      T/A 602 to T/D 602, T/G 602 and T/H 602 let a crew move. T/E 602, T/F 602 and T/I 602 are messages between Station
      Masters. All are printed in red, except T/I 602, which is black.
  - title: Line Clear by telephone
    columns: [Form, When, Who issues it, What it does]
    rows:
      - cells: ["T/A 1425", "Line Clear is asked for by telephone", "Station Master who asks", "Records the enquiry"]
        clauses: [SR 6.02.06(1), SR 6.02.06(4)]
      - cells: ["T/B 1425", "Line Clear is given by telephone", "Station Master who gives it", "Records the reply"]
        clauses: [SR 6.02.06(1), SR 6.02.06(4)]
      - cells:
          - "T/C 1425"
          - "An Up train has Line Clear, but not on the block instrument"
          - "Station Master, to the Loco Pilot"
          - "Is the paper Line Clear ticket, its authority to proceed"
        clauses: [GR 14.08, SR 6.02.06(5)]
      - cells:
          - "T/D 1425"
          - "A Down train has Line Clear, but not on the block instrument"
          - "Station Master, to the Loco Pilot"
          - "Is the paper Line Clear ticket, its authority to proceed"
        clauses: [GR 14.08, SR 6.02.06(5)]
      - cells:
          - "Pilot Out Memo"
          - "Double line, with Line Clear by telephone"
          - "Station Master, to the Loco Pilot"
          - "Sends the train out. Shows the Private Number and the Identification Number"
        clauses: [SR 6.02.06(4)]
      - cells:
          - "Identification Number sheet"
          - "The block instrument has failed or is suspended"
          - "Divisional Operations Manager, in a sealed cover"
          - "Proves which station is speaking. Serves for one interruption only"
        clauses: [SR 6.02.06(3), SR 6.02.06(5)(ii)]
    tip: >-
      The earlier letter of each pair of tickets is Up: T/C 1425 and T/G 602. Do not mix up T/C 1425 and T/D 1425 with
      T/C 602 and T/D 602, whose letters have nothing to do with direction.
  - title: Caution Orders
    columns: [Form, When, Who issues it, What it does]
    rows:
      - cells:
          - "T/409"
          - "A speed restriction or other special care is needed"
          - "Station Master, to the Loco Pilot and Guard"
          - "Gives the kilometres, the reason and the speed"
        clauses: [GR 4.09(1), SR 4.09/1(I), SR 4.09/1(IV)]
      - cells:
          - "T/409"
          - "A train has stopped in the section with no proper authority"
          - "Station Master who is told, after consulting the other end"
          - "Authorises it to go on, or to push back"
        clauses: [SR 6.06.01(2)]
      - cells:
          - "T/A 409"
          - "A train leaves a Notice Station with no restriction before the next one"
          - "Station Master of the Notice Station"
          - "Is the NIL Caution Order"
        clauses: [SR 4.09/1(III)(2)]
      - cells:
          - "Special Caution Order"
          - "Track machines go out to work under a block"
          - "Station Master, to the engineer in charge. Every Operator signs"
          - "Says how many machines may work in the section"
        clauses: [SR 4.65/5(iii)(c), SR 4.65/5(iii)(d)]
    tip: >-
      T/409 and T/A 409 are printed in green. T/A 602, T/B 602 and T/C 602 each have a Caution Order as one of their
      parts.
  - title: Signals and divided trains
    columns: [Form, When, Who issues it, What it does]
    rows:
      - cells:
          - "T/369(3b)"
          - "The Starter or Advanced Starter is defective, or machines that will return must pass the last stop signal"
          - "Station Master"
          - "Authorises passing the signal at ON"
        clauses: [SR 4.35/1(c), SR 4.65/5(iii)(d), SR 4.65/5(iii)(f)]
      - cells:
          - "T/369(3b)"
          - "A train arrives on the wrong line in single line working"
          - "Station Master, through a uniformed employee at the signal"
          - "Authorises piloting it in"
        clauses: [SR 6.02.01(14), SR 6.02.02(5)]
      - cells:
          - "T/509"
          - "A train, or a following unit of a block, must come on to an obstructed line"
          - "Station Master"
          - "Authorises it to come in past the signal at ON"
        clauses: [GR 5.09, SR 15.06.10(1)]
      - cells:
          - "T/511"
          - "A train starts from a line that has no starting signal"
          - "Station Master, to the Loco Pilot"
          - "Permits the start. The train still needs its authority to proceed"
        clauses: [SR 4.35/1(c)]
      - cells:
          - "T/609"
          - "Part of a train must be left in the section"
          - "Guard, to the Loco Pilot"
          - "Permits uncoupling and going to the next station. Gives the last vehicle's number, and may say to return on
            the same line"
        clauses: [GR 6.09(3), GR 6.09(6), SR 6.09.01(e)]
    tip: >-
      T/509 brings a train in, and T/511 starts one. T/609 is the only one of these that the Guard writes. All are
      printed in blue.
  - title: Other papers that the Station Master gives
    columns: [Paper, When, Given to, What it does]
    rows:
      - cells:
          - "Authority to pilot out"
          - "A train or machines leave on the wrong line"
          - "The crew"
          - "Lets them be piloted out, once the points are set and the facing ones locked"
        clauses: [SR 6.02.01(14), SR 4.65/5(iii)(e)]
      - cells:
          - "Pilot-in memo"
          - "Units of a block come in on the wrong line"
          - "Each unit separately"
          - "Admits that unit"
        clauses: [SR 15.06.10(2)]
      - cells:
          - "Authority to push back"
          - "A train is to come back from the section"
          - "The crew"
          - "Lets it push back. It may not then go on to the station ahead"
        clauses: [SR 4.12/2(a), SR 4.12/2(e)]
      - cells:
          - "Memo to back over spring points"
          - "A train has stopped on trailing spring points"
          - "The crew"
          - "Allows backing, once the points are set, clamped and padlocked"
        clauses: [SR 6.04.02(c)]
      - cells:
          - "Authority to go back for the rear portion"
          - "On multiple lines, the engine returns on the same line"
          - "The Loco Pilot"
          - "Is needed as well as the Guard's written instructions"
        clauses: [GR 6.09(9)]
      - cells:
          - "Advice to draw ahead"
          - "A standing train must be drawn past the Starter"
          - "The Guard and Loco Pilot"
          - "Gives the reason. The train moves on the pilotman's signal, no further than the fouling mark"
        clauses: [SR 4.35/5]
      - cells:
          - "Starting permit"
          - "A train that was drawn past the Starter is to leave"
          - "The Loco Pilot"
          - "Lets it start, after Line Clear and with the last stop signal OFF"
        clauses: [SR 4.35/5]
      - cells:
          - "Notice of a following train"
          - "The first train of a series leaves in a total interruption"
          - "The Guard"
          - "Says which train will follow, and after how long"
        clauses: [SR 6.02.04(18)]
      - cells:
          - "Authority to enter the section in rear"
          - "A material train is to work there, with the line blocked back"
          - "The Loco Pilot"
          - "Lets it enter that section"
        clauses: [SR 4.62/1(j)]
      - cells:
          - "Shunting order"
          - "A track machine leaves its siding, or moves in the yard"
          - "The Operator"
          - "Permits the movement"
        clauses: [SR 4.65/5(i), SR 4.65/8]
      - cells:
          - "Machine Following Permit"
          - "Machines run through in convoy"
          - "Each Operator behind the first machine"
          - "Is the authority to follow. It is handed in at the next station"
        clauses: [SR 4.65/1(ix)]
      - cells:
          - "Endorsed requisition"
          - "Control has said how long a machine block may last"
          - "The engineer in charge"
          - "Grants the block for that time"
        clauses: [SR 4.65/5(iii)(b)]
      - cells:
          - "Written permission for work"
          - "Work will obstruct a line inside station limits"
          - "The person doing the work"
          - "Lets it begin, once the line is protected"
        clauses: [GR 15.08(1)]
  - title: Papers that the Station Master must get
    columns: [Paper, When, Who gives it, What it allows]
    rows:
      - cells:
          - "Written word that one line is clear"
          - "Before temporary single line working"
          - "A reliable source. If the line is in doubt, a JE (P.Way) or higher, after inspection"
          - "Proposing single line working"
        clauses: [SR 6.02.01(2), SR 6.02.01(3)]
      - cells:
          - "Certificate for the clear line"
          - "The same, in a total interruption"
          - "Always a JE (P.Way) or higher"
          - "Opening communication on that line"
        clauses: [SR 6.02.02(1)]
      - cells:
          - "Loco Pilot's certificate"
          - "After a run against the traffic on T/A 602"
          - "Loco Pilot"
          - "Taking steps for single line working on the line run over"
        clauses: [SR 6.02.05(g)(i)]
      - cells:
          - "Certificate for the obstructed line"
          - "That line is free and safe again"
          - "A responsible engineering official"
          - "Resuming double line working"
        clauses: [SR 6.02.01(16)]
      - cells:
          - "Assurance on the back of T/A 602"
          - "A failed train or engine has been brought in complete"
          - "Guard, Loco Pilot or both"
          - "Exchanging the messages that resume normal working"
        clauses: [SR 6.02.05(d)(i)]
      - cells:
          - "Assurance that the line is safe"
          - "After an accident, an overhead equipment failure or an engineering block"
          - "JE or SE (P.Way), or JE (TrD)"
          - "Exchanging the messages that resume normal working"
        clauses: [SR 6.02.05(d)(i)]
      - cells:
          - "Safety Certificate"
          - "Work under a block is over and the section is free"
          - "The official in charge of each unit"
          - "Cancelling the block, with any speed restriction that it names"
        clauses: [SR 15.06.11(1)]
      - cells:
          - "Requisition"
          - "Machines need a block, or are to run in convoy"
          - "The engineer in charge"
          - "Arranging the block or the convoy"
        clauses: [SR 4.65/5(iii)(a), SR 4.65/1(ix)]
      - cells:
          - "Advice of a restriction"
          - "Before work that needs a speed restriction or other precaution"
          - "The competent employee who imposes it"
          - "The work, once you have the other station's acknowledgement and have given your own in writing"
        clauses: [SR 4.09/1(VI)]
      - cells:
          - "Memo on unsafe track"
          - "The crew has felt or seen something wrong"
          - "Loco Pilot"
          - "Sending the messages and having the line inspected"
        clauses: [SR 6.07.01(b), SR 6.07.03]
      - cells:
          - "Train Examiner's report"
          - "A train has been examined at the station"
          - "Train Examiner"
          - "Giving permission to start"
        clauses: [GR 4.31(1)]
      - cells:
          - "Joint memo"
          - "There is no Train Examiner, or a stabled load is cleared from a wayside station"
          - "Guard and Loco Pilot together"
          - "Giving permission to start"
        clauses: [GR 4.31(2), GR 4.31(3)]
      - cells:
          - "Advice on a damaged vehicle"
          - "It is safe to move behind the rear brake van"
          - "Loco Foreman or Train Examiner"
          - "Attaching it. The original goes to the Guard"
        clauses: [SR 4.29/1]
  - title: Other papers of the crew
    columns: [Paper, When, Who issues it, What it does]
    rows:
      - cells:
          - "Brake Power Certificate"
          - "A train has been examined"
          - "Train Examiner. After shunting where there is none, the Guard and Loco Pilot jointly"
          - "Shows the train's brake power"
        clauses: [SR 4.34/1(e), SR 4.18/4]
      - cells:
          - "Receipt for the token"
          - "Part of a train is left on a token section"
          - "Guard, to the Loco Pilot"
          - "Shows that the Guard holds the token until the section is clear"
        clauses: [GR 6.09(4)]
      - cells:
          - "Memo of emergency work"
          - "A rail must come out before a block can be had"
          - "PWI Grade III or higher, to the Loco Pilot"
          - "Says why the train has been stopped"
        clauses: [GR 15.08(3)]
      - cells: ["Guard's journal", "On the run", "Guard", "Records detentions and irregularities"]
        clauses: [SR 4.25/1(1)]
      - cells:
          - "Wagon way bill"
          - "Before a train starts"
          - "Staff of the starting station, to the Guard"
          - "Lists the vehicles of the train"
        clauses: [SR 4.25/1(2)]
  - title: Registers
    columns: [Register, When, Who writes in it, What it shows]
    rows:
      - cells:
          - "Train Signal Register"
          - "Every block signal, sent or received"
          - "Station Master"
          - "The signals, their times and the Private Numbers"
        clauses: [GR 14.07]
      - cells:
          - "Caution Order Register"
          - "A restriction is imposed or cancelled"
          - "Station Master"
          - "The restrictions in force, in running order"
        clauses: [SR 4.09/1(VIII)]
      - cells:
          - "Complete Arrival Register, T/1410"
          - "The last portion of a divided train is in"
          - "Guard signs"
          - "That Train Out of Block Section may be given"
        clauses: [SR 6.09.02]
      - cells:
          - "Train Intact Register"
          - "The station cannot tell that a train is in complete, or a train with no brake van has stopped there"
          - "Guard signs"
          - "That the train is complete and inside the fouling marks"
        clauses: [SR 4.56/1(c), SR 4.23/1(e)]
      - cells:
          - "Examination-cum-Brake Power Register"
          - "A train starts with no Train Examiner, or a load has been stabled for over 24 hours"
          - "Station Master and Guard"
          - "The train, its brake power and any faults"
        clauses: [SR 4.31/2(b)]
      - cells:
          - "Register of sick vehicles"
          - "The Train Examiner's memo marks a vehicle sick"
          - "Office of the Station Master or Yard Master"
          - "Which vehicles are sick, and when each was marked fit"
        clauses: [SR 4.29/4(b)]
