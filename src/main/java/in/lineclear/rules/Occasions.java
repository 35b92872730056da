package in.lineclear.rules;

import in.lineclear.railway.Action;
import in.lineclear.railway.AtStation;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Refusal;
import in.lineclear.railway.Report;
import in.lineclear.rulebook.BellSignal;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The occasions on which rules apply, each from the point of view of the station that is being marked. */
final class Occasions {
    /** A train passes the last stop signal. */
    static final Predicate<Moment> DEPARTS = here(EnteredSection.class);

    static final Predicate<Moment> STARTS = here(Started.class);

    /** A train starts, or passes the last stop signal without having stopped: once for each train. */
    static final Predicate<Moment> SETS_OUT =
            STARTS.or(DEPARTS.and(m -> m.train().is(Phase.ARRIVING)));

    static final Predicate<Moment> IN_FORCE = m -> m.section().interruption.inForce;
    static final Predicate<Moment> ASKS = tellsNeighbour(Message.ASK_LINE_CLEAR);
    static final Predicate<Moment> GIVES = tellsNeighbour(Message.GIVE_LINE_CLEAR);
    static final Predicate<Moment> NUMBERED = m -> m.fields().has(Field.PRIVATE_NUMBER);
    static final Predicate<Moment> HELD_OUTSIDE = Occasion.of(
            HeldAtSignal.class,
            (m, held) -> held.station().equals(m.station())
                    && m.state().layout().signal(held.signal()).kind() == SignalKind.HOME);
    static final Predicate<Moment> PASSES_AT_ON = Occasion.of(
            SignalPassed.class,
            (m, passed) -> passed.atOn()
                    && m.state().layout().signal(passed.signal()).station().equals(m.station()));

    static final Predicate<Moment> DEPARTS_ON_SIGNAL =
            DEPARTS.and(m -> m.ledger().passedAtOff.equals(m.trainId()));

    /** What is due before despatch is judged as the train starts, and again at the last stop signal. */
    static final Predicate<Moment> LEAVES = DEPARTS.or(STARTS);

    /** A vehicle leaves to open communication. */
    static final Predicate<Moment> OPENS =
            DEPARTS.and(m -> m.holds(Form.T_B_602).isPresent());

    static final Predicate<Moment> DEPARTS_ON_TICKET =
            DEPARTS.and(m -> m.papers().stream().anyMatch(paper -> paper.form().isConditionalTicket()));

    /** A train's last vehicle comes in clear of the block section. */
    static final Predicate<Moment> COMES_IN = here(ClearedSection.class);

    static final Predicate<Moment> ISSUES = here(PaperIssued.class);

    static final Predicate<Moment> ISSUES_AUTHORITY =
            ISSUES.and(m -> m.paper().form().isAuthorityToProceed());
    static final Predicate<Moment> ISSUES_TICKET =
            ISSUES.and(m -> m.paper().form().isConditionalTicket());

    /** Any bell signal of its own, answered or not, other than an acknowledgement. */
    static final Predicate<Moment> RINGS = Occasion.of(
                    BellRung.class,
                    (m, bell) -> bell.from().equals(m.station())
                            && !bell.acknowledges()
                            && !m.section().bells.isRepeatOfAcknowledgement(m))
            .or(Occasion.of(
                    NoAnswer.class, (m, silence) -> silence.station().equals(m.station()) && silence.code() != null));

    static final Predicate<Moment> HEARS =
            Occasion.of(BellRung.class, (m, bell) -> bell.to().equals(m.station()) && !bell.acknowledges());

    static final Predicate<Moment> ACKNOWLEDGES =
            Occasion.of(BellRung.class, (m, bell) -> bell.from().equals(m.station()) && bell.acknowledges());

    private Occasions() {}

    static Predicate<Moment> here(Class<? extends AtStation> type) {
        return Occasion.of(type, (m, event) -> event.station().equals(m.station()));
    }

    static Predicate<Moment> rings(BellSignal signal) {
        return RINGS.and(code(signal));
    }

    static Predicate<Moment> hears(BellSignal signal) {
        return HEARS.and(code(signal));
    }

    static Predicate<Moment> code(BellSignal signal) {
        return m ->
                Concern.bell(m.event()).filter(m.book().code(signal)::equals).isPresent();
    }

    static Predicate<Moment> says(Message message) {
        return Occasion.of(
                Spoke.class,
                (m, spoke) ->
                        spoke.message() == message && spoke.from().equals(m.station()) && spoke.seenAt(m.station()));
    }

    static Predicate<Moment> tellsControl(Message message) {
        return says(message).and(m -> ((Spoke) m.event()).to().equals(Railway.CONTROL));
    }

    static Predicate<Moment> tellsNeighbour(Message message) {
        return says(message).and(m -> !((Spoke) m.event()).to().equals(Railway.CONTROL));
    }

    static Predicate<Moment> reported(Report report) {
        return Occasion.of(
                Reported.class,
                (m, news) -> news.report() == report && news.station().equals(m.station()));
    }

    static Predicate<Moment> enters(Entry entry) {
        return Occasion.of(
                EntryMade.class,
                (m, made) -> made.entry() == entry && made.station().equals(m.station()));
    }

    static Predicate<Moment> holds(Form form) {
        return m -> m.holds(form).isPresent();
    }

    static Predicate<Moment> hasOrdered(Order order) {
        return m -> m.ledger().hasOrdered(order, m.train());
    }

    /** Whether the moment is a handling of the paper that the duty is about. */
    static boolean isHandled(Moment now, Moment arose) {
        return now.event() instanceof PaperHandled handled && handled.paper().isSameAs(arose.paper());
    }

    static Predicate<Moment> isTold(Message message) {
        return Occasion.of(
                Spoke.class,
                (m, spoke) ->
                        spoke.message() == message && spoke.to().equals(m.station()) && spoke.seenAt(m.station()));
    }

    static Predicate<Moment> turns(Position position) {
        return Occasion.of(
                InstrumentTurned.class,
                (m, turned) -> turned.from().equals(m.station()) && turned.position() == position);
    }

    static Predicate<Moment> issues(Form form) {
        return ISSUES.and(m -> m.paper().form() == form);
    }

    static Predicate<Moment> receives(Form form) {
        return here(PaperDelivered.class).and(m -> m.paper().form() == form);
    }

    static Predicate<Moment> orders(Order order) {
        return Occasion.of(
                Ordered.class, (m, ordered) -> ordered.station().equals(m.station()) && ordered.order() == order);
    }

    /** The interlocking stopped an action of this kind for one of these reasons. */
    static Predicate<Moment> isStopped(Class<? extends Action> action, Refusal... reasons) {
        return Occasion.of(
                Refused.class,
                (m, refused) -> refused.station().equals(m.station())
                        && action.isInstance(refused.action())
                        && Arrays.asList(reasons).contains(refused.why()));
    }

    static Predicate<Moment> clears(SignalKind kind) {
        return Occasion.of(
                SignalSet.class,
                (m, set) -> set.station().equals(m.station())
                        && set.off()
                        && m.state().layout().signal(set.signal()).kind() == kind);
    }

    /** An occasion on the section for which the duty arose. */
    static BiPredicate<Moment, Moment> onSection(Predicate<Moment> occasion) {
        return (now, arose) -> now.sameSection(arose) && occasion.test(now);
    }
}
