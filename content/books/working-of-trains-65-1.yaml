# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.65
    title: Track machines
    summary: >
      A machine for laying, tamping or maintaining track needs the Station Master's permission to work, and follows
      special instructions.
  - id: SR 4.65/1
    title: Moving and working track machines
    summary: >
      This rule says what counts as a track machine, how many may share a section, and how they travel between stations.
  - id: SR 4.65/1(i)
    title: Track laying machines
    summary: >
      These lay or renew sleepers and rails. They ride on adapted wagons, coupled together and moved by an engine, and
      the whole counts as one train. They may not work on the line in fog, a storm or other thick weather, or while all
      communication has failed.
  - id: SR 4.65/1(ii)
    title: Track maintenance machines
    summary: >
      Each of these is one self-propelled unit for maintaining the track. It may run alone as a train, or in a convoy
      under these rules.
  - id: SR 4.65/1(iii)
    title: Material trains are not machines
    summary: A departmental material train, or DMT, is neither kind of machine. It works under GR 4.62 alone.
  - id: SR 4.65/1(iv)
    title: Never with a material train
    summary: >
      A track machine and a material train may not be in one block section together, whether working or moving. SR
      15.06.9 to SR 15.06.11 differ: they assume that such units share a block.
  - id: SR 4.65/1(v)
    title: Only under a block
    summary: Machines of both kinds need a traffic block to work.
  - id: SR 4.65/1(vi)
    title: One track laying machine
    summary: A block section may hold only one track laying machine, whether working or running.
    facts:
      - {what: Track laying machines in one block section, is: "1"}
  - id: SR 4.65/1(vii)
    title: How many may work together
    summary: >
      Up to {most-machines} track maintenance machines may work in one block section.
    facts:
      - {what: Most maintenance machines at work in one block section, is: "{most-machines}"}
    figures: {most-machines: 5}
  - id: SR 4.65/1(viii)
    title: A machine on its own
    summary: A track maintenance machine running alone carries a last vehicle board or tail lamp.
  - id: SR 4.65/1(ix)
    title: Running in convoy
    summary: >
      Up to 3 maintenance machines may run through from one block station to the next together. The SSE, SE or JE (Track
      Machine) in charge answers for the convoy's safety, and asks the sending Station Master in writing, naming each
      machine. The first goes on signals, with a Caution Order that says how many follow; the other operators note it.
      Each of them gets a Machine Following Permit from the Station Master, and signs it to show that they know what is
      ahead and behind. The receiving station closes the line only when it has the permits. They may not be used where
      Motor Trolley Permits are barred, as shown in the Station Working Rules and Working Time Table. Gatemen are told
      the number of machines, so that gates stay shut until all have passed, and the following operators take extra care
      at gates. Machines keep at least 120 m apart and within 40 km/h, and one that slows or stops has a red hand signal
      waved hard. SR 15.06.10 differs: it keeps units 150 m apart.
    facts:
      - {what: Most machines in a through convoy, is: "3"}
      - {what: Least gap in a convoy, is: "120 m"}
      - {what: Highest speed in a convoy, is: "40 km/h"}
  - id: SR 4.65/1(x)
    title: Attaching a machine or vehicle
    summary: >
      In a convoy no machine, camp coach or wagon is coupled to another, except to get a failed machine out of the
      section. Otherwise a machine with something attached goes between stations only on Line Clear. The request from
      the SSE, SE or JE (Track Machine) must say what is attached. The station ahead is told when Line Clear is taken,
      and so is control. Whatever is last carries the last vehicle board or tail lamp.
  - id: SR 4.65/1(xi)
    title: Keep to the proper line
    summary: >
      On a double line, machines of either kind travelling from one block station to another use only the proper line.
  - id: SR 4.65/2
    title: The Operator and the official in charge
    summary: >
      Each machine is in the charge of its Operator, an SSE, SE or JE who is competent to take it on the main line and
      certified in the rules and in driving and working it. If the Operator is not aboard, the most senior Track Machine
      Technician with a competency certificate may operate it. The usual crew is an Operator, a Mechanic and a Khalasi,
      with no more than five staff to a machine. Each cab of an MP-2000 may hold ten, counting Operator, maintenance
      staff and Section Engineer (P.Way); Gangmen and others ride on its outside platform. Nobody in the cab distracts
      the Operator unless something is wrong. An engineering official ranked JE or higher directly supervises the work,
      takes the traffic block and sees to protecting the lines.
    facts:
      - {what: Most staff on a machine, is: "5"}
      - {what: Most staff in each cab of an MP-2000, is: "10"}
  - id: SR 4.65/3
    title: The Operator's certificates
    summary: >
      An Operator needs a current competency certificate to drive and work the machine. The Deputy Chief Engineer for
      track machines issues it, and it lasts 3 years. The Operator must know the section's system of working and
      signals, learn the road as a Loco Pilot does, and record that in the machine's competency book, which the SSE in
      charge countersigns. Initial and refresher training in the rules follows the Loco Pilots' schedule. A Railway
      Medical Officer must have certified the Operator in class A3, and the other machine staff in class B1.
    facts:
      - {what: Operator's competency certificate lasts, is: "3 years"}
      - {what: Medical class of the Operator, is: "A3"}
      - {what: Medical class of other machine staff, is: "B1"}
  - id: SR 4.65/4
    title: What a machine carries
    summary: >
      Before a maintenance machine goes on a running line, its Operator checks that its kit is complete and works. There
      are ten detonators, two red hand flags and one green. There are two each of tri-colour hand lamps, padlocked
      chains, padlocked clamps, banner flags and skids. There is one each of fusee, four-cell flasher light, petromax
      lamp, portable field telephone, first aid box and watch. It also carries the section's Working Time Table, an
      up-to-date General and Subsidiary Rules, a last vehicle board and a flashing tail lamp. Head, tail, marker and
      flasher lights are fitted as GR 4.14, GR 4.15 and GR 4.16 require. In a convoy only the rearmost machine shows the
      board or tail lamp.
    facts:
      - {what: Detonators carried, is: "10"}
      - {what: Hand flags, is: "2 red, 1 green"}
      - {what: Banner flags, is: "2"}
      - {what: Skids, is: "2"}
      - {what: Fusees, is: "1"}
