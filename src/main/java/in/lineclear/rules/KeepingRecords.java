package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.InstrumentTurned;
import java.util.List;
import java.util.function.Predicate;

/** The Train Signal Register and the counterfoil. An entry may be made at any time before the duty is handed over. */
final class KeepingRecords {
    private static final Predicate<Moment> BY_INSTRUMENT = m -> m.block().position() != Position.LINE_CLOSED;
    private static final Predicate<Moment> MOVES = DEPARTS.or(COMES_IN);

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
                    .provided(BY_INSTRUMENT)
                    .owe((now, arose) -> now.ledger().register.has(entryFor(arose), arose))
                    .per(KeepingRecords::movement)
                    .after("entry-true"),
            minor("interrupted-movement-recorded", "SR 6.02.04(17)")
                    .when(MOVES)
                    .provided(BY_INSTRUMENT.negate())
                    .owe((now, arose) -> now.ledger().register.has(entryFor(arose), arose))
                    .per(KeepingRecords::movement)
                    .after("entry-true"),
            minor("counterfoil-recorded", "SR 6.02.04(17)")
                    .when(OPENS.or(MOVES.and(
                            m -> m.section().interruption.inForce && m.section().interruption.holdsCounterfoil)))
                    .owe((now, arose) -> now.ledger().register.hasOnCounterfoil(entryFor(arose), arose))
                    .per(KeepingRecords::movement)
                    .after("interrupted-movement-recorded", "entry-true"),
            minor("entry-true", "GR 14.07")
                    .when(here(EntryMade.class))
                    .forbid(m -> !isTrue(m, (EntryMade) m.event()))
                    .per(m -> ((EntryMade) m.event()).entry().key() + m.trainId())
                    .after("number-given", "number-in-turn", "line-clear-asked-for"));

    private KeepingRecords() {}

    private static Entry entryFor(Moment m) {
        return m.event() instanceof EnteredSection ? Entry.DEPARTURE : Entry.ARRIVAL;
    }

    private static String movement(Moment m) {
        return entryFor(m).key() + m.trainId() + m.state().now();
    }

    private static boolean isTrue(Moment m, EntryMade entry) {
        return switch (entry.entry()) {
            case INTERRUPTION -> m.allMeansDead() || m.section().interruption.occurred;
            case NORMAL_WORKING -> m.section().interruption.occurred && !m.section().interruption.inForce;
            default -> m.ledger().register.isTrue(entry);
        };
    }
}
