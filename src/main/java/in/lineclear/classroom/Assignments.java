package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.bank.Listed;
import in.lineclear.drill.Intervention;
import in.lineclear.drill.Library;
import in.lineclear.drill.Pairing;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.people.Person;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.study.SetQuizzes;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What an instructor sets, and closing it again. */
@Service
@Transactional
public class Assignments {
    private static final int MOST_QUESTIONS = 40;

    private final EntityManager store;
    private final Classes classes;
    private final Benches benches;
    private final SetQuizzes quizzes;
    private final Libraries libraries;

    Assignments(EntityManager store, Classes classes, Benches benches, SetQuizzes quizzes, Libraries libraries) {
        this.store = store;
        this.classes = classes;
        this.benches = benches;
        this.quizzes = quizzes;
        this.libraries = libraries;
    }

    /** A duty number is the one seed for all. With none, seeds are drawn. Pairs are made now, in the order of joining. */
    public Assignment set(UUID classId, Assignment.Plan plan, String dutyNumber) {
        Classroom classroom = classes.taught(classId);
        String number = Duties.numberIn(Typed.inAsciiDigits(dutyNumber))
                .map(String::valueOf)
                .orElse("");
        NotAllowed.unless(plan.dueOn().stream().noneMatch(IndianTime.dateOf(Instant.now())::isAfter), "class.due-past");
        Assignment assignment = plan.isQuiz() ? quiz(classroom, plan) : drill(classroom, plan, number);
        Library library = libraries.current();
        // Drawing takes a moment for each pair, so it is done before the class is locked.
        List<Pairing> pairings = plan.paired() ? pairings(assignment, library) : List.of();
        classes.requireOpen(classroom);
        store.persist(assignment);
        settle(assignment);
        pairUp(assignment, pairings, library);
        return assignment;
    }

    /** Newest first. */
    public List<Assignment> all(UUID classId) {
        return of(classes.taught(classId));
    }

    public Assignment find(UUID id) {
        Assignment assignment = store.find(Assignment.class, id);
        NotAllowed.unless(assignment != null, "page.not-found");
        classes.taught(assignment.classroom().id());
        return assignment;
    }

    /** Ends whatever is unfinished, and opens the debriefs that were withheld. */
    public void close(UUID id) {
        Assignment assignment = find(id);
        classes.requireOpen(assignment.classroom());
        shut(assignment);
    }

    /** Closes all its work. Its report stays. */
    public void endClass(UUID classId) {
        Classroom classroom = classes.taught(classId);
        classes.requireOpen(classroom);
        of(classroom).stream().filter(Assignment::isOpen).forEach(this::shut);
        classroom.end();
    }

    /** For somebody who joined by mistake. They keep their own attempts, and the model takes any post of theirs. */
    public void remove(UUID pupilId) {
        Pupil pupil = pupil(pupilId);
        classes.requireOpen(pupil.classroom());
        for (Assignment assignment : of(pupil.classroom())) {
            for (Classwork work : workOn(assignment, pupil.person())) {
                if (work.isOpen() && !benches.beside(work).isEmpty()) {
                    benches.vacate(work, Intervention.Relief.MODEL);
                } else if (work.isOpen()) {
                    end(work);
                }
            }
        }
        store.remove(pupil);
    }

    Pupil pupil(UUID id) {
        Pupil pupil = store.find(Pupil.class, id);
        NotAllowed.unless(pupil != null, "page.not-found");
        classes.taught(pupil.classroom().id());
        return pupil;
    }

    List<Assignment> of(Classroom classroom) {
        return store.createQuery("from Assignment where classroom = :class order by setAt desc", Assignment.class)
                .setParameter("class", classroom)
                .getResultList();
    }

    /** Oldest first. */
    List<Classwork> workOn(Assignment assignment) {
        return store.createQuery("""
                        from Classwork w join fetch w.person left join fetch w.attempt left join fetch w.quiz
                        where w.assignment = :set order by w.begunAt""", Classwork.class)
                .setParameter("set", assignment)
                .getResultList();
    }

