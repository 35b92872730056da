package in.lineclear.rules;

import static in.lineclear.rules.CautionProbes.leavingOut;
import static in.lineclear.rules.CautionProbes.number;
import static in.lineclear.rules.LateAndSuspectProbes.ahead;
import static in.lineclear.rules.LateAndSuspectProbes.exchanging;
import static in.lineclear.rules.LateAndSuspectProbes.single;
import static in.lineclear.rules.LateAndSuspectProbes.twin;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** Short formations, fitness to start, drawing ahead, the fouling marks and the change of duty. */
final class YardProbes {
    static final Supplier<Script> NO_GUARD = () -> single("train-without-guard", "brief-without-guard");
    static final Supplier<Script> NO_VAN = () -> twin("train-without-guard", "tell-runs-without");
    /** The neighbour offers a train that has no Guard. */
    static final Supplier<Script> OFFERED =
            () -> single("train-without-guard", "tell-runs-without", "close", "give-line-clear");

    /** A train with no brake van is booked through the station at night. */
    static final Supplier<Script> BY_NIGHT = () -> single("train-without-guard", "intact-register", "train-entering");

    static final Supplier<Script> STABLED = () -> twin("starting-a-train", "write-brake-power");
    static final Supplier<Script> EXPIRED = () -> single("starting-a-train", "tell-certificate-expired-control");
    static final Supplier<Script> DRAWN = () -> twin("starting-a-train", "draw-ahead");

    /** The Guard reports that his train stands foul, and another train is offered. */
    static final Supplier<Script> FOUL = () -> twin("train-standing-foul", "draw-clear");

    /** The same on a single line, where the train in the loop beside it is to leave by that end. */
    static final Supplier<Script> CROSSING = () -> Script.sample("crossing-a-foul-train");

    static final Supplier<Script> COMING_ON = () -> twin("handing-over-duty", "write-charge-taken");

    /** The reliever comes while a train is on its way here, with the instrument dead and a sheet open. */
    static final Supplier<Script> GOING_OFF = () -> single("handing-over-duty", "arrange-sheet-handed-over");

    private static final String TELL = "tell-runs-without";
    private static final String CONTROL = "tell-runs-without-control";
    private static final String GATEMEN = "tell-runs-without-gatemen";
    private static final String BRIEF = "brief-without-guard";
    private static final String BRAKES = "write-brake-power";
    private static final String EXPIRY = "tell-certificate-expired-control";
    private static final String PERMIT = "write-starting-permit";
    private static final String RELIEVER = "tell-cautions-in-force-reliever";
    private static final String SHEET = "arrange-sheet-handed-over";

