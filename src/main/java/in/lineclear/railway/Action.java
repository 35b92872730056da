package in.lineclear.railway;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/**
 * Something that a post tries to do. These are the lines of an attempt file. An empty {@code to} means the only
 * neighbouring station.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "action")
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public sealed interface Action {

    /** The railway time that it takes. */
    default int seconds() {
        return 10;
    }

    /** Beats a code on the block bell. Repeating a signal just received acknowledges it. */
    @JsonTypeName("bell")
    record RingBell(@JsonProperty(required = true) BellCode code, String to) implements Action {}

    /** Turns the block instrument. The station that receives the train works it. */
    @JsonTypeName("instrument")
    record TurnInstrument(@JsonProperty(required = true) Block.Position position, String to) implements Action {}

    /** Takes a token out and hands it to a train's Loco Pilot. */
    @JsonTypeName("give-token")
    record GiveToken(@JsonProperty(required = true) String train, String to) implements Action {}

    /** Puts a token back into the instrument. */
    @JsonTypeName("restore-token")
    record RestoreToken(String to) implements Action {}

    /** Takes a signal OFF or puts it back to ON. */
    @JsonTypeName("signal")
    record SetSignal(
            @JsonProperty(required = true) String signal,
            @JsonProperty(required = true) boolean off) implements Action {}

    /** Sets points. */
    @JsonTypeName("points")
    record SetPoints(
            @JsonProperty(required = true) String points,
            @JsonProperty(required = true) boolean reversed) implements Action {}

    /** Speaks to a neighbour or to the Section Controller. */
    @JsonTypeName("call")
    record Call(
            @JsonProperty(required = true) Means means,
            String to,
            @JsonProperty(required = true) Message message,
            Fields fields)
            implements Action {
        @Override
        public int seconds() {
            return 30;
        }
    }

    /** Fills in a form and hands it to the crew that it names, or reads it out if it is a spoken message. */
    @JsonTypeName("issue-form")
    record IssueForm(@JsonProperty(required = true) Form form, Fields fields) implements Action {
        @Override
        public int seconds() {
            return 90;
        }
    }

    /** Deals with a paper within reach: the latest of that form, unless an issuer or a serial number is given. */
    @JsonTypeName("handle-form")
    record HandleForm(
            @JsonProperty(required = true) Form form,
            @JsonProperty(required = true) Handling how,
            String issuer,
            @Nullable Integer serial)
            implements Action {}

    /** Gives an order about a train. The target is the train to attach it to, or the line to shunt it to. */
    @JsonTypeName("order")
    record GiveOrder(
            @JsonProperty(required = true) Order order,
            @JsonProperty(required = true) String train,
            String target) implements Action {
        @Override
        public int seconds() {
            return order.seconds();
        }
    }

    /** Writes in the Train Signal Register, and on the counterfoil of the T/B 602 as well if asked. */
    @JsonTypeName("register")
    record MakeEntry(
            @JsonProperty(required = true) Entry entry,
            String to,
            Fields fields,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean counterfoil)
            implements Action {}

    /** Ends the turn of duty. */
    @JsonTypeName("hand-over")
    record HandOver() implements Action {}

    /** A crew runs on to the next place at which something may change. */
    @JsonTypeName("drive")
    record Drive(@JsonProperty(required = true) double speedKmph, boolean onSight) implements Action {
        @Override
        public int seconds() {
            return 0;
        }
    }

    /** A crew brings its train to a stand. */
    @JsonTypeName("halt")
    record Halt() implements Action {
        @Override
        public int seconds() {
            return 30;
        }
    }

    /** A crew goes to the other end of a vehicle that can be driven from either. */
    @JsonTypeName("change-ends")
    record ChangeEnds() implements Action {}

    /** A crew says why it will not start. */
    @JsonTypeName("decline")
    record Decline(@JsonProperty(required = true) Remark why) implements Action {}
}
