package in.lineclear.rules;

import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.SETS_OUT;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.turns;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Field;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.BellSignal;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The words that the rules for emergencies add to {@link Occasions}. They look at the event alone, so they serve for past moments too. */
final class Alarms {
    /** Line Clear is given, by word or on the instrument. */
    static final Predicate<Moment> ACCEPTS = GIVES.or(turns(Position.LINE_CLEAR));

    /** A train is let go towards the section, other than one that goes to a site. */
    static final Predicate<Moment> SENDS = SETS_OUT.or(orders(Order.START))
            .and(m -> m.papers().stream().noneMatch(paper -> paper.form().isForASite()))
            .and(m -> !Portions.mayReturnOnT609(m));

    static final Predicate<Moment> PASSES_THE_HOME = Occasion.of(
            SignalPassed.class,
            (m, passed) -> Optional.of(m.state().layout().signal(passed.signal()))
                    .filter(signal -> signal.station().equals(m.station())
                            && (signal.kind() == SignalKind.HOME || signal.kind() == SignalKind.CALLING_ON))
                    .isPresent());

    /** The books say "at once" and give no figure. Two minutes is time for four calls, or a dozen signals on the bell. */
    static final BiPredicate<Moment, Moment> AT_ONCE = within(120);

    /** For what comes after something more pressing. */
    static final BiPredicate<Moment, Moment> PROMPTLY = within(300);

    private Alarms() {}

    static BiPredicate<Moment, Moment> within(int seconds) {
        return (now, arose) -> now.state().now() - arose.state().now() > seconds;
    }

    /** A signal of the station's own. */
    static Predicate<Moment> beats(BellSignal signal) {
        return code(signal)
                .and(m -> m.event() instanceof BellRung bell
                        ? bell.from().equals(m.station()) && !bell.acknowledges()
                        : m.event().seenAt(m.station()));
    }

    static Predicate<Moment> informs(Party party, Message message) {
        return Occasion.of(
                Informed.class,
                (m, told) -> told.station().equals(m.station()) && told.party() == party && told.message() == message);
    }

    static Predicate<Moment> arranges(Measure measure) {
        return Occasion.of(
                Arranged.class,
                (m, done) -> done.station().equals(m.station()) && done.measure() == measure && done.on());
    }

    static Predicate<Moment> takesOff(Measure measure) {
        return Occasion.of(
                Arranged.class,
                (m, done) -> done.station().equals(m.station()) && done.measure() == measure && !done.on());
    }

    static Predicate<Moment> replies(Remark remark) {
        return Occasion.of(
                CrewReplied.class, (m, reply) -> reply.station().equals(m.station()) && reply.remark() == remark);
    }

    static Predicate<Moment> saying(Field field, Term term) {
        return m -> m.fields().says(field, term);
    }

    static BiPredicate<Moment, Moment> anywhere(Predicate<Moment> deed) {
        return (now, arose) -> deed.test(now);
    }

    /** An occasion that concerns the train for which the duty arose. */
    static BiPredicate<Moment, Moment> forIt(Predicate<Moment> occasion) {
        return (now, arose) -> now.sameTrain(arose) && occasion.test(now);
    }

    /** An occasion on the section on the other side of the station. */
    static BiPredicate<Moment, Moment> beyond(Predicate<Moment> occasion) {
        return (now, arose) -> !now.sameSection(arose) && occasion.test(now);
    }

    /** The latest episode that began in this way on the moment's section. */
    static Optional<Episode> there(Moment m, Predicate<Moment> begins) {
        return m.history().latest(episode -> episode.first().sameSection(m) && begins.test(episode.first()));
    }

    /** The latest episode that began in this way about the moment's train. */
    static Optional<Episode> about(Moment m, Predicate<Moment> begins) {
        return m.history().latest(episode -> episode.first().sameTrain(m) && begins.test(episode.first()));
    }

    /** The same moment, as it concerns the neighbour on the other side. */
    static Optional<Moment> otherSide(Moment m) {
        return m.state().layout().neighbours(m.station()).stream()
                .filter(other -> !other.equals(m.other()))
                .findFirst()
                .map(other -> new Moment(m.station(), m.event(), m.state(), m.ledger(), m.book(), other, m.trainId()));
    }

    static boolean isFitted(Moment m, Equipment equipment) {
        return m.state().layout().equipment().contains(equipment);
    }
}
