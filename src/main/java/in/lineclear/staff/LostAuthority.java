package in.lineclear.staff;

import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Optional;

/** SR 6.06.01: a train that has stopped because it has no proper authority. It is sent to the station that it reported to. */
final class LostAuthority implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        return Outlook.first(
                () -> look.affair(look.pages().reported(Report.NO_AUTHORITY)).flatMap(LostAuthority::authorise),
                () -> look.affair(look.pages().told(Message.NO_AUTHORITY))
                        .flatMap(asked -> asked.tellNeighbour(Message.ACKNOWLEDGE, Fields.BLANK, "SR 6.06.01(2)")));
    }

    private static Optional<Advice> authorise(Affair stopped) {
        Outlook look = stopped.look();
        Optional<Affair> proposed = stopped.since(Pages.said(look.other(), Message.NO_AUTHORITY)
                .and(page -> page.fields().word(Field.TRAIN).equals(stopped.train())
                        && (page.fields().says(Field.THEN, Term.RETURN)
                                || page.fields().says(Field.THEN, Term.PROCEED))));
        boolean back = stopped.first().going().equals(stopped.train())
                != look.latitude().takes("the farther station", stopped.train());
        Fields orders = proposed.map(Affair::fields)
                .orElse(Fields.BLANK
                        .with(Field.TRAIN, stopped.train())
                        .with(Field.THEN, back ? Term.RETURN : Term.PROCEED));
        boolean written = stopped.saw(page -> page.event() instanceof PaperIssued issued
                && issued.paper().form() == Form.T_409
                && issued.paper().holder().equals(stopped.train())
                && issued.paper().fields().has(Field.THEN));
        return Outlook.first(
                () -> stopped.tellNeighbour(Message.NO_AUTHORITY, orders, "SR 6.06.01(2)"),
                Affair.when(
                        !stopped.saw(Pages.said(Railway.CONTROL, Message.NO_AUTHORITY)),
                        () -> stopped.tellControl(
                                Message.NO_AUTHORITY, orders.only(List.of(Field.TRAIN)), "SR 6.06.01(2)")),
                Affair.when(
                        !written,
                        () -> proposed.filter(asked -> asked.saw(look.pages().told(Message.ACKNOWLEDGE)))
                                        .isPresent()
                                ? look.act(
                                                new IssueForm(Form.T_409, orders.with(Field.TO, look.other())),
                                                "SR 6.06.01(2)",
                                                "write-fresh-authority",
                                                "train",
                                                stopped.train())
                                        .map(Advice.alsoServing("GR 14.08"))
                                : look.await("SR 6.06.01(2)", "await-answer")));
    }
}
