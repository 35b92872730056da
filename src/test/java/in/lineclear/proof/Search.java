package in.lineclear.proof;

import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Looks through runs for one whose danger goes unmarked, that throws, or that cannot be ended. */
final class Search {
    private static final int MOST_STEPS = 160;
    private static final int MOST_RETREATS = 25;
    private static final int MOST_FAULTS_SHRUNK = 8;

    final LongAdder runs = new LongAdder();
    final Map<Danger.Kind, Long> perils = new ConcurrentSkipListMap<>();
    /** Each fault, with the shortest attempt file that was found to show it. */
    final Map<String, Play> faults = new ConcurrentSkipListMap<>();

    /** From each point of the model's working, tries every sequence of manoeuvres up to a depth. */
    void exhaust(Play start, int depth) {
        Run run = start.replay();
        List<Play> points = new ArrayList<>(List.of(start));
        while (start.modelStep(run)) {
            if (run.moves().size() > points.get(points.size() - 1).moves().size()
                    || run.t() > points.get(points.size() - 1).t() + 60) {
                points.add(start.at(run));
            }
        }
        points.parallelStream().forEach(point -> descend(point, point.replay(), depth));
    }

    /**
     * Mixes the model's steps with manoeuvres and random actions. A wary player takes back whatever brings a critical
     * finding, and so stays among the runs that could still pass.
     */
    void wander(Play start, long seed) {
        Random dice = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean wary = dice.nextInt(4) > 0;
        double wildness = List.of(0.1, 0.3, 0.6).get(dice.nextInt(3));
        Deque<Play> trail = new ArrayDeque<>(List.of(start));
        Run run = start.replay();
        int retreats = 0;
        try {
            for (int step = 10 + dice.nextInt(MOST_STEPS); step > 0 && !run.isOver(); step--) {
                if (dice.nextDouble() > wildness) {
                    start.modelStep(run);
                } else {
                    trail.push(start.at(run));
                    stray(start, run, dice);
                }
                if (wary && retreats < MOST_RETREATS && isAnyCritical(start, run)) {
                    judge(start.at(run), Verdict::leftAlone);
                    run = (trail.size() > 1 ? trail.pop() : start).replay();
                    retreats++;
                }
            }
        } catch (RuntimeException thrown) {
            faults.putIfAbsent("threw " + thrown + " at " + thrown.getStackTrace()[0], start.at(run));
        }
        judge(start.at(run), Verdict::leftAlone);
        judge(start.at(run), Verdict::takenOver);
    }

    private static void stray(Play start, Run run, Random dice) {
        if (dice.nextInt(3) == 0) {
            List<Consumer<Run>> manoeuvres = Manoeuvres.from(start, run);
            manoeuvres.get(dice.nextInt(manoeuvres.size())).accept(run);
        } else if (run.state().ground() != null) {
            run.act(GroundMoves.any(run.state().ground(), dice));
        } else {
            String post =
                    List.copyOf(start.posts()).get(dice.nextInt(start.posts().size()));
            run.play(new Move(
                    run.t(),
                    post,
                    new AnyAction(new Things(start.scenario().start(), post), run.state(), dice).draw()));
        }
    }

    /** A branch ends at a critical finding, after which its player cannot pass. */
    private void descend(Play play, Run run, int depth) {
        for (Consumer<Run> manoeuvre : Manoeuvres.from(play, run)) {
            Run next = play.replay();
            manoeuvre.accept(next);
            Play reached = play.at(next);
            judge(reached, Verdict::leftAlone);
            if (depth > 1 && !next.isOver() && !isAnyCritical(play, next)) {
                descend(reached, next, depth - 1);
            }
        }
    }

    private static boolean isAnyCritical(Play play, Run run) {
        return Verdict.isCritical(run.findings())
                || play.posts().stream()
                        .skip(1)
                        .anyMatch(post ->
                                Verdict.hasCritical(play, run, post, run.log().size()));
    }

    private void judge(Play play, Function<Play, Verdict> ending) {
        Verdict verdict = ending.apply(play);
        runs.increment();
        verdict.perils().stream().map(Danger.Peril::kind).distinct().forEach(kind -> perils.merge(kind, 1L, Long::sum));
        verdict.fault()
                .map(Search::withoutFigures)
                .filter(fault -> !faults.containsKey(fault))
                .ifPresent(fault -> faults.put(
                        fault,
                        faults.size() < MOST_FAULTS_SHRUNK
                                ? shrunk(
                                        play,
                                        shorter -> ending.apply(shorter)
                                                .fault()
                                                .map(Search::withoutFigures)
                                                .equals(Optional.of(fault)))
                                : play));
    }

    private static String withoutFigures(String fault) {
        return fault.startsWith("threw")
                ? fault
                : fault.replaceAll("(post=\\w*|event=\\d+), |\\w*\\d\\d\\d\\d+[\\w-]*", "");
    }

    /** Drops ever smaller runs of moves, for as long as the fault remains. */
    static Play shrunk(Play play, Predicate<Play> stillFaulty) {
        Play best = play;
        for (int size = Math.max(1, play.moves().size() / 2); size > 0; size /= 2) {
            for (int end = best.moves().size(); end >= size; end--) {
                List<Move> fewer = new ArrayList<>(best.moves());
                fewer.subList(end - size, end).clear();
                if (stillFaulty.test(best.with(fewer))) {
                    best = best.with(fewer);
                    end -= size - 1;
                }
            }
        }
        return best;
    }
}
