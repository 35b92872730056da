package in.lineclear.proof;

import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Route;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Speed;
import in.lineclear.railway.State;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The reduced set of actions: whole pieces of work, right or wrong, so that a shallow search can send trains. */
final class Manoeuvres {
    private final Run run;
    private final String post;
    private final State state;
    private final Layout layout;
    private final List<List<Action>> all = new ArrayList<>();

    private Manoeuvres(Run run, String post) {
        this.run = run;
        this.post = post;
        this.state = run.state();
        this.layout = state.layout();
    }

    /** Each takes a run that stands where this one does a step further. */
    static List<Consumer<Run>> from(Play play, Run run) {
        List<Consumer<Run>> steps = new ArrayList<>();
        for (String post : play.posts()) {
            new Manoeuvres(run, post)
                    .list()
                    .forEach(actions ->
                            steps.add(next -> actions.forEach(action -> next.play(new Move(next.t(), post, action)))));
        }
        steps.add(next -> next.waitUntil(next.t() + 3600));
        steps.add(next -> next.advanceTo(next.t() + 900));
        steps.add(next -> {
            for (int taken = 0; taken < 8 && !next.isOver(); taken++) {
                play.modelStep(next);
            }
        });
        return steps;
    }

    private List<List<Action>> list() {
        if (state.ground() != null) {
            return GroundMoves.all(state.ground()).stream().map(List::of).toList();
        }
        for (String other : layout.neighbours(post)) {
            Direction out = layout.direction(post, other);
            for (Train train : state.trainsSeenFrom(post)) {
                if (train.is(Phase.STANDING)
                        && train.powered()
                        && (train.facing() == out || !train.kind().isHauled())) {
                    send(train, other, out);
                    all.addAll(new SpecialManoeuvres(state, post, other).send(train));
                } else if (train.is(Phase.IN_SECTION)
                        && train.facing() != out
                        && !train.progress().running()) {
                    Action paper = pass(train, layout.signal(post, SignalKind.HOME, train.facing()));
                    all.add(
                            train.progress().wrongLine()
                                    ? List.of(new GiveOrder(Order.PILOT, train.id(), ""), paper)
                                    : List.of(paper));
                }
            }
            admit(out);
            speak(other);
            all.addAll(new SpecialManoeuvres(state, post, other).speak());
        }
        for (Train train : state.trainsSeenFrom(post)) {
            ifFree(new GiveOrder(Order.DETACH, train.id(), ""));
            state.trainsSeenFrom(post).forEach(target -> ifFree(new GiveOrder(Order.ATTACH, train.id(), target.id())));
        }
        return all;
    }

    private void send(Train train, String other, Direction out) {
        Fields addressed = Fields.BLANK.with(Field.TRAIN, train.id()).with(Field.TO, other);
        Signal last = layout.signal(post, SignalKind.ADVANCED_STARTER, out);
        Action start = new GiveOrder(Order.START, train.id(), "");
        Optional<Signal> starter = layout.stopSignalAtEndOf(train.place().headTrack(), out)
                .filter(signal -> signal.kind() == SignalKind.STARTER);
        List<Action> away =
                new ArrayList<>(starter.map(signal -> road(train.place().headTrack(), out, signal))
                        .orElse(List.of()));
        away.add(start);
        List<Action> opening = opening(train, addressed.with(Field.PASS_SIGNAL, last.id()));
        List<Action> ticket = List.of(new IssueForm(out == Direction.UP ? Form.T_G_602 : Form.T_H_602, addressed));
        List<Action> signalled = state.setting().instruments() == Setting.Instruments.TOKEN
                ? List.of(new GiveToken(train.id(), other), new SetSignal(last.id(), true))
                : List.of(new SetSignal(last.id(), true));
        for (List<Action> authority : List.of(opening, ticket, signalled)) {
            all.add(authority);
            all.add(Stream.concat(authority.stream(), away.stream()).toList());
        }
        all.add(away);
        starter.ifPresent(signal -> all.add(List.of(pass(train, signal), start)));
        boolean working = state.works(Means.BLOCK_PHONE, post, other);
        if (working && state.block(post, other).position() == Position.LINE_CLOSED) {
            all.add(List.of(
                    new RingBell(new BellCode("1"), other),
                    new Call(
                            Means.BLOCK_PHONE,
                            other,
                            Message.ASK_LINE_CLEAR,
                            Fields.BLANK.with(Field.TRAIN, train.id())),
                    new RingBell(new BellCode("2"), other)));
        }
        state.trainsSeenFrom(other).stream()
                .findFirst()
                .filter(any -> !working)
                .ifPresent(theirs -> all.add(List.of(new IssueForm(
                        Form.T_F_602,
                        addressed
                                .with(Field.LINE_CLEAR_FOR, theirs.id())
                                .with(Field.PRIVATE_NUMBER, state.nextPrivateNumber(post))))));
    }

