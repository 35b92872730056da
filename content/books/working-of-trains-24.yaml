# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.24
    title: Position of the brake van
    summary: >
      One brake van goes at the rear of the train, unless special instructions say otherwise. Such instructions may also
      let reserved carriages or other vehicles run behind it.
  - id: GR 4.25
    title: Guards
    summary: >
      Every running train has at least one Guard, who rides in the brake van. Only an emergency or special instructions
      can excuse either. When a train runs with no Guard, the Loco Pilot takes on those of the Guard's duties that a
      Loco Pilot can do, as special instructions lay down. See SR 4.25/2.
  - id: SR 4.25/1
    title: Guard's journal and wagon way bills
    summary: >
      The Guard writes a journal of each trip. The wagon way bill, or vehicle guidance, lists the vehicles on the train
      and travels with the Guard.
  - id: SR 4.25/1(1)
    title: The Guard's journal
    summary: >
      The Guard fills in the journal on the set form; suburban and material trains have their own forms. It explains
      every detention. It reports every irregularity, such as missing or wrongly shown signals, slack staff, complaints
      from Loco Pilots or passengers, and accidents. At its foot go the time check with the Controller, the vacuum or
      air in the van, the weather, any cautious driving, the state of the stock, lighting faults, and the state of the
      side lamps, tail lamp and other van equipment. For passenger and special trains it also gives the numbers of the
      first aid box, wedges, field telephone, emergency lighting, fire extinguishers, stretcher and other van equipment.
      The Station Master or Yard Master keeps a carbon register of trains run and journals received. One foil stays with
      the Station Master. The other goes to the divisional office each day, with the journals.
  - id: SR 4.25/1(2)
    title: Wagon way bills (vehicle guidance)
    summary: >
      Staff at the starting station write a careful, legible way bill for every train and give it to the Guard. The
      Trains Clerk notes each number in a hand book from the vehicle itself, and the way bill is written straight from
      that. It is never copied from another way bill. Staff at a station on the way enter any vehicle that they attach,
      and the Guard gets their signature for any that is detached. A passenger train's way bill goes right through, with
      no need for sectional ones. A through goods train's has two copies. The original goes to the destination. The
      other is left with the Station Master or Yard Master at the division's last terminal, for the Divisional Railway
      Manager. A Guard who passes way bills to the next Guard gets a receipt in the memo book, or else answers for their
      loss. Before starting, the Guard checks the train against the entries: numbers, booking and destination stations,
      types of vehicle, and tare, contents and gross weights. At the destination the Station Master, Yard Master or
      deputed yard staff take the way bill and sign the Guard's memo book. In the load of a goods or mixed train, under
      5 quintals is ignored, and 5 or more count as a tonne. A bogie carriage on a goods train counts as two and a half
      four-wheeler units.
    facts:
      - {what: Copies for a through goods train, is: "2"}
      - {what: Odd weight that counts as one tonne, is: "5 quintals or more"}
      - {what: A bogie carriage on a goods train, is: "2.5 four-wheeler units"}
  - id: SR 4.25/2
    title: Trains without a Guard
    summary: >
      A train runs without a Guard only on a specific order of the Sr. DOM or DOM, and the Loco Pilot takes on the
      Guard's duties. It does not run at night, in thick or foggy weather, or during a total failure of communication.
      The exception is an emergency, such as a Guard who has fallen, is ill or is left behind, when it may go a short
      way to be stabled, or to get a Guard, at a station. Its Caution Order says that it has no Guard, the Section
      Controller is told with Private Numbers, and every Line Clear enquiry and reply gives that fact and the last
      vehicle's number.
  - id: SR 4.25/2(i)
    title: Brakes
    summary: >
      Vacuum or air must run right through to the last vehicle, which may be a brake van. If the train starts its
      journey with no Guard, the Train Examiner puts that vehicle's number and type on the brake power certificate. If
      it is left without one at a crew changing station on the way, the Station Master tells the Loco Pilot, who checks
      the brake power and that the last four pistons work. The Loco Pilot signs the certificate only when sure of the
      right vacuum or pressure in the brake van. The originating station supplies the gauge.
    facts:
      - {what: Rearmost pistons that the Loco Pilot checks, is: "4"}
  - id: SR 4.25/2(ii)
    title: The last vehicle indicator
    summary: >
      The Loco Pilot is supplied with a last vehicle board or tail lamp, and always fixes it on the back of the train.
      At night it must be the lamp.
  - id: SR 4.25/2(iii)
    title: Who is told
    summary: >
      The Station Master gives the Loco Pilot a Caution Order saying that the train has no Guard. The Section Controller
      is told, with Private Numbers, and tells the stations along the way. The Station Master also tells any end cabins,
      and every gate on the route that has a telephone, again with Private Numbers.
  - id: SR 4.25/2(iv)
    title: Line Clear
    summary: >
      Every Line Clear enquiry and reply says that there is no Guard and gives the last vehicle's number, and both go in
      the Train Signal Register. Under the Automatic Block System the departure report carries those facts. A separate
      Private Number is exchanged to cover them.
  - id: SR 4.25/2(v)
    title: Intermediate Block signals
    summary: >
      For such a train, a station that works an Intermediate Block stop signal treats the line right through to the next
      block station as a single section. Before sending the train, it takes Line Clear for the part beyond that signal.
  - id: SR 4.25/2(vi)
    title: Looking back
    summary: >
      All the way through a station, the Assistant Loco Pilot watches to the rear, and acknowledges any danger signal
      from the staff.
  - id: SR 4.25/2(vii)
    title: Complete arrival
    summary: >
      When the train stops at a station, it is for the Station Master, Cabin Master or Cabinman to make sure that it is
      whole and inside the fouling mark.
  - id: SR 4.25/2(viii)
    title: Extra detonators
    summary: Protecting the train falls to the Loco Pilot, who carries spare sets of detonators for it.
  - id: SR 4.25/2(ix)
    title: Protection in the section
    summary: >
      If the train is halted in the section and cannot go on, the Loco Pilot at once protects the front and the
      Assistant the rear. That holds on single and double lines. If the other line of a double line is blocked, the Loco
      Pilot protects it first, and then the front of the train's own line.
  - id: SR 4.25/2(x)
    title: With passengers
    summary: >
      If the train carries passengers, the Loco Pilot is also given emergency lighting equipment, a portable field
      telephone and a first aid box.
  - id: SR 4.25/2(xi)
    title: In automatic sections
    summary: >
      Under automatic signalling, nothing follows a train that has no Guard until that train is in complete at the next
      block station.
