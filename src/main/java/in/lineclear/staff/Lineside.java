package in.lineclear.staff;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.Sound;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.WhistleSignal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the model has to go on, on the ground, and its ways of saying what to do. */
record Lineside(Ground ground, int now, Rulebook book, Latitude latitude) {
    Scene scene() {
        return ground.scene();
    }

    int here() {
        return ground.walker().at(now);
    }

    boolean knows(Cue cue) {
        return ground.knows(cue);
    }

    boolean isCutOff() {
        return scene().has(Circumstance.CUT_OFF);
    }

    /** The paragraph for a total interruption, which differs between a double and a single line. */
    String cutOff(int onDoubleLine, int onSingleLine) {
        return scene().stretch().doubleLine() ? "SR 6.02.03(" + onDoubleLine + ")" : "SR 6.02.04(" + onSingleLine + ")";
    }

    /** A task that lasts is put in place. Any other is done once. */
    Optional<Advice> see(Task task, String clause, String caption, Object... namesAndValues) {
        return (task.lasts() ? ground.isOn(task) : ground.hasDone(task))
                ? Optional.empty()
                : Advice.act(new Perform(task, true), clause, caption, namesAndValues);
    }

    Optional<Advice> undo(Task task, String clause, String caption) {
        return ground.isOn(task) ? Advice.act(new Perform(task, false), clause, caption) : Optional.empty();
    }

    /** Unless it has been sounded since the cue. */
    Optional<Advice> sound(WhistleSignal signal, Cue cue, String clause, String caption) {
        return !knows(cue) || ground.since(cue).hasSounded(book.whistle(signal))
                ? Optional.empty()
                : Advice.act(new Sound(book.whistle(signal)), clause, caption, "blasts", book.whistle(signal));
    }

    Optional<Advice> lay(Item item, Road road, Side side, int metres, String clause, String caption) {
        return Advice.act(new Lay(item, road, ground.at(side, metres)), clause, caption, "spot", side.sign() * metres);
    }

    Optional<Advice> await(String clause, String caption) {
        return Optional.of(Advice.await(Ground.NEVER, clause, caption));
    }

    /** The first of some steps that the books put in no order. */
    Optional<Advice> anyOf(String what, List<Optional<Advice>> steps) {
        return latitude
                .inAnyOrder(
                        what,
                        ground.story().size(),
                        steps.stream().flatMap(Optional::stream).toList())
                .stream()
                .findFirst();
    }

    static Optional<Advice> when(boolean condition, Supplier<Optional<Advice>> step) {
        return condition ? step.get() : Optional.empty();
    }
}
