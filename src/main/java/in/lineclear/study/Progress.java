package in.lineclear.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import in.lineclear.attempt.Lesson;
import in.lineclear.bank.Listed;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Where somebody stands, worked out from all their answers and duties. Both lists are in the order of time. */
public final class Progress {
    /** A missed question, and when it comes back. */
    public record DueQuestion(Listed question, Instant due) {}

    /** A broken rule, the duty in which it was last broken, and when that comes back. */
    public record DueRule(String rule, String clause, Lesson brokenIn, Instant due) {}

    private final Library library;
    private final List<Listed> bank;
    private final List<Answered> answers;
    private final List<Lesson> lessons;
    private final Map<String, Answered> latest = new HashMap<>();

    public Progress(Library library, List<Listed> bank, List<Answered> answers, List<Lesson> lessons) {
        this.library = library;
        this.bank = bank;
        this.answers = answers;
        this.lessons = lessons;
        answers.forEach(answer -> latest.put(answer.question(), answer));
    }

    public Optional<Answered> latestAnswer(Listed question) {
        return Optional.ofNullable(latest.get(question.question().id()));
    }

    public boolean hasTried(Drill drill) {
        return lessons.stream().anyMatch(lesson -> lesson.drill().equals(drill.id()));
    }

    public boolean hasPassedUnaided(Drill drill) {
        return lessons.stream()
                .anyMatch(lesson -> lesson.drill().equals(drill.id()) && lesson.passed() && lesson.unaided());
    }

    public List<Listed> questions(Predicate<String> onClause) {
        return bank.stream()
                .filter(listed -> onClause.test(listed.question().clause()))
                .toList();
    }

    /** Soonest first, whether due yet or not. */
    public List<DueQuestion> missedQuestions() {
        Map<String, Schedule> schedules = new HashMap<>();
        answers.forEach(answer -> schedules
                .computeIfAbsent(answer.question(), any -> new Schedule())
                .note(answer.right(), answer.at()));
        return bank.stream()
                .flatMap(listed ->
                        Optional.ofNullable(schedules.get(listed.question().id()))
                                .flatMap(Schedule::due)
                                .map(due -> new DueQuestion(listed, due))
                                .stream())
                .sorted(Comparator.comparing(DueQuestion::due))
                .toList();
    }

    public List<Listed> questionsDue(Instant now) {
        return missedQuestions().stream()
                .filter(missed -> !missed.due().isAfter(now))
                .map(DueQuestion::question)
                .toList();
    }

    /** Soonest first, whether due yet or not. */
    public List<DueRule> brokenRules() {
        Set<String> inForce = RuleModel.RULES.stream().map(Rule::id).collect(toSet());
        return lessons.stream()
                .flatMap(lesson -> lesson.broken().keySet().stream())
                .distinct()
                .filter(inForce::contains)
                .flatMap(rule -> follow(rule).stream())
                .filter(rule -> library.drills().containsKey(rule.brokenIn().drill()))
                .sorted(Comparator.comparing(DueRule::due))
                .toList();
    }

    public Mastery mastery(Topic topic) {
        Predicate<String> within = QuestionBank.shipped().clausesOf(topic);
        List<Listed> questions = questions(within);
        List<Answered> answered = questions.stream()
                .flatMap(listed -> latestAnswer(listed).stream())
                .toList();
        Map<String, Boolean> rules = new HashMap<>();
        for (Lesson lesson : lessons) {
            rules.replaceAll((rule, kept) -> kept || isMadeGood(rule, lesson));
            lesson.kept().forEach((rule, clause) -> {
                if (lesson.unaided() && within.test(clause)) {
                    rules.put(rule, true);
                }
            });
            lesson.broken().forEach((rule, clause) -> {
                if (within.test(clause)) {
                    rules.put(rule, false);
                }
            });
        }
        List<Drill> drills = library.drills().values().stream()
                .filter(drill -> drill.clauses().stream().limit(1).anyMatch(within))
                .toList();
        return new Mastery(
                topic,
                new Mastery.Share(
                        (int) answered.stream().filter(Answered::right).count(), answered.size()),
                questions.size(),
                new Mastery.Share(Collections.frequency(rules.values(), true), rules.size()),
                new Mastery.Share(
                        (int) drills.stream().filter(this::hasPassedUnaided).count(), drills.size()));
    }

    private Optional<DueRule> follow(String rule) {
        Schedule schedule = new Schedule();
        for (Lesson lesson : lessons) {
            if (lesson.broken().containsKey(rule) || isMadeGood(rule, lesson)) {
                schedule.note(!lesson.broken().containsKey(rule), lesson.at());
            }
        }
        return lastBreach(rule, Instant.MAX)
                .flatMap(breach -> schedule.due()
                        .map(due ->
                                new DueRule(rule, requireNonNull(breach.broken().get(rule)), breach, due)));
    }

    /** A prohibition is never "kept", so it is made good by working the same duty through without breaking it. */
    private boolean isMadeGood(String rule, Lesson lesson) {
        return lesson.unaided()
                && !lesson.broken().containsKey(rule)
                && (lesson.kept().containsKey(rule)
                        || (lesson.passed()
                                && lastBreach(rule, lesson.at())
                                        .filter(breach -> breach.drill().equals(lesson.drill())
                                                && (breach.seed().isEmpty()
                                                        || breach.seed().equals(lesson.seed())))
                                        .isPresent()));
    }

    private Optional<Lesson> lastBreach(String rule, Instant before) {
        return lessons.stream()
                .filter(lesson ->
                        lesson.broken().containsKey(rule) && lesson.at().isBefore(before))
                .reduce((earlier, later) -> later);
    }
}
