package in.lineclear.rules;

import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.otherSide;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Faults.AT_THE_TAIL;
import static in.lineclear.rules.Faults.DANGEROUS;
import static in.lineclear.rules.Faults.EXAMINES;
import static in.lineclear.rules.Faults.SEES;
import static in.lineclear.rules.Faults.SILENT;
import static in.lineclear.rules.Faults.advice;
import static in.lineclear.rules.Faults.adviceAboutIt;
import static in.lineclear.rules.Faults.adviceFromThere;
import static in.lineclear.rules.Faults.leavesDoubt;
import static in.lineclear.rules.Faults.shows;
import static in.lineclear.rules.Faults.sighting;
import static in.lineclear.rules.Faults.sightingFromThere;
import static in.lineclear.rules.Faults.stage;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Stage;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An alarm, message, order or precaution that nothing called for is a finding, and so is a message that gets its facts wrong. */
final class FalseAlarms {
    private static final Predicate<Moment> SPEAKS = m -> message(m).isPresent();

    static final List<Rule> RULES = List.of(
            major("alarm-called-for", "GR 6.07(1)")
                    .halting()
                    .when(SPEAKS)
                    .forbid(m -> facts(m).isEmpty())
                    .per(m -> message(m).orElseThrow().key()),
            major("alarm-true", "GR 6.07(1)")
                    .halting()
                    .when(SPEAKS)
                    .provided(m -> facts(m).filter(facts -> !facts.equals(Fields.BLANK))
                            .isPresent())
                    .fillsIn(FalseAlarms::check)
                    .per(m -> message(m).orElseThrow().key()),
            minor("measure-called-for", "SR 4.02/1")
                    .outOfStep()
                    .when(m -> m.event() instanceof Arranged done && done.on() && done.seenAt(m.station()))
                    .forbid(m -> !isCalledFor(m, ((Arranged) m.event()).measure()))
                    .per(m -> ((Arranged) m.event()).measure().key()));

    private FalseAlarms() {}

    /** Whether the station has cause to ring the moment's special signal to this neighbour. A danger that is over is none. */
    static boolean hasCauseToRing(Moment m) {
        Predicate<Predicate<Moment>> wentThere = fault -> m.history()
                .latest(seen -> SEES.and(fault).test(seen.first())
                        && seen.first().sameSection(m) == stage(Stage.LEAVING).test(seen.first()))
                .filter(seen -> !seen.saw(hears(BellSignal.TRAIN_OUT).and(m::sameSection)))
                .isPresent();
        Predicate<Predicate<Moment>> cameFromThere = fault -> sightingFromThere(m)
                .filter(Faults::leavesDoubt)
                .map(Episode::first)
                .filter(fault)
                .isPresent();
        Optional<Episode> behind = otherSide(m).flatMap(Runaway::loose);
        return (code(BellSignal.OBSTRUCTION_DANGER).test(m)
                        && (DangerAhead.isKnown(m)
                                || isClosed(m)
                                || (!m.section().offered.isEmpty()
                                        && m.section().accepted.isEmpty())))
                || (code(BellSignal.STOP_AND_EXAMINE).test(m)
                        && wentThere.test(shows(DANGEROUS).or(shows(SILENT)).or(shows(Condition.UNLIT_ENGINE))))
                || (code(BellSignal.NO_TAIL_LAMP).test(m)
                        && (wentThere.test(shows(AT_THE_TAIL)) || cameFromThere.test(shows(Condition.NO_TAIL))))
                || (code(BellSignal.TRAIN_DIVIDED).test(m)
                        && cameFromThere.test(shows(EnumSet.of(Condition.PARTED, Condition.NO_TAIL))))
                || (code(BellSignal.RUNAWAY_RIGHT_LINE).test(m)
                        && m.history()
                                .latest(any -> any.saw(Examining.RUNS_PAST_THE_STARTER.and(m::sameSection)))
                                .isPresent())
                || Runaway.alarm(m)
                        .filter(alarm -> alarm.first().event() instanceof Escaped)
                        .or(() -> behind)
                        .filter(alarm -> code(Runaway.signalFor(alarm.first())).test(m))
                        .isPresent();
    }

