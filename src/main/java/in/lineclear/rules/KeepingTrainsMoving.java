package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.DEPARTS_ON_TICKET;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.HELD_OUTSIDE;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.ISSUES_AUTHORITY;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.RINGS;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isHandled;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Event.TrainReady;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The steps that carry the job forward. The first one left undone names the place at which a duty came to a stand. */
final class KeepingTrainsMoving {
    private static final Predicate<Moment> HELD_ON_ITS_OWN_LINE =
            HELD_OUTSIDE.and(m -> !m.train().progress().wrongLine());
    private static final Predicate<Moment> EXPECTED = m -> m.section().isExpecting(m) || m.carries(Form.T_A_602);
    private static final Predicate<Moment> GETS_LINE_CLEAR = Occasion.of(
            InstrumentTurned.class,
            (m, turned) -> turned.to().equals(m.station()) && turned.position() == Position.LINE_CLEAR);
    private static final Predicate<Moment> CANCELS =
            code(BellSignal.CANCEL).and(m -> m.section().bells.wouldCancelLineClear(m));
    private static final Predicate<Moment> GIVEN_UP = m -> (m.event() instanceof InstrumentTurned turned
                    && turned.position() == Position.LINE_CLOSED
                    && (turned.to().equals(m.station()) || !m.isDoubleLine()))
            || RINGS.and(CANCELS).test(m);

    /** Before Is Line Clear has been rung, there is nothing else for five beats to cancel. */
    private static final Predicate<Moment> CALLED_OFF = code(BellSignal.CANCEL)
            .and(m -> !m.section().granted && m.section().accepted.isEmpty())
            .or(CANCELS)
            .or(says(Message.REFUSE_LINE_CLEAR))
            .or(isTold(Message.REFUSE_LINE_CLEAR))
            .or(code(BellSignal.OBSTRUCTION_DANGER))
            .or(m -> m.section().isCalledOff(m));

    private static final BiPredicate<Moment, Moment> IT_COMES_IN =
            (now, arose) -> COMES_IN.test(now) && now.sameTrain(arose);

