package in.lineclear.railway.ground;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.HandedOver;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Form;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Refusal;
import in.lineclear.railway.State;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.PinDown;
import in.lineclear.railway.ground.Deed.Sound;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Occurrence.Did;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Occurrence.Pinned;
import in.lineclear.railway.ground.Occurrence.StoodAt;
import in.lineclear.railway.ground.Occurrence.Whistled;
import java.util.List;
import java.util.Optional;

/** Where an action on the ground is taken, whether it can be, and what comes of it. */
public final class Deeds {
    private static final int DETONATORS_CARRIED = 10;
    private static final int OF_ANYTHING_ELSE = 8;
    private static final int METRES_WITHIN_REACH = 9;

    private Deeds() {}

    /** The place to which whoever takes the action must first walk. */
    public static int placeOf(Ground ground, Action action, int now) {
        int here = ground.walker().at(now);
        if (action instanceof Walk walk) {
            return walk.at();
        }
        if (action instanceof Lay lay) {
            return lay.at();
        }
        if (action instanceof Lift lift) {
            return lift.at();
        }
        int tail = ground.train().at(now);
        Task.Where where = action instanceof Perform perform
                ? perform.task().where()
                : action instanceof PinDown
                        ? Task.Where.VAN
                        : action instanceof HandOver ? Task.Where.HERE : Task.Where.ENGINE;
        return switch (where) {
            case HERE -> here;
            case VAN -> tail;
            case ENGINE -> tail + ground.scene().load().length();
            case SPLIT -> tail + ground.scene().load().split();
            case TRAIN, SITE -> Math.max(tail, Math.min(here, tail + ground.front()));
        };
    }

    public static Optional<Refusal> refusal(Ground ground, Action action, int now) {
        if (action instanceof HandOver) {
            return Optional.empty();
        }
        if (!(action instanceof Deed || (action instanceof IssueForm issue && issue.form() == Form.T_609))) {
            return Optional.of(Refusal.NOT_YOURS);
        }
        int place = placeOf(ground, action, now);
        if (ground.knows(Cue.LEFT)
                || (ground.train().isUnderWay(now) && place != ground.walker().at(now))) {
            return Optional.of(Refusal.TRAIN_MOVING);
        }
        if (place < -Scene.REACH || place > ground.front() + Scene.REACH) {
            return Optional.of(Refusal.OFF_THE_STRIP);
        }
        if (action instanceof Lay lay) {
            return refusal(ground, lay);
        }
        if (action instanceof Lift lift) {
            return unless(nearest(ground, lift).isPresent(), Refusal.NOTHING_THERE);
        }
        if (action instanceof Perform perform) {
            return refusal(ground, perform);
        }
        return atTheTrain(ground, action);
    }

    /** The event of an action that can be taken, once its place is reached. */
    public static Event decide(State state, Ground ground, Action action) {
        if (action instanceof Walk walk) {
            return new StoodAt(ground.beyond(walk.at()), false);
        }
        if (action instanceof Lay lay) {
            return ground.thing(lay.item(), lay.road(), lay.at(), true);
        }
        if (action instanceof Lift lift) {
            return new Lifted(nearest(ground, lift).orElseThrow(), true);
        }
        if (action instanceof Perform perform) {
            return new Did(perform.task(), perform.on());
        }
        if (action instanceof PinDown pin) {
            return new Pinned(pin.wagons());
        }
        if (action instanceof Sound sound) {
            return new Whistled(sound.blasts(), true);
        }
        String post = ground.scene().post().key();
        return action instanceof IssueForm issue
                ? new PaperIssued(
                        post,
                        new Paper(
                                issue.form(),
                                state.setting().firstSerial(),
                                Paper.GUARD,
                                state.now(),
                                issue.fields().only(state.setting().blanks().getOrDefault(issue.form(), List.of())),
                                ground.scene().load().train(),
                                Paper.Status.LIVE,
                                false))
                : new HandedOver(post);
    }

