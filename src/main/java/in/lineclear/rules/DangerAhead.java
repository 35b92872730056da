package in.lineclear.rules;

import static in.lineclear.rules.Alarms.ACCEPTS;
import static in.lineclear.rules.Alarms.AT_ONCE;
import static in.lineclear.rules.Alarms.SENDS;
import static in.lineclear.rules.Alarms.arranges;
import static in.lineclear.rules.Alarms.beats;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** BWM 3.2: the Obstruction Danger signal, at the station that sends it and the one that gets it. */
final class DangerAhead {
    private static final Predicate<Moment> SENDS_SIX = beats(BellSignal.OBSTRUCTION_DANGER);
    private static final Predicate<Moment> GETS_SIX =
            hears(BellSignal.OBSTRUCTION_DANGER).and(m -> !m.section().site.isKnown());
    private static final Predicate<Moment> KNOWN = m -> danger(m)
            .filter(danger -> !danger.sawThere(reported(Report.DANGER_REMOVED)))
            .isPresent();

    /** Obstruction Danger is rung against a Line Clear, and it is not yet known whether the train has left. */
    private static final Predicate<Moment> IN_DOUBT = SENDS_SIX
            .and(KNOWN)
            .and(m -> !m.section().accepted.isEmpty()
                    && !m.section().coming
                    && m.section().cameIn.isEmpty());

    private static final Predicate<Moment> SETTLED = m -> m.section().accepted.isEmpty()
            || m.section().coming
            || hears(BellSignal.CANCEL)
                    .or(hears(BellSignal.TRAIN_ENTERING))
                    .or(isTold(Message.TOO_LATE))
                    .test(m);

    static final List<Rule> RULES = List.of(
            critical("kept-from-the-danger", "BWM 3.2(b)")
                    .halting()
                    .wrongAuthority()
                    .citing(ACCEPTS, "BWM 3.2(a)")
                    .when(ACCEPTS.or(SENDS))
                    .forbid(m -> SENDS.test(m) ? isWarned(m) || (!m.isDoubleLine() && KNOWN.test(m)) : KNOWN.test(m))
                    .per(Moment::other),
            major("refusal-signalled", "BWM 3.2(a)")
                    .when(isTold(Message.ASK_LINE_CLEAR))
                    .provided(KNOWN)
                    .provided(m -> !danger(m).orElseThrow().sawThere(SENDS_SIX))
                    .owe(onSection(SENDS_SIX))
                    .before(onSection(reported(Report.DANGER_REMOVED)))
                    .per(Moment::other)
                    .after("kept-from-the-danger"),
            minor("refusal-recorded", "BWM 3.2(a)")
                    .when(SENDS_SIX
                            .and(KNOWN)
                            .and(m -> !m.section().offered.isEmpty()
                                    && m.section().accepted.isEmpty())
                            .or(GETS_SIX.and(m -> !m.section().named.isEmpty() && !m.section().granted)))
                    .owe((now, arose) -> arose.section().hasEntered(Entry.LINE_CLEAR_REFUSED))
                    .per(Moment::other)
                    .after("entry-true"),
            critical("danger-signalled", "BWM 3.2(b)")
                    .halting()
                    .when(reported(Report.DANGER))
                    .provided(m -> !m.section().accepted.isEmpty()
                            && m.section().cameIn.isEmpty())
                    .owe(onSection(SENDS_SIX))
                    .before(AT_ONCE)
                    .per(Moment::other),
            critical("danger-protected", "BWM 3.2 Note")
                    .when(reported(Report.DANGER)
                            .and(m -> m.section().coming)
                            .or(isTold(Message.TOO_LATE)
                                    .or(hears(BellSignal.TRAIN_ENTERING))
                                    .and(KNOWN)))
                    .owe(DangerAhead::isProtected)
                    .unless(onSection(reported(Report.DANGER_REMOVED)))
                    .before(AT_ONCE.or(onSection(here(Sighted.class))))
                    .per(Moment::other)
                    .after("danger-signalled", "kept-from-the-danger"),
            critical("unanswered-danger-protected", "BWM 3.2 Note")
                    .when(IN_DOUBT)
                    .owe(DangerAhead::isProtected)
                    .unless(onSection(reported(Report.DANGER_REMOVED).or(SETTLED)))
                    .before(onSection(here(Sighted.class)))
                    .per(Moment::other)
                    .after("danger-signalled", "kept-from-the-danger"),
            major("removal-signalled", "BWM 3.2(b)")
                    .awaited()
                    .when(reported(Report.DANGER_REMOVED))
                    .provided(m -> !m.section().coming
                            && danger(m)
                                    .filter(danger -> danger.sawThere(SENDS_SIX))
                                    .isPresent())
                    .owe(onSection(beats(BellSignal.TRAIN_OUT)))
                    .before(onSection(GIVES))
                    .per(Moment::other),
            major("cancelled-for-danger", "BWM 3.2(b)")
                    .awaited()
                    .when(GETS_SIX)
                    .provided(m -> m.block().givesLineClearTo(m.station())
                            && m.section().sent.isEmpty())
                    .owe(onSection(beats(BellSignal.CANCEL)))
                    .before(onSection(STARTS))
                    .per(Moment::other)
                    .after("kept-from-the-danger"),
            critical("too-late-told", "BWM 3.2 Note")
                    .when(GETS_SIX)
                    .provided(m -> !m.section().sent.isEmpty())
                    .owe(onSection(tellsNeighbour(Message.TOO_LATE)))
                    .before(AT_ONCE)
                    .per(Moment::other));

    private DangerAhead() {}

    static Optional<Episode> danger(Moment m) {
        return there(m, reported(Report.DANGER));
    }

    static boolean isKnown(Moment m) {
        return KNOWN.test(m);
    }

    static boolean isWarned(Moment m) {
        return !m.section().site.isKnown()
                && there(m, hears(BellSignal.OBSTRUCTION_DANGER))
                        .filter(warning ->
                                !warning.sawThere(hears(BellSignal.TRAIN_OUT).or(isTold(Message.OBSTRUCTED))))
                        .isPresent();
    }

    private static boolean isProtected(Moment now, Moment arose) {
        return danger(arose)
                .filter(danger -> danger.sawThere(arranges(Measure.PROTECT_SITE)))
                .isPresent();
    }
}
