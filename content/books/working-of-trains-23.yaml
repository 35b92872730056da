# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: SR 4.23/1
    title: Goods trains without a brake van
    summary: >
      Colliery pilots, yard-to-siding pilots that keep off the main line, and short engine-led shuttles approved by the
      Chief Operations Manager may run without a brake van, but need a tail board or lamp. In an emergency the Sr. DOM
      or DOM may allow it for other goods trains, on controlled sections only, until a van can be attached. No train
      runs without a brake van during a total failure of communication, or during single line working on a double line.
      When one does start, the Section Controller is given its last vehicle's number with Private Numbers, and every
      request for Line Clear says that it has no van.
  - id: SR 4.23/1(a)
    title: Who may allow it
    summary: >
      The Sr. DOM or DOM may let a train run with no brake van at its rear, but only to meet an operating emergency. A
      goods brake van is put on at the first chance.
  - id: SR 4.23/1(b)
    title: Controlled sections only
    summary: A train with no brake van may not run on a section that has no control.
  - id: SR 4.23/1(c)
    title: When it is forbidden
    summary: >
      No train goes without a brake van while all communication has failed, or while a double line is being worked as a
      single line.
  - id: SR 4.23/1(d)
    title: No damaged vehicles
    summary: A train that has no brake van takes no damaged wagon or other vehicle.
  - id: SR 4.23/1(e)
    title: Working the train
    summary: >
      The train needs enough brake power, with vacuum or air right through, and the Train Examiner puts the last
      vehicle's number and description on the brake power certificate. The Guard fixes the tail board or lamp, on CBC
      stock with an approved clamp on the coupler; without these the train does not go. The Guard rides on the engine,
      looks back often, and is excused duties that need a van. Through stations the Guard exchanges green signals on the
      station side and the Assistant Loco Pilot on the other, and both look back along the train. Before the start, the
      originating Station Master gives the Section Controller the last vehicle's number, with Private Numbers. Every
      request for Line Clear says that there is no van, and each station sees the train safely past with its tail lamp
      or board before clearing back. Where it is to stop, the Train Intact Register is sent out beforehand; the Guard
      goes to see the last vehicle, and certifies it inside the fouling mark with its lamp or board. At night or in
      thick fog the train stops at every station to have that vehicle's number checked. Control keeps a register of
      these trains, which the Sr. DOM or DOM signs to show permission.
  - id: SR 4.23/1(f)
    title: Vacuum trouble on the way
    summary: >
      The Guard and Assistant Loco Pilot check the whole train for a parted or leaking hose pipe, helped inside station
      limits by carriage and wagon staff or a Pointsman. The two of them reconnect the pipe or plug and stop the leak.
      The Guard restarts the train only when the fault is cured and the engine holds the right vacuum. The Loco Pilot
      sets the speed by the test made in the first block section.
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
