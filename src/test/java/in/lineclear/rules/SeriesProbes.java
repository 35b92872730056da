package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.in;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.AtStation;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Order;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** SR 6.02.04(4.4), (10), (16) and (18). */
final class SeriesProbes {
    static final String ENQUIRY = "write-authority-series";
    static final String TICKET = "series-ticket";
    static final String CAUTION = "write-following-caution";

    /** Two trains are ready, and a light engine fetches Line Clear for both. */
    static final Supplier<Script> TWO = () -> series(has(TrainKind.LIGHT_ENGINE), ENQUIRY);

    /** Three trains are ready, and the engine of the first goes. */
    static final Supplier<Script> THREE = () -> series(any -> any.job().size() == 3 && !isOneUnfit(any), ENQUIRY);

    static final Supplier<Script> THIRD_UNFIT = () -> series(SeriesProbes::isOneUnfit, ENQUIRY);
    static final Supplier<Script> EVEN_FLOW = () -> series(any -> true, "start-opening", "write-enquiry");
    static final Supplier<Script> TWO_ENGINES = () -> Script.of(
            "single-line-interruption-run-on",
            in(Setting.Weather.CLEAR).and(any -> any.job().size() == 2),
            "write-run-on");
    static final Supplier<Script> MET =
            () -> Script.of("single-line-interruption-engines-meet", any -> true, "cancel-own-authority");

    static final List<Probe> ALL = List.of(
            Probe.of("run-on-parts-struck-out", MAJOR, "SR 6.02.04(4.4)")
                    .brokenBy(
                            "the way back is left in",
                            TWO_ENGINES,
                            s -> s.writing("write-run-on#2", Field.RETURN_AS, ReturnAs.LIGHT_OR_ATTACHED)
                                    .modelFrom("write-departure-counterfoil#2"))
                    .keptBy(
                            "both parts are empty, and the speed is lower",
                            TWO_ENGINES,
                            s -> s.writing("write-run-on#2", Field.SPEED, 10)
                                    .modelFrom("write-departure-counterfoil#2")),
            Probe.of("run-on-interval", CRITICAL, "SR 6.02.04(4.4)")
                    .brokenBy(
                            "a second short of 30 minutes",
                            TWO_ENGINES,
                            s -> apart(TWO_ENGINES, "brief-run-on#2", 1799))
                    .keptBy("30 minutes to the second", TWO_ENGINES, s -> apart(TWO_ENGINES, "brief-run-on#2", 1800)),
            Probe.of("own-authority-cancelled", MAJOR, "SR 6.02.04(10)")
                    .brokenBy(
                            "it is left with the crew",
                            MET,
                            s -> s.moving("cancel-own-authority", "write-restoration"),
                            "paper-called-for")
                    .keptBy(
                            "it is cancelled after the engines are parted",
                            MET,
                            s -> s.moving("cancel-own-authority", "part-them")),
            Probe.of("own-entries-cancelled", MINOR, "SR 6.02.04(10)")
                    .brokenBy("the departure stands", MET, s -> s.without("write-departure-cancelled"))
                    .keptBy(
                            "it is struck out at the end",
                            MET,
                            s -> s.moving("write-departure-cancelled", "write-restoration")),
            Probe.of("enquiry-for-the-next-train", MAJOR, "SR 6.02.04(16)")
                    .brokenBy(
                            "it asks for the train that carries it",
                            EVEN_FLOW,
                            s -> s.writing("write-enquiry", Field.ENQUIRY_FOR, List.of(s.train("write-enquiry")))
                                    .modelFrom("write-departure-counterfoil#2"))
                    .keptBy("it is written before the reply", EVEN_FLOW, s -> s.moving("write-reply", "write-enquiry")),
            Probe.of("series-asked-for", MAJOR, "SR 6.02.04(18)")
                    .brokenBy(
                            "only the first of two",
                            TWO,
                            s -> s.writing(ENQUIRY, Field.ENQUIRY_FOR, List.of(s.train(TICKET)))
                                    .modelFrom("clear-home"))
                    .keptBy("T/B 602 asks for the first, and T/E 602 for both", TWO, SeriesProbes::askOnBothForms),
            Probe.of("series-interval-stated", MAJOR, "SR 6.02.04(18)")
                    .brokenBy("29 minutes", TWO, s -> s.writing(ENQUIRY, Field.INTERVAL, 29))
                    .keptBy(
                            "30 minutes, stated on T/E 602 alone",
                            TWO,
                            s -> s.writing(ENQUIRY, Field.INTERVAL, "")
                                    .after(
                                            "get-signature",
                                            enquiry(s, List.of(s.train(TICKET), s.train(TICKET + "#2"))))),
            Probe.of("following-interval", CRITICAL, "SR 6.02.04(18)")
                    .brokenBy("a second short of 30 minutes", TWO, s -> apart(TWO, TICKET + "#2", 1799))
                    .keptBy("30 minutes to the second", TWO, s -> apart(TWO, TICKET + "#2", 1800)),
            Probe.of("following-caution", CRITICAL, "SR 6.02.04(18)")
                    .brokenBy(
                            "26 km/h with a clear view",
                            TWO,
                            s -> s.writing(CAUTION, Field.SPEED, 26).modelFrom("write-restoration"))
                    .keptBy(
                            "10 km/h and no other figure",
                            TWO,
                            s -> s.writing(CAUTION, Field.SPEED, 10)
                                    .writing(CAUTION, Field.RESTRICTED_SPEED, "")
                                    .modelFrom("write-departure-counterfoil#3")),
            Probe.of("ticket-endorsed", MAJOR, "SR 6.02.04(18)")
                    .brokenBy(
                            "the middle train is not told of the last",
                            THREE,
                            s -> s.writing(TICKET + "#2", Field.FOLLOWING, ""))
                    .keptBy(
                            "the last ticket gives an interval that it need not",
                            THREE,
                            s -> s.writing(TICKET + "#3", Field.INTERVAL, 30)),
            Probe.of("follows-as-endorsed", MAJOR, "SR 6.02.04(18)")
                    .brokenBy("the first crew is told 45 minutes", TWO, s -> s.writing(TICKET, Field.INTERVAL, 45))
                    .keptBy("it is told 31", TWO, s -> s.writing(TICKET, Field.INTERVAL, 31)),
            Probe.of("guard-told-of-the-next", MAJOR, "SR 6.02.04(18)")
                    .brokenBy("the first Guard is not told", THREE, s -> s.without("inform-guard"))
                    .keptBy("the second Guard is not", THREE, s -> s.without("inform-guard#2")),
            Probe.of("sharp-look-out", MAJOR, "SR 6.02.04(18)")
                    .brokenBy("the first crew is not told", TWO, s -> s.writing(TICKET, Field.TASKS, ""))
                    .keptBy(
                            "it is told by word of mouth",
                            TWO,
                            s -> s.writing(TICKET, Field.TASKS, "")
                                    .after(TICKET, order(Order.BRIEF, s.train(TICKET)))
                                    .modelFrom("write-departure-counterfoil#2")));