    /** Newest first. */
    List<Classwork> workOn(Assignment assignment, Person person) {
        return store.createQuery(
                        "from Classwork where assignment = :set and person = :person order by begunAt desc",
                        Classwork.class)
                .setParameter("set", assignment)
                .setParameter("person", person)
                .getResultList();
    }

    List<Listed> questionsFor(Assignment.Plan plan, String seed) {
        return quizzes.draw(QuestionBank.shipped().clausesOf(topicOf(plan)), plan.questions(), seed);
    }

    private Assignment quiz(Classroom classroom, Assignment.Plan plan) {
        Typed.within(text("class.questions"), plan.questions(), 1, MOST_QUESTIONS);
        NotAllowed.unless(
                !plan.paired() && (plan.mode() == Mode.PRACTICE || plan.mode() == Mode.EXAMINATION),
                "class.quiz-modes");
        String seed = new Seeds(libraries.current(), plan).draw();
        questionsFor(plan, seed);
        return new Assignment(classroom, topicOf(plan).title(), plan, plan.oneSeed() ? seed : "");
    }

    private Assignment drill(Classroom classroom, Assignment.Plan plan, String number) {
        NotAllowed.unless(number.isEmpty() || plan.oneSeed(), "class.number-needs-one-seed");
        NotAllowed.unless(!plan.paired() || (plan.mode() != Mode.WATCH && plan.isInClass()), "class.pair-terms");
        Seeds seeds = new Seeds(libraries.current(), plan);
        Scenario duty = plan.paired()
                ? seeds.forTwo(number).scenario()
                : seeds.alone(number).scenario();
        return new Assignment(classroom, duty.drill().title(), plan, plan.oneSeed() ? duty.seed() : "");
    }

    private List<Pairing> pairings(Assignment assignment, Library library) {
        int pairs = classes.pupilsOf(assignment.classroom()).size() / 2;
        NotAllowed.unless(pairs > 0, "class.too-few-to-pair");
        Seeds seeds = new Seeds(library, assignment.plan());
        return assignment.seed().isEmpty()
                ? Stream.generate(() -> seeds.forTwo("")).limit(pairs).toList()
                : Collections.nCopies(pairs, seeds.forTwo(assignment.seed()));
    }

    /** Ends change from one pair assignment to the next. Whoever is left over, or joins later, works with the model. */
    private void pairUp(Assignment assignment, List<Pairing> pairings, Library library) {
        List<Pupil> pupils = classes.pupilsOf(assignment.classroom());
        long turn = of(assignment.classroom()).stream()
                        .filter(any -> any.plan().paired())
                        .count()
                + 1;
        for (int first = 0; first + 1 < Math.min(pupils.size(), 2 * pairings.size()); first += 2) {
            Pairing pairing = pairings.get(first / 2);
            List<Run> runs = pairing.begin(library.book());
            Optional<UUID> bench = Optional.empty();
            for (int end = 0; end < 2; end++) {
                Person person = pupils.get(first + (int) ((end + turn) % 2)).person();
                bench = Optional.of(benches.seat(
                                assignment,
                                person,
                                assignment.plan().mode(),
                                library,
                                runs.get(end),
                                bench,
                                pairing.dutiesMet().get(end))
                        .bench());
            }
        }
    }

    private void shut(Assignment assignment) {
        for (Classwork work : workOn(assignment)) {
            end(work);
            work.quiz().ifPresentOrElse(quizzes::release, () -> benches.release(work));
        }
        assignment.close();
        settle(assignment);
    }

    /** A pause, a raised hand or a hint belongs to the work in class that was in hand. */
    private void settle(Assignment assignment) {
        if (assignment.plan().isInClass()) {
            classes.pupilsOf(assignment.classroom()).forEach(Pupil::settle);
        }
    }

    private void end(Classwork work) {
        work.quiz().ifPresentOrElse(quizzes::finish, () -> benches.end(work));
    }

    private static Topic topicOf(Assignment.Plan plan) {
        return QuestionBank.shipped().topics().stream()
                .filter(topic -> topic.id().equals(plan.subject()))
                .findFirst()
                .orElseThrow(() -> new NotAllowed("class.choose-subject"));
    }
}
