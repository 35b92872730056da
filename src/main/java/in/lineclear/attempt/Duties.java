package in.lineclear.attempt;

import static java.util.Objects.requireNonNull;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.people.Person;
import in.lineclear.text.NotAllowed;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Working a turn of duty. Each step is stored before its result is handed back. */
@Service
public class Duties {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Journal journal;
    private final Attempts attempts;
    private final Libraries libraries;

    private final TransactionTemplate transaction;

    Duties(Journal journal, Attempts attempts, Libraries libraries, TransactionTemplate transaction) {
        this.journal = journal;
        this.attempts = attempts;
        this.libraries = libraries;

        this.transaction = transaction;
    }

    /** The duty number is the seed. With none, one is drawn. */
    public Duty start(String drill, Mode mode, String dutyNumber) {
        NotAllowed.unless(mode != Mode.EXAMINATION, "page.denied");
        Optional<Integer> number = numberIn(dutyNumber);
        Library library = libraries.current();
        NotAllowed.unless(library.drills().containsKey(drill), "drills.withdrawn");
        int seed = number.orElseGet(() -> 1 + RANDOM.nextInt(999_999));
        Run run = new Run(Scenario.of(library, drill, String.valueOf(seed)), library.book());
        return stored(() -> journal.begin(attempts.student(), mode, library, run));
    }

    /** The duty number that was typed, if any was. */
    public static Optional<Integer> numberIn(String typed) {
        String number = typed.strip();
        NotAllowed.unless(number.matches("[0-9]{0,9}"), "drills.number-unreadable");
        return number.isEmpty() ? Optional.empty() : Optional.of(Integer.parseInt(number));
    }

    /** Starts a practice that follows one's own finished attempt up to the last action before {@code t}. */
    public Duty retry(UUID id, int t) {
        AttemptFile file = attempts.record(id).file();
        NotAllowed.unless(attempts.canRetry(attempts.find(id)), "page.denied");
        Library library = libraries.current();
        Run run = Journal.rewound(Scenario.of(library, file.drill(), file.seed()), library, file.moves(), t);
        return stored(() -> {
            Duty duty = journal.begin(attempts.student(), Mode.PRACTICE, library, run);
            journal.lock(duty.id()).noteHelp();
            return duty;
        });
    }

    /** Empty if the attempt is over. */
    public Optional<Duty> resume(UUID id) {
        return stored(() -> journal.resume(own(id)));
    }

    /** The duty that is passed in must not be used again, whether or not this succeeds. */
    public Duty work(Duty duty, Consumer<Run> step) {
        return stored(() -> journal.work(own(duty.id()), duty, step));
    }

    /** Takes back the last action at or before {@code t}, and all since. */
    public Duty goBack(Duty duty, int t) {
        return stored(() -> journal.goBack(own(duty.id()), duty, t));
    }

    public void noteHint(Duty duty) {
        stored(() -> helped(duty));
    }

    /** The time to which {@link #goBack} would turn the clock. */
    public static int timeBefore(List<Move> moves, int t) {
        return moves.stream().mapToInt(Move::t).filter(time -> time <= t).max().orElse(0);
    }

    private Attempt helped(Duty duty) {
        Attempt attempt = own(duty.id());
        Journal.requireCurrent(attempt, duty);
        attempt.noteHelp();
        return attempt;
    }

    /** An examination is worked only through its sitting, which keeps the time, and classwork through its class. */
    private Attempt own(UUID id) {
        Person student = attempts.student();
        Attempt attempt = journal.lock(id);
        NotAllowed.unless(attempt.person().is(student), "page.not-found");
        NotAllowed.unless(attempt.mode() != Mode.EXAMINATION && !attempt.isInClass(), "page.denied");
        return attempt;
    }

    private <T> T stored(Supplier<T> work) {
        return requireNonNull(transaction.execute(status -> work.get()));
    }
}
