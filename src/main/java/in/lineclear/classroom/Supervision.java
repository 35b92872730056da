package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.Tuition;
import in.lineclear.drill.Intervention;
import in.lineclear.drill.Run;
import in.lineclear.drill.Surprise;
import in.lineclear.people.Person;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What an instructor does to work that is under way. */
@Service
public class Supervision {
    private static final int LONGEST_HINT = 400;

    /** A trainee, with their last try at an assignment. */
    public record Watched(Pupil pupil, Assignment assignment, Optional<Classwork> work) {}

    /** The names of those who got a fault, and of those at work who were spared it. */
    public record Thrown(List<String> hit, List<String> spared) {}

    private final Classes classes;
    private final Assignments assignments;
    private final Benches benches;
    private final Tuition tuition;
    private final EntityManager store;
    private final TransactionTemplate transaction;

    Supervision(
            Classes classes,
            Assignments assignments,
            Benches benches,
            Tuition tuition,
            EntityManager store,
            TransactionTemplate transaction) {
        this.classes = classes;
        this.assignments = assignments;
        this.benches = benches;
        this.tuition = tuition;
        this.store = store;
        this.transaction = transaction;
    }

    @Transactional
    public Watched watch(UUID pupilId, UUID assignmentId) {
        Pupil pupil = assignments.pupil(pupilId);
        Assignment assignment = assignments.find(assignmentId);
        return new Watched(
                pupil,
                assignment,
                assignments.workOn(assignment, pupil.person()).stream().findFirst());
    }

    /** The duty as it now stands: {@code seen} again if it has not moved on. Empty if it is over. */
    @Transactional
    public Optional<Duty> look(UUID workId, Optional<Duty> seen) {
        Classwork work = work(workId);
        return seen.filter(duty -> duty.id().equals(workId)
                        && tuition.isCurrent(work.attempt().orElseThrow(), duty))
                .or(() -> benches.take(work));
    }

    /** It counts as help with the duty, and lowers the trainee's hand. */
    @Transactional
    public void hint(UUID pupilId, UUID assignmentId, String words) {
        Watched watched = watch(pupilId, assignmentId);
        String hint = Typed.required(text("wall.hint"), words, LONGEST_HINT);
        Classwork work = watched.work().filter(Classwork::isOpen).orElseThrow(() -> new NotAllowed("wall.not-at-work"));
        work.attempt().ifPresent(any -> tuition.noteHelp(benches.lock(work)));
        work.startAfresh();
        watched.pupil().give(hint);
        watched.pupil().raiseHand(false);
    }

    @Transactional
    public void pause(UUID pupilId, boolean paused) {
        pause(assignments.pupil(pupilId), paused);
    }

    @Transactional
    public void pauseAll(UUID classId, boolean paused) {
        classes.pupilsOf(classes.taught(classId)).forEach(pupil -> pause(pupil, paused));
    }

    /** Into one trainee's duty, or into everybody's. A pair gets it once. Each duty is locked only for its own moment. */
    public Thrown throwIn(UUID assignmentId, Optional<UUID> pupilId, Surprise surprise) {
        Map<UUID, List<Classwork>> duties = requireNonNull(transaction.execute(status -> {
            Optional<Person> only = pupilId.map(assignments::pupil).map(Pupil::person);
            return assignments.workOn(assignments.find(assignmentId)).stream()
                    .filter(work -> work.isOpen()
                            && work.attempt().isPresent()
                            && only.stream().allMatch(work.person()::is))
                    .collect(groupingBy(Classwork::bench, LinkedHashMap::new, Collectors.toList()));
        }));
        NotAllowed.unless(!duties.isEmpty(), "wall.not-at-work");
        Thrown thrown = new Thrown(new ArrayList<>(), new ArrayList<>());
        for (List<Classwork> bench : duties.values()) {
            boolean hit = Boolean.TRUE.equals(
                    transaction.execute(status -> throwIn(work(bench.get(0).id()), surprise)));
            bench.forEach(work ->
                    (hit ? thrown.hit() : thrown.spared()).add(work.person().name()));
        }
        return thrown;
    }

    /** The model takes a post of a pair. */
    @Transactional
    public void giveToTheModel(UUID workId) {
        benches.vacate(work(workId), Intervention.Relief.MODEL);
    }

    /** The instructor takes a post of a pair, and carries on from where it stands. Returns the instructor's own classwork. */
    @Transactional
    public Classwork takeThePost(UUID workId) {
        Classwork work = work(workId);
        Duty duty = benches.take(work).orElseThrow(() -> new NotAllowed("desk.already-over"));
        NotAllowed.unless(!benches.beside(work).isEmpty(), "class.not-paired");
        Run asItStands = duty.run().again().get(0);
        benches.step(work, duty, run -> run.act(new Intervention.TakeOver(Intervention.Relief.INSTRUCTOR)));
        Assignment assignment = work.assignment();
        return benches.seat(
                assignment,
                assignment.classroom().instructor(),
                Mode.PRACTICE,
                duty.library(),
                asItStands,
                Optional.of(work.bench()),
                work.par());
    }

    /** The posts that the instructor holds in a class. */
    @Transactional
    public List<Classwork> postsHeld(UUID classId) {
        Classroom classroom = classes.taught(classId);
        return store.createQuery(
                        "from Classwork w where w.person = :me and w.assignment.classroom = :class and w.attempt.status = OPEN",
                        Classwork.class)
                .setParameter("me", classroom.instructor())
                .setParameter("class", classroom)
                .getResultList();
    }

    private boolean throwIn(Classwork work, Surprise surprise) {
        Optional<Duty> duty = benches.take(work);
        Optional<Intervention.ThrowIn> line = duty.flatMap(open -> surprise.lineFor(open.run()));
        line.ifPresent(fault -> benches.step(work, duty.orElseThrow(), run -> run.act(fault)));
        return line.isPresent();
    }

    private void pause(Pupil pupil, boolean paused) {
        if (pupil.isPaused() && !paused) {
            store.createQuery("""
                            update Classwork set progressedAt = :now where person = :person
                            and assignment in (from Assignment a where a.classroom = :class and a.closedAt is null)""")
                    .setParameter("now", Instant.now())
                    .setParameter("person", pupil.person())
                    .setParameter("class", pupil.classroom())
                    .executeUpdate();
        }
        pupil.pause(paused);
    }

    private Classwork work(UUID id) {
        Classwork work = store.find(Classwork.class, id);
        NotAllowed.unless(work != null, "page.not-found");
        classes.taught(work.assignment().classroom().id());
        return work;
    }
}
