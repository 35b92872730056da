package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.enters;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.InstrumentLocked;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 6.02.01 and SR 6.02.02: one line of a double line worked both ways. */
final class TemporarySingleLine {
    private static final Predicate<Moment> PROPOSES = tellsNeighbour(Message.PROPOSE_SINGLE_LINE);
    private static final Predicate<Moment> RESUMES = tellsNeighbour(Message.RESUME_DOUBLE_LINE);
    private static final Predicate<Moment> AGREED = m -> m.section().single.agreed;
    private static final Predicate<Moment> IN_USE = m -> m.section().single.road.isPresent();
    private static final Predicate<Moment> NEXT_TRAIN = ASKS.or(GIVES).or(STARTS);
    private static final Predicate<Moment> BEGINS = m -> m.section().single.agreesToBegin(m);
    private static final Predicate<Moment> ENDS = m -> m.section().single.agreesToResume(m);
    private static final Predicate<Moment> WRITES = issues(Form.T_D_602).and(AGREED);
    private static final Predicate<Moment> FIRST_TRAIN = m -> !m.section().single.used;

    /** A vehicle or train leaves under SR 6.02.04 on one line of a double line. */
    private static final Predicate<Moment> SENDS_CUT_OFF = STARTS.and(Moment::isDoubleLine)
            .and(m -> m.section().site.isKnown() || m.section().single.road.isPresent())
            .and(m -> m.papers().stream()
                    .anyMatch(paper ->
                            paper.form() == Form.T_B_602 || paper.form().isConditionalTicket()));

    private static final Predicate<Moment> SENDS =
            STARTS.and(holds(Form.T_D_602)).and(AGREED);

