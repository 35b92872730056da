# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: SR 4.65/5
    title: Sending machines into the section
    summary: >
      Maintenance machines work under a line block, and their papers and reception depend on the kind of line and on
      whether they go through or come back.
  - id: SR 4.65/5(i)
    title: Leaving the siding
    summary: >
      A machine comes out of a siding or stabling line on to a running line only on the duty Station Master's written
      shunting order.
  - id: SR 4.65/5(ii)
    title: Between stations
    summary: The Operator takes a machine from one block station to the next only with the right authority to proceed.
  - id: SR 4.65/5(iii)(a)
    title: Asking for the block
    summary: >
      Machines work under a line block. The Section Engineer in charge of them all gives the Station Master a request in
      two copies. It says how many machines, exactly where they will work, for how long, and whether they will then go
      on to the next station or come back. Before granting it, the Station Master asks control how trains are running.
      The Section Engineer goes to the site with the machines.
    facts:
      - {what: Copies of the block request, is: "2"}
  - id: SR 4.65/5(iii)(b)
    title: Granting it
    summary: >
      Having learnt from control how long the block can be, the Station Master writes that time and any special
      instructions on the original request, and hands it back to the Section Engineer.
  - id: SR 4.65/5(iii)(c)
    title: "Single line: work and proceed"
    summary: >
      The Station Master takes Line Clear, clears the last stop signal, and writes a special Caution Order giving the
      number of machines. Every Operator signs it. It goes, with any token, to the Section Engineer, who rides on the
      last machine. After the work the machines come in on the reception signals, and a Pointsman shows green at the
      first stop signal until all are in. Only when the last is out of the section does the Section Engineer give up the
      order and token, and certify the track fit. The line is closed after that. SR 15.06.10(1) differs: each unit after
      the first needs the Calling-on signal or a T/509.
  - id: SR 4.65/5(iii)(d)
    title: "Single line: work and return"
    summary: >
      The Station Master blocks back, and writes a special Caution Order giving the number of machines and the station
      that they will return to. Every Operator signs it. It goes to the Section Engineer with the token or tablet or, on
      a tokenless instrument, the shunting key. A T/369(3b) is issued to pass the last stop signal at ON. The Section
      Engineer rides on the first machine. The machines come back on the reception signals, and a Pointsman shows green
      at the first stop signal until all are in. Only when all are out of the section does the Section Engineer give up
      the order and the token, tablet or key, and certify the track fit. The block back is cancelled after that, and the
      instrument put to normal. SR 15.06.10(1) differs: each unit after the first needs the Calling-on signal or a
      T/509.
  - id: SR 4.65/5(iii)(e)
    title: "Double line: work and proceed"
    summary: >
      In the right direction the working is that of SR 4.65/5(iii)(c), with no token. In the wrong direction, the
      Station Master takes Line Clear from the station in rear by block telephone, giving the number of machines. A
      paper Line Clear ticket is made out, and a special Caution Order with that number, the line to be worked and the
      station to be reached. Every Operator signs both, and they go to the Section Engineer, on the last machine. With
      facing points set and locked, and trailing points set, the machines are piloted out on written authority. At the
      far end they stop at whichever comes first: level with the right line's first stop signal, or at their own line's
      last stop signal. An employee in uniform stops them there with a danger hand signal, and pilots them in on the
      Station Master's written authority, with facing crossover points clamped and padlocked. If nobody is there, GR
      4.44 applies. Once the last is out of the section, the Section Engineer gives up both papers and certifies the
      track fit; only then is the line closed. SR 15.06.10 differs: later units on the right line need the Calling-on
      signal or a T/509, and on the wrong line each stops at the last stop signal and gets its own Pilot-in memo.
  - id: SR 4.65/5(iii)(f)
    title: "Double line: work and return"
    summary: >
      The Station Master blocks forward for the right direction, or blocks back for the wrong one, and takes out the
      shunting key of a Daido instrument. A special Caution Order gives the number of machines and the station that they
      will return to. Every Operator signs it, and it goes with any key to the Section Engineer, on the first machine.
      Machines leaving in the right direction get a T/369(3b) for the last stop signal. They return against the traffic,
      so they stop and are piloted in as in SR 4.65/5(iii)(e), with facing crossover points clamped and padlocked, and
      GR 4.44 if nobody meets them. Machines leaving in the wrong direction are piloted out on written authority, with
      facing points set and locked and trailing points set. They return on the reception signals, and a Pointsman shows
      green at the first stop signal until all are in. Once all are out of the section, the Section Engineer gives up
      the order and any key, and certifies the track fit. Only then is the line closed or the block back removed. SR
      15.06.10 differs: later units on the right line need the Calling-on signal or a T/509, and on the wrong line each
      stops at the last stop signal and gets its own Pilot-in memo.
  - id: SR 4.65/6
    title: Precautions with track machines
    summary: >
      The site, the level crossings and any line that a machine may foul are protected, and the machines keep their
      distance.
  - id: SR 4.65/6(i)
    title: Who answers for the site
    summary: >
      The Section Engineer in charge must protect the site, and any neighbouring line that is fouled. The Section
      Engineer also answers for the track being safe after the work.
  - id: SR 4.65/6(ii)
    title: Telling the gates
    summary: >
      The Station Masters at both ends tell every level crossing in the section that has a telephone how many machines
      are allowed in. Private Numbers are exchanged.
  - id: SR 4.65/6(iii)
    title: The gap between machines
    summary: >
      Operators keep their machines at least 120 m apart when moving in convoy, and at least 50 m apart at work. SR
      15.06.10 differs: it keeps returning units 150 m apart.
    facts:
      - {what: Least gap when moving in convoy, is: "120 m"}
      - {what: Least gap at work, is: "50 m"}
  - id: SR 4.65/6(iv)
    title: At level crossings
    summary: >
      During the work each machine stops before any level crossing, manned or not. It crosses only when that is safe for
      itself and for road users.
  - id: SR 4.65/6(v)
    title: Flagmen
    summary: >
      The Section Engineer always takes four capable flagmen, each with banner flags, red hand flags, ten detonators and
      two fusees. On each side of the site, one shows a banner flag at 600 m and another a Stop hand signal at 1200 m.
    facts:
      - {what: Flagmen, is: "4"}
      - {what: Detonators with each flagman, is: "10"}
      - {what: Fusees with each flagman, is: "2"}
      - {what: Banner flag from the site, is: "600 m"}
      - {what: Stop hand signal from the site, is: "1200 m"}
  - id: SR 4.65/6(vi)
    title: Fouling the next line
    summary: >
      Some machines can foul the next line on a double line or in a yard, as a BRM does with its blades out. If that is
      likely, the Section Engineer asks the Station Master in writing for a block on both lines. The work waits until
      control and the Station Master have granted it and both lines are protected.
  - id: SR 4.65/6(vii)
    title: When the Operator cannot see ahead
    summary: >
      On a CSM, a DUO or another machine with no direct view forward, the Operator posts assistants in the front or rear
      cab. They call out or hand signal any obstruction or infringement, such as passing the banner flag, so that the
      Operator can check the machine.
  - id: SR 4.65/7
    title: Stabling a track machine
    summary: >
      The Station Master arranges running and stabling with the Section Controller or, if control has failed, with the
      neighbouring stations. A machine is normally stabled off the running lines. If it has to stand on one, its hand
      brakes go on and it is chained to the rails under GR 5.23, with collars on the signal levers and collars or pins
      on the Station Master's slides. Wherever it stands, the Operator sees that it is clear of fouling marks, traps and
      the next line, and applies brakes and skids. The points are set away from that line, held by clamps or by bolts
      and cotters, and padlocked. The Station Master keeps the keys in person until it is ready to leave. The Operator
      stays in charge until sure that it is secured and protected.
  - id: SR 4.65/8
    title: Machines in the yard
    summary: >
      A machine enters or moves about a traffic yard only on the Station Master's shunting order. No goods or passenger
      stock is shunted on a line where machines are stabled, and no shunting is done with a machine attached.
  - id: SR 4.65/9
    title: Failures and accidents
    summary: >
      A machine's failure in the section counts as an accident. An accident to a machine is classed and handled like one
      to a train. A machine that has broken down is protected under GR 6.03. If the brake power is good, the Section
      Engineer may choose to push it to the nearest station. If not, a light engine is asked for to tow it, by messenger
      to the nearest Station Master and by portable telephone to control.
  - id: SR 4.65/10
    title: Speed of a track machine
    summary: >
      A machine's top speed is the one approved by the Commissioner of Railway Safety. Over points and crossings it
      keeps within 15 km/h. A convoy has its own limit, in SR 4.65/1(ix).
    facts:
      - {what: Over points and crossings, is: "15 km/h"}
