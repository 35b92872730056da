package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PASSES_THE_HOME;
import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.replies;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.orders;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Stage;
import in.lineclear.rulebook.BellSignal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the station has seen of a train, or been told of it, and how far it has got with it. */
final class Faults {
    static final Set<Condition> DANGEROUS = EnumSet.of(Condition.HOT_AXLE, Condition.HANGING_PART, Condition.FIRE);
    static final Set<Condition> SILENT = EnumSet.of(Condition.GUARD_SILENT, Condition.CREW_SILENT);
    static final Set<Condition> AT_THE_TAIL = EnumSet.of(Condition.NO_TAIL, Condition.TAIL_UNLIT, Condition.PARTED);

    /** A fault is seen from the platform. The front portion of a train that has been divided on purpose is no surprise. */
    static final Predicate<Moment> SEES = Occasion.of(
            Seen.class,
            (m, seen) -> seen.station().equals(m.station())
                    && seen.stage() != Stage.EXAMINED
                    && seen.signs().stream().anyMatch(sign -> sign.term().isPresent())
                    && !m.carries(Form.T_609));

    /** A look at the train outside the Home does not take the place of the examination on arrival. */
    static final Predicate<Moment> EXAMINES =
            stage(Stage.EXAMINED).and(m -> !m.train().is(Phase.IN_SECTION));

    /** SR 4.29/3(i) lets the signal go by telephone too. */
    static final Predicate<Moment> SIX_ONE = hears(BellSignal.STOP_AND_EXAMINE)
            .or(isTold(Message.TRAIN_UNSAFE)
                    .and(m -> DANGEROUS.stream()
                            .anyMatch(fault -> m.written(Field.TROUBLE).equals(fault.key()))));

    static final Predicate<Moment> SIX_TWO = hears(BellSignal.NO_TAIL_LAMP);

    private Faults() {}

    static Predicate<Moment> stage(Stage stage) {
        return Occasion.of(Seen.class, (m, seen) -> seen.station().equals(m.station()) && seen.stage() == stage);
    }

    static Predicate<Moment> shows(Condition condition) {
        return shows(EnumSet.of(condition));
    }

    static Predicate<Moment> shows(Set<Condition> conditions) {
        return Occasion.of(
                Seen.class,
                (m, seen) -> seen.station().equals(m.station()) && !Collections.disjoint(seen.signs(), conditions));
    }

    static Optional<Episode> sighting(Moment m) {
        return about(m, SEES);
    }

    /** The sighting of a fault on a train that came in from the moment's section, if the station there had not warned of it. */
    static Optional<Episode> sightingFromThere(Moment m) {
        return there(m, SEES.and(stage(Stage.LEAVING).negate()))
                .filter(seen -> adviceAboutIt(seen.first()).isEmpty());
    }

    /** The first warning from the station in rear about a train that was then on its way. */
    static Optional<Episode> advice(Moment m, Predicate<Episode> which) {
        Predicate<Episode> warns = episode -> !episode.coming().isEmpty()
                && which.test(episode)
                && (SIX_ONE.or(SIX_TWO).test(episode.first())
                        || (isTold(Message.TRAIN_UNSAFE).test(episode.first())
                                && episode.first().trainId().equals(episode.coming())))
                && !episode.isWithdrawn();
        return m.history()
                .latest(warns)
                .flatMap(last -> m.history()
                        .earliest(warns.and(episode -> episode.coming().equals(last.coming()))));
    }

    static Optional<Episode> adviceAboutIt(Moment m) {
        return advice(m, episode -> episode.coming().equals(m.trainId()));
    }

    static Optional<Episode> adviceFromThere(Moment m) {
        return advice(m, episode -> episode.first().sameSection(m));
    }

    /** The episode by which the moment's train must not leave until it has been examined. */
    static Optional<Episode> suspicion(Moment m) {
        return adviceAboutIt(m)
                .filter(advice -> advice.sawFor(m.trainId(), PASSES_THE_HOME))
                .or(() -> sighting(m)
                        .filter(seen -> stage(Stage.ARRIVING).test(seen.first())
                                || seen.sawFor(m.trainId(), here(Arrived.class))));
    }

    /** Whether the train has been examined, and whatever was found has been dealt with. */
    static boolean isFit(Episode suspicion, String train) {
        return suspicion.sawFor(train, EXAMINES)
                && suspicion.moments().stream()
                        .filter(m -> m.trainId().equals(train) && EXAMINES.test(m))
                        .flatMap(m -> ((Seen) m.event()).signs().stream())
                        .allMatch(sign -> isRemedied(suspicion, train, sign));
    }

    static boolean isRemedied(Episode episode, String train, Condition sign) {
        boolean cutOff = episode.sawFor(train, orders(Order.CUT_OFF));
        boolean putRight = episode.sawFor(train, orders(Order.PUT_RIGHT));
        return SILENT.contains(sign)
                || (DANGEROUS.contains(sign) && cutOff)
                || (putRight && sign != Condition.HOT_AXLE && sign != Condition.FIRE && sign != Condition.PARTED);
    }

    /** Whether part of a train that was seen without its tail may still be in the section that it came from. */
    static boolean leavesDoubt(Episode seen) {
        Moment first = seen.first();
        if (shows(Condition.PARTED).test(first)) {
            return !seen.sawThere(isTold(Message.RUNAWAY_STOPPED)
                    .or(isTold(Message.ALL_RIGHT))
                    .or(isTold(Message.RESUME_BLOCK)));
        }
        return shows(Condition.NO_TAIL).test(first)
                && !seen.sawFor(first.trainId(), EXAMINES.or(replies(Remark.REGISTER_SIGNED)))
                && !seen.saw(m -> !m.sameSection(first)
                        && hears(BellSignal.TRAIN_OUT)
                                .or(isTold(Message.ALL_RIGHT))
                                .test(m));
    }
}
