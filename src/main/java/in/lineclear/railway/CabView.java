package in.lineclear.railway;

import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a crew can know: its train, its papers, and the line and signals ahead. */
public final class CabView {
    private static final int METRES_OF_WARNING = 1200;

    private final State state;
    private final Train train;

    public CabView(State state, Train train) {
        this.state = state;
        this.train = train;
    }

    public Train train() {
        return train;
    }

    public Layout layout() {
        return state.layout();
    }

    /** The station in sight, or empty. */
    public String station() {
        return state.stationOf(train);
    }

    public List<Paper> papers() {
        return state.paperwork().liveWith(train.id());
    }

    /** The Guard's written instruction to go back for the rest of the train, where it needs no other authority. */
    public Optional<Paper> instructionToReturn() {
        return WayBack.of(state, train);
    }

    public boolean hasTokenIfNeeded(String from, String to) {
        return state.setting().instruments() != Setting.Instruments.TOKEN
                || train.includes(state.block(from, to).tokenWith());
    }

    public boolean usesTokens() {
        return state.setting().instruments() == Setting.Instruments.TOKEN;
    }

    public boolean hasClearDaylightView() {
        return state.setting().weather() == Setting.Weather.CLEAR && !Setting.isNight(state.now());
    }

    /** The stop signal at the end of the track under the engine. */
    public Optional<Signal> signalAhead() {
        return layout().stopSignalAtEndOf(train.place().headTrack(), train.facing());
    }

    public boolean isAt(Signal signal) {
        return layout().node(signal.node()).metres() == train.place().head();
    }

    /** A train that is too close to stop has already seen its departure signals OFF. */
    public boolean isOff(Signal signal) {
        return state.isOff(signal) || is(Condition.COMMITTED);
    }

    public boolean is(Condition condition) {
        return state.has(train, condition);
    }

    /** Whether the Calling-on signal is OFF, or a pointsman is waving track machines past the Home. */
    public boolean isCalledPast(Signal home) {
        return layout().callingOn(home).filter(state::isOff).isPresent()
                || (home.kind() == SignalKind.HOME
                        && train.kind() == TrainKind.TRACK_MACHINE
                        && state.isInPlace(
                                Measure.GREEN_HAND_SIGNAL,
                                home.station(),
                                train.progress().from()));
    }

    /** Whether the station ahead has protected an obstruction, and the train has come as far as its hand signal. */
    public boolean isWarned() {
        return train.is(Phase.IN_SECTION)
                && state.isInPlace(
                        Measure.PROTECT_SITE,
                        train.progress().to(),
                        train.progress().from())
                && Physics.toObstruction(state, train) <= METRES_OF_WARNING;
    }

    /** The place between stations at which the train's papers tell it to stop, until it has done so. */
    public Optional<Integer> placeToStop() {
        return is(Condition.WORKED)
                ? Optional.empty()
                : papers().stream()
                        .filter(paper -> paper.form() == Form.PUSH_BACK_MEMO
                                || paper.form() == Form.MACHINE_ORDER
                                || paper.fields().says(Field.TASKS, Term.STOP_DEAD))
                        .flatMap(paper -> paper.fields().metres(Field.AT_KM).stream())
                        .filter(metres -> layout().isOutOfSight(train.progress(), metres))
                        .reduce((earlier, later) -> later);
    }

    /** Whether the train is on the wrong line, and so only opposite the signal ahead. */
    public boolean isOnTheWrongLine() {
        return layout().isOnTheWrongLine(train.place().headTrack(), train.facing());
    }

    /** Whether the points ahead lie for the wrong line. */
    public boolean leadsToTheWrongLine(Direction way) {
        return layout().isDoubleLine() && Route.ahead(state, train, way).isAgainstTheTraffic(layout());
    }

    public int now() {
        return state.now();
    }

    /** The speed of the restriction that the engine is entering or is in, if the crew has been told of it. */
    public Optional<Integer> restrictionHere() {
        int at = train.place().head() + train.facing().sign();
        return papers().stream()
                .flatMap(paper -> paper.fields().list(Field.CAUTIONS).stream())
                .flatMap(id -> state.setting().restriction(id).stream())
                .filter(restriction -> restriction.from() < at && at < restriction.to())
                .map(Restriction::kmph)
                .min(Comparator.naturalOrder());
    }

    /** What the crew finds by walking forward: the train that stands just ahead, seen from its own cab. */
    public Optional<CabView> met() {
        return Rescue.met(state, train).map(other -> new CabView(state, other));
    }

    /** The kind of a train that a paper names. */
    public Optional<TrainKind> kindOf(String id) {
        return Optional.ofNullable(state.trains().get(id)).map(Train::kind);
    }

    public Sites sites() {
        return state.sites();
    }

    /** The other trains on this line of the section, of which the official at the site keeps account. */
    public List<Train> othersInTheSection() {
        return state.trains().values().stream()
                .filter(other -> !other.id().equals(train.id()) && other.is(Phase.IN_SECTION))
                .filter(other -> other.progress()
                        .section(layout())
                        .equals(train.progress().section(layout())))
                .toList();
    }

    /** Whether a train stands close ahead, or the pointsman is shunting in the yard ahead. */
    public boolean isWayBlocked() {
        return Physics.isShutIn(state, train) || state.panel().shunts().containsKey(station());
    }
}
