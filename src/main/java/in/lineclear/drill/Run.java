package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.drill.Intervention.TakeOver;
import in.lineclear.drill.Intervention.ThrowIn;
import in.lineclear.drill.Intervention.Wait;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One turn of duty, from the start to the mark. Times given to it and by it are seconds from the start of the duty. */
public final class Run {
    private final Scenario scenario;
    private final Rulebook book;
    private final List<String> seated;
    private final Set<String> posts;
    private final @Nullable SharedClock clock;
    private final Simulation world;
    private final Marker marker;
    private final int origin;
    private final List<Logged> log = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();
    private final Set<Delivery> undelivered;
    private int observed;
    private boolean cutShort;
    private final Blame blame = new Blame();
    private @Nullable Result result;

    public Run(Scenario scenario, Rulebook book) {
        this(scenario, book, Set.of(scenario.post()), RuleModel.RULES);
    }

    /** People hold the given posts, and the model works the others. The drill's own post is the one marked. */
    public Run(Scenario scenario, Rulebook book, Set<String> posts, List<Rule> rules) {
        this(scenario, book, List.copyOf(posts), rules, false);
    }

    private Run(Scenario scenario, Rulebook book, List<String> seated, List<Rule> rules, boolean paired) {
        this.scenario = scenario;
        this.book = book;
        this.seated = seated;
        this.posts = new LinkedHashSet<>(seated);
        this.clock = paired ? new SharedClock(posts) : null;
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

    /** Two people work side by side on one clock. The scenario's post is the one marked. */
    public static Run inAPair(Scenario scenario, Rulebook book, List<String> posts) {
        return new Run(scenario, book, posts, RuleModel.RULES, true);
    }

    /** Fresh copies as it now stands, one for each person still on it. This post's is first. */
    public List<Run> again() {
        List<Run> copies = clock == null
                ? List.of(new Run(scenario, book))
                : Stream.concat(Stream.of(scenario.post()), partner().stream())
                        .map(post -> inAPair(scenario.heldAt(post), book, seated))
                        .toList();
        for (Run copy : copies) {
            // Whoever holds a post now has not left it.
            moves.stream()
                    .filter(move -> !move.action().equals(new TakeOver(Intervention.Relief.INSTRUCTOR)))
                    .forEach(copy::play);
            copy.advanceTo(t());
        }
        return copies;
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

    /** Whether this is the other run, or that run with more done in it. */
    public boolean carriesOn(Run earlier) {
        return t() >= earlier.t()
                && moves.size() >= earlier.moves.size()
                && moves.subList(0, earlier.moves.size()).equals(earlier.moves);
    }

    /** The posts of a pair, this one first, or none. */
    public List<String> pair() {
        return clock == null
                ? List.of()
                : Stream.concat(Stream.of(scenario.post()), seated.stream())
                        .distinct()
                        .toList();
    }

    /** The other post of a pair, for as long as a person holds it. */
    public Optional<String> partner() {
        return pair().stream()
                .filter(post -> !post.equals(scenario.post()) && posts.contains(post))
                .findFirst();
    }

    /** Whether the clock is standing for this post. Alone, it always is. */
    public boolean isFree() {
        return clock == null || clock.freeAt(scenario.post()) <= t();
    }

    /** Whether the post's last action is still taking its time. */
    public boolean isBusy() {
        return clock != null && clock.busyUntil(scenario.post()) > t();
    }

    /** Whether the duty ended unfinished through no fault of this post's. It is then neither passed nor failed. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** What the model would do next at the drill's own post. */
    public Advice advice() {
        return advice(scenario.post(), Latitude.NONE);
    }

    /** What a model Station Master who takes this latitude would do next at a post. */
    public Advice advice(String post, Latitude latitude) {
        boolean quiet = world.nextTime() == Physics.NEVER
                && partner()
                        .flatMap(other -> world.advice(other, latitude))
                        .filter(Run::leadsOn)
                        .isEmpty();
        Optional<Advice> advice = world.advice(post, latitude).filter(any -> leadsOn(any) || !quiet);
        boolean done = isDelivered() && marker.isWorkingNormally();
        if (advice.isEmpty() && !quiet && (!done || world.isAnythingToCome())) {
            return new Advice(null, Physics.NEVER, "SR 4.02/1", Phrase.of("advice.await-anything"));
        }
        return advice.orElse(new Advice(
                new HandOver(), Physics.NEVER, "SR 4.02/1", Phrase.of(done ? "advice.hand-over" : "advice.stuck")));
    }

    private static boolean leadsOn(Advice advice) {
        return advice.action() != null || advice.until() != Physics.NEVER;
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
        if (move.action() instanceof ThrowIn fault) {
            world.plan(Mischief.of(fault, scenario.start(), state(), book));
            moves.add(new Move(t(), "", fault));
            advanceTo(t());
            keepTime();
            return;
        }
        String post = move.post().isEmpty() ? scenario.post() : move.post();
        if (!posts.contains(post)) {
            throw new IllegalArgumentException(
                    text("fault.post-not-held", "value", post, "known", String.join(", ", new TreeSet<>(posts))));
        }
        if (clock != null) {
            playInAPair(clock, post, move.action());
            return;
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

    private void playInAPair(SharedClock shared, String post, Action action) {
        boolean own = post.equals(scenario.post());
        advanceTo(action instanceof Intervention ? t() : shared.busyUntil(post));
        if (isOver()) {
            return;
        }
        if (own) {
            blame.note(t(), action instanceof Wait && advice().action() != null);
        }
        moves.add(new Move(t(), post, action));
        if (action instanceof Wait wait) {
            shared.await(post, Objects.requireNonNullElse(wait.until(), Physics.NEVER));
        } else if (action instanceof TakeOver && own) {
            cutShort();
        } else if (!(action instanceof TakeOver)) {
            shared.occupy(post, t() + action.seconds());
            world.act(post, action);
        }
        if (action instanceof HandOver && own) {
            finish();
        } else if (!own && Intervention.leavesThePostToTheModel(action)) {
            posts.remove(post);
            world.relieve(post);
        }
        advanceTo(t());
        keepTime();
    }

    /** Moves a shared clock on until somebody is free. If all wait for what cannot come, all are woken. */
    private void keepTime() {
        SharedClock shared = clock;
        while (shared != null && !isOver() && shared.firstFree() > t()) {
            int until = shared.firstFree();
            BooleanSupplier inVain = () -> until == Physics.NEVER && world.nextTime() == Physics.NEVER;
            if (inVain.getAsBoolean()) {
                posts.forEach(shared::wake);
            } else {
                run(until, () -> shared.firstFree() != until || inVain.getAsBoolean());
            }
        }
    }

    public void advanceTo(int t) {
        run(t, () -> false);
    }

    /** Lets time pass until {@code t}, or until a post that a person holds observes something. Returns whether it did. */
    public boolean waitUntil(int t) {
        int before = observed;
        if (clock != null) {
            act(new Wait(t));
            return !isFree() || t() < t;
        }
        run(t, () -> observed > before);
        return observed > before;
    }

    /** Waits as the advice says, but not beyond the moment at which the railway falls quiet. */
    public void waitAsAdvised(Advice advice) {
        if (clock != null) {
            act(new Wait(advice.until() == Physics.NEVER ? null : advice.until() - origin));
            return;
        }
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
        if (result != null) {
            return;
        }
        boolean delivered = clock == null
                ? isDelivered()
                : undelivered.stream().noneMatch(delivery -> delivery.stillConcerns(scenario.post(), state()));
        boolean undone = world.isWrecked() || !delivered || !marker.isWorkingNormally();
        if (clock != null && undone && isLetDown()) {
            cutShort();
        } else {
            result = marker.finish(state().now(), delivered);
        }
    }

    private void cutShort() {
        result = marker.cutShort();
        cutShort = !Finding.anyCritical(result.findings());
    }

    private boolean isLetDown() {
        boolean partnerOwesAStep = partner()
                .flatMap(other -> world.advice(other, Latitude.NONE))
                .map(Advice::action)
                .isPresent();
        return blame.liesElsewhere(this, world.isWrecked(), partnerOwesAStep);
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
            if (clock != null && event.seenAt(post)) {
                clock.wake(post);
            }
        }
    }
}
