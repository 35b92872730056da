package in.lineclear.classroom;

import in.lineclear.attempt.Mode;
import in.lineclear.drill.Library;
import in.lineclear.drill.Pairing;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Trial;
import in.lineclear.text.NotAllowed;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;

/** Draws the duties for an assignment. Only one that the model passes with full marks is ever given out. */
record Seeds(Library library, Assignment.Plan plan) {
    private static final int TRIES = 40;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A duty number could be worked out beforehand, so Examination mode has a long secret seed. */
    String draw() {
        return plan.mode() == Mode.EXAMINATION
                ? HexFormat.of().toHexDigits(RANDOM.nextLong()) + HexFormat.of().toHexDigits(RANDOM.nextLong())
                : String.valueOf(1 + RANDOM.nextInt(999_999));
    }

    /** The model's finished duty on the seed, or on one that is drawn if the seed is empty. */
    Run alone(String seed) {
        return first(
                seed,
                "class.unworkable",
                any -> Optional.of(Trial.worked(library, plan.subject(), any))
                        .filter(run -> Trial.failure(run).isEmpty()));
    }

    Pairing forTwo(String seed) {
        return first(
                seed,
                "class.not-for-two",
                any -> Pairing.of(Scenario.of(library, plan.subject(), any), library.book()));
    }

    private <T> T first(String seed, String refusal, Function<String, Optional<T>> duty) {
        NotAllowed.unless(library.drills().containsKey(plan.subject()), "drills.withdrawn");
        for (int tries = seed.isEmpty() ? TRIES : 1; tries > 0; tries--) {
            Optional<T> found = duty.apply(seed.isEmpty() ? draw() : seed);
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new NotAllowed(refusal);
    }
}
