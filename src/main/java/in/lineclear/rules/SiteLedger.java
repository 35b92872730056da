package in.lineclear.rules;

import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.receives;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the station has been told of an obstruction in one section. */
final class SiteLedger {
    /** The cause, line and kilometres, and the disabled train if there is one. */
    Fields facts = Fields.BLANK;

    boolean everKnown;
    boolean foulingSuspected;
    boolean wasEverSuspected;

    /** The facts of the last obstruction, which stay true of it once it is gone. */
    Fields lastFacts = Fields.BLANK;

    /** The last written word that the other line is clear, and every source that has given it. */
    Optional<Direction> clearRoad = Optional.empty();

    final Set<String> sources = new HashSet<>();

    /** Whether the engineer has certified the obstructed line in writing. */
    boolean certified;

    boolean isKnown() {
        return !facts.equals(Fields.BLANK);
    }

    /** Whether the obstruction is on this line, or may be fouling it. */
    boolean closes(Direction road) {
        return isKnown() && (facts.road().orElse(road) == road || foulingSuspected);
    }

    boolean hasEngineersCertificate() {
        return sources.contains(Term.ENGINEER_CERTIFICATE.key());
    }

    void record(Moment m) {
        Fields fields = m.fields();
        if (m.event() instanceof Reported news) {
            switch (news.report()) {
                case OBSTRUCTION, FOULING_SUSPECTED, DISABLED, WORD_BY_ROAD -> {
                    facts = withEnds(fields);
                    foulingSuspected = news.report() == Report.FOULING_SUSPECTED;
                }
                case OTHER_LINE_CLEAR -> hearOfTheOtherLine(fields);
                case TRACK_CERTIFIED -> certified = true;
                default -> {}
            }
        } else if (isTold(Message.PROPOSE_SINGLE_LINE).test(m) && fields.road().isPresent()) {
            facts = fields.only(Message.OBSTRUCTED.fields())
                    .with(Field.ON_LINE, Term.line(fields.road().get().opposite()));
            foulingSuspected = false;
        } else if (!isKnown()
                && isTold(Message.OBSTRUCTED).or(isTold(Message.SUSPEND_BLOCK)).test(m)) {
            facts = fields;
        } else if (receives(Form.T_B_602).test(m)) {
            foulingSuspected = false;
        } else if (receives(Form.T_409).test(m)) {
            facts = fields.only(List.of(Field.FROM_KM, Field.TO_KM)).and(facts);
        }
        everKnown |= isKnown();
        wasEverSuspected |= foulingSuspected;
        lastFacts = isKnown() ? facts : lastFacts;
    }

    void clear() {
        facts = Fields.BLANK;
        foulingSuspected = false;
        clearRoad = Optional.empty();
        sources.clear();
        certified = false;
    }

    private void hearOfTheOtherLine(Fields fields) {
        if (!fields.says(Field.SOURCE, Term.WORD_OF_MOUTH)) {
            clearRoad = fields.road();
            sources.add(fields.word(Field.SOURCE));
            foulingSuspected &= !hasEngineersCertificate();
        }
    }

    private static Fields withEnds(Fields report) {
        return report.has(Field.ENGINE_KM)
                ? report.with(Field.FROM_KM, report.word(Field.ENGINE_KM))
                        .with(Field.TO_KM, report.word(Field.LAST_VEHICLE_KM))
                : report;
    }
}
