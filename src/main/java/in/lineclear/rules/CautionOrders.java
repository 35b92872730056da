package in.lineclear.rules;

import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.SETS_OUT;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** GR 4.09 and SR 4.09/1: taking a speed restriction, passing it on, and warning every train of it. */
final class CautionOrders {
    private static final Predicate<Moment> MEMO = reported(Report.RESTRICTION).and(Moment::canSpeak);
    private static final Predicate<Moment> LIFTED =
            reported(Report.RESTRICTION_LIFTED).and(Moment::canSpeak);
    private static final Predicate<Moment> LEARNS =
            reported(Report.RESTRICTION).or(isTold(Message.RESTRICTION_IMPOSED));
    private static final Predicate<Moment> AT_A_NOTICE_STATION =
            m -> m.state().layout().station(m.station()).notice();
    private static final Function<Moment, String> RESTRICTION = m -> m.written(Field.CAUTIONS);

    static final List<Rule> RULES = List.of(
            major("restriction-passed-on", "SR 4.09/1(II)")
                    .awaited()
                    .when(MEMO)
                    .owe(names(tellsNeighbour(Message.RESTRICTION_IMPOSED)))
                    .per(RESTRICTION)
                    .after("restriction-message-true"),
            minor("restriction-reported", "SR 4.09/1(II)")
                    .when(MEMO)
                    .provided(Moment::reachesControl)
                    .owe(names(tellsControl(Message.RESTRICTION_IMPOSED)))
                    .before(onSection(STARTS))
                    .per(RESTRICTION)
                    .after("restriction-message-true"),
            major("restriction-acknowledged", "SR 4.09/1(II)")
                    .awaited()
                    .when(isTold(Message.RESTRICTION_IMPOSED))
                    .owe(onSection(tellsNeighbour(Message.ACKNOWLEDGE).and(NUMBERED)))
                    .per(RESTRICTION)
                    .after("number-given"),
            major("restriction-message-true", "SR 4.09/1(II)")
                    .when(says(Message.RESTRICTION_IMPOSED))
                    .forbid(m -> !m.fields().has(Field.CAUTIONS)
                            || !m.ledger()
                                    .anySection(any -> any.cautions.inForce.containsAll(
                                            m.fields().list(Field.CAUTIONS))))
                    .per(RESTRICTION),
            critical("removal-is-true", "SR 4.09/1(VII)")
                    .when(says(Message.RESTRICTION_REMOVED))
                    .forbid(m -> m.ledger()
                            .anySection(any -> !Collections.disjoint(
                                    any.cautions.inForce, m.fields().list(Field.CAUTIONS))))
                    .per(RESTRICTION),
            critical("neighbour-knows-first", "SR 4.09/1(III)(1)")
                    .halting()
                    .after("restriction-message-true", "number-given", "memo-answered-in-turn")
                    .when(GIVES)
                    .forbid(m -> isUnacknowledged(
                            m, m.section().single.road.orElse(m.outward().opposite()))),
            major("acknowledged-before-sending", "SR 4.09/1(III)(1)")
                    .when(STARTS)
                    .provided(Moment::canSpeak)
                    .forbid(m -> isUnacknowledged(m, m.road()))
                    .after("neighbour-knows-first"),
            minor("memo-answered", "SR 4.09/1(VI)")
                    .when(MEMO)
                    .owe(onSection(here(MemoAnswered.class)))
                    .per(RESTRICTION),
            major("memo-answered-in-turn", "SR 4.09/1(VI)")
                    .outOfStep()
                    .when(here(MemoAnswered.class))
                    .forbid(m -> !m.section().cautions.unacknowledged.isEmpty())
                    .per(Moment::other)
                    .after("restriction-message-true", "number-given"),
            critical("caution-order-given", "GR 4.09(1)")
                    .citing(Moment::allMeansDead, "SR 4.09/1(III)(6)")
                    .when(SETS_OUT)
                    .provided(m -> !ahead(m).isEmpty())
                    .require(m -> m.onPapers(Field.CAUTIONS).containsAll(ahead(m))),
            major("cautions-in-running-order", "SR 4.09/1(IV)")
                    .when(SETS_OUT)
                    .provided(m -> ahead(m).size() > 1)
                    .require(CautionOrders::isInRunningOrder)
                    .after("caution-order-given"),
            minor("cautions-in-force", "SR 4.09/1(IV)")
                    .when(SETS_OUT)
                    .forbid(m -> !along(
                                    m,
                                    Stream.concat(
                                                    m.section().cautions.inForce.stream(),
                                                    m.section().cautions.liftedHere.stream())
                                            .toList(),
                                    m.road())
                            .containsAll(m.onPapers(Field.CAUTIONS)))
                    .after("caution-order-given"),
            major("nil-order-given", "SR 4.09/1(III)(2)")
                    .when(SETS_OUT)
                    .provided(AT_A_NOTICE_STATION)
                    .provided(m -> ahead(m).isEmpty())
                    .require(m -> m.papers().stream()
                            .anyMatch(paper -> paper.form().use() == Form.Use.CAUTION || hasItsOwnCautionOrder(paper))),
            major("nil-order-true", "SR 4.09/1(III)(2)")
                    .when(SETS_OUT)
                    .provided(holds(Form.T_A_409))
                    .forbid(m -> !ahead(m).isEmpty())
                    .after("caution-order-given"),
            minor("caution-addressed", "SR 4.09/1(IV)")
                    .when(SETS_OUT)
                    .provided(m -> !needed(m).isEmpty())
                    .require(m -> needed(m).stream()
                            .allMatch(paper -> paper.fields().word(Field.TO).equals(m.other()))),
            major("caution-signed", "SR 4.09/1(V)")
                    .when(SETS_OUT)
                    .provided(m -> !needed(m).isEmpty())
                    .require(m -> needed(m).stream().allMatch(Paper::signed)),
            minor("first-train-reported", "SR 4.09/1(III)(2)")
                    .when(DEPARTS)
                    .provided(AT_A_NOTICE_STATION.and(Moment::reachesControl))
                    .provided(m -> !Collections.disjoint(m.section().cautions.fresh, m.onPapers(Field.CAUTIONS)))
                    .owe((now, arose) -> now.ledger().said.stream()
                            .anyMatch(event -> event instanceof Spoke said
                                    && said.message() == Message.FIRST_TRAIN_CAUTIONED
                                    && said.to().equals(Railway.CONTROL)
                                    && said.fields().word(Field.TRAIN).equals(arose.trainId()))),
            minor("restriction-registered", "SR 4.09/1(VIII)")
                    .when(LEARNS)
                    .owe(isRegistered(Entry.RESTRICTION_IMPOSED))
                    .per(RESTRICTION)
                    .after("entry-true"),
            minor("removal-passed-on", "SR 4.09/1(VII)")
                    .when(LIFTED)
                    .owe(names(tellsNeighbour(Message.RESTRICTION_REMOVED)))
                    .per(RESTRICTION)
                    .after("removal-is-true"),
            minor("removal-reported", "SR 4.09/1(VII)")
                    .when(LIFTED)
                    .provided(Moment::reachesControl)
                    .owe(names(tellsControl(Message.RESTRICTION_REMOVED)))
                    .per(RESTRICTION)
                    .after("removal-is-true"),
            minor("removal-registered", "SR 4.09/1(VIII)")
                    .when(reported(Report.RESTRICTION_LIFTED).or(isTold(Message.RESTRICTION_REMOVED)))
                    .owe(isRegistered(Entry.RESTRICTION_CANCELLED))
                    .per(RESTRICTION)
                    .after("entry-true"));

