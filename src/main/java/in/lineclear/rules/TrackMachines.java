package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PASSES_THE_HOME;
import static in.lineclear.rules.Occasions.PASSES_AT_ON;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Route;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 4.65/5 and 15.06.10: track machines going out together, and coming in one at a time. */
final class TrackMachines {
    static final Predicate<Moment> UNIT = m -> m.trainIs(train -> train.kind() == TrainKind.TRACK_MACHINE);
    private static final Predicate<Moment> GO =
            STARTS.and(UNIT).and(m -> TrafficBlocks.block(m).isPresent());
    private static final Predicate<Moment> WRONG_LINE =
            m -> m.train().progress().wrongLine();
    private static final Predicate<Moment> FOLLOWS = m -> TrafficBlocks.block(m)
            .filter(block -> block.saw(PASSES_THE_HOME.and(UNIT)))
            .isPresent();

    static final List<Rule> RULES = List.of(
            critical("machines-on-their-order", "SR 4.65/5(iii)(c)")
                    .halting()
                    .wrongAuthority()
                    .citingWhichever(
                            TrackMachines::clause, "SR 4.65/5(iii)(d)", "SR 4.65/5(iii)(e)", "SR 4.65/5(iii)(f)")
                    .when(GO)
                    .fillsIn(TrackMachines::order)
                    .after("block-confirmed-in-writing", "block-agreed-first"),
            major("machine-order-signed", "SR 4.65/5(iii)(c)")
                    .citingWhichever(
                            TrackMachines::clause, "SR 4.65/5(iii)(d)", "SR 4.65/5(iii)(e)", "SR 4.65/5(iii)(f)")
                    .when(GO.and(holds(Form.MACHINE_ORDER)))
                    .require(m -> m.holds(Form.MACHINE_ORDER).orElseThrow().signed()),
            minor("units-counted-out", "GR 14.07")
                    .when(here(Followed.class).and(UNIT))
                    .owe((now, arose) -> now.ledger().register.has(Entry.DEPARTURE, arose))
                    .after("entry-true"),
            critical("units-received-in-turn", "SR 15.06.10(1)")
                    .citing(WRONG_LINE, "SR 15.06.10(2)")
                    .when(PASSES_THE_HOME.and(UNIT))
                    .provided(WRONG_LINE.or(FOLLOWS).and(PASSES_AT_ON))
                    .require(TrackMachines::hasALockedRoad)
                    .after("route-set"),
            major("units-on-one-line", "SR 15.06.10(1)")
                    .citing(WRONG_LINE, "SR 15.06.10(2)")
                    .when(PASSES_THE_HOME.and(UNIT))
                    .provided(FOLLOWS.and(m -> !isWavedIn(m)))
                    .require(m -> m.state().trains().values().stream()
                            .anyMatch(other -> !other.equals(m.train())
                                    && other.kind() == TrainKind.TRACK_MACHINE
                                    && !Collections.disjoint(
                                            other.place().tracks(),
                                            Route.ahead(
                                                            m.state(),
                                                            m.train(),
                                                            m.train().facing())
                                                    .tracks()))));

    private TrackMachines() {}

    static boolean isWavedIn(Moment m) {
        return UNIT.test(m)
                && !WRONG_LINE.test(m)
                && m.state()
                        .isInPlace(
                                Measure.GREEN_HAND_SIGNAL,
                                m.station(),
                                m.train().progress().from());
    }

    private static Optional<String> clause(Moment m) {
        return TrafficBlocks.block(m)
                .map(block -> block.facts().says(Field.THEN, Term.PROCEED))
                .map(through ->
                        "SR 4.65/5(iii)" + (m.isDoubleLine() ? through ? "(e)" : "(f)" : through ? "(c)" : "(d)"));
    }

    /** Machines that go through need Line Clear as well. */
    private static Checklist order(Moment m) {
        Fields asked = TrafficBlocks.block(m).orElseThrow().facts();
        Fields written = m.holds(Form.MACHINE_ORDER).map(Paper::fields).orElse(Fields.BLANK);
        return new Checklist(written)
                .that(
                        Field.TRAIN,
                        written.has(Field.TRAIN)
                                && TrafficBlocks.isAgreed(m)
                                && (asked.says(Field.THEN, Term.RETURN)
                                        ? m.section().isIdle() || m.isDoubleLine()
                                        : m.state().isOff(m.lastStopSignal())))
                .is(Field.TO, m.other())
                .that(Field.UNITS, Set.copyOf(written.list(Field.UNITS)).equals(Set.copyOf(asked.list(Field.UNITS))))
                .asIn(asked, Field.AT_KM, Field.THEN);
    }

    /** The texts differ. One has the reception signals and a green hand signal serve for all, and clamps only facing crossovers. */
    private static boolean hasALockedRoad(Moment m) {
        Train unit = m.train();
        boolean wrongLine = WRONG_LINE.test(m);
        List<String> route = Stream.concat(
                        unit.place().tracks().stream(), Route.ahead(m.state(), unit, unit.facing()).tracks().stream())
                .toList();
        return isWavedIn(m)
                || ((wrongLine || m.holds(Form.T_509).isPresent())
                        && (wrongLine
                                        ? m.state().layout().facing(route, unit.facing()).stream()
                                                .filter(Points::isCrossover)
                                        : m.state().layout().over(route).stream())
                                .allMatch(points -> m.state().panel().clamped().contains(points.id())));
    }
}
