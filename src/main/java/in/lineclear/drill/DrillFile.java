package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.content.YamlFile;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Station;
import in.lineclear.railway.Yard;
import in.lineclear.rulebook.Rulebook;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a drill file and checks every name in it. */
final class DrillFile {
    private final YamlFile file;
    private final Drill drill;
    private final Set<String> trains;

    private DrillFile(YamlFile file) {
        this.file = file;
        this.drill = file.as(Drill.class);
        this.trains = drill.cases().stream()
                .flatMap(any -> any.trains().stream())
                .map(Drill.Placing::role)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static Drill read(YamlFile file, Rulebook book, Map<String, Layout> layouts) {
        DrillFile read = new DrillFile(file);
        Drill drill = read.drill;
        for (int i = 0; i < drill.clauses().size(); i++) {
            file.require(
                    book.clauses().containsKey(drill.clauses().get(i)),
                    "/clauses/" + i,
                    "fault.unknown-clause",
                    "value",
                    drill.clauses().get(i));
        }
        Yard.distinct(
                file,
                "/restrictions/",
                drill.restrictions().stream().map(Drill.Zone::role).toList());
        for (int c = 0; c < drill.cases().size(); c++) {
            Drill.Case one = drill.cases().get(c);
            if (one.ground() == null) {
                read.checkCase(one, "/cases/" + c, layouts);
            } else {
                read.checkGround(one, one.ground(), "/cases/" + c, layouts);
            }
        }
        return drill;
    }

    private void checkGround(Drill.Case one, GroundPlan plan, String at, Map<String, Layout> layouts) {
        for (int i = 0; i < drill.layoutsOf(one).size(); i++) {
            String id = drill.layoutsOf(one).get(i);
            file.requireKnown(layouts.keySet(), id, (one.layouts().isEmpty() ? "" : at) + "/layouts/" + i);
            file.require(
                    plan.makesSense(requireNonNull(layouts.get(id)).isDoubleLine()),
                    at + "/ground",
                    "fault.no-such-story",
                    "post",
                    plan.post().key(),
                    "cause",
                    plan.cause().key(),
                    "ending",
                    plan.ending().key(),
                    "value",
                    id);
        }
        file.require(
                one.trains().isEmpty()
                        && one.happenings().isEmpty()
                        && drill.happenings().isEmpty(),
                at,
                "fault.ground-alone");
        checkRange(one.hours(), at + "/hours");
        checkRange(plan.afterMinutes(), at + "/ground/afterMinutes");
    }

    private void checkCase(Drill.Case one, String at, Map<String, Layout> layouts) {
        List<String> stations = drill.stationsOf(one);
        file.require(!stations.isEmpty(), "", "fault.missing-key", "key", "stations");
        file.require(!drill.jobOf(one).isEmpty(), "", "fault.missing-key", "key", "job");
        file.require(!one.trains().isEmpty(), at, "fault.missing-key", "key", "trains");
        file.require(
                stations.contains(Drill.OWN),
                (one.stations().isEmpty() ? "" : at) + "/stations",
                "fault.no-own-station");
        for (int i = 0; i < drill.layoutsOf(one).size(); i++) {
            String named = (one.layouts().isEmpty() ? "" : at) + "/layouts/" + i;
            file.requireKnown(layouts.keySet(), drill.layoutsOf(one).get(i), named);
            Layout layout = requireNonNull(layouts.get(drill.layoutsOf(one).get(i)));
            file.require(
                    layout.stations().size() == stations.size(),
                    named,
                    "fault.station-count",
                    "has",
                    layout.stations().size(),
                    "named",
                    stations.size());
            file.require(
                    layout.isDoubleLine() || !drill.instrumentsOf(one).isEmpty(),
                    named,
                    "fault.missing-key",
                    "key",
                    "instruments");
            checkTrains(one, at, layout);
        }
        for (int i = 0; i < drill.restrictions().size(); i++) {
            checkSection(stations, drill.restrictions().get(i).between(), "/restrictions/" + i + "/between");
        }
        checkHappenings(stations, drill.happenings(), "/happenings/");
        checkHappenings(stations, one.happenings(), at + "/happenings/");
        checkRange(one.hours(), at + "/hours");
        for (int i = 0; i < one.gradients().size(); i++) {
            checkSection(stations, one.gradients().get(i).between(), at + "/gradients/" + i + "/between");
        }
        boolean hasAJob = false;
        String list = (one.job().isEmpty() ? "" : at) + "/job/";
        for (int i = 0; i < drill.jobOf(one).size(); i++) {
            Delivery job = drill.jobOf(one).get(i);
            file.requireKnown(trains, job.train(), list + i + "/train");
            if (one.trains().stream().anyMatch(train -> train.role().equals(job.train()))) {
                file.requireKnown(stations, job.at(), list + i + "/at");
                hasAJob = true;
            }
        }
        file.require(hasAJob, at, "fault.no-job");
    }

    private void checkTrains(Drill.Case one, String caseAt, Layout layout) {
        List<String> stations = drill.stationsOf(one);
        Set<String> roles = new HashSet<>();
        Set<String> taken = new HashSet<>();
        for (Drill.Placing train : one.trains()) {
            String at = caseAt + "/trains/" + roles.size();
            file.require(roles.add(train.role()), at + "/role", "fault.repeated", "value", train.role());
            file.requireKnown(stations, train.at(), at + "/at");
            file.require(!train.towards().isEmpty() && !train.towards().equals(train.at()), at, "fault.no-direction");
            file.requireKnown(
                    stations, train.towards(), at + (train.destination().isEmpty() ? "/facing" : "/for"));
            for (Station station : layout.stations().values()) {
                file.requireKnown(
                        station.lines().stream()
                                .map(line ->
                                        layout.isDoubleLine() ? line.id().replaceFirst("^(up|down)-", "") : line.id())
                                .distinct()
                                .toList(),
                        train.line(),
                        at + "/line");
                file.require(
                        Stream.of(Direction.values())
                                .allMatch(way -> train.lineAt(station, way).isPresent()),
                        at + "/line",
                        "fault.line-one-way",
                        "line",
                        train.line());
            }
            boolean onwards = layout.isDoubleLine()
                    && (stations.indexOf(train.towards()) > stations.indexOf(train.at())) != train.backwards();
            if (!train.behind().isEmpty()) {
                file.requireKnown(
                        one.trains().subList(0, roles.size() - 1).stream()
                                .filter(ahead -> ahead.at().equals(train.at())
                                        && ahead.line().equals(train.line())
                                        && ahead.towards().equals(train.towards()))
                                .map(Drill.Placing::role)
                                .toList(),
                        train.behind(),
                        at + "/behind");
            }
            file.require(
                    taken.add(train.at() + "/" + train.line() + onwards + train.behind()),
                    at + "/line",
                    "fault.line-taken",
                    "line",
                    train.line());
            checkRange(train.dueMinutes(), at + "/dueMinutes");
        }
    }

    private void checkHappenings(List<String> stations, List<Drill.Plan> plans, String list) {
        for (int i = 0; i < plans.size(); i++) {
            Drill.Plan plan = plans.get(i);
            String at = list + i;
            Map<String, String> named = new TreeMap<>(Map.of(
                    "/ready",
                    plan.ready(),
                    "/holdBack",
                    plan.holdBack(),
                    "/makeUp",
                    plan.makeUp(),
                    "/breakDown",
                    plan.breakDown()));
            named.values().removeIf(String::isEmpty);
            file.require(
                    plan.concernsASection()
                            || !named.isEmpty()
                            || plan.clearObstruction()
                            || !plan.mishaps().isEmpty()
                            || plan.misring() != null
                            || !plan.mishearOneOf().isEmpty()
                            || !plan.then().isEmpty(),
                    at,
                    "fault.nothing-happens");
            if (plan.concernsASection() || plan.whenQuiet()) {
                checkSection(stations, plan.between(), at + "/between");
            }
            checkRange(plan.afterMinutes(), at + "/afterMinutes");
            plan.mishaps().forEach(mishap -> file.requireKnown(trains, mishap.train(), at + "/mishaps"));
            Optional.ofNullable(plan.misring())
                    .ifPresent(slips -> file.requireKnown(stations, slips.by(), at + "/misring/by"));
            named.forEach((key, role) -> file.requireKnown(trains, role, at + key));
            Optional.ofNullable(plan.when()).ifPresent(when -> checkTrigger(stations, when, at + "/when"));
            for (int r = 0; r < plan.reports().size(); r++) {
                checkNews(plan, plan.reports().get(r), at + "/reports/" + r);
            }
            checkHappenings(stations, plan.then(), at + "/then/");
        }
    }

    private void checkTrigger(List<String> stations, Drill.Trigger when, String at) {
        String station = when.sightedAt() + when.memoAnsweredAt();
        if (when.call().isPresent()) {
            file.requireKnown(trains, when.call().get().train(), at);
            file.requireKnown(stations, when.call().get().at(), at);
        } else if (station.isEmpty()) {
            file.requireKnown(
                    trains, when.clearedFor() + when.enters() + when.atSite() + when.atRest() + when.searchedFor(), at);
        } else {
            file.requireKnown(stations, station, at);
        }
    }

    private void checkNews(Drill.Plan plan, Drill.News news, String at) {
        news.at().forEach(station -> file.requireKnown(plan.between(), station, at + "/at"));
        news.trains().forEach(role -> file.requireKnown(trains, role, at + "/trains"));
        switch (news.report()) {
            case RESTRICTION_IN_FORCE, RESTRICTION, RESTRICTION_LIFTED ->
                file.requireKnown(
                        drill.restrictions().stream()
                                .filter(zone -> plan.between().containsAll(zone.between()))
                                .map(Drill.Zone::role)
                                .toList(),
                        news.restriction(),
                        at);
            case OTHER_LINE_CLEAR ->
                file.require(!news.sourceOneOf().isEmpty(), at, "fault.missing-key", "key", "sourceOneOf");
            case TRACK_SUSPECT, RAIL_WORK_WANTED ->
                file.require(!news.withOneOf().isEmpty(), at, "fault.missing-key", "key", "withOneOf");
            case HELP_WANTED,
                    RUN_WRONG_LINE,
                    TRAIN_FOUND,
                    NO_AUTHORITY,
                    PUSH_BACK_WANTED,
                    SANCTION,
                    UNDER_EXAMINATION,
                    STABLED_LOAD,
                    SAID_FIT,
                    GUARDS_MEMO,
                    FIT_REPORT,
                    JOINT_MEMO,
                    JOINT_MEMO_EXPIRED,
                    DRAW_AHEAD_WANTED,
                    MATERIAL_WANTED,
                    STABLE_WANTED,
                    BLOCK_WANTED -> file.require(!news.trains().isEmpty(), at, "fault.missing-key", "key", "trains");
            default -> {}
        }
    }

    private void checkSection(List<String> stations, List<String> between, String at) {
        between.forEach(station -> file.requireKnown(stations, station, at));
        file.require(
                !between.isEmpty()
                        && Math.abs(stations.indexOf(between.get(0)) - stations.indexOf(between.get(1))) == 1,
                at,
                "fault.not-neighbours");
    }

    private void checkRange(List<Integer> range, String at) {
        file.require(range.isEmpty() || range.get(0) <= range.get(1), at, "fault.range");
    }
}
