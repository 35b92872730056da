package in.lineclear.staff;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.Keyed;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a model Station Master remembers of the business in hand with one neighbour. */
final class Dealings {
    private static final int SECONDS_BEFORE_ASKING_AGAIN = 300;
    private static final int SECONDS_LEFT_TO_THE_CALLER = 240;

    final String other;
    /** The means that have been tried and found dead. */
    final EnumSet<Means> dead = EnumSet.noneOf(Means.class);

    /** The means that have come back since they were last found dead. */
    final EnumSet<Means> repaired = EnumSet.noneOf(Means.class);

    /** This station's last bell signal, until it is acknowledged. */
    @Nullable
    BellCode rung;

    int rungAt;
    int timesRung;
    /** The call that is still to be answered. */
    @Nullable
    Spoke call;

    /** Asking for Line Clear. */
    int notBefore;

    boolean attended;
    String asking = "";
    boolean granted;
    String number = "";
    boolean repeated;
    boolean released;
    boolean withdrawn;
    boolean hasEverWithdrawn;
    private boolean lastSignalWasForATrain;
    /** The train that has left on it, and whether the neighbour has been told. */
    String sent = "";

    boolean sentSignalled;

    /** Giving Line Clear. */
    String accepted = "";

    boolean mayRelease;
    boolean entered;
    boolean cancelled;
    String cameIn = "";
    boolean outSignalled;

    /** Working without communication. */
    boolean interrupted;

    boolean cameOnPaper;
    boolean issuedTheAuthority;
    String away = "";
    String visitor = "";
    Fields visit = Fields.BLANK;
    final List<String> cleared = new ArrayList<>();
    String replyNumber = "";

    /** Whether nothing has come in since the last train left, and when that was. */
    boolean lastWentOut;

    int lastLeftAt;
    final Set<String> promised = new LinkedHashSet<>();

    /** Going back to normal working. Each list holds a train and anything attached to it. */
    List<String> lastSent = List.of();

    List<String> lastArrived = List.of();
    boolean messageSent;
    /** A message sent while the vehicle may still be running cannot settle that the section is clear. */
    boolean messageWasEarly;

    boolean messageAgreed;
    boolean messageDisputed;
    boolean controllerToBeTold;

    Dealings(String other) {
        this.other = other;
    }

    boolean isCutOff() {
        return dead.size() == Means.values().length;
    }

    void foundDead(Means means) {
        dead.add(means);
        repaired.remove(means);
    }

    void foundWorking(Means means) {
        dead.remove(means);
        repaired.add(means);
    }

    void bell(BellRung bell, int now, Rulebook book) {
        boolean mine = bell.to().equals(other);
        BellCode code = bell.code();
        dead.remove(Means.BLOCK_INSTRUMENT);
        if (code.equals(book.code(BellSignal.CANCEL))) {
            if (bell.acknowledges()) {
                cancel();
            }
        } else if (!code.equals(book.code(BellSignal.CALL_ATTENTION))) {
            lastSignalWasForATrain = code.equals(book.code(BellSignal.IS_LINE_CLEAR))
                    || code.equals(book.code(BellSignal.TRAIN_ENTERING));
        }
        if (mine && !bell.acknowledges()) {
            timesRung = code.equals(rung) ? timesRung + 1 : 1;
            rung = code;
            rungAt = now;
            sentSignalled |= code.equals(book.code(BellSignal.TRAIN_ENTERING)) && !sent.isEmpty();
            outSignalled |= code.equals(book.code(BellSignal.TRAIN_OUT)) && !cameIn.isEmpty();
        } else if (mine) {
            mayRelease |= code.equals(book.code(BellSignal.IS_LINE_CLEAR));
            entered |= code.equals(book.code(BellSignal.TRAIN_ENTERING)) && !accepted.isEmpty() && cameIn.isEmpty();
        } else if (bell.acknowledges()) {
            rung = null;
            attended |= code.equals(book.code(BellSignal.CALL_ATTENTION));
            released |= code.equals(book.code(BellSignal.IS_LINE_CLEAR)) && granted;
        } else if (code.equals(book.code(BellSignal.CALL_ATTENTION))) {
            notBefore = Math.max(notBefore, now + SECONDS_LEFT_TO_THE_CALLER);
        }
    }

    void speech(Spoke spoke, int now) {
        dead.remove(spoke.means());
        if (spoke.to().equals(other)) {
            said(spoke);
            return;
        }
        switch (spoke.message()) {
            case HELLO, ASK_LINE_CLEAR -> call = spoke;
            case GIVE_LINE_CLEAR -> {
                granted = !asking.isEmpty();
                number = spoke.fields().word(Field.PRIVATE_NUMBER);
                repeated = number.isEmpty();
            }
            case REFUSE_LINE_CLEAR -> {
                if (!released) {
                    forgetRequest();
                    notBefore = now + SECONDS_BEFORE_ASKING_AGAIN;
                }
            }
            case NOT_SATISFIED -> messageSent = false;
            default -> {}
        }
    }

    private void said(Spoke spoke) {
        switch (spoke.message()) {
            case ASK_LINE_CLEAR -> asking = spoke.fields().word(Field.TRAIN);
            case REPEAT_NUMBER ->
                repeated |= spoke.fields().word(Field.PRIVATE_NUMBER).equals(number);
            case GIVE_LINE_CLEAR -> {
                accepted = call != null && call.message() == Message.ASK_LINE_CLEAR
                        ? call.fields().word(Field.TRAIN)
                        : accepted;
                call = null;
            }
            case REFUSE_LINE_CLEAR -> {
                accepted = mayRelease ? accepted : "";
                call = null;
            }
            case HEARING_YOU -> call = null;
            case NOT_SATISFIED -> messageDisputed = false;
            default -> {}
        }
    }

    /** The instruments are back at Line Closed. */
    void close() {
        forgetRequest();
        notBefore = 0;
        sent = "";
        sentSignalled = false;
        accepted = "";
        mayRelease = false;
        entered = false;
        cancelled = false;
        cameIn = "";
        outSignalled = false;
    }

    /** Takes the neighbour's T/I 602, which must mirror this station's own record. */
    void compare(Fields theirs) {
        Keyed.find(Means.class, theirs.word(Field.BY)).ifPresent(this::foundWorking);
        messageAgreed = theirs.has(Field.PRIVATE_NUMBER)
                && names(lastArrived, theirs.word(Field.LAST_SENT))
                && names(lastSent, theirs.word(Field.LAST_ARRIVED));
        messageDisputed = interrupted && !messageAgreed;
        messageSent &= !(messageWasEarly && messageAgreed);
        resumeIfAgreed();
    }

    void resumeIfAgreed() {
        if (interrupted && messageSent && messageAgreed) {
            interrupted = false;
            cameOnPaper = false;
            controllerToBeTold = true;
            away = "";
            visitor = "";
            cleared.clear();
            promised.clear();
        }
    }

    private static boolean names(List<String> train, String written) {
        return train.isEmpty() ? written.isEmpty() : train.contains(written);
    }

    private void cancel() {
        if (!released && !mayRelease) {
            close();
        } else if (lastSignalWasForATrain) {
            cancelled = mayRelease && cameIn.isEmpty();
            withdrawn = released && sent.isEmpty();
            hasEverWithdrawn |= withdrawn;
        }
    }

    private void forgetRequest() {
        attended = false;
        asking = "";
        granted = false;
        released = false;
        withdrawn = false;
        rung = null;
    }
}
