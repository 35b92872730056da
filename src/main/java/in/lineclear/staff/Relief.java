package in.lineclear.staff;

import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.SendWord;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;

/** SR 6.02.05: sending vehicles on T/A 602, to a site or against the traffic, and resuming block working after them. */
final class Relief {
    private Relief() {}

    static Optional<Advice> next(Outlook look) {
        return Outlook.first(() -> collect(look), () -> send(look), () -> resume(look));
    }

    private static Optional<Advice> collect(Outlook look) {
        StationView view = look.view();
        Suspension working = look.with().suspension;
        if (view.usesTokens() && working.inForce && view.tokenWith(look.other()).equals(view.station())) {
            return look.act(new RestoreToken(look.other()), "GR 14.08", "restore-token")
                    .map(Advice.alsoServing("GR 14.05", "SR 6.02.05(d)(vi)"));
        }
        Optional<Train> toAssure = view.trains().stream()
                .filter(train -> !working.assured
                        && train.is(Phase.STANDING)
                        && working.arrived.stream().anyMatch(train::includes))
                .filter(train -> working.wrongDirection || train.stock().lacks().contains(Lack.POWER))
                .findFirst();
        if (toAssure.isPresent()) {
            return look.order(Order.TAKE_ASSURANCE, toAssure.get(), "SR 6.02.05(d)(i)", "take-assurance");
        }
        return view.papersWith(view.station()).stream()
                .filter(paper -> paper.form() == Form.T_A_602)
                .findFirst()
                .flatMap(paper -> {
                    boolean own = paper.issuer().equals(view.station());
                    return look.act(
                            new HandleForm(
                                    paper.form(),
                                    own ? Handling.CANCEL : Handling.KEEP,
                                    paper.issuer(),
                                    paper.serial()),
                            "SR 6.02.05(d)(v)",
                            own ? "cancel-block-ticket" : "keep-block-ticket");
                });
    }

    private static Optional<Advice> send(Outlook look) {
        Dealings with = look.with();
        Suspension working = with.suspension;
        Optional<Train> next = look.view().trains().stream()
                .filter(train -> train.is(Phase.STANDING))
                .filter(train -> working.engineWanted
                        ? train.kind() == TrainKind.LIGHT_ENGINE && !train.isDisabled()
                        : working.wanted.stream().limit(1).anyMatch(train.id()::equals))
                .findFirst();
        if (next.isEmpty() || look.view().trains().stream().anyMatch(train -> train.is(Phase.LEAVING))) {
            return Optional.empty();
        }
        int notBefore = Runaways.reliefNotBefore(look);
        if (look.view().now() < notBefore) {
            return look.awaitUntil(notBefore, "BWM 3.6(d)", "await-runaway-interval", "time", notBefore + 59);
        }
        if (working.wrongDirection
                ? !working.lineBlocked
                : !working.inForce && look.telephone().isPresent()) {
            return working.proposed ? look.await("SR 6.02.05(b)(iii)", "await-answer") : propose(look, next.get());
        }
        if (!working.inForce && !working.wordSent) {
            return look.act(new SendWord(look.other()), "SR 6.02.05(e)", "send-word");
        }
        boolean mayFollow = working.lastTicket.stream()
                .allMatch(last -> last.fields().says(Field.THEN, Term.WAIT)
                        || working.heldAtSite.equals(String.valueOf(last.serial()))
                        || working.arrived.contains(last.fields().word(Field.TRAIN)));
        if (!mayFollow) {
            return look.await(
                    "SR 6.02.05(a)(i)", "await-assurance", "train", next.get().id());
        }
        return Outlook.first(() -> Recording.upToDate(look), () -> despatch(look, next.get()));
    }

    private static Optional<Advice> propose(Outlook look, Train train) {
        Dealings with = look.with();
        if (!with.suspension.wrongDirection) {
            return look.say(
                            look.other(),
                            Message.SUSPEND_BLOCK,
                            with.blockage.site.only(List.of(Field.CAUSE)).and(with.blockage.place()),
                            "SR 6.02.05(b)(i)",
                            "suspend-block")
                    .map(Advice.alsoServing("SR 6.02.05(b)(iii)", "SR 6.02.05(e)"));
        }
        Fields fields = Fields.BLANK
                .with(Field.ON_LINE, Term.line(look.outward().opposite()))
                .with(Field.TRAIN, train.id());
        return with.isIdle()
                ? look.say(look.other(), Message.BLOCK_LINE, fields, "SR 6.02.05(g)(i)", "block-line")
                : Optional.empty();
    }

