package in.lineclear.rules;

import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Route;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Trying everything does not pay: an authority, paper or order that nothing called for is a finding. */
final class Papers {
    private static final Set<Form> PAST_THE_LAST_STOP_SIGNAL = EnumSet.of(
            Form.T_A_602,
            Form.T_C_602,
            Form.T_D_602,
            Form.T_C_1425,
            Form.T_D_1425,
            Form.PILOT_OUT_MEMO,
            Form.RETURN_MEMO);

    static final List<Rule> RULES = List.of(
            critical("authority-called-for", "GR 14.08")
                    .wrongAuthority()
                    .halting()
                    .when(ISSUES)
                    .forbid(Papers::belongsToAnotherProcedure)
                    .per(m -> m.paper().form().key())
                    .after(
                            "nothing-follows",
                            "right-form-to-open",
                            "return-ticket",
                            "ticket-on-reply",
                            "double-line-authority",
                            "interruption-is-total",
                            "certificate-before-opening",
                            "agreed-before-single-line"),
            critical("last-stop-signal-named", "SR 4.35/1(a)")
                    .halting()
                    .citing(issues(Form.T_A_602), "SC 11/2023")
                    .citing(issues(Form.T_C_602), "SR 6.02.03(3)")
                    .citing(issues(Form.T_D_602), "SR 6.02.01(9)")
                    .when(ISSUES)
                    .provided(
                            m -> PAST_THE_LAST_STOP_SIGNAL.contains(m.paper().form()) && !belongsToAnotherProcedure(m))
                    .provided(m -> !m.paper().form().isPaperLineClearTicket()
                            || m.fields().has(Field.PASS_SIGNAL))
                    .require(m -> m.written(Field.PASS_SIGNAL)
                            .equals(m.lastStopSignal().id())),
            major("paper-called-for", "GR 14.08")
                    .halting()
                    .when(ISSUES)
                    .forbid(m -> !isCalledFor(m))
                    .after(
                            "reply-answers-enquiry",
                            "nothing-follows",
                            "authority-addressed",
                            "authority-to-pass",
                            "single-line-authority",
                            "speed-within-limit")
                    .per(m -> m.paper().form().key()),
            minor("order-called-for", "SR 4.02/1")
                    .citing(orders(Order.STOP_SIGNAL).or(orders(Order.CALL_CREW)), "GR 4.42(2)")
                    .outOfStep()
                    .when(here(Ordered.class))
                    .forbid(m -> !isCalledFor(m, ((Ordered) m.event()).order()))
                    .per(m -> ((Ordered) m.event()).order().key()));

    private Papers() {}

    /** Whether the paper names a crew and the station at the other end. */
    static boolean isAddressed(Moment m) {
        return m.fields().has(Field.TRAIN) && m.written(Field.TO).equals(m.other());
    }

    /** Whether a crew other than the one concerned could enter the section on a paper from here. */
    static boolean doesAnotherCrewHoldAuthority(Moment m) {
        return m.state().trainsSeenFrom(m.station()).stream()
                .filter(train -> !train.id().equals(m.trainId()) && !train.is(Phase.IN_SECTION))
                .flatMap(train -> m.state().paperwork().liveWith(train.id()).stream())
                .anyMatch(paper -> paper.issuer().equals(m.station())
                        && paper.form().isAuthorityToProceed()
                        && paper.fields().word(Field.TO).equals(m.other()));
    }

    static boolean belongsToAnotherProcedure(Moment m) {
        SectionLedger section = m.section();
        return switch (m.paper().form()) {
            case T_A_602 ->
                (!section.site.isKnown() && section.relief.blockedFor.isEmpty())
                        || section.single.road.isPresent()
                        || isAPassengerTrainForTheSite(m);
            case T_B_602, T_G_602, T_H_602 ->
                !isCutOff(m) || !m.isOneLine() || (!m.isDoubleLine() && section.site.isKnown());
            case T_C_602 -> !DoubleLineCutOff.APPLIES.test(m) || !m.allMeansDead();
            case T_D_602 -> !section.single.agreed || section.interruption.inForce;
            case T_C_1425, T_D_1425, PILOT_OUT_MEMO ->
                section.single.road.isPresent() || !(section.identified || (m.isByTelephone() && m.canSpeak()));
            case RETURN_MEMO -> Portions.left(m).isEmpty();
            case MACHINE_ORDER ->
                !TrackMachines.UNIT.test(m)
                        || TrafficBlocks.block(m)
                                .filter(block -> block.facts().has(Field.UNITS)
                                        && block.first().event() instanceof Reported)
                                .isEmpty();
            default -> false;
        };
    }

