# For docs/paragraphs.md: what the rules' own citations do not say. Model-written.
# "rules" mark the same duty under another clause. "staff" is what the model staff show. "questions" is what no drill shows.
SR 6.02.01(1): {rules: [ticket-on-identified-line-clear], questions: Installing single line instruments for a long obstruction}
SR 6.02.01(4): {rules: [single-line-message, single-line-authority], staff: "The block hut keeps its signals at ON, and crews pass them on T/D 602", questions: "Choosing the stations with crossovers; the Caution Indicator on a Daido instrument"}
SR 6.02.01(6): {questions: Instruments that cannot be locked at Train On Line}
SR 6.02.01(9): {rules: [caution-order-given], questions: Hand signals where the Starter is the last stop signal}
SR 6.02.01(11): {staff: Later trains run at booked speed}
SR 6.02.01(12): {questions: Protecting a train that has stopped}
SR 6.02.01(13): {rules: [last-stop-signal-named, signals-stay-on, train-admitted], questions: Hand signals where the Starter is the last stop signal}
SR 6.02.01(14): {staff: The crew stops opposite the Home and waits for the pilot, questions: "The flasher light; what the crew does if no pilot comes"}
SR 6.02.01(16): {staff: The block hut's signals come back into use}
SR 6.02.01(17): {questions: Keeping the records for the Transportation Inspector's report}
SR 6.02.02(4): {rules: [authority-to-pass, vehicle-admitted], questions: Hand signals where the Starter is the last stop signal}
SR 6.02.02(5): {staff: The crew stops opposite the Home and waits for the pilot}
SR 6.02.02(7): {rules: [agreed-before-line-clear, agreed-before-single-line, double-line-authority, authority-called-for]}
SR 6.02.03(4): {staff: The crew keeps to the lower speed and runs on sight, questions: Sending someone ahead with hand signals}
SR 6.02.03(7): {questions: Entering a tunnel}
SR 6.02.03(8): {questions: The Guard's look-out to the rear}
SR 6.02.03(11): {questions: Lights in a tunnel}
SR 6.02.03(12): {staff: The crew stops outside the Home and whistles, questions: What the crew does after ten minutes}
SR 6.02.03(13): {staff: The crew hands in its T/C 602, questions: The Transportation Inspector's report}
SR 6.02.04(1): {rules: [certificate-before-opening]}
SR 6.02.04(2): {questions: "Push, cycle and moped trolleys; EMU rakes"}
SR 6.02.04(4.2): {rules: [enquiry-names-the-train, return-permitted]}
SR 6.02.04(4.3): {rules: [signature-taken]}
SR 6.02.04(4.4): {questions: An engine with a brake van}
SR 6.02.04(5): {questions: The engineer's push trolley}
SR 6.02.04(6)(a): {staff: The crew keeps to its speeds and runs on sight, questions: The flasher light and the whistle}
SR 6.02.04(6)(b): {questions: Entering a tunnel}
SR 6.02.04(7): {staff: "The crews couple up and go for the more important train, or else to the nearer station", questions: "Gradients and catch sidings; vehicles that cannot be coupled"}
SR 6.02.04(8): {staff: The crew stops outside the Home and whistles}
SR 6.02.04(12): {rules: [reply-sent]}
SR 6.02.04(13): {staff: The crew returns at booked speed}
SR 6.02.04(14): {staff: The crew stops outside the Home and whistles}
SR 6.02.04(16): {rules: [reply-answers-enquiry, line-kept-clear], staff: The crew carries both messages}
SR 6.02.04(21): {rules: [ticket-on-reply, right-form-to-open, restoration-message]}
SR 6.02.04(24): {questions: The Transportation Inspector's report}
SR 6.02.05(a)(ii): {staff: The crew runs on sight and stops short of the site, questions: Protecting the train at the site}
SR 6.02.05(a)(iii): {questions: An Assistant Station Master at the site of a long obstruction}
SR 6.02.05(a)(iv): {rules: [obstruction-reported, obstruction-told], questions: The officers who must be told}
SR 6.02.05(a)(v): {staff: The crew looks through the T/A 602 book as it takes the ticket}
SR 6.02.05(d)(ii): {staff: The engineer's certificate is sent in to the station, questions: Diverting a train from the site by field telephone}
SR 6.02.05(d)(iii): {staff: "Vehicles leave the site one at a time, the interval apart, and a following one at the low speed", questions: Coupling trains at the site}
SR 6.02.05(d)(iv): {rules: [assured-before-resuming], staff: The crew hands in its T/A 602}
SR 6.02.05(e): {rules: [concurrence-first, block-working-resumed]}
SR 6.02.05(f): {questions: Taking charge at the site}
SR 6.02.05(g)(i): {rules: [single-line-proposed], staff: The Loco Pilot certifies the line for single line working}
SR 6.02.05(g)(iii): {rules: [assured-before-resuming, block-ticket-put-away, block-working-resumed]}
SR 6.02.06(2): {rules: [controller-permits], staff: The Controller listens in and gives the control order}
SR 6.02.06(2) Note: {questions: Identification Numbers while a party works on the block wires}
SR 6.02.06(3): {questions: How the sheets are made and supplied}
SR 6.02.06(5)(ii): {rules: [sheet-returned], questions: A sheet that runs out}
SR 6.02.06(5)(iii): {questions: Checking and destroying a used sheet}
SR 6.02.06(5)(iv): {questions: Custody of the covers}
SC 11/2023: {rules: [following-to-the-site, concurrence-first, block-ticket-speed, caution-order-given, block-ticket-put-away, block-working-resumed], staff: The crew looks through the T/A 602 book, questions: Protecting the disabled train}
