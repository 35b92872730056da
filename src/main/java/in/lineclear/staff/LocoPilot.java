package in.lineclear.staff;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.ChangeEnds;
import in.lineclear.railway.Action.Decline;
import in.lineclear.railway.Action.Drive;
import in.lineclear.railway.Action.Halt;
import in.lineclear.railway.CabView;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Speed;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;

/** The model crew. It obeys its signals and its papers, right or wrong, and does not move without them. */
public final class LocoPilot {
    private static final int PAST_A_SIGNAL_AT_ON_KMPH = 15;
    private static final int IN_THE_YARD_KMPH = 30;
    /** Above this, a crew cannot stop within the distance that it can see. */
    private static final int FASTEST_ON_SIGHT_KMPH = 25;

    private final CabView cab;
    private final Train train;
    private final List<Paper> papers;

    private final Rulebook book;

    private LocoPilot(CabView cab, Rulebook book) {
        this.cab = cab;
        this.book = book;
        this.train = cab.train();
        this.papers = cab.papers();
    }

    /** The time at which a crew that is waiting out an interval will look again, or one that is past. */
    public static int waitsUntil(CabView cab, Rulebook book) {
        return BetweenStations.isAtWork(cab) ? BetweenStations.freeAt(cab, book) : 0;
    }

    public static Optional<Action> next(CabView cab, Rulebook book) {
        Train train = cab.train();
        if (train.place().leg() != null || !train.powered() || train.is(Phase.SHUNTING)) {
            return Optional.empty();
        }
        if (train.is(Phase.PREPARING) || train.isDisabled()) {
            return train.progress().toldToStart()
                    ? Optional.of(new Decline(train.isDisabled() ? Remark.NO_POWER : Remark.NOT_READY))
                    : Optional.empty();
        }
        Optional<Action> errand = train.is(Phase.IN_SECTION) ? BetweenStations.attend(cab) : Optional.empty();
        if (errand.isPresent() || cab.is(Condition.STALLED)) {
            return errand;
        }
        if (train.is(Phase.IN_SECTION)
                && !train.progress().running()
                && (BetweenStations.isAtWork(cab) || cab.isWayBlocked())) {
            return BetweenStations.next(cab, book);
        }
        LocoPilot crew = new LocoPilot(cab, book);
        return train.is(Phase.STANDING) ? crew.start() : crew.runOn();
    }

    /** For a goods train, the signals at OFF are the Station Master's permission to start. */
    private Optional<Action> start() {
        if (cab.is(Condition.FOLLOWING)) {
            return cab.isWayBlocked() ? Optional.empty() : Optional.of(drive());
        }
        boolean told = train.progress().toldToStart();
        if (!told
                && !(train.kind() == TrainKind.GOODS
                        && !cab.is(Condition.FLAGGED)
                        && hasBookedRunAhead()
                        && isSignalledAway(train.facing()))) {
            return Optional.empty();
        }
        Direction way = wayOut();
        Optional<Remark> objection = objection(way);
        if (objection.isPresent()) {
            return told ? Optional.of(new Decline(objection.get())) : Optional.empty();
        }
        return Optional.of(way == train.facing() ? drive() : new ChangeEnds());
    }

    private Direction wayOut() {
        return authority()
                .map(paper -> paper.fields().word(Field.TO))
                .filter(cab.layout().neighbours(cab.station())::contains)
                .map(to -> cab.layout().direction(cab.station(), to))
                .orElse(
                        !train.kind().isHauled()
                                        && isSignalledAway(train.facing().opposite())
                                ? train.facing().opposite()
                                : train.facing());
    }

