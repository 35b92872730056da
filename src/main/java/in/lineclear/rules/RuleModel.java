package in.lineclear.rules;

import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.ground.Post;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every rule, in the order in which they are judged at one moment. */
public final class RuleModel {
    /** An accident is shown under the critical finding that came last before it. */
    static final Rule NO_ACCIDENT = noAccident(false);

    private static final Rule NO_SHARED_ACCIDENT = noAccident(true);

    /** Stored findings hold the figures under these names. */
    static final Map<String, Figure> FIGURES = Map.ofEntries(
            Map.entry("clearKmph", Figure.OPENING_KMPH),
            Map.entry("restrictedKmph", Figure.OPENING_RESTRICTED_KMPH),
            Map.entry("followingMinutes", Figure.FOLLOWING_MINUTES),
            Map.entry("followingKmph", Figure.FOLLOWING_KMPH),
            Map.entry("followingRestrictedKmph", Figure.FOLLOWING_RESTRICTED_KMPH),
            Map.entry("repeatSeconds", Figure.BELL_REPEAT_SECONDS),
            Map.entry("firstKmph", Figure.FIRST_TRAIN_KMPH),
            Map.entry("doubleKmph", Figure.DOUBLE_LINE_KMPH),
            Map.entry("doubleRestrictedKmph", Figure.DOUBLE_LINE_RESTRICTED_KMPH),
            Map.entry("doubleMinutes", Figure.DOUBLE_LINE_MINUTES),
            Map.entry("runOnMinutes", Figure.RUN_ON_MINUTES),
            Map.entry("overduePassengerMinutes", Figure.OVERDUE_PASSENGER_MINUTES),
            Map.entry("overdueGoodsMinutes", Figure.OVERDUE_GOODS_MINUTES),
            Map.entry("runawayMinutes", Figure.RUNAWAY_MINUTES),
            Map.entry("suspectKmph", Figure.SUSPECT_TRACK_KMPH),
            Map.entry("fireMetres", Figure.FIRE_GAP_METRES),
            Map.entry("pushingKmph", Figure.PUSHING_KMPH),
            Map.entry("pushingRestrictedKmph", Figure.PUSHING_RESTRICTED_KMPH),
            Map.entry("alertingDetonators", Figure.ALERTING_DETONATORS),
            Map.entry("nearMetres", Figure.NEAR_DETONATOR_METRES),
            Map.entry("farMetres", Figure.FAR_DETONATORS_METRES),
            Map.entry("narrowNearMetres", Figure.NARROW_NEAR_DETONATOR_METRES),
            Map.entry("narrowFarMetres", Figure.NARROW_FAR_DETONATORS_METRES),
            Map.entry("farCount", Figure.FAR_DETONATORS),
            Map.entry("gapMetres", Figure.DETONATOR_GAP_METRES),
            Map.entry("cutOffNearMetres", Figure.CUT_OFF_NEAR_METRES),
            Map.entry("cutOffFarMetres", Figure.CUT_OFF_FAR_METRES),
            Map.entry("cutOffCount", Figure.CUT_OFF_FAR_DETONATORS),
            Map.entry("heldMinutes", Figure.HELD_MINUTES),
            Map.entry("cutOffMinutes", Figure.CUT_OFF_HELD_MINUTES),
            Map.entry("tunnelMinutes", Figure.TUNNEL_HELD_MINUTES),
            Map.entry("bannerMetres", Figure.BANNER_METRES),
            Map.entry("narrowBannerMetres", Figure.NARROW_BANNER_METRES),
            Map.entry("workMetres", Figure.WORK_DETONATORS_METRES),
            Map.entry("narrowWorkMetres", Figure.NARROW_WORK_DETONATORS_METRES),
            Map.entry("siteMetres", Figure.SITE_SIGNAL_METRES),
            Map.entry("apartMetres", Figure.BEYOND_DETONATORS_METRES),
            Map.entry("stopMetres", Figure.STOP_INDICATOR_METRES),
            Map.entry("cautionMetres", Figure.CAUTION_INDICATOR_METRES),
            Map.entry("narrowCautionMetres", Figure.NARROW_CAUTION_INDICATOR_METRES),
            Map.entry("brakeMinutes", Figure.HAND_BRAKE_MINUTES),
            Map.entry("rollerGradient", Figure.ROLLER_GRADIENT),
            Map.entry("plainGradient", Figure.PLAIN_GRADIENT),
            Map.entry("frontBrakes", Figure.FRONT_BRAKES),
            Map.entry("rearBrakes", Figure.REAR_BRAKES),
            Map.entry("wedged", Figure.WEDGED_VEHICLES),
            Map.entry("reliefKmph", Figure.RELIEF_KMPH),
            Map.entry("reliefRestrictedKmph", Figure.RELIEF_RESTRICTED_KMPH));

