package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.DEPARTS_ON_SIGNAL;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isStopped;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.turns;

import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Covers;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Refusal;
import in.lineclear.railway.Report;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** What has passed between the station and one neighbour, as far as any rule cares. */
final class SectionLedger {
    /** The train that block working is now about, whichever way it runs. */
    String current = "";

    /** The telephone on which the neighbour last asked for Line Clear. */
    Means calledOn = Means.BLOCK_PHONE;

    /** The cover of Identification Numbers that either station last named, and whether this one has opened any. */
    String coverNamed = "";

    boolean coverOpened;

    /** The train for which this station has asked, and the answer. */
    String named = "";

    boolean granted;
    String grantedFor = "";
    Fields lineClear = Fields.BLANK;
    boolean numberRepeated;

    /** Whether that Line Clear came by telephone with the right Identification Number. */
    boolean identified;

    /** A train that this station has started or sent, until it is reported out of the section. */
    String sent = "";

    /** The train for which the neighbour has asked, and this station's answer. */
    String offered = "";

    String accepted = "";
    boolean acceptedByTelephone;
    String numberGiven = "";

    /** Whether the accepted train has been signalled as entering, or seen. */
    boolean coming;

    /** The train that has come in since Line Clear was last given. */
    String cameIn = "";

    Movement lastSent = Movement.NONE;
    Movement lastArrived = Movement.NONE;
    boolean lastWentOut;
    int lastStartedAt;
    boolean sentAgainstTheTraffic;

    /** The means that this station has found dead, or that the neighbour has shown to be. */
    final EnumSet<Means> tried = EnumSet.noneOf(Means.class);

    /** The true register entries that are not about a train, each with the restriction that it names. */
    final Set<String> entries = new HashSet<>();

    /** Whether a train has come in on T/609, and the section has not been closed since. */
    boolean portionLeft;

    /** The trains for which either station has refused Line Clear. */
    final Set<String> refused = new HashSet<>();

    final BellLedger bells = new BellLedger();
    final Interruption interruption = new Interruption();
    final CautionLedger cautions = new CautionLedger();
    final SiteLedger site = new SiteLedger();
    final SingleLineLedger single = new SingleLineLedger();
    ReliefLedger relief = new ReliefLedger();

    private boolean askedByTelephone;
    private String callersNumber = "";
    private String lastOutward = "";
    private String lastInward = "";

    void record(Moment m) {
        if (m.event() instanceof EntryMade entry
                && !entry.entry().fields().contains(Field.PRIVATE_NUMBER)
                && KeepingRecords.isTrue(m, entry)) {
            entries.add(entry.entry().key());
            entry.fields()
                    .list(Field.CAUTIONS)
                    .forEach(id -> entries.add(entry.entry().key() + id));
        }
        portionLeft = (portionLeft || reported(Report.PORTION_LEFT).test(m))
                && !turns(Position.LINE_CLOSED).test(m);
        bells.record(m);
        if (m.event() instanceof Spoke spoke
                && !spoke.from().equals(Railway.CONTROL)
                && !spoke.to().equals(Railway.CONTROL)) {
            recordSpeech(m, spoke);
        }
        recordMovements(m);
        recordMeans(m);
        if (m.event() instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED) {
            close(m, turned.from().equals(m.station()));
        }
        cautions.record(m);
        site.record(m);
        interruption.record(m);
        single.record(m);
        relief.record(m);
    }

    /** The train that a bell signal or a turn of the instrument is about. On a double line there may be one each way. */
    String trainOf(Event event, String station, Rulebook book, boolean doubleLine) {
        if (doubleLine && event instanceof InstrumentTurned turned) {
            return turned.from().equals(station) ? lastInward : lastOutward;
        }
        if (doubleLine && event instanceof BellRung bell) {
            boolean rungHere = bell.from().equals(station) != bell.acknowledges();
            return rungHere != bell.code().equals(book.code(BellSignal.TRAIN_OUT)) ? lastOutward : lastInward;
        }
        return current;
    }

    boolean hasEntered(Entry entry) {
        return entries.contains(entry.key());
    }

    boolean hasTriedEveryTelephone() {
        return tried.containsAll(EnumSet.complementOf(EnumSet.of(Means.BLOCK_INSTRUMENT)));
    }

    Movement lastMovement() {
        return lastWentOut ? lastSent : lastArrived;
    }

