package in.lineclear.staff;

import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Railway;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a model Station Master remembers of the business in hand with one neighbour. */
final class Dealings {
    final String other;
    final boolean doubleLine;
    final List<Errand> errands = new ArrayList<>();
    final List<Recording.Owed> toWrite = new ArrayList<>();
    final Restrictions restrictions = new Restrictions();
    final Blockage blockage = new Blockage();
    SingleLine single = new SingleLine();
    Suspension suspension = new Suspension();

    /** The means that have been tried and found dead. */
    final EnumSet<Means> dead = EnumSet.noneOf(Means.class);

    /** The means that have come back since they were last found dead. */
    final EnumSet<Means> repaired = EnumSet.noneOf(Means.class);

    final EnumSet<Means> heardOn = EnumSet.noneOf(Means.class);

    /** This station's last bell signal, until it is acknowledged. */
    @Nullable
    BellCode rung;

    int rungAt;
    int timesRung;
    boolean lastSignalWasForATrain;

    /** Whether wrong beats have been rung and not yet cancelled, and how many times running. */
    boolean inError;

    int slipsRunning;

    /** The call that is still to be answered. */
    @Nullable
    Spoke call;

    /** The cover of Identification Numbers that has been named, or 0. */
    int cover;

    int coverNamedAt;
    boolean coverOpenThere;

    /** Asking for Line Clear. */
    int notBefore;

    int refusals;
    boolean attended;
    String asking = "";
    boolean askedByTelephone;
    boolean granted;
    Fields lineClear = Fields.BLANK;
    boolean repeated;
    boolean released;
    boolean withdrawn;
    /** Obstruction Danger has come since Line Clear was given, so a fresh one is needed, however the cancelling went. */
    boolean forbidden;

    boolean hasEverWithdrawn;

    /** The train that has left on it, and whether the neighbour has been told. */
    String sent = "";

    boolean sentSignalled;

    /** Giving Line Clear. */
    String accepted = "";

    boolean acceptedByTelephone;
    boolean mayRelease;
    boolean entered;
    int enteredAt;
    boolean cancelled;
    String cameIn = "";
    boolean outSignalled;

    /** Whether the last train to come in sight had not been accepted. */
    boolean unannounced;

    /** Working without communication. */
    boolean interrupted;

    boolean issuedTheAuthority;
    String away = "";
    String visitor = "";
    Fields visit = Fields.BLANK;
    List<String> enquiry = List.of();
    final List<String> cleared = new ArrayList<>();
    String replyNumber = "";
    final Set<String> promised = new LinkedHashSet<>();
    boolean lastRanOn;

    /** This station's T/B 602, if the last arrival brought it back. */
    Optional<Paper> undelivered = Optional.empty();

    /** The ticket of the last train, if it told of one to follow. */
    Fields endorsed = Fields.BLANK;

    /** The last movement each way. Each list holds a train and anything attached to it. */
    List<String> lastSent = List.of();

    List<String> lastArrived = List.of();
    int lastLeftAt;
    int lastArrivedAt;
    boolean lastWentOut;

    /** Going back to normal working. */
    boolean messageSent;

    Optional<Fields> theirMessage = Optional.empty();
    int agreedAt;
    boolean controllerToBeTold;

    Dealings(String other, boolean doubleLine) {
        this.other = other;
        this.doubleLine = doubleLine;
    }

    boolean isCutOff() {
        return dead.size() == Means.values().length;
    }

    boolean isByTelephone() {
        return dead.contains(Means.BLOCK_INSTRUMENT) || single.agreed;
    }

    /** Whether no Line Clear stands either way. */
    boolean isIdle() {
        return !granted && sent.isEmpty() && accepted.isEmpty();
    }

    /** The telephones that are not known to be dead, best first. */
    Stream<Means> telephones() {
        return Arrays.stream(Means.values()).filter(means -> means != Means.BLOCK_INSTRUMENT && !dead.contains(means));
    }

    String lastTrain() {
        return (lastWentOut ? lastSent : lastArrived).stream().findFirst().orElse("");
    }

    void owe(String to, Message message, Fields fields, String clause) {
        Errand errand = new Errand(to, message, fields.only(message.fields()), clause);
        if (!errands.contains(errand)) {
            errands.add(errand);
        }
    }

    void enter(Entry entry, Fields fields, String clause) {
        toWrite.add(new Recording.Owed(new MakeEntry(entry, other, fields, false), clause));
    }

    void alsoAsked(Fields message) {
        enquiry = Stream.concat(enquiry.stream(), message.list(Field.ENQUIRY_FOR).stream())
                .distinct()
                .toList();
    }

    void foundDead(Means means) {
        dead.add(means);
        repaired.remove(means);
    }

    void foundWorking(Means means) {
        dead.remove(means);
        repaired.add(means);
    }

    /** The business of the train from here is over. */
    void closeOutward() {
        forgetRequest();
        notBefore = 0;
        sent = "";
        sentSignalled = false;
    }

    /** The business of the train to here is over. */
    void closeInward() {
        accepted = "";
        acceptedByTelephone = false;
        mayRelease = false;
        entered = false;
        enteredAt = 0;
        cancelled = false;
        cameIn = "";
        outSignalled = false;
    }

    void forgetRequest() {
        attended = false;
        asking = "";
        askedByTelephone = false;
        granted = false;
        released = false;
        withdrawn = false;
        rung = null;
    }

    /** Draws what follows from the latest event. */
    void review(int now) {
        if (interrupted
                && messageSent
                && theirMessage.filter(this::mirrorsOwnRecord).isPresent()) {
            interrupted = false;
            agreedAt = now;
            controllerToBeTold = true;
            messageSent = false;
            theirMessage = Optional.empty();
            forgetConditionalWorking();
        }
        if (telephones().findAny().isEmpty()) {
            if (single.agreed) {
                // An instrument that is locked out of use is no means of communication.
                foundDead(Means.BLOCK_INSTRUMENT);
            }
            // What could not be told at the time goes in the message on restoration.
            errands.removeIf(errand -> Set.of(Message.OBSTRUCTED, Message.RELIEF_LEFT, Message.RELIEF_BACK)
                    .contains(errand.message()));
        }
        if (!isByTelephone()) {
            errands.removeIf(errand -> errand.message() == Message.COVER_OPENED);
        }
        single.review(this);
        suspension.review(this);
    }

    boolean mirrorsOwnRecord(Fields theirs) {
        return names(lastArrived, theirs.word(Field.LAST_SENT)) && names(lastSent, theirs.word(Field.LAST_ARRIVED));
    }

    static boolean names(List<String> train, String written) {
        return train.isEmpty() ? written.isEmpty() : train.contains(written);
    }

    void endSingleLine(boolean byAgreement) {
        single = new SingleLine();
        single.justResumed = byAgreement;
        blockage.clear();
        forgetRequest();
        forgetConditionalWorking();
        call = null;
    }

    /** The train that was accepted is out of the section, at whichever end. */
    void endSuspension() {
        if (!suspension.wrongDirection) {
            blockage.clear();
            cameIn = accepted;
            entered = false;
            owe(Railway.CONTROL, Message.NORMAL_WORKING, Fields.BLANK, "SR 6.02.05(d)(vi)");
        }
        suspension = new Suspension();
    }

    private void forgetConditionalWorking() {
        issuedTheAuthority = false;
        lastRanOn = false;
        away = "";
        visitor = "";
        enquiry = List.of();
        cleared.clear();
        promised.clear();
    }
}
