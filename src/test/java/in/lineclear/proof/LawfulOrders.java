package in.lineclear.proof;

import static in.lineclear.proof.LawfulChanges.sometimes;
import static java.util.stream.Collectors.toSet;

import in.lineclear.proof.LawfulChanges.Lawful;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Train;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Where the books let steps come in another order, or sooner, than the model takes them. */
final class LawfulOrders {
    private static final Set<String> PROVING =
            Set.of("ask-controller", "call-attention", "try-means", "ask-by-telephone");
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

    static final List<Lawful> ALL = List.of(
            sometimes(
                    "The Controller may be asked or consulted at any time before the step that needs it",
                    mutant -> mutant.kind() == Kind.SWAPPED
                            && (mutant.touched().get(1).name().equals("ask-controller")
                                    || mutant.touched().stream()
                                            .anyMatch(step -> step.name().startsWith("consult-")))),
            sometimes(
                    "Telephones may be found dead in any order",
                    swapsWithin(Set.of("suspend-block", "obstructed", "obstructed-control"))),
            sometimes(
                    "A station may block the line for a movement without waiting to be told",
                    hastens(ROUTE, PAPERS, Set.of("block-line", "start-relief"))
                            .and(mutant -> mutant.step().name().equals("block-line"))),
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
                            .or(swapsWithin(
                                    Set.of("all-right", "restore-token", "train-out", "train-out-again", "close")))),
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
                                            "start-relief",
                                            "write-concurrence"))
                            .and(LawfulOrders::startsOnTime)),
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
                    "Calling attention, answering the bell, opening a cover or setting a road is not Line Clear, so it may come before the message that resumes",
                    swapsWithin(Set.of("write-restoration", "call-attention"))
                            .or(swapsWithin(Set.of("resume-block", "acknowledge")))
                            .or(swapsWithin(Set.of("write-restoration", "set-points", "clear-home", "open-cover")))));

    private LawfulOrders() {}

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
