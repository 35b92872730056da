package in.lineclear.rules;

import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsNeighbour;

import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The speed restrictions in one section that the station has been told of. */
final class CautionLedger {
    final Set<String> inForce = new HashSet<>();
    final Set<String> everKnown = new HashSet<>();
    final Set<String> lifted = new HashSet<>();

    /** Those lifted by a memo that the station has not yet passed on. They may still be on its Caution Orders. */
    final Set<String> liftedHere = new HashSet<>();

    /** Those of which this station had the memo, until the neighbour has acknowledged them. */
    final Set<String> unacknowledged = new HashSet<>();

    /** The new ones that no train has yet been cautioned for. */
    final Set<String> fresh = new HashSet<>();

    /** Those that were known as the last train passed the Home. It may be too late to stop it for any since. */
    Set<String> knownAtTheHome = Set.of();

    private final Set<String> told = new HashSet<>();

    void record(Moment m) {
        List<String> named = m.fields().list(Field.CAUTIONS);
        if (reported(Report.RESTRICTION_IN_FORCE)
                .or(isTold(Message.PROPOSE_SINGLE_LINE))
                .test(m)) {
            learn(named);
        } else if (reported(Report.RESTRICTION)
                .or(isTold(Message.RESTRICTION_IMPOSED))
                .test(m)) {
            learn(named);
            fresh.addAll(named);
            unacknowledged.addAll(m.event() instanceof Reported ? named : List.of());
        } else if (reported(Report.RESTRICTION_LIFTED)
                .or(isTold(Message.RESTRICTION_REMOVED))
                .test(m)) {
            inForce.removeAll(named);
            unacknowledged.removeAll(named);
            lifted.addAll(named);
            liftedHere.addAll(m.event() instanceof Reported ? named : List.of());
        } else if (tellsNeighbour(Message.RESTRICTION_IMPOSED).test(m)) {
            told.addAll(named);
        } else if (tellsNeighbour(Message.RESTRICTION_REMOVED).test(m)) {
            liftedHere.removeAll(named);
        } else if (isTold(Message.ACKNOWLEDGE).and(NUMBERED).test(m)) {
            unacknowledged.removeAll(told);
        } else if (DEPARTS.test(m)) {
            fresh.removeAll(m.onPapers(Field.CAUTIONS));
        }
    }

    private void learn(List<String> named) {
        inForce.addAll(named);
        everKnown.addAll(named);
    }
}