    private SeriesProbes() {}

    static Action enquiry(Script s, List<String> trains) {
        return with(
                with(form(Form.T_E_602, s.train(ENQUIRY), s.other()), Field.ENQUIRY_FOR, trains), Field.INTERVAL, 30);
    }

    private static Script series(Predicate<Scenario> wanted, String... steps) {
        return Script.of(
                "single-line-interruption-series", in(Setting.Weather.CLEAR).and(wanted), steps);
    }

    private static boolean isOneUnfit(Scenario scenario) {
        return scenario.start().trains().values().stream()
                .anyMatch(train -> !train.stock().lacks().isEmpty());
    }

    private static Script askOnBothForms(Script s) {
        return s.writing(ENQUIRY, Field.ENQUIRY_FOR, List.of(s.train(TICKET)))
                .after("get-signature", enquiry(s, List.of(s.train(TICKET), s.train(TICKET + "#2"))));
    }

    /** Brings the last departure forward to so long after the one before, by the longer reckoning. */
    private static Script apart(Supplier<Script> base, String firstStep, int seconds) {
        Run model = base.get().play();
        int gap = Math.max(lastGap(model, Started.class), lastGap(model, EnteredSection.class));
        return base.get().early(firstStep, gap - seconds).modelFrom("write-restoration");
    }

    private static int lastGap(Run run, Class<? extends AtStation> kind) {
        List<Integer> times = run.log().stream()
                .filter(logged -> kind.isInstance(logged.event())
                        && kind.cast(logged.event())
                                .station()
                                .equals(run.scenario().post()))
                .map(Logged::time)
                .toList();
        return times.get(times.size() - 1) - times.get(times.size() - 2);
    }
}
