package in.lineclear.staff;

import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sending a train away on a written authority: its papers, its road and the start. */
final class Departure {
    private Departure() {}

    /** Sees that the crew holds this paper, taking back one that says otherwise and any other authority. */
    static Optional<Advice> paper(Outlook look, Train train, Form form, Fields right, String clause, String caption) {
        for (Paper paper : look.view().papersWith(train.id())) {
            boolean rival = form.isAuthorityToProceed() && paper.form().isAuthorityToProceed() && paper.form() != form;
            if (rival || (paper.form() == form && !servesAsWell(paper, right))) {
                return withdraw(look, paper);
            }
        }
        return look.paperWith(train, form).isPresent()
                ? Optional.empty()
                : look.act(
                                new IssueForm(form, right),
                                clause,
                                caption,
                                "train",
                                train.id(),
                                "form",
                                form.key(),
                                "direction",
                                look.outward().key())
                        .map(Advice.alsoServing("GR 14.08", "SR 4.35/1(a)"));
    }

    static Optional<Advice> withdraw(Outlook look, Paper paper) {
        return look.act(
                new HandleForm(paper.form(), Handling.CANCEL, paper.issuer(), paper.serial()),
                "GR 14.08",
                "withdraw",
                "form",
                paper.form().key());
    }

    /** Takes back any authority for the section that a crew which is staying behind still holds. */
    static Optional<Advice> withdrawFromOthers(Outlook look, String moving) {
        return look.view().trains().stream()
                .filter(train -> train.is(Phase.STANDING) && !train.id().equals(moving))
                .flatMap(train -> look.view().papersWith(train.id()).stream())
                .filter(paper -> paper.form().isAuthorityToProceed()
                        && paper.fields().word(Field.TO).equals(look.other()))
                .findFirst()
                .flatMap(paper -> withdraw(look, paper));
    }

    /** The blank that lets a crew past the last stop signal. */
    static Fields pastTheLastStopSignal(Outlook look, Train train) {
        return look.addressedTo(train)
                .with(
                        Field.PASS_SIGNAL,
                        look.signal(SignalKind.ADVANCED_STARTER, look.outward()).id());
    }

    /** Any speed below a limit is lawful. */
    static Object atMost(Outlook look, Figure limit, Train train) {
        int kmph = look.book().figure(limit);
        return look.latitude().oneOf(limit.key(), train.id(), List.of(kmph, kmph - 1, Math.max(5, kmph - 5)));
    }

    /** Sets the road out before the papers are written, if this Station Master is one who does. */
    static Optional<Advice> maySetTheRoadFirst(Outlook look, Train train) {
        return look.road() == look.outward() && look.latitude().takes("road before papers", train.id())
                ? road(look, train, look.road(), "SR 4.35/1(a)")
                : Optional.empty();
    }

    /** Sets the road for a train that holds its papers, and lets it go when it is due. */
    static Optional<Advice> start(Outlook look, Train train, Direction road, String clause, String caption) {
        int due = train.kind().carriesPassengers() && !look.memory().hasOrdered(Order.DETRAIN, train)
                ? train.booking().departs()
                : 0;
        if (look.view().now() < due) {
            return look.awaitUntil(due, "GR 4.02", "await-time", "train", train.id(), "time", due);
        }
        Optional<RunningLine> line = Routes.lineOf(look.view(), train);
        if (line.isEmpty() || train.progress().toldToStart()) {
            return Optional.empty();
        }
        Signal starter = Routes.starter(look.view(), line.get(), look.outward());
        return Outlook.first(
                () -> road(look, train, road, clause),
                () -> look.view().isOff(starter)
                                || (isUnsignalled(look, starter, road)
                                        && Routes.liesFor(look.view(), Routes.out(look, line.get(), road)))
                        ? look.order(Order.START, train, clause, caption).map(Advice.alsoServing("SR 4.02/1"))
                        : Optional.empty());
    }

    private static Optional<Advice> road(Outlook look, Train train, Direction road, String clause) {
        Optional<RunningLine> line = Routes.lineOf(look.view(), train);
        if (line.isEmpty()) {
            return Optional.empty();
        }
        Signal starter = Routes.starter(look.view(), line.get(), look.outward());
        Routes.Way way = Routes.out(look, line.get(), road);
        Optional<Advice> advice = isUnsignalled(look, starter, road)
                ? Routes.prepare(look, way, () -> pilotOut(look, train, starter, road))
                : Routes.clear(look, starter, way, "SR 4.35/1(a)", "clear-starter");
        return advice.map(Advice.alsoServing(clause, "SR 4.02/1"));
    }

    private static boolean isUnsignalled(Outlook look, Signal starter, Direction road) {
        return road != look.outward() || starter.kind() == SignalKind.STOP_BOARD;
    }

    private static Optional<Advice> pilotOut(Outlook look, Train train, Signal starter, Direction road) {
        Fields crew = Fields.BLANK.with(Field.TRAIN, train.id());
        String clause = road == look.outward() ? "SR 4.35/1(a)" : look.wrongLineClause();
        return look.inAnyOrder(
                        "piloting out",
                        () -> starter.kind() == SignalKind.STOP_BOARD
                                ? paper(
                                        look,
                                        train,
                                        Form.T_511,
                                        crew.with(Field.LINE, starter.line()),
                                        clause,
                                        "write-start-memo")
                                : paper(
                                        look,
                                        train,
                                        Form.T_369_3B,
                                        crew.with(Field.PASS_SIGNAL, starter.id()),
                                        clause,
                                        "write-pilot-out"),
                        () -> road == look.outward() || train.progress().piloted()
                                ? Optional.empty()
                                : look.order(Order.PILOT, train, clause, "pilot-out"))
                .map(Advice.alsoServing("SR 4.35/1(a)"));
    }

    /** A lower speed serves as well, and so does any Private Number of the station's own. */
    private static boolean servesAsWell(Paper paper, Fields right) {
        Fields written = paper.fields();
        return Stream.of(Field.values()).allMatch(field -> switch (field) {
            case SPEED, RESTRICTED_SPEED, LIMIT ->
                right.speed(field).stream()
                        .allMatch(limit -> written.speed(field)
                                .filter(speed -> speed.kmph() <= limit.kmph())
                                .isPresent());
            case PRIVATE_NUMBER ->
                paper.form().isMessage()
                        || !right.has(field)
                        || written.word(field).equals(right.word(field));
            case TRAIN -> true;
            case TASKS -> written.list(field).containsAll(right.list(field));
            case ENQUIRY_FOR, RETURN_AS, CAUTIONS -> written.word(field).equals(right.word(field));
            default -> !right.has(field) || written.word(field).equals(right.word(field));
        });
    }
}
