package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ACKNOWLEDGES;
import static in.lineclear.rules.Occasions.HEARS;
import static in.lineclear.rules.Occasions.RINGS;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.turns;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.rulebook.BellSignal;
import org.jspecify.annotations.Nullable;

/** What has been rung between the station and one neighbour. */
final class BellLedger {
    private static final int SECONDS_TO_ACKNOWLEDGE_AGAIN = 60;

    /** Whether either station has called attention for the business in hand, and whether this one has. */
    boolean attentionCalled;

    boolean hasCalledAttention;

    /** Whether the Line Clear that the instruments still show for a train from here has been cancelled on the bell. */
    boolean cancelled;

    /** Whether this station has rung Train Out since it last turned the instrument to Line Clear. */
    boolean outSignalled;

    /** Whether either station has rung Cancel since then. */
    boolean cancelRung;

    /** How many wrong signals have come with no right one between them, and whether five beats would now be about one. */
    int slipsRunning;

    boolean inError;

    /** Whether this station has rung Obstruction Danger, and not Obstruction Removed since. */
    boolean dangerStands;

    /** When the train that is coming was signalled as entering the section, or 0. */
    int enteringHeardAt;

    @Nullable
    BellCode unanswered;

    int unansweredAt;

    /** The last signal that a Cancel could be about: either station's on a single line, and this one's on a double line. */
    private @Nullable BellCode lastSignal;

    /** What this station last acknowledged, and when. */
    private @Nullable BellCode acknowledged;

    private int acknowledgedAt;

    /** Ringing an acknowledgement a second time is no new signal, unless the station has cause of its own to ring that code. */
    boolean isRepeatOfAcknowledgement(Moment m) {
        return Concern.bell(m.event()).filter(code -> code.equals(acknowledged)).isPresent()
                && m.state().now() - acknowledgedAt <= SECONDS_TO_ACKNOWLEDGE_AGAIN
                && !hasCause(m);
    }

    /** Whether a Cancel would be about the Line Clear, and not about some signal given in error since. */
    boolean wouldCancelLineClear(Moment m) {
        return !inError
                && (m.book().code(BellSignal.IS_LINE_CLEAR).equals(lastSignal)
                        || m.book().code(BellSignal.TRAIN_ENTERING).equals(lastSignal));
    }

    void record(Moment m) {
        SectionLedger section = m.section();
        boolean rings = RINGS.test(m);
        boolean five = code(BellSignal.CANCEL).test(m);
        boolean cancels = five && !inError;
        boolean six = code(BellSignal.OBSTRUCTION_DANGER).test(m);
        recordSlips(m, five);
        dangerStands =
                rings ? six || (dangerStands && !code(BellSignal.TRAIN_OUT).test(m)) : dangerStands;
        if (six && (rings || HEARS.test(m))) {
            section.refuse(rings);
        }
        boolean rungHere = m.event() instanceof BellRung bell && bell.from().equals(m.station()) != bell.acknowledges();
        if (m.event() instanceof BellRung bell && bell.acknowledges()) {
            cancelled |= cancels
                    && (rungHere || !m.isDoubleLine())
                    && wouldCancelLineClear(m)
                    && m.block().position() != Position.LINE_CLOSED
                    && !m.block().used()
                    && !hasStarted(m);
            unanswered = rungHere ? null : unanswered;
        }
        boolean aboutTheOtherLine =
                m.isDoubleLine() && (!rings || code(BellSignal.TRAIN_OUT).test(m));
        if ((rings || HEARS.test(m))
                && !five
                && !six
                && !code(BellSignal.CALL_ATTENTION).test(m)
                && !aboutTheOtherLine) {
            lastSignal = Concern.bell(m.event()).orElseThrow();
        }
        if (ACKNOWLEDGES.test(m)) {
            acknowledged = Concern.bell(m.event()).orElseThrow();
            acknowledgedAt = m.state().now();
        }
        if (rings) {
            unanswered = Concern.bell(m.event()).orElseThrow();
            unansweredAt = m.state().now();
        }
        outSignalled = (outSignalled || (rings && code(BellSignal.TRAIN_OUT).test(m)))
                && !turns(Position.LINE_CLEAR).test(m);
        cancelRung = (cancelRung || cancels) && !turns(Position.LINE_CLEAR).test(m);
        attentionCalled |= code(BellSignal.CALL_ATTENTION).test(m);
        hasCalledAttention |= rings && code(BellSignal.CALL_ATTENTION).test(m);
        section.coming |=
                section.isExpecting(m) && hears(BellSignal.TRAIN_ENTERING).test(m);
        if (rings && code(BellSignal.TRAIN_ENTERING).test(m) && BlockSignals.isRunningThrough(m)) {
            section.sent = m.trainId();
        }
        enteringHeardAt = turns(Position.LINE_CLEAR).test(m)
                ? 0
                : enteringHeardAt == 0 && hears(BellSignal.TRAIN_ENTERING).test(m)
                        ? m.state().now()
                        : enteringHeardAt;
        if (hears(BellSignal.TRAIN_OUT).test(m) && !section.identified) {
            m.ledger().complete.add(section.sent);
            section.sent = "";
        }
        if (cancels && !m.isByTelephone() && (rungHere ? m.block() : m.incoming()).position() == Position.LINE_CLOSED) {
            section.close(m, !rungHere);
        }
    }

    private void recordSlips(Moment m, boolean five) {
        if (m.event() instanceof Misrung) {
            inError = true;
            slipsRunning++;
        } else if (m.event() instanceof BellRung bell && bell.acknowledges()) {
            inError = false;
            slipsRunning = five ? slipsRunning : 0;
        }
    }

    private static boolean hasCause(Moment m) {
        SectionLedger section = m.section();
        return code(BellSignal.CALL_ATTENTION).test(m)
                || (m.isDoubleLine()
                        && ((code(BellSignal.IS_LINE_CLEAR).test(m)
                                        && section.granted
                                        && m.block().position() == Position.LINE_CLOSED)
                                || (code(BellSignal.TRAIN_ENTERING).test(m) && !section.sent.isEmpty())
                                || (code(BellSignal.TRAIN_OUT).test(m) && section.coming)
                                || (code(BellSignal.CANCEL).test(m) && section.granted && section.sent.isEmpty())));
    }

    /** A train that is running through can still be stopped at the signals. One that has been started cannot. */
    private static boolean hasStarted(Moment m) {
        String sent = m.section().sent;
        return m.state().trains().containsKey(sent) && m.state().train(sent).is(Phase.LEAVING);
    }
}