    private Optional<Remark> objection(Direction way) {
        Optional<String> ahead = cab.layout().neighbour(cab.station(), way);
        Signal last = lastStopSignal(way);
        if (authority().isEmpty() && !cab.isOff(last)) {
            return Optional.of(Remark.NO_AUTHORITY);
        }
        if (ahead.isEmpty()
                || (way != train.facing() && train.kind().isHauled())
                || authority()
                        .filter(paper -> !paper.fields().word(Field.TO).equals(ahead.get()))
                        .isPresent()) {
            return Optional.of(Remark.WRONG_DESTINATION);
        }
        if (!mayPass(last)) {
            return Optional.of(cab.isOff(last) ? Remark.NO_TOKEN : Remark.LAST_STOP_SIGNAL_ON);
        }
        if (starter(way).isEmpty() && way == train.facing()) {
            boolean permitted = papers.stream()
                    .anyMatch(paper ->
                            paper.form() == Form.T_511 && paper.issuer().equals(cab.station()));
            return permitted && !cab.isWayBlocked()
                    ? Optional.empty()
                    : Optional.of(permitted ? Remark.WAY_BLOCKED : Remark.NO_STARTING_PERMIT);
        }
        if (starter(way).filter(this::mayPass).isEmpty()) {
            return Optional.of(Remark.STARTER_ON);
        }
        if (cab.leadsToTheWrongLine(way) && !train.progress().piloted()) {
            return Optional.of(Remark.NO_PILOT);
        }
        return way == train.facing() && cab.isWayBlocked() ? Optional.of(Remark.WAY_BLOCKED) : Optional.empty();
    }

    private Optional<Action> runOn() {
        boolean running = train.progress().running();
        Optional<Signal> signal = cab.signalAhead().filter(cab::isAt);
        boolean stopsShort = cab.is(Condition.STOPS_SHORT)
                && train.is(Phase.ARRIVING)
                && train.place().tracks().size() == 2
                && cab.layout().lineOn(train.place().headTrack()).isPresent();
        boolean heedless = cab.is(Condition.FOLLOWING) || (cab.is(Condition.ASLEEP) && hasBookedRunAhead());
        boolean stops = stopsShort
                || (signal.isPresent()
                        && !heedless
                        && (!mayPass(signal.get()) || (running && mustStopAt(signal.get()))));
        if (stops || (!running && cab.isWayBlocked())) {
            return running ? Optional.of(new Halt()) : Optional.empty();
        }
        return Optional.of(drive());
    }

    /** A crew that has no Line Clear, or only a conditional one, stops outside the Home whatever it shows. */
    private boolean mustStopAt(Signal signal) {
        if (signal.kind() == SignalKind.HOME) {
            return (train.progress().fromSite()
                            && authority().isEmpty()
                            && train.kind().isHauled())
                    || authority()
                            .filter(paper -> paper.form().use() != Form.Use.TICKET
                                    || paper.form().isConditionalTicket())
                            .isPresent();
        }
        if (!train.is(Phase.ARRIVING) || signal.kind() != SignalKind.STARTER) {
            return false;
        }
        boolean goesOn = (train.booking().runsThrough() || train.kind() == TrainKind.GOODS)
                && hasBookedRunAhead()
                && isSignalledAway(train.facing());
        return !goesOn || cab.is(Condition.FLAGGED);
    }

    private boolean mayPass(Signal signal) {
        boolean named = papers.stream()
                .anyMatch(paper -> paper.fields().word(Field.PASS_SIGNAL).equals(signal.id()));
        boolean opposite = cab.isOnTheWrongLine();
        if (signal.kind() == SignalKind.HOME
                && !cab.usesTokens()
                && papers.stream().anyMatch(paper -> paper.form() == Form.T_609)) {
            return named;
        }
        if (signal.kind() != SignalKind.ADVANCED_STARTER) {
            return opposite
                    ? named && train.progress().piloted()
                    : cab.isOff(signal) || named || isCovered(signal) || cab.isCalledPast(signal);
        }
        Optional<String> ahead = cab.layout().neighbour(signal.station(), signal.direction());
        return ahead.isPresent()
                && authority()
                        .filter(paper -> paper.fields().word(Field.TO).equals(ahead.get()))
                        .map(paper -> named
                                || cab.isOff(signal)
                                || paper.form().isConditionalTicket()
                                || paper.form() == Form.T_609)
                        .orElseGet(() ->
                                !opposite && cab.isOff(signal) && cab.hasTokenIfNeeded(signal.station(), ahead.get()));
    }

