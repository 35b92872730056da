# For docs/emergency-paragraphs.md: what the rules' own citations do not say. Model-written.
# "rules" mark the same duty under another clause. "staff" is what the model staff show. "questions" is what no drill shows.
# "unmarked" is a Station Master's duty that no rule marks.
GR 6.01(2): {unmarked: Sending help to a derailment}
GR 6.01(3): {unmarked: Any report of an accident beyond telling the Controller}
SR 6.01.01: {unmarked: "The duties in the Accident Manual, such as calling out a relief train"}
GR 6.03(1): {rules: [guard-apprised]}
GR 6.03(1)(i)(a): {rules: [rear-protected], questions: Who protects the rear of a train that has no Guard}
GR 6.03(1)(i)(c): {rules: [danger-carried, detonators-manned]}
GR 6.03(1)(iii): {questions: Which of the crew takes which line}
SR 6.03.01(a): {rules: [flasher-on, head-light-dimmed]}
SR 6.03.01(c): {questions: The warning signal by night or in fog}
SR 6.03.01(e): {questions: What a crew does on seeing a flasher}
SR 6.03.01(g): {questions: The bell code between Motorman and Guard}
GR 6.04(2): {unmarked: "Acting before the time is up. It is accepted once the running time has passed, and never required"}
SR 6.04.01(i): {staff: Whoever was sent brings back the train's place and what is wrong with it}
SR 6.04.01(ii): {questions: How control follows up a late train}
SR 6.04.01(iii): {questions: The crew's own call for help when its train is late}
SR 6.04.02: {staff: "The Loco Pilot chooses to divide, wait or back", questions: How that choice is made}
SR 6.04.02(a): {staff: The Loco Pilot warns the Guard, questions: Sections where backing is restricted}
SR 6.04.02(c): {questions: The Guard's hand signals, unmarked: "Clamping spring points, and the memo to back over them"}
SR 6.04.02(d): {staff: The engine crew pin down the leading wagons}
GR 6.05: {staff: "The Guard reports a failed engine and its place, and the train waits for help", questions: Moving at walking pace once help has been asked for}
SR 6.05.01(1): {rules: [station-told, obstruction-reported, assistance-sent], staff: The Guard asks the station for an engine, questions: The other ways of sending word, unmarked: Passing the request to the Power Controller or the loco shed}
SR 6.05.01(2): {questions: The 30 minutes allowed for a repair}
SR 6.05.01(3): {questions: Moving at walking pace before relief comes}
GR 6.06(1): {staff: The train stops in the section}
GR 6.06(2): {questions: "Protecting such a train, which is done as in GR 6.03"}
GR 6.06(3): {staff: "The Guard reports, and the train stands until it has written orders", questions: A token lost on the way}
SR 6.06.01(1): {staff: The Guard calls the station by portable telephone, questions: "The whistle, the protection, and the other ways of sending word"}
SR 6.06.01(2): {staff: "The crew goes on or pushes back, as its T/409 says"}
GR 6.07(1): {rules: [fault-reported, suspect-track-reported]}
GR 6.07(2): {questions: Whom the Controller tells of a defect}
SR 6.07.01(a): {questions: The Loco Pilot's stop and spoken warning; Intermediate Block and automatic sections}
SR 6.07.01(b): {staff: The station is told of the lurch in writing, unmarked: Holding trains between the spoken warning and the memo}
SR 6.07.01(c): {unmarked: Addressing each officer. One message to the engineers and one to the Controller stand for them all}
SR 6.07.01(d): {staff: "The crew stops dead at the place, and the engineer certifies the track", questions: A speed restriction set by that engineer}
SR 6.07.01(e): {staff: "The crew stops dead, keeps to the speed on its order, and sends word of what it found", questions: Coming back from track that is unsafe}
SR 6.07.01(f): {staff: "The crew confirms the fault, and the engineer later certifies the track"}
SR 6.07.01 Note: {questions: What a Guard does on feeling a lurch}
SR 6.07.02: {rules: [suspect-track-reported, engineer-goes-with-it, suspect-place-cautioned]}
SR 6.07.03: {rules: [suspect-track-told, engineers-told, suspect-track-reported, suspect-line-closed], questions: What a crew does on seeing danger on the next line}
GR 6.08(1): {questions: "What the Loco Pilot, the Guard and a banking engine do as the train parts"}
GR 6.08(2): {staff: Word comes that the rear portion is at rest with its hand brakes on, questions: Protecting both its ends}
GR 6.08(3): {questions: The Guard's signal by day and by night}
GR 6.08(4): {questions: Joining the portions in the section}
GR 6.08(5): {questions: The Loco Pilot's warning; keeping the token}
GR 6.08(6): {questions: The Loco Pilot in the Guard's place}
SR 6.08.01: {questions: Protection with a banking engine; the whistle for a parting}
GR 6.09(2): {staff: The rear portion is left secured}
GR 6.09(3): {staff: "The Guard writes T/609, with or without orders to come back"}
GR 6.09(4): {staff: The token stays with the rear portion}
GR 6.09(6): {staff: The T/609 gives the last vehicle's number}
GR 6.09(7): {staff: The Loco Pilot warns the station while coming in, questions: Warning a cabin}
GR 6.09(8): {questions: Refusing a following train}
GR 6.09(9): {staff: "The engine goes back on the Station Master's memo, or on a single line on T/609 alone, and couples up", unmarked: "Assurances from stations that can divert trains, and keeping diverted trains off that line"}
GR 6.09(10): {unmarked: Sending the engine back on the proper line}
GR 6.09(11): {staff: The engine goes back slowly and on sight, questions: The whistle}
SR 6.09.01(b): {staff: "Where there are no tokens, the crew waits at the Home for written authority"}
SR 6.09.01(c): {questions: The cabin's signature}
SR 6.09.01(d): {rules: [return-on-the-guards-word, assistance-sent, concurrence-first]}
SR 6.09.01(e): {staff: The Guard's permission is a T/609}
SR 6.09.02: {staff: The Guard signs the register}
GR 6.10(1): {rules: [passengers-first, fire-isolated, fire-fought], questions: A fire found by other staff}
GR 6.10(2): {rules: [wires-made-dead, traction-power-told], questions: Cutting off the supply on the spot}
GR 6.10(3): {rules: [fire-brigade-called, security-told], staff: A Trackman reports a fire on the overhead equipment}
SR 6.10.01(b): {questions: What a crew does about burning sleepers, unmarked: Acting on that report under SR 2.11.01}
SR 6.10.01(c): {questions: Calling on the public and paying them}
SR 6.10.01(d): {questions: What other staff do about a fire}
SR 6.10.02(a): {questions: "A fire in the section; running on to water; saving the load, seals and labels"}
SR 6.10.02(b): {questions: Saving the mail}
SR 6.10.02(c): {questions: Cutting a coach off from its supply}
SR 6.10.02(d): {rules: [fire-fought], questions: The appliances on the engine and the train}
SR 6.10.02(e): {questions: The ban on stoves and things that burn}
SR 6.10.03(a): {rules: [traction-power-told], questions: Isolating the equipment and putting the fire out}
SR 6.10.03(b): {rules: [no-water-near-live-wires], staff: A Trackman reports the fire to the station, questions: Telling passing trains and the station on the other side}
SR 6.10.03(c): {staff: The Traction Power Controller reports the fire out}
SR 6.10.04: {questions: What the crew of an electric engine does}
SR 6.10.05(b): {questions: Refilling an extinguisher}
SR 6.10.05(c): {unmarked: Keeping the station's sand fit for use}
GR 6.11: {rules: [runaway-signalled, those-aboard-told]}
SR 6.11.01: {rules: [runaway-signalled, runaway-stopped-or-passed-on]}
BWM 3.2(a): {rules: [line-clear-recorded]}
BWM 3.2 Note: {staff: A pointsman reports that the obstruction is gone, unmarked: Arranging to remove it}
BWM 3.3(a): {staff: A crew that notices the signal in time stops}
BWM 3.3(c): {rules: [bell-acknowledged, adjacent-line-held, suspect-train-received-with-care]}
BWM 3.4(c): {rules: [bell-acknowledged, incomplete-train-reported], unmarked: "Reporting missing vehicles as an accident, beyond telling the Controller and the station in rear"}
BWM 3.4(d): {rules: [section-held-in-doubt]}
BWM 3.4 Note: {rules: [section-held-in-doubt], questions: Track circuits in place of axle counters}
BWM 3.5(b): {rules: [bell-acknowledged], unmarked: "Keeping the shunt and siding keys, which no layout has. Receiving an approaching train is marked only by the road that the vehicles are left"}
BWM 3.5(c): {rules: [runaway-stopped-or-passed-on, runaway-given-a-free-road]}
BWM 3.5(d): {rules: [runaway-given-a-free-road, runaway-turned-aside]}
BWM 3.5(e): {questions: When a dead end is the lesser harm}
BWM 3.6(b): {rules: [bell-acknowledged, runaway-stopped-or-passed-on, runaway-given-a-free-road, runaway-turned-aside, no-train-towards-the-runaway]}
BWM 3.6(g): {rules: [runaway-line-closed]}
BWM 3.7(b): {rules: [bell-acknowledged, runaway-stopped-or-passed-on, runaway-given-a-free-road, runaway-turned-aside]}
BWM 3.7(d): {rules: [relief-waits-for-the-runaway]}
SR 4.09/1(VI): {staff: The engineer sends a memo to impose a restriction and word to lift it}
SR 4.09/1(VIII): {questions: The registers of control offices and loco sheds, unmarked: Carrying the register forward each Monday}
GR 4.12: {rules: [push-back-speed], questions: The exceptions to the limit; lights on a pushed train}
SR 4.12/1(a): {questions: Pushing inside station limits}
SR 4.12/1(b): {questions: When an assisting engine may push}
SR 4.12/1(c): {rules: [backed-only-with-leave], staff: A crew that holds the memo pushes back}
SR 4.12/1(d): {questions: How far a disabled train may be pushed}
SR 4.12/1(e): {questions: Where a train may push back for someone who is hurt}
SR 4.12/1(f): {questions: Pushing while trains work up to an obstruction}
SR 4.12/1(g): {questions: Pushing to start a train}
SR 4.12/1(h): {questions: The brake van's place when a material train is pushed}
SR 4.12/1(i): {questions: Who may have an Inspection Special pushed}
SR 4.12/2(b): {staff: The crew pushes back at the speed on its memo}
SR 4.12/2(c): {rules: [line-clear-before-start, train-entering-signalled]}
SR 4.12/2(d): {staff: The Guard signs for the whole train and the memo is handed in, unmarked: Cancelling a paper Line Clear ticket}
SR 4.12/2(e): {staff: A crew that holds the memo always comes back}
SR 4.12/2(f): {staff: The crew pushes back on sight, questions: The whistle at level crossings}
SR 4.12/2(g): {staff: The crew stops opposite the Home and waits for the pilot}
SR 4.12/2(h): {staff: The crew stops outside the Home, unmarked: Piloting in at a non-interlocked station}
SR 4.12/2(i): {unmarked: Refusing to let a material train push back at night when there is no emergency}
SR 4.12/3: {rules: [cancelled-after-pushing-back, closed-after-pushing-back], unmarked: Using the cancellation switch}
GR 4.14(1): {questions: The lights that a train engine needs}
GR 4.14(2): {questions: A shunting engine's lights}
GR 4.14(3): {questions: Dimming at a station and for an opposing train}
GR 4.14(4): {questions: Running on marker lights}
GR 4.14(5): {questions: The speed with a defective head light}
GR 4.14(6): {questions: A coaching engine's speedometer}
SR 4.14/1: {questions: The lights of light engines and EMUs}
SR 4.14/2: {questions: The Loco Pilot's tests; the speed with a failed head light, unmarked: Passing a Loco Pilot's report of a failed head light to the Controller}
SR 4.14/3: {rules: [suspect-train-stopped, suspect-train-examined]}
SR 4.14/4: {questions: Lights in a tunnel by day}
SR 4.14/5: {questions: Which train dims its head light}
SR 4.14/6: {questions: The speed with a defective speedometer}
GR 4.17(2): {rules: [tail-signal-sent, section-held-in-doubt]}
GR 4.17(3): {rules: [tail-signal-sent, section-held-in-doubt], questions: Track circuits in place of axle counters}
SR 4.17/1(a): {rules: [tail-signal-sent]}
SR 4.17/1(b): {rules: [section-held-in-doubt], unmarked: "The tail lamp advice to the rear. It is accepted and not required, since BWM 3.4 does not ask for it"}
SR 4.17/1(d): {rules: [bell-acknowledged, suspect-train-stopped, suspect-train-examined, fault-remedied, section-held-in-doubt], questions: A flag or hand lamp in place of the board or lamp}
SR 4.17/1(e): {rules: [train-entering-signalled, tail-signal-sent], unmarked: Leaving the signals OFF for a train that is too close to stop gently}
SR 4.17/1(f): {rules: [train-out-signalled, suspect-train-stopped, fault-remedied]}
GR 4.23: {rules: [train-made-up], questions: Rail cars and light engines}
SR 4.23/1: {questions: Pilots and shuttles that need no brake van}
SR 4.23/1(a): {rules: [train-made-up], staff: The Senior Divisional Operations Manager's order reaches the station, questions: Attaching a van at the first chance}
SR 4.23/1(b): {unmarked: Refusing such a train on a section with no control}
SR 4.23/1(c): {rules: [brake-van-in-abnormal-working]}
SR 4.23/1(d): {unmarked: Keeping damaged vehicles off such a train}
SR 4.23/1(e): {rules: [last-vehicle-seen], staff: The Guard signs the Train Intact Register, questions: "The brakes, the tail lamp's clamp, the Guard's look-out and control's register"}
SR 4.23/1(f): {questions: Finding and curing a leak}
SR 4.23/2: {questions: What coaching stock is}
SR 4.23/3: {questions: What goods stock is}
SR 4.23/4(a): {questions: Who fixes a train's formation}
SR 4.23/4(b): {questions: The SLR's place}
SR 4.23/4(c): {questions: The order of a mixed train}
SR 4.23/4(d): {questions: What may run behind the rear SLR}
SR 4.23/4(e): {questions: A lone four-wheeler's place}
SR 4.23/4(f): {questions: The speed with four-wheelers}
SR 4.23/4(g): {questions: The Train Examiner's certificate for goods stock}
SR 4.23/4(h): {questions: Where piped vehicles may go}
SR 4.23/4(i): {questions: The Train Examiners' check on the way}
SR 4.23/4(j): {questions: The certificate for the round trip}
SR 4.23/5(a): {rules: [train-made-up]}
SR 4.23/5(b): {questions: Who sanctions an oversize load}
SR 4.23/5(c): {questions: A lone four-wheeler's place}
SR 4.23/5(d): {questions: An empty four-wheeler's place}
SR 4.23/5(e): {questions: When a damaged vehicle may go behind the brake van}
SR 4.23/5(f): {questions: What is done with a failed engine after the section is cleared}
SR 4.23/6(i): {questions: "The certificate, the escort and the trains that may take it"}
SR 4.23/6(ii): {questions: Brake power and pipes}
SR 4.23/6(iii): {questions: "How many locomotives, and where the dead one goes"}
SR 4.23/6(iv): {questions: How a locomotive travels to shops}
SR 4.23/6 Chart: {questions: The places of special wagons}
GR 4.25: {rules: [train-made-up], questions: Where the Guard rides; the Loco Pilot in the Guard's place}
SR 4.25/1(1): {questions: What the Guard writes in the journal, unmarked: Keeping the register of journals and sending them in}
SR 4.25/1(2): {questions: Writing and checking a way bill, unmarked: Taking in way bills and signing for them}
SR 4.25/2: {questions: Running a short way after losing the Guard}
SR 4.25/2(i): {questions: The checks by the Train Examiner and the Loco Pilot}
SR 4.25/2(ii): {questions: Who fixes the board or lamp}
SR 4.25/2(iii): {questions: The Controller's word to stations on the way, unmarked: Telling the end cabins}
SR 4.25/2(iv): {unmarked: Entering the facts in the register}
SR 4.25/2(v): {unmarked: Working through an Intermediate Block signal as one section}
SR 4.25/2(vi): {questions: The Assistant Loco Pilot's look-out}
SR 4.25/2(vii): {rules: [last-vehicle-seen, complete-before-closing]}
SR 4.25/2(viii): {questions: The Loco Pilot's spare detonators}
SR 4.25/2(ix): {questions: Protecting a train that has no Guard}
SR 4.25/2(x): {questions: The extra kit for a train with passengers}
SR 4.25/2(xi): {unmarked: Holding the next train in an automatic section}
GR 4.29(1): {questions: When a rerailed vehicle may run}
GR 4.29(2): {rules: [fault-remedied], unmarked: Consulting the Loco Pilot on whether to detach it}
SR 4.29/1: {unmarked: "Attaching one damaged vehicle, and only on written advice"}
SR 4.29/2(I): {rules: [stop-attempted, fault-remedied, examiner-told, no-water-on-a-hot-box], questions: A hot axle found in the section; checking a wagon before it is attached}
SR 4.29/2(II): {questions: The stages of a hot box}
SR 4.29/2(III): {questions: The signs of a hot roller bearing}
SR 4.29/3(i): {rules: [stop-attempted, stop-and-examine-sent]}
SR 4.29/3(ii): {rules: [bell-acknowledged, suspect-train-stopped]}
SR 4.29/3(iii): {questions: The Loco Pilot's examination outside the Home; the speed over the points}
SR 4.29/4(a): {questions: The stencil and the labels}
SR 4.29/4(b): {questions: The Train Examiner's memo, unmarked: Keeping the register of sick vehicles}
SR 4.29/4(c): {unmarked: Having sick wagons placed in their siding}
SR 4.29/4(d): {unmarked: Keeping a sick vehicle until it is certified fit}
GR 4.31(1): {staff: The Train Examiner reports the train fit}
GR 4.31(2): {staff: "The Guard and Loco Pilot hand in their joint memo, which says whether the certificate has run out", questions: What they check}
SR 4.31/1(a): {questions: Who puts up and removes the red disc}
SR 4.31/1(b): {questions: Who puts up and removes the flags, unmarked: Signing before the work and after it}
SR 4.31/1(c): {questions: Which stock is protected}
SR 4.31/1(d): {questions: The crew's continuity test}
SR 4.31/2(a): {questions: The crew's walk along the train}
SR 4.31/2(b): {rules: [brake-power-recorded], unmarked: The register's columns}
SR 4.31/2(c): {questions: The Loco Pilot's test}
SR 4.31/2(d): {rules: [fit-before-start], staff: The Guard and Loco Pilot hand in their joint memo, questions: How they work out the brake power}
SR 4.31/2(e): {questions: When the checks are not needed, unmarked: The register's entry for a train that needs no joint memo}
SR 4.31/2(f): {rules: [fit-before-start], questions: "Who tests continuity, and when", unmarked: Taking the joint certificate after vehicles are attached or detached}
GR 4.35(1): {staff: "The crew will not start without its authority and signals, or with the way blocked"}
GR 4.35(2): {rules: [permission-to-start], staff: A passenger train waits to be told to start}
GR 4.35(3): {questions: The Guard's check for people riding where they should not}
GR 4.35(5): {questions: Suburban sections}
GR 4.35(6): {questions: Starting where no Station Master gives permission}
SR 4.35/1(a): {rules: [line-clear-before-start], unmarked: The steps for a defective Starter or Intermediate Block signal}
SR 4.35/1(b): {rules: [permission-to-start, train-despatched], questions: "The three ways of giving permission; EMU, DMU and MEMU trains"}
SR 4.35/1(c): {staff: "A goods train starts on its signals, with the token where there is one", questions: The whistle and the Guard's answer}
SR 4.35/2(i): {questions: "The Guard's whistle, green signal and bell code"}
SR 4.35/2(ii): {questions: The Guard's look at the passengers}
SR 4.35/2(iii): {questions: Which Loco Pilot is signalled first}
SR 4.35/2(iv): {questions: The Guard's part at an automatic signal}
SR 4.35/3: {questions: "Who may ride in a brake van, and how many"}
SR 4.35/4: {unmarked: Ringing the station bell to its code. One order to start stands for every way of giving permission}
SR 4.35/5: {staff: A crew that stands ahead of the Starter will not start without the permit}
GR 4.42(1): {questions: Signals between the Loco Pilot and the Guard}
GR 4.42(2): {rules: [stop-attempted], staff: A crew that notices the Stop hand signal in time stops}
SR 4.42/1: {questions: "When the crew exchange signals, and what follows if there is no answer"}
SR 4.42/2(a): {unmarked: Which hand holds which flag}
SR 4.42/2(b): {rules: [all-right-signal, no-all-right-to-a-fault], questions: What a crew does when it gets no signal, unmarked: Passing that crew's report to the Controller}
SR 4.42/2(c): {questions: The cabin staff's signals}
SR 4.42/2(d): {rules: [stop-attempted], unmarked: "Choosing where to stand, or sending someone to a train that is hidden"}
SR 4.42/2(e): {questions: Cabins that are excused}
SR 4.42/2(f): {unmarked: Having the Guard's signal repeated to the Loco Pilot}
SR 4.42/2(g): {questions: When the green signal is waved}
SR 4.42/2(h): {questions: The engine crew's signals}
SR 4.42/2(i): {questions: The Guard's look back}
SR 4.42/2(j): {rules: [starts-on-the-guards-signal]}
SR 4.42/4: {questions: The crew's whistle and signal when running through}
SR 4.42/4(ii): {rules: [suspect-train-stopped]}
SR 4.42/4(iii): {rules: [suspect-train-examined]}
SR 4.42/4(iv): {questions: How the Guard stops the train, unmarked: The Accident Manual's steps for a signal passed at danger}
SR 4.42/4(vi): {staff: The detonators rouse the crew}
SR 4.42/5: {questions: How control has the power cut}
SR 4.42/6: {questions: Signals between passing trains}
GR 4.44: {staff: "The crew stops at the signal, whistles, and sends the Assistant to the station", questions: The Loco Pilot's part}
GR 4.48: {questions: The Guard's permission to uncouple}
SR 4.48/1: {questions: "The cases in which it may be divided, and how it is then secured and tested"}
GR 4.56: {staff: The Guard of a train that stands foul shows the station a red hand signal}
SR 4.56/1(a): {rules: [last-vehicle-seen, complete-before-closing], questions: Stations with cabins}
SR 4.56/1(b): {staff: The Guard walks up the platform showing danger, questions: The same signal for a train that is not whole}
SR 4.56/1(c): {staff: "The Guard signs the register, or says that the train stands foul"}
SR 4.56/1(d): {rules: [section-held-in-doubt], questions: The Pointsman's all-right signal, unmarked: Waiting for a Cabinman's Private Number}
SR 4.56/1(e): {questions: The Guard's look at the signals in rear}
SR 4.56/2(a): {questions: The Guard's check of the points, unmarked: Waiting for both all-right signals before receiving the second train}
SR 4.56/2(b): {questions: Where the Guard need not check the points}
SR 4.56/2 Note: {questions: Stations where axle counters prove complete arrival}
GR 4.58: {questions: What a Loco Pilot does when the engine stands foul}
SR 4.58/1: {questions: The Loco Pilot's whistle and watch, unmarked: Clearing an engine that stands foul and keeping movements off that line. Only a train's rear ever stands foul in a drill}
SR 4.62/1(a): {questions: The letter that orders the train}
SR 4.62/1(b): {questions: The notice that the engineers give}
SR 4.62/1(c): {questions: When a new order is needed}
SR 4.62/1(d): {questions: How the train is made up}
SR 4.62/1(e): {questions: How often the rake is examined}
SR 4.62/1(f): {staff: The Divisional Railway Manager's leave to work after sunset reaches the station}
SR 4.62/1(g): {questions: Who directs the work; unloading on the move}
SR 4.62/1(h): {questions: Banner flags and detonators round the train}
SR 4.62/1(i): {questions: Where the train may be divided}
SR 4.62/1(j): {staff: The train comes out at the station ahead unless it has a memo to push back, unmarked: "Blocking back, the authority and the occupation key for work in the section in rear"}
SR 4.62/1(k): {questions: The train's top speed}
SR 4.62/1(l): {rules: [push-back-speed], questions: The Guard's signals; speed and checks at turnouts}
SR 4.62/1(m): {rules: [push-back-speed], questions: Where the Guard rides}
GR 4.63: {questions: The Guard's check on the workers}
SR 4.63/1: {questions: The Guard's word to the engineering official}
GR 4.64(1): {unmarked: Choosing a siding. In the drill the Controller says that none will hold the train}
GR 4.64(2): {unmarked: Seeing that the stabled vehicles foul no points}
GR 4.64(3): {questions: When the Guard may go off duty}
SR 4.64/1: {questions: Stabling in a loco shed; where clamps come from}
GR 4.65: {rules: [block-confirmed-in-writing, machines-on-their-order]}
SR 4.65/1(i): {questions: What a track laying machine is, unmarked: Refusing the work while all communication has failed}
SR 4.65/1(ii): {questions: What a track maintenance machine is}
SR 4.65/1(iii): {questions: Which rule governs a departmental material train}
SR 4.65/1(iv): {rules: [block-agreed-first, blocked-line-closed]}
SR 4.65/1(v): {rules: [block-agreed-first, block-confirmed-in-writing]}
SR 4.65/1(vi): {unmarked: Refusing a second track laying machine}
SR 4.65/1(vii): {unmarked: Refusing more machines than the limit}
SR 4.65/1(viii): {questions: The board or lamp on a single machine}
SR 4.65/1(ix): {questions: "The convoy's speed, gaps and hand signals", unmarked: "Passing a convoy through without a block: its limit, Caution Order, Machine Following Permits and word to the Gatemen"}
SR 4.65/1(x): {questions: When a machine may haul something, unmarked: Telling the station ahead and control what is attached}
SR 4.65/1(xi): {rules: [runs-on-the-line-named]}
SR 4.65/2: {questions: Who is in charge of a machine and who may ride on it}
SR 4.65/3: {questions: The Operator's training and certificates}
SR 4.65/4: {questions: A machine's kit}
SR 4.65/5(i): {unmarked: The shunting order to leave a siding}
SR 4.65/5(ii): {staff: The leading machine will not start without an authority to proceed}
SR 4.65/5(iii)(a): {staff: "The engineer sends in the requisition, and the Controller grants the block"}
SR 4.65/5(iii)(b): {rules: [controller-grants-the-block, block-confirmed-in-writing], unmarked: Writing the length of the block on the requisition}
SR 4.65/5(iii)(c): {rules: [units-received-in-turn, section-held-in-doubt, certificate-before-cancelling], staff: "The machines follow the first out, stop to work, and go on", unmarked: Taking back the order and any token}
SR 4.65/5(iii)(d): {rules: [permission-to-start, units-received-in-turn, certificate-before-cancelling], staff: The machines stop to work and come back, unmarked: "Blocking back on the instrument; giving out the token or shunting key, and taking it and the order back"}
SR 4.65/5(iii)(e): {rules: [units-received-in-turn, section-held-in-doubt, certificate-before-cancelling], unmarked: Sending machines through in the wrong direction; taking back the order}
SR 4.65/5(iii)(f): {rules: [permission-to-start, piloted-in, units-received-in-turn, certificate-before-cancelling], staff: Machines that return against the traffic stop opposite the Home and wait for the pilot, unmarked: "Blocking forward or back on the instrument; the shunting key; sending machines out in the wrong direction; taking back the order"}
SR 4.65/6(i): {questions: The Section Engineer's responsibility for the site}
SR 4.65/6(iii): {staff: The machines draw apart as they move off, questions: The two distances}
SR 4.65/6(iv): {questions: Stopping before a level crossing}
SR 4.65/6(v): {questions: The flagmen and their distances}
SR 4.65/6(vi): {questions: The engineer's request, unmarked: Blocking both lines}
SR 4.65/6(vii): {questions: Look-outs in the cab}
SR 4.65/7: {questions: The Operator's part, unmarked: "Arranging the stabling; chains, collars, locked points and keys"}
SR 4.65/8: {unmarked: The shunting order in a yard; keeping shunting away from machines}
SR 4.65/9: {questions: Protecting a failed machine and getting it out, unmarked: Treating its failure as an accident}
SR 4.65/10: {questions: "A machine's top speed, and its speed over points"}
SR 15.06.10: {staff: The machines start back together and draw apart, questions: The distance between units; units that leave at different ends}
SR 15.06.10(2): {staff: Each machine stops opposite the Home and waits for its own paper and pilot}
SR 15.06.11(1): {rules: [block-cancelled-by-both], staff: The engineer hands in the Safety Certificate, questions: A certificate with a speed restriction, unmarked: Telling anyone but the Controller and the other station}
SR 15.06.11(2): {rules: [units-counted-out, certificate-before-cancelling], unmarked: Going through the register to see that every unit is out}
GR 15.08(1): {unmarked: "Written permission, and signals at ON, for work inside station limits"}
GR 15.08(2): {rules: [block-agreed-first, block-confirmed-in-writing], staff: The engineer asks by memo for the rail to come out}
GR 15.08(3): {staff: The engineer sends word of the emergency, questions: Stopping a train at the site and giving its Loco Pilot a memo}
GR 15.09(1): {rules: [banner-flag-up, stop-indicator-up]}
SR 15.06: {questions: "Only SR 15.06.9 to SR 15.06.11 are held, and they have rows of their own"}
SR 15.09/1: {questions: Protecting a line that a crane may foul. Line Clear does not hold this rule}