    private CautionOrders() {}

    /** The known restrictions on a line, in the order in which a train from here meets them. */
    static List<String> along(Moment m, Collection<String> known, Direction road) {
        return m.state().setting().along(known, m.state().layout().line(m.station(), m.other(), road), m.outward());
    }

    private static List<String> ahead(Moment m) {
        CautionLedger known = m.section().cautions;
        return along(
                m,
                known.inForce.stream()
                        .filter(id -> STARTS.test(m) || known.knownAtTheHome.contains(id))
                        .toList(),
                m.road());
    }

    /** One paper may hold the whole list, or the list may run on from page to page. */
    private static boolean isInRunningOrder(Moment m) {
        List<String> ahead = ahead(m);
        return Stream.concat(
                        m.papers().stream()
                                .map(paper -> paper.fields().list(Field.CAUTIONS))
                                .filter(listed -> listed.containsAll(ahead)),
                        Stream.of(m.onPapers(Field.CAUTIONS)))
                .anyMatch(listed -> listed.stream()
                        .filter(ahead::contains)
                        .distinct()
                        .toList()
                        .equals(ahead.stream().filter(listed::contains).toList()));
    }

    private static boolean hasItsOwnCautionOrder(Paper paper) {
        return paper.form().use() == Form.Use.PROCEED_ON_SIGHT || paper.form() == Form.T_D_602;
    }

    private static boolean isUnacknowledged(Moment m, Direction road) {
        return !along(m, m.section().cautions.unacknowledged, road).isEmpty();
    }

    /** The Caution Orders that the train could not have gone without. One that only repeats its authority is optional. */
    private static List<Paper> needed(Moment m) {
        List<Fields> authorities = m.papers().stream()
                .filter(paper -> paper.form().isAuthorityToProceed())
                .map(Paper::fields)
                .toList();
        SectionLedger section = m.section();
        Map<Field, Boolean> wanted = Map.of(
                Field.CAUTIONS,
                !ahead(m).isEmpty(),
                Field.ON_LINE,
                m.isDoubleLine() && m.isOneLine(),
                Field.LIMIT,
                DoubtfulTrack.doubt(m).isPresent(),
                Field.TASKS,
                Doubts.callsForCaution(m).isPresent()
                        || DoubtfulTrack.doubt(m).isPresent()
                        || ShortFormation.isSanctioned(m)
                        || section.single.justResumed
                        || (section.single.agreed && !section.single.used),
                Field.SPEED,
                section.single.agreed && !section.single.used,
                Field.RESTRICTED_SPEED,
                IN_FORCE.test(m) && section.lastWentOut);
        return m.papers().stream()
                .filter(paper -> paper.form().use() == Form.Use.CAUTION)
                .filter(paper -> (AT_A_NOTICE_STATION.test(m)
                                && m.papers().stream().noneMatch(CautionOrders::hasItsOwnCautionOrder))
                        || wanted.entrySet().stream()
                                .filter(Map.Entry::getValue)
                                .map(Map.Entry::getKey)
                                .anyMatch(field -> paper.fields().has(field)
                                        && authorities.stream().noneMatch(other -> other.has(field))))
                .toList();
    }

    private static BiPredicate<Moment, Moment> names(Predicate<Moment> telling) {
        return (now, arose) -> telling.test(now)
                && now.fields().list(Field.CAUTIONS).containsAll(arose.fields().list(Field.CAUTIONS))
                && (now.sameSection(arose) || ((Spoke) now.event()).to().equals(Railway.CONTROL));
    }

    private static BiPredicate<Moment, Moment> isRegistered(Entry entry) {
        return (now, arose) -> arose.fields().list(Field.CAUTIONS).stream()
                .allMatch(id -> arose.section().entries.contains(entry.key() + id));
    }
}
