package in.lineclear.rules;

import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.ISSUES_AUTHORITY;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Speed;
import in.lineclear.railway.Stock;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 6.02.04(1) to (6): sending a vehicle to open communication. */
final class OpeningCommunication {
    private static final Predicate<Moment> WRITES = issues(Form.T_B_602);
    private static final Predicate<Moment> IN_FOG = m -> m.state().setting().weather() == Setting.Weather.FOG;
    private static final Predicate<Moment> VEHICLE_IS_AWAY =
            m -> !m.section().interruption.away.isEmpty();
    /** A second departure is one mistake, whatever else is wrong with it. */
    private static final Predicate<Moment> SENDS = LEAVES.and(
                    m -> m.holds(Form.T_B_602).isPresent())
            .and(VEHICLE_IS_AWAY.negate())
            .and(m -> DEPARTS.test(m) ? m.section().interruption.startedCutOff : m.allMeansDead())
            .and(m -> m.section().interruption.visitor.isEmpty());

    /** No Line Clear of any kind stands between the two stations for this train, and none can be had. */
    private static final Predicate<Moment> MUST_OPEN = VEHICLE_IS_AWAY
            .negate()
            .and(Moment::allMeansDead)
            .and(m -> m.isOneLine() && (m.isDoubleLine() || !m.section().site.isKnown()))
            .and(m -> m.section().interruption.visitor.isEmpty()
                    && m.section().interruption.promised.isEmpty()
                    && !m.section().interruption.cleared.contains(m.trainId()));

    /** Where the form itself is wrong, its blanks are not marked as well. */
    static final Predicate<Moment> FILLS_IN = WRITES.and(MUST_OPEN);

    static final List<Rule> RULES = List.of(
            critical("interruption-is-total", "SR 6.02.04(1)")
                    .wrongAuthority()
                    .halting()
                    .when(WRITES.or(
                            here(Started.class).and(m -> m.holds(Form.T_B_602).isPresent())))
                    .require(m -> m.event() instanceof Started ? m.ledger().wasCutOffAtTheStart(m) : m.allMeansDead()),
            critical("every-means-tried", "SR 6.02.04(1)")
                    .when(SENDS)
                    .provided(m -> !m.section().interruption.inForce)
                    .require(m -> Stream.of(Means.values())
                            .allMatch(means -> m.section().tried.contains(means)
                                    || (means == Means.BLOCK_INSTRUMENT && m.section().single.agreed))),
            critical("train-is-waiting", "SR 6.02.04(2)")
                    .when(SENDS)
                    .forbid(m -> m.waiting().isEmpty()
                            && m.train().booking().destination().isEmpty())
                    .after("enquiry-names-the-train"),
            critical("vehicle-goes-alone", "SR 6.02.04(2)")
                    .halting()
                    .when(SENDS)
                    .require(m -> !m.train().kind().isHauled()
                            && (m.train().kind().isSingleVehicle() || m.train().attached() == null)),
            major("vehicle-by-preference", "SR 6.02.04(2)")
                    .when(SENDS)
                    .provided(m -> !m.train().kind().isHauled())
                    .require(m -> available(m)
                            .allMatch(stock ->
                                    preference(stock) >= preference(m.train().stock()))),
            major("guard-accompanies", "SR 6.02.04(2)")
                    .when(SENDS)
                    .provided(m -> m.train().kind() == TrainKind.TOWER_WAGON
                            || m.train().kind() == TrainKind.MOTOR_TROLLEY)
                    .require(hasOrdered(Order.SEND_GUARD)),
            critical("passengers-detrained", "SR 6.02.04(2)")
                    .when(SENDS)
                    .provided(m -> m.train().kind() == TrainKind.DIESEL_CAR)
                    .require(hasOrdered(Order.DETRAIN)),
            major("crew-briefed", "SR 6.02.04(3)").when(SENDS).require(hasOrdered(Order.BRIEF)),
            major("rules-explained", "SR 6.02.04(3)")
                    .when(SENDS)
                    .provided(m -> !m.train().stock().conversant())
                    .require(hasOrdered(Order.EXPLAIN_RULES))
                    .after("crew-briefed"),
            major("signature-taken", "SR 6.02.04(3)")
                    .when(SENDS)
                    .require(m -> m.holds(Form.T_B_602).orElseThrow().signed()),
            critical("authority-before-start", "SR 6.02.04(4.1)")
                    .halting()
                    .when(orders(Order.START))
                    .provided(MUST_OPEN)
                    .forbid(m -> !m.holdsWrittenAuthority())
                    .after("authority-addressed", "line-kept-clear", "right-form-to-open"),
            critical("right-form-to-open", "SR 6.02.04(4.1)")
                    .wrongAuthority()
                    .halting()
                    .when(ISSUES_AUTHORITY)
                    .provided(MUST_OPEN)
                    .provided(m -> !ConditionalLineClear.isSomethingApproaching(m))
                    .forbid(WRITES.negate()),
            critical("authority-addressed", "SR 6.02.04(4.1)")
                    .halting()
                    .when(FILLS_IN)
                    .require(Papers::isAddressed),
            critical("authority-to-pass", "SR 6.02.04(4.1)")
                    .halting()
                    .when(FILLS_IN)
                    .require(m -> m.written(Field.PASS_SIGNAL)
                            .equals(m.lastStopSignal().id())),
            major("enquiry-names-the-train", "SR 6.02.04(4.1)")
                    .halting()
                    .when(FILLS_IN)
                    .provided(m -> !Series.runsOn(m))
                    .require(OpeningCommunication::asksForItsOwnTrains),
            major("return-permitted", "SR 6.02.04(4.1)")
                    .halting()
                    .when(FILLS_IN)
                    .provided(m -> !Series.runsOn(m))
                    .require(m -> m.fields()
                            .returnAs()
                            .filter(how -> !m.trainIs(train -> how != wayBack(train.kind())))
                            .isPresent()),
            critical("last-stop-signal-stays-on", "SR 6.02.04(4.5)")
                    .when(SENDS.or(WorkingTheStation.TRIES_LAST_STOP_SIGNAL.and(OpeningCommunication::isAuthorityOut)))
                    .require(LEAVES)
                    .per(Moment::other),
            critical("nothing-follows", "SR 6.02.04(5)")
                    .halting()
                    .when(DEPARTS.or(ISSUES_AUTHORITY)
                            .or(orders(Order.START))
                            .or(WorkingTheStation.TRIES_LAST_STOP_SIGNAL))
                    .forbid(VEHICLE_IS_AWAY)
                    .per(Moment::other),
            critical("no-authority-left-behind", "SR 6.02.04(5)")
                    .when(SENDS)
                    .forbid(Papers::doesAnotherCrewHoldAuthority)
                    .after("ticket-on-reply", "authority-called-for"),
            critical("speed-within-limit", "SR 6.02.04(6)(a)")
                    .when(WRITES.or(SENDS))
                    .require(Speeds.keepTo(Figure.OPENING_KMPH, Figure.OPENING_RESTRICTED_KMPH)),
            critical("walking-pace-in-fog", "SR 6.02.04(6)(a)")
                    .when(SENDS)
                    .provided(IN_FOG)
                    .require(m -> Speeds.withoutAView(m) <= Speed.WALKING.kmph())
                    .after("speed-within-limit"),
            critical("men-on-foot", "SR 6.02.04(6)(a)")
                    .when(SENDS)
                    .provided(IN_FOG)
                    .require(hasOrdered(Order.MEN_ON_FOOT)),
            critical("no-shunting-outside", "SR 6.02.04(6)(c)")
                    .halting()
                    .when(here(ShuntStarted.class))
                    .forbid(m -> ((ShuntStarted) m.event())
                            .throats().stream()
                                    .flatMap(end -> m.state().layout().neighbour(m.station(), end).stream())
                                    .anyMatch(other -> !m.ledger()
                                            .with(other)
                                            .interruption
                                            .away
                                            .isEmpty())));

