package in.lineclear.staff;

import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Field;
import java.util.Optional;

/** Writing up the registers. */
final class Recording {
    /** An entry that is owed, and the clause that asks for it. */
    record Owed(MakeEntry entry, String clause) {
        boolean isDoneBy(EntryMade made) {
            return entry.entry() == made.entry()
                    && made.fields()
                            .written()
                            .entrySet()
                            .containsAll(entry.fields().written().entrySet())
                    && (made.counterfoil() || !entry.counterfoil());
        }
    }

    private Recording() {}

    static Optional<Advice> next(Outlook look) {
        boolean putOff = look.latitude().takes("register written up later", 0)
                && look.view().trains().stream()
                        .anyMatch(train -> train.progress().running());
        return putOff ? look.awaitTheYard() : upToDate(look);
    }

    /** A Line Clear by instrument is entered once the instrument shows it. */
    static Optional<Advice> upToDate(Outlook look) {
        Dealings with = look.with();
        return look.latitude().inAnyOrder("register entries", look.view().now(), with.toWrite).stream()
                .filter(owed -> {
                    String train = owed.entry().fields().word(Field.TRAIN);
                    return owed.entry().entry() != Entry.LINE_CLEAR
                            || owed.entry().fields().has(Field.BY)
                            || !((with.granted
                                            && train.equals(with.asking)
                                            && look.view().outgoing(look.other()) == Position.LINE_CLOSED)
                                    || (train.equals(with.accepted)
                                            && look.view().incoming(look.other()) == Position.LINE_CLOSED));
                })
                .findFirst()
                .flatMap(owed -> {
                    MakeEntry entry = owed.entry();
                    String manner = entry.counterfoil()
                            ? "-counterfoil"
                            : entry.fields().has(Field.BY) ? "-by-telephone" : "";
                    return look.act(
                            entry,
                            owed.clause(),
                            "write-" + entry.entry().key() + manner,
                            "train",
                            entry.fields().word(Field.TRAIN));
                })
                .map(Advice.alsoServing("GR 14.07"));
    }
}