    static boolean isCalledFor(Moment m, Order order) {
        Optional<Episode> fault = adviceAboutIt(m).or(() -> sighting(m));
        return switch (order) {
            case STOP_SIGNAL, CALL_CREW, PUT_RIGHT -> fault.isPresent() || isClosed(m) || DangerAhead.isWarned(m);
            case CUT_OFF ->
                sighting(m).filter(seen -> shows(DANGEROUS).test(seen.first())).isPresent();
            case ISOLATE, FIGHT_FIRE -> Fires.burning(m).isPresent();
            case POUR_WATER -> Fires.burning(m).isPresent() || m.state().has(m.train(), Condition.HOT_AXLE);
            case DRAW_AHEAD ->
                m.state().has(m.train(), Condition.FOUL)
                        || about(m, reported(Report.DRAW_AHEAD_WANTED)).isPresent();
            case SECURE ->
                !m.train().powered()
                        || m.train().kind() == TrainKind.MATERIAL
                        || m.train().kind() == TrainKind.TRACK_MACHINE
                        || fault.isPresent();
            case SEND_ENGINEER -> there(m, reported(Report.ENGINEER_AT_HAND)).isPresent();
            case EXAMINE, SEND_REGISTER ->
                m.history().isEventful()
                        || (order == Order.SEND_REGISTER
                                && m.train().progress().to().equals(m.station()));
            default -> true;
        };
    }

    /** Whether something that the station knows of keeps trains out of the section. */
    private static boolean isClosed(Moment m) {
        return Stream.concat(Stream.of(m), otherSide(m).stream())
                        .anyMatch(side -> Runaway.loose(side).isPresent())
                || DoubtfulTrack.doubt(m).isPresent()
                || TrafficBlocks.isInForce(m)
                || Fires.isKnown(m)
                || Doubts.holdsTheSection(m).isPresent();
    }

    private static boolean isCalledFor(Moment m, Measure measure) {
        return switch (measure) {
            case SAND, DERAILER -> Runaway.alarm(m).isPresent();
            case DETONATORS_BEYOND_STARTER ->
                otherSide(m).flatMap(Faults::adviceFromThere).isPresent();
            case DETONATORS_OUTSIDE_HOME ->
                adviceFromThere(m).isPresent()
                        || Examining.isACrewWithoutAuthority(m)
                        || otherSide(m).flatMap(Runaway::alarm).isPresent();
            case PROTECT_SITE -> DangerAhead.isKnown(m) || m.section().site.isKnown();
            case SEARCH ->
                LateRunning.isLate(m)
                        || there(m, isTold(Message.OVERDUE)).isPresent()
                        || Runaway.alarm(m).isPresent()
                        || sightingFromThere(m).isPresent();
            case GREEN_HAND_SIGNAL ->
                TrafficBlocks.block(m)
                        .filter(block -> block.facts().has(Field.UNITS))
                        .isPresent();
            case LINE_BLOCKED_COLLAR ->
                m.history().isEventful() || m.section().site.isKnown() || m.section().relief.inForce;
            case SIGNAL_COLLARS, KEYS_KEPT ->
                m.history().isEventful() || !m.state().panel().clamped().isEmpty();
            case TOKEN_CHECKED -> m.state().setting().instruments() == Setting.Instruments.TOKEN;
            case HOSE_ON_THE_WIRES -> false;
            case SHEET_HANDED_OVER -> there(m, reported(Report.RELIEVER_COME)).isPresent() && m.section().coverOpened;
        };
    }

    private static Optional<Message> message(Moment m) {
        return m.event() instanceof Informed told
                ? Optional.of(told.message()).filter(any -> told.seenAt(m.station()))
                : m.event() instanceof Spoke spoke && spoke.from().equals(m.station())
                        ? Optional.of(spoke.message()).filter(Message::isForAnEmergency)
                        : Optional.empty();
    }

