package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.HeldBack;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Train;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What one Station Master has done and been told so far. It is derived from the events alone. */
final class Ledger {
    private static final int SECONDS_TO_GET_AWAY = 30;

    private final Map<String, Integer> toldToStartWhileCutOff = new HashMap<>();
    /** The trains that the Section Controller has permitted. */
    final Set<String> permitted = new HashSet<>();
    /** The trains that the Section Controller has held back. */
    final Set<String> heldBack = new HashSet<>();

    /** The trains known to have come in whole. */
    final Set<String> complete = new HashSet<>();
    /** The train that last passed one of the station's signals, if the signal was OFF. */
    String passedAtOff = "";

    /** How many of the numbers not yet struck off the sheet have been passed over. */
    int numbersPassedOver;

    /** All that the station has said, so that saying a thing again can be known for what it is. */
    final Set<Event> said = new HashSet<>();

    final Set<Message> toldControl = EnumSet.noneOf(Message.class);
    boolean sheetReported;

    /** The station's vehicles that have come back with their T/B 602 undelivered. */
    final Set<String> cameBackUndelivered = new HashSet<>();

    final Register register = new Register();
    final History history = new History();

    private final Map<String, SectionLedger> sections = new HashMap<>();
    private final Map<String, Set<Order>> orders = new HashMap<>();

    SectionLedger with(String other) {
        return sections.computeIfAbsent(other, any -> new SectionLedger());
    }

    /** A means that comes back while a crew is changing ends cannot undo the permission that it has just had. */
    boolean wasCutOffAtTheStart(Moment m) {
        return m.allMeansDead()
                || m.state().now() - toldToStartWhileCutOff.getOrDefault(m.trainId(), -SECONDS_TO_GET_AWAY)
                        < SECONDS_TO_GET_AWAY;
    }

    /** Whether the train's crew has had the order since it last came in or left. */
    boolean hasOrdered(Order order, Train train) {
        return orders.getOrDefault(train.stock().crew(), Set.of()).contains(order);
    }

    boolean anySection(Predicate<SectionLedger> test) {
        return sections.values().stream().anyMatch(test);
    }

    /** The place of a message's Private Number among those not yet struck off the sheet, or -1. */
    static int placeOnTheSheet(Moment m) {
        return m.state().setting().sheetOf(m.station()).stream()
                .filter(number -> !m.state().paperwork().hasUsed(m.station(), number))
                .map(String::valueOf)
                .toList()
                .indexOf(m.written(Field.PRIVATE_NUMBER));
    }

    void record(Moment m) {
        if (m.event() instanceof SignalPassed passed
                && m.state().layout().signal(passed.signal()).station().equals(m.station())) {
            passedAtOff = passed.atOn() ? "" : passed.train();
            history.record(m);
            if (m.state().layout().signal(passed.signal()).kind() == SignalKind.HOME) {
                sections.values()
                        .forEach(section -> section.cautions.knownAtTheHome = Set.copyOf(section.cautions.inForce));
            }
        }
        if (!m.event().seenAt(m.station())) {
            return;
        }
        history.record(m);
        passedAtOff = m.event() instanceof RanPast ? "" : passedAtOff;
        if (isTold(Message.GIVE_PERMISSION).test(m)) {
            permitted.add(m.trainId());
        } else if (m.event() instanceof HeldBack held) {
            heldBack.add(held.train());
        } else if (m.event() instanceof Ordered ordered) {
            orders.computeIfAbsent(m.train().stock().crew(), any -> EnumSet.noneOf(Order.class))
                    .add(ordered.order());
            if (ordered.order() == Order.START && m.allMeansDead()) {
                toldToStartWhileCutOff.put(m.trainId(), m.state().now());
            }
            if (ordered.order() == Order.CHECK_COMPLETE) {
                complete.add(m.trainId());
            }
        } else if (here(Sighted.class).test(m)) {
            orders.remove(m.train().stock().crew());
            complete.remove(m.trainId());
        } else if (COMES_IN.test(m)
                && m.train().kind().isSingleVehicle()
                && m.train().attached() == null) {
            complete.add(m.trainId());
        }
        if (COMES_IN.test(m)) {
            m.holds(Form.T_B_602)
                    .ifPresent(paper ->
                            cameBackUndelivered.addAll(m.section().lastSent.names()));
        }
        boolean takesANumber = ObtainingLineClear.SPEAKS_A_NUMBER.test(m)
                || (ISSUES.test(m) && m.paper().form().isMessage() && m.paper().form() != Form.T_E_602);
        if (takesANumber && !said.contains(m.event())) {
            int place = placeOnTheSheet(m);
            numbersPassedOver = place < 0 ? numbersPassedOver + 1 : place;
        }
        if (m.event() instanceof Spoke spoke && spoke.from().equals(m.station())) {
            said.add(spoke);
            toldControl.addAll(spoke.to().equals(Railway.CONTROL) ? Set.of(spoke.message()) : Set.of());
            sheetReported = toldControl.contains(Message.SHEET_IN_USE);
        }
        if (m.event() instanceof NoAnswer silence && silence.to().equals(Railway.CONTROL)) {
            m.state()
                    .layout()
                    .neighbours(m.station())
                    .forEach(other -> with(other).tried.add(silence.means()));
        }
        register.record(m);
        m.section().record(m);
    }
}
