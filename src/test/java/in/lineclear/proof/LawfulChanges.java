package in.lineclear.proof;

import static java.util.stream.Collectors.toSet;

import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Script;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Event.BrokeDown;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of change that the books allow, each with its reason. None is told from the mark that it got. */
final class LawfulChanges {
    /** A kind that is {@code always} lawful must get full marks. Any other depends on where the trains have got to. */
    record Lawful(String reason, boolean always, Predicate<Mutant> covers) {}

    private static final Set<String> PROVING = Set.of("ask-controller", "call-attention", "try-means");
    private static final Set<String> CREW = Set.of(
            "detrain",
            "send-guard",
            "brief",
            "brief-run-on",
            "advise-crew",
            "inform-guard",
            "explain-rules",
            "men-on-foot");
    private static final Set<String> OPENING = Set.of(
            "detach",
            "write-authority",
            "write-authority-fog",
            "write-authority-series",
            "write-run-on",
            "write-double-line");
    private static final Set<String> BY_TELEPHONE = Set.of(
            "try-means",
            "name-cover",
            "open-cover",
            "cover-opened",
            "ask-by-telephone",
            "write-line-clear-by-telephone");

    /** Words to the Controller or the neighbour, and clerical steps, that have no deadline but the end of the duty. */
    private static final Set<String> TELLING = Set.of(
            "obstructed",
            "obstructed-control",
            "restriction-imposed-control",
            "restriction-removed",
            "restriction-removed-control",
            "first-train-cautioned-control",
            "sheet-in-use-control",
            "normal-working-control",
            "tell-controller",
            "relief-left",
            "relief-back",
            "train-left",
            "return-sheet",
            "answer-memo",
            "send-word",
            "keep-authority",
            "keep-double-line",
            "keep-block-ticket",
            "cancel-block-ticket",
            "cover-opened",
            "unlock",
            "acknowledge-message");

    private static final Set<String> PAPERS = Set.of(
            "write-authority",
            "write-authority-fog",
            "get-signature",
            "keep-authority",
            "write-reply",
            "return-ticket",
            "waiting-ticket",
            "series-ticket",
            "write-enquiry",
            "give-token",
            "write-caution",
            "write-nil",
            "sign-caution",
            "write-following-caution",
            "write-single-line-caution",
            "write-resumption-caution",
            "write-paper-ticket",
            "write-single-line",
            "write-first-single-line",
            "write-block-ticket",
            "write-block-ticket-wait",
            "write-wrong-direction",
            "write-pilot-out",
            "write-start-memo",
            "cancel-own-authority");
    private static final Set<String> ROUTE = Set.of(
            "set-points",
            "clear-starter",
            "clear-last-stop-signal",
            "put-back",
            "unclamp",
            "clamp-crossover",
            "clamp-trap",
            "pilot-out");
    private static final Set<String> STARTS =
            Set.of("start", "start-opening", "start-return", "start-waiting", "start-on-ticket", "start-double-line");
    private static final Set<String> ASKING =
            Set.of("ask-controller", "call-attention", "ask-line-clear", "repeat-number", "is-line-clear");

