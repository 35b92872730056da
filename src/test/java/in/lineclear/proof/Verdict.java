package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.Run;
import in.lineclear.proof.Danger.Peril;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Logged;
import in.lineclear.railway.State;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Marker;
import in.lineclear.rules.Severity;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Holds the marking of one run against the independent account of its dangers. */
record Verdict(List<Peril> perils, Optional<String> fault) {
    private static final int MOST_STEPS_TO_END = 3000;

    /** Lets the railway run on by itself. */
    static Verdict leftAlone(Play play) {
        return of(play, Run::runOut);
    }

    /** Has the model take over, which must bring the duty to an end. */
    static Verdict takenOver(Play play) {
        return of(play, run -> {
            int steps = 0;
            while (!run.isOver() && play.modelStep(run)) {
                assertThat(steps++).as("steps taken without coming to an end").isLessThan(MOST_STEPS_TO_END);
            }
            run.act(new HandOver());
            assertThat(run.result()).as("the result after handing over").isPresent();
        });
    }

    /** Whether a post has a critical finding other than the accident itself, just before an event of the log. */
    static boolean hasCritical(Play play, Run run, String post, int event) {
        Marker marker = new Marker(
                post,
                Worked.LIBRARY.book(),
                run.origin(),
                play.rules().stream()
                        .filter(rule -> !rule.id().equals("no-accident"))
                        .toList());
        State state = play.scenario().start();
        for (Logged logged : run.log().subList(0, event)) {
            state = state.at(logged.time());
            marker.observe(state, logged.event());
            state = state.after(logged.event());
        }
        return isCritical(marker.findings());
    }

    static boolean isCritical(List<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.CRITICAL);
    }

    private static Verdict of(Play play, Consumer<Run> ending) {
        try {
            Run run = play.replay();
            ending.accept(run);
            putIntoWords(run);
            List<Peril> perils = play.scenario().isOnTheGround()
                    ? GroundMoves.perils(play.scenario().post(), run.log())
                    : Danger.in(play.scenario().start(), run.log());
            return new Verdict(
                    perils,
                    perils.stream()
                            .flatMap(peril -> faultIn(play, run, peril).stream())
                            .findFirst());
        } catch (RuntimeException | AssertionError thrown) {
            return new Verdict(List.of(), Optional.of("threw " + thrown + " at " + thrown.getStackTrace()[0]));
        }
    }

    private static Optional<String> faultIn(Play play, Run run, Peril peril) {
        boolean entry = peril.kind() == Danger.Kind.ENTRY_WITHOUT_AUTHORITY;
        String own = play.scenario().post();
        if (!play.posts().contains(peril.post())) {
            return Optional.of("caused by no person: " + peril);
        }
        if (!hasCritical(play, run, peril.post(), peril.event() + (entry ? 1 : 0))) {
            return Optional.of("no critical finding: " + peril);
        }
        if (peril.post().equals(own) && run.runOut().passed()) {
            return Optional.of("passed: " + peril);
        }
        boolean blamed = run.runOut().findings().stream()
                .anyMatch(finding -> finding.rule().equals("no-accident"));
        return blamed && !entry && !peril.post().equals(own)
                ? Optional.of("marked for another post's doing: " + peril)
                : Optional.empty();
    }

    /** The desk and the debrief must have words for whatever happened. */
    private static void putIntoWords(Run run) {
        Names names = new Names(run.scenario().start());
        run.log()
                .forEach(logged ->
                        Narrator.tell(logged.event(), run.scenario().post()).ifPresent(names::say));
        run.runOut().everyFinding().stream()
                .forEach(finding ->
                        Stream.of(finding.did(), finding.wants(), finding.why()).forEach(names::say));
    }
}
