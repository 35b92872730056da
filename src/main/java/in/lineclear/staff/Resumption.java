package in.lineclear.staff;

import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** SR 6.02.03(16) and (17), and SR 6.02.04(22) and (23): agreeing that the section is clear, and telling the Controller. */
final class Resumption {
    private Resumption() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        boolean onDoubleLine = with.doubleLine && with.single.road.isEmpty();
        String message = onDoubleLine ? "SR 6.02.03(16)" : "SR 6.02.04(22)";
        String agreement = onDoubleLine ? "SR 6.02.03(17)" : "SR 6.02.04(23)";
        if (with.controllerToBeTold && with.single.road.isEmpty()) {
            return with.dead.contains(Means.CONTROL_PHONE)
                    ? look.await(agreement, "await-control-phone")
                    : look.say(Railway.CONTROL, Message.NORMAL_WORKING, Fields.BLANK, agreement, "tell-controller")
                            .map(Advice.alsoServing("SR 6.02.04(23)"));
        }
        if (!with.interrupted) {
            return Optional.empty();
        }
        Optional<Means> telephone = look
                .latitude()
                .inAnyOrder(
                        "telephones",
                        look.view().now(),
                        with.telephones()
                                .sorted(Comparator.comparing(means -> !with.repaired.contains(means)))
                                .toList())
                .stream()
                .findFirst();
        if (telephone.isEmpty() || look.view().trains().stream().anyMatch(train -> train.is(Phase.LEAVING))) {
            return look.await(message, "await-restoration");
        }
        if (with.messageSent) {
            return look.await(agreement, with.theirMessage.isPresent() ? "await-clear-section" : "await-message");
        }
        Fields fields = Fields.BLANK
                .with(Field.TO, look.other())
                .with(Field.BY, telephone.get())
                .and(last(
                        with.lastArrived, Field.LAST_ARRIVED, Field.LAST_ARRIVED_AT, with.lastArrivedAt, onDoubleLine))
                .and(last(with.lastSent, Field.LAST_SENT, Field.LAST_SENT_AT, with.lastLeftAt, onDoubleLine))
                .with(Field.PRIVATE_NUMBER, look.view().nextPrivateNumber());
        return look.act(new IssueForm(Form.T_I_602, fields), message, "write-restoration")
                .map(Advice.alsoServing(agreement, "GR 8.01", "GR 14.08", "SR 6.02.04(1)"));
    }

    private static Fields last(List<String> names, Field train, Field at, int time, boolean timed) {
        Fields named = Fields.BLANK.with(train, names.stream().findFirst().orElse(""));
        return timed && !names.isEmpty() ? named.withTime(at, time) : named;
    }
}
