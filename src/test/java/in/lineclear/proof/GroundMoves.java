package in.lineclear.proof;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Logged;
import in.lineclear.railway.WhistleCode;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.PinDown;
import in.lineclear.railway.ground.Deed.Sound;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.WhistleSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the searches may do on the ground. */
final class GroundMoves {
    private static final List<Integer> DISTANCES = List.of(30, 250, 400, 500, 600, 800, 1200, 1210);

    private GroundMoves() {}

    /** Every task, every thing taken up, a walk to each end, and a detonator at the book's distances on each side. */
    static List<Action> all(Ground ground) {
        List<Action> all = new ArrayList<>(tasks(ground));
        ground.laid().forEach(thing -> all.add(new Lift(thing.road(), thing.at())));
        for (Side side : Side.values()) {
            all.add(new Walk(ground.at(side, Scene.REACH)));
            List.of(250, 600)
                    .forEach(metres ->
                            all.add(new Lay(Item.DETONATOR, ground.scene().roadFrom(side), ground.at(side, metres))));
        }
        all.addAll(List.of(
                new PinDown(0),
                new PinDown(4),
                new IssueForm(Form.T_609, Fields.BLANK),
                new Sound(new WhistleCode("C"))));
        return all;
    }

    static List<Action> tasks(Ground ground) {
        return Stream.of(Task.values())
                .filter(task -> task.isOpenIn(ground.scene()))
                .<Action>map(task -> new Perform(task, !task.lasts() || !ground.isOn(task)))
                .toList();
    }

    /** Anything at all, whether or not the post can do it. */
    static Action any(Ground ground, Random dice) {
        int at = dice.nextBoolean()
                ? ground.at(pick(Side.values(), dice), DISTANCES.get(dice.nextInt(DISTANCES.size())))
                : dice.nextInt(4400) - 1800;
        return switch (dice.nextInt(8)) {
            case 0 -> new Walk(at);
            case 1, 2 ->
                new Lay(dice.nextBoolean() ? Item.DETONATOR : pick(Item.values(), dice), pick(Road.values(), dice), at);
            case 3 -> new Lift(pick(Road.values(), dice), at);
            case 4 -> new PinDown(dice.nextInt(40) - 2);
            case 5 ->
                dice.nextInt(4) > 0
                        ? new Sound(Worked.LIBRARY.book().whistle(pick(WhistleSignal.values(), dice)))
                        : new IssueForm(pick(Form.values(), dice), Fields.BLANK);
            default -> new Perform(pick(Task.values(), dice), dice.nextInt(4) > 0);
        };
    }

    /** Danger on the ground is told from the physics alone. */
    static List<Danger.Peril> perils(String post, List<Logged> log) {
        return IntStream.range(0, log.size())
                .boxed()
                .flatMap(place -> log.get(place).event() instanceof Accident accident
                        ? Stream.of(new Danger.Peril(
                                accident.other().isEmpty() ? Danger.Kind.DERAILMENT : Danger.Kind.COLLISION,
                                post,
                                place,
                                "on the ground"))
                        : Stream.empty())
                .toList();
    }

    private static <T> T pick(T[] values, Random dice) {
        return values[dice.nextInt(values.length)];
    }
}