    static final List<Rule> RULES = List.of(
            critical("clear-in-writing", "SR 6.02.01(2)")
                    .halting()
                    .when(PROPOSES)
                    .provided(AGREED.negate())
                    .require(m -> m.section().site.clearRoad.isPresent()
                            || m.section().single.road.isPresent())
                    .per(Moment::other),
            critical("fouled-line-inspected", "SR 6.02.01(3)")
                    .halting()
                    .when(PROPOSES)
                    .forbid(m -> m.section().site.foulingSuspected)
                    .per(Moment::other)
                    .after("clear-in-writing"),
            major("controller-consulted", "SR 6.02.01(2)")
                    .after("clear-in-writing")
                    .when(PROPOSES)
                    .provided(Moment::reachesControl)
                    .owe((now, arose) -> now.ledger().toldControl.contains(Message.CONSULT_SINGLE_LINE))
                    .before(onSection(NEXT_TRAIN))
                    .per(Moment::other),
            critical("single-line-names-the-clear-line", "SR 6.02.01(7)")
                    .halting()
                    .when(PROPOSES)
                    .provided(m -> m.section().site.facts.road().isPresent())
                    .require(m -> m.fields()
                            .road()
                            .equals(m.section().site.facts.road().map(Direction::opposite)))
                    .per(Moment::other),
            major("single-line-message", "SR 6.02.01(7)")
                    .when(PROPOSES)
                    .provided(m -> m.section().site.isKnown())
                    .fillsIn(TemporarySingleLine::message)
                    .per(Moment::other)
                    .after("single-line-names-the-clear-line", "clear-in-writing"),
            critical("assurance-on-traps-is-true", "SR 6.02.01(7)")
                    .when(PROPOSES)
                    .forbid(m -> m.fields()
                            .road()
                            .filter(road -> !WrongLine.areTrapsClamped(m, road))
                            .isPresent())
                    .per(Moment::other)
                    .after("single-line-names-the-clear-line"),
            step("single-line-proposed", "SR 6.02.01(2)")
                    .when(reported(Report.OTHER_LINE_CLEAR)
                            .and(m -> m.canSpeak() && !m.fields().says(Field.SOURCE, Term.WORD_OF_MOUTH))
                            .or(issues(Form.T_I_602)
                                    .and(m -> m.section().site.clearRoad.isPresent() && !m.section().single.agreed)))
                    .owe(onSection(PROPOSES.and(NUMBERED).or(BEGINS)))
                    .unless(onSection(m -> m.section().site.certified))
                    .per(Moment::other),
            step("single-line-acknowledged", "SR 6.02.01(8)")
                    .when(isTold(Message.PROPOSE_SINGLE_LINE))
                    .owe(onSection(tellsNeighbour(Message.ACKNOWLEDGE).and(NUMBERED)))
                    .per(Moment::other),
            critical("agreed-before-single-line", "SR 6.02.01(8)")
                    .wrongAuthority()
                    .halting()
                    .when(issues(Form.T_D_602)
                            .and(m -> m.isDoubleLine() && m.section().site.isKnown()))
                    .require(AGREED)
                    .after("obstruction-protected", "single-line-names-the-clear-line"),
            major("instruments-locked", "SR 6.02.01(6)")
                    .outOfStep()
                    .when(ASKS.or(GIVES)
                            .or(ENDS)
                            .or(m -> m.event() instanceof InstrumentLocked lock
                                    && lock.station().equals(m.station())
                                    && !lock.locked()))
                    .provided(AGREED)
                    .require(
                            m -> m.event() instanceof Spoke && m.state().panel().isLocked(m.station(), m.other()))
                    .per(Moment::other),
            critical("single-line-authority", "SR 6.02.01(9)")
                    .halting()
                    .when(WRITES)
                    .fillsIn(TemporarySingleLine::authority),
            major("single-line-particulars", "SR 6.02.01(9)").when(WRITES).fillsIn(m -> particulars(m, m.fields())),
            critical("first-train-speed", "SR 6.02.01(11)")
                    .when(SENDS)
                    .provided(FIRST_TRAIN)
                    .require(m -> Math.max(Speeds.withAView(m), Speeds.withoutAView(m))
                            <= m.book().figure(Figure.FIRST_TRAIN_KMPH)),
            major("first-train-tells-the-staff", "SR 6.02.01(10)")
                    .citing(SENDS_CUT_OFF, "SR 6.02.02(6)")
                    .when(SENDS.or(SENDS_CUT_OFF))
                    .provided(FIRST_TRAIN)
                    .require(m -> announces(m, Term.TELL_OF_SINGLE_LINE, Term.TELL_OF_NORMAL_WORKING))
                    .after("single-line-caution"),
            critical("certificate-before-opening", "SR 6.02.02(1)")
                    .wrongAuthority()
                    .halting()
                    .when(issues(Form.T_B_602).or(STARTS.and(holds(Form.T_B_602))))
                    .provided(m -> m.isDoubleLine() && m.section().single.road.isEmpty())
                    .require(Moment::mayOpenOnDoubleLine)
                    .after("double-line-authority"),
            major("single-line-caution", "SR 6.02.02(2)")
                    .when(SENDS_CUT_OFF)
                    .provided(m -> m.section().single.road.isPresent() || m.mayOpenOnDoubleLine())
                    .fillsIn(m -> particulars(m, m.allOnPapers())
                            .is(Field.ON_LINE, Term.line(m.section().single.road.orElse(m.outward())))),
            minor("single-line-recorded", "SR 6.02.01(16)")
                    .when(BEGINS)
                    .owe((now, arose) -> arose.section().hasEntered(Entry.DOUBLE_LINE_SUSPENDED)
                            && arose.section().hasEntered(Entry.SINGLE_LINE_INTRODUCED))
                    .per(Moment::other)
                    .after("entry-true"),
            critical("certified-before-resuming", "SR 6.02.01(16)")
                    .halting()
                    .when(RESUMES)
                    .require(
                            m -> m.section().site.certified || !m.section().site.isKnown())
                    .per(Moment::other),
            major("resumption-consulted", "SR 6.02.01(16)")
                    .after("certified-before-resuming")
                    .when(RESUMES)
                    .provided(IN_USE.and(Moment::reachesControl))
                    .owe((now, arose) -> now.ledger().toldControl.contains(Message.CONSULT_DOUBLE_LINE))
                    .before(onSection(NEXT_TRAIN))
                    .per(Moment::other),
            major("resumption-names-the-last-train", "SR 6.02.01(16)")
                    .after("certified-before-resuming")
                    .halting()
                    .when(RESUMES)
                    .provided(IN_USE)
                    .require(TemporarySingleLine::namesTheLastTrain)
                    .per(Moment::other),
            step("double-line-resumed", "SR 6.02.01(16)")
                    .when(reported(Report.TRACK_CERTIFIED).and(Moment::canSpeak).or(isTold(Message.RESUME_DOUBLE_LINE)))
                    .provided(IN_USE)
                    .owe(onSection(IN_USE.negate()))
                    .per(Moment::other),
            major("instruments-back-in-use", "SR 6.02.01(16)")
                    .awaited()
                    .when(ENDS)
                    .provided(m -> m.state().panel().isLocked(m.station(), m.other()))
                    .owe(onSection(m -> m.event() instanceof InstrumentLocked lock
                            && lock.station().equals(m.station())
                            && !lock.locked()))
                    .per(Moment::other),
            minor("resumption-recorded", "SR 6.02.01(16)")
                    .when(ENDS)
                    .owe(onSection(enters(Entry.NORMAL_WORKING)))
                    .per(Moment::other)
                    .after("entry-true"),
            minor("first-train-tells-of-resumption", "SR 6.02.01(16)")
                    .when(STARTS)
                    .provided(m -> m.section().single.justResumed
                            && m.section().accepted.isEmpty())
                    .require(m -> announces(m, Term.TELL_OF_NORMAL_WORKING, Term.TELL_OF_SINGLE_LINE)));

