package in.lineclear.drill;

import in.lineclear.content.ContentFiles;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import in.lineclear.rules.Result;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import in.lineclear.staff.Advice;
import in.lineclear.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The model's working of a drill, to be changed step by step and then marked. Steps are named by the model's captions.
 * When a change takes time, every later step is put back by as much.
 */
public final class Script {
    private static final Library LIBRARY = Library.shipped();

    private record Step(String name, int t, int pause, Action action) {}

    private static final Map<String, List<Step>> SOLVED = new ConcurrentHashMap<>();

    private final Scenario scenario;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> model;
    private boolean modelFinishes;
    private int modelStartsAt;

    private Script(Scenario scenario) {
        this.scenario = scenario;
        this.model = SOLVED.computeIfAbsent(scenario.drill().id() + " " + scenario.seed(), any -> solve(scenario));
        steps.addAll(model);
    }

    private static List<Step> solve(Scenario scenario) {
        List<Step> steps = new ArrayList<>();
        Run run = new Run(scenario, LIBRARY.book());
        for (Advice advice = run.advice();
                !run.isOver() && !(advice.action() instanceof HandOver);
                advice = run.advice()) {
            if (advice.action() != null) {
                steps.add(new Step(advice.caption().key().substring("advice.".length()), run.t(), 0, advice.action()));
            }
            Solver.step(run);
        }
        return List.copyOf(steps);
    }

    /** The first seed that gives the wanted scenario and in which the model takes all the named steps. */
    public static Script of(String drill, Predicate<Scenario> wanted, String... stepsTaken) {
        return IntStream.rangeClosed(1, 2000)
                .mapToObj(seed -> Scenario.of(LIBRARY, drill, String.valueOf(seed)))
                .filter(wanted)
                .map(Script::new)
                .filter(script -> Arrays.stream(stepsTaken).allMatch(script::takes))
                .findFirst()
                .orElseThrow();
    }

    /** A drill from the test resources, for a case that no shipped drill has. */
    public static Script sample(String drill) {
        TreeMap<String, String> files = new TreeMap<>(LIBRARY.files().texts());
        files.put("drills/" + drill + ".yaml", TextFile.read(Path.of("src/test/resources/drills", drill + ".yaml")));
        return new Script(Scenario.of(Library.of(new ContentFiles(files)), drill, "1"));
    }

    public static Script normal(String... stepsTaken) {
        return of("normal-single-line", any -> true, stepsTaken);
    }

    public static Script opening(Predicate<Scenario> wanted, String... stepsTaken) {
        return of("single-line-interruption", wanted, stepsTaken);
    }

    /** A light engine goes in clear weather, and comes back with a train. */
    public static Script opening() {
        return opening(has(TrainKind.LIGHT_ENGINE).and(in(Setting.Weather.CLEAR)), "check-complete");
    }

    public static Script farEnd(String... stepsTaken) {
        return of("single-line-interruption-far-end", any -> true, stepsTaken);
    }

    public static Predicate<Scenario> has(TrainKind kind) {
        return scenario -> scenario.start().trains().values().stream().anyMatch(train -> train.kind() == kind);
    }

