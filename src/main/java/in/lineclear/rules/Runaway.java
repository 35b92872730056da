package in.lineclear.rules;

import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.reported;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Field;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.Optional;
import java.util.function.Predicate;

/** What a station knows of vehicles that are loose in one of its sections. */
final class Runaway {
    static final Predicate<Moment> ESCAPE = here(Escaped.class);
    static final Predicate<Moment> DIVIDED = hears(BellSignal.TRAIN_DIVIDED);
    static final Predicate<Moment> WARNED =
            DIVIDED.or(hears(BellSignal.RUNAWAY_WRONG_LINE)).or(hears(BellSignal.RUNAWAY_RIGHT_LINE));
    static final Predicate<Moment> RIGHT_LINE = m -> m.isDoubleLine()
            && (m.event() instanceof Escaped away
                    ? !away.wrongLine()
                    : hears(BellSignal.RUNAWAY_RIGHT_LINE).test(m));
    static final Predicate<Moment> LOOSE = m -> m.trainIs(train -> train.kind().isLoose() && !train.powered());
    static final Predicate<Moment> CAUGHT = here(Arrived.class).and(LOOSE).or(reported(Report.DANGER_REMOVED));
    /** That the section is obstructed does not say that the vehicles have stopped. A kilometre does. */
    static final Predicate<Moment> PLACED = m -> m.fields().namesAKilometre();

    private static final Predicate<Moment> AT_A_STAND = isTold(Message.RUNAWAY_STOPPED)
            .or(isTold(Message.OBSTRUCTED).or(isTold(Message.SUSPEND_BLOCK)).and(PLACED))
            .or(reported(Report.DISABLED));

    private Runaway() {}

    static Optional<Episode> alarm(Moment m) {
        return there(m, WARNED.or(ESCAPE))
                .filter(alarm -> !alarm.isWithdrawn() && !Examining.isACrewWithoutAuthority(m));
    }

    /** Whether this station has seen a train come in divided up a gradient, and has no word of the rest. */
    static boolean mayRollBack(Moment m) {
        return m.state().layout().fallsFrom(m.station(), m.other())
                && parting(m)
                        .filter(seen -> !seen.sawThere(
                                AT_A_STAND.or(isTold(Message.ALL_RIGHT)).or(isTold(Message.RESUME_BLOCK))))
                        .isPresent();
    }

    /** The alarm, for as long as nobody knows the vehicles to be at a stand. */
    static Optional<Episode> loose(Moment m) {
        return alarm(m).filter(alarm -> !alarm.sawThere(AT_A_STAND.or(CAUGHT))
                && !(alarm.sawThere(hears(BellSignal.TRAIN_OUT))
                        && (DIVIDED.test(alarm.first()) || alarm.going().isEmpty())));
    }

    static boolean hasCaughtThem(Moment m) {
        return alarm(m).filter(alarm -> alarm.sawThere(CAUGHT)).isPresent();
    }

    /** The signal for the vehicles of an alarm, at whichever station rings it. */
    static BellSignal signalFor(Moment alarm) {
        return RIGHT_LINE.test(alarm) ? BellSignal.RUNAWAY_RIGHT_LINE : BellSignal.RUNAWAY_WRONG_LINE;
    }

    /** A rear portion has its Guard aboard. */
    static boolean carriesLife(Moment m) {
        return alarm(m).filter(alarm -> DIVIDED.test(alarm.first())
                        || alarm.sawThere(isTold(Message.RUNAWAY)
                                .and(told -> told.fields().has(Field.ABOARD)
                                        && !told.fields().says(Field.ABOARD, Term.NOBODY))))
                .isPresent();
    }

    static Predicate<Moment> began(Predicate<Moment> how) {
        return m -> alarm(m).map(Episode::first).filter(how).isPresent();
    }

    /** BWM 3.5(f), 3.6(d): whether the slowest goods train's time and the allowance have passed since the first news. */
    static boolean hasHadTimeToStop(Moment m) {
        int minutes = m.book().figure(Figure.RUNAWAY_MINUTES)
                + m.state().layout().runningMinutes(m.station(), m.other(), TrainKind.GOODS);
        return alarm(m).or(() -> parting(m))
                .filter(news -> m.state().now() - news.first().state().now() >= 60 * minutes)
                .isPresent();
    }

    private static Optional<Episode> parting(Moment m) {
        return there(m, Faults.SEES.and(Faults.shows(Condition.PARTED)));
    }
}