    private TemporarySingleLine() {}

    private static boolean announces(Moment m, Term news, Term opposite) {
        return m.onPapers(Field.TASKS).contains(news.key())
                && !m.onPapers(Field.TASKS).contains(opposite.key());
    }

    private static Checklist message(Moment m) {
        SectionLedger section = m.section();
        Fields said = m.fields();
        Direction road = section.site.facts.road().orElse(m.outward()).opposite();
        Checklist parts = particulars(m, said)
                .asIn(section.site.facts, Field.CAUSE)
                .that(
                        Field.SOURCE,
                        section.site.sources.isEmpty()
                                || ((section.site.wasEverSuspected && section.site.hasEngineersCertificate())
                                        ? said.says(Field.SOURCE, Term.ENGINEER_CERTIFICATE)
                                        : section.site.sources.contains(said.word(Field.SOURCE))))
                .that(
                        Field.CAUTIONS,
                        Set.copyOf(said.list(Field.CAUTIONS))
                                .equals(Set.copyOf(CautionOrders.along(m, section.cautions.inForce, road))))
                .is(Field.HUT, m.state().layout().hut(m.station(), m.other()))
                .is(Field.SIGNALS_AT_ON, Term.LAST_STOP_OR_ALL)
                .that(Field.LAST_TRAIN, section.lastMovement().isNamedBy(said.word(Field.LAST_TRAIN)));
        return section.lastMovement().isNone() ? parts : parts.timed(Field.LAST_TRAIN_AT, section.lastMovement());
    }

    /** Where there are no trap points, either assurance is true. */
    private static Checklist particulars(Moment m, Fields written) {
        Layout layout = m.state().layout();
        boolean anyTraps = Stream.of(m.station(), m.other())
                .anyMatch(station -> layout.lines(m.station(), m.other()).stream()
                        .anyMatch(line -> !layout.traps(station, line).isEmpty()));
        return new Checklist(written)
                .spans(m.section().site.facts)
                .that(Field.TRAPS, !anyTraps || written.says(Field.TRAPS, Term.TRAPS_CLAMPED));
    }

    /** A block hut's signals face only the trains on their right line. */
    private static Checklist authority(Moment m) {
        Direction road = m.section().single.road.orElseThrow();
        return new Checklist(m.fields())
                .that(Field.TRAIN, m.fields().has(Field.TRAIN))
                .is(Field.TO, m.other())
                .is(Field.ON_LINE, Term.line(road))
                .that(
                        Field.HUT,
                        road != m.outward()
                                || m.written(Field.HUT)
                                        .equals(m.state().layout().hut(m.station(), m.other())));
    }

    /** It may be the last that has run, or one that is still to run. */
    private static boolean namesTheLastTrain(Moment m) {
        String named = m.written(Field.LAST_TRAIN);
        return m.section().lastMovement().isNamedBy(named)
                || (!named.isEmpty() && named.equals(m.section().accepted))
                || m.waiting().stream().anyMatch(train -> train.id().equals(named));
    }
}