    /** What the station knows of the matter that its message is about. Empty if there is no such matter. */
    private static Optional<Fields> facts(Moment m) {
        Message message = message(m).orElseThrow();
        Function<Predicate<Moment>, Optional<Fields>> from =
                source -> m.history().latest(any -> source.test(any.first())).map(Episode::facts);
        return switch (message) {
            case SUSPEND_INSTRUMENT ->
                when(m.section().bells.slipsRunning > 1
                        && (!m.isByTelephone() || tellsControl(message).test(m)));
            case TOO_LATE ->
                when(DangerAhead.isWarned(m) && !m.section().sent.isEmpty())
                        .map(none -> none.with(Field.TRAIN, m.section().sent));
            case TRAIN_UNSAFE, SWITCH_OFF ->
                faultyTrain(m).or(() -> when(message == Message.SWITCH_OFF && Fires.isKnown(m)));
            case ALL_RIGHT -> faultyTrain(m).filter(train -> isAllRight(m, train.word(Field.TRAIN)));
            case RUNAWAY ->
                m.history()
                        .latest(any -> any.first().event() instanceof Escaped)
                        .map(away -> Fields.BLANK.with(
                                Field.ABOARD, ((Escaped) away.first().event()).aboard()))
                        .or(() -> when(eitherSide(m, side -> Runaway.alarm(side).isPresent())));
            case RUNAWAY_STOPPED ->
                when(eitherSide(
                        m,
                        side -> Runaway.alarm(side).isPresent()
                                && Runaway.loose(side).isEmpty()));
            case OVERDUE ->
                Stream.concat(Stream.of(m), otherSide(m).stream())
                        .filter(LateRunning::isLate)
                        .findFirst()
                        .map(side -> Fields.BLANK.with(Field.TRAIN, side.section().accepted))
                        .or(() -> from.apply(isTold(message).or(tellsNeighbour(message))));
            case TRAIN_FOUND -> from.apply(reported(Report.TRAIN_FOUND).or(isTold(message)));
            case NO_AUTHORITY -> from.apply(reported(Report.NO_AUTHORITY).or(isTold(message)));
            case TRACK_SUSPECT -> from.apply(reported(Report.TRACK_SUSPECT).or(isTold(message)));
            case PORTION_LEFT -> from.apply(reported(Report.PORTION_LEFT).or(isTold(message)));
            case FIRE -> when(Fires.isKnown(m));
            case WILL_PUSH_BACK ->
                from.apply(reported(Report.PUSH_BACK_WANTED)
                        .or(reported(Report.NO_AUTHORITY))
                        .or(isTold(message)));
            case RUNS_WITHOUT -> from.apply(reported(Report.SANCTION).or(isTold(message)));
            case CERTIFICATE_EXPIRED -> from.apply(reported(Report.JOINT_MEMO_EXPIRED));
            case CAUTIONS_IN_FORCE ->
                Optional.of(
                        Fields.BLANK.with(Field.CAUTIONS, List.copyOf(new TreeSet<>(ChangingDuty.cautionsInForce(m)))));
            case MATERIAL_TRAIN ->
                from.apply(reported(Report.MATERIAL_WANTED)
                        .or(reported(Report.PUSH_BACK_WANTED))
                        .or(isTold(message)));
            case ASK_BLOCK, REFUSE_BLOCK, BLOCK_TAKEN, BLOCK_CLEAR ->
                from.apply(reported(Report.BLOCK_WANTED).or(reported(Report.RAIL_WORK_WANTED)))
                        .or(() -> from.apply(isTold(Message.BLOCK_TAKEN)));
            default ->
                when(message == Message.HELLO
                        || message == Message.NORMAL_WORKING
                        || message == Message.NOTED
                        || message == Message.OBSTRUCTED
                        || message == Message.RESTRICTION_IMPOSED
                        || message == Message.RESTRICTION_REMOVED);
        };
    }

    /** Gatemen need only the number of machines, and a crew's orders are for the two stations to settle. */
    private static Checklist check(Moment m) {
        Fields facts = facts(m).orElseThrow();
        Checklist written = new Checklist(m.fields());
        for (Field field : message(m).orElseThrow().fields()) {
            if (field.kind().isList()) {
                written.that(field, Set.copyOf(m.fields().list(field)).equals(Set.copyOf(facts.list(field))));
            } else if (field != Field.PRIVATE_NUMBER
                    && !informs(Party.GATEMEN, Message.BLOCK_TAKEN).test(m)
                    && !(field == Field.THEN && says(Message.NO_AUTHORITY).test(m))) {
                written.asIn(facts, field);
            }
        }
        return written;
    }

    private static Optional<Fields> faultyTrain(Moment m) {
        return m.history()
                .latest(any -> SEES.or(EXAMINES).test(any.first())
                        && !shows(Condition.TAIL_HIDDEN).test(any.first()))
                .map(seen -> Fields.BLANK
                        .with(Field.TRAIN, seen.first().trainId())
                        .with(
                                Field.TROUBLE,
                                ((Seen) seen.first().event()).signs().get(0).key()))
                .or(() -> m.history()
                        .latest(any -> isTold(Message.TRAIN_UNSAFE).test(any.first()))
                        .map(Episode::facts))
                .or(() -> advice(m, any -> true).map(advice -> Fields.BLANK.with(Field.TRAIN, advice.coming())));
    }

    private static boolean isAllRight(Moment m, String train) {
        return m.history()
                .latest(any ->
                        any.sawFor(train, EXAMINES.and(shows(Condition.PARTED).negate()))
                                || any.saw(isTold(Message.ALL_RIGHT)
                                        .or(isTold(Message.RUNAWAY_STOPPED))
                                        .or(isTold(Message.RESUME_BLOCK)))
                                || (SEES.and(shows(Condition.NO_TAIL)).test(any.first()) && !leavesDoubt(any)))
                .isPresent();
    }

    private static boolean eitherSide(Moment m, Predicate<Moment> so) {
        return so.test(m) || otherSide(m).filter(so).isPresent();
    }

    private static Optional<Fields> when(boolean so) {
        return Optional.of(Fields.BLANK).filter(none -> so);
    }
}
