package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.HeldBack;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MadeUp;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.Obstructed;
import in.lineclear.railway.Event.ObstructionRemoved;
import in.lineclear.railway.Event.ReachedSite;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.TrainReady;
import in.lineclear.railway.Event.WiresCrossed;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Incoming;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Obstruction;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a drill's plans into happenings for one seed. */
final class Happenings {
    private final Cast cast;
    private final Dice dice;

    /** What is said of the obstruction in every report about it. */
    private Fields obstruction = Fields.BLANK;

    Happenings(Cast cast, Dice dice) {
        this.cast = cast;
        this.dice = dice;
    }

    /** A happening that waits for a train which this case lacks is dropped. */
    List<Happening> of(List<Drill.Plan> plans, String name) {
        List<Happening> all = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Drill.Plan plan = plans.get(i);
            Drill.Trigger when = plan.when();
            Optional<BiPredicate<State, Event>> trigger = when == null ? Optional.empty() : trigger(when);
            if (when == null || trigger.isPresent()) {
                all.add(happening(plan, name + " " + i, trigger.orElse(null)));
            }
        }
        return all;
    }

    private Optional<BiPredicate<State, Event>> trigger(Drill.Trigger when) {
        if (when.arrives() != null) {
            return cast.delivery(when.arrives()).map(delivery -> delivery::isMadeBy);
        }
        if (when.call().isPresent()) {
            Class<? extends Incoming> stage = when.nears() == null ? Arrived.class : Sighted.class;
            return cast.delivery(when.call().get())
                    .map(call -> (state, event) -> stage.isInstance(event)
                            && stage.cast(event).train().equals(call.train())
                            && stage.cast(event).station().equals(call.at()));
        }
        if (!when.atRest().isEmpty()) {
            return cast.train(when.atRest())
                    .map(train -> (state, event) -> event instanceof Befell change
                            && change.train().equals(train.id())
                            && change.lost().contains(Condition.ROLLING)
                            && state.train(train.id()).is(Phase.IN_SECTION));
        }
        if (!when.searchedFor().isEmpty()) {
            return cast.train(when.searchedFor())
                    .map(train -> (state, event) -> event instanceof Arranged sent
                            && sent.measure() == Measure.SEARCH
                            && state.has(train, Condition.STALLED));
        }
        if (!when.memoAnsweredAt().isEmpty()) {
            return Optional.of((state, event) -> event instanceof MemoAnswered answer
                    && answer.station().equals(cast.station(when.memoAnsweredAt())));
        }
        if (!when.clearedFor().isEmpty()) {
            return cast.train(when.clearedFor())
                    .map(train -> (state, event) -> event instanceof InstrumentTurned turned
                            && turned.position() == Position.LINE_CLEAR
                            && turned.to()
                                    .equals(cast.layout()
                                            .track(train.place().headTrack())
                                            .station())
                            && cast.layout().direction(turned.to(), turned.from()) == train.facing());
        }
        if (!when.enters().isEmpty()) {
            return cast.train(when.enters())
                    .map(train -> (state, event) -> event instanceof EnteredSection entry
                            && entry.train().equals(train.id()));
        }
        if (!when.atSite().isEmpty()) {
            return cast.train(when.atSite())
                    .map(train -> (state, event) ->
                            event instanceof ReachedSite site && site.train().equals(train.id()));
        }
        String where = cast.station(when.sightedAt());
        return Optional.of((state, event) ->
                event instanceof Sighted sighted && sighted.station().equals(where));
    }

    private Happening happening(Drill.Plan plan, String name, @Nullable BiPredicate<State, Event> trigger) {
        List<String> ends = plan.between().stream().map(cast::station).toList();
        List<Function<State, Stream<Event>>> parts = new ArrayList<>();
        if (plan.concernsASection()) {
            parts.add(wires(plan, name, ends.get(0), ends.get(1)));
        }
        if (!plan.mishearOneOf().isEmpty()) {
            parts.add(state -> Stream.of(
                    new WiresCrossed(cast.station(Drill.OWN), dice.oneOf(name + " mishearing", plan.mishearOneOf()))));
        }
        if (!plan.obstructByOneOf().isEmpty()) {
            Event obstructed = obstruct(plan, ends.get(0), ends.get(1));
            parts.add(state -> Stream.of(obstructed));
        }
        Mishaps mishaps = new Mishaps(cast, dice, name);
        parts.add(state -> mishaps.of(plan, state));
        if (plan.clearObstruction()) {
            parts.add(state -> Stream.of(new ObstructionRemoved()));
        }
        parts.add(state -> inThe(state, plan.makeUp()).map(train -> new MadeUp(state.stationOf(train), train.id())));
        parts.add(state -> inThe(state, plan.ready())
                .filter(train -> train.is(Phase.PREPARING))
                .map(train -> new TrainReady(state.stationOf(train), train.id())));
        parts.add(state -> inThe(state, plan.holdBack())
                .filter(train -> train.is(Phase.STANDING))
                .map(train -> new HeldBack(state.stationOf(train), train.id())));
        parts.add(state -> inThe(state, plan.breakDown()).map(train -> Railway.breakDown(state, train)));
        Fields blocked = obstruction;
        for (Drill.News news : plan.reports()) {
            parts.add(state -> news.at().stream()
                    .map(cast::station)
                    .map(at -> new Reported(
                            at,
                            ends.get(1 - ends.indexOf(at)),
                            news.report(),
                            news.report().isForAnEmergency()
                                    ? mishaps.particulars(news, ends, state)
                                    : particulars(news, name, blocked, state))));
        }
        return new Happening(
                trigger,
                dice.seconds(name, plan.afterMinutes()),
                plan.whenQuiet() ? ends : List.of(),
                state -> inThe(state, plan.breakDown())
                                .allMatch(train -> state.stationOf(train).isEmpty())
                        && mishaps.arePossible(plan, state),
                state -> parts.stream().flatMap(part -> part.apply(state)).toList(),
                of(plan.then(), name + " then"));
    }

    /** Only what is dead can be restored. */
    private Function<State, Stream<Event>> wires(Drill.Plan plan, String name, String one, String other) {
        List<Means> failed = plan.failDownToOneOf().isEmpty()
                ? plan.fail()
                : List.copyOf(
                        EnumSet.range(Means.BLOCK_INSTRUMENT, dice.oneOf(name + " last dead", plan.failDownToOneOf())));
        List<Means> restored = plan.restoreOneOf().isEmpty()
                ? plan.restore()
                : List.of(dice.oneOf(name + " means", plan.restoreOneOf()));
        return state -> {
            List<Means> back = restored.stream()
                    .filter(state.block(one, other).dead()::contains)
                    .toList();
            return Stream.concat(
                    failed.isEmpty() ? Stream.empty() : Stream.of(new MeansFailed(one, other, failed)),
                    back.isEmpty() ? Stream.empty() : Stream.of(new MeansRestored(one, other, back)));
        };
    }

    private Event obstruct(Drill.Plan plan, String from, String to) {
        Section line = cast.layout().section(from, to);
        List<Integer> span = Cast.outOfSight(cast.layout(), line);
        int begins = 100 * dice.between("obstruction", span.get(0) / 100 + 8, span.get(1) / 100 - 10);
        int ends = begins + 100 * dice.between("obstruction length", 1, 3);
        obstruction = onLine(line)
                .with(Field.CAUSE, dice.oneOf("cause", plan.obstructByOneOf()))
                .withKm(Field.FROM_KM, begins)
                .withKm(Field.TO_KM, ends);
        return new Obstructed(new Obstruction(line.id(), begins, ends));
    }

    private Fields particulars(Drill.News news, String name, Fields blocked, State state) {
        List<Train> named = news.trains().stream()
                .flatMap(role -> cast.train(role).stream())
                .toList();
        return switch (news.report()) {
            case RESTRICTION_IN_FORCE, RESTRICTION, RESTRICTION_LIFTED ->
                Fields.BLANK.with(
                        Field.CAUTIONS,
                        requireNonNull(cast.restrictions().get(news.restriction()))
                                .id());
            case OBSTRUCTION, FOULING_SUSPECTED, WORD_BY_ROAD -> blocked;
            case OTHER_LINE_CLEAR ->
                Fields.BLANK
                        .with(
                                Field.ON_LINE,
                                Term.line(blocked.road().orElse(Direction.UP).opposite()))
                        .with(Field.SOURCE, dice.oneOf(name + " source", news.sourceOneOf()));
            case DISABLED ->
                state.trains().values().stream()
                        .filter(train -> train.isDisabled() && train.is(Phase.IN_SECTION))
                        .findFirst()
                        .map(train -> disabled(state, train))
                        .orElse(Fields.BLANK);
            case HELP_WANTED, RUN_WRONG_LINE ->
                Fields.BLANK.with(Field.WANTED, named.stream().map(Train::id).toList());
            case AUTHORITY_HELD ->
                named.stream()
                        .flatMap(train -> state.paperwork().liveWith(train.id()).stream())
                        .filter(paper -> paper.form() == Form.T_A_602)
                        .reduce((earlier, later) -> later)
                        .map(paper -> Fields.BLANK.with(Field.SERIAL, paper.serial()))
                        .orElse(Fields.BLANK);
            default -> Fields.BLANK;
        };
    }

    /** A Guard gives kilometres to the nearest hundred metres. */
    private Fields disabled(State state, Train train) {
        return onLine(train.progress().section(cast.layout()))
                .with(Field.CAUSE, train.kind().isLoose() ? Term.LOOSE_VEHICLES : Term.ENGINE_FAILURE)
                .with(Field.DISABLED_TRAIN, train.id())
                .withKm(Field.ENGINE_KM, (train.place().head() + 50) / 100 * 100)
                .withKm(Field.LAST_VEHICLE_KM, (train.tailAt(state.now()) + 50) / 100 * 100);
    }

    private Fields onLine(Section line) {
        return cast.layout().isDoubleLine()
                ? Fields.BLANK.with(Field.ON_LINE, Term.line(line.worked().get(0)))
                : Fields.BLANK;
    }

    /** The role's train as it now is, if it is on the railway under its own name. */
    private Stream<Train> inThe(State state, String role) {
        return cast.train(role).map(train -> state.trains().get(train.id())).stream();
    }
}
