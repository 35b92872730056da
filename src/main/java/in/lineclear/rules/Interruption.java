package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.tellsNeighbour;

import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How far working without communication has got on one section. */
final class Interruption {
    /** Whether trains are worked under SR 6.02.03 or 6.02.04: from the first T/B 602 or T/C 602 until both stations agree. */
    boolean inForce;

    /** Whether the section has been worked so at any time in this turn of duty. */
    boolean occurred;

    /** Whether this station wrote the T/B 602, and so holds its counterfoil. */
    boolean holdsCounterfoil;

    /** This station's vehicle, until it is back. */
    String away = "";

    /** Whether the last movement was an engine that is not coming back. */
    boolean lastRanOn;

    /** The trains for which a T/F 602 has brought Line Clear. */
    final Set<String> cleared = new HashSet<>();

    /** What the last train's papers said of the one that would follow it. */
    Fields endorsed = Fields.BLANK;

    /** The Private Number on the last T/F 602 or T/B 602 received. */
    String numberGiven = "";

    /** The neighbour's vehicle, until it leaves again; and what the neighbour has asked, until the next train goes. */
    String visitor = "";

    List<String> enquiry = List.of();

    /** The trains for which this station has sent Line Clear, until they arrive. */
    final Set<String> promised = new HashSet<>();

    /** Whether every means was dead when a train last started from here. */
    boolean startedCutOff;

    /** Whether every means has been dead at once, at any time in this turn of duty. */
    boolean wasCutOff;

    private boolean messageSent;
    private boolean hasEverSentMessage;
    private Optional<Fields> theirMessage = Optional.empty();
    private int agreedAt = Integer.MIN_VALUE;

    /** The section's last movements have already been brought up to date. */
    void record(Moment m) {
        wasCutOff |= m.allMeansDead();
        if (DEPARTS.test(m)) {
            recordDeparture(m);
        } else if (STARTS.test(m)) {
            startedCutOff = m.allMeansDead();
        } else if (COMES_IN.test(m)) {
            lastRanOn = false;
            messageSent = false;
            away = m.train().includes(away) ? "" : away;
            promised.removeIf(m.train()::includes);
        } else if (here(PaperDelivered.class).test(m)) {
            recordDelivery(m);
        } else if (issues(Form.T_I_602).test(m)) {
            messageSent = inForce && isTrueAccount(m) && NUMBERED.test(m);
            hasEverSentMessage |= messageSent;
        } else if (tellsNeighbour(Message.TRAIN_ARRIVED).and(NUMBERED).test(m)) {
            messageSent |= hasEverSentMessage
                    && !m.section().lastWentOut
                    && m.section().lastArrived.isNamedBy(m.trainId());
        } else if (isTold(Message.TRAIN_ARRIVED).and(NUMBERED).test(m)) {
            theirMessage = theirMessage.map(earlier -> earlier.with(Field.LAST_ARRIVED, m.trainId()));
        }
        SectionLedger section = m.section();
        if (inForce
                && messageSent
                && theirMessage
                        .filter(theirs -> section.lastArrived.isNamedBy(theirs.word(Field.LAST_SENT))
                                && section.lastSent.isNamedBy(theirs.word(Field.LAST_ARRIVED)))
                        .isPresent()) {
            inForce = false;
            agreedAt = m.state().now();
            messageSent = false;
            hasEverSentMessage = false;
            theirMessage = Optional.empty();
            forgetLineClears();
        }
    }

    /** Whether a T/I 602 names the last train each way. */
    static boolean isTrueAccount(Moment m) {
        return m.section().lastArrived.isNamedBy(m.written(Field.LAST_ARRIVED))
                && m.section().lastSent.isNamedBy(m.written(Field.LAST_SENT));
    }

    boolean isNothingOwed() {
        return away.isEmpty() && visitor.isEmpty() && promised.isEmpty();
    }

    void forgetLineClears() {
        holdsCounterfoil = false;
        lastRanOn = false;
        away = "";
        visitor = "";
        enquiry = List.of();
        cleared.clear();
        promised.clear();
    }

    private void recordDelivery(Moment m) {
        Fields fields = m.fields();
        if (m.paper().issuedAt() < agreedAt) {
            return;
        }
        switch (m.paper().form()) {
            case T_B_602 -> {
                begin();
                if (m.paper().issuedAt() > m.section().lastSent.ended()) {
                    // The neighbour has opened communication afresh, and so has let an earlier Line Clear go unused.
                    promised.clear();
                }
                visitor = expectsAnAnswer(fields) ? m.trainId() : "";
                numberGiven = fields.word(Field.PRIVATE_NUMBER);
                enquiry = Stream.concat(enquiry.stream(), fields.list(Field.ENQUIRY_FOR).stream())
                        .toList();
            }
            case T_C_602 -> begin();
            case T_E_602 ->
                enquiry = Stream.concat(enquiry.stream(), fields.list(Field.ENQUIRY_FOR).stream())
                        .toList();
            case T_F_602 -> {
                cleared.addAll(fields.list(Field.LINE_CLEAR_FOR));
                numberGiven = fields.word(Field.PRIVATE_NUMBER);
            }
            case T_I_602 -> {
                if (wasCutOff
                        && m.section().isIdle()
                        && fields.has(Field.LAST_SENT)
                        && !m.section().lastArrived.isNamedBy(fields.word(Field.LAST_SENT))) {
                    begin();
                }
                theirMessage = Optional.of(fields).filter(any -> NUMBERED.test(m));
            }
            default -> {}
        }
    }

    private void recordDeparture(Moment m) {
        endorsed = m.allOnPapers().only(List.of(Field.FOLLOWING, Field.INTERVAL));
        messageSent = false;
        lastRanOn = false;
        enquiry = List.of();
        m.papers().stream()
                .filter(paper -> paper.form() == Form.T_F_602)
                .forEach(reply -> promised.addAll(reply.fields().list(Field.LINE_CLEAR_FOR)));
        if (m.train().includes(visitor)) {
            visitor = "";
        } else if (OPENS.test(m) && away.isEmpty()) {
            begin();
            holdsCounterfoil = true;
            lastRanOn = !expectsAnAnswer(m.holds(Form.T_B_602).orElseThrow().fields());
            away = lastRanOn ? "" : m.trainId();
            cleared.clear();
        } else if (m.holds(Form.T_C_602).isPresent()) {
            begin();
        }
        cleared.remove(m.trainId());
    }

    private static boolean expectsAnAnswer(Fields authority) {
        return authority.has(Field.ENQUIRY_FOR) || authority.has(Field.RETURN_AS);
    }

    private void begin() {
        inForce = true;
        occurred = true;
    }
}
