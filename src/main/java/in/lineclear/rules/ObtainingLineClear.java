package in.lineclear.rules;

import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.function.Predicate;

/** Asking for Line Clear and giving it. */
final class ObtainingLineClear {
    private static final Predicate<Moment> ASKS = says(Message.ASK_LINE_CLEAR);
    private static final Predicate<Moment> GIVES = says(Message.GIVE_LINE_CLEAR);
    private static final Predicate<Moment> RINGS_IS_LINE_CLEAR =
            rings(BellSignal.IS_LINE_CLEAR).and(m -> m.event() instanceof BellRung);

    static final List<Rule> RULES = List.of(
            minor("controller-permits", "GR 8.01")
                    .when(ASKS)
                    .provided(m -> m.state().works(Means.CONTROL_PHONE, m.station(), Railway.CONTROL))
                    .require(m -> m.ledger().permitted.contains(m.trainId())),
            minor("attention-called", "GR 14.05")
                    .when(ASKS)
                    .provided(m -> m.state().works(Means.BLOCK_INSTRUMENT, m.station(), m.other()))
                    .require(m -> m.section().attentionCalled),
            major("train-named", "GR 8.01")
                    .when(RINGS_IS_LINE_CLEAR)
                    .require(m -> m.section().granted)
                    .after("line-clear-asked-for", "bell-called-for"),
            minor("number-repeated", "GR 8.01")
                    .when(RINGS_IS_LINE_CLEAR)
                    .provided(m -> m.section().granted)
                    .require(m -> m.section().numberRepeated),
            major("line-clear-asked-for", "GR 8.01")
                    .when(GIVES.or(turns(Position.LINE_CLEAR)))
                    .require(m -> GIVES.test(m)
                            ? !m.section().offered.isEmpty()
                                    && m.written(Field.TRAIN).equals(m.section().offered)
                            : !m.section().accepted.isEmpty())
                    .after("line-clear-conditions", "bell-acknowledged"),
            minor("block-telephone-used", "GR 8.01")
                    .when(ASKS.or(GIVES).or(says(Message.REPEAT_NUMBER)))
                    .provided(m -> m.state().works(Means.BLOCK_PHONE, m.station(), m.other()))
                    .forbid(m -> ((Spoke) m.event()).means() != Means.BLOCK_PHONE
                            && ((Spoke) m.event()).means() != m.section().calledOn),
            major("number-given", "GR 8.01")
                    .when(GIVES.or(issues(Form.T_F_602)))
                    .require(m -> m.fields().has(Field.PRIVATE_NUMBER)),
            minor("number-in-turn", "GR 8.01")
                    .when(GIVES.or(issues(Form.T_F_602)).or(issues(Form.T_I_602)))
                    .provided(m -> m.fields().has(Field.PRIVATE_NUMBER))
                    .require(m -> isInTurn(m) || isSaidAgain(m)));

    static final Rule CONDITIONS = critical("line-clear-conditions", "GR 8.03")
            .when(GIVES.and(m -> !isSaidAgain(m)).or(turns(Position.LINE_CLEAR)))
            .require(ObtainingLineClear::isLineClear)
            .per(Moment::other)
            .after("complete-before-closing", "agreed-before-line-clear");

    private ObtainingLineClear() {}

    /** A number that was passed over on an earlier message may have been struck out then, or may be used now. */
    private static boolean isInTurn(Moment m) {
        List<String> unused = m.state().setting().sheetOf(m.station()).stream()
                .filter(number -> !m.state().paperwork().hasUsed(m.station(), number))
                .map(String::valueOf)
                .toList();
        int place = unused.indexOf(m.written(Field.PRIVATE_NUMBER));
        return unused.isEmpty() || (place >= 0 && place <= m.ledger().numbersPassedOver);
    }

    private static boolean isSaidAgain(Moment m) {
        return GIVES.test(m)
                && m.trainId().equals(m.section().accepted)
                && m.written(Field.PRIVATE_NUMBER).equals(m.section().numberGiven);
    }

    private static boolean isLineClear(Moment m) {
        SectionLedger section = m.section();
        boolean nothingOpposes = !section.granted && section.sent.isEmpty();
        boolean lastIsComplete =
                section.lastArrived.isEmpty() || m.ledger().complete.contains(section.lastArrived.get(0));
        return nothingOpposes && !section.coming && lastIsComplete;
    }
}
