package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PASSES_THE_HOME;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.replies;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Faults.EXAMINES;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.PASSES_AT_ON;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** GR 6.09: a train that comes in without its rear portion. */
final class Portions {
    private static final Predicate<Moment> WARNED = reported(Report.PORTION_LEFT);
    private static final Predicate<Moment> ON_PAPER =
            m -> m.state().setting().instruments() != Setting.Instruments.TOKEN;

    static final List<Rule> RULES = List.of(
            major("portion-piloted-in", "SR 6.09.01(b)")
                    .when(PASSES_THE_HOME)
                    .provided(ON_PAPER.and(m -> m.carries(Form.T_609)))
                    .require(PASSES_AT_ON.and(m -> m.train().progress().piloted())),
            major("last-vehicle-verified", "SR 6.09.01(a)")
                    .when(receives(Form.T_609))
                    .owe(forIt(EXAMINES))
                    .before(onSection(BlockSignals.CLOSES)),
            major("portion-told", "GR 6.01(1)")
                    .when(WARNED)
                    .owe(onSection(tellsNeighbour(Message.PORTION_LEFT)))
                    .before(onSection(STARTS))
                    .after("alarm-called-for"),
            minor("portion-reported", "GR 6.09(9)")
                    .when(WARNED)
                    .owe(anywhere(tellsControl(Message.PORTION_LEFT)))
                    .before(anywhere(STARTS))
                    .after("portion-told", "alarm-called-for"),
            critical("return-on-the-guards-word", "GR 6.09(9)")
                    .halting()
                    .wrongAuthority()
                    .when(issues(Form.RETURN_MEMO).and(m -> left(m).isPresent()))
                    .fillsIn(Portions::memo),
            step("rear-portion-fetched", "GR 6.09(9)")
                    .when(receives(Form.T_609).and(saying(Field.THEN, Term.RETURN)))
                    .owe(onSection(DEPARTS)));

    private Portions() {}

    static Optional<Episode> left(Moment m) {
        return there(m, WARNED);
    }

    /** GR 6.09(9)(b) asks for the Station Master's written authority only where there are more lines than one. */
    static boolean mayReturnOnT609(Moment m) {
        return !m.isDoubleLine()
                && !m.holdsWrittenAuthority()
                && left(m).filter(left -> isAwaited(m, left)).isPresent();
    }

    /** Whether the Guard has signed for the rear portion. No other crew's signature proves anything. */
    static boolean isSignedFor(Episode left) {
        return left.sawFor(left.first().trainId() + Stock.REAR, replies(Remark.REGISTER_SIGNED));
    }

    private static Checklist memo(Moment m) {
        Episode left = left(m).orElseThrow();
        return new Checklist(m.fields())
                .that(Field.TRAIN, isAwaited(m, left))
                .is(Field.TO, m.other())
                .asIn(permit(left), Field.AT_KM);
    }

    /** Whether the moment's train is the engine that the Guard has told to come back, and nothing has gone before it. */
    private static boolean isAwaited(Moment m, Episode left) {
        return permit(left).says(Field.THEN, Term.RETURN)
                && !left.sawThere(DEPARTS)
                && m.trainIs(train -> train.stock().isTrainEngine()
                        && train.stock().crew().equals(left.first().trainId()));
    }

    private static Fields permit(Episode left) {
        return left.fromLast(receives(Form.T_609)).map(Episode::facts).orElse(Fields.BLANK);
    }
}
