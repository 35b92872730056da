package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsNeighbour;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** How far temporary single line working has got on one section. */
final class SingleLineLedger {
    /** The line in use, from the acknowledgement or from the first T/B 602. */
    Optional<Direction> road = Optional.empty();

    /** Whether the message of SR 6.02.01(7) has been acknowledged. */
    boolean agreed;

    boolean everInForce;

    /** Whether a train has been over the single line, and whether none has run since it ended. */
    boolean used;

    boolean justResumed;
    boolean resumptionAgreed;

    private Optional<Direction> proposed = Optional.empty();
    private Optional<Direction> offered = Optional.empty();
    private boolean resumptionSent;
    private boolean resumptionHeard;
    private String endsAfter = "";
    private final Set<String> passed = new HashSet<>();

    /** Whether the moment is the acknowledgement that brings the working in. */
    boolean agreesToBegin(Moment m) {
        return !agreed && acknowledges(m, proposed.isPresent(), offered.isPresent());
    }

    boolean agreesToResume(Moment m) {
        return road.isPresent() && !resumptionAgreed && acknowledges(m, resumptionSent, resumptionHeard);
    }

    void record(Moment m) {
        SectionLedger section = m.section();
        if (!m.isDoubleLine()) {
            return;
        }
        if (acknowledges(m, proposed.isPresent(), offered.isPresent())) {
            road = isTold(Message.ACKNOWLEDGE).test(m) ? proposed : offered;
            agreed = true;
            m.ledger().toldControl.remove(Message.CONSULT_DOUBLE_LINE);
            proposed = Optional.empty();
            offered = Optional.empty();
        }
        resumptionAgreed |= agreesToResume(m);
        recordMessages(m);
        if (road.isEmpty() && (OPENS.test(m) || receives(Form.T_B_602).test(m))) {
            road = Optional.of(
                    DEPARTS.test(m)
                            ? m.road()
                            : m.train()
                                    .progress()
                                    .section(m.state().layout())
                                    .worked()
                                    .get(0));
            used = true;
        }
        if (DEPARTS.or(COMES_IN).test(m)) {
            used |= road.isPresent();
            justResumed = false;
            passed.add(m.trainId());
        }
        everInForce |= road.isPresent();
        boolean released = section.site.certified && m.allMeansDead() && section.interruption.isNothingOwed();
        if (road.isPresent()
                && section.isIdle()
                && (released || (resumptionAgreed && (endsAfter.isEmpty() || passed.contains(endsAfter))))) {
            end(section, !released);
        }
    }

    private void recordMessages(Moment m) {
        if (!NUMBERED.test(m)) {
            return;
        }
        if (tellsNeighbour(Message.PROPOSE_SINGLE_LINE).test(m)) {
            proposed = m.fields().road();
        } else if (isTold(Message.PROPOSE_SINGLE_LINE).test(m)) {
            offered = m.fields().road();
        } else if (road.isPresent()
                && tellsNeighbour(Message.RESUME_DOUBLE_LINE)
                        .or(isTold(Message.RESUME_DOUBLE_LINE))
                        .test(m)) {
            resumptionSent |= says(Message.RESUME_DOUBLE_LINE).test(m);
            resumptionHeard |= isTold(Message.RESUME_DOUBLE_LINE).test(m);
            endsAfter = m.written(Field.LAST_TRAIN);
        }
    }

    private void end(SectionLedger section, boolean byAgreement) {
        road = Optional.empty();
        agreed = false;
        used = false;
        resumptionAgreed = false;
        resumptionSent = false;
        resumptionHeard = false;
        justResumed = byAgreement;
        section.site.clear();
        section.interruption.forgetLineClears();
    }

    private static boolean acknowledges(Moment m, boolean sent, boolean heard) {
        return (sent || heard)
                && NUMBERED.test(m)
                && ((sent && isTold(Message.ACKNOWLEDGE).test(m))
                        || (heard && tellsNeighbour(Message.ACKNOWLEDGE).test(m)));
    }
}
