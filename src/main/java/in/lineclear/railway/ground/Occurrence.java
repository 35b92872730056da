package in.lineclear.railway.ground;

import com.fasterxml.jackson.annotation.JsonTypeName;
import in.lineclear.railway.Event;
import in.lineclear.railway.WhistleCode;

/** An event on the ground. {@code own} says that the trainee did it. */
public sealed interface Occurrence extends Event.OnTheGround {
    /** What others lay, movements, and a train's slowing are in the picture, but do not call for attention. */
    @Override
    default boolean seenAt(String post) {
        return !(this instanceof Walked
                || this instanceof TrainMoved
                || this instanceof Neared
                || (this instanceof Laid laid && !laid.own())
                || (this instanceof Lifted lifted && !lifted.what().own() && !lifted.own()));
    }

    /** The trainee sets out on foot or, with a motion of no length, stops. */
    @JsonTypeName("walked")
    record Walked(Motion motion) implements Occurrence {}

    /** The end of a walk that had no other purpose, or that was cut short. */
    @JsonTypeName("stood-at")
    record StoodAt(int beyond, boolean interrupted) implements Occurrence {}

    /** {@code beyond} is as {@link Ground#beyond} gave it at the time. */
    @JsonTypeName("laid")
    record Laid(Item item, Road road, int at, int beyond, boolean own) implements Occurrence {}

    @JsonTypeName("lifted")
    record Lifted(Laid what, boolean own) implements Occurrence {}

    @JsonTypeName("did")
    record Did(Task task, boolean on) implements Occurrence {}

    @JsonTypeName("pinned")
    record Pinned(int wagons) implements Occurrence {}

    @JsonTypeName("whistled")
    record Whistled(WhistleCode blasts, boolean own) implements Occurrence {}

    /** The figure is the one that the cue's words need, if they need one. */
    @JsonTypeName("told")
    record Told(Cue cue, int figure) implements Occurrence {
        public static Told of(Cue cue) {
            return new Told(cue, 0);
        }
    }

    /** The motion is that of the tail of the trainee's train. {@code aboard} says that the trainee rides with it. */
    @JsonTypeName("train-moved")
    record TrainMoved(Motion motion, boolean aboard) implements Occurrence {}

    /** The motion is that of the head of another train. */
    @JsonTypeName("neared")
    record Neared(Side side, Road road, int kmph, Motion motion) implements Occurrence {}

    @JsonTypeName("burst")
    record Burst(Laid what) implements Occurrence {}
}
