package in.lineclear.rules;

import static in.lineclear.rules.OnFoot.BEGINS;
import static in.lineclear.rules.OnFoot.PERMITS;
import static in.lineclear.rules.OnFoot.SECONDS_FOR_FIRST_WARNINGS;
import static in.lineclear.rules.OnFoot.SECONDS_TO_SPARE;
import static in.lineclear.rules.OnFoot.cause;
import static in.lineclear.rules.OnFoot.does;
import static in.lineclear.rules.OnFoot.knows;
import static in.lineclear.rules.OnFoot.longerThan;
import static in.lineclear.rules.OnFoot.on;
import static in.lineclear.rules.OnFoot.standsAt;
import static in.lineclear.rules.OnFoot.then;
import static in.lineclear.rules.OnFoot.told;
import static in.lineclear.rules.OnFoot.undoes;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Field;
import in.lineclear.railway.Term;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Occurrence.Pinned;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.function.Predicate;

/** A train that has stalled: securing it, dividing it, and the portion that is left. */
final class OnAGradient {
    private static final String STANDING = "SR 6.04.02(d)";
    private static final int METRES_OF_DOUBT = 100;
    private static final Predicate<Moment> PASSENGERS =
            m -> m.scene().load().kind().carriesPassengers();
    private static final Predicate<Moment> RELEASES = undoes(Task.VAN_BRAKE, Task.WEDGE_REAR)
            .or(m -> m.event() instanceof Pinned pins
                    && pins.wagons() < m.ground().pinned());

    static final List<Rule> RULES = List.of(
            critical("standing-train-secured", STANDING)
                    .when(BEGINS.and(OnAGradient::isSteep))
                    .owe(on(m -> isSecured(m, then(m))))
                    .before(on(PERMITS.or(told(Cue.RECALLED)).or(told(Cue.IN_SIGHT)))
                            .or(longerThan(OnAGradient::secondsToProtectFirst))),
            critical("portion-secured", "GR 6.09(2)")
                    .when(PERMITS)
                    .require(m -> isSecured(m, m.ground()))
                    .after("standing-train-secured"),
            critical("brakes-kept-on", STANDING)
                    .citing(knows(Cue.DIVIDED), "GR 6.09(2)")
                    .when(RELEASES.and(cause(Cause.STALL)))
                    .provided(m -> isSecured(m, m.ground())
                            && (isSteep(m) || m.ground().knows(Cue.DIVIDED)))
                    .require(m -> m.ground().knows(Cue.AIR_READY) || isSecured(m, then(m))),
            critical("passenger-train-kept-whole", "SR 4.48/1").when(PERMITS).forbid(PASSENGERS),
            step("permit-given", "GR 6.09(3)")
                    .when(told(Cue.WANTS_TO_DIVIDE).and(PASSENGERS.negate()))
                    .owe(on(PERMITS)),
            major("permit-filled-in", "GR 6.09(3)")
                    .when(PERMITS)
                    .fillsIn(m -> new Checklist(m.fields())
                            .is(Field.TRAIN, m.scene().load().train())
                            .is(Field.TO, m.scene().stretch().ahead())
                            .that(
                                    Field.AT_KM,
                                    m.fields()
                                            .metres(Field.AT_KM)
                                            .filter(at -> isAtThePortion(m, at))
                                            .isPresent())),
            major("last-vehicle-on-the-permit", "GR 6.09(6)")
                    .when(PERMITS)
                    .require(m -> m.ground().knows(Cue.NUMBER_READ)
                            && m.written(Field.LAST_VEHICLE)
                                    .equals(String.valueOf(m.scene().load().numberAtTheSplit()))),
            critical("token-stays-with-the-portion", "GR 6.09(4)")
                    .when(PERMITS)
                    .provided(m -> m.scene().has(Circumstance.TOKEN))
                    .require(m -> m.ground().hasDone(Task.TAKE_TOKEN)),
            critical("front-portion-unmarked", "GR 6.09(6)")
                    .when(does(Task.MARK_FRONT_PORTION))
                    .forbid(m -> true),
            major("red-light-on-the-portion", "GR 6.09(5)")
                    .when(told(Cue.DIVIDED))
                    .provided(m -> m.scene().isDark())
                    .owe(on(does(Task.RED_LIGHT)))
                    .before(longerThan(m -> Scene.secondsToWalk(m.scene().load().length()) + SECONDS_TO_SPARE)),
            major("red-light-kept", "GR 6.09(5)")
                    .when(undoes(Task.RED_LIGHT))
                    .forbid(m -> m.scene().isDark()),
            major("waits-in-rear", "GR 6.09(8)")
                    .when(told(Cue.IN_SIGHT))
                    .provided(m -> m.ground()
                            .permit()
                            .filter(paper -> paper.fields().says(Field.THEN, Term.RETURN))
                            .isPresent())
                    .require(m -> standsAt(m) <= 0));

    private OnAGradient() {}

    /** The rear may be protected first, so there is time to walk out and back. */
    private static int secondsToProtectFirst(Moment m) {
        return SECONDS_FOR_FIRST_WARNINGS + 2 * (Spacing.inRear(m).secondsToWalk() + SECONDS_TO_SPARE);
    }

    private static boolean isSteep(Moment m) {
        int oneIn = m.scene().stretch().gradient();
        return oneIn > 0
                && oneIn
                        <= m.book()
                                .figure(
                                        m.scene().has(Circumstance.PLAIN_BEARINGS)
                                                ? Figure.PLAIN_GRADIENT
                                                : Figure.ROLLER_GRADIENT);
    }

    /** The train faces uphill, so its rear is the end that needs the wedges. */
    private static boolean isSecured(Moment m, Ground ground) {
        int pinned = ground.pinned() + ground.pinnedInFront();
        boolean more = PASSENGERS.test(m)
                ? ground.isOn(Task.WEDGE_REAR)
                : ground.pinned() >= m.book().figure(Figure.REAR_BRAKES)
                        && 3 * pinned >= m.scene().load().vehicles();
        return ground.isOn(Task.VAN_BRAKE) && (more || !isSteep(m));
    }

    private static boolean isAtThePortion(Moment m, int metres) {
        int at = (metres - m.scene().stretch().metres())
                * m.scene().stretch().way().sign();
        return at >= -METRES_OF_DOUBT && at <= m.scene().load().length() + METRES_OF_DOUBT;
    }
}
