package in.lineclear.staff;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Attend;
import in.lineclear.railway.Action.Couple;
import in.lineclear.railway.Action.LeaveSite;
import in.lineclear.railway.CabView;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Speed;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a model crew does when it has stopped between stations: SR 6.02.04(7), and SR 6.02.05(a) and (d)(iii). */
final class BetweenStations {
    private static final List<TrainKind> BY_IMPORTANCE =
            List.of(TrainKind.GOODS, TrainKind.DIESEL_CAR, TrainKind.PASSENGER, TrainKind.EXPRESS);

    private static final int SECONDS_FOR_A_MESSENGER = 600;
    private static final int SECONDS_OF_WORK = 1200;
    private static final int SECONDS_TO_INSPECT = 300;

    private BetweenStations() {}

    /** Whether the crew is at a site and has not yet left it, so that it must not simply run on. */
    static boolean isAtWork(CabView cab) {
        return cab.sites().reached().contains(cab.train().id())
                && !cab.train().progress().fromSite()
                && ticket(cab).isPresent();
    }

    /** The stop that a paper calls for, and the start back after it. A written authority reaches a stalled train by messenger. */
    static Optional<Action> attend(CabView cab) {
        Train train = cab.train();
        Optional<Fields> authority = paper(cab, Form.T_409).map(Paper::fields).filter(fields -> fields.has(Field.THEN));
        if (cab.is(Condition.STALLED)) {
            return authority.map(any -> new Attend(SECONDS_FOR_A_MESSENGER));
        }
        boolean working = paper(cab, Form.PUSH_BACK_MEMO)
                .or(() -> paper(cab, Form.MACHINE_ORDER))
                .isPresent();
        if (cab.placeToStop().equals(Optional.of(train.place().head()))) {
            return Optional.of(new Attend(working ? SECONDS_OF_WORK : SECONDS_TO_INSPECT));
        }
        boolean returns = paper(cab, Form.PUSH_BACK_MEMO).isPresent()
                || paper(cab, Form.MACHINE_ORDER)
                        .map(Paper::fields)
                        .or(() -> authority)
                        .filter(fields -> fields.says(Field.THEN, Term.RETURN))
                        .isPresent();
        return returns
                        && cab.is(Condition.WORKED)
                        && !train.progress().running()
                        && !train.progress().fromSite()
                ? Optional.of(new LeaveSite(true))
                : Optional.empty();
    }

    /** The speed of a train that is being pushed back, or of an engine that is going back for the rest of its train. */
    static Optional<Speed> speed(CabView cab, Rulebook book) {
        Train train = cab.train();
        if (paper(cab, Form.RETURN_MEMO).or(cab::instructionToReturn).isPresent()
                && !train.progress().fromSite()) {
            return Optional.of(new Speed(book.figure(Figure.RELIEF_KMPH)));
        }
        boolean pushed = train.progress().fromSite()
                && train.kind().isHauled()
                && ticket(cab).isEmpty()
                && cab.is(Condition.WORKED);
        return Optional.of(paper(cab, Form.PUSH_BACK_MEMO)
                        .flatMap(memo -> memo.fields().speed(Field.LIMIT))
                        .orElse(new Speed(book.figure(Figure.PUSHING_RESTRICTED_KMPH))))
                .filter(any -> pushed);
    }

    private static Optional<Paper> ticket(CabView cab) {
        return cab.papers().stream()
                .filter(paper -> paper.form().isForASite())
                .reduce((earlier, later) -> later)
                .or(cab::instructionToReturn);
    }

    static Optional<Action> next(CabView cab, Rulebook book) {
        Optional<CabView> met = cab.met()
                .filter(other -> cab.train().attached() == null && other.train().attached() == null);
        boolean relieves = ticket(cab).isPresent() && cab.train().kind() == TrainKind.LIGHT_ENGINE;
        if (met.filter(other -> other.train().isDisabled() ? relieves : goesOnWithBoth(cab, other))
                .isPresent()) {
            return Optional.of(new Couple());
        }
        return isAtWork(cab) ? leave(cab, book) : Optional.empty();
    }

    /** When a crew that is kept at the site by the interval may go. */
    static int freeAt(CabView cab, Rulebook book) {
        return cab.sites().lastLeft() + 60 * book.figure(Figure.FROM_SITE_MINUTES);
    }

    /** Whether the train has left the site behind another. Its crew cannot know when that one is in. */
    static boolean follows(CabView cab) {
        Train train = cab.train();
        return train.progress().fromSite()
                && train.kind() != TrainKind.TRACK_MACHINE
                && train.is(Phase.IN_SECTION)
                && cab.sites().left().stream()
                        .takeWhile(other -> !other.id().equals(train.id()))
                        .anyMatch(other -> other.facing() == train.facing());
    }

    private static Optional<Action> leave(CabView cab, Rulebook book) {
        Train train = cab.train();
        Fields orders = ticket(cab).orElseThrow().fields();
        boolean turning = !orders.says(Field.THEN, Term.PROCEED);
        int sign = train.facing().sign() * (turning ? -1 : 1);
        String line = train.progress().section(cab.layout()).id();
        boolean workDone = cab.sites().obstructions().stream()
                        .noneMatch(any -> any.section().equals(line))
                && cab.othersInTheSection().stream().noneMatch(Train::isDisabled);
        boolean awaited =
                orders.says(Field.THEN, Term.WAIT) && cab.sites().reached().size() < 2;
        boolean shutIn = cab.othersInTheSection().stream()
                .anyMatch(other -> !other.progress().fromSite()
                        && (other.place().head() - train.place().head()) * sign > 0);
        return workDone && !awaited && !shutIn && cab.now() >= freeAt(cab, book)
                ? Optional.of(new LeaveSite(turning))
                : Optional.empty();
    }

    /** Two vehicles that are opening communication go to get Line Clear for the more important train, or else to the nearer station. */
    private static boolean goesOnWithBoth(CabView cab, CabView other) {
        boolean bothOpen = Stream.of(cab, other)
                .allMatch(any -> paper(any, Form.T_B_602).isPresent()
                        && !any.train().kind().isHauled());
        return bothOpen
                && cab.train().facing() != other.train().facing()
                && Comparator.comparing(BetweenStations::importance)
                                .thenComparing(any -> -Math.abs(any.layout()
                                                .station(any.train().progress().to())
                                                .metres()
                                        - any.train().place().head()))
                                .thenComparing(any -> any.train().facing())
                                .compare(cab, other)
                        > 0;
    }

    private static int importance(CabView cab) {
        return paper(cab, Form.T_B_602).orElseThrow().fields().list(Field.ENQUIRY_FOR).stream()
                .flatMap(id -> cab.kindOf(id).stream())
                .mapToInt(BY_IMPORTANCE::indexOf)
                .max()
                .orElse(-1);
    }

    private static Optional<Paper> paper(CabView cab, Form form) {
        return cab.papers().stream().filter(paper -> paper.form() == form).reduce((earlier, later) -> later);
    }
}