    /** Judged once, when the run ends. */
    static final Rule JOB_DONE = major("job-done", "SR 4.02/1").outOfStep();

    static final Rule GROUND_JOB_DONE = major("ground-job-done", "GR 6.03")
            .citing(m -> m.scene().post() == Post.ENGINEER, "GR 15.09(1)")
            .outOfStep();

    private static final List<Rule> ON_THE_GROUND = Stream.of(
                    FirstWarnings.RULES,
                    TheOtherLine.RULES,
                    Detonators.RULES,
                    OnAGradient.RULES,
                    GoingOn.RULES,
                    AtAWork.RULES)
            .flatMap(List::stream)
            .toList();

    /** What the other train shows. It stands under the critical finding that let it happen. */
    private static final Rule PROTECTION_HELD = critical("protection-held", "GR 6.03")
            .citing(m -> m.scene().post() == Post.ENGINEER, "GR 15.08(1)")
            .when(m -> m.event() instanceof Accident)
            .forbid(m -> true)
            .after(ON_THE_GROUND.stream()
                    .filter(rule -> rule.severity() == Severity.CRITICAL)
                    .map(Rule::id)
                    .toArray(String[]::new));

    private static final Set<Rule> FOR_THE_GROUND =
            Stream.concat(ON_THE_GROUND.stream(), Stream.of(PROTECTION_HELD)).collect(Collectors.toSet());

    static final List<Rule> FOR_EMERGENCIES = Stream.of(
                    FalseAlarms.RULES,
                    WrongBeats.RULES,
                    DangerAhead.RULES,
                    FaultSeen.RULES,
                    Examining.RULES,
                    Fires.RULES,
                    LooseVehicles.RULES,
                    LateRunning.RULES,
                    WithoutAuthority.RULES,
                    DoubtfulTrack.RULES,
                    Portions.RULES,
                    PushingBack.RULES,
                    ShortFormation.RULES,
                    InTheYard.RULES,
                    ChangingDuty.RULES,
                    MaterialWorking.RULES,
                    TrafficBlocks.RULES,
                    TrackMachines.RULES,
                    Doubts.RULES)
            .flatMap(List::stream)
            .toList();

    public static final List<Rule> RULES = Stream.of(
                    FOR_EMERGENCIES,
                    Obstructions.RULES,
                    DoubleLineCutOff.RULES,
                    OpeningCommunication.RULES,
                    ConditionalLineClear.RULES,
                    Series.RULES,
                    Restoration.RULES,
                    TemporarySingleLine.RULES,
                    BlockTickets.RULES,
                    LineClearByTelephone.RULES,
                    CautionOrders.RULES,
                    List.of(ObtainingLineClear.CONDITIONS),
                    ObtainingLineClear.RULES,
                    BlockSignals.RULES,
                    WrongLine.RULES,
                    WorkingTheStation.RULES,
                    KeepingRecords.RULES,
                    Papers.RULES,
                    KeepingTrainsMoving.RULES,
                    ON_THE_GROUND,
                    List.of(PROTECTION_HELD, GROUND_JOB_DONE, NO_ACCIDENT, JOB_DONE))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Rule> BY_ID = RULES.stream().collect(Collectors.toMap(Rule::id, rule -> rule));

    private RuleModel() {}

    /** The same rules where another person holds a post: an accident is not this station's doing unless a finding shows it. */
    public static List<Rule> sharing(List<Rule> rules) {
        return rules.stream()
                .map(rule -> rule.equals(NO_ACCIDENT) ? NO_SHARED_ACCIDENT : rule)
                .toList();
    }

    static boolean isForTheGround(Rule rule) {
        return FOR_THE_GROUND.contains(rule);
    }

    static Figure figure(String name) {
        return requireNonNull(FIGURES.get(name), name);
    }

    static Rule named(String id) {
        return requireNonNull(BY_ID.get(id), id);
    }

    private static Rule noAccident(boolean shared) {
        Rule rule = critical("no-accident", "GR 4.35(4)")
                .when(m -> m.event() instanceof Accident)
                .forbid(m -> true);
        rule.needsACriticalCause = shared;
        return rule;
    }

    /** The book's figures, under the names by which the rules' messages call them. */
    public static Map<String, String> figures(Rulebook book) {
        Map<String, String> figures = new HashMap<>();
        FIGURES.forEach((name, figure) -> figures.put(name, String.valueOf(book.figure(figure))));
        return figures;
    }
}