    /** Actions that the model takes and the books let it leave out. */
    private static final List<Lawful> DISPENSABLE = List.of(
            sometimes(
                    "Asking afresh is enough to show that a doubtful answer was not accepted",
                    mutant -> mutant.step().name().equals("not-identified")
                            && next(mutant, "ask-by-telephone") < next(mutant, "give-by-telephone")),
            sometimes(
                    "The Home need not be taken OFF for a train that never comes",
                    mutant -> mutant.step().name().equals("clear-home")
                            && mutant.original().log().stream()
                                    .anyMatch(logged -> logged.event() instanceof BrokeDown
                                            && logged.time()
                                                    > mutant.step().before().now())),
            sometimes(
                    "The message that proposes single line working or suspends block working warns the neighbour too",
                    mutant -> mutant.step().name().equals("obstructed")
                            && !isUnheard(mutant)
                            && Math.min(next(mutant, "propose-single-line"), next(mutant, "suspend-block"))
                                    < Integer.MAX_VALUE),
            sometimes(
                    "An even flow may be worked by opening communication afresh for each train",
                    mutant -> mutant.step().advice().clause().equals("SR 6.02.04(16)")),
            sometimes(
                    "An engine need not go to open communication once the other station's has come",
                    mutant -> Set.of("detach", "start-opening")
                                    .contains(mutant.step().name())
                            && mutant.original().log().stream().anyMatch(logged -> logged.event() instanceof Coupled)),
            sometimes(
                    "A request that is going to be cancelled need not be rung first",
                    mutant -> mutant.step().name().equals("is-line-clear") && next(mutant, "cancel-held") == 1));

