package in.lineclear.rules;

import static in.lineclear.rules.Alarms.ACCEPTS;
import static in.lineclear.rules.Alarms.AT_ONCE;
import static in.lineclear.rules.Alarms.SENDS;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.otherSide;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Alarms.takesOff;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Alarms.within;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Field;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Granting a traffic block for track machines or for work on a rail, keeping it, and cancelling it. */
final class TrafficBlocks {
    private static final Predicate<Moment> ASKED = reported(Report.BLOCK_WANTED).or(reported(Report.RAIL_WORK_WANTED));
    private static final Predicate<Moment> TOLD = isTold(Message.BLOCK_TAKEN);
    private static final Predicate<Moment> MACHINES =
            m -> m.fields().has(Field.UNITS) || is(m, block -> block.facts().has(Field.UNITS));
    private static final Predicate<Moment> URGENT = saying(Field.URGENCY, Term.EMERGENCY);
    private static final Predicate<Moment> FOG = m -> m.state().setting().weather() == Setting.Weather.FOG;
    private static final Predicate<Moment> CONFIRMS =
            here(MemoAnswered.class).and(m -> is(m, block -> ASKED.test(block.first())));
    private static final Predicate<Moment> WORK_IS_OVER =
            reported(Report.SAFETY_CERTIFICATE).or(isTold(Message.BLOCK_CLEAR));
    private static final Predicate<Moment> CLEARS = tellsNeighbour(Message.BLOCK_CLEAR);

    static final List<Rule> RULES = List.of(
            critical("no-work-in-fog", "GR 15.07")
                    .citing(MACHINES, "SR 4.65/1(i)")
                    .halting()
                    .when(CONFIRMS)
                    .forbid(m -> is(m, TrafficBlocks::isBarredByFog)),
            major("work-in-fog-refused", "GR 15.07")
                    .citing(MACHINES, "SR 4.65/1(i)")
                    .when(ASKED.and(FOG).and(URGENT.negate()))
                    .owe(anywhere(informs(Party.ENGINEERS, Message.REFUSE_BLOCK)))
                    .after("no-work-in-fog", "alarm-called-for"),
            critical("emergency-block-at-once", "GR 15.08(3)")
                    .halting()
                    .when(ASKED.and(URGENT))
                    .owe(onSection(tellsNeighbour(Message.BLOCK_TAKEN)))
                    .before(AT_ONCE)
                    .after("alarm-called-for"),
            major("controller-grants-the-block", "SR 4.65/5(iii)(a)")
                    .citing(MACHINES.negate(), "GR 6.07(1)")
                    .when(CONFIRMS)
                    .owe((now, arose) -> is(arose, block -> block.saw(isTold(Message.GRANT_BLOCK))))
                    .before((now, arose) -> !is(arose, block -> URGENT.test(block.first())))
                    .after("no-work-in-fog", "alarm-called-for"),
            critical("block-agreed-first", "SR 4.09/1(VI)")
                    .halting()
                    .when(CONFIRMS)
                    .require(m -> isAgreed(m) && is(m, block -> URGENT.test(block.first()) || isFree(m, block)))
                    .after("no-work-in-fog", "emergency-block-at-once", "alarm-called-for"),
            major("block-confirmed-in-writing", "SR 4.09/1(VI)")
                    .citing(MACHINES, "SR 4.65/5(iii)(a)")
                    .citing(URGENT, "GR 15.08(3)")
                    .awaited()
                    .when(ASKED.and(URGENT.or(FOG.negate())))
                    .owe(onSection(here(MemoAnswered.class)))
                    .before(anywhere(STARTS.and(m -> m.train().kind() == TrainKind.TRACK_MACHINE)))
                    .per(Moment::other)
                    .after("emergency-block-at-once"),
            critical("blocked-line-closed", "GR 15.08(2)")
                    .citing(MACHINES, "SR 4.65/5(iii)(a)")
                    .halting()
                    .wrongAuthority()
                    .when(SENDS.or(ACCEPTS))
                    .forbid(m -> isInForce(m)
                            && is(
                                    m,
                                    block -> !block.facts().list(Field.UNITS).contains(m.trainId())
                                            && isOnItsLine(
                                                    m,
                                                    block,
                                                    SENDS.test(m)
                                                            ? m.road()
                                                            : m.outward().opposite())))
                    .per(Moment::other)
                    .after("certificate-before-cancelling", "block-cancelled-by-both", "collar-stays-on"),
            critical("no-shunting-towards-the-block", "SR 15.06.9")
                    .when(here(ShuntStarted.class))
                    .forbid(m -> Stream.concat(Stream.of(m), otherSide(m).stream())
                            .anyMatch(side -> isInForce(side)
                                    && MACHINES.test(side)
                                    && ((ShuntStarted) m.event()).throats().contains(side.outward()))),
            major("line-blocked-collar-on", "SR 15.06.11(2)")
                    .when(CONFIRMS.or(TOLD))
                    .owe((now, arose) -> now.state()
                            .after(now.event())
                            .isInPlace(Measure.LINE_BLOCKED_COLLAR, arose.station(), arose.other()))
                    .before(onSection(WORK_IS_OVER)
                            .or((now, arose) -> within(900).test(now, arose)
                                    && !is(arose, block -> block.facts().says(Field.THEN, Term.PROCEED))))
                    .per(Moment::other)
                    .after("no-work-in-fog", "block-agreed-first"),
            major("collar-stays-on", "SR 15.06.11(2)")
                    .when(takesOff(Measure.LINE_BLOCKED_COLLAR))
                    .forbid(m -> isInForce(m)
                            && is(
                                    m,
                                    block -> block.saw(any -> any.event() instanceof EnteredSection
                                                    || hears(BellSignal.TRAIN_ENTERING)
                                                            .test(any))
                                            || !block.facts().says(Field.THEN, Term.PROCEED)))
                    .per(Moment::other)
                    .after("block-agreed-first", "block-cancelled-by-both", "certificate-before-cancelling"),
            minor("collar-taken-off", "SR 15.06.11(2)")
                    .when(WORK_IS_OVER)
                    .provided(m -> m.state().isInPlace(Measure.LINE_BLOCKED_COLLAR, m.station(), m.other()))
                    .owe(onSection(takesOff(Measure.LINE_BLOCKED_COLLAR)))
                    .before(onSection(STARTS.or(GIVES)))
                    .per(Moment::other)
                    .after("block-cancelled-by-both"),
            major("gatemen-told-of-machines", "SR 4.65/6(ii)")
                    .when(CONFIRMS.or(TOLD))
                    .provided(MACHINES)
                    .owe((now, arose) -> is(arose, block -> block.saw(informs(Party.GATEMEN, Message.BLOCK_TAKEN))))
                    .before(onSection(STARTS.or(here(Sighted.class)).or(WORK_IS_OVER)))
                    .per(Moment::other)
                    .after("no-work-in-fog", "alarm-called-for"),
            critical("certificate-before-cancelling", "SR 15.06.11(1)")
                    .halting()
                    .when(CLEARS)
                    .provided(m -> block(m).isPresent())
                    .require(m -> is(m, block -> block.sawThere(WORK_IS_OVER)))
                    .per(Moment::other),
            major("block-cancelled-by-both", "SR 15.06.11(2)")
                    .awaited()
                    .when(WORK_IS_OVER)
                    .provided(m -> is(m, block -> !block.sawThere(CLEARS)))
                    .owe(onSection(CLEARS))
                    .before(onSection(STARTS.or(GIVES)))
                    .per(Moment::other)
                    .after("alarm-called-for", "collar-stays-on"),
            minor("end-of-block-reported", "SR 15.06.11(1)")
                    .when(reported(Report.SAFETY_CERTIFICATE))
                    .owe(anywhere(tellsControl(Message.BLOCK_CLEAR)))
                    .after("block-cancelled-by-both", "certificate-before-cancelling", "alarm-called-for"));

