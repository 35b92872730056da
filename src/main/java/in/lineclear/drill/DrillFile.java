package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.content.YamlFile;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.rulebook.Rulebook;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads a drill file and checks every name in it. */
final class DrillFile {
    private DrillFile() {}

    static Drill read(YamlFile file, Rulebook book, Map<String, Layout> layouts) {
        Drill drill = file.as(Drill.class);
        for (int i = 0; i < drill.clauses().size(); i++) {
            file.require(
                    book.clauses().containsKey(drill.clauses().get(i)),
                    "/clauses/" + i,
                    "fault.unknown-clause",
                    "value",
                    drill.clauses().get(i));
        }
        file.require(drill.stations().contains(Drill.OWN), "/stations", "fault.no-own-station");
        for (int i = 0; i < drill.layouts().size(); i++) {
            file.requireKnown(layouts.keySet(), drill.layouts().get(i), "/layouts/" + i);
            Layout layout = requireNonNull(layouts.get(drill.layouts().get(i)));
            file.require(
                    layout.stations().size() == drill.stations().size(),
                    "/layouts/" + i,
                    "fault.station-count",
                    "has",
                    layout.stations().size(),
                    "named",
                    drill.stations().size());
            for (int c = 0; c < drill.cases().size(); c++) {
                checkCase(file, drill, layout, c);
            }
        }
        Set<String> trains = drill.cases().stream()
                .flatMap(any -> any.trains().stream())
                .map(Drill.Placing::role)
                .collect(Collectors.toCollection(TreeSet::new));
        for (int i = 0; i < drill.happenings().size(); i++) {
            checkHappening(file, drill, trains, drill.happenings().get(i), "/happenings/" + i);
        }
        for (int i = 0; i < drill.job().size(); i++) {
            checkDelivery(file, drill, trains, drill.job().get(i), "/job/" + i);
        }
        for (int c = 0; c < drill.cases().size(); c++) {
            file.require(
                    drill.cases().get(c).trains().stream()
                            .anyMatch(train -> drill.job().stream()
                                    .anyMatch(job -> job.train().equals(train.role()))),
                    "/cases/" + c,
                    "fault.no-job");
        }
        return drill;
    }

    private static void checkCase(YamlFile file, Drill drill, Layout layout, int index) {
        Set<String> roles = new HashSet<>();
        Set<String> taken = new HashSet<>();
        for (Drill.Placing train : drill.cases().get(index).trains()) {
            String at = "/cases/" + index + "/trains/" + roles.size();
            file.require(roles.add(train.role()), at + "/role", "fault.repeated", "value", train.role());
            file.requireKnown(drill.stations(), train.at(), at + "/at");
            file.require(!train.towards().isEmpty() && !train.towards().equals(train.at()), at, "fault.no-direction");
            file.requireKnown(
                    drill.stations(), train.towards(), at + (train.destination().isEmpty() ? "/facing" : "/for"));
            layout.stations()
                    .values()
                    .forEach(station -> file.requireKnown(
                            station.lines().stream().map(RunningLine::id).toList(), train.line(), at + "/line"));
            file.require(
                    taken.add(train.at() + "/" + train.line()), at + "/line", "fault.line-taken", "line", train.line());
            checkRange(file, train.dueMinutes(), at + "/dueMinutes");
        }
    }

    private static void checkHappening(YamlFile file, Drill drill, Set<String> trains, Drill.Plan plan, String at) {
        boolean aboutMeans = !plan.fail().isEmpty()
                || !plan.restore().isEmpty()
                || !plan.restoreOneOf().isEmpty();
        file.require(aboutMeans || !plan.ready().isEmpty(), at, "fault.nothing-happens");
        plan.between().forEach(station -> file.requireKnown(drill.stations(), station, at + "/between"));
        file.require(
                !aboutMeans
                        || (!plan.between().isEmpty()
                                && Math.abs(drill.stations()
                                                        .indexOf(plan.between().get(0))
                                                - drill.stations()
                                                        .indexOf(plan.between().get(1)))
                                        == 1),
                at + "/between",
                "fault.not-neighbours");
        checkRange(file, plan.afterMinutes(), at + "/afterMinutes");
        if (!plan.ready().isEmpty()) {
            file.requireKnown(trains, plan.ready(), at + "/ready");
        }
        Drill.Trigger when = plan.when();
        if (when != null && when.arrives() != null) {
            checkDelivery(file, drill, trains, when.arrives(), at + "/when/arrives");
        } else if (when != null) {
            file.requireKnown(drill.stations(), when.sightedAt(), at + "/when/sightedAt");
        }
    }

    private static void checkDelivery(YamlFile file, Drill drill, Set<String> trains, Delivery delivery, String at) {
        file.requireKnown(trains, delivery.train(), at + "/train");
        file.requireKnown(drill.stations(), delivery.at(), at + "/at");
    }

    private static void checkRange(YamlFile file, List<Integer> range, String at) {
        file.require(range.isEmpty() || range.get(0) <= range.get(1), at, "fault.range");
    }
}
