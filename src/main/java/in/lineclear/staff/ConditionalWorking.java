package in.lineclear.staff;

import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.Optional;

/** SR 6.02.04(9) to (15): sending the neighbour's vehicle back, and a waiting train on the reply. */
final class ConditionalWorking {
    private ConditionalWorking() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        for (Paper paper : look.view().papersWith(look.view().station())) {
            if (paper.form() == Form.T_B_602 && paper.issuer().equals(look.other())) {
                return look.act(
                        new HandleForm(paper.form(), Handling.KEEP, paper.issuer(), null),
                        "SR 6.02.04(9)",
                        "keep-authority");
            }
        }
        if (!with.interrupted
                || look.view().trains().stream()
                        .anyMatch(train -> train.is(Phase.LEAVING)
                                || (train.is(Phase.IN_SECTION)
                                        && train.progress()
                                                .to()
                                                .equals(look.view().station())))) {
            return Optional.empty();
        }
        if (look.view().isShunting()) {
            return look.await("SR 6.02.04(9)", "await-shunt");
        }

        if (!with.promised.isEmpty()) {
            return look.await(
                    "SR 6.02.04(11)",
                    "await-promised",
                    "train",
                    with.promised.iterator().next());
        }
        if (with.lastWentOut || !with.away.isEmpty() || !with.isCutOff()) {
            return Optional.empty();
        }
        if (!with.visitor.isEmpty()) {
            return look.view().trains().stream()
                    .filter(train -> train.includes(with.visitor))
                    .findFirst()
                    .flatMap(train -> sendBack(look, train));
        }
        return look.waiting().stream()
                .filter(train -> with.cleared.contains(train.id()))
                .findFirst()
                .flatMap(train -> sendWaiting(look, train));
    }

    static Optional<Advice> withdraw(Outlook look, Paper paper) {
        return look.act(
                new HandleForm(paper.form(), Handling.CANCEL, paper.issuer(), paper.serial()),
                "SR 6.02.04(4.1)",
                "withdraw",
                "form",
                paper.form().key());
    }

    /** Without a Conditional Line Clear message there is nothing on which to send the vehicle back. */
    private static Optional<Advice> sendBack(Outlook look, Train bearer) {
        Fields visit = look.with().visit;
        if (visit.returnAs().isEmpty()
                || (bearer.kind().isHauled() && bearer.facing() != look.outward())
                || !bearer.is(Phase.STANDING)) {
            return Optional.empty();
        }
        boolean mayBeAttached = bearer.kind() == TrainKind.LIGHT_ENGINE
                && visit.returnAs().get() == ReturnAs.LIGHT_OR_ATTACHED
                && look.view().papersWith(bearer.id()).isEmpty()
                && !look.latitude().takes("engine returns light", bearer.id());
        Optional<Advice> attach = look.waiting().stream()
                .filter(train -> mayBeAttached
                        && train.is(Phase.STANDING)
                        && train.kind().isHauled())
                .findFirst()
                .flatMap(train -> look.act(
                        new GiveOrder(Order.ATTACH, bearer.id(), train.id()),
                        "SR 6.02.04(9)",
                        "attach-visitor",
                        "train",
                        bearer.id(),
                        "target",
                        train.id()));
        return Outlook.first(
                () -> attach,
                () -> Routes.maySetTheRoadFirst(look, bearer),
                () -> look.inAnyOrder(
                        "papers for the return",
                        () -> reply(look, bearer),
                        () -> ticket(look, bearer, visit.word(Field.PRIVATE_NUMBER), "SR 6.02.04(9)", "return-ticket"),
                        () -> optionalPapers(look, bearer)),
                () -> onTime(look, bearer, "SR 6.02.04(9)", "start-return"));
    }

    private static Optional<Advice> reply(Outlook look, Train bearer) {
        List<String> asked = look.with().visit.trains(Field.ENQUIRY_FOR);
        Optional<Paper> held = look.paperWith(bearer, Form.T_F_602);
        if (held.isPresent()) {
            List<String> given = held.get().fields().trains(Field.LINE_CLEAR_FOR);
            return !given.isEmpty() && asked.containsAll(given) ? Optional.empty() : withdraw(look, held.get());
        }
        if (asked.isEmpty()) {
            return Optional.empty();
        }
        Fields fields = look.addressedTo(bearer)
                .with(Field.LINE_CLEAR_FOR, asked)
                .with(Field.PRIVATE_NUMBER, look.view().nextPrivateNumber());
        return look.act(new IssueForm(Form.T_F_602, fields), "SR 6.02.04(11)", "write-reply", "train", asked.get(0))
                .map(Advice.alsoServing("GR 8.01"));
    }

    private static Optional<Advice> sendWaiting(Outlook look, Train train) {
        if (!train.powered()) {
            return putTheEngineBack(look, train);
        }
        return Outlook.first(
                () -> Routes.maySetTheRoadFirst(look, train),
                () -> ticket(look, train, look.with().replyNumber, "SR 6.02.04(15)", "waiting-ticket")
                        .map(Advice.alsoServing("SR 6.02.04(11)")),
                () -> optionalPapers(look, train),
                () -> onTime(look, train, "SR 6.02.04(15)", "start-waiting"));
    }

    private static Optional<Advice> optionalPapers(Outlook look, Train train) {
        Fields pass = Fields.BLANK
                .with(Field.TRAIN, train.id())
                .with(
                        Field.PASS_SIGNAL,
                        look.signal(SignalKind.ADVANCED_STARTER, look.outward()).id());
        return Outlook.first(
                () -> look.mayAlsoIssue(Form.T_369_3B, train, pass, "SR 6.02.04(15)"),
                () -> look.mayAlsoIssue(Form.T_A_409, train, look.addressedTo(train), "SR 6.02.04(15)"));
    }

    private static Optional<Advice> putTheEngineBack(Outlook look, Train train) {
        String engine = train.stock().engine().id();
        return look.view().trains().stream()
                .filter(any -> any.includes(engine))
                .findFirst()
                .flatMap(with -> with.id().equals(engine)
                        ? look.act(
                                new GiveOrder(Order.ATTACH, engine, train.id()),
                                "SR 6.02.04(15)",
                                "attach-own",
                                "target",
                                train.id())
                        : look.act(
                                new GiveOrder(Order.DETACH, with.id(), ""),
                                "SR 6.02.04(15)",
                                "detach-own",
                                "train",
                                with.id(),
                                "target",
                                train.id()));
    }

    private static Optional<Advice> ticket(Outlook look, Train train, String number, String clause, String caption) {
        Form form = look.outward() == Direction.UP ? Form.T_G_602 : Form.T_H_602;
        for (Paper paper : look.view().papersWith(train.id())) {
            if (paper.form().isAuthorityToProceed()) {
                return paper.form() == form && paper.fields().word(Field.TO).equals(look.other())
                        ? Optional.empty()
                        : withdraw(look, paper);
            }
        }
        return look.act(
                new IssueForm(form, look.addressedTo(train).with(Field.PRIVATE_NUMBER, number)),
                clause,
                caption,
                "train",
                train.id(),
                "form",
                form.key(),
                "direction",
                look.outward().key());
    }

    private static Optional<Advice> onTime(Outlook look, Train train, String clause, String caption) {
        int due = train.booking().departs();
        return look.view().now() < due
                ? look.awaitUntil(due, "GR 4.02", "await-time", "train", train.id(), "time", due)
                : Routes.startOnPaper(look, train, clause, caption);
    }
}
