package in.lineclear.railway.ground;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Physics;
import in.lineclear.railway.WhistleCode;
import in.lineclear.railway.ground.Occurrence.Burst;
import in.lineclear.railway.ground.Occurrence.Did;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Occurrence.Neared;
import in.lineclear.railway.ground.Occurrence.Pinned;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.TrainMoved;
import in.lineclear.railway.ground.Occurrence.Walked;
import in.lineclear.railway.ground.Occurrence.Whistled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The strip at one moment, read from all that has happened on it. It holds nothing that is still to come. */
public record Ground(Scene scene, int began, List<Logged> story) {
    public static final int NEVER = Physics.NEVER;

    public Ground after(Event event, int now) {
        List<Logged> longer = new ArrayList<>(story);
        longer.add(new Logged(now, event));
        return new Ground(scene, began, Collections.unmodifiableList(longer));
    }

    /** So many seconds after a time, which may be never. */
    public static int later(int time, int seconds) {
        return time == NEVER ? NEVER : time + seconds;
    }

    public <E extends Event> Stream<E> all(Class<E> kind) {
        return story.stream().map(Logged::event).filter(kind::isInstance).map(kind::cast);
    }

    /** When it first happened. */
    public int when(Predicate<Event> what) {
        for (Logged logged : story) {
            if (what.test(logged.event())) {
                return logged.time();
            }
        }
        return NEVER;
    }

    public int when(Cue cue) {
        return when(event -> event instanceof Told told && told.cue() == cue);
    }

    public int when(Task task) {
        return when(event -> event instanceof Did did && did.task() == task && did.on());
    }

    public boolean knows(Cue cue) {
        return when(cue) != NEVER;
    }

    public boolean hasDone(Task task) {
        return when(task) != NEVER;
    }

    /** The part of the story that follows a cue, which is nothing if the cue has not come. */
    public Ground since(Cue cue) {
        return new Ground(
                scene,
                began,
                story.stream()
                        .dropWhile(logged -> !(logged.event() instanceof Told told && told.cue() == cue))
                        .toList());
    }

    public boolean hasSounded(WhistleCode code) {
        return all(Whistled.class).anyMatch(any -> any.own() && any.blasts().soundsLike(code));
    }

    /** A danger hand signal is put away as the train goes on. Everything else stays until it is undone. */
    public boolean isOn(Task task) {
        return last(Did.class, did -> did.task() == task).filter(Did::on).isPresent()
                && !(task == Task.SHOW_DANGER && knows(Cue.LEFT));
    }

    public int pinned() {
        return last(Pinned.class, any -> true).map(Pinned::wagons).orElse(0);
    }

    /** The hand brakes that the engine crew say they have pinned down. */
    public int pinnedInFront() {
        return last(Told.class, told -> told.cue() == Cue.FRONT_PINNED)
                .map(Told::figure)
                .orElse(0);
    }

    public Optional<Paper> permit() {
        return last(PaperIssued.class, any -> true).map(PaperIssued::paper);
    }

    public Optional<Neared> coming() {
        return last(Neared.class, any -> true);
    }

    public Motion train() {
        return last(TrainMoved.class, any -> true).map(TrainMoved::motion).orElse(Motion.still(0, began));
    }

    public Motion walker() {
        int seat = scene.post() == Post.LOCO_PILOT ? scene.load().length() : 0;
        for (int i = story.size() - 1; i >= 0; i--) {
            Event event = story.get(i).event();
            if (event instanceof Walked walked) {
                return walked.motion();
            }
            if (event instanceof TrainMoved moved && moved.aboard()) {
                Motion tail = moved.motion();
                return new Motion(tail.from() + seat, tail.to() + seat, tail.start(), tail.end(), false);
            }
        }
        return Motion.still(seat, began);
    }

    /** What lies on the line now, oldest first. */
    public List<Laid> laid() {
        List<Laid> lying = new ArrayList<>();
        for (Logged logged : story) {
            if (logged.event() instanceof Laid laid) {
                lying.add(laid);
            } else if (logged.event() instanceof Lifted lifted) {
                lying.remove(lifted.what());
            } else if (logged.event() instanceof Burst burst) {
                lying.remove(burst.what());
            }
        }
        return lying;
    }

    /** How far out on one side each of some things lies, nearest first. */
    public List<Integer> distances(Item item, Road road, Side side) {
        return laid().stream()
                .filter(any -> any.item() == item && any.road() == road)
                .map(any -> out(side, any.at()))
                .filter(metres -> metres > 0)
                .sorted()
                .toList();
    }

    /** The front of whatever obstructs the line: once the train is divided, of the portion that is left. */
    public int front() {
        return knows(Cue.DIVIDED) ? scene.load().split() : scene.load().length();
    }

    /** The place so many metres out on one side. */
    public int at(Side side, int metres) {
        return side == Side.REAR ? -metres : front() + metres;
    }

    /** How far out on one side a place is. It is negative for a place that is not on that side. */
    public int out(Side side, int at) {
        return side == Side.REAR ? -at : at - front();
    }

    /** Metres ahead of the front or, if negative, behind the rear. It is 0 anywhere between the two. */
    public int beyond(int at) {
        return at < 0 ? at : Math.max(0, at - front());
    }

    public Laid thing(Item item, Road road, int at, boolean own) {
        return new Laid(item, road, at, beyond(at), own);
    }

    public Side sideOf(int at) {
        return at <= front() / 2 ? Side.REAR : Side.FRONT;
    }

    /** Whether somebody is at hand who could be sent to protect. */
    public boolean hasSomeoneToSend() {
        return (scene.has(Scene.Circumstance.HELPER) || knows(Cue.KEYMAN))
                && !hasDone(Task.SEND_BACK)
                && !hasDone(Task.SEND_AHEAD);
    }

    public boolean hasHandBrakesOn() {
        return pinned() > 0
                || Stream.of(Task.VAN_BRAKE, Task.WEDGE_REAR, Task.WEDGE_FRONT, Task.ENGINE_BRAKES)
                        .anyMatch(this::isOn);
    }

    private <E extends Event> Optional<E> last(Class<E> kind, Predicate<E> which) {
        for (int i = story.size() - 1; i >= 0; i--) {
            Event event = story.get(i).event();
            if (kind.isInstance(event) && which.test(kind.cast(event))) {
                return Optional.of(kind.cast(event));
            }
        }
        return Optional.empty();
    }
}
