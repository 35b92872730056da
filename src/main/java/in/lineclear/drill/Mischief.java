package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.toMap;

import in.lineclear.railway.Event;
import in.lineclear.railway.Progress;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a fault that is thrown in into happenings, as though the drill's file had planned it. */
final class Mischief {
    private static final List<Integer> MINUTES_TO_GET_OUT_OF_SIGHT = List.of(3, 3);
    private static final List<Integer> MINUTES_FOR_THE_GUARD_TO_REPORT = List.of(4, 4);

    private Mischief() {}

    /** Throws if the fault names what the run does not have. */
    static void check(Intervention.ThrowIn fault, State start) {
        List<String> ends = fault.between();
        boolean aboutATrain =
                fault.fault() == Intervention.Fault.ENGINE_FAILS || fault.fault() == Intervention.Fault.TRAIN_STALLS;
        require(start.ground() == null, "fault.thrown-on-the-ground");
        require(fault.minutes() >= 0 && fault.minutes() <= 24 * 60, "fault.wrong-type", "key", "minutes");
        require(
                fault.fault() == Intervention.Fault.FOG
                        || (ends.size() == 2
                                && start.layout().stations().containsKey(ends.get(0))
                                && start.layout().neighbours(ends.get(0)).contains(ends.get(1))),
                "fault.not-neighbours");
        require(
                fault.fault() != Intervention.Fault.MEANS_FAIL || !fault.means().isEmpty(),
                "fault.missing-key",
                "key",
                "means");
        require(
                !aboutATrain || start.trains().containsKey(fault.train()),
                "fault.unknown-name",
                "value",
                fault.train(),
                "known",
                String.join(", ", start.trains().keySet()));
    }

    static List<Happening> of(Intervention.ThrowIn fault, State start, State now, Rulebook book) {
        check(fault, start);
        List<Integer> later = List.of(fault.minutes(), fault.minutes());
        return switch (fault.fault()) {
            case FOG ->
                List.of(new Happening(
                        null,
                        0,
                        List.of(),
                        any -> true,
                        any -> List.of(new Event.WeatherTurned(Setting.Weather.FOG)),
                        List.of()));
            case MEANS_FAIL ->
                planned(
                        Map.of("between", fault.between(), "fail", fault.means()),
                        fault.minutes() == 0
                                ? List.of()
                                : List.of(Map.of(
                                        "between",
                                        fault.between(),
                                        "afterMinutes",
                                        later,
                                        "whenQuiet",
                                        true,
                                        "restore",
                                        fault.means())),
                        start,
                        book);
            case ENGINE_FAILS ->
                planned(
                        onceInTheSection(fault, now, Map.of("breakDown", fault.train())),
                        List.of(Map.of(
                                "between", fault.between(),
                                "afterMinutes", MINUTES_FOR_THE_GUARD_TO_REPORT,
                                "reports",
                                        List.of(Map.of(
                                                "report",
                                                Report.DISABLED,
                                                "at",
                                                fault.between().subList(0, 1))))),
                        start,
                        book);
            case TRAIN_STALLS ->
                planned(
                        onceInTheSection(
                                fault,
                                now,
                                Map.of("mishaps", List.of(Map.of("kind", "stall", "train", fault.train())))),
                        fault.minutes() == 0
                                ? List.of()
                                : List.of(Map.of(
                                        "afterMinutes",
                                        later,
                                        "mishaps",
                                        List.of(Map.of("kind", "release", "train", fault.train())))),
                        start,
                        book);
        };
    }

    private static Map<String, Object> onceInTheSection(
            Intervention.ThrowIn fault, State now, Map<String, Object> what) {
        Map<String, Object> plan = new HashMap<>(what);
        Train train = now.trains().get(fault.train());
        if (train == null
                || !train.is(Progress.Phase.IN_SECTION)
                || !now.stationOf(train).isEmpty()) {
            plan.put("when", Map.of("enters", fault.train()));
            plan.put("afterMinutes", MINUTES_TO_GET_OUT_OF_SIGHT);
        }
        return plan;
    }

    /** Each station and train plays the role of its own name. */
    private static List<Happening> planned(
            Map<String, Object> first, List<Map<String, Object>> then, State start, Rulebook book) {
        Map<String, Object> plan = new HashMap<>(first);
        plan.put("then", then);
        Cast cast = new Cast(
                start.layout(),
                start.layout().stations().keySet().stream().collect(toMap(id -> id, id -> id)),
                start.trains(),
                Map.of(),
                book.bells());
        return new Happenings(cast, new Dice(""))
                .of(List.of(RailwayJson.MAPPER.convertValue(plan, Drill.Plan.class)), "thrown");
    }

    private static void require(boolean holds, String key, Object... namesAndValues) {
        if (!holds) {
            throw new IllegalArgumentException(text(key, namesAndValues));
        }
    }
}
