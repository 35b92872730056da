package in.lineclear.staff;

import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Paper;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;

/** GR 4.09: the Caution Order that a train takes into the section, and the engineer's memo that calls for it. */
final class Cautioning {
    private Cautioning() {}

    static Optional<Advice> answerTheMemo(Outlook look) {
        Restrictions known = look.with().restrictions;
        return known.memoToAnswer && known.unacknowledged.isEmpty()
                ? look.act(new AnswerMemo(look.other()), "SR 4.09/1(VI)", "answer-memo")
                : Optional.empty();
    }

    /** The restrictions that a train from here meets on the line, in running order. */
    static List<String> ahead(Outlook look, Direction road) {
        StationView view = look.view();
        return view.along(
                look.with().restrictions.inForce,
                view.layout().line(view.station(), look.other(), road),
                look.outward());
    }

    /** Whether a train cannot run through, because it must be given a paper. */
    static boolean stopsEveryTrain(Outlook look) {
        return isNoticeStation(look) || !ahead(look, look.outward()).isEmpty();
    }

    /** The next step towards a signed T/409 that holds the restrictions and whatever else is given, or a NIL order. */
    static Optional<Advice> serve(Outlook look, Train train, Fields more, String clause, String caption) {
        Fields order = more.with(Field.CAUTIONS, ahead(look, look.road()));
        boolean nil = order.equals(Fields.BLANK);
        Optional<Paper> stale = look.paperWith(train, nil ? Form.T_409 : Form.T_A_409)
                .filter(paper -> !nil || paper.fields().has(Field.CAUTIONS));
        if (stale.isPresent()) {
            return Departure.withdraw(look, stale.get());
        }
        if (nil && !isNoticeStation(look)) {
            return Optional.empty();
        }
        Form form = nil && look.paperWith(train, Form.T_409).isEmpty() ? Form.T_A_409 : Form.T_409;
        String restricted = look.with().isCutOff() ? "SR 4.09/1(III)(6)" : "GR 4.09(1)";
        String why = nil ? "SR 4.09/1(III)(2)" : clause;
        return Outlook.first(
                () -> Departure.paper(
                                look, train, form, look.addressedTo(train).and(order), why, nil ? "write-nil" : caption)
                        .map(Advice.alsoServing(restricted, "SR 4.09/1(IV)", "SR 4.09/1(V)")),
                () -> look.paperWith(train, form)
                        .filter(paper -> !paper.signed())
                        .flatMap(paper -> look.act(
                                new HandleForm(form, Handling.GET_SIGNATURE, "", null),
                                "SR 4.09/1(V)",
                                "sign-caution",
                                "train",
                                train.id()))
                        .map(Advice.alsoServing(why, restricted)));
    }

    static Optional<Advice> serve(Outlook look, Train train) {
        return Emergencies.warning(look, train.id())
                .map(warning -> serve(look, train, warning.fields(), warning.clause(), "write-warning"))
                .orElseGet(() -> serve(look, train, Fields.BLANK, "GR 4.09(1)", "write-caution"));
    }

    private static boolean isNoticeStation(Outlook look) {
        return look.view().layout().station(look.view().station()).notice();
    }
}
