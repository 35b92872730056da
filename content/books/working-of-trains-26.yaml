# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.26
    title: Couplings
    summary: A vehicle may go on a train only if its couplings are of an approved pattern.
  - id: SR 4.26/1
    title: Coupling vestibuled coaches
    summary: >
      Vestibules are joined with care, leaving no gap between the fall plates. Where a vestibule is out of use, because
      the coach is last on the train or is isolated, its doors are shut and secured. The Train Examiner lets the train
      go only when sure that the connections are properly made and secure. A Guard who sees or is told of a defect holds
      the train until satisfied about it.
  - id: GR 4.27
    title: Cranes
    summary: >
      A travelling crane goes on a train only after a duly authorised person certifies that it is in running order. Its
      jib must have a dummy truck if one is needed. Crane work on or next to an electrified line must also follow the
      special instructions for it.
  - id: SR 4.27/1
    title: Cranes near overhead wires
    summary: >
      A crane may work beside overhead lines only when they are dead. In an electrified area, track lifting, or using a
      steam or hand crane that might foul the overhead equipment, needs the sanction of three officials, who must all be
      told. They are the Power Controller, the Traction Foreman (Overhead Equipment) and the Assistant Traction Engineer
      (Distribution). The jib is moved with great care, to keep it off the wires. Where possible, the chimney's blast is
      kept off the wires and insulators.
  - id: SR 4.27/2
    title: Working and care of cranes
    summary: >
      Only certified Cranemen work cranes. This rule says how a crane is made ready to travel, which trains may take it,
      and how it is shunted and worked.
  - id: SR 4.27/2(1)
    title: Cranemen
    summary: >
      Every Craneman holds a competency certificate from the competent authority, and answers for how well the crew
      works. The crew must be trained.
  - id: SR 4.27/2(2)
    title: Sending a crane by train
    summary: >
      A travelling crane is secured by its Craneman and certified by the Train Examiner, and normally goes by goods
      train. A note adds that no crane may lift or swing a load on a steel or arched bridge unless the Chief Engineer
      specially permits it.
  - id: SR 4.27/2(2)(a)
    title: Securing a crane to travel
    summary: >
      Before the crane leaves station limits, the Craneman sees to these things. The jib is lowered to lie freely on the
      bolster of its dummy truck. The cams under the balance weight box, or the device fitted in their place, are
      engaged. A hand crane's box is fixed close to the pillar. Grippers and other fittings are stowed and tied so that
      they cannot move. The springs carry the crane's weight.
  - id: SR 4.27/2(2)(b)
    title: Riding on a crane
    summary: The Craneman sees that only crane staff ride on the crane. Nobody at all may ride on its platform.
  - id: SR 4.27/2(2)(c)
    title: Which way the jib points
    summary: >
      A crane travels with its jib trailing where that is possible. If it is not, take care that the jib is fully
      secured as laid down. With the jib pointing at the engine, the speed limit is 40 km/h.
    facts:
      - {what: Jib pointing at the engine, is: "40 km/h"}
  - id: SR 4.27/2(2)(d)
    title: Certifying a crane fit to run
    summary: >
      The Train Examiner first learns from the Craneman that the rules for travelling have been met, and then certifies
      the crane fit to run in the Guard's Memo Book.
  - id: SR 4.27/2(2)(e)
    title: Which trains may take a crane
    summary: >
      A crane normally goes by goods train, and no train takes more than two. If the section has no goods train, a mixed
      train may take it, among the goods wagons. A passenger train may take one only if the Chief Operations Manager
      permits.
    facts:
      - {what: Cranes on one train, is: "2 at most"}
  - id: SR 4.27/2(2)(f)
    title: A projecting jib
    summary: If the jib reaches past its truck, one more truck is attached as a dummy.
  - id: SR 4.27/2(3)
    title: Operating a crane
    summary: >
      This paragraph covers shunting a crane, setting it up, lifting with two cranes, protecting the next line and
      working on bridges.
  - id: SR 4.27/2(3)(a)
    title: No loose shunting of cranes
    summary: A crane is never loose shunted, and nothing is ever loose shunted against one.
  - id: SR 4.27/2(3)(b)
    title: Setting a crane up to lift
    summary: >
      The crane's weight is taken off its springs. The outriggers are run right out, equally on each side, and packed
      firmly, and the grippers are clamped to the rails. On a hand crane the cams may then be freed, and the balance
      weight box is run fully out and clamped. A hand crane always uses the rising pulley block for a load of more than
      half its capacity.
  - id: SR 4.27/2(3)(c)
    title: Lifting with two cranes
    summary: >
      Two cranes of different capacity may share one lift only if the smaller can lift at least half of the weight. The
      Divisional Railway Manager must sanction it.
    facts:
      - {what: Least capacity of the smaller crane, is: "Half the weight lifted"}
  - id: SR 4.27/2(3)(d)
    title: A crane that may foul another line
    summary: >
      A responsible official, such as an Inspector, takes charge of a crane that may foul another line as it works. The
      Station Masters at both ends are told to give Caution Orders to trains entering the section. The Inspector
      protects the other line with banner flags and hand signals, under SR 15.09/1. They come off only on the
      Inspector's authority, once work has stopped and the jib lies parallel to the track and clear of that line.
  - id: SR 4.27/2(3)(e)
    title: Crane work on a bridge
    summary: >
      Crane work on a bridge needs the Divisional Engineer's permission. That officer gets the Chief Engineer's sanction
      if it is needed, as it is for a steel or arched bridge under SR 4.27/2(2). The request gives the heaviest lift,
      and the greatest radius and angle of the jib.
  - id: SR 4.27/2(3)(f)
    title: Displaying the crane rules
    summary: >
      A mounted copy of the working rules is shown on each travelling crane: behind the water tank of a steam crane, and
      behind the balance weight box of a hand crane.
  - id: SR 4.27/2(4)
    title: Departmental cranes
    summary: >
      An engineering or mechanical department crane is worked only by certified Cranemen whom that department appoints.
      They answer for its proper working.
