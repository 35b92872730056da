package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Route;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Trying everything does not pay: an authority, paper or order that nothing called for is a finding. */
final class Papers {
    private static final Set<Form> OTHER_PROCEDURES =
            EnumSet.of(Form.T_A_602, Form.T_C_602, Form.T_D_602, Form.T_C_1425, Form.T_D_1425);

    static final List<Rule> RULES = List.of(
            critical("authority-called-for", "GR 14.08")
                    .when(ISSUES)
                    .forbid(m -> OTHER_PROCEDURES.contains(m.paper().form()))
                    .per(m -> m.paper().form().key())
                    .after("nothing-follows", "right-form-to-open", "return-ticket", "ticket-on-reply"),
            major("paper-called-for", "GR 14.08")
                    .when(ISSUES)
                    .forbid(m -> !isCalledFor(m))
                    .per(m -> m.paper().form().key()),
            minor("order-called-for", "SR 4.02/1")
                    .when(here(Ordered.class))
                    .forbid(m -> !isCalledFor(m, ((Ordered) m.event()).order()))
                    .per(m -> ((Ordered) m.event()).order().key()));

    private Papers() {}

    /** Whether the paper names a crew and the station at the other end. */
    static boolean isAddressed(Moment m) {
        return m.fields().has(Field.TRAIN) && m.written(Field.TO).equals(m.other());
    }

    /** Whether a crew that stays behind could follow the departing one on a paper from here. */
    static boolean doesAnotherCrewHoldAuthority(Moment m) {
        return m.state().trainsSeenFrom(m.station()).stream()
                .filter(train -> !train.id().equals(m.trainId()) && !train.is(Phase.IN_SECTION))
                .flatMap(train -> m.state().paperwork().liveWith(train.id()).stream())
                .anyMatch(paper -> paper.issuer().equals(m.station())
                        && paper.form().isAuthorityToProceed()
                        && paper.fields().word(Field.TO).equals(m.other()));
    }

    private static boolean isAbnormal(Moment m) {
        return m.allMeansDead() || m.section().interruption.inForce;
    }

    private static boolean isCalledFor(Moment m) {
        return switch (m.paper().form()) {
            case T_E_602, T_409 -> isAbnormal(m);
            case T_369_3B ->
                isAbnormal(m)
                        && (isForAHome(m)
                                || (m.section().interruption.away.isEmpty()
                                        && m.section().interruption.promised.isEmpty()));
            case T_509 ->
                m.trainIs(train -> train.is(Phase.IN_SECTION)) && (isAbnormal(m) || isReceptionLineOccupied(m));
            case T_511 -> false;
            case T_I_602 -> m.section().interruption.occurred;
            default -> true;
        };
    }

    private static boolean isForAHome(Moment m) {
        Signal signal = m.state().layout().signals().get(m.written(Field.PASS_SIGNAL));
        return signal != null && signal.kind() == SignalKind.HOME;
    }

    private static boolean isReceptionLineOccupied(Moment m) {
        Signal home = m.state()
                .layout()
                .signal(m.station(), SignalKind.HOME, m.train().facing());
        return m.state().isOccupied(Route.beyond(m.state(), home).tracks());
    }

    private static boolean isCalledFor(Moment m, Order order) {
        TrainKind kind = m.train().kind();
        return switch (order) {
            case BRIEF, EXPLAIN_RULES -> isAbnormal(m);
            case DETACH -> m.allMeansDead() || m.section().interruption.occurred;
            case SEND_GUARD -> isAbnormal(m) && (kind == TrainKind.TOWER_WAGON || kind == TrainKind.MOTOR_TROLLEY);
            case DETRAIN -> isAbnormal(m) && kind == TrainKind.DIESEL_CAR;
            case MEN_ON_FOOT -> isAbnormal(m) && m.state().setting().weather() != Setting.Weather.CLEAR;
            default -> true;
        };
    }
}
