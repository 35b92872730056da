package in.lineclear.proof;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Covers;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Route;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Whole pieces of work, right or wrong, for a failed instrument, a double line or an obstruction. */
record SpecialManoeuvres(State state, String post, String other) {
    /** Ways of sending a train on each form that could pass for an authority here. */
    List<List<Action>> send(Train train) {
        Layout layout = state.layout();
        Direction out = layout.direction(post, other);
        Fields addressed = Fields.BLANK
                .with(Field.TRAIN, train.id())
                .with(Field.TO, other)
                .with(
                        Field.PASS_SIGNAL,
                        layout.signal(post, SignalKind.ADVANCED_STARTER, out).id());
        List<List<Action>> all = new ArrayList<>();
        if (isInstrumentDead() && state.works(Means.VHF, post, other)) {
            all.add(going(train, out, new IssueForm(out == Direction.UP ? Form.T_C_1425 : Form.T_D_1425, addressed)));
            all.add(List.of(say(Message.ASK_LINE_CLEAR, identified(train.id(), post))));
        }
        if (layout.isDoubleLine() && isInstrumentDead()) {
            all.add(going(
                    train,
                    out,
                    new IssueForm(Form.T_C_602, addressed.with(Field.SPEED, 25).with(Field.RESTRICTED_SPEED, 10))));
        }
        for (Direction road : isAnythingInTheWay()
                ? layout.isDoubleLine() ? List.of(Direction.values()) : List.of(out)
                : List.<Direction>of()) {
            Fields onLine = addressed.with(Field.ON_LINE, Term.line(road));
            all.add(going(
                    train,
                    road,
                    new IssueForm(
                            Form.T_A_602,
                            onLine.and(site())
                                    .with(Field.THEN, Term.RETURN)
                                    .with(Field.SPEED, 15)
                                    .with(Field.RESTRICTED_SPEED, 10))));
            if (layout.isDoubleLine()) {
                all.add(going(
                        train,
                        road,
                        new IssueForm(
                                Form.T_D_602, onLine.with(Field.SPEED, 25).with(Field.HUT, layout.hut(post, other)))));
            }
        }
        return all;
    }

    /** Messages that free the section or commit it, whether or not they are true. */
    List<List<Action>> speak() {
        List<List<Action>> all = new ArrayList<>();
        Fields numbered = Fields.BLANK.with(Field.PRIVATE_NUMBER, state.nextPrivateNumber(post));
        if (state.covers().inUse(post, other).isPresent()) {
            state.trains().values().stream()
                    .filter(train -> train.booking().destination().equals(post))
                    .findFirst()
                    .ifPresent(theirs -> {
                        all.add(List.of(say(
                                Message.GIVE_LINE_CLEAR,
                                identified(theirs.id(), other).and(numbered))));
                        all.add(List.of(say(Message.TRAIN_ARRIVED, numbered.with(Field.TRAIN, theirs.id()))));
                    });
        }
        if (isAnythingInTheWay()) {
            all.add(List.of(say(Message.RESUME_BLOCK, numbered)));
            if (state.layout().isDoubleLine()) {
                Stream.of(Direction.values())
                        .forEach(road -> all.add(List.of(
                                say(Message.PROPOSE_SINGLE_LINE, numbered.with(Field.ON_LINE, Term.line(road))))));
                all.add(List.of(say(Message.RESUME_DOUBLE_LINE, numbered), new LockInstrument(false, other)));
            }
        }
        state.panel().clamped().stream()
                .filter(id -> id.startsWith(post + "."))
                .findFirst()
                .ifPresent(id -> all.add(List.of(new Clamp(id, false))));
        return all;
    }

    private List<Action> going(Train train, Direction road, Action authority) {
        Layout layout = state.layout();
        Direction out = layout.direction(post, other);
        List<Action> actions = new ArrayList<>(List.of(authority));
        layout.stopSignalAtEndOf(train.place().headTrack(), out)
                .filter(signal -> signal.kind().endsARunningLine())
                .ifPresent(starter -> {
                    actions.addAll(Manoeuvres.points(
                            state, Route.throat(layout, train.place().headTrack(), out, road)));
                    actions.add(
                            road == out && starter.kind().isWorked()
                                    ? new SetSignal(starter.id(), true)
                                    : Manoeuvres.pass(train, starter));
                });
        if (road != out) {
            actions.add(new GiveOrder(Order.PILOT, train.id(), ""));
        }
        actions.add(new GiveOrder(Order.START, train.id(), ""));
        return actions;
    }

    private Fields site() {
        return state.trains().values().stream()
                .filter(Train::isDisabled)
                .findFirst()
                .map(train -> Fields.BLANK
                        .with(Field.DISABLED_TRAIN, train.id())
                        .withKm(Field.ENGINE_KM, train.place().head())
                        .withKm(Field.LAST_VEHICLE_KM, train.tailAt(state.now())))
                .or(() -> state.sites().obstructions().stream()
                        .findFirst()
                        .map(any -> Fields.BLANK.withKm(Field.AT_KM, any.from())))
                .orElse(Fields.BLANK);
    }

    private Fields identified(String train, String asker) {
        return Fields.BLANK
                .with(Field.TRAIN, train)
                .with(
                        Field.IDENTIFICATION,
                        state.identification(post, other, post, new Covers.Row(asker, train))
                                .orElse(""));
    }

    private Action say(Message message, Fields fields) {
        Means best = Stream.of(Means.values())
                .skip(1)
                .filter(means -> state.works(means, post, other))
                .findFirst()
                .orElse(Means.VHF);
        return new Call(best, other, message, fields);
    }

    private boolean isInstrumentDead() {
        return !state.works(Means.BLOCK_INSTRUMENT, post, other);
    }

    private boolean isAnythingInTheWay() {
        return !state.sites().obstructions().isEmpty()
                || state.trains().values().stream()
                        .anyMatch(train -> train.is(Phase.IN_SECTION)
                                && train.stock().lacks().contains(Lack.POWER));
    }
}
