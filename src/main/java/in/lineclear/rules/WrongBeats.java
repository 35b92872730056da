package in.lineclear.rules;

import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.arranges;
import static in.lineclear.rules.Alarms.beats;
import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.isStopped;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Refusal;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.function.Predicate;

/** BWM 3.1: a signal that is wrong, or that makes no sense. */
final class WrongBeats {
    private static final Predicate<Moment> HEARS_A_SLIP =
            Occasion.of(Misrung.class, (m, bell) -> bell.to().equals(m.station()));
    private static final Predicate<Moment> IS_FIVE =
            m -> ((Misrung) m.event()).code().equals(m.book().code(BellSignal.CANCEL));
    private static final Predicate<Moment> SUSPENDS = tellsNeighbour(Message.SUSPEND_INSTRUMENT);
    private static final Predicate<Moment> GOES_ON =
            Occasion.of(InstrumentTurned.class, (m, turned) -> turned.seenAt(m.station()));

    static final List<Rule> RULES = List.of(
            major("error-signalled", "BWM 3.1(a)")
                    .awaited()
                    .when(HEARS_A_SLIP.and(IS_FIVE.negate()))
                    .provided(m -> m.section().bells.slipsRunning == 0)
                    .owe(onSection(beats(BellSignal.CANCEL)))
                    .before(onSection(GOES_ON.or(SUSPENDS).or(HEARS_A_SLIP)))
                    .per(Moment::other),
            major("instrument-suspended", "BWM 3.1(b)")
                    .awaited()
                    .when(HEARS_A_SLIP.and(IS_FIVE.negate()))
                    .provided(m -> m.section().bells.slipsRunning > 0)
                    .owe(onSection(SUSPENDS))
                    .before(onSection(GOES_ON))
                    .per(Moment::other)
                    .after("error-signalled"),
            major("token-checked", "BWM 3.1(c)")
                    .when(HEARS_A_SLIP.and(IS_FIVE))
                    .owe(onSection(arranges(Measure.TOKEN_CHECKED))
                            .or(anywhere(isStopped(RestoreToken.class, Refusal.NO_TOKEN_HERE))))
                    .before(onSection(beats(BellSignal.TRAIN_OUT)))
                    .per(Moment::other),
            major("train-out-repeated", "BWM 3.1(c)")
                    .when(HEARS_A_SLIP.and(IS_FIVE))
                    .owe(onSection(beats(BellSignal.TRAIN_OUT)))
                    .before(onSection(ASKS.or(GIVES)))
                    .per(Moment::other)
                    .after("token-checked"));

    private WrongBeats() {}
}
