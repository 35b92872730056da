package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.function.Predicate;

/** Asking for Line Clear and giving it. */
final class ObtainingLineClear {
    /** A message that has a place for a Private Number from the station's own sheet. */
    static final Predicate<Moment> SPEAKS_A_NUMBER = m -> m.event() instanceof Spoke spoke
            ? spoke.from().equals(m.station()) && spoke.message().takesANumber()
            : m.event() instanceof Informed told
                    && told.station().equals(m.station())
                    && told.message().takesANumber();

    private static final Predicate<Moment> RINGS_IS_LINE_CLEAR =
            rings(BellSignal.IS_LINE_CLEAR).and(m -> m.event() instanceof BellRung);

    static final List<Rule> RULES = List.of(
            minor("controller-permits", "GR 8.01")
                    .when(ASKS)
                    .provided(Moment::reachesControl)
                    .require(m -> m.ledger().permitted.contains(m.trainId())),
            minor("attention-called", "GR 14.05")
                    .after("cover-stays-sealed", "identification-given")
                    .when(ASKS)
                    .provided(m -> !m.isByTelephone())
                    .require(m -> m.section().bells.attentionCalled),
            major("train-named", "GR 8.01")
                    .halting()
                    .when(RINGS_IS_LINE_CLEAR)
                    .require(m -> m.section().granted)
                    .after("line-clear-asked-for", "bell-called-for"),
            minor("number-repeated", "GR 8.01")
                    .outOfStep()
                    .when(RINGS_IS_LINE_CLEAR.or(STARTS.and(m -> m.section().identified)))
                    .provided(m -> m.section().granted)
                    .require(m -> m.section().numberRepeated)
                    .after("authority-for-that-train", "train-named"),
            major("line-clear-asked-for", "GR 8.01")
                    .halting()
                    .when(GIVES.or(turns(Position.LINE_CLEAR)))
                    .require(m -> GIVES.test(m)
                            ? !m.section().offered.isEmpty()
                                    && m.written(Field.TRAIN).equals(m.section().offered)
                            : !m.section().accepted.isEmpty())
                    .after("line-clear-conditions", "bell-acknowledged"),
            minor("block-telephone-used", "GR 8.01")
                    .when(ASKS.or(GIVES).or(says(Message.REPEAT_NUMBER)))
                    .provided(m -> m.state().works(Means.BLOCK_PHONE, m.station(), m.other())
                            && !m.isByTelephone()
                            && !m.section().identified)
                    .forbid(m -> ((Spoke) m.event()).means() != Means.BLOCK_PHONE
                            && ((Spoke) m.event()).means() != m.section().calledOn),
            major("number-given", "GR 8.01")
                    .halting()
                    .when(SPEAKS_A_NUMBER.and(m -> !mayGoWithoutANumber(m)).or(issues(Form.T_F_602)))
                    .require(NUMBERED),
            minor("number-in-turn", "GR 8.01")
                    .outOfStep()
                    .after("number-given")
                    .when(SPEAKS_A_NUMBER.or(issues(Form.T_F_602)).or(issues(Form.T_I_602)))
                    .provided(NUMBERED)
                    .require(m -> isInTurn(m)
                            || isSaidAgain(m)
                            || (!GIVES.test(m) && m.ledger().said.contains(m.event()))));

    static final Rule CONDITIONS = critical("line-clear-conditions", "GR 8.03")
            .halting()
            .when(GIVES.and(m -> !isSaidAgain(m)).or(turns(Position.LINE_CLEAR)))
            .require(ObtainingLineClear::isLineClear)
            .per(Moment::other)
            .after("complete-before-closing", "agreed-before-line-clear", "section-held-in-doubt");

    private ObtainingLineClear() {}

    /** A number that was passed over on an earlier message may have been struck out then, or may be used now. */
    private static boolean isInTurn(Moment m) {
        int place = Ledger.placeOnTheSheet(m);
        return m.state().setting().sheetOf(m.station()).stream()
                        .allMatch(number -> m.state().paperwork().hasUsed(m.station(), number))
                || (place >= 0 && place <= m.ledger().numbersPassedOver);
    }

    /** These messages have a place for a Private Number, but no clause asks for one. */
    private static boolean mayGoWithoutANumber(Moment m) {
        Fields said = m.fields();
        return says(Message.TRAIN_ARRIVED).test(m)
                || (said.has(Field.TROUBLE)
                        && !(tellsNeighbour(Message.TRAIN_UNSAFE).test(m)
                                && (said.says(Field.TROUBLE, Term.GUARD_SILENT)
                                        || said.says(Field.TROUBLE, Term.CREW_SILENT))))
                || (tellsNeighbour(Message.RUNS_WITHOUT).test(m) && said.says(Field.WITHOUT, Term.NO_BRAKE_VAN))
                || tellsControl(Message.BLOCK_CLEAR).test(m)
                || (says(Message.ACKNOWLEDGE).test(m)
                        && Alarms.there(m, isTold(Message.NO_AUTHORITY).or(isTold(Message.MATERIAL_TRAIN)))
                                .isPresent());
    }

    private static boolean isSaidAgain(Moment m) {
        return GIVES.test(m)
                && m.trainId().equals(m.section().accepted)
                && m.written(Field.PRIVATE_NUMBER).equals(m.section().numberGiven);
    }

    private static boolean isLineClear(Moment m) {
        SectionLedger section = m.section();
        boolean nothingOpposes = !m.isOneLine()
                || (!section.granted && section.sent.isEmpty() && !Papers.doesAnotherCrewHoldAuthority(m));
        boolean anotherMayUseIt =
                section.acceptedByTelephone && section.cameIn.isEmpty() && !section.accepted.equals(m.trainId());
        return nothingOpposes && !section.coming && !anotherMayUseIt && Restoration.isLastArrivalComplete(m);
    }
}
