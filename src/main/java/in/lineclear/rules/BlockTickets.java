package in.lineclear.rules;

import static in.lineclear.rules.AgainstTheTraffic.AGAINST;
import static in.lineclear.rules.AgainstTheTraffic.SENDS;
import static in.lineclear.rules.AgainstTheTraffic.WRITES;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.isHandled;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 6.02.05 and the safety circular: working on T/A 602. */
final class BlockTickets {
    private static final Predicate<Moment> TO_A_SITE = AGAINST.negate();
    private static final Predicate<Moment> RESUMES =
            tellsNeighbour(Message.RESUME_BLOCK).and(m -> m.section().relief.inForce);
    private static final Predicate<Moment> OWN_TICKET = m -> m.paper().issuer().equals(m.station());

    private static final List<Rule> ON_ANY_TICKET = List.of(
            step("assistance-sent", "GR 6.01(2)")
                    .when(reported(Report.DISABLED)
                            .or(reported(Report.HELP_WANTED))
                            .or(reported(Report.RUN_WRONG_LINE)))
                    .owe(onSection(m -> DEPARTS.test(m)
                            && m.holds(Form.T_A_602).isPresent()
                            && m.section().relief.wanted.isEmpty()))
                    .per(Moment::other),
            major("suspension-message", "SR 6.02.05(b)(i)")
                    .outOfStep()
                    .citing(says(Message.CONCUR), "SR 6.02.05(b)(ii)")
                    .when(tellsNeighbour(Message.SUSPEND_BLOCK).or(tellsNeighbour(Message.CONCUR)))
                    .fillsIn(m -> new Checklist(m.fields())
                            .that(Field.CAUSE, m.section().site.isKnown())
                            .asIn(m.section().site.facts, Field.CAUSE)
                            .liesIn(m.section().site.facts))
                    .per(Moment::other),
            step("concurrence-given", "SR 6.02.05(b)(ii)")
                    .when(isTold(Message.SUSPEND_BLOCK))
                    .owe(onSection(tellsNeighbour(Message.CONCUR).and(NUMBERED)))
                    .per(Moment::other),
            critical("concurrence-first", "SR 6.02.05(b)(iii)")
                    .halting()
                    .after("suspension-message", "number-given", "obstruction-told")
                    .when(SENDS)
                    .provided(TO_A_SITE)
                    .provided(m -> m.section().relief.sent.isEmpty())
                    .require(m -> m.section().relief.concurred || m.section().hasTriedEveryTelephone())
                    .per(Moment::other),
            minor("concurrence-recorded", "SR 6.02.05(b)(iii)")
                    .when(m -> m.section().relief.concurs(m))
                    .owe((now, arose) -> arose.section().hasEntered(Entry.BLOCK_SUSPENDED)
                            && arose.section().hasEntered(Entry.CONCURRENCE))
                    .before(onSection(SENDS))
                    .per(Moment::other)
                    .after("entry-true"),
            major("word-sent", "SR 6.02.05(e)")
                    .when(SENDS)
                    .provided(TO_A_SITE.and(m -> !m.canSpeak() && !m.section().relief.concurred))
                    .owe((now, arose) -> arose.section().relief.wordSent)
                    .before(onSection(COMES_IN.or(m -> m.event() instanceof MeansRestored)))
                    .per(Moment::other),
            critical("block-ticket-addressed", "SR 6.02.05(a)")
                    .halting()
                    .citing(AGAINST, "SR 6.02.05(g)(i)")
                    .when(WRITES)
                    .fillsIn(BlockTickets::address),
            critical("block-ticket-locates-the-site", "SC 11/2023")
                    .when(WRITES)
                    .provided(TO_A_SITE)
                    .fillsIn(BlockTickets::site),
            major("block-ticket-orders", "SR 6.02.05(a)").halting().when(WRITES).require(BlockTickets::hasFitOrders),
            critical("block-ticket-speed", "SR 6.02.05(a)(ii)")
                    .citing(AGAINST, "SR 6.02.05(g)(ii)")
                    .when(WRITES.or(SENDS))
                    .require(Speeds.keepTo(Figure.RELIEF_KMPH, Figure.RELIEF_RESTRICTED_KMPH)),
            critical("following-to-the-site", "SR 6.02.05(a)(i)")
                    .when(SENDS)
                    .provided(TO_A_SITE)
                    .provided(m -> !m.section().relief.sent.isEmpty())
                    .require(BlockTickets::mayFollow),
            major("departure-to-site-told", "SR 6.02.05(c)")
                    .outOfStep()
                    .when(SENDS)
                    .provided(TO_A_SITE.and(Moment::canSpeak))
                    .owe((now, arose) -> arose.section().relief.toldLeft.contains(arose.trainId()))
                    .before((now, arose) -> COMES_IN.test(now) && now.train().includes(arose.trainId())),
            minor("departure-to-site-described", "SR 6.02.05(c)")
                    .outOfStep()
                    .when(tellsNeighbour(Message.RELIEF_LEFT))
                    .fillsIn(BlockTickets::departure),
            minor("return-from-site-told", "SR 6.02.05(c)")
                    .when(receives(Form.T_A_602))
                    .provided(OWN_TICKET.and(TO_A_SITE).and(Moment::canSpeak))
                    .owe((now, arose) -> Stream.of(arose.trainId(), arose.written(Field.TRAIN))
                            .anyMatch(arose.section().relief.toldBack::contains)),
            critical("return-report-is-true", "SR 6.02.05(c)")
                    .outOfStep()
                    .when(tellsNeighbour(Message.RELIEF_BACK))
                    .provided(m -> m.section().relief.inForce)
                    .forbid(m -> m.fields().has(Field.TRAIN)
                            && !m.section().relief.cameIn.contains(m.trainId())),
            major("block-ticket-put-away", "SR 6.02.05(d)(v)")
                    .when(receives(Form.T_A_602))
                    .owe((now, arose) -> isHandled(now, arose) && now.paper().status() == fate(arose))
                    .before((now, arose) -> isHandled(now, arose) && now.paper().status() != fate(arose)),
            critical("assured-before-resuming", "SR 6.02.05(d)(i)")
                    .outOfStep()
                    .when(RESUMES)
                    .provided(m -> !m.section().relief.resumptionHeard)
                    .require(BlockTickets::isAssured)
                    .per(Moment::other),
            critical("all-out-before-resuming", "SR 6.02.05(d)(vi)")
                    .halting()
                    .when(RESUMES)
                    .require(m -> m.section().relief.mayResume())
                    .per(Moment::other)
                    .after("assured-before-resuming"),
            major("resumption-names-the-vehicles", "SR 6.02.05(d)(vi)")
                    .halting()
                    .when(RESUMES)
                    .fillsIn(m -> m.section().relief.account(m))
                    .per(Moment::other)
                    .after("all-out-before-resuming", "assured-before-resuming"),
            minor("resumption-quotes-the-ticket", "SR 6.02.05(d)(vi)")
                    .when(RESUMES)
                    .provided(m -> !collected(m).isEmpty())
                    .require(m -> collected(m).contains(m.written(Field.SERIAL)))
                    .per(Moment::other),
            step("block-working-resumed", "SR 6.02.05(d)(vi)")
                    .when(receives(Form.T_A_602).or(isTold(Message.RESUME_BLOCK)))
                    .owe(onSection(m -> !m.section().relief.inForce))
                    .per(Moment::other),
            major("section-closed-after-relief", "GR 14.05")
                    .awaited()
                    .when(m ->
                            m.section().relief.resumes(m) && !m.section().relief.isAgainstTheTraffic())
                    .provided(m ->
                            m.section().isExpecting(m) && m.section().cameIn.isEmpty())
                    .owe((now, arose) -> now.sameSection(arose) && now.section().closedAndSignalled(now))
                    .per(Moment::other),
            minor("resumption-announced", "SR 6.02.05(d)(vi)")
                    .outOfStep()
                    .when(m ->
                            m.section().relief.resumes(m) && !m.section().relief.isAgainstTheTraffic())
                    .provided(Moment::reachesControl)
                    .owe((now, arose) -> tellsControl(Message.NORMAL_WORKING).test(now))
                    .per(Moment::other)
                    .after("agreed-before-reporting"));