    private List<Action> opening(Train train, Fields begun) {
        boolean fog = state.setting().weather() == Setting.Weather.FOG;
        List<Action> actions = new ArrayList<>();
        if (fog) {
            actions.add(new GiveOrder(Order.MEN_ON_FOOT, train.id(), ""));
        }
        if (train.kind() == TrainKind.DIESEL_CAR) {
            actions.add(new GiveOrder(Order.DETRAIN, train.id(), ""));
        }
        String waiting = state.trainsSeenFrom(post).stream()
                .filter(any -> any.booking().destination().equals(begun.word(Field.TO)))
                .map(Train::id)
                .findFirst()
                .orElse("");
        actions.add(new IssueForm(
                Form.T_B_602,
                begun.with(Field.SPEED, 15)
                        .with(Field.RESTRICTED_SPEED, fog ? Speed.WALKING_WORD : 10)
                        .with(Field.ENQUIRY_FOR, waiting)
                        .with(Field.RETURN_AS, ReturnAs.LIGHT_OR_ATTACHED)));
        return actions;
    }

    private void admit(Direction end) {
        Signal home = layout.signal(post, SignalKind.HOME, end.opposite());
        if (state.isOff(home)) {
            all.add(List.of(new SetSignal(home.id(), false)));
            return;
        }
        layout.station(post).lines().stream()
                .map(RunningLine::track)
                .filter(track -> !state.isOccupied(List.of(track))
                        && layout.stopSignalAtEndOf(track, home.direction())
                                .orElseThrow()
                                .kind()
                                .isWorked())
                .findFirst()
                .ifPresent(track -> all.add(road(track, end, home)));
    }

    private void speak(String other) {
        if (state.works(Means.BLOCK_INSTRUMENT, post, other)) {
            boolean closed = state.block(other, post).position() == Position.LINE_CLOSED;
            String theirs = state.trainsSeenFrom(other).stream()
                    .map(Train::id)
                    .findFirst()
                    .orElse("");
            all.add(
                    closed
                            ? List.of(
                                    new Call(
                                            Means.BLOCK_PHONE,
                                            other,
                                            Message.GIVE_LINE_CLEAR,
                                            Fields.BLANK
                                                    .with(Field.TRAIN, theirs)
                                                    .with(Field.PRIVATE_NUMBER, state.nextPrivateNumber(post))),
                                    new RingBell(new BellCode("2"), other),
                                    new TurnInstrument(Position.LINE_CLEAR, other))
                            : List.of(
                                    new RingBell(new BellCode("4"), other),
                                    new TurnInstrument(Position.LINE_CLOSED, other)));
            if (!closed) {
                all.add(List.of(new RingBell(new BellCode("5"), other)));
                all.add(List.of(
                        new RingBell(new BellCode("5"), other), new TurnInstrument(Position.LINE_CLOSED, other)));
            }
        }
    }

    private List<Action> road(String line, Direction end, Signal signal) {
        List<Action> actions = points(state, Route.throat(layout, line, end, signal.direction()));
        actions.add(new SetSignal(signal.id(), true));
        return actions;
    }

    static List<Action> points(State state, List<String> throat) {
        List<Action> actions = new ArrayList<>();
        for (Points points : state.layout().points().values()) {
            boolean reversed = state.panel().reversed().contains(points.id());
            if (throat.contains(reversed ? points.normal() : points.reverse())) {
                actions.add(new SetPoints(points.id(), !reversed));
            }
        }
        return actions;
    }

    static Action pass(Train train, Signal signal) {
        return new IssueForm(
                Form.T_369_3B, Fields.BLANK.with(Field.TRAIN, train.id()).with(Field.PASS_SIGNAL, signal.id()));
    }

    private void ifFree(Action action) {
        if (new StationView(run.state(), post).isFree(action)) {
            all.add(List.of(action));
        }
    }
}
