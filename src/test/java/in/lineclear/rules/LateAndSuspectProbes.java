package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.CautionProbes.number;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Field;
import in.lineclear.railway.Order;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** GR 6.04, SR 6.06.01 and SR 6.07.01: a late train, a train with no authority, and track that is in doubt. */
final class LateAndSuspectProbes {
    /** A single line, and the searcher who finds the late train comes back to this station. */
    static final Supplier<Script> LATE = () -> single("train-overdue", "tell-overdue", "tell-train-found");

    /** The crew of a train that is coming here reports here. */
    static final Supplier<Script> STOPPED = () -> twin("no-authority", "write-fresh-authority", "train-out");

    /** The crew reports to the other station, which consults this one. */
    static final Supplier<Script> CONSULTED = () -> single("no-authority", "tell-acknowledge");

    /** A train that has come in on a double line reports a lurch, and another is to follow it. */
    static final Supplier<Script> LURCH = () -> twin("track-defect-reported", "tell-track-suspect", "close");

    /** Word of sabotage, with an engineer and a light vehicle at hand. */
    static final Supplier<Script> SABOTAGE = () -> twin("track-defect-reported", "tell-track-suspect", "send-engineer");

    /** The neighbour tells of a lurch. An engineer and a light vehicle are at hand, and a goods train waits. */
    static final Supplier<Script> SPARE = () -> Script.of(
            "track-defect-reported",
            scenario -> scenario.start().setting().instruments() == Setting.Instruments.TOKENLESS,
            "send-engineer");

    private static final String OVERDUE = "tell-overdue";
    private static final String FOUND = "tell-train-found";
    private static final String PROPOSE = "tell-no-authority";
    private static final String FRESH = "write-fresh-authority";
    private static final String SUSPECT = "tell-track-suspect";
    private static final String WARN = "write-warning";
    private static final String CONTROL = "-control";

