package in.lineclear.railway;

import in.lineclear.railway.Event.NumberUsed;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a Station Master can know by looking: the yard and its approaches, the desk and the working timetable. */
public final class StationView {
    private final State state;
    private final String station;

    public StationView(State state, String station) {
        this.state = state;
        this.station = station;
    }

    public String station() {
        return station;
    }

    public int now() {
        return state.now();
    }

    public Layout layout() {
        return state.layout();
    }

    public Setting.Weather weather() {
        return state.setting().weather();
    }

    public boolean usesTokens() {
        return state.setting().instruments() == Setting.Instruments.TOKEN;
    }

    public List<Train> trains() {
        return state.trainsSeenFrom(station);
    }

    public Optional<Train> train(String id) {
        return Optional.ofNullable(state.trains().get(id))
                .filter(train -> state.stationOf(train).equals(station));
    }

    public Booking booking(String train) {
        return Optional.ofNullable(state.trains().get(train))
                .map(Train::booking)
                .orElse(Booking.NONE);
    }

    /** Whether this is a train's own engine, and the train stands without it at the other station. */
    public boolean belongsAt(Train engine, String other) {
        Train train = state.trains().get(engine.stock().crew());
        return engine.stock().isTrainEngine()
                && train != null
                && !train.powered()
                && state.stationOf(train).equals(other);
    }

    public Optional<Signal> signalAtOff(Direction way, SignalKind... kinds) {
        return layout().signals().values().stream()
                .filter(signal -> signal.direction() == way && List.of(kinds).contains(signal.kind()) && isOff(signal))
                .findFirst();
    }

    public boolean isOff(Signal signal) {
        return signal.station().equals(station) && state.isOff(signal);
    }

    public boolean isReversed(Points points) {
        return points.station().equals(station) && state.panel().reversed().contains(points.id());
    }

    public boolean isArranged(Measure measure, String other) {
        return state.troubles().from(measure, station, other).isPresent();
    }

    public boolean isDark() {
        return state.isDark();
    }

    /** What kind of train the working timetable says that it is. */
    public Optional<TrainKind> kindOf(String train) {
        return Optional.ofNullable(state.trains().get(train)).map(Train::kind);
    }

    public boolean isShunting() {
        return state.panel().shunts().containsKey(station);
    }

    public boolean isClamped(Points points) {
        return points.station().equals(station) && state.panel().clamped().contains(points.id());
    }

    public Setting.Instruments instruments() {
        return state.setting().instruments();
    }

    /** The instrument for trains going to the neighbour. On a single line it is the same as {@link #incoming}. */
    public Block.Position outgoing(String other) {
        return state.block(station, other).position();
    }

    /** The instrument for trains coming from the neighbour. */
    public Block.Position incoming(String other) {
        return state.block(other, station).position();
    }

    public boolean isLocked(String other) {
        return state.panel().isLocked(station, other);
    }

    /** The cover whose Identification Number sheet is in use with the neighbour. */
    public Optional<Integer> coverInUse(String other) {
        return state.covers().inUse(station, other);
    }

    public boolean isSealed(String other, int cover) {
        return state.covers().isSealed(station, other, cover);
    }

    /** One station's column of the sheet in use, or nothing if none is. */
    public List<String> column(String other, String whose) {
        return coverInUse(other).stream()
                .flatMap(cover -> IntStream.range(0, Covers.ROWS)
                        .mapToObj(row -> Covers.number(
                                state.setting(), whose, whose.equals(station) ? other : station, cover, row)))
                .toList();
    }

    public List<Covers.Row> rowsUsed(String other) {
        return coverInUse(other)
                .map(cover -> state.covers().used(station, other, cover))
                .orElse(List.of());
    }

    /** The number that is due in a station's column for a request, or empty with no sheet open. */
    public String identification(String other, String whose, Covers.Row request) {
        return state.identification(station, other, whose, request).orElse("");
    }

    /** Those of the named restrictions that a train meets on a line, in the order in which it meets them. */
    public List<String> along(Collection<String> restrictions, Section line, Direction way) {
        return state.setting().along(restrictions, line, way);
    }

    /** The trains that the working timetable has coming from the neighbour, and that have not yet left it. */
    public long trainsExpectedFrom(String other) {
        return state.trainsSeenFrom(other).stream()
                .filter(train -> train.booking().destination().equals(station)
                        && train.kind().isHauled())
                .count();
    }

    /** Whether the instrument stands for a train from this station, and not for one coming to it. */
    public boolean isSending(String other) {
        return outgoing(other) != Block.Position.LINE_CLOSED
                && state.block(station, other).sender().equals(station);
    }

    /** The signal that the other station has rung and that has not been repeated. */
    public Optional<BellCode> bellHeard(String other) {
        return Optional.ofNullable(state.block(station, other).unanswered().get(other));
    }

    /** Who has the section's token, if that is this station or a train in sight. */
    public String tokenWith(String other) {
        String holder = state.block(station, other).tokenWith();
        return holder.equals(station) || train(holder).isPresent() ? holder : "";
    }

    /** The papers issued here that are with a crew, or those on the desk. */
    public List<Paper> papersWith(String holder) {
        return state.paperwork().liveWith(holder).stream()
                .filter(paper -> holder.equals(station) || paper.issuer().equals(station))
                .toList();
    }

    public List<Handling> handlings(Paper paper) {
        return state.paperwork().papers().stream()
                .filter(paper::isSameAs)
                .flatMap(current -> FormBook.handlings(state, station, current).stream())
                .toList();
    }

    public int nextSerial(Form form) {
        return FormBook.nextSerial(state, station, form);
    }

    public List<Integer> privateNumberSheet() {
        return state.setting().sheetOf(station);
    }

    public List<NumberUsed> numbersUsed() {
        return state.paperwork().numbersUsed().stream()
                .filter(used -> used.station().equals(station))
                .toList();
    }

    public int nextPrivateNumber() {
        return state.nextPrivateNumber(station);
    }

    /** Whether the locks on the panel and the state of the yard allow it. This says nothing of dead wires. */
    public boolean isFree(Action action) {
        return !(Railway.decide(state, station, action).get(0) instanceof Refused);
    }
}
