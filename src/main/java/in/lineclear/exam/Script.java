package in.lineclear.exam;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.questions.Question;
import in.lineclear.rules.Result;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** All that one candidate did, with the rulings that bear on it. */
public record Script(Candidate candidate, List<Answered> answers, List<Worked> drills, List<Ruling> rulings) {
    /** One question. {@code right} is how the key marked it. */
    public record Answered(UUID version, Question question, List<String> given, boolean right, boolean setAside) {}

    /** One drill. It has no attempt if it was never begun, and no record if it has no mark. */
    public record Worked(
            int place,
            Blueprint.Task task,
            Optional<Attempt> attempt,
            Optional<DutyRecord> record,
            boolean cutShort,
            Set<Integer> setAside) {
        /** Without the findings that were set aside. */
        public Optional<Result> result() {
            return record.map(kept -> kept.result().without(setAside));
        }

        public String title() {
            return text("exam.drill-number", "number", place + 1)
                    + attempt.map(begun -> ": " + begun.title()).orElse("");
        }
    }
}
