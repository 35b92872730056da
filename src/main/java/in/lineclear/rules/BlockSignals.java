package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ACKNOWLEDGES;
import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS_ON_SIGNAL;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.HEARS;
import static in.lineclear.rules.Occasions.RINGS;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isStopped;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.rings;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Refusal;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.function.Predicate;

/** The bell and the instrument, from a train's entering the section to its leaving. */
final class BlockSignals {
    private static final int SECONDS_TO_ANSWER = 120;
    static final Predicate<Moment> CLOSES = rings(BellSignal.TRAIN_OUT)
            .or(turns(Position.LINE_CLOSED))
            .or(isStopped(TurnInstrument.class, Refusal.TRAIN_IN_SECTION));
    private static final Predicate<Moment> ACCEPTED_TRAIN_COMES_IN =
            COMES_IN.and(m -> m.isReceiving() && !m.train().progress().wrongLine() && !m.carries(Form.T_609));

    private static final Predicate<Moment> ACTS_ON_IT = isStopped(TurnInstrument.class, Refusal.NO_COOPERATION)
            .or(says(Message.GIVE_LINE_CLEAR).and(m -> m.section().offered.isEmpty()));
    private static final List<BellSignal> EVERYDAY = List.of(
            BellSignal.CALL_ATTENTION,
            BellSignal.IS_LINE_CLEAR,
            BellSignal.TRAIN_ENTERING,
            BellSignal.TRAIN_OUT,
            BellSignal.CANCEL,
            BellSignal.TESTING);

    static final List<Rule> RULES = List.of(
            minor("bell-acknowledged", "GR 14.06")
                    .awaited()
                    .when(HEARS)
                    .owe((now, arose) -> now.sameSection(arose) && ACKNOWLEDGES.test(now) && isSameCode(now, arose))
                    .before((now, arose) -> now.sameSection(arose)
                            && (ACTS_ON_IT.test(now)
                                    || (ASKS.test(now)
                                            && code(BellSignal.TRAIN_OUT).test(arose)
                                            && !now.isDoubleLine())
                                    || (HEARS.test(now) && (!isSameCode(now, arose) || !now.sameTrain(arose)))))
                    .unless((now, arose) -> now.sameSection(arose)
                            && ((says(Message.REFUSE_LINE_CLEAR)
                                                    .or(says(Message.TOO_LATE))
                                                    .test(now)
                                            && !code(BellSignal.CALL_ATTENTION).test(arose))
                                    || (HEARS.test(now) && !isEveryday(now) && !isSameCode(now, arose))
                                    || failsBeforeAnyoneCouldAnswer(now, arose)))
                    .per(m -> m.other() + Concern.bell(m.event()).orElseThrow())
                    .after("bell-called-for"),
            minor("bell-repeat-interval", "GR 14.06")
                    .when(RINGS)
                    .provided(m -> Concern.bell(m.event()).orElseThrow().equals(m.section().bells.unanswered))
                    .forbid(m -> m.state().now() - m.section().bells.unansweredAt
                            < m.book().figure(Figure.BELL_REPEAT_SECONDS)),
            critical("complete-before-closing", "SR 4.56/1(c)")
                    .halting()
                    .when(CLOSES)
                    .provided(m -> m.section().coming && !m.section().acceptedByTelephone)
                    .provided(m -> !(turns(Position.LINE_CLOSED).test(m)
                            && m.section().bells.cancelRung
                            && PushingBack.isCalledBack(m)))
                    .require(m ->
                            !m.section().cameIn.isEmpty() && m.ledger().complete.contains(m.section().cameIn))
                    .after("last-vehicle-seen", "certificate-before-cancelling"),
            major("bell-called-for", "GR 14.05")
                    .halting()
                    .when(RINGS)
                    .forbid(m -> !isEveryday(m)
                            && !FalseAlarms.hasCauseToRing(m)
                            && !(m.section().site.isKnown()
                                    && code(BellSignal.OBSTRUCTION_DANGER).test(m)))
                    .per(m -> Concern.bell(m.event()).orElseThrow().beats()),
            major("bell-in-turn", "GR 14.05")
                    .outOfStep()
                    .when(RINGS)
                    .forbid(BlockSignals::isOutOfTurn)
                    .after("complete-before-closing", "certificate-before-cancelling")
                    .per(m -> Concern.bell(m.event()).orElseThrow().beats()),
            major("train-entering-signalled", "GR 14.05")
                    .when(here(Started.class)
                            .and(m -> m.state().isOff(m.lastStopSignal())
                                    && m.train().is(Phase.STANDING))
                            .or(DEPARTS_ON_SIGNAL.and(BlockSignals::wasNotSignalled)))
                    .owe(onSection(rings(BellSignal.TRAIN_ENTERING)))
                    .before((now, arose) -> now.event() instanceof ClearedSection && now.sameTrain(arose))
                    .after("bell-called-for", "bell-in-turn"),
            minor("instrument-worked-in-order", "GR 14.05")
                    .outOfStep()
                    .when(isStopped(
                                    TurnInstrument.class,
                                    Refusal.NO_COOPERATION,
                                    Refusal.NOT_RECEIVING,
                                    Refusal.TOKEN_OUT,
                                    Refusal.SIGNAL_OFF_IN_REAR)
                            .or(isStopped(GiveToken.class, Refusal.TOKEN_OUT)))
                    .forbid(m -> true)
                    .per(m -> ((Refused) m.event()).why().key())
                    .after("bell-acknowledged", "line-clear-asked-for", "train-named"),
            major("instrument-follows-the-bell", "GR 14.05")
                    .halting()
                    .when(turns(Position.TRAIN_ON_LINE).or(turns(Position.LINE_CLOSED)))
                    .provided(m -> m.incoming().position() == Position.LINE_CLEAR
                            && !m.section().site.isKnown())
                    .forbid(m -> !m.section().coming
                            && !(m.section().bells.cancelRung
                                    && turns(Position.LINE_CLOSED).test(m)))
                    .per(Moment::other)
                    .after("bell-in-turn", "complete-before-closing"),
            major("train-on-line", "GR 14.05")
                    .when(hears(BellSignal.TRAIN_ENTERING))
                    .provided(m -> m.incoming().position() == Position.LINE_CLEAR)
                    .owe(onSection(turns(Position.TRAIN_ON_LINE)))
                    .unless(onSection(m -> m.event() instanceof MeansFailed))
                    .before(onSection(COMES_IN.or(hears(BellSignal.CANCEL).and(PushingBack::isCalledBack)))),
            major("train-out-signalled", "GR 14.05")
                    .awaited()
                    .when(ACCEPTED_TRAIN_COMES_IN)
                    .owe(onSection(rings(BellSignal.TRAIN_OUT)))
                    .before(onSection(GIVES))
                    .per(BlockSignals::movement)
                    .after("complete-before-closing", "suspect-train-examined", "section-held-in-doubt"),
            major("section-closed", "GR 14.05")
                    .awaited()
                    .when(ACCEPTED_TRAIN_COMES_IN)
                    .owe(onSection(turns(Position.LINE_CLOSED)))
                    .per(BlockSignals::movement)
                    .after("complete-before-closing", "suspect-train-examined", "section-held-in-doubt"));

