package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.rules.CautionProbes.by;
import static in.lineclear.rules.CautionProbes.cancel;
import static in.lineclear.rules.CautionProbes.say;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** SR 6.02.06, and the signal that a written authority names. */
final class TelephoneProbes {
    /** A single line on which the fixed telephone is the best that works. One train goes, and then one comes. */
    static final Supplier<Script> SENDING = () -> sending(Means.STATION_PHONE);

    /** The neighbour calls first, and the first number that it reads out is wrong. */
    static final Supplier<Script> RECEIVING =
            () -> Script.of("partial-interruption", downTo(Means.STATION_PHONE), "cover-opened", "not-identified");

    /** The first answer to the station's request carries the wrong number. */
    static final Supplier<Script> MISHEARD =
            () -> Script.of("partial-interruption", downTo(Means.STATION_PHONE), "not-identified", "write-caution");

    /** Only the VHF set works, and the neighbour soon has a train of its own to send. */
    static final Supplier<Script> CROSSING = () -> Script.of(
            "partial-interruption",
            downTo(Means.CONTROL_PHONE)
                    .and(scenario -> !scenario.start().layout().isDoubleLine()
                            && scenario.happenings().stream()
                                    .anyMatch(later -> !later.quietBetween().isEmpty())));

    static final Supplier<Script> DOUBLE_LINE = () -> Script.of(
            "partial-interruption",
            downTo(Means.STATION_PHONE)
                    .and(scenario -> scenario.start().layout().isDoubleLine()));

    private static final String ASK = "ask-by-telephone";
    private static final String GIVE = "give-by-telephone";
    private static final String TICKET = "write-paper-ticket";
    private static final String ENTER = "write-line-clear-by-telephone";
    private static final String REPORT = "sheet-in-use-control";