    static final List<Rule> RULES = List.of(
            step("communication-opened", "SR 6.02.04(2)")
                    .citing(DoubleLineCutOff.APPLIES, "SR 6.02.03(3)")
                    .when(here(NoAnswer.class))
                    .provided(m -> m.allMeansDead() && !m.waiting().isEmpty() && !IN_FORCE.test(m))
                    .provided(m -> !m.section().site.isKnown()
                            || m.section().single.road.isPresent()
                            || m.mayOpenOnDoubleLine())
                    .owe(onSection(OPENS.or(DEPARTS.and(holds(Form.T_C_602)))))
                    .before(onSection(
                            DEPARTS.and(OPENS.or(holds(Form.T_C_602)).negate()).or(DEPARTS_ON_TICKET)))
                    .unless(onSection(here(Sighted.class)
                            .and(Moment::isOneLine)
                            .or(receives(Form.T_B_602))
                            .or(m -> m.event() instanceof MeansRestored)))
                    .per(Moment::other)
                    .after("right-form-to-open", "ticket-on-reply", "authority-called-for", "double-line-authority"),
            step("next-train-sent", "SR 6.02.03(3)")
                    .when(here(TrainReady.class).and(IN_FORCE))
                    .provided(DoubleLineCutOff.APPLIES.and(Moment::allMeansDead))
                    .owe((now, arose) -> DEPARTS.test(now) && now.sameTrain(arose))
                    .unless((now, arose) -> now.event() instanceof MeansRestored)
                    .after("communication-opened"),
            step("vehicle-admitted", "SR 6.02.04(8)")
                    .citing(TrackMachines.UNIT, "SR 15.06.10(1)")
                    .citing(Examining::isACrewWithoutAuthority, "SR 4.42/4(vi)")
                    .citing(
                            m -> m.history().isEventful()
                                    && m.train().progress().fromSite(),
                            "SR 4.12/2(h)")
                    .citing(DoubleLineCutOff.APPLIES, "SR 6.02.03(6)")
                    .when(HELD_ON_ITS_OWN_LINE)
                    .provided(EXPECTED.or(IN_FORCE).negate())
                    .owe(IT_COMES_IN),
            step("vehicle-returned", "SR 6.02.04(9)")
                    .when(receives(Form.T_B_602))
                    .provided(m -> m.fields().has(Field.RETURN_AS))
                    .owe((now, arose) -> DEPARTS.test(now) && now.train().includes(arose.trainId()))
                    .unless(onSection(IN_FORCE.negate())),
            step("return-admitted", "SR 6.02.04(14)")
                    .citing(DoubleLineCutOff.APPLIES, "SR 6.02.03(6)")
                    .when(HELD_ON_ITS_OWN_LINE)
                    .provided(EXPECTED.negate().and(IN_FORCE))
                    .owe(IT_COMES_IN),
            step("waiting-train-sent", "SR 6.02.04(15)")
                    .when(receives(Form.T_F_602))
                    .owe((now, arose) -> DEPARTS.test(now)
                            && now.section().interruption.cleared.isEmpty())
                    .unless(onSection(IN_FORCE.negate())),
            step("request-answered", "SR 4.02/1")
                    .when(isTold(Message.ASK_LINE_CLEAR))
                    .owe(onSection(GIVES.or(says(Message.REFUSE_LINE_CLEAR))
                            .or(says(Message.NOT_IDENTIFIED))
                            .or(rings(BellSignal.OBSTRUCTION_DANGER)))),
            step("line-clear-shown", "SR 4.02/1")
                    .when(GIVES)
                    .provided(m -> !m.section().offered.isEmpty() && !m.isReceiving() && !m.isByTelephone())
                    .owe(onSection(turns(Position.LINE_CLEAR)))
                    .unless(onSection(CALLED_OFF)),
            step("line-clear-taken", "SR 4.02/1")
                    .when(isTold(Message.GIVE_LINE_CLEAR))
                    .provided(m -> !m.isByTelephone())
                    .owe(onSection(GETS_LINE_CLEAR))
                    .unless(onSection(CALLED_OFF)),
            step("authority-given", "SR 4.02/1")
                    .when(GETS_LINE_CLEAR)
                    .owe(KeepingTrainsMoving::isSignalledAway)
                    .unless(onSection(GIVEN_UP)),
            step("train-despatched", "SR 4.02/1")
                    .when(GETS_LINE_CLEAR.or(
                            isTold(Message.GIVE_LINE_CLEAR).and(m -> m.section().isIdentifiedAnswer(m))))
                    .owe(onSection(DEPARTS))
                    .unless(onSection(GIVEN_UP.or(m -> m.section().isCalledOff(m)))),
            step("authority-used", "SR 4.02/1")
                    .when(ISSUES_AUTHORITY)
                    .provided(m -> m.fields().has(Field.TRAIN))
                    .owe((now, arose) ->
                            DEPARTS.test(now) && now.papers().stream().anyMatch(arose.paper()::isSameAs))
                    .unless((now, arose) -> isHandled(now, arose) && now.paper().status() == Paper.Status.CANCELLED),
            step("train-admitted", "SR 4.02/1")
                    .citing(m -> m.carries(Form.T_609), "SR 6.09.01(b)")
                    .citing(m -> m.section().portionLeft, "SR 6.09.02")
                    .when(HELD_ON_ITS_OWN_LINE)
                    .provided(EXPECTED)
                    .owe(IT_COMES_IN));

    private KeepingTrainsMoving() {}

    private static boolean isSignalledAway(Moment now, Moment arose) {
        if (!(now.event() instanceof SignalSet || now.event() instanceof TokenMoved)) {
            return false;
        }
        State state = now.state().after(now.event());
        return state.isOff(arose.lastStopSignal())
                && (state.setting().instruments() != Setting.Instruments.TOKEN
                        || state.trains()
                                .containsKey(state.block(arose.station(), arose.other())
                                        .tokenWith()));
    }
}
