package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.tellsNeighbour;

import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.WordSent;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How far working on T/A 602 has got on one section. */
final class ReliefLedger {
    /** From the concurrence, the blocking of the line or the first T/A 602, until both stations agree to resume. */
    boolean inForce;

    boolean occurred;
    boolean concurred;

    /** The train that the neighbour has agreed may come on its wrong line, and whether this station has so agreed. */
    String blockedFor = "";

    boolean blockedForThem;

    /** The vehicles that the site or the Controller has asked for, and that have not yet gone. */
    final List<String> wanted = new ArrayList<>();

    boolean wrongDirectionOrdered;

    /** This station's tickets that have left, and those of either station that have been handed in here. */
    final List<Paper> sent = new ArrayList<>();

    final List<Paper> handedIn = new ArrayList<>();

    /** The serial numbers of this station's tickets that are cancelled, or held by the official at the site. */
    final Set<String> accountedFor = new HashSet<>();

    /** The vehicles that have come in here on T/A 602, under all their names. */
    final Set<String> cameIn = new HashSet<>();

    /** The vehicles whose leaving on their present trip, and whose return from it, the neighbour has been told of. */
    final Set<String> toldLeft = new HashSet<>();

    final Set<String> toldBack = new HashSet<>();
    boolean assured;
    boolean wordSent;
    boolean resumptionHeard;

    private final Set<String> theirsOut = new HashSet<>();
    private final Set<String> arrivedThere = new HashSet<>();
    private boolean proposed;
    private boolean offered;
    private String askedFor = "";
    private List<String> offeredFor = List.of();
    private boolean resumptionSent;

    static List<String> trains(List<Paper> tickets) {
        return tickets.stream().map(ticket -> ticket.fields().word(Field.TRAIN)).toList();
    }

    boolean isAgainstTheTraffic() {
        return blockedForThem || !blockedFor.isEmpty();
    }

    /** Whether the moment is the reply that suspends block working. */
    boolean concurs(Moment m) {
        return !concurred
                && NUMBERED.test(m)
                && ((proposed && isTold(Message.CONCUR).test(m))
                        || (offered && tellsNeighbour(Message.CONCUR).test(m)));
    }

    /** Whether the moment is the second of the two messages that resume it. */
    boolean resumes(Moment m) {
        return inForce
                && NUMBERED.test(m)
                && ((resumptionSent && isTold(Message.RESUME_BLOCK).test(m))
                        || (resumptionHeard
                                && tellsNeighbour(Message.RESUME_BLOCK).test(m)
                                && isTrueAccount(m)));
    }

    /** Whether everything that either station is known to have sent is known to have come out. */
    boolean isAllOut() {
        return Stream.concat(trains(sent).stream(), theirsOut.stream()).allMatch(this::isOut);
    }

    /** Whoever proposes to resume leaves it to the other station to account for what was sent on to it. */
    boolean mayResume() {
        List<String> sentOn = trains(sent.stream()
                .filter(ticket -> !resumptionHeard && ticket.fields().says(Field.THEN, Term.PROCEED))
                .toList());
        return Stream.concat(trains(sent).stream(), theirsOut.stream())
                .allMatch(id -> isOut(id) || sentOn.contains(id));
    }

    boolean isOut(String vehicle) {
        return cameIn.contains(vehicle) || arrivedThere.contains(vehicle);
    }

    /** A disabled train that left from here may be listed with what was sent after it. */
    Checklist account(Moment m) {
        List<String> arrived = m.fields().list(Field.ARRIVED);
        Set<String> despatched = new HashSet<>(m.fields().list(Field.DESPATCHED));
        despatched.remove(m.section().sent);
        return new Checklist(m.fields())
                .that(Field.DESPATCHED, despatched.equals(Set.copyOf(trains(sent))))
                .that(Field.ARRIVED, arrived.containsAll(trains(handedIn)) && cameIn.containsAll(arrived));
    }

    void record(Moment m) {
        boolean resumes = resumes(m);
        if (concurs(m)) {
            concurred = true;
            begin();
        }
        recordMessages(m);
        recordTickets(m);
        if (m.event() instanceof Reported news) {
            wanted.addAll(news.fields().list(Field.WANTED));
            wrongDirectionOrdered |= news.report() == Report.RUN_WRONG_LINE;
            accountedFor.addAll(news.fields().list(Field.SERIAL));
        }
        wordSent |= m.event() instanceof WordSent;
        assured |= orders(Order.TAKE_ASSURANCE).test(m) && cameIn.contains(m.trainId());
        if (resumes && isAllOut()) {
            end(m);
        }
    }

