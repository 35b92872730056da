package in.lineclear.attempt;

import in.lineclear.drill.Intervention;
import in.lineclear.drill.Library;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.people.Person;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** Writes a run's moves as they are made, and rebuilds the run from them. Its callers hold a transaction. */
@Service
class Journal {
    private final EntityManager store;
    private final Libraries libraries;

    Journal(EntityManager store, Libraries libraries) {
        this.store = store;
        this.libraries = libraries;
    }

    Attempt lock(UUID id) {
        Attempt attempt = store.find(Attempt.class, id);
        NotAllowed.unless(attempt != null, "page.not-found");
        return RowLock.take(store, attempt, "attempt", id);
    }

    Duty begin(Person person, Mode mode, Library library, Run run) {
        Attempt attempt = new Attempt(person, mode, run, library.version());
        store.persist(attempt);
        return write(attempt, library, run);
    }

    Duty work(Attempt attempt, Duty duty, Consumer<Run> step) {
        requireCurrent(attempt, duty);
        step.accept(duty.run());
        return write(attempt, duty.library(), duty.run());
    }

    /** Takes back the last action at or before {@code t}, and all since. */
    Duty goBack(Attempt attempt, Duty duty, int t) {
        requireCurrent(attempt, duty);
        attempt.noteHelp();
        return write(
                attempt,
                duty.library(),
                rewound(duty.run().scenario(), duty.library(), duty.run().moves(), t));
    }

    /** A fault that had been thrown in by then stays. */
    static Run rewound(Scenario scenario, Library library, List<Move> moves, int t) {
        int back = Duties.timeBefore(moves, t);
        Run run = new Run(scenario, library.book());
        moves.stream()
                .takeWhile(move -> move.t() < back || (move.t() == back && move.action() instanceof Intervention))
                .forEach(run::play);
        run.advanceTo(back);
        return run;
    }

    static void requireCurrent(Attempt attempt, Duty duty) {
        NotAllowed.unless(attempt.status() == Attempt.Status.OPEN, "desk.already-over");
        NotAllowed.unless(attempt.revision() == duty.revision(), "desk.moved-on");
    }

    /** A run that has been wound back has fewer moves than are stored. */
    Duty write(Attempt attempt, Library library, Run run) {
        List<Move> moves = run.moves();
        if (moves.size() < attempt.moveCount()) {
            store.createQuery("delete from StoredMove where attemptId = :id and place >= :kept")
                    .setParameter("id", attempt.id())
                    .setParameter("kept", moves.size())
                    .executeUpdate();
        }
        for (int place = attempt.moveCount(); place < moves.size(); place++) {
            store.persist(new StoredMove(attempt.id(), place, moves.get(place)));
        }
        attempt.catchUpWith(run);
        if (run.isOver()) {
            store.persist(new StoredRecord(attempt.id(), DutyRecord.of(run, library, attempt.mode())));
        }
        return new Duty(attempt.id(), attempt.mode(), library, run, attempt.revision());
    }

    /** Empty if the attempt is over. One that would no longer run as it did is closed as interrupted. */
    Optional<Duty> resume(Attempt attempt) {
        if (attempt.status() != Attempt.Status.OPEN) {
            return Optional.empty();
        }
        Optional<Duty> duty = (attempt.mode() == Mode.EXAMINATION || attempt.isInClass()
                        ? libraries.at(attempt.contentVersion())
                        : libraries.stillGoodFor(attempt.drill(), attempt.contentVersion()))
                .map(library ->
                        new Duty(attempt.id(), attempt.mode(), library, replay(attempt, library), attempt.revision()))
                .filter(rebuilt -> rebuilt.run().log().size() == attempt.eventCount()
                        && !rebuilt.run().isOver());
        if (duty.isEmpty()) {
            attempt.interrupt();
        }
        return duty;
    }

    private Run replay(Attempt attempt, Library library) {
        Scenario scenario = Scenario.of(library, attempt.drill(), attempt.seed());
        Run run = attempt.isPaired()
                ? Run.inAPair(scenario.heldAt(attempt.posts().get(0)), library.book(), attempt.posts())
                : new Run(scenario, library.book());
        store.createQuery("from StoredMove where attemptId = :id order by place", StoredMove.class)
                .setParameter("id", attempt.id())
                .getResultList()
                .forEach(stored -> run.play(stored.move()));
        run.advanceTo(attempt.clockSeconds());
        return run;
    }
}
