package in.lineclear.rules;

import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.arranges;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.HandedOver;
import in.lineclear.railway.Event.SheetReturned;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Taking charge of a station, and giving it up. */
final class ChangingDuty {
    private static final Predicate<Moment> RELIEVED = m -> m.history()
            .latest(any -> reported(Report.RELIEVER_COME).test(any.first()))
            .isPresent();

    static final List<Rule> RULES = List.of(
            major("cautions-noted-on-taking-charge", "SR 4.09/1(VIII)")
                    .when(reported(Report.TAKING_CHARGE))
                    .owe((now, arose) -> now.ledger().anySection(any -> any.hasEntered(Entry.CHARGE_TAKEN)))
                    .before(anywhere(STARTS))
                    .after("entry-true"),
            major("reliever-told-of-cautions", "SR 4.09/1(VIII)")
                    .when(reported(Report.RELIEVER_COME)
                            .or(reported(Report.RESTRICTION)
                                    .or(isTold(Message.RESTRICTION_IMPOSED))
                                    .and(RELIEVED)))
                    .owe(anywhere(informs(Party.RELIEVER, Message.CAUTIONS_IN_FORCE)))
                    .after("alarm-called-for"),
            major("sheet-handed-to-reliever", "SR 6.02.06(5)(iv)")
                    .when(reported(Report.RELIEVER_COME))
                    .provided(m ->
                            m.state().covers().inUse(m.station(), m.other()).isPresent())
                    .owe(onSection(arranges(Measure.SHEET_HANDED_OVER)))
                    .unless(onSection(here(SheetReturned.class))),
            major("stays-until-the-section-is-cleared", "SR 14.07.1")
                    .halting()
                    .when(here(HandedOver.class))
                    .provided(RELIEVED)
                    .forbid(m -> m.ledger().anySection(section -> !section.isIdle())));

    private ChangingDuty() {}

    static Set<String> cautionsInForce(Moment m) {
        return m.state().layout().neighbours(m.station()).stream()
                .flatMap(other -> m.ledger().with(other).cautions.inForce.stream())
                .collect(Collectors.toSet());
    }
}