    static final List<Rule> RULES = Stream.concat(ON_ANY_TICKET.stream(), AgainstTheTraffic.RULES.stream())
            .toList();

    private BlockTickets() {}

    private static Checklist address(Moment m) {
        Optional<Direction> road = AGAINST.test(m)
                ? Optional.of(m.outward().opposite())
                : m.section().site.facts.road();
        return new Checklist(m.fields())
                .that(Field.TRAIN, m.fields().has(Field.TRAIN))
                .is(Field.TO, m.other())
                .that(
                        Field.ON_LINE,
                        !m.isDoubleLine() || road.isEmpty() || m.fields().road().equals(road));
    }

    private static Checklist site(Moment m) {
        Fields site = m.section().site.facts;
        Checklist written = new Checklist(m.fields());
        return site.has(Field.DISABLED_TRAIN)
                ? written.asIn(site, Field.DISABLED_TRAIN, Field.ENGINE_KM, Field.LAST_VEHICLE_KM)
                : written.liesIn(site);
    }

    /** A vehicle is told to wait only if another is to follow it, and to go on only if none ahead of it is coming back. */
    private static boolean hasFitOrders(Moment m) {
        if (AGAINST.test(m)) {
            return m.fields().says(Field.THEN, Term.PROCEED);
        }
        boolean another = m.section().relief.wanted.stream().anyMatch(id -> !id.equals(m.trainId()))
                || m.state().trainsSeenFrom(m.station()).stream()
                        .anyMatch(train -> train.kind().isSingleVehicle()
                                && train.is(Phase.STANDING)
                                && !train.id().equals(m.trainId()));
        boolean shutIn = m.fields().says(Field.THEN, Term.PROCEED)
                && m.section().relief.sent.stream()
                        .anyMatch(ticket -> !ticket.fields().says(Field.THEN, Term.PROCEED)
                                && !m.section().relief.isOut(ticket.fields().word(Field.TRAIN)));
        return m.fields().has(Field.THEN) && !shutIn && (another || !m.fields().says(Field.THEN, Term.WAIT));
    }

