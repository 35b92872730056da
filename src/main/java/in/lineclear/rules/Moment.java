package in.lineclear.rules;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Block;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Covers;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Route;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Scene;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An event as one Station Master's rules see it. The state and the ledger are as they stood just before it.
 *
 * @param other the neighbouring station that the event concerns
 * @param trainId the train that it concerns, or empty
 */
record Moment(String station, Event event, State state, Ledger ledger, Rulebook book, String other, String trainId) {
    /** The strip, in a duty on the ground. */
    Ground ground() {
        return requireNonNull(state.ground());
    }

    Scene scene() {
        return ground().scene();
    }

    SectionLedger section() {
        return ledger.with(other);
    }

    History history() {
        return ledger.history;
    }

    /** The way from this station to the other. */
    Direction outward() {
        return state.layout().direction(station, other);
    }

    Signal lastStopSignal() {
        return state.layout().signal(station, SignalKind.ADVANCED_STARTER, outward());
    }

    /** The instruments for trains from here. On a single line they are the same as {@link #incoming}. */
    Block block() {
        return state.block(station, other);
    }

    Block incoming() {
        return state.block(other, station);
    }

    /** Whether the instruments stand for a train that is coming here. */
    boolean isReceiving() {
        return incoming().position() != Position.LINE_CLOSED
                && incoming().sender().equals(other);
    }

    boolean isDoubleLine() {
        return state.layout().isDoubleLine();
    }

    /** Whether trains both ways share one line. */
    boolean isOneLine() {
        return !isDoubleLine() || section().single.road.isPresent() || mayOpenOnDoubleLine();
    }

    /** Whether the station holds the engineer's certificate for its own right line, and cannot tell the neighbour. */
    boolean mayOpenOnDoubleLine() {
        return allMeansDead()
                && section().site.hasEngineersCertificate()
                && section().site.clearRoad.equals(Optional.of(outward()));
    }

    /** The line that the train is entering, or that the points ahead of it lead to, by the way its trains normally run. */
    Direction road() {
        boolean wrong = event instanceof EnteredSection entry
                ? entry.wrongLine()
                : isDoubleLine()
                        && trainIs(train -> Route.ahead(state, train, outward()).isAgainstTheTraffic(state.layout()));
        return wrong ? outward().opposite() : outward();
    }

    /** Whether Line Clear has to be had by telephone, because the instrument is dead or out of use. */
    boolean isByTelephone() {
        return block().dead().contains(Means.BLOCK_INSTRUMENT) || section().single.agreed;
    }

    /** Whether any telephone joins the two stations. */
    boolean canSpeak() {
        return Stream.of(Means.values())
                .anyMatch(means ->
                        means != Means.BLOCK_INSTRUMENT && !block().dead().contains(means));
    }

    boolean reachesControl() {
        return state.works(Means.CONTROL_PHONE, station, Railway.CONTROL);
    }

    /** Whether the message ends with the number that this station's sheet shows in one column, for a request by the asker. */
    boolean identifies(String column, String asker) {
        return state.identification(station, other, column, new Covers.Row(asker, written(Field.TRAIN)))
                .equals(Optional.of(written(Field.IDENTIFICATION)));
    }

    /** Whether the train that is entering the section is so many minutes behind the last. */
    boolean keepsTheInterval(Figure minutes) {
        return section()
                .lastSent
                .isFollowedAfter(
                        book.figure(minutes),
                        train().is(Phase.ARRIVING) ? state.now() : section().lastStartedAt,
                        state.now());
    }

    /** Whether the train's crew holds a paper of the form, from either station. */
    boolean carries(Form form) {
        return state.paperwork().liveWith(trainId).stream().anyMatch(paper -> paper.form() == form);
    }

    /** All that the crew's papers from here say in one blank. */
    List<String> onPapers(Field field) {
        return papers().stream()
                .flatMap(paper -> paper.fields().list(field).stream())
                .toList();
    }

    /** The crew's papers from here read as one, the later overruling the earlier. */
    Fields allOnPapers() {
        return papers().stream().map(Paper::fields).reduce(Fields.BLANK, Fields::and);
    }

    Train train() {
        return state.train(trainId);
    }

    boolean trainIs(Predicate<Train> test) {
        return state.trains().containsKey(trainId) && test.test(train());
    }

    /** The trains here that are booked towards the other station. */
    List<Train> waiting() {
        return state.trainsSeenFrom(station).stream()
                .filter(train -> !train.is(Phase.IN_SECTION) && isBookedOutward(train))
                .toList();
    }

    boolean isBookedOutward(Train train) {
        String destination = train.booking().destination();
        return !destination.isEmpty()
                && !destination.equals(station)
                && state.layout().direction(station, destination) == outward();
    }

    /** The papers from this station that the train's crew holds. */
    List<Paper> papers() {
        return state.paperwork().liveWith(trainId).stream()
                .filter(paper -> paper.issuer().equals(station))
                .toList();
    }

    /** The crew's latest paper of a form. */
    Optional<Paper> holds(Form form) {
        return papers().stream().filter(paper -> paper.form() == form).reduce((earlier, later) -> later);
    }

    /** The paper that the event is about. */
    Paper paper() {
        return Concern.paper(event).orElseThrow();
    }

    /** What was said or written. */
    Fields fields() {
        return Concern.fields(event);
    }

    String written(Field field) {
        return fields().word(field);
    }

    /** Whether none of the six means joins the two stations. */
    boolean allMeansDead() {
        return block().dead().size() == Means.values().length;
    }

    boolean holdsWrittenAuthority() {
        return papers().stream().anyMatch(paper -> paper.form().isAuthorityToProceed());
    }

    boolean sameSection(Moment earlier) {
        return other.equals(earlier.other);
    }

    boolean sameTrain(Moment earlier) {
        return trainId.equals(earlier.trainId);
    }
}