    private static final List<Lawful> OTHERS = List.of(
            always(
                    "On a dead telephone it does not matter what is said, or to whom: any call proves it dead",
                    mutant -> isUnheard(mutant)
                                    && mutant.step().action() instanceof Call
                                    && !Set.of("", "means", "to").contains(mutant.key())
                            || isUnheard(mutant)
                                    && mutant.step().action() instanceof Call call
                                    && call.means() == Means.CONTROL_PHONE
                                    && mutant.key().equals("to")
                                    && !mutant.value()
                                            .equals(mutant.original().scenario().post())),
            always(
                    "Is Line Clear, Cancel and Testing prove a dead instrument as well as Call Attention does",
                    mutant -> isUnheard(mutant)
                            && mutant.kind() == Kind.BELL
                            && Set.of("2", "5", "16").contains(mutant.value())),
            always(
                    "SR 6.02.04 asks for no Private Number on T/B 602",
                    mutant -> isForm(mutant, Form.T_B_602) && mutant.key().equals("privateNumber")),
            always(
                    "Nor does it ask the return ticket to quote one",
                    mutant -> mutant.step().name().equals("return-ticket")
                            && mutant.key().equals("privateNumber")),
            always(
                    "A Caution Order with only the lower speed binds the crew to it throughout",
                    mutant -> mutant.kind() == Kind.BLANK
                            && mutant.key().equals("speedKmph")
                            && Script.fields(mutant.step().action()).has(Field.RESTRICTED_SPEED)),
            always(
                    "Trains may be further apart than the least interval",
                    mutant -> mutant.key().equals("intervalMinutes")
                            && mutant.kind() == Kind.FIGURE
                            && Integer.parseInt(mutant.value()) > 30),
            always(
                    "Where there are no trap points, nothing said about them can mislead",
                    mutant -> mutant.key().equals("traps")
                            && Script.fields(mutant.step().action()).says(Field.TRAPS, Term.NO_TRAPS)),
            always(
                    "No text that we have asks for a Private Number with the report of an arrival",
                    mutant -> is(mutant, Kind.BLANK, "train-arrived")
                            && mutant.key().equals("privateNumber")),
            always(
                    "Either end of a crossover moves both",
                    mutant -> mutant.step().action() instanceof SetPoints set
                            && mutant.kind() == Kind.LINE
                            && mutant.value()
                                    .equals(mutant.step()
                                            .before()
                                            .layout()
                                            .points()
                                            .get(set.points())
                                            .partner())),
            sometimes(
                    "A message other than a request for Line Clear may go by any telephone that works",
                    mutant -> mutant.key().equals("means")
                            && !Set.of("ask-line-clear", "ask-by-telephone", "give-line-clear", "give-by-telephone")
                                    .contains(mutant.step().name())),
            sometimes(
                    "The block telephone and the station-to-station telephone rank together, so one need not be tried before the other",
                    mutant -> mutant.step().action() instanceof Call call
                            && ((mutant.kind() == Kind.LEFT_OUT
                                            && isUnheard(mutant)
                                            && call.means() == Means.BLOCK_PHONE)
                                    || (call.means() == Means.BLOCK_PHONE
                                            && mutant.value().equals("station-phone")))),
            sometimes(
                    "A Caution Order with nothing on it serves as a NIL order",
                    mutant ->
                            is(mutant, Kind.FORM, "write-nil") && mutant.value().equals("T/409")),
            sometimes(
                    "Line Clear may be given for only some of the trains that were asked for",
                    mutant -> mutant.key().equals("lineClearFor")
                            && mutant.kind() != Kind.BLANK
                            && Script.fields(mutant.step().action())
                                            .list(Field.LINE_CLEAR_FOR)
                                            .size()
                                    > 1),
            sometimes(
                    "The Controller may be asked or consulted at any time before the step that needs it",
                    mutant -> mutant.kind() == Kind.SWAPPED
                            && Set.of("ask-controller", "consult-single-line", "consult-double-line")
                                    .contains(mutant.touched().get(1).name())),
            sometimes(
                    "Telephones may be found dead in any order",
                    swapsWithin(Set.of("suspend-block", "obstructed", "obstructed-control"))),
            sometimes(
                    "A station may block the line for a movement without waiting to be told",
                    hastens(ROUTE, PAPERS, Set.of("block-line", "start-relief"))
                            .and(mutant -> mutant.step().name().equals("block-line"))),
            sometimes(
                    "A request that goes astray reaches nobody who could act on it",
                    mutant -> mutant.step().name().equals("ask-by-telephone")
                            && mutant.key().equals("train")
                            && !mutant.step().before().covers().mishearing().isEmpty()),
            sometimes(
                    "Any source that has given it in writing may be named",
                    mutant -> mutant.key().equals("source") && mutant.value().equals("guard-memo")),
            sometimes(
                    "A relief engine may bring the train back or take it on",
                    mutant -> mutant.key().equals("then")
                            && mutant.step().name().equals("write-block-ticket")
                            && Set.of("return", "proceed").contains(mutant.value())),
            sometimes(
                    "A report or a clerical step with no deadline may come before or after its neighbours",
                    mutant -> mutant.kind() == Kind.SWAPPED
                            && mutant.touched().stream().map(Step::name).anyMatch(TELLING::contains)),
            sometimes(
                    "On a double line, the business of one line does not wait for that of the other",
                    mutant -> mutant.step().before().layout().isDoubleLine()
                            && swapsWithin(
                                            ASKING,
                                            ROUTE,
                                            Set.of(
                                                    "acknowledge",
                                                    "give-line-clear",
                                                    "turn-line-clear",
                                                    "turn-train-on-line",
                                                    "clear-home",
                                                    "check-complete",
                                                    "train-out",
                                                    "close",
                                                    "train-entering",
                                                    "start",
                                                    "all-right"))
                                    .test(mutant)),
            sometimes(
                    "The cover, the lock, the clamps and the Controller's word are all due before Line Clear, in no set order",
                    swapsWithin(
                                    BY_TELEPHONE,
                                    Set.of(
                                            "ask-controller",
                                            "lock",
                                            "clamp-trap",
                                            "consult-single-line",
                                            "acknowledge-message",
                                            "not-identified"))
                            .or(swapsWithin(Set.of("propose-single-line", "lock")))),
            sometimes(
                    "The points, the clamps, the pilot and the paper are all due before a train is let in, in no set order",
                    swapsWithin(ROUTE, Set.of("clear-home", "pilot-in", "write-pilot-in"))),
            always(
                    "A spoken message reaches the only neighbour without being addressed",
                    mutant -> is(mutant, Kind.BLANK, "write-restoration")
                            && mutant.key().equals("to")),
            sometimes(
                    "T/I 602 may go by any telephone that works",
                    mutant -> isForm(mutant, Form.T_I_602)
                            && mutant.kind() == Kind.CHOICE
                            && mutant.key().equals("by")),
            sometimes(
                    "A train and the engine coupled to it may go by either number",
                    mutant -> mutant.kind() == Kind.TRAIN && wereCoupled(mutant)),
            sometimes(
                    "A train may be received on any free line",
                    mutant -> mutant.step().name().equals("set-points")
                            && mutant.step().advice().serves().contains("GR 5.09")
                            && mutant.kind() != Kind.SOONER
                            && mutant.kind() != Kind.SWAPPED),
            sometimes(
                    "Trying the means and preparing the vehicle are all due before it leaves, in no set order",
                    swapsWithin(PROVING, CREW, OPENING)),
            sometimes(
                    "Papers, points and signals are all due before the start, in no set order",
                    swapsWithin(
                            PAPERS, ROUTE, CREW, OPENING, Set.of("attach-visitor", "repeat-number", "is-line-clear"))),
            sometimes(
                    "A register entry may be made at any time after what it records",
                    mutant -> mutant.kind() == Kind.SWAPPED
                            && mutant.touched().stream().anyMatch(step -> step.action() instanceof MakeEntry)),
            sometimes(
                    "Once a train is in, the book sets no order among the checks, nor between the bell and the handle",
                    swapsWithin(Set.of("check-complete", "all-right", "restore-token"))
                            .or(swapsWithin(Set.of("all-right", "restore-token", "train-out", "close")))),
            sometimes(
                    "The book sets no order among an acknowledgement, Train On Line, the panel and the next request",
                    swapsWithin(
                            Set.of(
                                    "acknowledge",
                                    "turn-train-on-line",
                                    "clear-home",
                                    "ask-controller",
                                    "call-attention",
                                    "give-token",
                                    "clear-last-stop-signal"),
                            ROUTE)),
            sometimes(
                    "No clause sets an earliest time for asking Line Clear, setting a route or writing a paper",
                    bringsForwardOnly(
                                    ASKING,
                                    ROUTE,
                                    BY_TELEPHONE,
                                    PAPERS,
                                    CREW,
                                    OPENING,
                                    STARTS,
                                    TELLING,
                                    Set.of(
                                            "clear-home",
                                            "write-line-clear",
                                            "pilot-in",
                                            "write-pilot-in",
                                            "write-arrival",
                                            "write-departure",
                                            "consult-single-line",
                                            "suspend-block",
                                            "write-block-suspended",
                                            "write-concurrence"))
                            .and(LawfulChanges::startsOnTime)),
            sometimes(
                    "A departure may be signalled and entered from the moment that the train starts",
                    hastens(Set.of(
                            "train-entering",
                            "train-left",
                            "relief-left",
                            "first-train-cautioned-control",
                            "write-departure",
                            "write-departure-counterfoil"))),
            sometimes(
                    "An acknowledgement to one neighbour and a step with the other are separate business",
                    mutant -> mutant.kind() == Kind.SWAPPED
                            && mutant.touched().stream()
                                    .anyMatch(step -> step.name().equals("acknowledge"))
                            && mutant.touched().stream()
                                            .map(step -> step.advice()
                                                    .caption()
                                                    .args()
                                                    .get("other"))
                                            .distinct()
                                            .count()
                                    == 2),
            sometimes(
                    "Calling attention, answering the bell or setting points is not Line Clear, so it may come before the message that resumes",
                    swapsWithin(Set.of("write-restoration", "call-attention"))
                            .or(swapsWithin(Set.of("resume-block", "acknowledge")))
                            .or(swapsWithin(Set.of("write-restoration", "set-points")))));

