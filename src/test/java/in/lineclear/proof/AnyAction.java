package in.lineclear.proof;

import in.lineclear.drill.Names;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SendWord;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Covers;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Restriction;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Speed;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Draws from everything that a post can do, with its blanks filled at random. */
record AnyAction(Things things, State state, Random dice) {
    Action draw() {
        String to = one(things.neighbours());
        return switch (dice.nextInt(19)) {
            case 17 -> new Arrange(one(Measure.values()), dice.nextInt(4) > 0, to);
            case 18 -> new Call(Means.FIXED_PHONE, one(Party.values()).key(), one(Message.values()), fields(to));
            case 0 -> new RingBell(one(Things.codes()), to);
            case 1 -> new TurnInstrument(one(Position.values()), to);
            case 2 -> dice.nextBoolean() ? new GiveToken(train(), to) : new RestoreToken(to);
            case 3, 4 -> new SetSignal(one(things.signals()), dice.nextInt(3) > 0);
            case 5 -> new SetPoints(one(things.points()), dice.nextBoolean());
            case 14 -> new Clamp(one(things.points()), dice.nextBoolean());
            case 15 ->
                one(List.of(
                        new LockInstrument(dice.nextBoolean(), to),
                        new OpenCover(dice.nextInt(3), to),
                        new ReturnSheet(to),
                        new AnswerMemo(to),
                        new SendWord(to)));
            case 6, 16 ->
                new Call(
                        one(Means.values()),
                        dice.nextInt(5) == 0 ? Railway.CONTROL : to,
                        one(Message.values()),
                        fields(to));
            case 7, 8 -> new IssueForm(one(Form.values()), fields(to));
            case 9 ->
                new HandleForm(
                        state.paperwork().papers().isEmpty()
                                ? one(Form.values())
                                : one(state.paperwork().papers()).form(),
                        one(Handling.values()),
                        "",
                        null);
            case 10 -> new MakeEntry(one(Entry.values()), to, fields(to), dice.nextBoolean());
            case 11 -> new GiveOrder(Order.START, train(), "");
            default -> order(one(Order.values()));
        };
    }

    private Action order(Order order) {
        return new GiveOrder(
                order,
                train(),
                order == Order.SHUNT
                        ? one(things.lines())
                        : order == Order.ATTACH ? train() : order == Order.ISOLATE ? one(List.of("15", "45", "")) : "");
    }

    private Fields fields(String to) {
        Fields fields = Fields.BLANK;
        for (Field field : Field.values()) {
            Object value = switch (field.kind()) {
                case TRAIN -> train();
                case TRAINS ->
                    Stream.generate(() -> one(things.trains()))
                            .limit(1 + dice.nextInt(2))
                            .toList();
                case STATION -> dice.nextInt(8) == 0 ? things.post() : to;
                case SIGNAL -> one(things.signals());
                case LINE -> one(things.lines());
                case SPEED -> one(List.of(Speed.WALKING_WORD, 1, 10, 10, 15, 25, 110));
                case NUMBER -> dice.nextBoolean() ? state.nextPrivateNumber(things.post()) : dice.nextInt(100);
                case KILOMETRE -> dice.nextInt(300);
                case RETURN -> one(ReturnAs.values());
                case MEANS -> one(Means.values());
                case TIME -> Names.clock(Math.max(0, state.now() - 60 * dice.nextInt(40)));
                case CODE ->
                    state.identification(things.post(), to, things.post(), new Covers.Row(things.post(), ""))
                            .orElse("X40");
                case RESTRICTIONS ->
                    state.setting().restrictions().stream()
                            .filter(any -> dice.nextBoolean())
                            .map(Restriction::id)
                            .toList();
                case HUT -> state.layout().hut(things.post(), to);
                case TERM, TERMS -> one(field.terms());
            };
            fields = dice.nextInt(6) == 0 ? fields : fields.with(field, value);
        }
        return fields;
    }

    private String train() {
        List<Train> near = state.trainsSeenFrom(things.post());
        return near.isEmpty() || dice.nextInt(6) == 0
                ? one(things.trains())
                : one(near).id();
    }

    private <T> T one(T[] choices) {
        return one(List.of(choices));
    }

    private <T> T one(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }
}
