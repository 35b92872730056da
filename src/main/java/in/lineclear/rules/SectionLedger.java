package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ACKNOWLEDGES;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.DEPARTS_ON_SIGNAL;
import static in.lineclear.rules.Occasions.HEARS;
import static in.lineclear.rules.Occasions.RINGS;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isStopped;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.turns;

import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Refusal;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has passed between the station and one neighbour, as far as any rule cares. */
final class SectionLedger {
    private static final int SECONDS_TO_ACKNOWLEDGE_AGAIN = 60;

    /** The train that block working is now about, whichever way it runs. */
    String current = "";

    boolean attentionCalled;

    /** Whether the Line Clear that the instruments still show has been cancelled on the bell. */
    boolean cancelled;

    /** The last signal either way that a Cancel could be about. */
    private @Nullable BellCode lastSignal;

    /** What this station last acknowledged, and when. */
    private @Nullable BellCode acknowledged;

    private int acknowledgedAt;

    /** The telephone on which the neighbour last asked for Line Clear. */
    Means calledOn = Means.BLOCK_PHONE;

    @Nullable
    BellCode unanswered;

    int unansweredAt;

    /** The train for which this station has asked, and the answer. */
    String named = "";

    boolean granted;
    String grantedFor = "";
    String numberHeard = "";
    boolean numberRepeated;
    /** A train that this station has started or sent, until it is reported out of the section. */
    String sent = "";

    /** The train for which the neighbour has asked, and this station's answer. */
    String offered = "";

    String accepted = "";
    String numberGiven = "";
    /** Whether the accepted train has been signalled as entering, or seen. */
    boolean coming;
    /** The train that has come in since Line Clear was last given. */
    String cameIn = "";

    /** The last train each way, under its own name and that of anything attached. */
    List<String> lastSent = List.of();

    List<String> lastArrived = List.of();

    final EnumSet<Means> tried = EnumSet.noneOf(Means.class);
    final Interruption interruption = new Interruption();

    void record(Moment m) {
        recordBells(m);
        recordSpeech(m);
        recordMovements(m);
        if (m.event() instanceof NoAnswer silence) {
            tried.add(silence.means());
        }
        if (isStopped(TurnInstrument.class, Refusal.INSTRUMENT_DEAD).test(m)) {
            tried.add(Means.BLOCK_INSTRUMENT);
        }
        if (m.event() instanceof MeansRestored restored) {
            restored.means().forEach(tried::remove);
        }
        if (m.event() instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED) {
            close();
        }
        interruption.record(m);
    }

    /** Ringing an acknowledgement a second time is no new signal. Only Call Attention is as likely to be one. */
    boolean isRepeatOfAcknowledgement(Moment m) {
        return Concern.bell(m.event()).filter(code -> code.equals(acknowledged)).isPresent()
                && !code(BellSignal.CALL_ATTENTION).test(m)
                && m.state().now() - acknowledgedAt <= SECONDS_TO_ACKNOWLEDGE_AGAIN;
    }

    /** Whether a Cancel would be about the Line Clear, and not about some signal given in error since. */
    boolean wouldCancelLineClear(Moment m) {
        return m.book().code(BellSignal.IS_LINE_CLEAR).equals(lastSignal)
                || m.book().code(BellSignal.TRAIN_ENTERING).equals(lastSignal);
    }

    private void recordBells(Moment m) {
        if (m.event() instanceof BellRung bell && bell.acknowledges()) {
            cancelled |= code(BellSignal.CANCEL).test(m)
                    && wouldCancelLineClear(m)
                    && m.block().position() != Position.LINE_CLOSED
                    && !m.block().used()
                    && !hasStarted(m);
        }
        if (RINGS.or(HEARS).test(m)
                && !code(BellSignal.CALL_ATTENTION).or(code(BellSignal.CANCEL)).test(m)) {
            lastSignal = Concern.bell(m.event()).orElseThrow();
        }
        if (ACKNOWLEDGES.test(m)) {
            acknowledged = Concern.bell(m.event()).orElseThrow();
            acknowledgedAt = m.state().now();
        }
        if (RINGS.test(m)) {
            unanswered = Concern.bell(m.event()).orElseThrow();
            unansweredAt = m.state().now();
        } else if (m.event() instanceof BellRung bell
                && bell.acknowledges()
                && bell.to().equals(m.station())) {
            unanswered = null;
        }
        attentionCalled |= code(BellSignal.CALL_ATTENTION).test(m);
        coming |= isExpecting(m) && hears(BellSignal.TRAIN_ENTERING).test(m);
        if (rings(BellSignal.TRAIN_ENTERING).test(m) && BlockSignals.isRunningThrough(m)) {
            sent = m.trainId();
        }
        if (hears(BellSignal.TRAIN_OUT).test(m)) {
            m.ledger().complete.add(sent);
            sent = "";
        }
        if (code(BellSignal.CANCEL).test(m) && m.block().position() == Position.LINE_CLOSED) {
            close();
        }
    }

    private void recordSpeech(Moment m) {
        if (says(Message.ASK_LINE_CLEAR).test(m)) {
            named = m.written(Field.TRAIN);
        } else if (isTold(Message.ASK_LINE_CLEAR).test(m)) {
            offered = m.written(Field.TRAIN);
            calledOn = ((Spoke) m.event()).means();
        } else if (isTold(Message.GIVE_LINE_CLEAR).test(m)) {
            current = named;
            granted = true;
            grantedFor = named;
            numberHeard = m.written(Field.PRIVATE_NUMBER);
            numberRepeated = numberHeard.isEmpty();
        } else if (says(Message.REPEAT_NUMBER).test(m)) {
            numberRepeated |= m.written(Field.PRIVATE_NUMBER).equals(numberHeard);
        } else if (says(Message.GIVE_LINE_CLEAR).test(m) && !offered.isEmpty()) {
            current = offered;
            accepted = offered;
            numberGiven = m.written(Field.PRIVATE_NUMBER);
        } else if (says(Message.REFUSE_LINE_CLEAR).test(m) && m.block().position() == Position.LINE_CLOSED) {
            accepted = "";
        }
    }

    private void recordMovements(Moment m) {
        if (DEPARTS.test(m)) {
            lastSent = names(m.train());
            sent = DEPARTS_ON_SIGNAL.test(m) ? m.trainId() : sent;
        } else if (here(Started.class).test(m) && m.state().isOff(m.lastStopSignal())) {
            sent = m.trainId();
        } else if (here(Sighted.class).test(m)) {
            coming = isExpecting(m);
        } else if (COMES_IN.test(m)) {
            lastArrived = names(m.train());
            cameIn = m.trainId();
        }
        if (turns(Position.LINE_CLEAR).test(m)) {
            cameIn = "";
        }
    }

    /** A train that is running through can still be stopped at the signals. One that has been started cannot. */
    private boolean hasStarted(Moment m) {
        return m.state().trains().containsKey(sent) && m.state().train(sent).is(Phase.LEAVING);
    }

    private boolean isExpecting(Moment m) {
        return !accepted.isEmpty()
                || (m.block().position() != Position.LINE_CLOSED
                        && m.block().sender().equals(m.other()));
    }

    private void close() {
        cancelled = false;
        attentionCalled = false;
        named = "";
        granted = false;
        grantedFor = "";
        sent = "";
        offered = "";
        accepted = "";
        coming = false;
    }

    static List<String> names(Train train) {
        return train.attached() == null
                ? List.of(train.id())
                : List.of(train.id(), train.attached().id());
    }
}
