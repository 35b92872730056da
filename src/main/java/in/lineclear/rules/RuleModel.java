package in.lineclear.rules;

import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Event.Accident;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every rule, in the order in which they are judged at one moment. */
public final class RuleModel {
    /** An accident is shown under the critical finding that came last before it. */
    static final Rule NO_ACCIDENT = noAccident(false);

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
            Map.entry("reliefKmph", Figure.RELIEF_KMPH),
            Map.entry("reliefRestrictedKmph", Figure.RELIEF_RESTRICTED_KMPH));

    /** Judged once, when the run ends. */
    static final Rule JOB_DONE = major("job-done", "SR 4.02/1").outOfStep();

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
                    List.of(NO_ACCIDENT, JOB_DONE))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Rule> BY_ID = RULES.stream().collect(Collectors.toMap(Rule::id, rule -> rule));

    private RuleModel() {}

    /** The same rules where another person holds a post: an accident is not this station's doing unless a finding shows it. */
    public static List<Rule> sharing(List<Rule> rules) {
        return rules.stream()
                .map(rule -> rule.equals(NO_ACCIDENT) ? noAccident(true) : rule)
                .toList();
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
