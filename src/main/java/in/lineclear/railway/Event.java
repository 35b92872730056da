package in.lineclear.railway;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happened. Finished attempts store these under their type names, which must never change. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
public sealed interface Event {

    /** Whether the post sees, hears or does this. */
    default boolean seenAt(String post) {
        if (this instanceof AtStation local) {
            return local.station().equals(post);
        }
        return this instanceof OnSection shared
                && (shared.from().equals(post) || shared.to().equals(post));
    }

    /** What happens on a strip of line, and not at a station. */
    non-sealed interface OnTheGround extends Event {}

    @JsonTypeName("refused")
    record Refused(String station, Action action, Refusal why) implements Event, AtStation {}

    @JsonTypeName("handed-over")
    record HandedOver(String station) implements Event, AtStation {}

    @JsonTypeName("signal-set")
    record SignalSet(String station, String signal, boolean off) implements Event, AtStation {}

    @JsonTypeName("points-set")
    record PointsSet(String station, String points, boolean reversed) implements Event, AtStation {}

    @JsonTypeName("bell-rung")
    record BellRung(String from, String to, BellCode code, boolean acknowledges) implements Event, Beats {}

    /** A means was tried and is dead. The code is what was beaten, if the means was the block instrument. */
    @JsonTypeName("no-answer")
    record NoAnswer(
            String station,
            String to,
            Means means,
            @Nullable BellCode code) implements Event, Towards {}

    @JsonTypeName("instrument-turned")
    record InstrumentTurned(String from, String to, Block.Position position) implements Event, OnSection {}

    /** The holder is a train, the station itself, or empty once the token is back in the instrument. */
    @JsonTypeName("token-moved")
    record TokenMoved(String station, String to, String holder) implements Event, AtStation, OnSection {
        @Override
        public String from() {
            return station;
        }
    }

    /** {@code onlyAt} is empty, or the one station that has these words because the call went astray. */
    @JsonTypeName("spoke")
    record Spoke(String from, String to, Means means, Message message, Fields fields, String onlyAt)
            implements Event, OnSection {
        @Override
        public boolean seenAt(String post) {
            return onlyAt.isEmpty() ? Event.super.seenAt(post) : onlyAt.equals(post);
        }
    }

    /** The station's next exchange will go wrong in this way or, with none, no longer will. */
    @JsonTypeName("wires-crossed")
    record WiresCrossed(String at, @Nullable Mishearing how) implements Event {}

    @JsonTypeName("cover-opened")
    record CoverOpened(String station, String to, int cover) implements Event, Towards {}

    @JsonTypeName("sheet-returned")
    record SheetReturned(String station, String to, int cover) implements Event, Towards {}

    @JsonTypeName("instrument-locked")
    record InstrumentLocked(String station, String to, boolean locked) implements Event, Towards {}

    @JsonTypeName("points-clamped")
    record PointsClamped(String station, String points, boolean clamped) implements Event, AtStation {}

    @JsonTypeName("reported")
    record Reported(String station, String to, Report report, Fields fields) implements Event, Towards {}

    @JsonTypeName("memo-answered")
    record MemoAnswered(String station, String to) implements Event, Towards {}

    @JsonTypeName("word-sent")
    record WordSent(String station, String to) implements Event, Towards {}

    @JsonTypeName("obstructed")
    record Obstructed(Obstruction obstruction) implements Event {}

    @JsonTypeName("obstruction-removed")
    record ObstructionRemoved() implements Event {}

    /** A train's engine fails between stations. The train is as that leaves it. */
    @JsonTypeName("broke-down")
    record BrokeDown(Train result) implements Event {}

    /** The Section Controller keeps a train back. */
    @JsonTypeName("held-back")
    record HeldBack(String station, String train) implements Event, AtStation, AboutTrain {}

    /** A train has been given the Guard or brake van that it lacked. */
    @JsonTypeName("made-up")
    record MadeUp(String station, String train) implements Event, AtStation, AboutTrain {}

    /** Between stations, {@code vehicle} becomes part of another train. */
    @JsonTypeName("coupled")
    record Coupled(String vehicle, Train result) implements Event {}

    @JsonTypeName("reached-site")
    record ReachedSite(String train) implements Event {}

    @JsonTypeName("left-site")
    record LeftSite(Train result) implements Event {}

    @JsonTypeName("number-used")
    record NumberUsed(String station, int number, String train) implements Event {}

    @JsonTypeName("weather-turned")
    record WeatherTurned(Setting.Weather weather) implements Event {
        @Override
        public boolean seenAt(String post) {
            return true;
        }
    }

    /** Nobody is told of a failure: it has to be found. */
    @JsonTypeName("means-failed")
    record MeansFailed(String from, String to, List<Means> means) implements Event, OnSection {
        @Override
        public boolean seenAt(String post) {
            return false;
        }
    }

    @JsonTypeName("means-restored")
    record MeansRestored(String from, String to, List<Means> means) implements Event, OnSection {}

    @JsonTypeName("paper-issued")
    record PaperIssued(String station, Paper paper) implements Event, AtStation {}

    /** A message reached the station: by the hand of a train's crew or, with no train, by telephone. */
    @JsonTypeName("paper-delivered")
    record PaperDelivered(String station, String train, Paper paper) implements Event, AtStation, AboutTrain {}

    /** The paper is as the handling left it. */
    @JsonTypeName("paper-handled")
    record PaperHandled(String station, Handling how, Paper paper) implements Event, AtStation {}

    @JsonTypeName("entry-made")
    record EntryMade(String station, String to, Entry entry, Fields fields, boolean counterfoil)
            implements Event, Towards {}

