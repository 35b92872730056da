package in.lineclear.rules;

import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.beats;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.replies;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isHandled;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Booking;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** SR 4.12/2: a train that is to come back out of the section to the station that it left. */
final class PushingBack {
    private static final Predicate<Moment> WANTED = reported(Report.PUSH_BACK_WANTED);
    private static final Predicate<Moment> GOES =
            STARTS.and(m -> about(m, WANTED).isPresent());
    private static final Predicate<Moment> CAME_BACK =
            COMES_IN.and(m -> m.train().progress().fromSite()
                    && m.train().booking().equals(Booking.NONE)
                    && m.train().kind().isHauled()
                    && !m.train().stock().lacks().contains(Lack.POWER)
                    && !m.carries(Form.T_A_602));
    private static final Predicate<Moment> CANCELS = beats(BellSignal.CANCEL);

    static final List<Rule> RULES = List.of(
            major("push-back-told", "SR 4.12/2(c)")
                    .when(WANTED)
                    .owe(onSection(tellsNeighbour(Message.WILL_PUSH_BACK)))
                    .before(forIt(STARTS.or(beats(BellSignal.IS_LINE_CLEAR))))
                    .after("alarm-called-for"),
            minor("push-back-reported", "SR 4.12/2(c)")
                    .when(WANTED)
                    .owe(anywhere(tellsControl(Message.WILL_PUSH_BACK)))
                    .before(forIt(STARTS))
                    .after("push-back-told", "alarm-called-for"),
            critical("push-back-authority", "SR 4.12/2(a)")
                    .halting()
                    .when(GOES)
                    .fillsIn(m -> new Checklist(memo(m))
                            .is(Field.TO, m.other())
                            .asIn(about(m, WANTED).orElseThrow().facts(), Field.AT_KM)),
            critical("push-back-speed", "SR 4.12/2(b)")
                    .citing(PushingBack::isMaterialAtNight, "SR 4.12/2(i)")
                    .when(GOES)
                    .provided(m -> memo(m).has(Field.LIMIT))
                    .require(m -> memo(m).speed(Field.LIMIT)
                            .filter(speed -> speed.kmph()
                                    <= m.book()
                                            .figure(
                                                    isMaterialAtNight(m)
                                                                    || about(m, WANTED)
                                                                            .orElseThrow()
                                                                            .facts()
                                                                            .says(Field.GUARD_RIDES, Term.GUARD_BEHIND)
                                                            ? Figure.PUSHING_RESTRICTED_KMPH
                                                            : Figure.PUSHING_KMPH))
                            .isPresent()),
            critical("line-kept-clear-for-it", "SR 4.12/2(a)")
                    .when(here(ShuntStarted.class))
                    .forbid(m -> m.isDoubleLine()
                            && m.history()
                                    .latest(trip -> WANTED.test(trip.first())
                                            && trip.saw(issues(Form.PUSH_BACK_MEMO))
                                            && !trip.saw(CAME_BACK)
                                            && ((ShuntStarted) m.event())
                                                    .throats()
                                                    .contains(trip.first().outward()))
                                    .isPresent()),
            critical("back-complete-before-cancelling", "SR 4.12/2(d)")
                    .when(CAME_BACK)
                    .owe(forIt(replies(Remark.REGISTER_SIGNED)))
                    .before(onSection(CANCELS)),
            minor("push-back-authority-cancelled", "SR 4.12/2(d)")
                    .when(receives(Form.PUSH_BACK_MEMO))
                    .owe((now, arose) -> isHandled(now, arose) && now.paper().status() == Paper.Status.CANCELLED),
            major("cancelled-after-pushing-back", "SR 4.12/2(d)")
                    .awaited()
                    .when(CAME_BACK)
                    .owe(onSection(CANCELS)),
            major("token-back-after-pushing-back", "SR 4.12/2(d)")
                    .awaited()
                    .when(CAME_BACK)
                    .provided(m -> m.state().setting().instruments() == Setting.Instruments.TOKEN)
                    .owe((now, arose) -> now.event() instanceof TokenMoved moved
                            && moved.holder().isEmpty()),
            minor("push-back-recorded", "SR 4.12/2(d)")
                    .when(CAME_BACK)
                    .owe((now, arose) -> arose.section().hasEntered(Entry.PUSHED_BACK))
                    .after("entry-true"),
            major("closed-after-pushing-back", "GR 14.05")
                    .awaited()
                    .when(hears(BellSignal.CANCEL))
                    .provided(m -> m.section().coming && isCalledBack(m))
                    .owe(onSection(turns(Position.LINE_CLOSED)))
                    .per(Moment::other));

    private PushingBack() {}

    /** Whether the moment's section has had its train back at this station. */
    static Optional<Episode> cameBack(Moment m) {
        return there(m, CAME_BACK);
    }

    /** Whether the neighbour has said that the train it sent will go back to it. */
    static boolean isCalledBack(Moment m) {
        return there(
                        m,
                        isTold(Message.WILL_PUSH_BACK)
                                .or(isTold(Message.NO_AUTHORITY))
                                .or(reported(Report.NO_AUTHORITY)))
                .filter(trip -> trip.first().trainId().equals(m.section().accepted))
                .isPresent();
    }

    private static Fields memo(Moment m) {
        return m.holds(Form.PUSH_BACK_MEMO).map(Paper::fields).orElse(Fields.BLANK);
    }

    private static boolean isMaterialAtNight(Moment m) {
        return m.train().kind() == TrainKind.MATERIAL
                && about(m, WANTED)
                        .filter(trip -> Setting.isNight(trip.first().state().now()))
                        .isPresent();
    }
}
