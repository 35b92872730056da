package in.lineclear.staff;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import java.util.Optional;

/** SR 6.02.04(22) and (23): agreeing with the neighbour that the section is clear, and telling the Controller. */
final class Resumption {
    private Resumption() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        if (with.controllerToBeTold) {
            return with.dead.contains(Means.CONTROL_PHONE)
                    ? look.await("SR 6.02.04(23)", "await-control-phone")
                    : look.act(
                            new Call(Means.CONTROL_PHONE, Railway.CONTROL, Message.NORMAL_WORKING, Fields.BLANK),
                            "SR 6.02.04(23)",
                            "tell-controller");
        }
        if (!with.interrupted) {
            return Optional.empty();
        }
        Optional<Means> telephone = look.anyTelephone();
        if (telephone.isEmpty() || Reception.approaching(look).isPresent()) {
            return look.await("SR 6.02.04(22)", "await-restoration");
        }
        if (with.messageDisputed) {
            return look.act(
                    new Call(telephone.get(), look.other(), Message.NOT_SATISFIED, Fields.BLANK),
                    "SR 6.02.04(23)",
                    "dispute");
        }
        if (with.messageSent) {
            return look.await("SR 6.02.04(23)", "await-message");
        }
        Fields fields = Fields.BLANK
                .with(Field.TO, look.other())
                .with(Field.BY, telephone.get())
                .with(Field.LAST_ARRIVED, with.lastArrived.stream().findFirst().orElse(""))
                .with(Field.LAST_SENT, with.lastSent.stream().findFirst().orElse(""))
                .with(Field.PRIVATE_NUMBER, look.view().nextPrivateNumber());
        return look.act(new IssueForm(Form.T_I_602, fields), "SR 6.02.04(22)", "write-restoration")
                .map(Advice.alsoServing("SR 6.02.04(23)", "GR 8.01"));
    }
}
