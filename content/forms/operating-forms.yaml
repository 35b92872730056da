# The book of forms. The wording is model-written: it keeps each form's number, title and contents, not its printed text.
forms:
  - form: T/A 602
    title: Authority to proceed for relief engine/train into an obstructed block section
    ink: red
    parts:
      - heading: Block ticket
        text: "To the crew of {train}: proceed towards {to}. On a double line, use {onLine}. Then {then}."
      - heading: The site
        text: "The obstruction is at km {atKm}. Or else {disabledTrain} is disabled, with its engine at km {engineKm} and its last vehicle at km {lastVehicleKm}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
      - heading: Caution Order
        text: "Not above {speedKmph} by day with a clear view, or {restrictedSpeedKmph} at other times. Restrictions, in running order: {cautions}. You are to {tasks}."
  - form: T/B 602
    title: Authority for opening communication during total interruption of communication on single line section
    ink: red
    parts:
      - heading: Authority to proceed without Line Clear
        text: "To the crew of {train}: proceed to {to}."
      - heading: Caution Order
        text: "Not above {speedKmph} by day with a clear view, or {restrictedSpeedKmph} at other times. Restrictions, in running order: {cautions}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
      - heading: Line Clear enquiry
        text: "Line Clear is asked for {enquiryFor}. If for several, they leave {intervalMinutes} minutes apart."
      - heading: Conditional Line Clear
        text: "This vehicle may return {returnAs}. Private Number {privateNumber}."
  - form: T/C 602
    title: Authority for working of trains during total interruption of communication on double line section
    ink: red
    parts:
      - heading: Authority to proceed without Line Clear
        text: "To the crew of {train}: proceed to {to}."
      - heading: Caution Order
        text: "Not above {speedKmph} on the straight, or {restrictedSpeedKmph} wherever the view is not clear. Restrictions, in running order: {cautions}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
  - form: T/D 602
    title: Authority for temporary single line working
    ink: red
    parts:
      - heading: Line Clear ticket
        text: "To the crew of {train}: proceed to {to} on {onLine}. Line Clear came on the {by}, with Private Number {privateNumber} and Identification Number {identification}."
      - heading: Signals
        text: "Pass {passSignal} at ON. Pass the signals of {hut} at ON."
      - heading: The line
        text: "The obstruction is between km {fromKm} and km {toKm}. Trap points: {traps}."
      - heading: Caution Order
        text: "Not above {speedKmph}. Restrictions, in running order: {cautions}. You are to {tasks}."
  - form: T/E 602
    title: Line Clear enquiry message
    ink: red
    parts:
      - heading: Address
        text: "To the Station Master at {to}, by the crew of {train}."
      - heading: Enquiry
        text: "Line Clear is asked for {enquiryFor}. If for several, they leave {intervalMinutes} minutes apart."
  - form: T/F 602
    title: Conditional Line Clear reply message
    ink: red
    parts:
      - heading: Address
        text: "To the Station Master at {to}, by the crew of {train}."
      - heading: Reply
        text: "Once the bearer has arrived complete, the line is clear for {lineClearFor}."
      - heading: Private Number
        text: "My Private Number is {privateNumber}."
  - form: T/G 602
    title: Conditional Line Clear ticket (Up)
    ink: red
    parts:
      - heading: Authority to proceed
        text: "To the crew of {train}: proceed in the Up direction to {to}."
      - heading: Line Clear
        text: "That station has given Line Clear, with Private Number {privateNumber}."
      - heading: In a series
        text: "Ahead of you is {preceding}, which left at {precedingAt}. Behind you, {following} will leave after {intervalMinutes} minutes. You are to {tasks}."
  - form: T/H 602
    title: Conditional Line Clear ticket (Down)
    ink: red
    parts:
      - heading: Authority to proceed
        text: "To the crew of {train}: proceed in the Down direction to {to}."
      - heading: Line Clear
        text: "That station has given Line Clear, with Private Number {privateNumber}."
      - heading: In a series
        text: "Ahead of you is {preceding}, which left at {precedingAt}. Behind you, {following} will leave after {intervalMinutes} minutes. You are to {tasks}."
  - form: T/I 602
    title: Message on restoration of communication
    ink: black
    parts:
      - heading: Address
        text: "To the Station Master at {to}, spoken on the {by}."
      - heading: Last arrival
        text: "The last to arrive complete from your station was {lastArrived}. It came in at {lastArrivedAt}."
      - heading: Last departure
        text: "The last that I sent to your station was {lastSent}. It left at {lastSentAt}."
      - heading: Resumption
        text: "Once our records agree, the present working ends. Private Number {privateNumber}."
  - form: T/409
    title: Caution Order
    ink: green
    parts:
      - heading: Address
        text: "To the Loco Pilot and Guard of {train}, for the section to {to}."
      - heading: Restrictions
        text: "In running order: {cautions}."
      - heading: Throughout
        text: "Not above {speedKmph} with a clear view, or {restrictedSpeedKmph} at other times."
      - heading: Single line working
        text: "Run on {onLine}. The obstruction is between km {fromKm} and km {toKm}. Trap points: {traps}."
      - heading: Instructions
        text: "You are to {tasks}. The place is km {atKm}. Pass over it at not above {limitKmph}."
      - heading: A train stopped with no proper authority
        text: "This is your authority to {then}."
  - form: T/A 409
    title: NIL Caution Order
    ink: green
    parts:
      - heading: Address
        text: "To the crew of {train}: no speed restriction is in force as far as {to}."
  - form: T/369(3b)
    title: Authority to pass a signal at ON
    ink: blue
    parts:
      - heading: Authority
        text: "To the crew of {train}: pass {passSignal} at ON, with caution."
  - form: T/509
    title: Authority to enter an obstructed line
    ink: blue
    parts:
      - heading: Authority
        text: "To the crew of {train}: pass {passSignal} at ON and be piloted on to {line}."
  - form: T/511
    title: Authority to start from a line with no signal
    ink: blue
    parts:
      - heading: Authority
        text: "To the crew of {train}: start from {line}."
  - form: T/C 1425
    title: Paper Line Clear ticket (Up)
    ink: blue
    parts:
      - heading: Obtained by
        text: "Line Clear was obtained on the {by}."
      - heading: Authority to proceed
        text: "To the crew of {train}: proceed in the Up direction to {to}."
      - heading: Line Clear
        text: "That station gave Private Number {privateNumber} and Identification Number {identification}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
  - form: T/D 1425
    title: Paper Line Clear ticket (Down)
    ink: blue
    parts:
      - heading: Obtained by
        text: "Line Clear was obtained on the {by}."
      - heading: Authority to proceed
        text: "To the crew of {train}: proceed in the Down direction to {to}."
      - heading: Line Clear
        text: "That station gave Private Number {privateNumber} and Identification Number {identification}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
  - form: Pilot Out Memo
    title: Authority to leave on a double line when Line Clear has been obtained by telephone
    ink: blue
    parts:
      - heading: Obtained by
        text: "Line Clear was obtained on the {by}."
      - heading: Authority to proceed
        text: "To the crew of {train}: proceed to {to}."
      - heading: Line Clear
        text: "That station gave Private Number {privateNumber} and Identification Number {identification}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
  - form: T/609
    title: The Guard's permission to take the front portion on
    ink: blue
    parts:
      - heading: Permission
        text: "To the Loco Pilot of {train}: uncouple, and take the front portion to {to}."
      - heading: The two portions
        text: "Your last vehicle is No. {lastVehicle}. The rear portion stands at km {atKm}."
      - heading: Afterwards
        text: "With the engine, {then}."
  - form: Return Memo
    title: Authority for an engine to go back for the rest of its train
    ink: black
    parts:
      - heading: Authority
        text: "To the Loco Pilot of {train}: go back towards {to}, on the line that you came by, to the portion at km {atKm}."
      - heading: Last stop signal
        text: "Pass {passSignal} at ON."
  - form: Push Back Memo
    title: Authority to push back from the block section
    ink: black
    parts:
      - heading: Authority
        text: "To the crew of {train}: go towards {to} as far as km {atKm}, and push back to this station."
      - heading: Speed
        text: "While pushing, not above {limitKmph}."
  - form: Draw Ahead Memo
    title: Advice to draw a train ahead of the Starter
    ink: black
    parts:
      - heading: Advice
        text: "To the Loco Pilot and Guard of {train}: to make room in rear, draw past the Starter at ON on the pilotman's signal, no further than the fouling mark."
  - form: Special Caution Order
    title: Authority for track machines to work in the block section
    ink: green
    parts:
      - heading: Address
        text: "To the engineer in charge, on {train}, for the section to {to}."
      - heading: The machines
        text: "These may enter: {units}."
      - heading: The work
        text: "Work at km {atKm}, and then {then}."
