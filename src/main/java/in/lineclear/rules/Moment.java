package in.lineclear.rules;

import static java.util.stream.Collectors.joining;

import in.lineclear.railway.Block;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.Keyed;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An event as one Station Master's rules see it. The state and the ledger are as they stood just before it.
 *
 * @param other the neighbouring station that the event concerns
 * @param trainId the train that it concerns, or empty
 */
record Moment(String station, Event event, State state, Ledger ledger, Rulebook book, String other, String trainId) {
    SectionLedger section() {
        return ledger.with(other);
    }

    /** The way from this station to the other. */
    Direction outward() {
        return state.layout().direction(station, other);
    }

    Signal lastStopSignal() {
        return state.layout().signal(station, SignalKind.ADVANCED_STARTER, outward());
    }

    Block block() {
        return state.block(station, other);
    }

    Train train() {
        return state.train(trainId);
    }

    boolean trainIs(Predicate<Train> test) {
        return state.trains().containsKey(trainId) && test.test(train());
    }

    /** The trains here that are booked towards the other station. */
    List<Train> waiting() {
        return state.trainsSeenFrom(station).stream().filter(this::isWaiting).toList();
    }

    private boolean isWaiting(Train train) {
        String destination = train.booking().destination();
        return !destination.isEmpty()
                && !destination.equals(station)
                && !train.is(Phase.IN_SECTION)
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

    /** The arguments that any rule's messages may use. */
    Map<String, String> args() {
        Map<String, String> args = new TreeMap<>(Map.of("other", other, "train", trainId));
        Concern.paper(event).ifPresent(paper -> args.put("form", paper.form().key()));
        Concern.bell(event).ifPresent(code -> args.put("code", code.beats()));
        boolean leaves = event instanceof EnteredSection || event instanceof Started;
        if (event instanceof PaperIssued || leaves) {
            List<Paper> written = event instanceof PaperIssued issued ? List.of(issued.paper()) : papers();
            args.put(
                    "speeds",
                    written.stream()
                            .flatMap(paper -> Stream.of(Field.SPEED, Field.RESTRICTED_SPEED)
                                    .map(paper.fields()::word))
                            .filter(speed -> !speed.isEmpty())
                            .collect(joining(",")));
        }
        if (event instanceof Ordered ordered) {
            args.put("order", ordered.order().key());
        }
        if (leaves) {
            args.put(
                    "untried",
                    EnumSet.complementOf(section().tried).stream()
                            .map(Keyed::key)
                            .collect(joining(",")));
        }
        if (event instanceof Refused refused) {
            args.put("refusal", refused.why().key());
        }
        if (event instanceof Accident accident) {
            args.put("mishap", accident.other());
        }
        args.putAll(RuleModel.figures(book));
        return args;
    }
}
