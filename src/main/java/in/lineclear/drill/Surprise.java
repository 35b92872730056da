package in.lineclear.drill;

import static in.lineclear.text.Texts.text;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.rules.Result;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The faults that an instructor is offered. One is thrown only where the model could still work the duty to its end. */
public enum Surprise implements Keyed {
    BLOCK_PHONE(Means.BLOCK_PHONE),
    STATION_PHONE(Means.STATION_PHONE),
    FIXED_PHONE(Means.FIXED_PHONE),
    CONTROL_PHONE(Means.CONTROL_PHONE),
    VHF(Means.VHF),
    BLOCK_INSTRUMENT(Means.BLOCK_INSTRUMENT),
    EVERY_MEANS(Means.values()),
    FOG,
    TRAIN_STALLS,
    ENGINE_FAILS;

    private static final int MINUTES_STALLED = 45;
    private static final int MINUTES_WITHOUT_THE_INSTRUMENT = 45;
    private static final int MINUTES_CUT_OFF = 240;

    @SuppressWarnings("ImmutableEnumChecker") // the list cannot be changed
    private final List<Means> means;

    Surprise(Means... means) {
        this.means = List.of(means);
    }

    public String title() {
        return text("surprise." + key());
    }

    /** The line that throws it into a run as it now stands. Empty if it would change nothing, or leave no lawful way on. */
    public Optional<Intervention.ThrowIn> lineFor(Run run) {
        if (run.scenario().isOnTheGround() || run.isOver()) {
            return Optional.empty();
        }
        List<Run> without = Solver.finish(run.again());
        return candidates(run).filter(line -> isFair(run, line, without)).findFirst();
    }

    private Stream<Intervention.ThrowIn> candidates(Run run) {
        State now = run.state();
        String post = run.scenario().post();
        if (this == FOG) {
            return Stream.of(new Intervention.ThrowIn(Intervention.Fault.FOG, List.of(), List.of(), "", 0))
                    .filter(any -> now.setting().weather() != Setting.Weather.FOG);
        }
        Stream<List<String>> sections = now.layout().neighbours(post).stream().map(other -> List.of(post, other));
        if (!means.isEmpty()) {
            int minutes = this == EVERY_MEANS
                    ? MINUTES_CUT_OFF
                    : this == BLOCK_INSTRUMENT ? MINUTES_WITHOUT_THE_INSTRUMENT : 0;
            return sections.filter(
                            ends -> !now.block(ends.get(0), ends.get(1)).dead().containsAll(means))
                    .map(ends -> new Intervention.ThrowIn(Intervention.Fault.MEANS_FAIL, ends, means, "", minutes));
        }
        return sections.flatMap(ends -> run.scenario().job().stream()
                .map(Delivery::train)
                .distinct()
                .map(train -> this == TRAIN_STALLS
                        ? new Intervention.ThrowIn(
                                Intervention.Fault.TRAIN_STALLS, ends, List.of(), train, MINUTES_STALLED)
                        : new Intervention.ThrowIn(Intervention.Fault.ENGINE_FAILS, ends, List.of(), train, 0)));
    }

    private static boolean isFair(Run run, Intervention.ThrowIn line, List<Run> without) {
        List<Run> with = run.again();
        with.forEach(any -> any.play(new Move(run.t(), "", line)));
        Solver.finish(with);
        return cameAbout(line, run, with.get(0))
                && IntStream.range(0, with.size()).allMatch(i -> isNoWorse(with.get(i), without.get(i)));
    }

    private static boolean isNoWorse(Run with, Run without) {
        Result result = with.result().orElseThrow();
        return result.jobDone()
                && result.everyFinding().size()
                        <= without.result().orElseThrow().everyFinding().size();
    }

    /** A train must fail in the section that the line names, while the duty lasts. */
    private static boolean cameAbout(Intervention.ThrowIn line, Run before, Run after) {
        if (line.train().isEmpty()) {
            return true;
        }
        State state = before.state();
        for (Logged logged :
                after.log().subList(before.log().size(), after.log().size())) {
            Event event = logged.event();
            if ((event instanceof Event.BrokeDown failed && failed.result().id().equals(line.train()))
                    || (event instanceof Event.Befell change
                            && change.train().equals(line.train())
                            && change.gained().contains(Condition.STALLED))) {
                return state.trainsBetween(line.between().get(0), line.between().get(1)).stream()
                        .anyMatch(train -> train.id().equals(line.train()));
            }
            state = state.at(logged.time()).after(event);
        }
        return false;
    }
}