    static final List<Probe> ALL = List.of(
            Probe.of("best-means-used", MAJOR, "SR 6.02.06(1)")
                    .brokenBy(
                            "VHF while the fixed telephone works",
                            SENDING,
                            s -> s.instead(ASK, by(Means.VHF, s.action(ASK))).modelFrom("repeat-number"))
                    .keptBy(
                            "the station telephone while the block telephone works",
                            () -> sending(Means.BLOCK_INSTRUMENT),
                            s -> s.instead(ASK, by(Means.STATION_PHONE, s.action(ASK)))
                                    .modelFrom("repeat-number")),
            Probe.of("cover-stays-sealed", MAJOR, "SR 6.02.06(5)(ii)")
                    .brokenBy(
                            "the spare is opened too",
                            SENDING,
                            s -> s.before("return-sheet", new ReturnSheet(""), new OpenCover(2, "")))
                    .keptBy(
                            "the cover is opened just before it is named",
                            SENDING,
                            s -> s.moving("open-cover", "try-means#2")),
            Probe.of("cover-named", MAJOR, "SR 6.02.06(4)")
                    .brokenBy(
                            "the neighbour is never told which cover",
                            SENDING,
                            s -> s.without("try-means#3").modelFrom("repeat-number"))
                    .keptBy("it is named twice", SENDING, s -> s.after("open-cover", s.action("try-means#3"))),
            Probe.of("cover-opening-confirmed", MINOR, "SR 6.02.06(4)")
                    .brokenBy(
                            "the neighbour is left waiting",
                            RECEIVING,
                            s -> s.stoppingAt("cover-opened"),
                            "sheet-reported")
                    .keptBy(
                            "the Controller is told first",
                            RECEIVING,
                            s -> s.moving("cover-opened", REPORT).modelFrom("not-identified")),
            Probe.of("identification-given", MAJOR, "SR 6.02.06(4)")
                    .brokenBy(
                            "the request ends with the neighbour's number",
                            SENDING,
                            s -> s.writing(
                                            ASK,
                                            Field.IDENTIFICATION,
                                            fields(s.action(TICKET)).word(Field.IDENTIFICATION))
                                    .modelFrom("repeat-number"))
                    .keptBy(
                            "a request that is repeated keeps its number",
                            SENDING,
                            s -> s.after(ASK, s.action(ASK)).modelFrom("repeat-number")),
            Probe.of("caller-identified", CRITICAL, "SR 6.02.06(4)")
                    .brokenBy(
                            "the wrong number is let pass",
                            RECEIVING,
                            s -> s.without("not-identified").modelFrom(ENTER))
                    .keptBy(
                            "the caller is simply refused, and asks again",
                            RECEIVING,
                            s -> s.instead(
                                            "not-identified",
                                            say(Means.FIXED_PHONE, s.other(), Message.REFUSE_LINE_CLEAR, Fields.BLANK))
                                    .modelFrom(GIVE)),
            Probe.of("ticket-on-identified-line-clear", CRITICAL, "SR 6.02.06(4)")
                    .brokenBy(
                            "the ticket is written on the doubtful answer",
                            MISHEARD,
                            s -> s.before("not-identified", s.action(TICKET), cancel(ticketForm(s)))
                                    .modelFrom("not-identified"))
                    .keptBy(
                            "the request is made again without comment",
                            MISHEARD,
                            s -> s.without("not-identified").modelFrom("repeat-number")),
            Probe.of("paper-ticket", CRITICAL, "SR 6.02.06(4)")
                    .brokenBy(
                            "the form for the other direction",
                            SENDING,
                            s -> s.instead(TICKET, otherWay(s, fields(s.action(TICKET)))))
                    .keptBy(
                            "that form is spoiled before any crew has it",
                            SENDING,
                            s -> s.before(
                                    TICKET,
                                    otherWay(s, Fields.BLANK),
                                    cancel(otherWay(s, Fields.BLANK).form()))),
            Probe.of("ticket-particulars", MAJOR, "SR 6.02.06(4)")
                    .brokenBy(
                            "the station's own number is copied",
                            SENDING,
                            s -> s.writing(
                                    TICKET,
                                    Field.IDENTIFICATION,
                                    fields(s.action(ASK)).word(Field.IDENTIFICATION)))
                    .keptBy(
                            "it is written before the number is read back",
                            SENDING,
                            s -> s.moving("repeat-number", TICKET)),
            Probe.of("means-on-the-ticket", MINOR, "SR 6.02.06(5)")
                    .brokenBy("a dead telephone is named", SENDING, s -> s.writing(TICKET, Field.BY, Means.BLOCK_PHONE))
                    .keptBy(
                            "the number was read back on another",
                            SENDING,
                            s -> s.instead("repeat-number", by(Means.VHF, s.action("repeat-number")))),
            Probe.of("telephone-line-clear-recorded", MINOR, "SR 6.02.06(5)")
                    .brokenBy("the entry names no telephone", SENDING, s -> s.writing(ENTER, Field.BY, ""))
                    .keptBy("it is entered after the next train is in", SENDING, s -> s.moving(ENTER, "write-arrival")),
            Probe.of("departure-told", MAJOR, "GR 14.05")
                    .brokenBy("the train goes unannounced", SENDING, s -> s.without("train-left"))
                    .keptBy("it is told as the train starts", SENDING, s -> s.moving("train-left", "start-on-ticket")),
            Probe.of("arrival-told", MAJOR, "GR 14.05")
                    .brokenBy("the neighbour never hears", SENDING, s -> s.without("train-arrived"))
                    .keptBy("the register comes first", SENDING, s -> s.moving("train-arrived", "write-arrival")),
            Probe.of("section-reported-clear", CRITICAL, "SR 4.56/1(c)")
                    .brokenBy(
                            "it is reported before its tail is seen",
                            SENDING,
                            s -> s.moving("check-complete", "train-arrived"))
                    .keptBy("it is reported twice", SENDING, s -> s.after("write-arrival", s.action("train-arrived"))),
            Probe.of("sheet-reported", MINOR, "SR 6.02.06(5)(i)")
                    .brokenBy("nobody is told", SENDING, s -> s.without(REPORT))
                    .keptBy("the train is sent first", SENDING, s -> s.moving(REPORT, "write-departure")),
            Probe.of("sheet-reported-later", MINOR, "SR 6.02.06(5)(i)")
                    .brokenBy("it is forgotten when the control telephone is back", CROSSING, s -> s.without(REPORT))
                    .keptBy(
                            "it is told before the sheet is sent back",
                            CROSSING,
                            s -> s.moving("return-sheet", REPORT)),
            Probe.of("sheet-returned", MINOR, "SR 6.02.06(3)")
                    .brokenBy("it stays in the drawer", SENDING, s -> s.without("return-sheet"))
                    .keptBy(
                            "normal working is entered first",
                            SENDING,
                            s -> s.before(
                                    "return-sheet", new MakeEntry(Entry.NORMAL_WORKING, "", Fields.BLANK, false))),
            Probe.of("last-stop-signal-named", CRITICAL, "SR 4.35/1(a)")
                    .brokenBy(
                            "the ticket names the Home",
                            SENDING,
                            s -> s.writing(TICKET, Field.PASS_SIGNAL, s.signal(SignalKind.HOME, s.outward()))
                                    .modelFrom("start-on-ticket"))
                    .keptBy(
                            "the signal is named on T/369(3b) instead",
                            SENDING,
                            s -> s.writing(TICKET, Field.PASS_SIGNAL, "")
                                    .after(TICKET, new IssueForm(Form.T_369_3B, fields(s.action(TICKET))))),
            Probe.of("authority-used", MAJOR, "SR 4.02/1")
                    .brokenBy(
                            "a crew has its T/C 602 and is never started",
                            DoubleLineProbes.TWO_TRAINS,
                            s -> s.stoppingAt("start-double-line#2"))
                    .keptBy(
                            "it is started a quarter of an hour late",
                            DoubleLineProbes.TWO_TRAINS,
                            s -> s.modelAfter(900, "start-double-line#2")));

    private TelephoneProbes() {}

    /** The worst means that is dead at the start. All the better ones are dead too. */
    static Predicate<Scenario> downTo(Means worst) {
        return scenario -> scenario.happenings().stream()
                .filter(happening -> happening.trigger() == null && happening.seconds() == 0)
                .flatMap(happening -> happening.events().apply(scenario.start()).stream())
                .anyMatch(event -> event instanceof MeansFailed failed && Collections.max(failed.means()) == worst);
    }

    static Form ticketForm(Script s) {
        return s.outward() == Direction.UP ? Form.T_C_1425 : Form.T_D_1425;
    }

    private static Script sending(Means worstDead) {
        return Script.of(
                "partial-interruption",
                downTo(worstDead)
                        .and(scenario -> scenario.job().size() == 2
                                && scenario.happenings().size() == 3
                                && !scenario.start().layout().isDoubleLine()),
                "try-means",
                GIVE);
    }

    private static IssueForm otherWay(Script s, Fields written) {
        return new IssueForm(s.outward() == Direction.UP ? Form.T_D_1425 : Form.T_C_1425, written);
    }
}