    private OpeningCommunication() {}

    /** Whether a crew in the station holds a T/B 602 from here. */
    static boolean isAuthorityOut(Moment m) {
        return m.state().trainsSeenFrom(m.station()).stream()
                .flatMap(train -> m.state().paperwork().liveWith(train.id()).stream())
                .anyMatch(
                        paper -> paper.form() == Form.T_B_602 && paper.issuer().equals(m.station()));
    }

    /** Whether an enquiry is for trains that are waiting here or are still to come, and for at least one that is waiting. */
    static boolean asksForItsOwnTrains(Moment m) {
        List<String> asked = m.fields().list(Field.ENQUIRY_FOR);
        return m.waiting().stream().anyMatch(train -> asked.contains(train.id()))
                && asked.stream()
                        .allMatch(id -> m.state().trains().containsKey(id)
                                && m.isBookedOutward(m.state().train(id))
                                && !m.state().stationOf(m.state().train(id)).equals(m.other()));
    }

    /** What could have been sent: whatever stands ready, and the engine of any train. */
    private static Stream<Stock> available(Moment m) {
        return m.state().trainsSeenFrom(m.station()).stream()
                .filter(train -> train.powered()
                        && !train.isDisabled()
                        && (train.kind() != TrainKind.LIGHT_ENGINE
                                || train.booking().destination().isEmpty())
                        && (train.is(Phase.STANDING) || train.is(Phase.SHUNTING)))
                .flatMap(train ->
                        Stream.of(train.kind().isHauled() ? train.stock().engine() : train.stock(), train.attached()))
                .filter(Objects::nonNull);
    }

    private static int preference(Stock stock) {
        return switch (stock.kind()) {
            case LIGHT_ENGINE -> stock.isTrainEngine() ? 2 : 1;
            case TOWER_WAGON, MOTOR_TROLLEY -> 3;
            default -> 5;
        };
    }

    private static ReturnAs wayBack(TrainKind kind) {
        return switch (kind) {
            case TOWER_WAGON, DIESEL_CAR -> ReturnAs.BY_ITSELF;
            case MOTOR_TROLLEY -> ReturnAs.BY_ITSELF_OR_LOADED;
            default -> ReturnAs.LIGHT_OR_ATTACHED;
        };
    }
}
