package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Event;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Physics;
import in.lineclear.railway.State;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rules.DutyMet;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Marker;
import in.lineclear.rules.Result;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import in.lineclear.staff.Advice;
import in.lineclear.staff.Latitude;
import in.lineclear.text.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One turn of duty, from the start to the mark. Times given to it and by it are seconds from the start of the duty. */
public final class Run {
    private final Scenario scenario;
    private final Set<String> posts;
    private final Simulation world;
    private final Marker marker;
    private final int origin;
    private final List<Logged> log = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();
    private final Set<Delivery> undelivered;
    private int observed;
    private @Nullable Result result;

    public Run(Scenario scenario, Rulebook book) {
        this(scenario, book, Set.of(scenario.post()), RuleModel.RULES);
    }

    /** People hold the given posts, and the model works the others. The drill's own post is the one marked. */
    public Run(Scenario scenario, Rulebook book, Set<String> posts, List<Rule> rules) {
        this.scenario = scenario;
        this.posts = posts;
        this.undelivered = new LinkedHashSet<>(scenario.job());
        this.origin = scenario.startsAtFirstSight() && posts.size() == 1
                ? firstSight(scenario, book)
                : scenario.start().now();
        this.marker = new Marker(scenario.post(), book, origin, posts.size() > 1 ? RuleModel.sharing(rules) : rules);
        this.world = scenario.fate() == null
                ? new World(scenario, book, posts, this::record)
                : new GroundWorld(scenario.start(), scenario.fate(), book, this::record);
        world.runTo(origin, () -> false);
    }

    private static int firstSight(Scenario scenario, Rulebook book) {
        List<Event> seen = new ArrayList<>();
        World ahead = new World(scenario, book, Set.of(scenario.post()), (before, event) -> {
            if (event.seenAt(scenario.post())) {
                seen.add(event);
            }
        });
        ahead.runTo(scenario.start().now() + 60 * scenario.drill().limitMinutes(), () -> !seen.isEmpty());
        return ahead.state().now();
    }

    public Scenario scenario() {
        return scenario;
    }

    public State state() {
        return world.state();
    }

    /** The railway time at which the duty began. */
    public int origin() {
        return origin;
    }

    public int t() {
        return state().now() - origin;
    }

    public List<Logged> log() {
        return Collections.unmodifiableList(log);
    }

    public List<Move> moves() {
        return Collections.unmodifiableList(moves);
    }

    public List<Finding> findings() {
        return marker.findings();
    }

    public List<DutyMet> met() {
        return marker.met();
    }

    /** Present once the duty has been handed over, or has ended in an accident or at the time limit. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    public boolean isOver() {
        return result != null;
    }

    /** What the model would do next at the drill's own post. */
    public Advice advice() {
        return advice(scenario.post(), Latitude.NONE);
    }

    /** What a model Station Master who takes this latitude would do next at a post. */
    public Advice advice(String post, Latitude latitude) {
        boolean quiet = world.nextTime() == Physics.NEVER;
        Optional<Advice> advice = world.advice(post, latitude)
                .filter(any -> any.action() != null || any.until() != Physics.NEVER || !quiet);
        boolean done = isDelivered() && marker.isWorkingNormally();
        if (advice.isEmpty() && !quiet && (!done || world.isAnythingToCome())) {
            return new Advice(null, Physics.NEVER, "SR 4.02/1", Phrase.of("advice.await-anything"));
        }
        return advice.orElse(new Advice(
                new HandOver(), Physics.NEVER, "SR 4.02/1", Phrase.of(done ? "advice.hand-over" : "advice.stuck")));
    }

    /** Takes an action at the drill's own post now, and lets the time that it takes go by. */
    public void act(Action action) {
        play(new Move(t(), "", action));
    }

    /** Lets the railway run to the move's time, if that is still to come, and makes the move. */
    public void play(Move move) {
        advanceTo(move.t());
        if (isOver()) {
            return;
        }
        String post = move.post().isEmpty() ? scenario.post() : move.post();
        if (!posts.contains(post)) {
            throw new IllegalArgumentException(
                    text("fault.post-not-held", "value", post, "known", String.join(", ", new TreeSet<>(posts))));
        }
        moves.add(new Move(t(), move.post(), move.action()));
        world.act(post, move.action());
        if (move.action() instanceof HandOver && post.equals(scenario.post())) {
            finish();
        } else {
            if (world.isUnderWay()) {
                run(Integer.MAX_VALUE, () -> !world.isUnderWay());
            }
            advanceTo(t() + move.action().seconds());
        }
    }

    public void advanceTo(int t) {
        run(t, () -> false);
    }

    /** Lets time pass until {@code t}, or until a post that a person holds observes something. Returns whether it did. */
    public boolean waitUntil(int t) {
        int before = observed;
        run(t, () -> observed > before);
        return observed > before;
    }

    /** Waits as the advice says, but not beyond the moment at which the railway falls quiet. */
    public void waitAsAdvised(Advice advice) {
        int before = observed;
        run(
                advice.until() - origin,
                () -> observed > before || (advice.until() == Physics.NEVER && world.nextTime() == Physics.NEVER));
    }

    /** Lets the railway run until it is quiet or the time is up, and marks the attempt. */
    public Result runOut() {
        run(Integer.MAX_VALUE, () -> world.nextTime() == Physics.NEVER);
        finish();
        return requireNonNull(result);
    }

    private void run(int t, BooleanSupplier stop) {
        int limit = 60 * scenario.drill().limitMinutes();
        if (!isOver()) {
            world.runTo(origin + Math.min(t, limit), stop);
            if (world.isWrecked() || t() >= limit) {
                finish();
            }
        }
    }

    private void finish() {
        if (result == null) {
            result = marker.finish(state().now(), isDelivered());
        }
    }

    private boolean isDelivered() {
        return undelivered.isEmpty() && !world.hasWorkLeft();
    }

    private void record(State before, Event event) {
        log.add(new Logged(before.now(), event));
        marker.observe(before, event);
        undelivered.removeIf(delivery -> delivery.isMadeBy(before, event));
        for (String post : posts) {
            observed += event.seenAt(post) ? 1 : 0;
        }
    }
}
