package in.lineclear.rules;

import static in.lineclear.drill.Script.normal;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.bell;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Setting;
import java.util.List;
import java.util.function.Supplier;

/** Line Clear, the bell and the instrument. */
final class BlockWorkingProbes {
    private static final String GIVE = "give-line-clear";
    private static final Supplier<Script> NORMAL = Script::normal;
    private static final Supplier<Script> STOPPING = () -> normal("all-right", "start");

    static final List<Probe> ALL = List.of(
            Probe.of("line-clear-conditions", CRITICAL, "GR 8.03")
                    .brokenBy(
                            "a second Line Clear with the train in the section",
                            NORMAL,
                            s -> s.after(
                                            "turn-train-on-line",
                                            Script.with(
                                                    s.action(GIVE),
                                                    Field.PRIVATE_NUMBER,
                                                    s.scenario()
                                                            .start()
                                                            .setting()
                                                            .sheetOf(
                                                                    s.scenario().post())
                                                            .get(1)))
                                    .modelFrom("clear-home"))
                    .keptBy("saying it again before the train has left", NORMAL, s -> s.after(GIVE, s.action(GIVE))),
            Probe.of("controller-permits", MINOR, "GR 8.01")
                    .brokenBy("not asking", NORMAL, s -> s.without("ask-controller#2"))
                    .keptBy(
                            "asking after calling attention",
                            NORMAL,
                            s -> s.moving("ask-controller#2", "call-attention#2")),
            Probe.of("attention-called", MINOR, "GR 14.05")
                    .brokenBy("going straight to the telephone", NORMAL, s -> s.without("call-attention#2"))
                    .keptBy(
                            "calling attention before asking the Controller",
                            NORMAL,
                            s -> s.before("ask-controller#2", s.action("call-attention#2"))
                                    .without("call-attention#2")),
            Probe.of("train-named", MAJOR, "GR 8.01")
                    .brokenBy("ringing first", NORMAL, s -> s.before("ask-line-clear#2", s.action("is-line-clear#2")))
                    .keptBy(
                            "entering the Line Clear before ringing",
                            NORMAL,
                            s -> s.moving("write-line-clear#3", "repeat-number#2")),
            Probe.of("number-repeated", MINOR, "GR 8.01")
                    .brokenBy("a wrong number", NORMAL, s -> s.writing("repeat-number#2", Field.PRIVATE_NUMBER, 7))
                    .keptBy(
                            "a wrong number put right",
                            NORMAL,
                            s -> s.before(
                                    "repeat-number#2", with(s.action("repeat-number#2"), Field.PRIVATE_NUMBER, 7))),
            Probe.of("line-clear-asked-for", MAJOR, "GR 8.01")
                    .brokenBy(
                            "naming the station's own train",
                            NORMAL,
                            s -> s.writing(GIVE, Field.TRAIN, s.train("ask-line-clear#2")))
                    .keptBy(
                            "greeting the caller first",
                            NORMAL,
                            s -> s.before(GIVE, new Call(Means.BLOCK_PHONE, s.other(), Message.HELLO, Fields.BLANK))),
            Probe.of("number-given", MAJOR, "GR 8.01")
                    .brokenBy(
                            "none",
                            NORMAL,
                            s -> s.writing(GIVE, Field.PRIVATE_NUMBER, "").modelFrom("acknowledge#2"))
                    .keptBy(
                            "none with a refusal",
                            NORMAL,
                            s -> s.before(
                                            GIVE,
                                            new Call(
                                                    Means.BLOCK_PHONE,
                                                    s.other(),
                                                    Message.REFUSE_LINE_CLEAR,
                                                    Fields.BLANK))
                                    .modelFrom(GIVE)),
            Probe.of("number-in-turn", MINOR, "GR 8.01")
                    .brokenBy(
                            "the second on the sheet",
                            NORMAL,
                            s -> s.writing(
                                            GIVE,
                                            Field.PRIVATE_NUMBER,
                                            s.scenario()
                                                    .start()
                                                    .setting()
                                                    .sheetOf(s.scenario().post())
                                                    .get(1))
                                    .modelFrom("acknowledge#2"))
                    .keptBy("the same number said twice for one train", NORMAL, s -> s.after(GIVE, 5, s.action(GIVE))),
            Probe.of("bell-acknowledged", MINOR, "GR 14.06")
                    .brokenBy("Train Out is not repeated", NORMAL, s -> s.without("acknowledge#5"))
                    .keptBy(
                            "it is repeated after the instrument is turned",
                            NORMAL,
                            s -> s.moving("acknowledge#3", "turn-train-on-line")),
            Probe.of("bell-repeat-interval", MINOR, "GR 14.06")
                    .brokenBy(
                            "again after 19 seconds",
                            Script::opening,
                            s -> s.after("call-attention", 9, s.action("call-attention")))
                    .keptBy(
                            "again after 20 seconds",
                            Script::opening,
                            s -> s.after("call-attention", 10, s.action("call-attention"))),
            Probe.of("bell-called-for", MAJOR, "GR 14.05")
                    .brokenBy(
                            "Obstruction Danger for nothing",
                            NORMAL,
                            s -> s.before("ask-controller#2", bell("6", s.other())))
                    .keptBy("Testing", NORMAL, s -> s.before("ask-controller#2", bell("16", s.other()))),
            Probe.of("train-entering-signalled", MAJOR, "GR 14.05")
                    .brokenBy("not ringing", NORMAL, s -> s.without("train-entering#2"))
                    .keptBy("ringing as the train starts", STOPPING, s -> s.moving("train-entering#2", "start")),
            Probe.of("instrument-worked-in-order", MINOR, "GR 14.05")
                    .brokenBy(
                            "Train On Line is tried with no train accepted",
                            NORMAL,
                            s -> s.before("acknowledge", s.action("turn-train-on-line")))
                    .keptBy(
                            "it is turned there a second time",
                            NORMAL,
                            s -> s.after("turn-train-on-line", s.action("turn-train-on-line"))),
            Probe.of("train-on-line", MAJOR, "GR 14.05")
                    .brokenBy("leaving it at Line Clear", NORMAL, s -> s.without("turn-train-on-line"))
                    .keptBy(
                            "turning it after the Home is OFF",
                            NORMAL,
                            s -> s.moving("turn-train-on-line", "clear-home")),
            Probe.of("complete-before-closing", CRITICAL, "SR 4.56/1(c)")
                    .brokenBy("Train Out before looking", NORMAL, s -> s.moving("check-complete", "train-out"))
                    .keptBy(
                            "closing the instrument before ringing",
                            () -> Script.of("normal-single-line", BlockWorkingProbes::isTokenless),
                            s -> s.moving("train-out", "close")),
            Probe.of("train-out-signalled", MAJOR, "GR 14.05")
                    .brokenBy("closing in silence", NORMAL, s -> s.without("train-out"))
                    .keptBy("calling attention first", NORMAL, s -> s.before("train-out", bell("1", s.other()))),
            Probe.of("section-closed", MAJOR, "GR 14.05")
                    .brokenBy(
                            "leaving it at Train On Line",
                            NORMAL,
                            s -> s.without("close").stoppingAt("ask-controller#2"))
                    .keptBy("closing it after the register", NORMAL, s -> s.moving("close", "write-arrival")));

    private BlockWorkingProbes() {}

    static boolean isTokenless(Scenario scenario) {
        return scenario.start().setting().instruments() == Setting.Instruments.TOKENLESS;
    }
}
