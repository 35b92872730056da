package in.lineclear.proof;

import static java.util.stream.Collectors.toSet;

import in.lineclear.drill.RailwayJson;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Railway;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The kinds of change that the books allow, each with its reason. None is told from the mark that it got. */
final class LawfulChanges {
    /** A kind that is {@code always} lawful must get full marks. Any other depends on where the trains have got to. */
    record Lawful(String reason, boolean always, Predicate<Mutant> covers) {}

    private static final Set<String> PROVING = Set.of("ask-controller", "call-attention", "try-means");
    private static final Set<String> CREW = Set.of("detrain", "send-guard", "brief", "explain-rules", "men-on-foot");
    private static final Set<String> PAPERS = Set.of(
            "write-authority",
            "write-authority-fog",
            "get-signature",
            "keep-authority",
            "write-reply",
            "return-ticket",
            "waiting-ticket",
            "give-token");
    private static final Set<String> ROUTE = Set.of("set-points", "clear-starter", "clear-last-stop-signal");
    private static final Set<String> ASKING =
            Set.of("ask-controller", "call-attention", "ask-line-clear", "repeat-number", "is-line-clear");

    static final List<Lawful> KINDS = List.of(
            always(
                    "On a dead telephone it does not matter what is said, or to whom: any call proves it dead",
                    mutant -> isUnheard(mutant) && Set.of("train", "message").contains(mutant.key())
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
                            && isForm(mutant, Form.T_B_602)
                            && mutant.key().equals("speedKmph")),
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
                    swapsWithin(PROVING, CREW, Set.of("detach", "write-authority", "write-authority-fog"))),
            sometimes(
                    "Papers, points and signals are all due before the start, in no set order",
                    swapsWithin(PAPERS, ROUTE, Set.of("attach-visitor"))),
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
                    hastens(ASKING, ROUTE, Set.of("give-token", "clear-home", "write-line-clear"))),
            sometimes(
                    "A departure may be signalled and entered from the moment that the train starts",
                    hastens(Set.of("train-entering", "write-departure", "write-departure-counterfoil"))),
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
                    "The signals may be cleared before the advertised time, if the train does not start before it",
                    hastens(ROUTE, Set.of("give-token", "start")).and(LawfulChanges::startsOnTime)),
            sometimes(
                    "Calling attention is not asking for Line Clear, so it may come before T/I 602",
                    swapsWithin(Set.of("write-restoration", "call-attention"))),
            sometimes(
                    "The vehicle may go back as soon as it is ready",
                    hastens(ROUTE, Set.of("write-reply", "return-ticket", "start-return"))));

    private LawfulChanges() {}

    static Optional<Lawful> kindOf(Mutant mutant) {
        return KINDS.stream().filter(kind -> kind.covers().test(mutant)).findFirst();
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

    private static boolean startsOnTime(Mutant mutant) {
        return mutant.touched().stream()
                .allMatch(step -> !(step.action() instanceof GiveOrder start)
                        || step.before().now() - Integer.parseInt(mutant.value())
                                >= step.before().train(start.train()).booking().departs());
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
                        .anyMatch(logged -> logged.event() instanceof ShuntEnded ended
                                && ended.result().includes(named)
                                && ended.result().includes(other));
    }

    @SafeVarargs
    private static Predicate<Mutant> swapsWithin(Set<String>... steps) {
        return touchesOnly(Kind.SWAPPED, steps);
    }

    @SafeVarargs
    private static Predicate<Mutant> hastens(Set<String>... steps) {
        return touchesOnly(Kind.SOONER, steps);
    }

    private static Predicate<Mutant> touchesOnly(Kind kind, Set<String>[] steps) {
        Set<String> all = Arrays.stream(steps).flatMap(Set::stream).collect(toSet());
        return mutant -> mutant.kind() == kind
                && mutant.touched().stream().map(Step::name).allMatch(all::contains);
    }
}
