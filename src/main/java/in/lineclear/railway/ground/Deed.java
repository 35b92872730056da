package in.lineclear.railway.ground;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import in.lineclear.railway.Action;
import in.lineclear.railway.WhistleCode;

/** An action on the ground. Whoever takes it first walks to the place, and may be interrupted on the way. */
public sealed interface Deed extends Action.OnTheGround {
    /** Goes to a place on the strip. */
    @JsonTypeName("walk")
    record Walk(@JsonProperty(required = true) int at) implements Deed {
        @Override
        public int seconds() {
            return 0;
        }
    }

    /** Places something on a line. */
    @JsonTypeName("place")
    record Lay(
            @JsonProperty(required = true) Item item,
            @JsonProperty(required = true) Road road,
            @JsonProperty(required = true) int at)
            implements Deed {}

    /** Takes up whatever lies nearest to a place. */
    @JsonTypeName("pick-up")
    record Lift(
            @JsonProperty(required = true) Road road,
            @JsonProperty(required = true) int at) implements Deed {}

    /** Does a task or, if it is one that lasts, may undo it. */
    @JsonTypeName("task")
    record Perform(
            @JsonProperty(required = true) Task task,
            @JsonProperty(required = true) boolean on) implements Deed {}

    /** Leaves so many wagons' hand brakes pinned down, counting from the brake van. */
    @JsonTypeName("pin-down")
    record PinDown(@JsonProperty(required = true) int wagons) implements Deed {
        @Override
        public int seconds() {
            return 120;
        }
    }

    /** Sounds the engine whistle. */
    @JsonTypeName("whistle")
    record Sound(@JsonProperty(required = true) WhistleCode blasts) implements Deed {}
}
