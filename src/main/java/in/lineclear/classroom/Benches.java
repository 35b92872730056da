package in.lineclear.classroom;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.RowLock;
import in.lineclear.attempt.Tuition;
import in.lineclear.drill.Intervention;
import in.lineclear.drill.Library;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Works a duty for all who are on it. Each has an attempt of their own, and every move is written in them all. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
class Benches {
    private final EntityManager store;
    private final Tuition tuition;

    Benches(EntityManager store, Tuition tuition) {
        this.store = store;
        this.tuition = tuition;
    }

    Classwork seat(
            Assignment assignment, Person person, Mode mode, Library library, Run run, Optional<UUID> bench, int par) {
        Attempt attempt = tuition.begin(person, assignment.classroom().instructor(), mode, library, run);
        Classwork work = new Classwork(assignment, attempt, bench.orElse(attempt.id()), par);
        store.persist(work);
        return work;
    }

    /** Keeps everyone else off the duty until the transaction ends. Empty if this attempt is over. */
    Optional<Duty> take(Classwork work) {
        return tuition.resume(lock(work));
    }

    Attempt lock(Classwork work) {
        RowLock.take(store, work, "classwork", work.bench());
        return tuition.lock(work.attempt().orElseThrow(() -> new NotAllowed("class.not-a-drill")));
    }

    /** The duty that is passed in must not be used again, whether or not this succeeds. */
    Duty step(Classwork work, Duty duty, Consumer<Run> step) {
        NotAllowed.unless(tuition.isCurrent(lock(work), duty), "class.moved-on");
        int made = duty.run().moves().size();
        Duty after = tuition.work(duty, step);
        work.note(after.run());
        List<Move> moves = after.run().moves().subList(made, after.run().moves().size());
        for (Classwork other : beside(work)) {
            take(other)
                    .ifPresent(theirs -> other.note(tuition.work(theirs, run -> moves.forEach(run::play))
                            .run()));
        }
        return after;
    }

    /** The others who are still at work on the same duty. */
    List<Classwork> beside(Classwork work) {
        return !work.assignment().plan().paired()
                ? List.of()
                : store.createQuery(
                                "from Classwork w where w.bench = :bench and w.id <> :own and w.attempt.status = OPEN",
                                Classwork.class)
                        .setParameter("bench", work.bench())
                        .setParameter("own", work.id())
                        .getResultList();
    }

    /** The post's holder leaves it, and is marked no further. */
    void vacate(Classwork work, Intervention.Relief by) {
        Duty duty = take(work).orElseThrow(() -> new NotAllowed("desk.already-over"));
        NotAllowed.unless(!duty.run().pair().isEmpty(), "class.not-paired");
        step(work, duty, run -> run.act(new Intervention.TakeOver(by)));
    }

    /** In Examination mode the duty is marked as it stands, unless it was held up by the partner. Otherwise it gets no mark. */
    void end(Classwork work) {
        Attempt attempt = lock(work);
        if (attempt.mode() == Mode.EXAMINATION) {
            tuition.resume(attempt)
                    .ifPresent(duty -> work.note(tuition.work(duty, run -> {
                                if (run.isFree()) {
                                    run.runOut();
                                } else {
                                    run.act(new Intervention.TakeOver(Intervention.Relief.MODEL));
                                }
                            })
                            .run()));
        }
        tuition.interrupt(attempt);
    }

    /** Lets the trainee see whatever debrief it has. */
    void release(Classwork work) {
        tuition.release(lock(work));
    }
}
