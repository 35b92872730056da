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

    /** Speaks to a neighbour, the Section Controller or another {@link Party}. */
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

    /** Gives an order about a train. The target is the train to attach it to, the line to shunt it to, or the metres to leave round a fire. */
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

    /** Has points clamped and padlocked as they lie, or has the clamp taken off. */
    @JsonTypeName("clamp")
    record Clamp(
            @JsonProperty(required = true) String points,
            @JsonProperty(required = true) boolean clamped) implements Action {
        @Override
        public int seconds() {
            return 120;
        }
    }

    /** Locks the commutators for both lines of a double line at Train On Line, or frees them. */
    @JsonTypeName("lock-instrument")
    record LockInstrument(@JsonProperty(required = true) boolean locked, String to) implements Action {}

    /** Breaks the seal of a cover of Identification Numbers. */
    @JsonTypeName("open-cover")
    record OpenCover(@JsonProperty(required = true) int cover, String to) implements Action {}

    /** Sends the Identification Number sheet in use back to the Divisional Operations Manager. */
    @JsonTypeName("return-sheet")
    record ReturnSheet(String to) implements Action {}

    /** Acknowledges in writing the engineer's memos about the section, so that the work can begin. */
    @JsonTypeName("answer-memo")
    record AnswerMemo(String to) implements Action {}

    /** Sends a messenger by road to tell the neighbour of an obstruction. */
    @JsonTypeName("send-word")
    record SendWord(String to) implements Action {
        @Override
        public int seconds() {
            return 60;
        }
    }

    /** Takes a precaution on the side of the station towards a neighbour, or takes it off. */
    @JsonTypeName("arrange")
    record Arrange(
            @JsonProperty(required = true) Measure measure,
            @JsonProperty(required = true) boolean on,
            String to) implements Action {
        @Override
        public int seconds() {
            return 20;
        }
    }

    /** What is done on a strip of line, and not at a station. */
    non-sealed interface OnTheGround extends Action {}

    /** What an instructor does to a duty, or a person to a shared clock. The railway itself knows none of them. */
    non-sealed interface InClass extends Action {}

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

    /** A crew couples to what it has stopped short of. */
    @JsonTypeName("couple")
    record Couple() implements Action {
        @Override
        public int seconds() {
            return 300;
        }
    }

    /** A crew that has done its work at the site makes ready to go back, or on. */
    @JsonTypeName("leave-site")
    record LeaveSite(boolean turning) implements Action {}

    /** A crew stops between stations for as long as its business there takes. */
    @JsonTypeName("attend")
    record Attend(@JsonProperty(required = true) int seconds) implements Action {}

    /** A crew says why it will not start. */
    @JsonTypeName("decline")
    record Decline(@JsonProperty(required = true) Remark why) implements Action {}
}