    static final List<Probe> ALL = List.of(
            Probe.of("overdue-noticed", CRITICAL, "GR 6.04(1)")
                    .brokenBy("it is noticed six minutes late", LATE, s -> s.modelAfter(360, OVERDUE))
                    .keptBy(
                            "it is reported five minutes early",
                            LATE,
                            s -> s.early(OVERDUE, 300).modelFrom(FOUND)),
            Probe.of("overdue-reported", MAJOR, "GR 6.04(1)")
                    .brokenBy("only the station in rear is told", LATE, s -> s.without(OVERDUE + CONTROL))
                    .keptBy("the Controller is told first", LATE, s -> ahead(s, OVERDUE + CONTROL, OVERDUE)),
            Probe.of("searcher-sent", MAJOR, "SR 6.04.01(i)")
                    .brokenBy("he goes after eleven minutes", LATE, s -> s.modelAfter(660, "arrange-search"))
                    .keptBy("he goes before anyone is told", LATE, s -> ahead(s, "arrange-search", OVERDUE)),
            Probe.of("whereabouts-passed-on", MAJOR, "SR 6.04.01(i)")
                    .brokenBy("only the neighbour hears", LATE, s -> s.without(FOUND + CONTROL))
                    .keptBy("the Controller hears first", LATE, s -> ahead(s, FOUND + CONTROL, FOUND)),
            Probe.of("no-authority-told", MAJOR, "SR 6.06.01(2)")
                    .brokenBy("six minutes go by", STOPPED, s -> s.modelAfter(360, PROPOSE))
                    .keptBy("the Controller is told first", STOPPED, s -> ahead(s, PROPOSE + CONTROL, PROPOSE)),
            Probe.of("no-authority-reported", MINOR, "SR 6.06.01(2)")
                    .brokenBy("the Controller is not told", STOPPED, s -> s.without(PROPOSE + CONTROL))
                    .keptBy("he is told once the paper is written", STOPPED, s -> s.moving(PROPOSE + CONTROL, FRESH)),
            Probe.of("fresh-authority-agreed", CRITICAL, "SR 6.06.01(2)")
                    .brokenBy(
                            "the paper is written before the neighbour is asked",
                            STOPPED,
                            s -> ahead(s, FRESH, PROPOSE).modelFrom("check-complete"))
                    .keptBy(
                            "the stations agree to send it back instead",
                            STOPPED,
                            s -> s.writing(PROPOSE, Field.THEN, Term.RETURN)
                                    .writing(FRESH, Field.THEN, Term.RETURN)
                                    .modelFrom("check-complete")),
            Probe.of("fresh-authority-given", MAJOR, "SR 6.06.01(2)")
                    .brokenBy("the crew is sent nothing", STOPPED, s -> s.stoppingAt(FRESH))
                    .keptBy("it is written after five minutes", STOPPED, s -> s.modelAfter(300, FRESH)),
            Probe.of("consultation-answered", MAJOR, "SR 6.06.01(2)")
                    .brokenBy("the neighbour gets no answer", CONSULTED, s -> s.stoppingAt("tell-acknowledge"))
                    .keptBy("the answer takes two minutes", CONSULTED, s -> s.modelAfter(120, "tell-acknowledge")),
            Probe.of("suspect-track-told", CRITICAL, "SR 6.07.01(c)")
                    .brokenBy("six minutes go by", SABOTAGE, s -> s.modelAfter(360, SUSPECT))
                    .keptBy("the neighbour is told last", LURCH, s -> s.moving(SUSPECT, SUSPECT + CONTROL)),
            Probe.of("engineers-told", MAJOR, "SR 6.07.01(c)")
                    .brokenBy("they are left out", LURCH, s -> s.without(SUSPECT + "-engineers"))
                    .keptBy("they are told first", LURCH, s -> ahead(s, SUSPECT + "-engineers", SUSPECT)),
            Probe.of("suspect-track-reported", MINOR, "SR 6.07.01(c)")
                    .brokenBy("the Controller is left out", LURCH, s -> s.without(SUSPECT + CONTROL))
                    .keptBy("he is told first", LURCH, s -> ahead(s, SUSPECT + CONTROL, SUSPECT)),
            Probe.of("suspect-line-closed", CRITICAL, "SR 6.07.01(d)")
                    .brokenBy(
                            "the neighbour is not told of the sabotage, and a train goes to look",
                            SABOTAGE,
                            s -> trainLooks(s.without(SUSPECT), ""),
                            "suspect-track-told")
                    .keptBy(
                            "the light vehicle waits until the train is ready, and goes first",
                            SABOTAGE,
                            s -> s.modelAfter(420, "ask-controller")),
            Probe.of("lightest-vehicle-inspects", MAJOR, "SR 6.07.01(d)")
                    .brokenBy("the goods train goes instead", SPARE, s -> trainLooks(s, "#2"))
                    .keptBy(
                            "with no light vehicle here, a train takes the engineer",
                            () -> Script.of(
                                    "track-defect-reported",
                                    has(TrainKind.LIGHT_ENGINE)
                                            .or(has(TrainKind.TOWER_WAGON))
                                            .negate(),
                                    "send-engineer"),
                            s -> s.moving("send-engineer", "sign-caution")),
            Probe.of("engineer-goes-with-it", MAJOR, "SR 6.07.01(d)")
                    .brokenBy("he is left on the platform", SABOTAGE, s -> s.without("send-engineer"))
                    .keptBy("he boards last", SABOTAGE, s -> s.moving("send-engineer", "sign-caution")),
            Probe.of("suspect-place-cautioned", CRITICAL, "SR 6.07.01(e)")
                    .brokenBy(
                            "the order allows 15 km/h",
                            LateAndSuspectProbes::noEngineer,
                            s -> s.writing(WARN, Field.LIMIT, 15).modelFrom("acknowledge#2"))
                    .keptBy(
                            "the order allows only 8 km/h",
                            LateAndSuspectProbes::noEngineer,
                            s -> s.writing(WARN, Field.LIMIT, 8).modelFrom("acknowledge#2")));

    private LateAndSuspectProbes() {}

    static Script single(String drill, String... steps) {
        return Script.of(drill, scenario -> !scenario.start().layout().isDoubleLine(), steps);
    }

    static Script twin(String drill, String... steps) {
        return Script.of(drill, scenario -> scenario.start().layout().isDoubleLine(), steps);
    }

    /** Moves a step to just before another. */
    static Script ahead(Script s, String step, String of) {
        return s.before(of, s.action(step)).without(step);
    }

    /** Two numbered messages change places, and Private Numbers with them. */
    static Script exchanging(Script s, String first, String second) {
        return s.before(first, with(s.action(second), Field.PRIVATE_NUMBER, number(s, first)))
                .after(second, with(s.action(first), Field.PRIVATE_NUMBER, number(s, second)))
                .without(first, second);
    }

    private static Script noEngineer() {
        return Script.of("track-defect-reported", scenario -> scenario.job().size() == 2, WARN);
    }

    /** The waiting train is given the light vehicle's Line Clear, engineer and Caution Order. */
    private static Script trainLooks(Script s, String turn) {
        String train = s.scenario().job().get(0).train();
        String ask = "ask-controller" + turn;
        return s.writing("ask-line-clear" + turn, Field.TRAIN, train)
                .writing("write-line-clear" + turn, Field.TRAIN, train)
                .writing(WARN, Field.TRAIN, train)
                .instead("send-engineer", order(Order.SEND_ENGINEER, train))
                .after("sign-caution", WrongDirectionProbes.road(s, train, s.outward()))
                .after(
                        "clear-last-stop-signal" + turn,
                        off(WrongDirectionProbes.starter(s, train)),
                        order(Order.START, train))
                .modelFrom("set-points" + turn)
                .after(ask, 480, with(s.action(ask), Field.TRAIN, train))
                .without(ask);
    }
}
