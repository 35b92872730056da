# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.28
    title: Loading vehicles
    summary: >
      A load must keep within the axle load and the moving dimensions. One that overhangs unsafely needs a dummy truck,
      and the Guard checks loads in open trucks.
  - id: GR 4.28(1)
    title: Axle load
    summary: >
      A wagon's load may not take it over the greatest gross axle load fixed under the Act, or over any lower limit that
      the railway has set.
  - id: GR 4.28(2)
    title: Maximum moving dimensions
    summary: >
      A loaded vehicle must fit within the Railway Board's maximum moving dimensions, unless approved special
      instructions allow otherwise.
  - id: GR 4.28(3)
    title: Dummy truck for an overhanging load
    summary: If a load sticks out unsafely past the end of its truck, one more truck is attached as a dummy.
  - id: GR 4.28(4)
    title: Checking loads in open trucks
    summary: >
      The Guard looks carefully at the load of each open truck on the train, unless special instructions give that duty
      to someone else. If a load has shifted or needs adjusting, the Guard has it secured or has the truck taken off.
  - id: SR 4.28/1
    title: Moving dimensions
    summary: >
      Both the vehicle and its load must fit the moving dimensions. Only approved special instructions can make an
      exception.
  - id: SR 4.28/2
    title: Guard wagons for a projecting load
    summary: >
      Where guard wagons have been attached because a load overhangs one or both ends of its wagon, the Guard sees that
      they are not parted from that wagon.
  - id: SR 4.28/3
    title: Sanction for an oversize load
    summary: >
      A load outside the standard moving dimensions is sent only with the Chief Operations Manager's sanction. Where
      need be, that officer asks the Chief Engineer to get the Commissioner of Railway Safety's sanction too.
  - id: SR 4.28/4
    title: Explosives and ammunition
    summary: >
      This rule limits how many wagons of military explosives a train may take. They travel as one close-coupled group,
      with guard wagons at each end.
  - id: SR 4.28/4(a)
    title: How many wagons of explosives
    summary: >
      A goods train may take up to five wagons or powder vans of military explosives and ammunition. A passenger train
      may take two, in powder vans where possible. A mixed train may take four powder vans or three covered wagons.
    facts:
      - {what: Goods train, is: "5"}
      - {what: Passenger train, is: "2"}
      - {what: Mixed train, is: "4 powder vans or 3 covered wagons"}
  - id: SR 4.28/4(b)
    title: Grouping wagons of explosives
    summary: >
      Wagons of explosives and ammunition form one group. They are close coupled to each other, and to the vehicle at
      each end of the group.
  - id: SR 4.28/4(c)
    title: Explosives in one wagon
    summary: No wagon carries more explosives than its marked capacity. The Red Tariff's rules also apply.
  - id: SR 4.28/4(d)
    title: Guard wagons for explosives
    summary: >
      The group has two guard wagons ahead of it and two behind. The brake van does not count as one. If the group is
      marshalled next to the engine, one guard wagon goes between them. On a passenger train, explosives go in the rear
      where possible.
    facts:
      - {what: Guard wagons ahead and behind, is: "2 each, not counting the brake van"}
      - {what: Between the engine and a group next to it, is: "1"}
  - id: SR 4.28/4(e)
    title: Guard wagons on military specials
    summary: Military specials need the same guard wagons as other trains, under SR 4.28/4(d).
  - id: SR 4.28/4(f)
    title: Explosives on military specials
    summary: >
      The Military Tariff decides how many wagons of explosives and ammunition a military special takes, and where they
      go. The train's load is limited to what its scheduled locomotive can haul over each section.
  - id: SR 4.28/5
    title: Class A and Class B inflammable liquids
    summary: >
      Class A liquids are highly inflammable. The usual ones are petrol (motor spirit), aviation spirit, crude oil,
      naphtha, benzene, methanol and solvent oil. Class B liquids are inflammable. The usual ones are kerosene, diesel
      oil, jet turbine fuel, furnace oil and turpentine. The Red Tariff has the details.
  - id: SR 4.28/6
    title: Inflammable liquids on passenger and mixed trains
    summary: >
      Such a train takes no more than four wagons of these liquids, in one group, far from the engine and with guard
      wagons. Empty wagons are treated like loaded ones.
  - id: SR 4.28/6(a)
    title: How many wagons of inflammable liquid
    summary: >
      A passenger or mixed train takes up to four tank wagons, or vans of packed petroleum or other inflammable liquids.
    facts:
      - {what: Wagons on a passenger or mixed train, is: "4 at most"}
  - id: SR 4.28/6(b)
    title: Placing inflammable liquids on a passenger or mixed train
    summary: >
      The wagons form one group, as far from the engine as can be. They are close coupled to each other, and to the
      vehicle at each end of the group.
  - id: SR 4.28/6(c)
    title: Guard wagons for liquids and gases on a passenger or mixed train
    summary: >
      Class A liquids need two guard wagons ahead and two behind, not counting the brake van. If they are marshalled
      next to the engine, one guard wagon goes between it and them. Class B liquids need one ahead and one behind.
      Compressed, liquefied or dissolved gases need at least two at each end.
    facts:
      - {what: Class A, is: "2 ahead and 2 behind, not counting the brake van"}
      - {what: Class A next to the engine, is: "1 between them"}
      - {what: Class B, is: "1 ahead and 1 behind"}
      - {what: Gases, is: "At least 2 ahead and 2 behind"}
  - id: SR 4.28/6(d)
    title: Empty petroleum wagons on a passenger or mixed train
    summary: >
      An empty wagon that has held a Class A or Class B liquid is treated as if it were still loaded. It needs the guard
      wagons of SR 4.28/6(c).
  - id: SR 4.28/7
    title: Inflammable liquids on goods trains
    summary: >
      A goods train may take as many wagons of these liquids as its load allows, in one group, far from the engine and
      with guard wagons. Empty tank wagons are treated like loaded ones.
  - id: SR 4.28/7(a)
    title: How much inflammable liquid a goods train takes
    summary: >
      A goods train or a special may take tank wagons or other wagons of Class A or Class B liquids up to its permitted
      load.
  - id: SR 4.28/7(b)
    title: Placing inflammable liquids on a goods train
    summary: >
      The wagons form one group, as far from the engine as can be. They are close coupled to each other, and to the
      vehicle at each end of the group.
  - id: SR 4.28/7(c)
    title: Guard wagons for liquids and gases on a goods train
    summary: >
      Class A liquids need one guard wagon ahead and two behind, not counting the brake van. Class B liquids need one
      ahead and one behind. Compressed, liquefied or dissolved gases need at least two at each end.
    facts:
      - {what: Class A, is: "1 ahead and 2 behind, not counting the brake van"}
      - {what: Class B, is: "1 ahead and 1 behind"}
      - {what: Gases, is: "At least 2 ahead and 2 behind"}
  - id: SR 4.28/7(d)
    title: Empty tank wagons on a goods train
    summary: An empty tank wagon that has held a Class A or Class B liquid is treated as if it were still loaded.
