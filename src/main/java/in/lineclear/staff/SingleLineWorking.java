package in.lineclear.staff;

import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** SR 6.02.01: bringing in temporary single line working, the papers for it, and going back to double line working. */
final class SingleLineWorking {
    private SingleLineWorking() {}

    /** What must be done as soon as the working changes, and before any Line Clear. */
    static Optional<Advice> secure(Outlook look) {
        SingleLine single = look.with().single;
        if (single.agreed != look.view().isLocked(look.other())) {
            return look.act(
                            new LockInstrument(single.agreed, look.other()),
                            single.agreed ? "SR 6.02.01(6)" : "SR 6.02.01(16)",
                            single.agreed ? "lock" : "unlock")
                    .map(Advice.alsoServing("SR 6.02.01(6)"));
        }
        Optional<Points> trap = look.view().layout().points().values().stream()
                .filter(points ->
                        single.justResumed && points.isTrap() && look.view().isClamped(points))
                .findFirst();
        if (trap.isPresent()) {
            return look.act(
                    new Clamp(trap.get().id(), false),
                    "SR 6.02.01(16)",
                    "unclamp-trap",
                    "points",
                    trap.get().number());
        }
        return single.road.filter(any -> single.agreed).flatMap(road -> Routes.clampTraps(look, road, "SR 6.02.01(9)"));
    }

    /** Whether trains should wait for the working to be brought in or ended. */
    static boolean isPending(Dealings with) {
        return with.single.isChanging()
                || (with.single.road.isPresent() && with.blockage.certified && !with.single.resumptionSent)
                || (!with.single.agreed && mayPropose(with));
    }

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        SingleLine single = with.single;
        if (with.interrupted
                || with.suspension.inForce
                || !with.isIdle()
                || look.telephone().isEmpty()) {
            return Optional.empty();
        }
        if (single.isChanging()) {
            return look.await("SR 6.02.01(8)", "await-answer");
        }
        if (!single.agreed && mayPropose(with)) {
            return propose(look, with.blockage.clearRoad().orElseThrow());
        }
        if (single.road.isEmpty() || !with.blockage.certified || single.resumptionSent) {
            return Optional.empty();
        }
        return Outlook.first(
                () -> single.resumptionConsulted
                        ? Optional.empty()
                        : look.say(
                                Railway.CONTROL,
                                Message.CONSULT_DOUBLE_LINE,
                                Fields.BLANK,
                                "SR 6.02.01(16)",
                                "consult-double-line"),
                () -> look.say(
                        look.other(),
                        Message.RESUME_DOUBLE_LINE,
                        Fields.BLANK.with(Field.LAST_TRAIN, with.lastTrain()),
                        "SR 6.02.01(16)",
                        "resume-double-line"));
    }

    /** What every crew is told of the line, whichever paper it is on. */
    static Fields particulars(Outlook look, Direction road) {
        Fields tasks = Fields.BLANK.with(Field.TASKS, look.with().single.used ? "" : Term.TELL_OF_SINGLE_LINE);
        return look.with()
                .blockage
                .site
                .only(List.of(Field.FROM_KM, Field.TO_KM))
                .and(tasks)
                .with(Field.ON_LINE, Term.line(road))
                .with(Field.TRAPS, traps(look, road));
    }

    static Optional<Advice> authority(Outlook look, Train train, Fields lineClear) {
        Direction road = look.road();
        boolean first = !look.with().single.used;
        Fields fields = lineClear
                .and(particulars(look, road))
                .with(Field.HUT, look.view().layout().hut(look.view().station(), look.other()))
                .with(Field.SPEED, first ? Departure.atMost(look, Figure.FIRST_TRAIN_KMPH, train) : "")
                .with(Field.CAUTIONS, Cautioning.ahead(look, road));
        return Departure.paper(
                        look,
                        train,
                        Form.T_D_602,
                        fields,
                        "SR 6.02.01(9)",
                        first ? "write-first-single-line" : "write-single-line")
                .map(Advice.alsoServing(
                        "SR 6.02.01(10)", "SR 6.02.01(11)", "SR 6.02.06(4)", "SR 6.02.06(5)", "GR 4.09(1)", "GR 8.01"));
    }

    private static boolean mayPropose(Dealings with) {
        return with.blockage.clearRoad().isPresent() && !with.blockage.certified;
    }

    private static Optional<Advice> propose(Outlook look, Direction road) {
        Dealings with = look.with();
        Fields message = with.blockage
                .site
                .only(Message.OBSTRUCTED.fields())
                .and(with.blockage.otherLineClear)
                .with(Field.CAUTIONS, Cautioning.ahead(look, road))
                .with(Field.HUT, look.view().layout().hut(look.view().station(), look.other()))
                .with(Field.TRAPS, traps(look, road))
                .with(Field.SIGNALS_AT_ON, Term.LAST_STOP_OR_ALL)
                .with(Field.LAST_TRAIN, with.lastTrain());
        Fields timed = with.lastTrain().isEmpty()
                ? message
                : message.withTime(Field.LAST_TRAIN_AT, with.lastWentOut ? with.lastLeftAt : with.lastArrivedAt);
        return Outlook.first(
                () -> look.inAnyOrder(
                        "before the proposal",
                        () -> with.single.consulted
                                ? Optional.empty()
                                : look.say(
                                        Railway.CONTROL,
                                        Message.CONSULT_SINGLE_LINE,
                                        Fields.BLANK,
                                        "SR 6.02.01(2)",
                                        "consult-single-line"),
                        () -> Routes.clampTraps(look, road, "SR 6.02.01(7)")),
                () -> look.say(look.other(), Message.PROPOSE_SINGLE_LINE, timed, "SR 6.02.01(7)", "propose-single-line")
                        .map(Advice.alsoServing("SR 6.02.01(8)", "SR 6.02.01(2)")));
    }

    private static Term traps(Outlook look, Direction road) {
        Layout layout = look.view().layout();
        Section line = layout.line(look.view().station(), look.other(), road);
        return Stream.of(look.view().station(), look.other())
                        .allMatch(station -> layout.traps(station, line).isEmpty())
                ? Term.NO_TRAPS
                : Term.TRAPS_CLAMPED;
    }
}