    public static Predicate<Scenario> in(Setting.Weather weather) {
        return scenario -> scenario.start().setting().weather() == weather;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** What the model does at a step. {@code name#2} is the second step of that name. */
    public Action action(String name) {
        return model.get(index(model, name)).action();
    }

    /** The train that the model names at a step. */
    public String train(String name) {
        Action action = action(name);
        return action instanceof GiveOrder order
                ? order.train()
                : fields(action).word(Field.TRAIN);
    }

    public String trainOfKind(TrainKind kind) {
        return scenario.start().trains().values().stream()
                .filter(train -> train.kind() == kind)
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** The neighbour to which the last train of the job goes, or from which it comes. */
    public String other() {
        String to = scenario.job().get(scenario.job().size() - 1).at();
        return to.equals(scenario.post())
                ? scenario.start().layout().neighbours(to).get(0)
                : to;
    }

    public Direction outward() {
        return scenario.start().layout().direction(scenario.post(), other());
    }

    public String signal(SignalKind kind, Direction way) {
        return scenario.start().layout().signal(scenario.post(), kind, way).id();
    }

    public Script without(String... names) {
        Arrays.stream(names).map(name -> steps.get(index(steps, name))).toList().forEach(steps::remove);
        return this;
    }

    public Script before(String name, Action... actions) {
        int at = index(steps, name);
        return insert(at, steps.get(at).t(), 0, actions);
    }

    public Script after(String name, Action... actions) {
        return after(name, 0, actions);
    }

    public Script after(String name, int pause, Action... actions) {
        int at = index(steps, name);
        return insert(at + 1, steps.get(at).t(), pause, actions);
    }

    public Script instead(String name, Action... actions) {
        return after(name, actions).without(name);
    }

    /** Moves a step to just after another. */
    public Script moving(String name, String after) {
        return after(after, action(name)).without(name);
    }

    public Script writing(String name, Field field, Object value) {
        Step step = steps.get(index(steps, name));
        steps.set(
                steps.indexOf(step), new Step(step.name(), step.t(), step.pause(), with(step.action(), field, value)));
        return this;
    }

    /** Takes a step, and all after it, some seconds sooner. */
    public Script early(String name, int seconds) {
        steps.subList(index(steps, name), steps.size())
                .replaceAll(step -> new Step(step.name(), step.t() - seconds, step.pause(), step.action()));
        return this;
    }

    /** Drops the named step and every later one. */
    public Script stoppingAt(String name) {
        steps.subList(index(steps, name), steps.size()).clear();
        return this;
    }

    /** From the named step on, the model takes over from wherever things stand. */
    public Script modelFrom(String name) {
        modelFinishes = true;
        return stoppingAt(name);
    }

    /** Nothing is done for so many seconds from the moment of the named step, and the model then takes over. */
    public Script modelAfter(int seconds, String name) {
        modelStartsAt = steps.get(index(steps, name)).t() + seconds;
        return modelFrom(name);
    }

    public Run play() {
        return play(RuleModel.RULES);
    }

    public Run play(List<Rule> rules) {
        Run run = new Run(scenario, LIBRARY.book(), Set.of(scenario.post()), rules);
        int delay = 0;
        for (Step step : steps) {
            run.advanceTo(run.t() + step.pause());
            delay = step.name().isEmpty() ? delay : Math.max(delay, run.t() - step.t());
            run.play(new Move(step.t() + delay, "", step.action()));
        }
        run.advanceTo(modelStartsAt);
        return modelFinishes ? Solver.solve(run) : run;
    }

    public Result mark() {
        return play().runOut();
    }

    public static Action with(Action action, Field field, Object value) {
        Fields changed = fields(action).with(field, value);
        if (action instanceof Call call) {
            return new Call(call.means(), call.to(), call.message(), changed);
        }
        return action instanceof MakeEntry entry
                ? new MakeEntry(entry.entry(), entry.to(), changed, entry.counterfoil())
                : new IssueForm(((IssueForm) action).form(), changed);
    }

    public static Fields fields(Action action) {
        return action instanceof Call call
                ? call.fields()
                : action instanceof MakeEntry entry ? entry.fields() : ((IssueForm) action).fields();
    }

    private Script insert(int at, int t, int pause, Action... actions) {
        steps.addAll(
                at,
                IntStream.range(0, actions.length)
                        .mapToObj(i -> new Step("", t, i == 0 ? pause : 0, actions[i]))
                        .toList());
        return this;
    }

    private boolean takes(String name) {
        return model.stream().anyMatch(step -> step.name().equals(name));
    }

    private static int index(List<Step> among, String name) {
        String[] parts = name.split("#");
        return IntStream.range(0, among.size())
                .filter(i -> among.get(i).name().equals(parts[0]))
                .skip(parts.length > 1 ? Integer.parseInt(parts[1]) - 1 : 0)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The model takes no step " + name));
    }
}
