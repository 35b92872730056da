# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.12
    title: An engine pushing
    summary: >
      Outside station limits a train is pushed only under special instructions, at up to 25 km/h. That does not bind a
      train that can be driven from its leading vehicle, or an engine assisting in rear, which may run uncoupled; both
      need approved special instructions. A train without a continuous vacuum or air brake is pushed there only in an
      emergency. A patrol or searchlight special with vehicles ahead of its engine may be allowed 40 km/h. At night, in
      bad visibility or where special instructions say, the leading vehicle carries a head light and marker lights,
      except in an emergency. Whatever is last, engine or vehicle, carries a tail board or lamp.
    facts:
      - {what: "Highest speed when pushing outside station limits", is: "25 km/h"}
      - {what: "Patrol or searchlight special with vehicles ahead of the engine", is: "40 km/h"}
  - id: SR 4.12/1
    title: When an engine may push
    summary: On a running line the engine pulls its train. It may push only in the nine cases below.
  - id: SR 4.12/1(a)
    title: Pushing within station limits
    summary: An engine may push inside station limits, and wherever this has been specially authorised.
  - id: SR 4.12/1(b)
    title: Pushing by an assisting engine
    summary: An assisting engine may push where special instructions provide for it.
  - id: SR 4.12/1(c)
    title: Pushing back to the station in rear
    summary: A train that has to return to the station that it left may push back, as SR 4.12/2 lays down.
  - id: SR 4.12/1(d)
    title: Pushing a disabled train
    summary: >
      After a breakdown or an accident, an engine from behind may push the train or its vehicles, slowly. It goes only
      as far as the next siding, or the first station or cabin where it can be moved to the front.
  - id: SR 4.12/1(e)
    title: Pushing back for a person who is hurt
    summary: >
      If a passenger falls from the train or someone is knocked down outside station limits, the train may push back to
      the spot. This is forbidden on ghat sections, under automatic block signalling, and anywhere else that special
      instructions forbid it.
  - id: SR 4.12/1(f)
    title: Pushing to or from an obstruction
    summary: An engine may push when the line is blocked and trains are working up to the obstruction from each side.
  - id: SR 4.12/1(g)
    title: Helping a train to start
    summary: An engine may push to help a train get moving.
  - id: SR 4.12/1(h)
    title: Pushing for engineering work
    summary: >
      An engine may push for engineering work or with a material train, provided that the Guard's brake van leads, with
      the Guard in it. SR 4.62/1(m) differs: it lets a material train be pushed with another vehicle leading, at up to
      10 km/h.
  - id: SR 4.12/1(i)
    title: Pushing an Inspection Special
    summary: >
      An Inspection Special may be pushed if one of three officers aboard requires it: the General Manager, the Chief
      Engineer or the Chief Operations Manager.
  - id: SR 4.12/2
    title: Pushing back from the section
    summary: >
      A train may go into the section and push back to the station that it left, on that Station Master's written
      authority. For a train stalled on a gradient, SR 6.04.02 governs instead.
  - id: SR 4.12/2(a)
    title: Written authority
    summary: >
      A train pushes back only with written authority from the Station Master who sent it into the section. Once that is
      given, the line past the Starter in that direction must be kept clear. The exception is a class B station on a
      single line, which may obstruct its station section as the Block Working Manual allows. SR 6.04.02 asks for no
      such authority when a stalled train pushes back to get up a gradient, and governs that case.
  - id: SR 4.12/2(b)
    title: The Guard's place and the speed
    summary: >
      The Guard rides in the leading vehicle if it has a hand brake or a vacuum or air brake valve, and otherwise in the
      closest one that has. The limit is {pushing-kmph} km/h with the Guard in the leading vehicle, and
      {pushing-restricted-kmph} km/h with the Guard anywhere else.
    facts:
      - {what: "Guard in the leading vehicle", is: "{pushing-kmph} km/h"}
      - {what: "Guard in any other vehicle", is: "{pushing-restricted-kmph} km/h"}
    figures: {pushing-kmph: 25, pushing-restricted-kmph: 10}
  - id: SR 4.12/2(c)
    title: Sending the train out
    summary: >
      The Station Master first telephones the station ahead to say that the train will push back, and tells the Section
      Controller where there is control. Line Clear is then taken on the block instrument, and Train Entering Section is
      rung as usual.
  - id: SR 4.12/2(d)
    title: When it is back
    summary: >
      The Guard reports that all of the train is back, signs for that in the Train Signal Register, and hands in the
      authority to push back. The Station Master cancels the authority, rings Cancel Last Signal, and writes "Train
      pushed back" beside the train in the register or the Line Clear Enquiry Book. On a single line the token goes back
      in the instrument, or the Line Clear Ticket is cancelled.
  - id: SR 4.12/2(e)
    title: No change of plan
    summary: A train sent out to push back must come back. It never carries on to the station ahead.
  - id: SR 4.12/2(f)
    title: Keeping a look-out
    summary: >
      Loco Pilot and Guard stay alert, ready to stop before any obstruction, on a level crossing or elsewhere. The Loco
      Pilot whistles often to warn road users at crossings. The Guard watches the line ahead of the movement closely,
      and has the train stopped if need be.
  - id: SR 4.12/2(g)
    title: Coming in on a double line
    summary: >
      The train stops level with the other line's outermost signal, and whistles. If a line is free for it, it is
      piloted in.
  - id: SR 4.12/2(h)
    title: Coming in on a single line
    summary: >
      The train stops short of the outermost signal, and whistles. If a line is free, the reception signals may be taken
      OFF. At a non-interlocked station it must also be piloted in from that signal.
  - id: SR 4.12/2(i)
    title: Material trains
    summary: >
      A material train pushes back only in daylight, unless there is an emergency. At night its limit is 10 km/h. SR
      4.62/1(j) differs: it says that a material train should not be backed.
    facts:
      - {what: "Material train pushing back at night, in an emergency", is: "10 km/h"}
  - id: SR 4.12/3
    title: Pushing back with tokenless instruments
    summary: >
      On a tokenless single line, Line Clear for a train that will push back is taken as the Block Working Manual says.
      The train leaves as usual, and the instrument shows Train On Line. When it returns, the cancellation switch is
      used to take OFF the reception signals. The line is then closed by the Manual's procedure for a train that comes
      back to its sending station.
