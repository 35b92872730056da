# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.02
    title: Advertised time
    summary: >
      A train that carries passengers, whether a passenger or a mixed train, never leaves earlier than the public
      timetable says.
  - id: SR 4.02/1
    title: Keeping trains moving
    summary: Staff work to recover lost time, and do not keep a train waiting for its departure signals.
  - id: SR 4.02/1(a)
    title: Making up time at stations
    summary: >
      When a train is late, station staff do all that they can to win back time. Departure signals are taken OFF without
      delay.
  - id: SR 4.02/1(b)
    title: Starting promptly
    summary: >
      The Loco Pilot stays alert and starts as soon as the Guard has signalled and the departure signals are seen to be
      OFF. On a single line the Loco Pilot must also be sure of having the right authority to proceed.
  - id: SR 4.02/1(c)
    title: Cutting a halt short
    summary: >
      A late train may leave without standing for its full halt. But if it carries passengers, it waits for its
      departure time in the Public Time Table.
  - id: GR 4.03
    title: Setting watches
    summary: >
      At a terminal or a crew-changing station, watches are set before the train starts. The Guard takes the time from
      the station clock, or from the clock at the authorised place for reporting on duty. The Guard then tells the Loco
      Pilot, who sets a watch to match.
  - id: GR 4.04
    title: When the crew reports for duty
    summary: >
      Special instructions say where and when each Guard, Loco Pilot and Assistant Loco Pilot must attend for duty.
  - id: SR 4.04/1
    title: When Guards report
    summary: >
      The Guard of a passenger train reports 30 minutes or more before its scheduled departure. For a goods train that
      starts from a terminal yard, it is 45 minutes or more. Where the crew or Guard changes on the way, the Divisional
      Railway Manager fixes the time.
    facts:
      - {what: "Passenger Guard, before departure", is: "at least 30 minutes"}
      - {what: "Goods Guard at a terminal yard, before departure", is: "at least 45 minutes"}
  - id: SR 4.04/2
    title: When Loco Pilots sign on
    summary: >
      The Divisional Railway Manager fixes how long before departure Loco Pilots and Assistant Loco Pilots sign on. It
      allows 30 minutes to examine the engine and take it over in the shed, the run from shed to train, and 15 minutes
      of free shunting time before departure. The run is worked out for each station from the average time that it
      really takes. Back in the shed after a trip, they stay with the engine for the prescribed time, to examine it,
      book repairs and do any other work needed.
    facts:
      - {what: Examining and taking over the engine in the shed, is: "30 minutes"}
      - {what: Free shunting time before departure, is: "15 minutes"}
  - id: GR 4.05
    title: The proper running line
    summary: >
      It is the duty of the Loco Pilot to keep the train to its proper running line.
  - id: GR 4.06
    title: Direction of running
    summary: >
      Trains keep left on a double line. Special instructions can change that, and they fix the direction of each of
      several parallel lines.
  - id: GR 4.06(1)
    title: Keeping left
    summary: On a double line each train uses the left-hand line, unless special instructions send it on the other.
  - id: GR 4.06(2)
    title: Parallel lines
    summary: >
      Where two or more lines run side by side, special instructions say which way trains run on each.
  - id: GR 4.07
    title: Who gets the Working Time Table
    summary: >
      The rule says who must be given the Working Time Table, and who the Schedule of Standard Dimensions.
  - id: GR 4.07(1)
    title: Working Time Table for stations and staff
    summary: >
      The current Working Time Table goes to every station, Guard and Loco Pilot, and every Inspector of Way or Works.
      Any other employee who needs it for duty gets one too.
  - id: GR 4.07(2)
    title: A copy for the Commissioner
    summary: >
      Whenever a Working Time Table is issued, the Commissioner of Railway Safety gets a copy.
  - id: GR 4.07(3)
    title: Schedule of Standard Dimensions
    summary: >
      Every Train Examiner and every Inspector of Way or Works gets the current Schedule of Standard Dimensions.
  - id: GR 4.08
    title: Speed limits in general
    summary: >
      A train keeps within the speed sanctioned for the section and obeys every restriction, even when it is late.
  - id: GR 4.08(1)
    title: Sectional speed and defective speedometers
    summary: >
      Approved special instructions sanction the speed for each section, and every train keeps within it. The Working
      Time Table shows that speed and the permanent speed restrictions. The Loco Pilot observes the sectional speed,
      unless one speedometer is defective on an electric locomotive, or two on any other kind. A coaching train then has
      both its maximum permissible speed and its booked speed cut by 10 per cent.
    facts:
      - {what: Cut in the speed of a coaching train with defective speedometers, is: "10 per cent"}
      - {what: "Defective speedometers that bring the cut, electric locomotive", is: "1"}
      - {what: "Defective speedometers that bring the cut, other locomotives", is: "2"}
  - id: GR 4.08(2)
    title: Making up time on the run
    summary: >
      The Loco Pilot runs to the Working Time Table, neither going too fast nor losing time. Between two stations, no
      more time may be made up than the Working Time Table allows. Every speed restriction must still be obeyed.
  - id: GR 4.08(3)
    title: Showing where to slow or stop
    summary: >
      Repairs or an obstruction may require trains to slow down or stop. The place is then shown to the Loco Pilot as
      GR 15.09 lays down.
  - id: SR 4.08/1
    title: Speed in fog and storms
    summary: >
      In thick, foggy or stormy weather the Loco Pilot keeps to 60 km/h or less on an Absolute Block section. In
      Automatic Signalling territory the limit is 30 km/h.
    facts:
      - {what: Absolute Block section, is: "60 km/h"}
      - {what: Automatic Signalling territory, is: "30 km/h"}
  - id: SR 4.08/2
    title: Entering a dock platform
    summary: >
      A train goes into a dock platform line at no more than 10 km/h.
    facts:
      - {what: Entering a dock platform line, is: "10 km/h"}
