package in.lineclear.home;

import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Means;
import in.lineclear.text.Keyed;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the drills into courses, easiest first, by what goes wrong in each. A drill that names no course finds its own. */
final class Syllabus {
    /** A heading of the drills page. */
    enum Course implements Keyed {
        SINGLE_LINE,
        DOUBLE_LINE,
        EMERGENCIES,
        STATION_WORK,
        WORKS,
        ON_THE_GROUND,
        SURPRISE
    }

    /** What can go wrong, from the least to the most to learn. */
    private enum Fault {
        SOME_MEANS_DEAD,
        ALL_MEANS_DEAD,
        BREAKDOWN,
        OBSTRUCTION
    }

    /** The drill on a whole rule comes before those on some of its paragraphs. */
    private static final Comparator<Drill> EASIEST_FIRST = Comparator.comparingInt(Syllabus::weight)
            .thenComparing(drill -> drill.clauses().stream().limit(1).allMatch(clause -> clause.contains("(")))
            .thenComparingInt(drill -> drill.cases().stream()
                    .mapToInt(one -> one.trains().size())
                    .max()
                    .orElse(0))
            .thenComparing(Drill::id);

    private Syllabus() {}

    static Map<Course, List<Drill>> of(Library library) {
        return library.drills().values().stream()
                .sorted(EASIEST_FIRST)
                .collect(Collectors.groupingBy(
                        drill -> Keyed.find(Course.class, drill.course()).orElseGet(() -> courseOf(drill, library)),
                        () -> new EnumMap<>(Course.class),
                        Collectors.toList()));
    }

    /** A surprise is a drill in which something goes wrong in some duties and nothing in others. */
    private static Course courseOf(Drill drill, Library library) {
        List<Fault> faults = faults(drill).toList();
        if (!faults.isEmpty()
                && drill.cases().stream()
                        .anyMatch(one -> faults(drill, one).findAny().isEmpty())) {
            return Course.SURPRISE;
        }
        boolean doubleLine = library.layouts().values().stream()
                .filter(layout -> drill.layouts().contains(layout.id()))
                .anyMatch(Layout::isDoubleLine);
        return doubleLine || faults.contains(Fault.BREAKDOWN) || faults.contains(Fault.OBSTRUCTION)
                ? Course.DOUBLE_LINE
                : Course.SINGLE_LINE;
    }

    /** A fault outweighs all the lesser ones together. With none, speed restrictions are all that there is to add. */
    private static int weight(Drill drill) {
        int faults = faults(drill)
                .distinct()
                .mapToInt(fault -> 2 << List.of(Fault.values()).indexOf(fault))
                .sum();
        return faults == 0 && !drill.restrictions().isEmpty() ? 1 : faults;
    }

    private static Stream<Fault> faults(Drill drill) {
        return drill.cases().stream().flatMap(one -> faults(drill, one));
    }

    private static Stream<Fault> faults(Drill drill, Drill.Case one) {
        return Stream.concat(drill.happenings().stream(), one.happenings().stream())
                .flatMap(Syllabus::faults);
    }

    private static Stream<Fault> faults(Drill.Plan plan) {
        Stream.Builder<Fault> own = Stream.builder();
        if (plan.fail().containsAll(List.of(Means.values()))) {
            own.add(Fault.ALL_MEANS_DEAD);
        } else if (!plan.fail().isEmpty() || !plan.failDownToOneOf().isEmpty()) {
            own.add(Fault.SOME_MEANS_DEAD);
        }
        if (!plan.breakDown().isEmpty()) {
            own.add(Fault.BREAKDOWN);
        }
        if (!plan.obstructByOneOf().isEmpty()) {
            own.add(Fault.OBSTRUCTION);
        }
        return Stream.concat(own.build(), plan.then().stream().flatMap(Syllabus::faults));
    }
}
