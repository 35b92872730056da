package in.lineclear.staff;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How far working on T/A 602 has got, as a model Station Master remembers it. */
final class Suspension {
    /** From the concurrence, the acknowledgement of a blocked line, or the first T/A 602, until both agree to resume. */
    boolean inForce;

    /** Whether it is for one movement against the traffic, and not for work at a site. */
    boolean wrongDirection;

    boolean proposed;

    /** Whether the neighbour has blocked its line for a movement from here. */
    boolean lineBlocked;

    boolean wordSent;

    /** Whether a disabled train has asked this station for an engine, and whether one is known of at all. */
    boolean engineWanted;

    final List<String> wanted = new ArrayList<>();
    final List<String> despatched = new ArrayList<>();
    final List<String> arrived = new ArrayList<>();

    /** The T/A 602 with the last vehicle that went, and the serial number that the site has quoted. */
    Optional<Paper> lastTicket = Optional.empty();

    String heldAtSite = "";
    String collected = "";
    boolean assured;
    boolean resumptionSent;
    Optional<Fields> theirResumption = Optional.empty();

    private final Set<String> sentOn = new HashSet<>();
    private boolean offered;
    private final Set<String> theirsOut = new HashSet<>();

    /** Whether everything that either station has sent is known to have come out. */
    boolean isAllOut() {
        List<String> theyHave =
                theirResumption.map(fields -> fields.list(Field.ARRIVED)).orElse(List.of());
        List<String> theySent =
                theirResumption.map(fields -> fields.list(Field.DESPATCHED)).orElse(List.of());
        return Stream.of(despatched, theirsOut, theySent)
                .flatMap(Collection::stream)
                .allMatch(id -> arrived.contains(id) || theyHave.contains(id));
    }

    /** Whoever proposes to resume leaves it to the other station to account for what was sent on to it. */
    boolean mayResume() {
        return isAllOut()
                || (theirResumption.isEmpty()
                        && Stream.concat(despatched.stream(), theirsOut.stream())
                                .allMatch(id -> arrived.contains(id) || sentOn.contains(id)));
    }

    void note(Dealings with, Reported news) {
        switch (news.report()) {
            case DISABLED -> engineWanted = true;
            case HELP_WANTED, RUN_WRONG_LINE -> {
                news.fields().list(Field.WANTED).stream()
                        .filter(id -> !despatched.contains(id))
                        .forEach(wanted::add);
                proposed &= news.report() == Report.HELP_WANTED;
                wrongDirection = news.report() == Report.RUN_WRONG_LINE;
            }
            case AUTHORITY_HELD -> heldAtSite = news.fields().word(Field.SERIAL);
            case WORD_BY_ROAD -> {
                if (!with.sent.isEmpty()
                        || !with.accepted.isEmpty()
                        || !news.fields().has(Field.DISABLED_TRAIN)) {
                    with.blockage.site = news.fields();
                    inForce = true;
                }
            }
            default -> {}
        }
    }

    void said(Dealings with, Spoke spoke) {
        boolean numbered = spoke.fields().has(Field.PRIVATE_NUMBER);
        switch (spoke.message()) {
            case SUSPEND_BLOCK -> proposed = !wrongDirection;
            case BLOCK_LINE -> proposed = wrongDirection && numbered;
            case CONCUR -> concur(with, numbered && offered && !wrongDirection);
            case ACKNOWLEDGE -> inForce |= numbered && offered && wrongDirection;
            case RESUME_BLOCK ->
                resumptionSent = numbered
                        && spoke.fields().list(Field.DESPATCHED).stream()
                                .filter(id -> !id.equals(with.sent))
                                .collect(Collectors.toSet())
                                .equals(Set.copyOf(despatched))
                        && spoke.fields().list(Field.ARRIVED).containsAll(arrived);
            default -> {}
        }
    }