    private static Optional<Refusal> atTheTrain(Ground ground, Action action) {
        Scene scene = ground.scene();
        if (action instanceof Sound) {
            return unless(scene.post() == Post.LOCO_PILOT, Refusal.NOT_YOURS);
        }
        if (action instanceof Walk) {
            return Optional.empty();
        }
        if (scene.post() != Post.GUARD) {
            return Optional.of(Refusal.NOT_YOURS);
        }
        if (action instanceof PinDown pin) {
            return unless(
                            !scene.load().kind().carriesPassengers()
                                    && pin.wagons() >= 0
                                    && pin.wagons() <= scene.load().vehicles() / 2,
                            Refusal.NO_SUCH_WAGONS)
                    .or(() -> unless(pin.wagons() != ground.pinned(), Refusal.ALREADY_SO));
        }
        return unless(!ground.knows(Cue.DIVIDED), Refusal.ENGINE_GONE)
                .or(() -> unless(
                        scene.is(Scene.Cause.STALL) && !ground.knows(Cue.RECALLED) && !ground.knows(Cue.IN_SIGHT),
                        Refusal.NOT_TO_BE_DIVIDED));
    }

    private static Optional<Refusal> refusal(Ground ground, Lay lay) {
        List<Laid> own = ground.laid().stream()
                .filter(any -> any.own() && any.item() == lay.item())
                .toList();
        return unless(lay.item().isCarriedBy(ground.scene().post()), Refusal.NOT_CARRIED)
                .or(() -> unless(
                        lay.road() == Road.OWN || ground.scene().stretch().doubleLine(), Refusal.NO_OTHER_LINE))
                .or(() -> unless(
                        own.stream().noneMatch(any -> any.road() == lay.road() && any.at() == lay.at()),
                        Refusal.ONE_THERE))
                .or(() -> unless(
                        own.size() < (lay.item() == Item.DETONATOR ? DETONATORS_CARRIED : OF_ANYTHING_ELSE),
                        Refusal.NONE_LEFT));
    }

    private static Optional<Refusal> refusal(Ground ground, Perform perform) {
        Task task = perform.task();
        if (!task.isOpenIn(ground.scene()) || (!task.lasts() && !perform.on())) {
            return Optional.of(Refusal.NOT_YOURS);
        }
        if (task.lasts() && ground.isOn(task) == perform.on()) {
            return Optional.of(Refusal.ALREADY_SO);
        }
        return switch (task) {
            case SEND_BACK, SEND_AHEAD -> unless(ground.hasSomeoneToSend(), Refusal.NOBODY_TO_SEND);
            case TAKE_TOKEN ->
                unless(!ground.knows(Cue.DIVIDED), Refusal.ENGINE_GONE)
                        .or(() -> unless(
                                ground.scene().has(Scene.Circumstance.TOKEN) && !ground.hasDone(task),
                                Refusal.NO_TOKEN_ON_ENGINE));
            case CONSULT,
                    INSPECT,
                    WEDGE_FRONT,
                    READ_NUMBER,
                    MARK_FRONT_PORTION,
                    ASK_ABOUT_FRONT,
                    SIGNAL_BACK,
                    SIGNAL_START -> unless(!ground.knows(Cue.DIVIDED), Refusal.ENGINE_GONE);
            case RED_LIGHT -> unless(ground.knows(Cue.DIVIDED), Refusal.NOT_DIVIDED);
            case SIGNAL_PAST ->
                unless(ground.knows(Cue.STOPPED_SHORT) && !ground.knows(Cue.DRAWS_PAST), Refusal.NO_TRAIN_WAITING);
            default -> Optional.empty();
        };
    }

    /** Of two things in one place, the later. */
    private static Optional<Laid> nearest(Ground ground, Lift lift) {
        return ground.laid().stream()
                .filter(any -> any.road() == lift.road() && Math.abs(any.at() - lift.at()) <= METRES_WITHIN_REACH)
                .reduce((one, later) ->
                        Math.abs(later.at() - lift.at()) <= Math.abs(one.at() - lift.at()) ? later : one);
    }

    private static Optional<Refusal> unless(boolean possible, Refusal why) {
        return possible ? Optional.empty() : Optional.of(why);
    }
}
