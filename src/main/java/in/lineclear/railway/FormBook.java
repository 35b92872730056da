package in.lineclear.railway;

import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.NumberUsed;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Paper.Status;
import in.lineclear.text.Keyed;
import java.util.ArrayList;
import java.util.List;

/** Issuing papers, and dealing with them afterwards. */
final class FormBook {
    private FormBook() {}

    static List<Event> issue(State state, String station, IssueForm written) {
        NotPossible.unless(written.form().isAStations(), Refusal.NOT_YOURS);
        Fields fields = written.fields().only(state.setting().blanks().getOrDefault(written.form(), List.of()));
        IssueForm action = new IssueForm(written.form(), fields);
        if (action.form().use() == Form.Use.SPOKEN_MESSAGE) {
            return readOut(state, station, action);
        }
        String train = fields.word(Field.TRAIN);
        boolean namesAPlace = action.form() == Form.PUSH_BACK_MEMO || action.form() == Form.MACHINE_ORDER;
        NotPossible.unless(!namesAPlace || train.isEmpty() || fields.has(Field.AT_KM), Refusal.NO_PLACE);
        Train stalled = state.trains().get(train);
        boolean byMessenger = action.form() == Form.T_409
                && stalled != null
                && state.has(stalled, Condition.STALLED)
                && List.of(stalled.progress().from(), stalled.progress().to()).contains(station);
        if (!train.isEmpty() && !byMessenger) {
            NotPossible.unless(Railway.withinReach(state, station, train).powered(), Refusal.NO_ENGINE);
        }
        List<Event> events = new ArrayList<>(List.of(new PaperIssued(station, write(state, station, action, train))));
        if (action.form() == Form.T_A_602 && !train.isEmpty()) {
            events.add(new CrewReplied(station, train, Remark.BOOK_EXAMINED));
        }
        if (action.form().isMessage()) {
            events.addAll(strikeNumber(
                    state,
                    station,
                    fields,
                    fields.list(Field.LINE_CLEAR_FOR).stream().findFirst().orElse(train)));
        }
        return events;
    }

    private static List<Event> readOut(State state, String station, IssueForm action) {
        String other = Railway.neighbour(state, station, action.fields().word(Field.TO));
        Means means = Keyed.find(Means.class, action.fields().word(Field.BY))
                .filter(by -> by != Means.BLOCK_INSTRUMENT)
                .orElseThrow(() -> new NotPossible(Refusal.NOT_A_TELEPHONE));
        if (!state.works(means, station, other)) {
            return List.of(new NoAnswer(station, other, means, null));
        }
        Paper paper = write(state, station, action, other).with(other, Status.KEPT);
        List<Event> events =
                new ArrayList<>(List.of(new PaperIssued(station, paper), new PaperDelivered(other, "", paper)));
        events.addAll(strikeNumber(state, station, action.fields(), ""));
        return events;
    }

    private static Paper write(State state, String station, IssueForm action, String holder) {
        return new Paper(
                action.form(),
                nextSerial(state, station, action.form()),
                station,
                state.now(),
                action.fields(),
                holder,
                Status.LIVE,
                false);
    }

    /** Each station has its own book of each form, and no two books have reached the same page. */
    static int nextSerial(State state, String station, Form form) {
        long issued = state.paperwork().papers().stream()
                .filter(paper -> paper.issuer().equals(station) && paper.form() == form)
                .count();
        return state.setting().firstSerial() + Math.floorMod((station + form.key()).hashCode(), 200) + (int) issued;
    }

    static List<Event> strikeNumber(State state, String station, Fields fields, String train) {
        if (!fields.has(Field.PRIVATE_NUMBER)) {
            return List.of();
        }
        int number = Integer.parseInt(fields.word(Field.PRIVATE_NUMBER));
        boolean fresh = state.setting().sheetOf(station).contains(number)
                && !state.paperwork().hasUsed(station, number);
        return fresh ? List.of(new NumberUsed(station, number, train)) : List.of();
    }

    static Event handle(State state, String station, HandleForm action) {
        Paper paper = state.paperwork().papers().stream()
                .filter(any -> any.form() == action.form()
                        && (action.issuer().isEmpty() || any.issuer().equals(action.issuer()))
                        && (action.serial() == null || any.serial() == action.serial())
                        && handlings(state, station, any).contains(action.how()))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new NotPossible(Refusal.NO_SUCH_PAPER));
        return new PaperHandled(
                station,
                action.how(),
                switch (action.how()) {
                    case GET_SIGNATURE -> paper.withSignature();
                    case KEEP -> paper.with(station, Status.KEPT);
                    case CANCEL -> paper.with(station, Status.CANCELLED);
                    case HAND_BACK -> paper.with(paper.fields().word(Field.TRAIN), Status.SPENT);
                });
    }

    /** What can physically be done with the paper from this station's desk. */
    static List<Handling> handlings(State state, String station, Paper paper) {
        if (paper.isLiveWith(station)) {
            return List.of(Handling.KEEP, Handling.HAND_BACK, Handling.CANCEL);
        }
        if (paper.status() != Status.LIVE || !paper.issuer().equals(station)) {
            return List.of();
        }
        Train holder = state.trains().get(paper.holder());
        if (holder == null) {
            return List.of(Handling.CANCEL);
        }
        if (holder.progress().running() || !state.stationOf(holder).equals(station)) {
            return List.of();
        }
        return paper.signed() ? List.of(Handling.CANCEL) : List.of(Handling.GET_SIGNATURE, Handling.CANCEL);
    }
}