    void heard(Dealings with, Spoke spoke) {
        Fields fields = spoke.fields();
        boolean numbered = fields.has(Field.PRIVATE_NUMBER);
        switch (spoke.message()) {
            case SUSPEND_BLOCK -> {
                offered = true;
                with.owe(with.other, Message.CONCUR, fields, "SR 6.02.05(b)(ii)");
            }
            case BLOCK_LINE -> {
                offered = numbered && with.doubleLine && with.sent.isEmpty() && !with.granted && !with.interrupted;
                wrongDirection = offered;
                theirsOut.addAll(offered ? fields.list(Field.TRAIN) : List.of());
                with.owe(
                        with.other,
                        offered ? Message.ACKNOWLEDGE : Message.NOT_SATISFIED,
                        Fields.BLANK,
                        "SR 6.02.05(g)(i)");
            }
            case CONCUR -> concur(with, numbered && proposed && !wrongDirection);
            case ACKNOWLEDGE -> {
                lineBlocked |= numbered && proposed && wrongDirection;
                inForce |= lineBlocked;
            }
            case RELIEF_LEFT -> {
                theirsOut.addAll(fields.list(Field.TRAIN));
                setOut(fields.word(Field.TRAIN));
            }
            case RELIEF_BACK -> theirsOut.removeAll(fields.list(Field.TRAIN));
            case RESUME_BLOCK -> {
                theirResumption = Optional.of(fields.with(
                                Field.DESPATCHED,
                                fields.list(Field.DESPATCHED).stream()
                                        .filter(id -> !id.equals(with.accepted))
                                        .toList()))
                        .filter(any -> numbered
                                && (inForce || !fields.list(Field.DESPATCHED).isEmpty()));
                inForce |= theirResumption.isPresent();
                theirsOut.removeAll(fields.list(Field.ARRIVED));
            }
            default -> {}
        }
    }

    /** Whether a message has been heard that bars block working until it is answered. */
    boolean isOffered() {
        return offered;
    }

    void noteDeparture(Dealings with, Paper ticket, String train) {
        inForce = true;
        setOut(train);
        engineWanted = false;
        despatched.remove(train);
        despatched.add(train);
        if (ticket.fields().says(Field.THEN, Term.PROCEED)) {
            sentOn.add(train);
        }
        wanted.remove(train);
        lastTicket = Optional.of(ticket);
        if (!wrongDirection) {
            with.owe(
                    with.other,
                    Message.RELIEF_LEFT,
                    with.blockage
                            .place()
                            .and(ticket.fields().only(List.of(Field.THEN)))
                            .with(Field.TRAIN, train),
                    "SR 6.02.05(c)");
        }
    }

    /** A T/A 602 has been handed in. */
    void noteTicket(Dealings with, Paper ticket) {
        String train = ticket.fields().word(Field.TRAIN);
        inForce = true;
        resumptionSent = false;
        arrived.add(train);
        if (ticket.issuer().equals(with.other)) {
            collected = String.valueOf(ticket.serial());
        } else if (!wrongDirection) {
            with.owe(with.other, Message.RELIEF_BACK, Fields.BLANK.with(Field.TRAIN, train), "SR 6.02.05(c)");
        }
    }

    void review(Dealings with) {
        if (inForce && resumptionSent && theirResumption.isPresent() && isAllOut()) {
            with.endSuspension();
        }
    }

    /** Nothing that was known of an earlier trip says anything of this one. */
    private void setOut(String vehicle) {
        arrived.remove(vehicle);
        sentOn.remove(vehicle);
        assured = false;
        resumptionSent = false;
        theirResumption = Optional.empty();
    }

    private void concur(Dealings with, boolean given) {
        if (given && !inForce) {
            inForce = true;
            with.enter(Entry.BLOCK_SUSPENDED, Fields.BLANK, "SR 6.02.05(b)(iii)");
            with.enter(Entry.CONCURRENCE, Fields.BLANK, "SR 6.02.05(b)(iii)");
        }
    }
}
