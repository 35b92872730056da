package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.DEPARTS_ON_TICKET;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The steps that carry the job forward. The first one left undone names the place at which a duty came to a stand. */
final class KeepingTrainsMoving {
    private static final Predicate<Moment> HELD_OUTSIDE = m -> m.event() instanceof HeldAtSignal held
            && held.station().equals(m.station())
            && m.state().layout().signal(held.signal()).kind() == SignalKind.HOME;
    private static final Predicate<Moment> ON_LINE_CLEAR = m -> m.block().position() != Position.LINE_CLOSED;
    private static final Predicate<Moment> IN_FORCE = m -> m.section().interruption.inForce;
    private static final Predicate<Moment> GETS_LINE_CLEAR = m -> m.event() instanceof InstrumentTurned turned
            && turned.to().equals(m.station())
            && turned.position() == Position.LINE_CLEAR;
    private static final Predicate<Moment> GIVEN_UP =
            m -> (m.event() instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED)
                    || (rings(BellSignal.CANCEL).test(m) && m.section().wouldCancelLineClear(m));
    private static final Predicate<Moment> CALLED_OFF =
            code(BellSignal.CANCEL).or(says(Message.REFUSE_LINE_CLEAR)).or(isTold(Message.REFUSE_LINE_CLEAR));
    private static final BiPredicate<Moment, Moment> IT_COMES_IN =
            (now, arose) -> COMES_IN.test(now) && now.sameTrain(arose);

    static final List<Rule> RULES = List.of(
            step("communication-opened", "SR 6.02.04(2)")
                    .when(here(NoAnswer.class))
                    .provided(m -> m.allMeansDead() && !m.waiting().isEmpty() && !IN_FORCE.test(m))
                    .owe(onSection(OPENS))
                    .before(onSection(DEPARTS.and(OPENS.negate()).or(DEPARTS_ON_TICKET)))
                    .unless(onSection(here(Sighted.class).or(m -> m.event() instanceof MeansRestored)))
                    .per(Moment::other)
                    .after("right-form-to-open", "ticket-on-reply", "authority-called-for"),
            step("vehicle-admitted", "SR 6.02.04(8)")
                    .when(HELD_OUTSIDE)
                    .provided(ON_LINE_CLEAR.or(IN_FORCE).negate())
                    .owe(IT_COMES_IN),
            step("vehicle-returned", "SR 6.02.04(9)")
                    .when(receives(Form.T_B_602))
                    .owe((now, arose) -> DEPARTS.test(now) && now.train().includes(arose.trainId()))
                    .unless(onSection(IN_FORCE.negate())),
            step("return-admitted", "SR 6.02.04(14)")
                    .when(HELD_OUTSIDE)
                    .provided(ON_LINE_CLEAR.negate().and(IN_FORCE))
                    .owe(IT_COMES_IN),
            step("waiting-train-sent", "SR 6.02.04(15)")
                    .when(receives(Form.T_F_602))
                    .owe((now, arose) -> DEPARTS.test(now)
                            && arose.fields().trains(Field.LINE_CLEAR_FOR).contains(now.trainId()))
                    .unless(onSection(IN_FORCE.negate())),
            step("request-answered", "GR 8.01")
                    .when(isTold(Message.ASK_LINE_CLEAR))
                    .owe(onSection(says(Message.GIVE_LINE_CLEAR).or(says(Message.REFUSE_LINE_CLEAR)))),
            step("line-clear-shown", "GR 14.05")
                    .when(says(Message.GIVE_LINE_CLEAR))
                    .provided(m -> !m.section().offered.isEmpty() && !ON_LINE_CLEAR.test(m))
                    .owe(onSection(turns(Position.LINE_CLEAR)))
                    .unless(onSection(CALLED_OFF)),
            step("line-clear-taken", "GR 14.05")
                    .when(isTold(Message.GIVE_LINE_CLEAR))
                    .owe(onSection(GETS_LINE_CLEAR))
                    .unless(onSection(CALLED_OFF)),
            step("authority-given", "GR 14.08")
                    .when(GETS_LINE_CLEAR)
                    .owe(KeepingTrainsMoving::isAuthorityOut)
                    .unless(onSection(GIVEN_UP)),
            step("train-despatched", "SR 4.35/1(a)")
                    .when(GETS_LINE_CLEAR)
                    .owe(onSection(DEPARTS))
                    .unless(onSection(GIVEN_UP)),
            step("train-admitted", "SR 4.02/1")
                    .when(HELD_OUTSIDE)
                    .provided(ON_LINE_CLEAR)
                    .owe(IT_COMES_IN));

    private KeepingTrainsMoving() {}

    private static boolean isAuthorityOut(Moment now, Moment arose) {
        State state = now.state().after(now.event());
        return state.isOff(arose.lastStopSignal())
                && (state.setting().instruments() == Setting.Instruments.TOKENLESS
                        || state.trains()
                                .containsKey(state.block(arose.station(), arose.other())
                                        .tokenWith()));
    }

    private static Rule step(String id, String clause) {
        return major(id, clause).onlyIfTheJobIsUndone();
    }
}
