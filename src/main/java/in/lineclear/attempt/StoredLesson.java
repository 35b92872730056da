package in.lineclear.attempt;

import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** The rules of a finished attempt, kept apart from its record so that a whole history is quick to read. */
@Entity
class StoredLesson {
    record Rules(Map<String, String> kept, Map<String, String> broken) {}

    @Id
    private UUID attemptId;

    @SuppressWarnings("UnusedVariable") // queries read it
    private UUID personId;

    private String body;

    protected StoredLesson() {}

    /** What only followed from a mistake, and the job left undone, are not rules to be learnt again. */
    StoredLesson(Attempt attempt, Result result) {
        Map<String, String> kept = new TreeMap<>();
        Map<String, String> broken = new TreeMap<>();
        result.met().forEach(duty -> kept.put(duty.rule(), duty.clause()));
        result.findings().stream()
                .filter(finding -> !finding.isOfTheJob())
                .forEach(finding -> broken.putIfAbsent(finding.rule(), finding.clause()));
        result.everyFinding().forEach(finding -> kept.remove(finding.rule()));
        kept.keySet().removeIf(rule -> Finding.isOfTheJob(rule));
        this.attemptId = attempt.id();
        this.personId = attempt.person().id();
        this.body = StoredJson.write(new Rules(kept, broken));
    }

    UUID attemptId() {
        return attemptId;
    }

    Lesson of(Attempt attempt) {
        Rules rules = StoredJson.read(body, Rules.class);
        return new Lesson(
                attemptId,
                attempt.drill(),
                attempt.mode() == Mode.EXAMINATION ? "" : attempt.seed(),
                attempt.mode(),
                attempt.finishedAt().orElseThrow(),
                attempt.mode() != Mode.GUIDED && attempt.helpCount() == 0 && !attempt.isPaired(),
                attempt.passed(),
                rules.kept(),
                rules.broken());
    }
}
