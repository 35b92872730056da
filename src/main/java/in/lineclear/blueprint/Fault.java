package in.lineclear.blueprint;

import static in.lineclear.text.Texts.text;

import in.lineclear.rulebook.ClauseId;
import in.lineclear.rules.Result;
import in.lineclear.text.Keyed;
import java.util.List;

/**
 * A kind of trouble that an examination can require. A duty holds it if the model, working that duty, keeps a rule under
 * the fault's clause. The drills are those drawn from when a blueprint names none.
 */
public enum Fault implements Keyed {
    NORMAL_WORKING("GR 14.07", "normal-single-line", "normal-double-line"),
    SPEED_RESTRICTION("SR 4.09/1", "caution-order"),
    PARTIAL_INTERRUPTION("SR 6.02.06", "partial-interruption"),
    SINGLE_LINE_INTERRUPTION("SR 6.02.04", "single-line-interruption"),
    DOUBLE_LINE_INTERRUPTION("SR 6.02.03", "double-line-interruption"),
    ONE_LINE_OBSTRUCTED("SR 6.02.01", "temporary-single-line"),
    DISABLED_TRAIN("SR 6.02.05", "relief-engine"),
    OBSTRUCTION("BWM 3.2", "obstruction-danger"),
    UNSAFE_TRAIN("BWM 3.3", "stop-and-examine"),
    NO_TAIL_LAMP("BWM 3.4", "no-tail-lamp"),
    TRAIN_DIVIDED("BWM 3.5", "train-divided"),
    RUNAWAY("BWM 3.6", "runaway"),
    TRAIN_OVERDUE("GR 6.04", "train-overdue"),
    NO_AUTHORITY("SR 6.06.01", "no-authority"),
    TRACK_DEFECT("SR 6.07.01", "track-defect-reported"),
    PORTION_LEFT("GR 6.09", "portion-left"),
    FIRE("SR 6.10.01", "fire"),
    TRAIN_TO_PROTECT("GR 6.03", "protect-train");

    private final String clause;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed
    private final List<String> drills;

    Fault(String clause, String... drills) {
        this.clause = clause;
        this.drills = List.of(drills);
    }

    public String title() {
        return text("blueprint.fault." + key());
    }

    /** Whether a duty under this fault's clause was kept. */
    public boolean isShownIn(Result result) {
        return result.met().stream().anyMatch(duty -> ClauseId.covers(clause, duty.clause()));
    }

    List<String> drills() {
        return drills;
    }
}
