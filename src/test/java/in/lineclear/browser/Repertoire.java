package in.lineclear.browser;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.staff.Advice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every kind of thing that the model does in the library's drills, and a few short duties that between them do it all. */
final class Repertoire {
    /** With {@code -Dproof=long} every drill, layout, message and entry is played. Otherwise every kind of control is. */
    static final boolean WHOLE = "long".equals(System.getProperty("proof"));

    private static final int SEEDS = WHOLE ? 40 : 4;

    /** One duty as the model works it. */
    record Duty(String drill, String seed, int steps, Set<String> kinds) {}

    private final List<Duty> duties = Library.shipped().drills().keySet().stream()
            .flatMap(drill -> IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> worked(drill, String.valueOf(seed))))
            .toList();

    Set<String> kinds() {
        Set<String> kinds = kindsIn(duties.stream());
        kinds.removeIf(kind -> !WHOLE && kind.contains(" ") && !kind.startsWith("Blank "));
        return kinds;
    }

    /** The rarest kind still missing chooses each next duty, so that a drill's one duty is its most telling. */
    List<Duty> cover() {
        List<Duty> chosen = new ArrayList<>();
        Set<String> missing = kinds();
        List<String> rarestFirst = missing.stream()
                .sorted(Comparator.comparingLong(kind -> with(kind).count()))
                .toList();
        for (String kind : rarestFirst) {
            if (missing.contains(kind)) {
                Duty best = with(kind)
                        .max(Comparator.comparingDouble(duty -> worth(duty, missing)))
                        .orElseThrow();
                chosen.add(best);
                missing.removeAll(best.kinds());
            }
        }
        for (Duty duty : List.copyOf(chosen)) {
            if (kindsIn(chosen.stream().filter(other -> !other.equals(duty))).containsAll(kinds())) {
                chosen.remove(duty);
            }
        }
        chosen.sort(Comparator.comparing(Duty::drill));
        return chosen;
    }

    /** The drill, the layout, and the kinds of each action that has been taken. */
    static Set<String> kindsOf(Run run) {
        Set<String> kinds =
                new HashSet<>(Set.of("Drill " + run.scenario().drill().id(), "Layout " + sceneOf(run)));
        run.moves().forEach(move -> kinds.addAll(kindsOf(move.action())));
        return kinds;
    }

    /** A duty on the ground shows the strip, and nothing of its layout. */
    static String sceneOf(Run run) {
        return run.scenario().isOnTheGround() ? "strip" : run.state().layout().id();
    }

    private static List<String> kindsOf(Action action) {
        List<String> kinds = new ArrayList<>(List.of(action.getClass().getSimpleName()));
        Fields fields = Fields.BLANK;
        if (action instanceof Call call) {
            kinds.add("Message " + call.message());
            fields = call.fields();
        } else if (action instanceof MakeEntry entry) {
            kinds.add("Entry " + entry.entry());
            fields = entry.fields();
        } else if (action instanceof IssueForm issue) {
            kinds.add("Form " + issue.form());
            fields = issue.fields();
        } else if (action instanceof GiveOrder order) {
            kinds.add("Order " + order.order());
        } else if (action instanceof Arrange arrange) {
            kinds.add("Precaution " + arrange.measure() + " " + arrange.on());
        } else if (action instanceof Perform perform) {
            kinds.add("Task " + perform.task() + " " + perform.on());
        } else if (action instanceof Lay lay) {
            kinds.add("Placing " + lay.item() + " " + lay.road());
        } else if (action instanceof HandleForm handle) {
            kinds.add("Handling " + handle.how());
        }
        for (Field field : Field.values()) {
            if (fields.has(field)) {
                kinds.add("Blank " + field.kind() + (fields.list(field).size() > 1 ? ", several" : ""));
            }
        }
        return kinds;
    }

    private Stream<Duty> with(String kind) {
        return duties.stream().filter(duty -> duty.kinds().contains(kind));
    }

    private static double worth(Duty duty, Set<String> missing) {
        return (double) duty.kinds().stream().filter(missing::contains).count() / duty.steps();
    }

    private static Set<String> kindsIn(Stream<Duty> some) {
        return some.flatMap(duty -> duty.kinds().stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    private static Duty worked(String drill, String seed) {
        Run run = new Run(
                Scenario.of(Library.shipped(), drill, seed), Library.shipped().book());
        int steps = 0;
        for (; !run.isOver(); steps++) {
            Advice advice = run.advice();
            if (advice.action() == null) {
                run.waitAsAdvised(advice);
            } else {
                run.act(advice.action());
            }
        }
        return new Duty(drill, seed, steps, kindsOf(run));
    }
}