    private BlockSignals() {}

    static boolean isEveryday(Moment m) {
        return EVERYDAY.stream().anyMatch(signal -> code(signal).test(m));
    }

    /** Track machines that come on one Line Clear are signalled out together. */
    private static String movement(Moment m) {
        return TrackMachines.UNIT.test(m) ? m.section().accepted : m.trainId();
    }

    private static boolean failsBeforeAnyoneCouldAnswer(Moment now, Moment arose) {
        return now.event() instanceof MeansFailed
                && now.state().now() - arose.state().now() <= SECONDS_TO_ANSWER;
    }

    private static boolean isSameCode(Moment now, Moment arose) {
        return Concern.bell(now.event()).equals(Concern.bell(arose.event()));
    }

    /** A train that started with the last stop signal OFF has owed its signal since then. */
    private static boolean wasNotSignalled(Moment m) {
        return !m.section().sent.equals(m.trainId());
    }

    private static boolean isOutOfTurn(Moment m) {
        SectionLedger section = m.section();
        if (code(BellSignal.TRAIN_ENTERING).test(m)) {
            boolean leftOnPaper = (m.allMeansDead() || section.site.isKnown())
                    && (!section.lastSent.isNone()
                            || m.state().trainsSeenFrom(m.station()).stream()
                                    .anyMatch(train -> train.is(Phase.LEAVING)));
            return section.sent.isEmpty() && !leftOnPaper && !isRunningThrough(m);
        }
        if (code(BellSignal.IS_LINE_CLEAR).test(m)) {
            return m.event() instanceof BellRung && section.granted && m.block().used();
        }
        if (code(BellSignal.CANCEL).test(m)) {
            return section.bells.wouldCancelLineClear(m)
                    && (m.block().used() || !section.sent.isEmpty())
                    && PushingBack.cameBack(m)
                            .filter(back -> back.going().equals(section.sent))
                            .isEmpty();
        }
        if (!section.coming
                && (Runaway.hasCaughtThem(m)
                        || (section.bells.dangerStands
                                && !section.site.isKnown()
                                && !DangerAhead.isKnown(m)
                                && Runaway.loose(m).isEmpty())
                        || (DangerAhead.danger(m).isPresent() && !DangerAhead.isKnown(m)))) {
            return false;
        }
        return code(BellSignal.TRAIN_OUT).test(m)
                && section.cameIn.isEmpty()
                && (section.coming || !section.site.everKnown || (section.site.isKnown() && !section.site.certified));
    }

    static boolean isRunningThrough(Moment m) {
        return m.state().isOff(m.lastStopSignal()) && m.trainIs(train -> train.is(Phase.ARRIVING));
    }
}