    @JsonTypeName("ordered")
    record Ordered(String station, Order order, String train, String target) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("crew-replied")
    record CrewReplied(String station, String train, Remark remark) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("crew-declined")
    record CrewDeclined(String station, String train, Remark remark) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("detached")
    record Detached(String station, Train vehicle, Train rest) implements Event, AtStation {}

    /** {@code throats} are the ends of the yard at which the vehicle goes out beyond the outermost points. */
    @JsonTypeName("shunt-started")
    record ShuntStarted(
            String station, String train, List<Place> moves, List<Direction> throats, int until, Train result)
            implements Event, AtStation, AboutTrain {}

    @JsonTypeName("shunt-ended")
    record ShuntEnded(String station, String train, Train result) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("train-ready")
    record TrainReady(String station, String train) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("started")
    record Started(String station, String train) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("leg-started")
    record LegStarted(String train, Place place) implements Event {}

    @JsonTypeName("reached")
    record Reached(String train, Place place) implements Event {}

    @JsonTypeName("stopped")
    record Stopped(String train) implements Event {}

    @JsonTypeName("signal-passed")
    record SignalPassed(String signal, String train, boolean atOn) implements Event, AboutTrain {}

    @JsonTypeName("entered-section")
    record EnteredSection(String station, String to, String train, boolean wrongLine)
            implements Event, AtStation, OnSection, AboutTrain {
        @Override
        public String from() {
            return station;
        }
    }

    @JsonTypeName("sighted")
    record Sighted(String station, String from, String train) implements Event, Incoming {}

    @JsonTypeName("held-at-signal")
    record HeldAtSignal(String station, String train, String signal) implements Event, AtStation, AboutTrain {}

    /** The last vehicle has come inside the station's Advanced Starter. */
    @JsonTypeName("cleared-section")
    record ClearedSection(String station, String from, String train) implements Event, Incoming {}

    @JsonTypeName("arrived")
    record Arrived(String station, String from, String train) implements Event, Incoming {}

    /** A crew that was running on sight saw the other train in time. */
    @JsonTypeName("stopped-short")
    record StoppedShort(String station, String train, String other) implements Event, AtStation, AboutTrain {}

    @JsonTypeName("befell")
    record Befell(String train, List<Condition> gained, List<Condition> lost) implements Event {
        public static Befell gain(String train, Condition... conditions) {
            return new Befell(train, List.of(conditions), List.of());
        }

        public static Befell loss(String train, Condition... conditions) {
            return new Befell(train, List.of(), List.of(conditions));
        }
    }

    /** A train as it looks from the platform. {@code other} is the station that it has come from or, if it is leaving, goes to. */
    @JsonTypeName("seen")
    record Seen(
            String station,
            String other,
            String train,
            Stage stage,
            boolean dark,
            List<Condition> signs,
            List<Lack> lacks)
            implements Event, AtStation, AboutTrain {}

    @JsonTypeName("slips-due")
    record SlipsDue(String at, List<Slip> slips) implements Event {}

    /** Beats that are not what the station meant. They sound like any others. */
    @JsonTypeName("misrung")
    record Misrung(String from, String to, BellCode code) implements Event, Beats {}

    @JsonTypeName("arranged")
    record Arranged(String station, String to, Measure measure, boolean on) implements Event, Towards {}

    @JsonTypeName("informed")
    record Informed(String station, Party party, Message message, Fields fields) implements Event, AtStation {}

    @JsonTypeName("parted")
    record Parted(String front, Train rear) implements Event {}

    /** A Loco Pilot hands the token to the Guard of the portion that stays behind. */
    @JsonTypeName("token-left")
    record TokenLeft(String from, String to, String holder) implements Event, OnSection {
        @Override
        public boolean seenAt(String post) {
            return false;
        }
    }

    @JsonTypeName("escaped")
    record Escaped(String station, String to, String train, boolean wrongLine, Term aboard)
            implements Event, Towards, AboutTrain {}

    @JsonTypeName("rolled")
    record Rolled(String train, double metresASecond) implements Event {}

    @JsonTypeName("trailed-through")
    record TrailedThrough(String station, String train) implements Event, AtStation, AboutTrain {}

    /** Empty vehicles are derailed at the Home. */
    @JsonTypeName("thrown-off")
    record ThrownOff(String station, String to, String train) implements Event, Towards, AboutTrain {}

    @JsonTypeName("exploded")
    record Exploded(String station, String to, String train, Measure measure) implements Event, Towards, AboutTrain {}

    /** A crew takes no notice of a signal at ON. */
    @JsonTypeName("ran-past")
    record RanPast(String station, String train, String signal) implements Event, AtStation, AboutTrain {}

    /** A signal went back to ON too late for the crew to see it. */
    @JsonTypeName("overran")
    record Overran(String station, String train, String signal) implements Event, AtStation, AboutTrain {}

    /** Something begins to move out of a yard with no authority of its own. */
    @JsonTypeName("drew-out")
    record DrewOut(String train) implements Event {}

    /** It then enters the section: a following track machine, or loose vehicles. */
    @JsonTypeName("followed")
    record Followed(String station, String to, String train, boolean wrongLine) implements Event, Towards, AboutTrain {}

    /** A collision or, with no other train, a derailment. It ends the run. {@link #OBSTRUCTION} may be the other. */
    @JsonTypeName("accident")
    record Accident(String train, String other, int metres) implements Event, AboutTrain {
        public static final String OBSTRUCTION = "obstruction";

        @Override
        public boolean seenAt(String post) {
            return true;
        }
    }
}
