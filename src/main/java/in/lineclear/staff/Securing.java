package in.lineclear.staff;

import static in.lineclear.staff.Lineside.when;

import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Term;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deed.PinDown;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;

/** How the model Guard secures a train on a gradient, divides it, and lets it go again. */
public final class Securing {
    private static final String STANDING = "SR 6.04.02(d)";

    private Securing() {}

    /** Whether the gradient is steep enough, for the train's bearings, to call for more than the van's brake. */
    public static boolean isSteep(Scene scene, Rulebook book) {
        return scene.stretch().gradient() > 0
                && scene.stretch().gradient()
                        <= book.figure(
                                scene.has(Circumstance.PLAIN_BEARINGS)
                                        ? Figure.PLAIN_GRADIENT
                                        : Figure.ROLLER_GRADIENT);
    }

    /** A train that is to be divided gets the van's brake now, and the rest once its rear is protected. */
    static Optional<Advice> beforeLeaving(Lineside at) {
        return when(
                isSteep(at.scene(), at.book()),
                () -> at.see(Task.VAN_BRAKE, STANDING, "ground.van-brake")
                        .or(() -> when(
                                !isToBeDivided(at) || at.latitude().takes("secures before protecting", ""),
                                () -> secure(at))));
    }

    static Optional<Advice> divide(Lineside at) {
        if (at.knows(Cue.DIVIDED)) {
            return lookAfterThePortion(at);
        }
        return when(
                isToBeDivided(at) && !at.knows(Cue.IN_SIGHT),
                () -> Outlook.first(
                        () -> at.see(Task.VAN_BRAKE, "GR 6.09(2)", "ground.van-brake-to-divide"),
                        () -> when(isSteep(at.scene(), at.book()), () -> secure(at)),
                        () -> at.see(Task.READ_NUMBER, "GR 6.09(6)", "ground.read-number"),
                        () -> when(
                                at.scene().has(Circumstance.TOKEN),
                                () -> at.see(Task.TAKE_TOKEN, "GR 6.09(4)", "ground.take-token")),
                        () -> permit(at)));
    }

    static Optional<Advice> release(Lineside at) {
        return at.anyOf(
                "releasing",
                List.of(
                        at.undo(Task.WEDGE_REAR, STANDING, "ground.wedges-out"),
                                at.undo(Task.WEDGE_FRONT, STANDING, "ground.wedges-out"),
                        when(at.ground().pinned() > 0, () -> Advice.act(new PinDown(0), STANDING, "ground.unpin")),
                                at.undo(Task.VAN_BRAKE, STANDING, "ground.van-brake-off")));
    }

    private static boolean isToBeDivided(Lineside at) {
        return at.knows(Cue.WANTS_TO_DIVIDE) && !at.scene().load().kind().carriesPassengers();
    }

    private static Optional<Advice> secure(Lineside at) {
        if (at.scene().load().kind().carriesPassengers()) {
            return at.see(Task.WEDGE_REAR, STANDING, "ground.wedges");
        }
        int wagons = at.scene().load().vehicles();
        int third = (wagons + 2) / 3;
        int share = Math.max(
                at.book().figure(Figure.REAR_BRAKES), third - at.ground().pinnedInFront());
        return when(
                at.ground().pinned() < share,
                () -> Advice.act(
                        new PinDown(share + at.latitude().oneOf("pins down more", "", List.of(0, 1, 4))),
                        STANDING,
                        "ground.pin-down",
                        "count",
                        share,
                        "third",
                        third,
                        "all",
                        wagons,
                        "front",
                        at.ground().pinnedInFront(),
                        "least",
                        at.book().figure(Figure.REAR_BRAKES)));
    }

    private static Optional<Advice> permit(Lineside at) {
        Scene scene = at.scene();
        Fields fields = Fields.BLANK
                .with(Field.TRAIN, scene.load().train())
                .with(Field.TO, scene.stretch().ahead())
                .with(Field.LAST_VEHICLE, scene.load().numberAtTheSplit())
                .withKm(Field.AT_KM, scene.kilometreOf(0))
                .with(Field.THEN, at.latitude().oneOf("sends the engine on", "", List.of(Term.RETURN, Term.PROCEED)));
        return Advice.act(new IssueForm(Form.T_609, fields), "GR 6.09(3)", "ground.write-permit")
                .map(Advice.alsoServing("GR 6.09(6)"));
    }

    private static Optional<Advice> lookAfterThePortion(Lineside at) {
        return Outlook.first(
                () -> when(
                        at.scene().isDark(),
                        () -> at.see(Task.RED_LIGHT, "GR 6.09(5)", "ground.red-light")
                                .or(() -> Protecting.protect(at, Side.FRONT, Road.OWN, "GR 6.09(5)"))),
                () -> when(
                        at.here() > 0 && !at.knows(Cue.IN_SIGHT),
                        () -> Advice.act(new Walk(0), "GR 6.09(8)", "ground.wait-in-rear")));
    }
}
