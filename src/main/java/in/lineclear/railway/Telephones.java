package in.lineclear.railway;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.WiresCrossed;
import in.lineclear.text.Keyed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Calls between stations, and with the Section Controller. */
final class Telephones {
    private Telephones() {}

    static List<Event> call(State state, String post, Call call) {
        NotPossible.unless(call.means() != Means.BLOCK_INSTRUMENT, Refusal.NOT_A_TELEPHONE);
        Optional<Party> party = Keyed.find(Party.class, call.to());
        if (party.isPresent()) {
            return inform(state, post, party.get(), call);
        }
        boolean withControl = post.equals(Railway.CONTROL) || call.to().equals(Railway.CONTROL);
        NotPossible.unless(!withControl || call.means() == Means.CONTROL_PHONE, Refusal.CONTROL_PHONE_ONLY);
        String other = withControl ? call.to() : Railway.neighbour(state, post, call.to());
        if (!state.works(call.means(), post, other)) {
            return List.of(new NoAnswer(post, other, call.means(), null));
        }
        Spoke spoke = new Spoke(
                post,
                other,
                call.means(),
                call.message(),
                call.fields().only(call.message().fields()),
                "");
        List<Event> events = new ArrayList<>(withControl ? List.of(spoke) : asHeard(state, spoke));
        events.addAll(number(state, post, call));
        if (call.message() == Message.SUSPEND_INSTRUMENT
                && !withControl
                && state.works(Means.BLOCK_INSTRUMENT, post, other)) {
            events.add(new MeansFailed(post, other, List.of(Means.BLOCK_INSTRUMENT)));
        }
        return events;
    }

    /** The block and station telephones reach only the neighbour. */
    private static List<Event> inform(State state, String post, Party party, Call call) {
        NotPossible.unless(
                call.means() == Means.FIXED_PHONE || call.means() == Means.CONTROL_PHONE,
                Refusal.NOT_ON_THAT_TELEPHONE);
        NotPossible.unless(
                party == Party.RELIEVER || state.works(call.means(), post, Railway.CONTROL),
                Refusal.NOT_ON_THAT_TELEPHONE);
        return Stream.concat(
                        Stream.of(new Informed(
                                post,
                                party,
                                call.message(),
                                call.fields().only(call.message().fields()))),
                        number(state, post, call).stream())
                .toList();
    }

    private static List<Event> number(State state, String post, Call call) {
        return call.message().takesANumber()
                ? FormBook.strikeNumber(
                        state, post, call.fields(), call.fields().word(Field.TRAIN))
                : List.of();
    }

    private static List<Event> asHeard(State state, Spoke spoke) {
        if (!spoke.fields().has(Field.IDENTIFICATION)) {
            return List.of(spoke);
        }
        String from = spoke.from();
        String to = spoke.to();
        // The letter Q is on no sheet.
        String stray = "Q" + (2 + state.setting().firstSerial() % 97);
        if (state.covers().mishearing().get(to) == Mishearing.WRONG_NUMBER) {
            return List.of(
                    new Spoke(
                            from,
                            to,
                            spoke.means(),
                            spoke.message(),
                            spoke.fields().with(Field.IDENTIFICATION, stray),
                            ""),
                    new WiresCrossed(to, null));
        }
        Mishearing how = state.covers().mishearing().get(from);
        if (how == null || how == Mishearing.WRONG_NUMBER || spoke.message() != Message.ASK_LINE_CLEAR) {
            return List.of(spoke);
        }
        List<Integer> numbers = state.setting().sheetOf(to);
        Fields answer = Fields.BLANK.with(Field.PRIVATE_NUMBER, numbers.get(numbers.size() - 1));
        return List.of(
                new Spoke(from, to, spoke.means(), spoke.message(), spoke.fields(), from),
                new Spoke(
                        to,
                        from,
                        spoke.means(),
                        Message.GIVE_LINE_CLEAR,
                        how == Mishearing.UNCLEAR
                                ? answer
                                : answer.and(spoke.fields()).with(Field.IDENTIFICATION, stray),
                        from),
                new WiresCrossed(from, null));
    }
}