    private static Optional<Advice> despatch(Outlook look, Train train) {
        Dealings with = look.with();
        boolean against = with.suspension.wrongDirection;
        Direction road =
                against ? look.outward().opposite() : with.blockage.site.road().orElse(look.outward());
        Fields where = with.blockage.site.has(Field.DISABLED_TRAIN)
                ? with.blockage.site.only(List.of(Field.DISABLED_TRAIN, Field.ENGINE_KM, Field.LAST_VEHICLE_KM))
                : with.blockage.place();
        Fields fields = Departure.pastTheLastStopSignal(look, train)
                .and(against ? Fields.BLANK.with(Field.TASKS, List.of(Term.LOOK_OUT, Term.REPORT_OTHER_LINE)) : where)
                .with(Field.ON_LINE, with.doubleLine ? Term.line(road) : "")
                .with(Field.THEN, orders(look))
                .with(Field.SPEED, Departure.atMost(look, Figure.RELIEF_KMPH, train))
                .with(Field.RESTRICTED_SPEED, Departure.atMost(look, Figure.RELIEF_RESTRICTED_KMPH, train))
                .with(Field.CAUTIONS, Cautioning.ahead(look, road));
        String clause = against ? "SR 6.02.05(g)(i)" : "SR 6.02.05(a)";
        String caption = against
                ? "write-wrong-direction"
                : fields.says(Field.THEN, Term.WAIT) ? "write-block-ticket-wait" : "write-block-ticket";
        return Outlook.first(
                () -> Departure.paper(look, train, Form.T_A_602, fields, clause, caption)
                        .map(Advice.alsoServing(
                                "SR 6.02.05(a)",
                                "SR 6.02.05(c)",
                                "SR 6.02.05(a)(i)",
                                "SR 6.02.05(a)(ii)",
                                "SC 11/2023",
                                "GR 4.09(1)",
                                "GR 8.01",
                                against ? "SR 6.02.05(g)(ii)" : "GR 6.01(1)")),
                () -> Departure.start(look, train, road, clause, "start-relief").map(Advice.alsoServing("GR 6.01(2)")));
    }

    /** An engine that comes up behind a disabled train takes it on if the station ahead is the nearer. */
    private static Term orders(Outlook look) {
        Dealings with = look.with();
        if (with.suspension.wanted.size() > 1) {
            return Term.WAIT;
        }
        Layout layout = look.view().layout();
        int middle = (layout.station(look.view().station()).metres()
                        + layout.station(look.other()).metres())
                / 2;
        boolean takesItOn = !with.sent.isEmpty()
                && with.blockage
                        .site
                        .metres(Field.LAST_VEHICLE_KM)
                        .filter(at -> (at - middle) * look.outward().sign() > 0)
                        .isPresent();
        return with.suspension.wrongDirection || takesItOn ? Term.PROCEED : Term.RETURN;
    }

    private static Optional<Advice> resume(Outlook look) {
        Dealings with = look.with();
        Suspension working = with.suspension;
        if (!working.inForce) {
            return Optional.empty();
        }
        boolean free = working.assured
                || (with.blockage.certified && !working.wrongDirection)
                || working.theirResumption.isPresent();
        boolean coming = Reception.approaching(look).isPresent()
                || look.view().trains().stream().anyMatch(train -> train.is(Phase.ARRIVING));
        if (!free || coming || !working.mayResume() || working.resumptionSent) {
            return look.await("SR 6.02.05(d)(i)", working.resumptionSent ? "await-answer" : "await-site");
        }
        Fields fields = Fields.BLANK
                .with(Field.DESPATCHED, working.despatched)
                .with(Field.ARRIVED, working.arrived)
                .with(Field.SERIAL, working.collected);
        return Outlook.first(
                () -> look.say(look.other(), Message.RESUME_BLOCK, fields, "SR 6.02.05(d)(vi)", "resume-block")
                        .map(Advice.alsoServing("SR 6.02.05(d)(i)")),
                () -> look.await("SR 6.02.05(e)", "await-restoration"));
    }
}
