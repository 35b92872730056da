package in.lineclear.home;

import in.lineclear.attempt.Mode;
import in.lineclear.drill.Drill;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.study.Mastery;
import in.lineclear.study.Papers;
import in.lineclear.study.Progress;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The one thing that somebody studying alone should do next. */
sealed interface NextStep {
    /** A duty or a round that was left in the middle. */
    record CarryOn(String route, String title) implements NextStep {}

    /** Missed questions that are due. */
    record Review(int count) implements NextStep {}

    /** The duty in which a rule that is due was broken. */
    record Redo(Progress.DueRule rule) implements NextStep {}

    /** The next drill on the path. */
    record Work(Drill drill, Mode mode) implements NextStep {}

    /** A round of questions on a topic. */
    record Practise(Topic topic) implements NextStep {}

    /** All is known. */
    record Mock() implements NextStep {}

    /**
     * What is due comes first. Then each drill of the path is worked with guidance and passed without, and its topic's
     * questions are tried. Lastly the weakest topic is practised until none is weak.
     */
    static NextStep of(Progress progress, List<Drill> path, Instant now) {
        int due = progress.questionsDue(now).size();
        if (due > 0) {
            return new Review(due);
        }
        Optional<Progress.DueRule> broken = progress.brokenRules().stream()
                .filter(rule -> !rule.due().isAfter(now))
                .findFirst();
        if (broken.isPresent()) {
            return new Redo(broken.get());
        }
        for (Drill drill : path) {
            if (!progress.hasPassedUnaided(drill)) {
                return new Work(drill, progress.hasTried(drill) ? Mode.PRACTICE : Mode.GUIDED);
            }
            Optional<Mastery> untried = drill.clauses().stream()
                    .findFirst()
                    .flatMap(QuestionBank.shipped()::topicOf)
                    .map(progress::mastery)
                    .filter(mastery -> mastery.answers().of() < Math.min(mastery.questions(), Papers.ROUND));
            if (untried.isPresent()) {
                return new Practise(untried.get().topic());
            }
        }
        return QuestionBank.shipped().topics().stream()
                .map(progress::mastery)
                .filter(mastery -> mastery.level() != Mastery.Level.STRONG
                        && mastery.answers().good() < mastery.questions())
                .min(Comparator.comparingInt(Mastery::score))
                .<NextStep>map(weakest -> new Practise(weakest.topic()))
                .orElseGet(Mock::new);
    }
}