    static final List<Probe> ALL = List.of(
            Probe.of("short-formation-reported", MAJOR, "SR 4.23/1(e)")
                    .brokenBy("only the neighbour is told", NO_VAN, s -> leavingOut(s, CONTROL, TELL))
                    .keptBy("the Controller is told second", NO_VAN, s -> exchanging(s, CONTROL, TELL)),
            Probe.of("short-formation-told", MAJOR, "SR 4.23/1(e)")
                    .brokenBy("the neighbour hears once it has gone", NO_VAN, YardProbes::tellNobodyAhead)
                    .keptBy("it hears just before Line Clear", NO_VAN, s -> s.moving(TELL, "ask-controller")),
            Probe.of("no-guard-repeated", MAJOR, "SR 4.25/2(iv)")
                    .brokenBy(
                            "it is accepted like any other",
                            OFFERED,
                            s -> leavingOut(s, TELL, "give-line-clear")
                                    .writing("write-line-clear", Field.PRIVATE_NUMBER, number(s, TELL))
                                    .modelFrom("check-complete"))
                    .keptBy("the bell is answered first", OFFERED, s -> s.moving(TELL, "acknowledge")),
            Probe.of("stopped-for-its-last-vehicle", MAJOR, "SR 4.23/1(e)")
                    .brokenBy(
                            "it is sent on with only a look from the platform",
                            BY_NIGHT,
                            s -> s.without("intact-register"),
                            "section-held-in-doubt")
                    .keptBy(
                            "it is examined as well",
                            BY_NIGHT,
                            s -> s.before("intact-register", order(Order.EXAMINE, s.train("intact-register")))
                                    .modelFrom("intact-register")),
            Probe.of("gatemen-told-of-no-guard", MINOR, "SR 4.25/2(iii)")
                    .brokenBy("they are not told", NO_GUARD, s -> s.without(GATEMEN))
                    .keptBy("they are told after Line Clear", NO_GUARD, s -> s.moving(GATEMEN, "sign-caution")),
            Probe.of("crew-told-to-test-the-brakes", MAJOR, "SR 4.25/2(i)")
                    .brokenBy("the crew is not briefed", NO_GUARD, s -> s.without(BRIEF))
                    .keptBy("it is briefed before Line Clear", NO_GUARD, s -> s.moving(BRIEF, GATEMEN)),
            Probe.of("caution-says-no-guard", MAJOR, "SR 4.25/2(iii)")
                    .brokenBy("no order is written", NO_GUARD, s -> s.without("write-warning", "sign-caution"))
                    .keptBy("it is served before the briefing", NO_GUARD, s -> s.moving(BRIEF, "sign-caution")),
            Probe.of("fit-before-start", CRITICAL, "GR 4.31(1)")
                    .brokenBy(
                            "it goes on the Guard's memo alone",
                            STABLED,
                            s -> s.early(BRAKES, 420).without(BRAKES).modelFrom("acknowledge"))
                    .keptBy(
                            "Line Clear is had while the joint memo is awaited",
                            STABLED,
                            s -> s.early(BRAKES, 180).without(BRAKES).modelFrom("clear-last-stop-signal")),
            Probe.of("brake-power-recorded", MINOR, "SR 4.31/2")
                    .brokenBy("the load is not entered", STABLED, s -> s.without(BRAKES))
                    .keptBy("it is entered with its departure", STABLED, s -> s.moving(BRAKES, "write-departure")),
            Probe.of("expired-certificate-reported", MINOR, "GR 4.31(2)")
                    .brokenBy("the Controller is not told", EXPIRED, s -> s.without(EXPIRY))
                    .keptBy("he is told after Line Clear", EXPIRED, s -> s.moving(EXPIRY, "is-line-clear")),
            Probe.of("drawn-ahead", MAJOR, "SR 4.35/5")
                    .brokenBy("it is left where it stands", DRAWN, s -> s.stoppingAt("draw-ahead"))
                    .keptBy("it is drawn two minutes later", DRAWN, s -> s.modelAfter(120, "draw-ahead")),
            Probe.of("drawn-ahead-on-paper", MAJOR, "SR 4.35/5")
                    .brokenBy("no pilotman is deputed", DRAWN, s -> s.without("depute-pilotman"))
                    .keptBy("he comes before the memo", DRAWN, s -> ahead(s, "depute-pilotman", "write-draw-ahead")),
            Probe.of("starter-stays-on-to-draw", MAJOR, "SR 4.35/5")
                    .brokenBy(
                            "the Starter is taken OFF for the move",
                            DRAWN,
                            s -> s.before("write-draw-ahead", off(starterOf(s))).modelFrom("write-draw-ahead"))
                    .keptBy(
                            "it is put back, although it is at ON",
                            DRAWN,
                            s -> s.before("write-draw-ahead", new SetSignal(starterOf(s), false))),
            Probe.of("starting-permit", CRITICAL, "SR 4.35/5")
                    .brokenBy(
                            "it is told to start with no permit",
                            DRAWN,
                            s -> s.before(PERMIT, order(Order.START, s.train(PERMIT)))
                                    .modelFrom(PERMIT))
                    .keptBy(
                            "the permit is written before the signal is taken OFF",
                            DRAWN,
                            s -> ahead(s, PERMIT, "clear-last-stop-signal").modelFrom("train-entering")),
            Probe.of("fouled-line-kept-clear", CRITICAL, "SR 4.56/1(f)")
                    .brokenBy(
                            "the train in the loop is piloted out past its tail",
                            CROSSING,
                            s -> pilotOut(s.without("draw-clear").early("ask-controller", 300)),
                            "route-set",
                            "drawn-clear")
                    .keptBy(
                            "Line Clear is had for the train in the loop before the other is drawn up",
                            CROSSING,
                            s -> s.moving("draw-clear", "is-line-clear")
                                    .early("ask-controller", 300)
                                    .modelAfter(420, "clear-last-stop-signal")),
            Probe.of("drawn-clear", MAJOR, "SR 4.56/1(f)")
                    .brokenBy("it stands foul for eleven minutes", FOUL, s -> s.modelAfter(660, "draw-clear"))
                    .keptBy("it is drawn up within a minute", FOUL, s -> s.modelAfter(45, "draw-clear")),
            Probe.of("cautions-noted-on-taking-charge", MAJOR, "SR 4.09/1(VIII)")
                    .brokenBy("nothing is written", COMING_ON, s -> s.without("write-charge-taken"))
                    .keptBy(
                            "it is written after the first call",
                            COMING_ON,
                            s -> s.moving("write-charge-taken", "ask-controller")),
            Probe.of("reliever-told-of-cautions", MAJOR, "SR 4.09/1(VIII)")
                    .brokenBy("he is told nothing", GOING_OFF, s -> s.without(RELIEVER))
                    .keptBy("he is told last of all", GOING_OFF, s -> s.moving(RELIEVER, "write-arrival")),
            Probe.of("sheet-handed-to-reliever", MAJOR, "SR 6.02.06(5)(iv)")
                    .brokenBy("the sheet is left on the table", GOING_OFF, s -> s.without(SHEET))
                    .keptBy("it is handed over last", GOING_OFF, s -> s.moving(SHEET, "write-arrival")),
            Probe.of("stays-until-the-section-is-cleared", MAJOR, "SR 14.07.1")
                    .brokenBy(
                            "the duty ends with the train in the section",
                            () -> single("handing-over-duty", RELIEVER, "train-entering"),
                            s -> s.after("write-departure", 150, s.action(RELIEVER), new HandOver())
                                    .stoppingAt("acknowledge"))
                    .keptBy(
                            "the reliever is briefed early, and waits",
                            () -> single("handing-over-duty", RELIEVER, "train-entering"),
                            s -> s.after("write-departure", 150, s.action(RELIEVER))
                                    .modelFrom("acknowledge")));

    private YardProbes() {}

    /** The panel will not move the points, so the Starter is passed at ON. */
    private static Script pilotOut(Script s) {
        String train = s.trainOfKind(TrainKind.GOODS);
        Fields permit =
                Fields.BLANK.with(Field.TRAIN, train).with(Field.PASS_SIGNAL, WrongDirectionProbes.starter(s, train));
        return s.after(
                        "clear-last-stop-signal",
                        order(Order.PILOT, train),
                        new IssueForm(Form.T_369_3B, permit),
                        order(Order.START, train))
                .stoppingAt("set-points");
    }

    private static Script tellNobodyAhead(Script s) {
        int theirFirst = s.scenario().start().setting().sheetOf(s.other()).get(0);
        return s.writing("repeat-number", Field.PRIVATE_NUMBER, theirFirst)
                .writing("write-line-clear", Field.PRIVATE_NUMBER, theirFirst)
                .moving(TELL, "write-departure");
    }

    private static String starterOf(Script s) {
        State start = s.scenario().start();
        Train train = start.train(s.train("draw-ahead"));
        return start.layout()
                .stopSignalAtEndOf(train.place().headTrack(), train.facing())
                .orElseThrow()
                .id();
    }
}
