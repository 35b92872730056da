package in.lineclear.staff;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** How far temporary single line working has got, as a model Station Master remembers it. */
final class SingleLine {
    /** The line in use, from the agreement or from the first T/B 602. */
    Optional<Direction> road = Optional.empty();

    /** Whether the message of SR 6.02.01(7) has been acknowledged. */
    boolean agreed;

    boolean consulted;
    boolean resumptionConsulted;
    Optional<Direction> proposed = Optional.empty();
    boolean resumptionSent;

    /** Whether a train has been over the single line, and so has told the gatemen. */
    boolean used;

    /** Whether the next train is the first since double line working was resumed. */
    boolean justResumed;

    private Optional<Direction> offered = Optional.empty();
    private boolean resumptionHeard;
    private boolean resumptionAgreed;
    private String endsAfter = "";
    private final Set<String> passed = new HashSet<>(Set.of(""));

    /** Whether a message is on its way that will change how the next train is worked. */
    boolean isChanging() {
        return proposed.isPresent()
                || offered.isPresent()
                || ((resumptionSent || resumptionHeard) && passed.contains(endsAfter));
    }

    void said(Dealings with, Spoke spoke) {
        boolean numbered = spoke.fields().has(Field.PRIVATE_NUMBER);
        switch (spoke.message()) {
            case CONSULT_SINGLE_LINE -> consulted = true;
            case CONSULT_DOUBLE_LINE -> resumptionConsulted = true;
            case PROPOSE_SINGLE_LINE -> proposed = numbered ? spoke.fields().road() : proposed;
            case RESUME_DOUBLE_LINE -> {
                resumptionSent = numbered && road.isPresent();
                endsAfter = spoke.fields().word(Field.LAST_TRAIN);
            }
            case ACKNOWLEDGE -> {
                offered.filter(any -> numbered).ifPresent(line -> agree(with, line));
                resumptionAgreed |= numbered && resumptionHeard;
            }
            default -> {}
        }
    }

    void heard(Dealings with, Spoke spoke) {
        boolean numbered = spoke.fields().has(Field.PRIVATE_NUMBER);
        switch (spoke.message()) {
            case PROPOSE_SINGLE_LINE -> {
                offered = spoke.fields().road().filter(any -> numbered && with.doubleLine);
                with.owe(
                        with.other,
                        offered.isPresent() ? Message.ACKNOWLEDGE : Message.NOT_SATISFIED,
                        Fields.BLANK,
                        "SR 6.02.01(8)");
            }
            case RESUME_DOUBLE_LINE -> {
                endsAfter = spoke.fields().word(Field.LAST_TRAIN);
                resumptionHeard = numbered && road.isPresent();
                with.owe(
                        with.other,
                        resumptionHeard ? Message.ACKNOWLEDGE : Message.NOT_SATISFIED,
                        Fields.BLANK,
                        "SR 6.02.01(16)");
            }
            case ACKNOWLEDGE -> {
                proposed.filter(any -> numbered).ifPresent(line -> agree(with, line));
                resumptionAgreed |= numbered && resumptionSent;
            }
            default -> {}
        }
    }

    /** A train has left on, or come in from, the section. */
    void noteTrain(String train) {
        used |= road.isPresent();
        justResumed = false;
        passed.add(train);
    }

    /** Ends the working when its time has come: by agreement or, with no communication, on the engineer's certificate. */
    void review(Dealings with) {
        boolean released = with.blockage.certified
                && with.isCutOff()
                && with.away.isEmpty()
                && with.visitor.isEmpty()
                && with.promised.isEmpty();
        if (road.isEmpty() || !with.isIdle() || !(released || (resumptionAgreed && passed.contains(endsAfter)))) {
            return;
        }
        if (!released) {
            with.enter(Entry.NORMAL_WORKING, Fields.BLANK, "SR 6.02.01(16)");
        }
        with.endSingleLine(!released);
    }

    private void agree(Dealings with, Direction line) {
        resumptionConsulted = false;
        if (!agreed) {
            with.enter(Entry.DOUBLE_LINE_SUSPENDED, Fields.BLANK, "SR 6.02.01(16)");
            with.enter(Entry.SINGLE_LINE_INTRODUCED, Fields.BLANK, "SR 6.02.01(16)");
        }
        agreed = true;
        road = Optional.of(line);
        proposed = Optional.empty();
        offered = Optional.empty();
    }
}
