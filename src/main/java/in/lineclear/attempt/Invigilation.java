package in.lineclear.attempt;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What an examination does to its attempts. The examination decides who may sit; this joins its transaction. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Invigilation {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SEED_BYTES = 16;

    private final Journal journal;
    private final Attempts attempts;
    private final SignedIn signedIn;

    Invigilation(Journal journal, Attempts attempts, SignedIn signedIn) {
        this.journal = journal;
        this.attempts = attempts;
        this.signedIn = signedIn;
    }

    /** The seed is secret, since a known seed can be solved. */
    public Attempt seat(Library library, String drill) {
        attempts.requireNotSitting();
        byte[] seed = new byte[SEED_BYTES];
        RANDOM.nextBytes(seed);
        Run run = new Run(Scenario.of(library, drill, HexFormat.of().formatHex(seed)), library.book());
        return journal.lock(journal.begin(signedIn.as(Role.TRAINEE), Mode.EXAMINATION, library, run)
                .id());
    }

    /** Marks the attempt as it stands if it is still open, and lets the candidate see the debrief. */
    public void close(UUID id) {
        Attempt attempt = journal.lock(id);
        journal.resume(attempt).ifPresent(duty -> {
            duty.run().runOut();
            journal.write(attempt, duty.library(), duty.run());
        });
        attempt.release();
    }
}
