package in.lineclear.staff;

import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;

/** SR 4.12/2: a train that goes into the section and comes back to the station that it left. */
final class PushingBack implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        return Outlook.first(
                () -> wanted(look)
                        .flatMap(trip -> look.inAnyOrder(
                                "telling of the push back",
                                () -> trip.tellNeighbour(Message.WILL_PUSH_BACK, trip.fields(), "SR 4.12/2(c)"),
                                () -> trip.tellControl(Message.WILL_PUSH_BACK, trip.fields(), "SR 4.12/2(c)"))),
                () -> look.affair(page -> page.event() instanceof ClearedSection in
                                && in.train().equals(page.going())
                                && in.from().equals(look.other()))
                        .filter(any -> !look.with().suspension.inForce
                                && !look.with().blockage.isKnown())
                        .flatMap(back -> look.view()
                                .train(back.train())
                                .filter(train -> train.is(Phase.STANDING)
                                        && !train.stock().lacks().contains(Lack.POWER))
                                .flatMap(train -> close(back, train))));
    }

    @Override
    public boolean holdsOutside(Outlook look, String train) {
        return look.affair(look.pages().told(Message.WILL_PUSH_BACK))
                        .filter(trip -> trip.train().equals(train))
                        .isPresent()
                && look.view().train(train).isEmpty();
    }

    @Override
    public Optional<Advice> papers(Outlook look, Train train) {
        return wanted(look).filter(trip -> trip.train().equals(train.id())).flatMap(trip -> {
            boolean slow = trip.fields().says(Field.GUARD_RIDES, Term.GUARD_BEHIND)
                    || (train.kind() == TrainKind.MATERIAL
                            && Setting.isNight(look.view().now()));
            Fields memo = look.addressedTo(train)
                    .and(trip.fields().only(List.of(Field.AT_KM)))
                    .with(Field.LIMIT, look.book().figure(slow ? Figure.PUSHING_RESTRICTED_KMPH : Figure.PUSHING_KMPH));
            return Departure.paper(look, train, Form.PUSH_BACK_MEMO, memo, "SR 4.12/2(a)", "write-push-back")
                    .map(Advice.alsoServing("SR 4.12/2(b)", "SR 4.12/2(i)"));
        });
    }

    @Override
    public Optional<String> receivesUnder(Outlook look) {
        return Reception.approaching(look)
                .filter(train -> train.id().equals(look.with().sent))
                .map(any -> look.with().doubleLine ? "SR 4.12/2(g)" : "SR 4.12/2(h)");
    }

    private static Optional<Affair> wanted(Outlook look) {
        return look.affair(look.pages().reported(Report.PUSH_BACK_WANTED));
    }

    private static Optional<Advice> close(Affair back, Train train) {
        Outlook look = back.look();
        StationView view = look.view();
        String clause = "SR 4.12/2(d)";
        return Outlook.first(
                () -> back.order(Order.SEND_REGISTER, train, clause, "guard-signs"),
                () -> view.papersWith(view.station()).stream()
                        .filter(paper -> paper.form() == Form.PUSH_BACK_MEMO)
                        .findFirst()
                        .flatMap(paper -> look.act(
                                new HandleForm(paper.form(), Handling.CANCEL, paper.issuer(), paper.serial()),
                                clause,
                                "cancel-push-back")),
                Affair.when(
                        view.tokenWith(look.other()).equals(view.station())
                                && look.with().sent.equals(train.id()),
                        () -> look.act(new RestoreToken(look.other()), clause, "restore-token")
                                .map(Advice.alsoServing("GR 14.08", "SR 4.02/1"))),
                () -> back.ring(BellSignal.CANCEL, clause, "cancel-after-push-back"),
                () -> back.enter(Entry.PUSHED_BACK, Fields.BLANK.with(Field.TRAIN, train.id()), clause));
    }
}
