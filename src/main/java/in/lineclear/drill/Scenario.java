package in.lineclear.drill;

import in.lineclear.railway.Booking;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.TrainReady;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Means;
import in.lineclear.railway.Place;
import in.lineclear.railway.Progress;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A drill with everything that the seed decides decided. {@code post} is the trainee's station. */
public record Scenario(
        Drill drill, String seed, String post, State start, List<Happening> happenings, List<Delivery> job) {
    private static final int NUMBERS_ON_A_SHEET = 30;

    /** Events that come some seconds after a trigger or, with none, after the start. */
    public record Happening(@Nullable BiPredicate<State, Event> trigger, int seconds, List<Event> events) {}

    public static Scenario of(Library library, String drillId, String seed) {
        Drill drill = library.drill(drillId);
        Dice dice = new Dice(drillId + "\n" + seed);
        Layout layout = library.layout(dice.oneOf("layout", drill.layouts()));
        List<String> along = new ArrayList<>(layout.stations().keySet());
        if (dice.between("direction", 0, 1) == 1) {
            Collections.reverse(along);
        }
        UnaryOperator<String> station = role -> along.get(drill.stations().indexOf(role));
        int now = 60 * dice.between("hour", 0, 24 * 60 - 1);
        Map<String, Train> trains = new LinkedHashMap<>();
        for (Drill.Placing placing : dice.oneOf("case", drill.cases()).trains()) {
            trains.put(placing.role(), place(placing, dice, layout, station, now, trains.size()));
        }
        Map<String, List<Integer>> sheets = new TreeMap<>();
        along.forEach(id -> sheets.put(id, sheet(dice.stream("sheet " + id))));
        Setting setting = new Setting(
                layout,
                dice.oneOf("weather", drill.weather()),
                dice.oneOf("instruments", drill.instruments()),
                library.book().code(BellSignal.IS_LINE_CLEAR),
                sheets,
                dice.between("serial", 100, 700));
        List<Happening> happenings = new ArrayList<>();
        for (int i = 0; i < drill.happenings().size(); i++) {
            happening(drill.happenings().get(i), "happening " + i, dice, layout, station, trains)
                    .ifPresent(happenings::add);
        }
        return new Scenario(
                drill,
                seed,
                station.apply(Drill.OWN),
                State.of(setting, now, List.copyOf(trains.values())),
                happenings,
                drill.job().stream()
                        .flatMap(delivery -> cast(delivery, station, trains).stream())
                        .toList());
    }

    private static Train place(
            Drill.Placing placing, Dice dice, Layout layout, UnaryOperator<String> station, int now, int order) {
        String role = placing.role();
        TrainKind kind = dice.oneOf("kind " + role, placing.kinds());
        String at = station.apply(placing.at());
        Direction facing = layout.direction(at, station.apply(placing.towards()));
        // The last digit but one tells the trains of a run apart, and Up trains have odd numbers.
        int number = dice.between("number " + role, 10, 89) * 100
                + order % 10 * 10
                + dice.between("digit " + role, 0, 4) * 2
                + (facing == Direction.UP ? 1 : 0);
        String id = switch (kind) {
            case PASSENGER -> "5" + number;
            case EXPRESS -> "1" + number;
            case DIESEL_CAR -> "7" + number;
            case GOODS -> "N" + number;
            case LIGHT_ENGINE -> "3" + number;
            case TOWER_WAGON -> "TW" + number;
            case MOTOR_TROLLEY -> "MT" + number;
        };
        String track = layout.station(at).lines().stream()
                .filter(line -> line.id().equals(placing.line()))
                .findFirst()
                .orElseThrow()
                .track();
        Booking booking = placing.destination().isEmpty()
                ? Booking.NONE
                : new Booking(
                        station.apply(placing.destination()),
                        now + dice.seconds("due " + role, placing.dueMinutes()),
                        placing.runsThrough());
        return new Train(
                new Stock(id, kind, id, dice.between("conversant " + role, 0, 2) > 0),
                booking,
                true,
                null,
                new Place(facing, List.of(track), layout.endOf(track, facing).metres(), null),
                Progress.still(placing.preparing() ? Phase.PREPARING : Phase.STANDING));
    }

    private static List<Integer> sheet(Random stream) {
        Set<Integer> numbers = new LinkedHashSet<>();
        while (numbers.size() < NUMBERS_ON_A_SHEET) {
            numbers.add(10 + stream.nextInt(90));
        }
        return List.copyOf(numbers);
    }

    /** A happening that waits for a train which this case lacks is dropped. */
    private static Optional<Happening> happening(
            Drill.Plan plan,
            String name,
            Dice dice,
            Layout layout,
            UnaryOperator<String> station,
            Map<String, Train> trains) {
        List<Event> events = new ArrayList<>();
        if (!plan.fail().isEmpty()) {
            events.add(new MeansFailed(
                    station.apply(plan.between().get(0)),
                    station.apply(plan.between().get(1)),
                    plan.fail()));
        }
        List<Means> restored = plan.restoreOneOf().isEmpty()
                ? plan.restore()
                : List.of(dice.oneOf(name + " means", plan.restoreOneOf()));
        if (!restored.isEmpty()) {
            events.add(new MeansRestored(
                    station.apply(plan.between().get(0)),
                    station.apply(plan.between().get(1)),
                    restored));
        }
        Optional.ofNullable(trains.get(plan.ready()))
                .ifPresent(train -> events.add(
                        new TrainReady(layout.track(train.place().headTrack()).station(), train.id())));
        int seconds = dice.seconds(name, plan.afterMinutes());
        Drill.Trigger when = plan.when();
        if (when == null) {
            return Optional.of(new Happening(null, seconds, events));
        }
        if (when.arrives() != null) {
            return cast(when.arrives(), station, trains)
                    .map(delivery -> new Happening(delivery::isMadeBy, seconds, events));
        }
        String where = station.apply(when.sightedAt());
        return Optional.of(new Happening(
                (state, event) ->
                        event instanceof Sighted sighted && sighted.station().equals(where),
                seconds,
                events));
    }

    private static Optional<Delivery> cast(Delivery roles, UnaryOperator<String> station, Map<String, Train> trains) {
        return Optional.ofNullable(trains.get(roles.train()))
                .map(train -> new Delivery(train.id(), station.apply(roles.at())));
    }
}