    /** Whether no Line Clear stands either way. */
    boolean isIdle() {
        return !granted && sent.isEmpty() && (accepted.isEmpty() || (acceptedByTelephone && !cameIn.isEmpty()));
    }

    boolean isExpecting(Moment m) {
        return !accepted.isEmpty() || m.isReceiving();
    }

    /** Whether the section has just been closed, or Train Out rung, with the other already done. */
    boolean closedAndSignalled(Moment m) {
        return bells.outSignalled
                && (turns(Position.LINE_CLOSED).test(m)
                        || (rings(BellSignal.TRAIN_OUT).test(m) && !m.isReceiving()));
    }

    /** Whether the moment is the neighbour's Line Clear by telephone, for the train that was named and with the right number. */
    boolean isIdentifiedAnswer(Moment m) {
        return askedByTelephone && m.written(Field.TRAIN).equals(named) && m.identifies(m.other(), m.station());
    }

    /** Whether the neighbour's request ended with the number that this station's sheet shows for it. */
    boolean isCallerIdentified(Moment m) {
        return m.state()
                .identification(m.station(), m.other(), m.other(), new Covers.Row(m.other(), offered))
                .equals(Optional.of(callersNumber));
    }

    /** Whether the moment is a message that puts an end to a Line Clear by telephone which no train has used. */
    boolean isCalledOff(Moment m) {
        return m.event() instanceof Spoke spoke
                && (spoke.message() == Message.NOT_IDENTIFIED || spoke.message() == Message.CANCEL_LINE_CLEAR)
                && sent.isEmpty()
                && !coming;
    }

    /** A request that has not been granted ends when it is refused, and the next begins with Call Attention. */
    void refuse(boolean here) {
        bells.attentionCalled &= here || granted || named.isEmpty();
        refused.add(here ? offered : named);
        offered = here && accepted.isEmpty() ? "" : offered;
        named = !here && !granted ? "" : named;
    }

    /** On a single line the instruments stand for one train, so closing them ends the business both ways. */
    void close(Moment m, boolean inward) {
        if (inward || !m.isDoubleLine()) {
            closeInward();
        }
        if (!inward || !m.isDoubleLine()) {
            closeOutward();
        }
    }

    private void recordMeans(Moment m) {
        if (m.event() instanceof NoAnswer silence) {
            tried.add(silence.means());
        } else if (isStopped(TurnInstrument.class, Refusal.INSTRUMENT_DEAD).test(m)) {
            tried.add(Means.BLOCK_INSTRUMENT);
        } else if (m.event() instanceof MeansRestored restored) {
            restored.means().forEach(tried::remove);
            bells.attentionCalled &= !restored.means().contains(Means.BLOCK_INSTRUMENT);
        } else if (receives(Form.T_B_602).or(receives(Form.T_C_602)).test(m)) {
            tried.addAll(m.block().dead());
        } else if (isTold(Message.OPEN_COVER).test(m)) {
            m.block().dead().stream()
                    .filter(means -> means.compareTo(((Spoke) m.event()).means()) < 0)
                    .forEach(tried::add);
        }
        coverOpened |= m.event() instanceof CoverOpened;
    }

    private void recordSpeech(Moment m, Spoke spoke) {
        boolean mine = spoke.from().equals(m.station());
        refused.add(spoke.message() != Message.REFUSE_LINE_CLEAR ? "" : mine ? offered : named);
        switch (spoke.message()) {
            case ASK_LINE_CLEAR -> {
                if (mine) {
                    named = m.written(Field.TRAIN);
                    askedByTelephone = m.isByTelephone();
                } else {
                    offered = m.written(Field.TRAIN);
                    calledOn = spoke.means();
                    callersNumber = m.written(Field.IDENTIFICATION);
                }
            }
            case GIVE_LINE_CLEAR -> {
                if (mine) {
                    accept(m);
                } else {
                    take(m, spoke);
                }
            }
            case REPEAT_NUMBER ->
                numberRepeated |= mine && m.written(Field.PRIVATE_NUMBER).equals(lineClear.word(Field.PRIVATE_NUMBER));
            case REFUSE_LINE_CLEAR ->
                accepted =
                        mine && m.incoming().position() == Position.LINE_CLOSED && !acceptedByTelephone ? "" : accepted;
            case SUSPEND_INSTRUMENT -> tried.add(Means.BLOCK_INSTRUMENT);
            case TOO_LATE -> coming |= !mine && isExpecting(m) && cameIn.isEmpty();
            case OPEN_COVER -> coverNamed = m.written(Field.COVER);
            case NOT_IDENTIFIED, CANCEL_LINE_CLEAR ->
                callOff(
                        m,
                        mine || spoke.message() == Message.NOT_IDENTIFIED,
                        !mine || spoke.message() == Message.NOT_IDENTIFIED);
            case TRAIN_LEFT -> coming |= !mine && acceptedByTelephone && cameIn.isEmpty();
            case TRAIN_ARRIVED -> {
                if (mine && acceptedByTelephone && cameIn.equals(m.written(Field.TRAIN)) && !cameIn.isEmpty()) {
                    closeInward();
                } else if (!mine && identified && sent.equals(m.written(Field.TRAIN))) {
                    m.ledger().complete.add(sent);
                    closeOutward();
                }
            }
            default -> {}
        }
    }