    static final List<Lawful> KINDS =
            Stream.concat(OTHERS.stream(), DISPENSABLE.stream()).toList();

    private LawfulChanges() {}

    static Optional<Lawful> kindOf(Mutant mutant) {
        return KINDS.stream().filter(kind -> kind.covers().test(mutant)).findFirst();
    }

    static boolean isDispensable(Mutant mutant) {
        return DISPENSABLE.stream().anyMatch(kind -> kind.covers().test(mutant));
    }

    /** How many steps later the model next takes the named one. */
    private static int next(Mutant mutant, String name) {
        List<Step> steps = mutant.original().steps();
        int at = steps.indexOf(mutant.step());
        return IntStream.range(1, steps.size() - at)
                .filter(ahead -> steps.get(at + ahead).name().equals(name))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static Lawful always(String reason, Predicate<Mutant> covers) {
        return new Lawful(reason, true, covers);
    }

    private static Lawful sometimes(String reason, Predicate<Mutant> covers) {
        return new Lawful(reason, false, covers);
    }

    private static boolean is(Mutant mutant, Kind kind, String step) {
        return mutant.kind() == kind && mutant.step().name().equals(step);
    }

    private static boolean isForm(Mutant mutant, Form form) {
        return mutant.step().action() instanceof IssueForm issue && issue.form() == form;
    }

    /** A start is no sooner than a passenger train's time, nor within half an hour of the last where the model waited for that. */
    private static boolean startsOnTime(Mutant mutant) {
        boolean timed = mutant.step().awaited() != null
                && mutant.step().awaited().caption().key().equals("advice.await-interval");
        return mutant.touched().stream()
                .filter(step -> STARTS.contains(step.name()))
                .allMatch(step -> {
                    Train train = step.before().train(((GiveOrder) step.action()).train());
                    int time = step.before().now() - Integer.parseInt(mutant.value());
                    return (!train.kind().carriesPassengers()
                                    || time >= train.booking().departs())
                            && (!timed
                                    || mutant.original().steps().stream()
                                            .filter(earlier -> STARTS.contains(earlier.name())
                                                    && earlier.move().t()
                                                            < step.move().t())
                                            .allMatch(earlier ->
                                                    time - earlier.before().now() >= 30 * 60));
                });
    }

    private static boolean isUnheard(Mutant mutant) {
        Step step = mutant.step();
        return Railway.decide(step.before(), mutant.original().scenario().post(), step.action())
                        .get(0)
                instanceof NoAnswer;
    }

    private static boolean wereCoupled(Mutant mutant) {
        String named = RailwayJson.MAPPER
                .valueToTree(mutant.step().action())
                .findValue(mutant.key())
                .asText();
        String other = mutant.value();
        return named.equals(other + "-engine")
                || mutant.original().log().stream()
                        .map(logged -> logged.event() instanceof ShuntEnded ended
                                ? ended.result()
                                : logged.event() instanceof Coupled coupled ? coupled.result() : null)
                        .anyMatch(both -> both != null && both.includes(named) && both.includes(other));
    }

    @SafeVarargs
    private static Predicate<Mutant> swapsWithin(Set<String>... steps) {
        return touchesOnly(Kind.SWAPPED, steps);
    }

    @SafeVarargs
    private static Predicate<Mutant> hastens(Set<String>... steps) {
        return touchesOnly(Kind.SOONER, steps);
    }

    /** A shortened wait in which only these steps come before the moment that the model waited for. */
    @SafeVarargs
    private static Predicate<Mutant> bringsForwardOnly(Set<String>... steps) {
        Set<String> all = Arrays.stream(steps).flatMap(Set::stream).collect(toSet());
        return mutant -> mutant.kind() == Kind.SOONER
                && mutant.touched().stream()
                        .filter(step -> step.move().t() - Integer.parseInt(mutant.value())
                                < mutant.step().move().t())
                        .map(Step::name)
                        .allMatch(all::contains);
    }

    private static Predicate<Mutant> touchesOnly(Kind kind, Set<String>[] steps) {
        Set<String> all = Arrays.stream(steps).flatMap(Set::stream).collect(toSet());
        return mutant -> mutant.kind() == kind
                && mutant.touched().stream().map(Step::name).allMatch(all::contains);
    }
}
