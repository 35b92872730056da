package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.says;

import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Train;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What one Station Master has done and been told so far. It is derived from the events alone. */
final class Ledger {
    /** The trains that the Section Controller has permitted. */
    final Set<String> permitted = new HashSet<>();
    /** The trains known to have come in whole. */
    final Set<String> complete = new HashSet<>();
    /** The train that last passed one of the station's signals, if the signal was OFF. */
    String passedAtOff = "";

    /** How many messages have gone without the next Private Number on the sheet. */
    int numbersPassedOver;

    final Register register = new Register();

    private final Map<String, SectionLedger> sections = new HashMap<>();
    private final Map<String, Set<Order>> orders = new HashMap<>();

    SectionLedger with(String other) {
        return sections.computeIfAbsent(other, any -> new SectionLedger());
    }

    /** Whether the train's crew has had the order since it last came in or left. */
    boolean hasOrdered(Order order, Train train) {
        return orders.getOrDefault(train.stock().crew(), Set.of()).contains(order);
    }

    boolean isAnyInterrupted() {
        return sections.values().stream().anyMatch(section -> section.interruption.inForce);
    }

    void record(Moment m) {
        if (m.event() instanceof SignalPassed passed
                && m.state().layout().signal(passed.signal()).station().equals(m.station())) {
            passedAtOff = passed.atOn() ? "" : passed.train();
        }
        if (!m.event().seenAt(m.station())) {
            return;
        }
        if (isTold(Message.GIVE_PERMISSION).test(m)) {
            permitted.add(m.trainId());
        } else if (m.event() instanceof Ordered ordered) {
            orders.computeIfAbsent(m.train().stock().crew(), any -> EnumSet.noneOf(Order.class))
                    .add(ordered.order());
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
        boolean takesANumber = says(Message.GIVE_LINE_CLEAR).test(m)
                || (ISSUES.test(m) && m.paper().form().isMessage() && m.paper().form() != Form.T_E_602);
        if (takesANumber
                && !m.written(Field.PRIVATE_NUMBER)
                        .equals(String.valueOf(m.state().nextPrivateNumber(m.station())))) {
            numbersPassedOver++;
        }
        register.record(m);
        m.section().record(m);
    }
}