    private static boolean mayFollow(Moment m) {
        ReliefLedger relief = m.section().relief;
        Paper last = relief.sent.get(relief.sent.size() - 1);
        return last.fields().says(Field.THEN, Term.WAIT)
                || relief.accountedFor.contains(String.valueOf(last.serial()))
                || last.fields().word(Field.TRAIN).equals(m.section().site.facts.word(Field.DISABLED_TRAIN));
    }

    private static Checklist departure(Moment m) {
        Optional<Paper> ticket = m.state().paperwork().papers().stream()
                .filter(paper -> paper.form() == Form.T_A_602
                        && paper.issuer().equals(m.station())
                        && paper.status() != Paper.Status.CANCELLED)
                .filter(paper -> paper.fields().word(Field.TRAIN).equals(m.written(Field.TRAIN)))
                .reduce((earlier, later) -> later);
        return new Checklist(m.fields())
                .that(Field.TRAIN, ticket.isPresent())
                .liesIn(m.section().site.facts)
                .asIn(ticket.map(Paper::fields).orElse(Fields.BLANK), Field.THEN);
    }

    private static Paper.Status fate(Moment handedIn) {
        return OWN_TICKET.test(handedIn) ? Paper.Status.CANCELLED : Paper.Status.KEPT;
    }

    private static List<String> collected(Moment m) {
        return m.section().relief.handedIn.stream()
                .filter(ticket -> ticket.issuer().equals(m.other()))
                .map(ticket -> String.valueOf(ticket.serial()))
                .toList();
    }

    /** The crew's word serves after a failed engine. After anything else it must be the engineer's. */
    private static boolean isAssured(Moment m) {
        SectionLedger section = m.section();
        boolean crewsWord = section.relief.isAgainstTheTraffic()
                || !section.site.facts.has(Field.CAUSE)
                || section.site.facts.says(Field.CAUSE, Term.ENGINE_FAILURE)
                || section.site.facts.says(Field.CAUSE, Term.LOOSE_VEHICLES);
        return crewsWord ? section.relief.assured : section.site.certified;
    }
}
