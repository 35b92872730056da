package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.Obstructed;
import in.lineclear.railway.Event.SlipsDue;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Misfortune;
import in.lineclear.railway.Obstruction;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Slip;
import in.lineclear.railway.State;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one happening does to the trains and the bell, and what its reports say. */
record Mishaps(Cast cast, Dice dice, String name) {
    private static final int METRES_OUTSIDE_THE_HOME = 300;
    private static final int METRES_OF_DANGER = 20;

    /** A train stalls only where no station can see it, and vehicles escape only if the way out is free. */
    boolean arePossible(Drill.Plan plan, State state) {
        return plan.mishaps().stream()
                .allMatch(mishap -> now(state, mishap.train()).allMatch(train -> switch (mishap.kind()) {
                    case STALL -> state.stationOf(train).isEmpty();
                    case PART -> train.is(Phase.IN_SECTION);
                    case DIVIDE, DIVIDE_TO_RETURN -> state.has(train, Condition.STALLED);
                    case ESCAPE -> Misfortune.canEscape(state, train);
                    case BEFALL, RELEASE, ROLL_BACK -> true;
                }));
    }

    Stream<Event> of(Drill.Plan plan, State state) {
        List<Event> events = new ArrayList<>();
        State changed = state;
        for (Drill.Mishap mishap : plan.mishaps()) {
            for (Train train : now(state, mishap.train()).toList()) {
                List<Condition> gained = Stream.concat(
                                mishap.also().stream(),
                                mishap.oneOf().isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(dice.oneOf(name + " condition", mishap.oneOf())))
                        .toList();
                events.add(new Befell(
                        train.id(),
                        gained,
                        mishap.kind() == Drill.Mishap.Kind.RELEASE ? List.of(Condition.STALLED) : List.of()));
                changed = changed.after(events.get(events.size() - 1));
                events.addAll(befall(mishap.kind(), changed, train));
            }
        }
        Drill.Misringing slips = plan.misring();
        if (slips != null) {
            BellCode meant = requireNonNull(cast.bells().get(slips.meant()));
            events.add(new SlipsDue(
                    cast.station(slips.by()),
                    IntStream.range(0, Math.max(1, slips.times()))
                            .mapToObj(i -> new Slip(meant, dice.oneOf(name + " slip " + i, slips.rungOneOf())))
                            .toList()));
        }
        if (plan.endanger()) {
            events.add(danger(
                    cast.station(plan.between().get(0)),
                    cast.station(plan.between().get(1))));
        }
        return events.stream();
    }

    /** A report about a train between stations gives its place, and any other the place that the seed has picked. */
    Fields particulars(Drill.News news, List<String> ends, State state) {
        Layout layout = cast.layout();
        Section line = layout.section(ends.get(0), ends.get(1));
        List<Integer> span = Cast.outOfSight(layout, line);
        List<Train> named =
                news.trains().stream().flatMap(role -> now(state, role)).toList();
        int metres = named.stream()
                .filter(train -> train.is(Phase.IN_SECTION))
                .findFirst()
                .map(train -> (train.place().headAt(state.now()) + 50) / 100 * 100)
                .orElse(100 * dice.between("site", span.get(0) / 100 + 10, span.get(1) / 100 - 10));
        Fields fields = Fields.BLANK
                .withKm(Field.AT_KM, metres)
                .with(
                        Field.ON_LINE,
                        layout.isDoubleLine() ? Term.line(line.worked().get(0)) : "");
        if (!named.isEmpty()) {
            Stock first = named.get(0).stock();
            fields = fields.with(Field.TRAIN, first.id());
            if (news.report() == Report.SANCTION) {
                fields = fields.with(Field.LAST_VEHICLE, first.lastVehicle())
                        .with(Field.WITHOUT, first.lacks().contains(Lack.GUARD) ? Term.NO_GUARD : Term.NO_BRAKE_VAN);
            } else if (news.report() == Report.BLOCK_WANTED) {
                fields = fields.with(Field.UNITS, named.stream().map(Train::id).toList());
            }
        }
        if (news.withOneOf().isEmpty()) {
            return fields;
        }
        Term term = dice.oneOf(name + " " + news.report().key(), news.withOneOf());
        return fields.with(
                Stream.of(Field.values())
                        .filter(field -> field.terms().contains(term))
                        .findFirst()
                        .orElseThrow(),
                term);
    }

    private static List<Event> befall(Drill.Mishap.Kind kind, State state, Train train) {
        return switch (kind) {
            case STALL -> Misfortune.stall(state, train);
            case PART -> Misfortune.part(state, train, false);
            case DIVIDE, DIVIDE_TO_RETURN ->
                Misfortune.divide(state, train, kind == Drill.Mishap.Kind.DIVIDE_TO_RETURN);
            case ROLL_BACK -> Misfortune.rollBack(state, train);
            case ESCAPE -> Misfortune.escape(state, train);
            case BEFALL, RELEASE -> List.of();
        };
    }

    private Event danger(String from, String to) {
        Layout layout = cast.layout();
        Direction way = layout.direction(from, to);
        int at = layout.node(layout.signal(to, SignalKind.HOME, way).node()).metres()
                - way.sign() * METRES_OUTSIDE_THE_HOME;
        return new Obstructed(
                new Obstruction(layout.section(from, to).id(), at - METRES_OF_DANGER, at + METRES_OF_DANGER));
    }

    private Stream<Train> now(State state, String role) {
        return cast.train(role).map(train -> state.trains().get(train.id())).stream();
    }
}