    /** T/511 names a line and not its signal, and T/D 602 names a block hut. */
    private boolean isCovered(Signal signal) {
        return !signal.line().isEmpty()
                && papers.stream()
                        .anyMatch(paper -> signal.kind() == SignalKind.HUT
                                ? paper.fields().word(Field.HUT).equals(signal.line())
                                : paper.form() == Form.T_511
                                        && paper.issuer().equals(signal.station())
                                        && paper.fields().word(Field.LINE).equals(signal.line()));
    }

    private Drive drive() {
        double limit = writtenLimit();
        double kmph = Math.min(
                Math.min(train.kind().bookedKmph(), limit),
                BetweenStations.follows(cab)
                        ? book.figure(Figure.FROM_SITE_KMPH)
                        : cab.restrictionHere().orElse(Integer.MAX_VALUE));
        boolean piloted = train.progress().to().equals(cab.station())
                && !train.is(Phase.LEAVING)
                && !train.is(Phase.STANDING)
                && papers.stream()
                        .anyMatch(paper -> paper.form().use() == Form.Use.PASS_SIGNAL
                                && paper.issuer().equals(cab.station()));
        if (piloted || cab.is(Condition.CALLED_ON) || cab.isWarned()) {
            return new Drive(Math.min(kmph, PAST_A_SIGNAL_AT_ON_KMPH), true);
        }
        boolean onALoop = train.place().tracks().stream()
                .map(track -> cab.layout().endOf(track, train.facing()).row())
                .anyMatch(row -> row < 0 || row > (cab.layout().isDoubleLine() ? 1 : 0));
        boolean stopping = train.is(Phase.ARRIVING) && !isSignalledAway(train.facing());
        boolean slow = onALoop || stopping || train.is(Phase.STANDING) || train.is(Phase.LEAVING);
        boolean cautioned = ((authority().isPresent() || train.progress().fromSite()) && limit <= FASTEST_ON_SIGHT_KMPH)
                || train.kind() == TrainKind.TRACK_MACHINE;
        return new Drive(slow ? Math.min(kmph, IN_THE_YARD_KMPH) : kmph, cautioned);
    }

    private double writtenLimit() {
        Optional<Speed> errand = BetweenStations.speed(cab, book);
        if (errand.isPresent()) {
            return errand.get().kmph();
        }
        Field applies = cab.hasClearDaylightView() ? Field.SPEED : Field.RESTRICTED_SPEED;
        Field otherwise = applies == Field.SPEED ? Field.RESTRICTED_SPEED : Field.SPEED;
        return papers.stream()
                .flatMap(paper ->
                        paper.fields().speed(applies).or(() -> paper.fields().speed(otherwise)).stream())
                .mapToDouble(Speed::kmph)
                .min()
                .orElse(Double.MAX_VALUE);
    }

    private Optional<Paper> authority() {
        return papers.stream()
                .filter(paper -> paper.form().isAuthorityToProceed())
                .reduce((earlier, later) -> later)
                .or(cab::instructionToReturn);
    }

    private boolean hasBookedRunAhead() {
        return !train.booking().destination().isEmpty()
                && !train.booking().destination().equals(cab.station());
    }

    private boolean isSignalledAway(Direction way) {
        return cab.isOff(lastStopSignal(way))
                && mayPass(lastStopSignal(way))
                && (starter(way).isEmpty() || cab.isOff(starter(way).get()));
    }

    private Signal lastStopSignal(Direction way) {
        return cab.layout().signal(cab.station(), SignalKind.ADVANCED_STARTER, way);
    }

    private Optional<Signal> starter(Direction way) {
        return cab.layout()
                .stopSignalAtEndOf(train.place().headTrack(), way)
                .filter(signal -> signal.kind().endsARunningLine());
    }
}
