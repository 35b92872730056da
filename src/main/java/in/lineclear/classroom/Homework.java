package in.lineclear.classroom;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import in.lineclear.study.Quiz;
import in.lineclear.study.SetQuizzes;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a trainee has been set, in class or for home, and beginning it. */
@Service
@Transactional
public class Homework {
    /** An assignment, with one's own last try at it. */
    public record Task(Assignment assignment, Optional<Classwork> last) {
        public boolean isUnderWay() {
            return last.filter(Classwork::isOpen).isPresent();
        }

        /** Examination mode gives one try. */
        public boolean canBegin() {
            return assignment.isOpen()
                    && !isUnderWay()
                    && (last.isEmpty() || assignment.plan().mode() != Mode.EXAMINATION);
        }
    }

    private final EntityManager store;
    private final Attempts attempts;
    private final Classes classes;
    private final Assignments assignments;
    private final Benches benches;
    private final SetQuizzes quizzes;
    private final Libraries libraries;

    Homework(
            EntityManager store,
            Attempts attempts,
            Classes classes,
            Assignments assignments,
            Benches benches,
            SetQuizzes quizzes,
            Libraries libraries) {
        this.store = store;
        this.attempts = attempts;
        this.classes = classes;
        this.assignments = assignments;
        this.benches = benches;
        this.quizzes = quizzes;
        this.libraries = libraries;
    }

    /** In all one's classes, newest first. */
    public List<Task> tasks() {
        Person person = attempts.student();
        Map<UUID, Classwork> last = new HashMap<>();
        store.createQuery("""
                        from Classwork w left join fetch w.attempt left join fetch w.quiz
                        where w.person = :me and w.assignment.classroom.endedAt is null order by w.begunAt""", Classwork.class)
                .setParameter("me", person)
                .getResultList()
                .forEach(work -> last.put(work.assignment().id(), work));
        return classes.joined().stream()
                .flatMap(place -> assignments.of(place.classroom()).stream())
                .map(assignment -> new Task(assignment, Optional.ofNullable(last.get(assignment.id()))))
                .toList();
    }

    /** Whether a round of questions is one's own work in a class. */
    public boolean isClasswork(UUID id) {
        Classwork work = store.find(Classwork.class, id);
        return work != null && work.person().is(attempts.student());
    }

    /** How many are open and not yet done. */
    public long outstanding() {
        return tasks().stream()
                .filter(task -> task.assignment().isOpen() && (task.last().isEmpty() || task.isUnderWay()))
                .count();
    }

    /** One that is under way is carried on. */
    public Classwork begin(UUID assignmentId) {
        Person person = attempts.student();
        Assignment assignment = store.find(Assignment.class, assignmentId);
        NotAllowed.unless(
                assignment != null
                        && classes.placeOf(assignment.classroom(), person).isPresent(),
                "page.not-found");
        Optional<Classwork> underWay = assignments.workOn(assignment, person).stream()
                .filter(Classwork::isOpen)
                .findFirst();
        if (underWay.isPresent()) {
            return underWay.get();
        }
        Assignment.Plan plan = assignment.plan();
        Library library = libraries.current();
        // The model's working takes a moment, so it is done before the class is locked.
        Optional<Run> model =
                plan.isQuiz() ? Optional.empty() : Optional.of(new Seeds(library, plan).alone(assignment.seed()));
        classes.requireOpen(assignment.classroom());
        store.refresh(assignment);
        Task task = new Task(
                assignment, assignments.workOn(assignment, person).stream().findFirst());
        if (task.isUnderWay()) {
            return task.last().orElseThrow();
        }
        NotAllowed.unless(task.canBegin(), assignment.isOpen() ? "class.one-try" : "class.closed");
        return model.map(worked -> benches.seat(
                        assignment,
                        person,
                        plan.mode(),
                        library,
                        new Run(worked.scenario(), library.book()),
                        Optional.empty(),
                        worked.met().size()))
                .orElseGet(() -> quiz(assignment, person));
    }

    private Classwork quiz(Assignment assignment, Person person) {
        Assignment.Plan plan = assignment.plan();
        Classwork work = new Classwork(
                assignment,
                person,
                quizzes.begin(
                        person,
                        plan.mode() == Mode.EXAMINATION ? Quiz.Kind.CLASS_TEST : Quiz.Kind.PRACTICE,
                        assignment.title(),
                        assignments.questionsFor(
                                plan,
                                assignment.seed().isEmpty() ? UUID.randomUUID().toString() : assignment.seed())));
        store.persist(work);
        return work;
    }
}