    private TrafficBlocks() {}

    static Optional<Episode> block(Moment m) {
        return there(m, ASKED).or(() -> there(m, TOLD));
    }

    /** Whether the neighbour has been told of the block and has acknowledged it. */
    static boolean isAgreed(Moment m) {
        return is(
                m,
                block -> block.fromLast(tellsNeighbour(Message.BLOCK_TAKEN))
                        .filter(told -> told.sawThere(isTold(Message.ACKNOWLEDGE)))
                        .isPresent());
    }

    static boolean isBarredByFog(Episode block) {
        return FOG.test(block.first()) && ASKED.test(block.first()) && !URGENT.test(block.first());
    }

    /** From the moment that the neighbour is told, or an emergency is reported, until both stations have said that the line is clear. */
    static boolean isInForce(Moment m) {
        return is(
                m,
                block -> (URGENT.or(TOLD).test(block.first())
                                || block.sawThere(
                                        tellsNeighbour(Message.BLOCK_TAKEN).or(here(MemoAnswered.class))))
                        && !(block.sawThere(CLEARS) && block.sawThere(isTold(Message.BLOCK_CLEAR))));
    }

    private static boolean is(Moment m, Predicate<Episode> so) {
        return block(m).filter(so).isPresent();
    }

    private static boolean isOnItsLine(Moment m, Episode block, Direction road) {
        return !m.isDoubleLine() || block.facts().road().orElse(road) == road;
    }

    private static boolean isFree(Moment m, Episode block) {
        SectionLedger section = m.section();
        boolean sending = !section.sent.isEmpty()
                || (section.granted && !block.facts().list(Field.UNITS).contains(section.grantedFor));
        return !(sending && isOnItsLine(m, block, m.outward()))
                && !(!section.accepted.isEmpty()
                        && isOnItsLine(m, block, m.outward().opposite()));
    }
}
