package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.Tuition;
import in.lineclear.drill.Library;
import in.lineclear.drill.Solver;
import in.lineclear.people.Person;
import in.lineclear.rules.Finding;
import in.lineclear.study.SetQuizzes;
import in.lineclear.text.NotAllowed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Looking back on a class's work. A duty that was only watched shows nothing. */
@Service
@Transactional(readOnly = true)
public class Reports {
    /** A finished duty, with no name. Its number says nothing of whose it is. */
    public record Anonymous(UUID work, String title, int number, Optional<Integer> mark, int findings) {}

    /** A trainee's duty, and the model's working of it. */
    public record Comparison(DutyRecord trainee, DutyRecord model) {}

    /** One clause kept or missed, in one duty or question. {@code what} tells one kind of mistake from another. */
    private record Outcome(UUID person, String clause, boolean missed, String what, String words) {}

    private final Classes classes;
    private final Assignments assignments;
    private final SetQuizzes quizzes;
    private final Tuition tuition;
    private final Libraries libraries;

    Reports(Classes classes, Assignments assignments, SetQuizzes quizzes, Tuition tuition, Libraries libraries) {
        this.classes = classes;
        this.assignments = assignments;
        this.quizzes = quizzes;
        this.tuition = tuition;
        this.libraries = libraries;
    }

    /** On one assignment, or on the whole course. */
    public ClassReport on(UUID classId, Optional<UUID> only) {
        List<Assignment> set = worked(classId).stream()
                .filter(assignment -> only.stream().allMatch(assignment.id()::equals))
                .sorted(Comparator.comparing(Assignment::setAt))
                .toList();
        List<Person> people = classes.pupilsOf(classes.taught(classId)).stream()
                .map(Pupil::person)
                .sorted(Comparator.comparing(Person::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        List<Classwork> all = set.stream()
                .flatMap(assignment -> assignments.workOn(assignment).stream())
                .filter(work -> people.stream().anyMatch(work.person()::is))
                .toList();
        List<Outcome> outcomes = outcomesOf(all);
        List<Outcome> missed = outcomes.stream().filter(Outcome::missed).toList();
        return new ClassReport(
                ranked(missed.stream().filter(outcome -> !outcome.clause().isEmpty()), Outcome::clause).stream()
                        .map(ClassReport.Common::clause)
                        .toList(),
                set,
                people.stream().map(person -> lineOf(person, outcomes, all)).toList(),
                ranked(missed.stream(), Outcome::what));
    }

    /** The newest assignment's first. Work in Examination mode is left out until it is closed. */
    public List<Anonymous> finishedDuties(UUID classId) {
        List<Anonymous> duties = new ArrayList<>();
        for (Assignment assignment : worked(classId)) {
            List<Classwork> finished = finished(assignment)
                    .sorted(Comparator.comparing(Classwork::id))
                    .toList();
            IntStream.range(0, finished.size())
                    .forEach(i -> duties.add(new Anonymous(
                            finished.get(i).id(),
                            assignment.title(),
                            i + 1,
                            finished.get(i).mark(),
                            finished.get(i).tally().mistakes().size())));
        }
        return duties;
    }

    public Comparison compare(UUID classId, UUID workId) {
        DutyRecord record = worked(classId).stream()
                .flatMap(this::finished)
                .filter(work -> work.id().equals(workId))
                .findFirst()
                .flatMap(Classwork::attempt)
                .map(tuition::record)
                .orElseThrow(() -> new NotAllowed("page.not-found"));
        Library library = libraries.at(record.file().content()).orElseThrow(() -> new NotAllowed("exam.outdated"));
        return new Comparison(record, DutyRecord.of(Solver.beside(record.file(), library), library, Mode.WATCH));
    }

    private List<Assignment> worked(UUID classId) {
        return assignments.all(classId).stream()
                .filter(assignment -> assignment.plan().mode() != Mode.WATCH)
                .toList();
    }

    private Stream<Classwork> finished(Assignment assignment) {
        return assignments.workOn(assignment).stream()
                .filter(work -> work.attempt().stream().noneMatch(Attempt::isWithheld))
                .filter(work -> !work.person().is(assignment.classroom().instructor()))
                .filter(work -> work.attempt()
                        .filter(attempt -> attempt.status() == Attempt.Status.FINISHED)
                        .isPresent());
    }

    /** A clause counts once in a duty, as missed if any finding cites it. */
    private List<Outcome> outcomesOf(List<Classwork> all) {
        List<Outcome> outcomes = new ArrayList<>();
        Map<UUID, UUID> takers = new HashMap<>();
        for (Classwork work : all) {
            UUID person = work.person().id();
            work.quiz().ifPresent(quiz -> takers.put(quiz.id(), person));
            Tally tally = work.tally();
            Set<String> counted = new HashSet<>();
            tally.mistakes().stream()
                    .filter(mistake -> !Finding.isOfTheJob(mistake.rule()) && counted.add(mistake.clause()))
                    .forEach(mistake -> outcomes.add(new Outcome(
                            person, mistake.clause(), true, mistake.rule() + " " + mistake.clause(), mistake.wants())));
            tally.kept().stream()
                    .filter(counted::add)
                    .forEach(clause -> outcomes.add(new Outcome(person, clause, false, "", "")));
        }
        quizzes.answersTo(takers.keySet())
                .forEach(given -> outcomes.add(new Outcome(
                        requireNonNull(takers.get(given.quiz())),
                        given.question().clause(),
                        !given.right(),
                        given.question().id(),
                        text("report.question", "text", given.question().text()))));
        return outcomes;
    }

    /** What the most trainees missed comes first. */
    private static List<ClassReport.Common> ranked(Stream<Outcome> missed, Function<Outcome, String> kind) {
        return missed.collect(groupingBy(kind, TreeMap::new, Collectors.toList())).values().stream()
                .map(same -> new ClassReport.Common(
                        same.get(0).words(),
                        same.get(0).clause(),
                        (int) same.stream().map(Outcome::person).distinct().count(),
                        same.size()))
                .sorted(Comparator.comparing(ClassReport.Common::trainees)
                        .thenComparing(ClassReport.Common::times)
                        .reversed())
                .toList();
    }

    private static ClassReport.Line lineOf(Person person, List<Outcome> outcomes, List<Classwork> all) {
        Map<UUID, ClassReport.Mark> marks = new HashMap<>();
        all.stream()
                .filter(work -> work.person().is(person))
                .forEach(work -> work.mark()
                        .ifPresent(mark -> marks.put(
                                work.assignment().id(), new ClassReport.Mark(mark, work.isPassed(), work.isLate()))));
        return new ClassReport.Line(
                person,
                outcomes.stream()
                        .filter(outcome -> outcome.person().equals(person.id()))
                        .collect(toMap(
                                Outcome::clause,
                                outcome -> new ClassReport.Count(outcome.missed() ? 1 : 0, 1),
                                ClassReport.Count::plus)),
                marks);
    }
}
