package in.lineclear.rules;

import static in.lineclear.rules.Alarms.SENDS;
import static in.lineclear.rules.Alarms.isFitted;
import static in.lineclear.rules.Alarms.replies;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Faults.EXAMINES;
import static in.lineclear.rules.Faults.SIX_ONE;
import static in.lineclear.rules.Faults.SIX_TWO;
import static in.lineclear.rules.Faults.adviceFromThere;
import static in.lineclear.rules.Faults.leavesDoubt;
import static in.lineclear.rules.Faults.shows;
import static in.lineclear.rules.Faults.sightingFromThere;
import static in.lineclear.rules.Faults.stage;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.SETS_OUT;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Field;
import in.lineclear.railway.Message;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.railway.Stage;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Two precautions that several procedures share: keeping a section open behind a train, and cautioning the next one. */
final class Doubts {
    private static final Predicate<Moment> REGISTER_SIGNED = replies(Remark.REGISTER_SIGNED);

    static final List<Rule> RULES = List.of(
            critical("section-held-in-doubt", "BWM 3.4(b)")
                    .halting()
                    .citingWhichever(
                            Doubts::holdsTheSection,
                            "BWM 3.3(c)",
                            "BWM 3.4(c)",
                            "BWM 3.5(a)",
                            "SR 6.09.02",
                            "SR 4.56/1(c)",
                            "SR 4.23/1(e)",
                            "SR 15.06.11(2)")
                    .when(BlockSignals.CLOSES.or(tellsNeighbour(Message.TRAIN_ARRIVED)))
                    .provided(m -> m.history().isEventful())
                    .forbid(m -> holdsTheSection(m).isPresent())
                    .per(Moment::other)
                    .after(
                            "complete-before-closing",
                            "division-signalled",
                            "tail-signal-sent",
                            "certificate-before-cancelling"),
            critical("doubtful-section-cautioned", "SR 4.17/1(c)")
                    .citingWhichever(Doubts::callsForCaution, "BWM 3.5(a)", "BWM 3.3(d)", "SR 4.17/1(d)", "GR 6.04(1)")
                    .when(SETS_OUT.and(SENDS))
                    .provided(m -> callsForCaution(m).isPresent())
                    .require(m -> m.onPapers(Field.TASKS).contains(Term.LOOK_OUT.key()))
                    .after("overdue-noticed"));

    private Doubts() {}

    /** The clause that forbids Train Out of Section for the present. */
    static Optional<String> holdsTheSection(Moment m) {
        boolean counted = isFitted(m, Equipment.AXLE_COUNTERS);
        Optional<Episode> advice = adviceFromThere(m)
                .filter(any -> any.sawFor(any.coming(), COMES_IN)
                        && !any.sawFor(any.coming(), DEPARTS.or(Examining.RUNS_PAST_THE_STARTER)));
        String cameIn = m.section().cameIn;
        return Stream.<Supplier<Optional<String>>>of(
                        () -> advice.filter(any -> any.saw(SIX_ONE) && !any.sawFor(any.coming(), EXAMINES))
                                .map(any -> "BWM 3.3(c)"),
                        () -> advice.filter(any -> any.saw(SIX_TWO)
                                        && isUnproved(any)
                                        && (!counted || any.saw(shows(Condition.PARTED))))
                                .map(any -> "BWM 3.4(c)"),
                        () -> sightingFromThere(m)
                                .filter(seen -> leavesDoubt(seen)
                                        && seen.first().trainId().equals(cameIn))
                                .flatMap(seen -> shows(Condition.PARTED).test(seen.first())
                                        ? Optional.of("BWM 3.5(a)")
                                        : Optional.of("BWM 3.4(b)").filter(any -> !counted)),
                        () -> Portions.left(m)
                                .filter(left -> m.section().portionLeft && !Portions.isSignedFor(left))
                                .map(any -> "SR 6.09.02"),
                        () -> there(m, shows(Condition.TAIL_HIDDEN))
                                .filter(hidden -> !counted
                                        && !hidden.sawFor(hidden.first().trainId(), REGISTER_SIGNED.or(DEPARTS))
                                        && !isDrawnClear(hidden))
                                .map(any -> "SR 4.56/1(c)"),
                        () -> there(m, isTold(Message.RUNS_WITHOUT).and(saying(Field.WITHOUT, Term.NO_BRAKE_VAN)))
                                .filter(told -> told.first().trainId().equals(cameIn)
                                        && !told.sawFor(cameIn, REGISTER_SIGNED.or(stage(Stage.PASSING))))
                                .map(any -> "SR 4.23/1(e)"),
                        () -> TrafficBlocks.block(m)
                                .filter(block -> block.facts().list(Field.UNITS).contains(cameIn)
                                        && !block.sawThere(reported(Report.SAFETY_CERTIFICATE)))
                                .map(any -> "SR 15.06.11(2)"))
                .flatMap(reason -> reason.get().stream())
                .findFirst();
    }

    /** The clause that has trains for the section warned to stop short of an obstruction. */
    static Optional<String> callsForCaution(Moment m) {
        if (m.isDoubleLine() && LateRunning.isOverdue(m)) {
            return Optional.of("GR 6.04(1)");
        }
        Optional<Episode> seen = sightingFromThere(m);
        boolean damaged = m.history()
                        .latest(told -> told.first().sameSection(m)
                                && isTold(Message.TRAIN_UNSAFE)
                                        .and(saying(Field.TROUBLE, Term.HANGING_PART))
                                        .test(told.first())
                                && !told.first().trainId().equals(told.coming()))
                        .filter(told -> !told.sawThere(isTold(Message.ALL_RIGHT)))
                        .isPresent()
                || (!m.isDoubleLine()
                        && seen.filter(any -> shows(Condition.HANGING_PART).test(any.first())
                                        && !any.saw(EXAMINES.or(isTold(Message.ALL_RIGHT))))
                                .isPresent());
        return Optional.of("BWM 3.3(d)")
                .filter(any -> damaged)
                .or(() -> adviceFromThere(m)
                        .filter(advice -> m.isDoubleLine()
                                && advice.saw(SIX_TWO)
                                && isUnproved(advice)
                                && !advice.saw(saying(Field.TROUBLE, Term.TAIL_UNLIT)))
                        .map(any -> "SR 4.17/1(d)"))
                .or(() -> seen.filter(any -> m.isDoubleLine() && leavesDoubt(any))
                        .map(any -> shows(Condition.PARTED).test(any.first()) ? "BWM 3.5(a)" : "SR 4.17/1(c)"));
    }

    /** Whether the Guard has answered the register with word that the train stands foul, and it has been drawn up since. */
    private static boolean isDrawnClear(Episode hidden) {
        String train = hidden.first().trainId();
        return hidden.fromLast(replies(Remark.STANDING_FOUL).and(hidden.first()::sameTrain))
                .filter(foul -> foul.sawFor(train, m -> m.event() instanceof ShuntEnded))
                .isPresent();
    }

    private static boolean isUnproved(Episode advice) {
        return !advice.sawFor(
                        advice.coming(),
                        EXAMINES.and(shows(Condition.PARTED).negate()).or(REGISTER_SIGNED))
                && !advice.sawThere(isTold(Message.ALL_RIGHT));
    }
}
