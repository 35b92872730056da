package in.lineclear.drill;

import static in.lineclear.text.Texts.text;

import in.lineclear.rules.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Has the model work a drill on many seeds, to show that it can be passed. */
public final class Trial {
    /** Before a drill is published. */
    public static final int SEEDS_TO_PUBLISH = 100;

    /** Whenever a drill's file is loaded or checked. */
    public static final int SEEDS_TO_LOAD = 20;

    private static final int SEEDS_OF_A_SHIPPED_DRILL = 3;

    private Trial() {}

    /** Why the model does not earn full marks, on the first seed where it does not. Progress runs from 0 to 1. */
    public static Optional<String> failure(Library library, String drill, int seeds, DoubleConsumer progress) {
        for (int seed = 1; seed <= seeds; seed++) {
            Optional<String> failure;
            try {
                failure = failure(worked(library, drill, String.valueOf(seed)));
            } catch (RuntimeException unworkable) {
                failure = Optional.of(text("fault.trial-unworkable", "seed", seed));
            }
            if (failure.isPresent()) {
                return failure;
            }
            progress.accept((double) seed / seeds);
        }
        return Optional.empty();
    }

    /** After a figure has changed: why the model no longer earns full marks in some drill. */
    public static Optional<String> failureOfAnyDrill(Library library, DoubleConsumer progress) {
        int tried = 0;
        for (Drill drill : library.drills().values()) {
            int seeds = OwnContent.fileOf(library, drill.id()).isPresent() ? SEEDS_TO_LOAD : SEEDS_OF_A_SHIPPED_DRILL;
            Optional<String> failure = failure(library, drill.id(), seeds, part -> {});
            if (failure.isPresent()) {
                return failure.map(cause -> text("fault.trial-with-slips", "title", drill.title(), "cause", cause));
            }
            progress.accept((double) ++tried / library.drills().size());
        }
        return Optional.empty();
    }

    /** The model's finished duty. */
    public static Run worked(Library library, String drill, String seed) {
        return Solver.finish(List.of(new Run(Scenario.of(library, drill, seed), library.book())))
                .get(0);
    }

    public static Optional<String> failure(Run finished) {
        Result result = finished.result().orElseThrow();
        Names names = new Names(finished.scenario().start());
        return result.passed() && result.findings().isEmpty()
                ? Optional.empty()
                : Optional.of(text(
                        "fault.trial-failed",
                        "seed",
                        finished.scenario().seed(),
                        "cause",
                        result.findings().stream()
                                .findFirst()
                                .map(finding -> names.say(finding.did()) + " (" + finding.clause() + ")")
                                .orElseGet(() -> text("fault.trial-idle"))));
    }
}
