package in.lineclear.staff;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Physics;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One look at the business with one neighbour. It gathers the reasons to wait that the procedures come across. */
record Outlook(StationView view, Memory memory, Dealings with, Rulebook book, Latitude latitude, List<Advice> waits) {
    private static final int SECONDS_BETWEEN_GLANCES = 30;
    private static final int SECONDS_BEFORE_RINGING_AGAIN = 120;
    private static final int MOST_RINGS = 3;

    @SafeVarargs
    static Optional<Advice> first(Supplier<Optional<Advice>>... steps) {
        for (Supplier<Optional<Advice>> step : steps) {
            Optional<Advice> advice = step.get();
            if (advice.isPresent()) {
                return advice;
            }
        }
        return Optional.empty();
    }

    /** The next of some steps that the book puts in no order. */
    @SafeVarargs
    final Optional<Advice> inAnyOrder(String what, Supplier<Optional<Advice>>... steps) {
        for (Supplier<Optional<Advice>> step : latitude.inAnyOrder(what, view.now(), List.of(steps))) {
            Optional<Advice> advice = step.get();
            if (advice.isPresent()) {
                return advice;
            }
        }
        return Optional.empty();
    }

    /** A paper that the book allows and does not ask for, if this Station Master is one who writes it. */
    Optional<Advice> mayAlsoIssue(Form form, Train train, Fields fields, String clause) {
        return latitude.takes(form.key() + " as well", train.id())
                        && paperWith(train, form).isEmpty()
                ? act(new IssueForm(form, fields), clause, "write-optional", "form", form.key(), "train", train.id())
                : Optional.empty();
    }

    String other() {
        return with.other;
    }

    Direction outward() {
        return view.layout().direction(view.station(), other());
    }

    Signal signal(SignalKind kind, Direction way) {
        return view.layout().signal(view.station(), kind, way);
    }

    /** Advises the action if the panel and the yard allow it. If they do not, but may soon, looks again shortly. */
    Optional<Advice> act(Action action, String clause, String caption, Object... namesAndValues) {
        if (view.isFree(action)) {
            return Advice.act(action, clause, caption, withOther(namesAndValues));
        }
        return awaitTheYard();
    }

    Optional<Advice> awaitTheYard() {
        boolean busy = view.isShunting()
                || view.trains().stream().anyMatch(train -> train.progress().running());
        return busy ? awaitUntil(view.now() + SECONDS_BETWEEN_GLANCES, "SR 4.02/1", "await-yard") : Optional.empty();
    }

    Optional<Advice> await(String clause, String caption, Object... namesAndValues) {
        return awaitUntil(Physics.NEVER, clause, caption, namesAndValues);
    }

    Optional<Advice> awaitUntil(int time, String clause, String caption, Object... namesAndValues) {
        waits.add(Advice.await(time, clause, caption, withOther(namesAndValues)));
        return Optional.empty();
    }

    /** Rings a signal that needs an answer, and repeats it a few times at long intervals. */
    Optional<Advice> ringForAnswer(BellSignal signal, String clause, String caption) {
        BellCode code = book.code(signal);
        if (!code.equals(with.rung)) {
            return ring(signal, clause, caption);
        }
        int again = with.timesRung < MOST_RINGS ? with.rungAt + SECONDS_BEFORE_RINGING_AGAIN : Physics.NEVER;
        return view.now() >= again
                ? ring(signal, clause, caption)
                : awaitUntil(again, "GR 14.06", "await-acknowledgement");
    }

    Optional<Advice> ring(BellSignal signal, String clause, String caption) {
        return act(new RingBell(book.code(signal), other()), clause, caption, "code", book.code(signal));
    }

    Optional<Advice> order(Order order, Train train, String clause, String caption) {
        if (order == Order.START && memory.declined.contains(train.id())) {
            return awaitTheYard();
        }
        return act(new GiveOrder(order, train.id(), ""), clause, caption, "train", train.id());
    }

    /** Gives the order if it is needed and the crew has not had it. */
    Optional<Advice> orderOnce(boolean needed, Order order, Train train, String clause, String caption) {
        return needed && !memory.hasOrdered(order, train) ? order(order, train, clause, caption) : Optional.empty();
    }

    Optional<Paper> paperWith(Train train, Form form) {
        return view.papersWith(train.id()).stream()
                .filter(paper -> paper.form() == form)
                .reduce((earlier, later) -> later);
    }

    /** The beginning of any paper for a crew that is going to the neighbour. */
    Fields addressedTo(Train train) {
        return Fields.BLANK.with(Field.TRAIN, train.id()).with(Field.TO, other());
    }

    /** The trains here, ready or not, that are booked towards the neighbour: earliest first. */
    List<Train> waiting() {
        return view.trains().stream()
                .filter(train -> (train.is(Phase.STANDING) || train.is(Phase.PREPARING)) && isBookedOutward(train.id()))
                .sorted(Comparator.comparing(train -> train.booking().departs()))
                .toList();
    }

    boolean isBookedOutward(String train) {
        String destination = view.booking(train).destination();
        return !destination.isEmpty()
                && !destination.equals(view.station())
                && view.layout().direction(view.station(), destination) == outward();
    }

    /** Any telephone that is not known to be dead, where the book prefers none. */
    Optional<Means> anyTelephone() {
        return latitude
                .inAnyOrder(
                        "telephones",
                        view.now(),
                        Arrays.stream(Means.values())
                                .filter(means -> means != Means.BLOCK_INSTRUMENT && !with.dead.contains(means))
                                .toList())
                .stream()
                .findFirst();
    }

    /** The best telephone to the neighbour that is not known to be dead. */
    Optional<Means> telephone() {
        return Arrays.stream(Means.values())
                .filter(means -> means != Means.BLOCK_INSTRUMENT && !with.dead.contains(means))
                .findFirst();
    }

    private Object[] withOther(Object... namesAndValues) {
        return Stream.concat(Stream.of("other", other()), Arrays.stream(namesAndValues))
                .toArray();
    }
}