    private boolean isTrueAccount(Moment m) {
        return account(m).wrong().isEmpty();
    }

    private void recordMessages(Moment m) {
        if (!(m.event() instanceof Spoke spoke)
                || spoke.from().equals(Railway.CONTROL)
                || spoke.to().equals(Railway.CONTROL)) {
            return;
        }
        boolean mine = spoke.from().equals(m.station());
        switch (spoke.message()) {
            case SUSPEND_BLOCK -> {
                proposed |= mine;
                offered |= !mine;
            }
            case BLOCK_LINE -> {
                askedFor = mine ? m.written(Field.TRAIN) : askedFor;
                offeredFor = mine ? offeredFor : m.fields().list(Field.TRAIN);
            }
            case ACKNOWLEDGE -> block(m, mine);
            case NOT_SATISFIED -> askedFor = mine ? askedFor : "";
            case RELIEF_LEFT -> {
                if (mine) {
                    toldLeft.add(m.trainId());
                } else {
                    theirsOut.addAll(m.fields().list(Field.TRAIN));
                    setOut(m.trainId());
                }
            }
            case RELIEF_BACK -> (mine ? toldBack : arrivedThere).add(m.trainId());
            case RESUME_BLOCK -> exchange(m, mine);
            default -> {}
        }
    }

    private void block(Moment m, boolean mine) {
        if (NUMBERED.test(m) && (mine ? !offeredFor.isEmpty() : !askedFor.isEmpty())) {
            begin();
            blockedForThem |= mine;
            blockedFor = mine ? blockedFor : askedFor;
            theirsOut.addAll(offeredFor);
            askedFor = "";
            offeredFor = List.of();
        }
    }

    /** Whether the neighbour's message asking to block the line is still to be answered. */
    boolean isAskedToBlock() {
        return !offeredFor.isEmpty();
    }

    private void exchange(Moment m, boolean mine) {
        if (mine) {
            resumptionSent = inForce && NUMBERED.test(m) && isTrueAccount(m);
        } else if (NUMBERED.test(m) && (inForce || m.fields().has(Field.DESPATCHED))) {
            begin();
            resumptionHeard = true;
            m.fields().list(Field.DESPATCHED).stream()
                    .filter(id -> !id.equals(m.section().accepted))
                    .forEach(theirsOut::add);
            arrivedThere.addAll(m.fields().list(Field.ARRIVED));
        }
    }

    private void recordTickets(Moment m) {
        if (DEPARTS.test(m) && m.holds(Form.T_A_602).isPresent()) {
            begin();
            sent.add(m.holds(Form.T_A_602).orElseThrow());
            wanted.remove(m.trainId());
            setOut(m.trainId());
        } else if (COMES_IN.test(m) && m.carries(Form.T_A_602)) {
            begin();
            cameIn.addAll(Movement.names(m.train()));
            toldLeft.removeAll(Movement.names(m.train()));
        } else if (receives(Form.T_A_602).test(m)) {
            handedIn.add(m.paper());
        } else if (m.event() instanceof PaperHandled handled
                && handled.how() == Handling.CANCEL
                && handled.paper().form() == Form.T_A_602) {
            accountedFor.add(String.valueOf(handled.paper().serial()));
        }
    }

    /** Nothing that was known of an earlier trip says anything of this one. */
    private void setOut(String vehicle) {
        cameIn.remove(vehicle);
        arrivedThere.remove(vehicle);
        toldBack.remove(vehicle);
        handedIn.removeIf(ticket -> ticket.fields().word(Field.TRAIN).equals(vehicle));
        assured = false;
        resumptionSent = false;
        resumptionHeard = false;
    }

    private void begin() {
        inForce = true;
        occurred = true;
    }

    /** The disabled train is out of the section, at whichever end, and the instruments may be put to rights. */
    private void end(Moment m) {
        SectionLedger section = m.section();
        if (!isAgainstTheTraffic()) {
            section.site.clear();
            section.cameIn = section.accepted;
            m.ledger().complete.add(section.accepted);
        }
        section.relief = new ReliefLedger();
        section.relief.occurred = true;
    }
}
