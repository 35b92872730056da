package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.receives;

import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How far working without communication has got on one section. */
final class Interruption {
    /** Whether trains are worked under SR 6.02.04: from the first T/B 602 until both stations agree. */
    boolean inForce;
    /** Whether the section has been worked so at any time in this turn of duty. */
    boolean occurred;
    /** Whether this station wrote the T/B 602, and so holds its counterfoil. */
    boolean holdsCounterfoil;

    /** This station's vehicle, until it is back. */
    String away = "";
    /** The trains for which a T/F 602 has brought Line Clear. */
    final Set<String> cleared = new HashSet<>();

    /** The Private Number on the last T/F 602 or T/B 602 received. */
    String numberGiven = "";

    /** The neighbour's vehicle, until it leaves again, and what it asked. */
    String visitor = "";

    List<String> enquiry = List.of();
    /** The trains for which this station has sent Line Clear, until they arrive. */
    final Set<String> promised = new HashSet<>();

    /** Whether the last movement was outwards, so that nothing has shown it to have arrived; and when it started. */
    boolean lastWentOut;

    int lastLeftAt;

    /** Whether every means was dead when a train last started from here. */
    boolean startedCutOff;

    private int lastStartedAt;
    private boolean messageSent;
    private boolean messageHeard;
    private int lastEnteredAt;

    void record(Moment m) {
        if (DEPARTS.test(m)) {
            recordDeparture(m);
        } else if (here(Started.class).test(m)) {
            startedCutOff = m.allMeansDead();
            lastStartedAt = m.state().now();
        } else if (COMES_IN.test(m)) {
            lastWentOut = false;
            away = m.train().includes(away) ? "" : away;
            promised.removeIf(m.train()::includes);
        } else if (receives(Form.T_B_602).test(m)) {
            begin();
            if (m.paper().issuedAt() > lastEnteredAt) {
                // The neighbour has opened communication afresh, and so has let an earlier Line Clear go unused.
                promised.clear();
            }
            visitor = m.trainId();
            numberGiven = m.written(Field.PRIVATE_NUMBER);
            enquiry = m.fields().trains(Field.ENQUIRY_FOR);
        } else if (receives(Form.T_F_602).test(m)) {
            cleared.addAll(m.fields().trains(Field.LINE_CLEAR_FOR));
            numberGiven = m.written(Field.PRIVATE_NUMBER);
        } else if (issues(Form.T_I_602).test(m)) {
            messageSent = isTrueAccount(m) && m.fields().has(Field.PRIVATE_NUMBER) && isSectionEmpty(m);
            agreeIfBothHaveSpoken();
        } else if (receives(Form.T_I_602).test(m)) {
            messageHeard = isSectionEmpty(m);
            agreeIfBothHaveSpoken();
        }
    }

    /** Whether a T/I 602 names the last train each way. */
    static boolean isTrueAccount(Moment m) {
        return matches(m.section().lastArrived, m.written(Field.LAST_ARRIVED))
                && matches(m.section().lastSent, m.written(Field.LAST_SENT));
    }

    private static boolean matches(List<String> names, String written) {
        return names.isEmpty() ? written.isEmpty() : names.contains(written);
    }

    private static boolean isSectionEmpty(Moment m) {
        return !m.state()
                .isOccupied(m.state().layout().section(m.station(), m.other()).tracks());
    }

    private void recordDeparture(Moment m) {
        lastWentOut = true;
        lastEnteredAt = m.state().now();
        lastLeftAt = lastStartedAt;
        messageSent = false;
        messageHeard = false;
        m.papers().stream()
                .filter(paper -> paper.form() == Form.T_F_602)
                .forEach(reply -> promised.addAll(reply.fields().trains(Field.LINE_CLEAR_FOR)));
        if (m.train().includes(visitor)) {
            visitor = "";
        } else if (OPENS.test(m) && away.isEmpty()) {
            begin();
            holdsCounterfoil = true;
            away = m.trainId();
            cleared.clear();
        }
        cleared.remove(m.trainId());
    }

    private void begin() {
        inForce = true;
        occurred = true;
    }

    private void agreeIfBothHaveSpoken() {
        if (messageSent && messageHeard) {
            inForce = false;
            away = "";
            visitor = "";
            cleared.clear();
            promised.clear();
        }
    }
}
