package in.lineclear.rules;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.PointsClamped;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Incoming;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.OnSection;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.State;
import in.lineclear.railway.Towards;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out which neighbour, train, paper and bell code an event is about. */
final class Concern {
    private Concern() {}

    static Moment moment(String station, Event event, State state, Ledger ledger, Rulebook book) {
        List<String> neighbours = state.layout().neighbours(station);
        String train = train(event);
        String other = Stream.<Supplier<Stream<String>>>of(
                        () -> named(event), () -> ahead(station, event, state, train))
                .flatMap(Supplier::get)
                .filter(neighbours::contains)
                .findFirst()
                .orElse(neighbours.get(0));
        boolean blockWorking = bell(event).isPresent()
                || event instanceof InstrumentTurned
                || event instanceof Refused
                || (event instanceof Spoke spoke && !spoke.message().fields().contains(Field.TRAIN));
        return new Moment(
                station,
                event,
                state,
                ledger,
                book,
                other,
                train.isEmpty() && blockWorking
                        ? ledger.with(other)
                                .trainOf(event, station, book, state.layout().isDoubleLine())
                        : train);
    }

    static Optional<Paper> paper(Event event) {
        if (event instanceof PaperIssued issued) {
            return Optional.of(issued.paper());
        }
        if (event instanceof PaperDelivered delivered) {
            return Optional.of(delivered.paper());
        }
        return event instanceof PaperHandled handled ? Optional.of(handled.paper()) : Optional.empty();
    }

    static Optional<BellCode> bell(Event event) {
        if (event instanceof NoAnswer silence) {
            return Optional.ofNullable(silence.code());
        }
        return event instanceof BellRung rung ? Optional.of(rung.code()) : Optional.empty();
    }

    static Fields fields(Event event) {
        if (event instanceof Spoke spoke) {
            return spoke.fields();
        }
        if (event instanceof Reported news) {
            return news.fields();
        }
        if (event instanceof Informed told) {
            return told.fields();
        }
        return event instanceof EntryMade entry
                ? entry.fields()
                : paper(event).map(Paper::fields).orElse(Fields.BLANK);
    }

    private static String train(Event event) {
        if (event instanceof Refused refused && refused.action() instanceof GiveToken give) {
            return give.train();
        }
        if (event instanceof TokenMoved moved) {
            return moved.holder();
        }
        return event instanceof AboutTrain about ? about.train() : fields(event).word(Field.TRAIN);
    }

    /** The stations that the event itself names. */
    private static Stream<String> named(Event event) {
        if (event instanceof OnSection on) {
            return Stream.of(on.from(), on.to(), fields(event).word(Field.TO));
        }
        if (event instanceof Incoming incoming) {
            return Stream.of(incoming.from());
        }
        if (event instanceof Seen seen) {
            return Stream.of(seen.other());
        }
        if (event instanceof Towards local) {
            return Stream.of(local.to());
        }
        if (event instanceof Refused refused) {
            return Stream.of(
                    refused.action() instanceof TurnInstrument turn
                            ? turn.to()
                            : refused.action() instanceof GiveToken give ? give.to() : "");
        }
        return paper(event).stream()
                .flatMap(paper -> Stream.of(paper.issuer(), paper.fields().word(Field.TO)));
    }

    /** Where the signal leads, or where the train is sent or faces. */
    private static Stream<String> ahead(String station, Event event, State state, String id) {
        Layout layout = state.layout();
        if (event instanceof Refused refused
                && refused.action() instanceof SetSignal set
                && layout.signals().containsKey(set.signal())) {
            return beyond(layout, station, layout.signal(set.signal()));
        }
        if (event instanceof SignalSet set) {
            return beyond(layout, station, layout.signal(set.signal()));
        }
        if (event instanceof PointsClamped clamp) {
            int side = layout.node(requireNonNull(layout.points().get(clamp.points()))
                                    .node())
                            .metres()
                    - layout.station(station).metres();
            return layout.neighbour(station, side > 0 ? Direction.UP : Direction.DOWN).stream();
        }
        Train train = state.trains().get(id);
        if (train == null) {
            return Stream.empty();
        }
        boolean aboutItsArrival = event instanceof Ordered ordered && ordered.order() == Order.TAKE_ASSURANCE;
        if ((train.is(Phase.IN_SECTION) || aboutItsArrival)
                && train.progress().to().equals(station)) {
            return Stream.of(train.progress().from());
        }
        return Stream.concat(
                state.paperwork().liveWith(id).stream()
                        .filter(paper -> paper.form().isAuthorityToProceed())
                        .map(paper -> paper.fields().word(Field.TO)),
                layout.neighbour(station, wayOut(state, train)).stream());
    }

    /** The section that a signal lets trains into or, for a Home, out of. */
    private static Stream<String> beyond(Layout layout, String station, Signal signal) {
        return layout
                .neighbour(
                        station,
                        signal.kind() == SignalKind.HOME ? signal.direction().opposite() : signal.direction())
                .stream();
    }

    /** A vehicle that can be driven from either end goes the way for which it is signalled. */
    private static Direction wayOut(State state, Train train) {
        Direction back = train.facing().opposite();
        boolean turns = !train.kind().isHauled()
                && train.is(Phase.STANDING)
                && state.layout()
                        .stopSignalAtEndOf(train.place().headTrack(), back)
                        .filter(state::isOff)
                        .isPresent();
        return turns ? back : train.facing();
    }
}
