package in.lineclear.drill;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.WhistleSignal;
import in.lineclear.staff.Protection;
import java.util.stream.Stream;

/** The others who go out to protect: the Assistant Loco Pilot, a Loco Pilot's Guard, and whoever the Guard sends. */
record Parties(Ground ground, Rulebook book) {
    private static final int SECONDS_TO_SET_OUT = 60;

    /** After a derailment, the engine crew are in no state to go. */
    static boolean isAssistantOut(Scene scene) {
        return scene.post() == Post.GUARD
                && !scene.has(Scene.Circumstance.CUT_OFF)
                && scene.is(Scene.Cause.FAILURE, Scene.Cause.JERK);
    }

    /** When those who are out hear the recall. */
    int recalledAt() {
        if (ground.scene().post() != Post.LOCO_PILOT) {
            return ground.when(Cue.RECALLED);
        }
        return ground.since(Cue.RECALLED)
                .when(event ->
                        event instanceof Whistled any && any.blasts().equals(book.whistle(WhistleSignal.WARNING)));
    }

    Stream<Unfolding.Due> due() {
        if (recalledAt() != Ground.NEVER) {
            return comingIn();
        }
        int ahead = isAssistantOut(ground.scene())
                ? ground.began()
                : Ground.later(ground.when(Task.SEND_AHEAD), Scene.secondsToWalk(ground.front()));
        return Stream.concat(
                goingOut(Side.FRONT, ahead),
                goingOut(Side.REAR, Math.min(ground.when(Cue.GUARD_WAVES), ground.when(Task.SEND_BACK))));
    }

    /** A Keyman who is met at the detonators has only to stand there. */
    private Stream<Unfolding.Due> goingOut(Side side, int told) {
        if (told == Ground.NEVER) {
            return Stream.empty();
        }
        Protection protection = Protection.of(ground, side, book);
        boolean there = side == Side.REAR && ground.knows(Cue.KEYMAN);
        Road road = ground.scene().roadFrom(side);
        Laid signal =
                ground.thing(Item.HAND_SIGNAL, road, ground.at(side, protection.farthest() + protection.gap()), false);
        return Stream.concat(
                        protection.spots().stream()
                                .filter(any -> !there)
                                .map(metres -> ground.thing(Item.DETONATOR, road, ground.at(side, metres), false)),
                        Stream.of(signal))
                .filter(thing -> ground.when(thing::equals) == Ground.NEVER)
                .map(thing -> Unfolding.Due.of(
                        there ? told : told + SECONDS_TO_SET_OUT + Scene.secondsToWalk(ground.out(side, thing.at())),
                        thing));
    }

    /** They leave the farthest detonators where they are. */
    private Stream<Unfolding.Due> comingIn() {
        return ground.laid().stream().filter(thing -> !thing.own()).flatMap(thing -> {
            Side side = ground.sideOf(thing.at());
            Protection protection = Protection.of(ground, side, book);
            return thing.item() == Item.HAND_SIGNAL
                    ? Stream.of(Unfolding.Due.of(recalledAt(), new Lifted(thing, false)))
                    : ground.out(side, thing.at()) == protection.near()
                            ? Stream.of(Unfolding.Due.of(
                                    recalledAt() + Scene.secondsToWalk(protection.far() - protection.near()),
                                    new Lifted(thing, false)))
                            : Stream.empty();
        });
    }
}
