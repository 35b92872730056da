package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Report;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The registers and the counterfoil. An entry may be made at any time before the duty is handed over. */
final class KeepingRecords {
    private static final Predicate<Moment> MOVES = DEPARTS.or(COMES_IN);
    private static final Predicate<Moment> CUT_OFF = m ->
            m.carries(Form.T_B_602) || m.carries(Form.T_C_602) || m.carries(Form.T_G_602) || m.carries(Form.T_H_602);

    static final List<Rule> RULES = List.of(
            minor("line-clear-recorded", "GR 14.07")
                    .when(m -> m.event() instanceof InstrumentTurned turned
                            && turned.seenAt(m.station())
                            && turned.position() == Position.LINE_CLEAR)
                    .owe((now, arose) -> now.ledger().register.has(Entry.LINE_CLEAR, arose))
                    .per(m -> m.other() + m.trainId())
                    .after("entry-true"),
            minor("movement-recorded", "GR 14.07")
                    .when(MOVES)
                    .provided(CUT_OFF.negate())
                    .owe((now, arose) -> now.ledger().register.has(entryFor(arose), arose))
                    .per(KeepingRecords::movement)
                    .after("entry-true"),
            minor("interrupted-movement-recorded", "SR 6.02.04(17)")
                    .citing(m -> m.carries(Form.T_C_602), "SR 6.02.03(14)")
                    .when(MOVES)
                    .provided(CUT_OFF)
                    .owe((now, arose) -> now.ledger().register.has(entryFor(arose), arose))
                    .per(KeepingRecords::movement)
                    .after("entry-true"),
            minor("counterfoil-recorded", "SR 6.02.04(17)")
                    .when(OPENS.or(MOVES.and(IN_FORCE).and(m -> m.section().interruption.holdsCounterfoil)))
                    .owe((now, arose) -> now.ledger().register.hasOnCounterfoil(entryFor(arose), arose))
                    .per(KeepingRecords::movement)
                    .after("interrupted-movement-recorded", "entry-true"),
            minor("entry-true", "GR 14.07")
                    .outOfStep()
                    .when(here(EntryMade.class))
                    .forbid(m -> !isTrue(m, (EntryMade) m.event()))
                    .per(m -> ((EntryMade) m.event()).entry().key() + m.trainId())
                    .after(
                            "number-given",
                            "number-in-turn",
                            "line-clear-asked-for",
                            "ticket-on-identified-line-clear",
                            "bell-in-turn",
                            "complete-before-closing",
                            "authority-for-that-train"));

    private KeepingRecords() {}

    static boolean isTrue(Moment m, EntryMade entry) {
        SectionLedger section = m.section();
        List<String> named = entry.fields().list(Field.CAUTIONS);
        return switch (entry.entry()) {
            case INTERRUPTION -> !m.block().dead().isEmpty() || section.interruption.occurred || section.coverOpened;
            case NORMAL_WORKING ->
                (section.interruption.occurred
                                || section.site.everKnown
                                || section.relief.occurred
                                || section.coverOpened
                                || m.history().isEventful())
                        && !section.interruption.inForce
                        && !section.relief.inForce
                        && section.single.road.isEmpty();
            case DOUBLE_LINE_SUSPENDED -> m.isDoubleLine() && section.site.everKnown;
            case SINGLE_LINE_INTRODUCED -> section.single.everInForce || m.mayOpenOnDoubleLine();
            case BLOCK_SUSPENDED, CONCURRENCE ->
                section.relief.occurred
                        || (section.site.isKnown() && !m.canSpeak())
                        || section.bells.slipsRunning > 1
                        || TrafficBlocks.isInForce(m);
            case RESTRICTION_IMPOSED -> !named.isEmpty() && section.cautions.everKnown.containsAll(named);
            case RESTRICTION_CANCELLED -> !named.isEmpty() && section.cautions.lifted.containsAll(named);
            case DEPARTURE_CANCELLED -> m.ledger().cameBackUndelivered.contains(m.trainId());
            case LINE_CLEAR_REFUSED -> !m.trainId().isEmpty() && section.refused.contains(m.trainId());
            case PUSHED_BACK ->
                PushingBack.cameBack(m)
                        .filter(back -> back.first().sameTrain(m))
                        .isPresent();
            case BRAKE_POWER ->
                Alarms.about(
                                m,
                                reported(Report.JOINT_MEMO)
                                        .or(reported(Report.JOINT_MEMO_EXPIRED))
                                        .or(reported(Report.FIT_REPORT)))
                        .isPresent();
            case CHARGE_TAKEN -> Set.copyOf(named).equals(ChangingDuty.cautionsInForce(m));
            case LINE_CLEAR, DEPARTURE, ARRIVAL -> m.ledger().register.isTrue(entry);
        };
    }

    private static Entry entryFor(Moment m) {
        return m.event() instanceof EnteredSection ? Entry.DEPARTURE : Entry.ARRIVAL;
    }

    private static String movement(Moment m) {
        return entryFor(m).key() + m.trainId() + m.state().now();
    }
}
