package in.lineclear.blueprint;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.text.NotAllowed;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a duty that holds a task's fault. Its seed is 128 secret bits, since a known seed can be solved. */
public final class DutyDraw {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SEED_BYTES = 16;
    private static final int SAMPLE = 40;
    private static final int MOST_DRAWS = 2000;

    private DutyDraw() {}

    public static Scenario of(Blueprint.Task task, Library library) {
        List<String> drills = drillsOf(task, library);
        return Stream.generate(() -> Scenario.of(library, drills.get(RANDOM.nextInt(drills.size())), secret()))
                .limit(MOST_DRAWS)
                .filter(duty -> holds(duty, task.fault(), library))
                .findFirst()
                .orElseThrow(() -> new NotAllowed("exam.outdated"));
    }

    /** Refuses a task whose drill seldom or never holds its fault. */
    static void requirePossible(Blueprint.Task task, Library library) {
        Fault fault = task.fault();
        for (String drill : drillsOf(task, library)) {
            if (fault != null) {
                NotAllowed.unless(
                        IntStream.rangeClosed(1, SAMPLE)
                                .anyMatch(seed ->
                                        holds(Scenario.of(library, drill, String.valueOf(seed)), fault, library)),
                        "blueprint.never-holds",
                        "drill",
                        library.drill(drill).title(),
                        "fault",
                        fault.title());
            }
        }
    }

    private static List<String> drillsOf(Blueprint.Task task, Library library) {
        Fault fault = task.fault();
        List<String> drills = task.drill().isEmpty() && fault != null ? fault.drills() : List.of(task.drill());
        NotAllowed.unless(library.drills().keySet().containsAll(drills), "blueprint.no-drill");
        return drills;
    }

    private static boolean holds(Scenario duty, @Nullable Fault fault, Library library) {
        return fault == null
                || fault.isShownIn(Solver.solve(new Run(duty, library.book())).runOut());
    }

    private static String secret() {
        byte[] seed = new byte[SEED_BYTES];
        RANDOM.nextBytes(seed);
        return HexFormat.of().formatHex(seed);
    }
}
