package in.lineclear.staff;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import java.util.Optional;

/** Taking charge of the station, and giving it up. */
final class ChangeOfDuty implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        Fields cautions = Fields.BLANK.with(
                Field.CAUTIONS,
                look.memory().dealings.values().stream()
                        .flatMap(with -> with.restrictions.inForce.stream())
                        .toList());
        return Outlook.first(
                () -> look.affair(look.pages().reported(Report.TAKING_CHARGE))
                        .filter(charge -> !charge.saw(
                                page -> page.event() instanceof EntryMade made && made.entry() == Entry.CHARGE_TAKEN))
                        .flatMap(charge -> charge.enter(Entry.CHARGE_TAKEN, cautions, "SR 4.09/1(VIII)")),
                () -> look.affair(look.pages().reported(Report.RELIEVER_COME))
                        .flatMap(relief -> look.memory().dealings.values().stream()
                                        .allMatch(Dealings::isIdle)
                                ? look.inAnyOrder(
                                        "handing over",
                                        () -> relief.tell(
                                                Party.RELIEVER, Message.CAUTIONS_IN_FORCE, cautions, "SR 4.09/1(VIII)"),
                                        Affair.when(
                                                look.view()
                                                        .coverInUse(look.other())
                                                        .isPresent(),
                                                () -> relief.arrange(Measure.SHEET_HANDED_OVER, "SR 6.02.06(5)(iv)")))
                                : look.await("SR 14.07.1", "await-section-cleared")));
    }
}
