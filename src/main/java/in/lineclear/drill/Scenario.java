package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Booking;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Landmark;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Place;
import in.lineclear.railway.Progress;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Restriction;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.railway.ground.Scene;
import in.lineclear.rulebook.BellSignal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A drill with everything that the seed decides decided. {@code post} is the trainee's station or, in a duty that has a {@code fate}, their post on the ground. */
public record Scenario(
        Drill drill,
        String seed,
        String post,
        boolean startsAtFirstSight,
        State start,
        List<Happening> happenings,
        List<Delivery> job,
        @Nullable Fate fate) {
    private static final int NUMBERS_ON_A_SHEET = 30;
    private static final int METRES_BEHIND = 25;
    private static final List<Integer> GRADIENTS = List.of(260, 280, 300);
    private static final List<Integer> RESTRICTED_KMPH = List.of(15, 20, 30, 40);

    public static Scenario of(Library library, String drillId, String seed) {
        Drill drill = library.drill(drillId);
        Dice dice = new Dice(drillId + "\n" + seed);
        Drill.Case chosen = dice.oneOf("case", drill.cases());
        Layout plain = library.layout(dice.oneOf("layout", drill.layoutsOf(chosen)));
        List<String> along = new ArrayList<>(plain.stations().keySet());
        if (!drill.inLayoutOrder() && dice.between("direction", 0, 1) == 1) {
            Collections.reverse(along);
        }
        Setting.Weather weather =
                dice.oneOf("weather", chosen.weather().isEmpty() ? drill.weather() : chosen.weather());
        if (chosen.ground() != null) {
            Scenes scenes = new Scenes(chosen.ground(), dice);
            int start = Scenes.startOf(dice, chosen.hours());
            Scene scene = scenes.scene(plain, along, weather, start);
            State state = State.of(scenes.setting(scene, plain, weather, library.book()), start, List.of());
            return new Scenario(
                    drill, seed, scene.post().key(), false, state, List.of(), List.of(), scenes.fate(scene));
        }
        Map<String, String> stations = new HashMap<>();
        drill.stationsOf(chosen).forEach(role -> stations.put(role, along.get(stations.size())));
        Layout layout = plain.with(
                chosen.gradients().stream()
                        .map(slope -> gradient(slope, plain, stations, dice))
                        .toList(),
                chosen.equipment());
        Cast cast = new Cast(
                layout,
                stations,
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                library.book().bells());
        List<Integer> hours = chosen.hours().isEmpty() ? List.of(0, 24) : chosen.hours();
        int now = 60 * dice.between("hour", hours.get(0) * 60, Math.max(hours.get(0) * 60, hours.get(1) * 60 - 1));
        chosen.trains().forEach(placing -> cast.trains().put(placing.role(), place(placing, dice, cast, now)));
        drill.restrictions()
                .forEach(zone ->
                        cast.restrictions().put(zone.role(), restriction(zone, drill.restrictions(), dice, cast)));
        Map<String, List<Integer>> sheets = new TreeMap<>();
        along.forEach(id -> sheets.put(id, sheet(dice.stream("sheet " + id))));
        Setting setting = new Setting(
                layout,
                weather,
                layout.isDoubleLine()
                        ? Setting.Instruments.DOUBLE_LINE
                        : dice.oneOf("instruments", drill.instrumentsOf(chosen)),
                library.book().code(BellSignal.IS_LINE_CLEAR),
                sheets,
                dice.between("serial", 100, 700),
                List.copyOf(cast.restrictions().values()),
                library.book().blanks(),
                null);
        return new Scenario(
                drill,
                seed,
                cast.station(Drill.OWN),
                drill.startsAtFirstSight() || chosen.startsAtFirstSight(),
                State.of(setting, now, List.copyOf(cast.trains().values())),
                new Happenings(cast, dice)
                        .of(
                                Stream.concat(drill.happenings().stream(), chosen.happenings().stream())
                                        .toList(),
                                "happening"),
                drill.jobOf(chosen).stream()
                        .flatMap(delivery -> cast.delivery(delivery).stream())
                        .toList(),
                null);
    }

    /** The same duty, for the person at another station. */
    public Scenario heldAt(String station) {
        return new Scenario(drill, seed, station, startsAtFirstSight, start, happenings, job, fate);
    }

    public boolean isOnTheGround() {
        return fate != null;
    }

    static String idOf(TrainKind kind, int number) {
        return switch (kind) {
            case PASSENGER -> "5" + number;
            case EXPRESS -> "1" + number;
            case DIESEL_CAR -> "7" + number;
            case GOODS -> "N" + number;
            case LIGHT_ENGINE -> "3" + number;
            case TOWER_WAGON -> "TW" + number;
            case MOTOR_TROLLEY -> "MT" + number;
            case MATERIAL -> "DMT" + number;
            case TRACK_MACHINE -> "TM" + number;
            case WAGONS, COACHES -> "V" + number;
        };
    }

    private static Train place(Drill.Placing placing, Dice dice, Cast cast, int now) {
        String role = placing.role();
        Layout layout = cast.layout();
        TrainKind kind = dice.oneOf("kind " + role, placing.kinds());
        String at = cast.station(placing.at());
        Direction facing = layout.direction(at, cast.station(placing.towards()));
        // The last digit but one tells the trains of a run apart, and Up trains have odd numbers.
        int number = dice.between("number " + role, 10, 89) * 100
                + cast.trains().size() % 10 * 10
                + dice.between("digit " + role, 0, 4) * 2
                + (facing == Direction.UP ? 1 : 0);
        String id = idOf(kind, number);
        String track = placing.lineAt(layout.station(at), facing).orElseThrow().track();
        Booking booking = placing.destination().isEmpty()
                ? Booking.NONE
                : new Booking(
                        cast.station(placing.destination()),
                        now + dice.seconds("due " + role, placing.dueMinutes()),
                        placing.runsThrough());
        int head = cast.train(placing.behind())
                .map(ahead -> ahead.tailAt(now) - facing.sign() * METRES_BEHIND)
                .orElse(layout.endOf(track, facing).metres());
        List<Lack> lacks = kind.isLoose()
                ? List.of(Lack.POWER)
                : placing.lacksOneOf().isEmpty()
                        ? List.of()
                        : List.of(dice.oneOf("lack " + role, placing.lacksOneOf()));
        return new Train(
                new Stock(id, kind, id, dice.between("conversant " + role, 0, 2) > 0, lacks),
                booking,
                !kind.isLoose(),
                null,
                new Place(facing, List.of(track), head, null),
                Progress.still(placing.preparing() ? Phase.PREPARING : Phase.STANDING));
    }

    /** It runs from one Advanced Starter to the other. */
    private static Landmark gradient(Drill.Slope slope, Layout layout, Map<String, String> stations, Dice dice) {
        String top = requireNonNull(stations.get(slope.between().get(0)));
        String foot = requireNonNull(stations.get(slope.between().get(1)));
        Direction way = layout.direction(top, foot);
        int begins = layout.node(
                        layout.signal(top, SignalKind.ADVANCED_STARTER, way).node())
                .metres();
        int length = (layout.node(layout.signal(foot, SignalKind.ADVANCED_STARTER, way.opposite())
                                        .node())
                                .metres()
                        - begins)
                / (slope.levelsOut() ? 3 : 1);
        int oneIn = dice.oneOf("gradient " + top, GRADIENTS);
        return new Landmark(
                "gradient",
                text("name.gradient", "value", oneIn),
                Math.min(begins, begins + length),
                Math.max(begins, begins + length),
                oneIn * way.sign());
    }

    /** Each has a share of the open line to itself, and the seed says which. */
    private static Restriction restriction(Drill.Zone zone, List<Drill.Zone> all, Dice dice, Cast cast) {
        Section line = cast.layout()
                .section(
                        cast.station(zone.between().get(0)),
                        cast.station(zone.between().get(1)));
        List<Integer> span = Cast.outOfSight(cast.layout(), line);
        List<Drill.Zone> order = new ArrayList<>(all);
        Collections.shuffle(order, dice.stream("restrictions"));
        int share = (span.get(1) - span.get(0)) / 100 / all.size();
        int from = 100
                * (span.get(0) / 100
                        + 1
                        + share * order.indexOf(zone)
                        + dice.between("place " + zone.role(), 0, share / 3));
        return new Restriction(
                line.id(),
                from,
                from + 100 * dice.between("length " + zone.role(), 1, Math.min(5, 1 + share / 3)),
                dice.oneOf("speed " + zone.role(), RESTRICTED_KMPH),
                dice.oneOf("reason " + zone.role(), List.of(Restriction.Reason.values())));
    }

    private static List<Integer> sheet(Random stream) {
        Set<Integer> numbers = new LinkedHashSet<>();
        while (numbers.size() < NUMBERS_ON_A_SHEET) {
            numbers.add(10 + stream.nextInt(90));
        }
        return List.copyOf(numbers);
    }
}