    private void take(Moment m, Spoke spoke) {
        if (askedByTelephone && (!isIdentifiedAnswer(m) || !sent.isEmpty())) {
            return;
        }
        current = named;
        lastOutward = named;
        granted = true;
        grantedFor = named;
        identified = askedByTelephone;
        lineClear = m.fields().with(Field.BY, spoke.means());
        numberRepeated = !NUMBERED.test(m);
    }

    private void accept(Moment m) {
        if (!offered.isEmpty()) {
            bells.attentionCalled &= !m.isDoubleLine() || bells.hasCalledAttention;
            current = offered;
            lastInward = offered;
            cameIn = m.isByTelephone() && !offered.equals(accepted) ? "" : cameIn;
            accepted = offered;
            acceptedByTelephone = m.isByTelephone();
            numberGiven = m.written(Field.PRIVATE_NUMBER);
        }
    }

    private void callOff(Moment m, boolean outward, boolean inward) {
        if (outward && sent.isEmpty() && m.block().position() == Position.LINE_CLOSED) {
            closeOutward();
        }
        if (inward && !coming && cameIn.isEmpty() && !m.isReceiving()) {
            closeInward();
        }
    }

    private void recordMovements(Moment m) {
        int now = m.state().now();
        if (DEPARTS.test(m)) {
            lastSent = new Movement(Movement.names(m.train()), m.train().is(Phase.ARRIVING) ? now : lastStartedAt, now);
            lastWentOut = true;
            sent = DEPARTS_ON_SIGNAL.test(m)
                            || (m.state().has(m.train(), Condition.ASLEEP)
                                    && m.block().givesLineClearTo(m.station()))
                    ? m.trainId()
                    : sent;
            sentAgainstTheTraffic |= !relief.blockedFor.isEmpty();
        } else if (STARTS.test(m)) {
            lastStartedAt = now;
            sent = m.state().isOff(m.lastStopSignal()) || (identified && grantedFor.equals(m.trainId()))
                    ? m.trainId()
                    : sent;
        } else if (here(Sighted.class).test(m)) {
            coming = isExpecting(m);
        } else if (COMES_IN.test(m)) {
            lastArrived = new Movement(Movement.names(m.train()), now, now);
            lastWentOut = false;
            cameIn = isAStranger(m) ? cameIn : m.trainId();
            coming &= !acceptedByTelephone;
        } else if (here(Arrived.class).test(m)) {
            lastArrived = new Movement(lastArrived.names(), lastArrived.began(), now);
        }
        if (turns(Position.LINE_CLEAR).test(m)) {
            cameIn = "";
        }
    }

    /** What comes in on the other line, or comes in loose, is not the train that the instruments stand for. */
    private boolean isAStranger(Moment m) {
        Train train = m.train();
        return m.isReceiving()
                && !acceptedByTelephone
                && !train.includes(accepted)
                && !train.id().equals(accepted + Stock.REAR)
                && (train.progress().wrongLine() || !train.powered());
    }

    private void closeOutward() {
        bells.cancelled = false;
        bells.attentionCalled = false;
        bells.hasCalledAttention = false;
        named = "";
        askedByTelephone = false;
        identified = false;
        granted = false;
        grantedFor = "";
        sent = "";
    }

    private void closeInward() {
        cameIn = acceptedByTelephone ? "" : cameIn;
        offered = "";
        accepted = "";
        acceptedByTelephone = false;
        coming = false;
    }
}