    /** Against the traffic, a rule of its own forbids it. */
    private static boolean isAPassengerTrainForTheSite(Moment m) {
        ReliefLedger relief = m.section().relief;
        return m.trainIs(train -> train.kind().carriesPassengers())
                && !relief.wanted.contains(m.trainId())
                && relief.blockedFor.isEmpty()
                && !relief.wrongDirectionOrdered;
    }

    private static boolean isCutOff(Moment m) {
        return m.allMeansDead() || IN_FORCE.test(m);
    }

    private static boolean isAbnormal(Moment m) {
        SectionLedger section = m.section();
        return isCutOff(m)
                || m.isByTelephone()
                || section.identified
                || section.acceptedByTelephone
                || section.site.isKnown()
                || section.relief.inForce
                || m.history().isEventful();
    }

    private static boolean isCalledFor(Moment m) {
        if (m.paper().form().isAuthorityToProceed()) {
            // A crew has one authority at a time, and gets it in the station.
            return !m.holdsWrittenAuthority() && !m.trainIs(train -> train.is(Phase.IN_SECTION));
        }
        return switch (m.paper().form()) {
            case T_E_602 -> isCutOff(m);
            case T_F_602 -> !m.section().interruption.enquiry.isEmpty();
            case T_409 ->
                isAbnormal(m)
                        || m.section().site.everKnown
                        || !m.section().cautions.everKnown.isEmpty()
                        || m.state().layout().station(m.station()).notice();
            case T_369_3B ->
                isAbnormal(m)
                        && (isForAHome(m)
                                || (m.section().interruption.away.isEmpty()
                                        && m.section().interruption.promised.isEmpty()));
            case T_509 ->
                m.trainIs(train -> train.is(Phase.IN_SECTION))
                        && ((isAbnormal(m) && !m.train().progress().wrongLine()) || isReceptionLineOccupied(m));
            case T_511 ->
                (m.isDoubleLine() && (isAbnormal(m) || m.trainIs(train -> hasNoStarter(m, train))))
                        || m.trainIs(train -> train.is(Phase.STANDING)
                                && m.state()
                                        .layout()
                                        .lineOn(train.place().headTrack())
                                        .isEmpty());
            case T_609 -> false;
            case PUSH_BACK_MEMO ->
                Alarms.about(m, reported(Report.PUSH_BACK_WANTED)).isPresent();
            case DRAW_AHEAD_MEMO -> m.trainIs(train -> FalseAlarms.isCalledFor(m, Order.DRAW_AHEAD));
            case T_I_602 -> m.section().interruption.occurred || m.section().relief.occurred;
            default -> true;
        };
    }

    private static boolean hasNoStarter(Moment m, Train train) {
        return m.state()
                .layout()
                .stopSignalAtEndOf(train.place().headTrack(), m.outward())
                .filter(signal -> signal.kind() == SignalKind.STOP_BOARD)
                .isPresent();
    }

    private static boolean isForAHome(Moment m) {
        Signal signal = m.state().layout().signals().get(m.written(Field.PASS_SIGNAL));
        return signal != null && signal.kind() == SignalKind.HOME;
    }

    private static boolean isReceptionLineOccupied(Moment m) {
        return m.state()
                .isOccupied(
                        Route.ahead(m.state(), m.train(), m.train().facing()).tracks());
    }

    private static boolean isCalledFor(Moment m, Order order) {
        TrainKind kind = m.train().kind();
        SectionLedger section = m.section();
        return switch (order) {
            case BRIEF, EXPLAIN_RULES, INFORM_GUARD ->
                isAbnormal(m) || section.single.justResumed || !section.cautions.inForce.isEmpty();
            case PILOT -> isAbnormal(m) || m.train().is(Phase.IN_SECTION) || hasNoStarter(m, m.train());
            case TAKE_ASSURANCE -> m.ledger().anySection(any -> any.relief.occurred);
            case DETACH ->
                (!m.isDoubleLine() && (m.allMeansDead() || section.interruption.occurred))
                        || section.site.everKnown
                        || Portions.left(m).isPresent();
            case SEND_GUARD ->
                isAbnormal(m) && kind.isSingleVehicle() && (kind != TrainKind.LIGHT_ENGINE || section.site.isKnown());
            case DETRAIN ->
                (isAbnormal(m) && kind == TrainKind.DIESEL_CAR)
                        || Fires.burning(m).isPresent();
            case MEN_ON_FOOT -> isAbnormal(m) && m.state().setting().weather() != Setting.Weather.CLEAR;
            default -> FalseAlarms.isCalledFor(m, order);
        };
    }
}
