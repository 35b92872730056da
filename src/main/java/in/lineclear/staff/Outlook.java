package in.lineclear.staff;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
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
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Physics;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.staff.Diary.Page;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One look at the business with one neighbour. It gathers the reasons to wait that the procedures come across. */
record Outlook(StationView view, Memory memory, Dealings with, Rulebook book, Latitude latitude, List<Advice> waits) {
    private static final int SECONDS_BETWEEN_GLANCES = 30;
    private static final int SECONDS_BEFORE_RINGING_AGAIN = 120;
    private static final int SECONDS_LEFT_FOR_AN_ANSWER = 600;
    private static final int MOST_RINGS = 3;

    @SafeVarargs
    static Optional<Advice> first(Supplier<Optional<Advice>>... steps) {
        return firstOf(List.of(steps));
    }

    private static Optional<Advice> firstOf(List<Supplier<Optional<Advice>>> steps) {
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
        return firstOf(latitude.inAnyOrder(what, view.now(), List.of(steps)));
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

    /** The same look, at the business with the neighbour on the other side. */
    Optional<Outlook> beyond() {
        return memory.dealings.values().stream()
                .filter(any -> !any.equals(with))
                .findFirst()
                .map(far -> new Outlook(view, memory, far, book, latitude, waits));
    }

    Pages pages() {
        return new Pages(this);
    }

    Optional<Affair> affair(Predicate<Page> begins) {
        return memory.diary.latest(this, begins);
    }

    Direction outward() {
        return view.layout().direction(view.station(), other());
    }

    /** The line of a double line that is worked as a single line, or on which this station may open communication. */
    Optional<Direction> singleLine() {
        Blockage blockage = with.blockage;
        return with.single.road.or(() -> blockage.clearRoad()
                .filter(road -> with.isCutOff()
                        && road == outward()
                        && blockage.otherLineClear.says(Field.SOURCE, Term.ENGINEER_CERTIFICATE)));
    }

    /** Whether trains both ways share one line. */
    boolean isOneLine() {
        return !with.doubleLine || singleLine().isPresent();
    }

    /** The line on which a train from here runs. */
    Direction road() {
        return singleLine().orElse(outward());
    }

    /** Whether no Line Clear may be asked for or given on the line for the present. */
    boolean isBarred(Direction road) {
        return with.interrupted
                || with.blockage.closes(road)
                || with.suspension.inForce
                || with.suspension.proposed
                || with.suspension.isOffered()
                || (with.single.road.isPresent() && !with.single.agreed)
                || SingleLineWorking.isPending(with)
                || !with.restrictions.unacknowledged.isEmpty();
    }

    String wrongLineClause() {
        return singleLine().isEmpty()
                ? Emergencies.first(this, procedure -> procedure.receivesUnder(this))
                        .orElse("SR 6.02.05(a)")
                : with.interrupted || with.isCutOff() ? "SR 6.02.02(5)" : "SR 6.02.01(14)";
    }

    /** Speaks to the Controller or a party, or to the neighbour on the best telephone, unless it is known to be dead. */
    Optional<Advice> say(String to, Message message, Fields fields, String clause, String caption) {
        Optional<Means> telephone = to.equals(Railway.CONTROL)
                ? with.telephones().filter(Means.CONTROL_PHONE::equals).findFirst()
                : to.equals(other()) ? telephone() : Optional.of(Means.FIXED_PHONE);
        Fields numbered = message.takesANumber() ? fields.with(Field.PRIVATE_NUMBER, view.nextPrivateNumber()) : fields;
        return telephone
                .flatMap(means -> act(
                        new Call(means, to, message, numbered),
                        clause,
                        caption,
                        "train",
                        fields.word(Field.TRAIN),
                        "means",
                        means.key(),
                        "number",
                        numbered.word(Field.PRIVATE_NUMBER)))
                .map(Advice.alsoServing(message.takesANumber() ? "GR 8.01" : clause));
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

    /** The two lines of a double line share one bell, so a fresh signal gives the last one time to be answered. */
    Optional<Advice> ring(BellSignal signal, String clause, String caption) {
        return ring(signal, with.doubleLine ? SECONDS_LEFT_FOR_AN_ANSWER : 0, clause, caption);
    }

    Optional<Advice> ring(BellSignal signal, int secondsForAnAnswer, String clause, String caption) {
        if (BellErrors.isUnaware(this)) {
            return Optional.empty();
        }
        int free = with.rungAt + secondsForAnAnswer;
        if (with.rung != null && !with.rung.equals(book.code(signal)) && view.now() < free) {
            return awaitUntil(free, "GR 14.06", "await-acknowledgement");
        }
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
        return needed && !memory.hasOrdered(order, train)
                ? order(order, train, clause, caption).map(Advice.alsoServing("SR 4.02/1"))
                : Optional.empty();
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

    /** The trains here, ready or not, that are booked towards the neighbour and have a Guard and a brake van: earliest first. */
    List<Train> waiting() {
        return view.trains().stream()
                .filter(train -> (train.is(Phase.STANDING) || train.is(Phase.PREPARING))
                        && isBookedOutward(train.id())
                        && (train.stock().lacks().isEmpty() || ShortOfCrew.mayRun(this, train)))
                .sorted(Comparator.comparing(train -> train.booking().departs()))
                .toList();
    }

    boolean isBookedOutward(String train) {
        String destination = view.booking(train).destination();
        return !destination.isEmpty()
                && !destination.equals(view.station())
                && view.layout().direction(view.station(), destination) == outward();
    }

    /** The best telephone to the neighbour that is not known to be dead. */
    Optional<Means> telephone() {
        return with.telephones().findFirst();
    }

    private Object[] withOther(Object... namesAndValues) {
        return Stream.concat(Stream.of("other", other()), Arrays.stream(namesAndValues))
                .toArray();
    }
}
