package in.lineclear.staff;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Field;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Physics;
import in.lineclear.railway.StationView;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The model Station Master. It works a station, plays Watch mode, and gives hints from wherever a trainee has got to,
 * since it follows what the post has actually done and not a script.
 */
public final class StationMaster {
    /** The most pressing first. */
    private static final List<Function<Outlook, Optional<Advice>>> PRESSING =
            List.of(Reception::watch, Answering::next, Despatch::signalDeparture);

    private static final List<Function<Outlook, Optional<Advice>>> OTHERS = List.of(
            Reception::next,
            Despatch::next,
            StationMaster::writeUp,
            ConditionalWorking::next,
            Opening::next,
            Resumption::next);

    private final Rulebook book;
    private final Memory memory;

    public StationMaster(String station, Layout layout, Rulebook book) {
        this.book = book;
        this.memory = new Memory(station, layout, book);
    }

    /** Takes note of an event that the post can observe. The view is of the moment just before it. */
    public void observe(StationView view, Event event) {
        memory.note(view, event);
    }

    /** Empty when nothing is to be done and nothing is awaited. */
    public Optional<Advice> advise(StationView view, Latitude latitude) {
        List<Advice> waits = new ArrayList<>();
        for (Function<Outlook, Optional<Advice>> procedure : inOrder(view, latitude)) {
            for (Dealings with : memory.dealings.values()) {
                Optional<Advice> advice = procedure.apply(new Outlook(view, memory, with, book, latitude, waits));
                if (advice.isPresent()) {
                    return advice;
                }
            }
        }
        int until = waits.stream().mapToInt(Advice::until).min().orElse(Physics.NEVER);
        return waits.stream().findFirst().map(first -> new Advice(null, until, first.clause(), first.caption()));
    }

    private static List<Function<Outlook, Optional<Advice>>> inOrder(StationView view, Latitude latitude) {
        List<Function<Outlook, Optional<Advice>>> all = new ArrayList<>(PRESSING);
        all.addAll(latitude.inAnyOrder("procedures", view.now(), OTHERS));
        return all;
    }

    private static Optional<Advice> writeUp(Outlook look) {
        boolean putOff = look.latitude().takes("register written up later", 0)
                && look.view().trains().stream()
                        .anyMatch(train -> train.progress().running());
        if (putOff) {
            return look.awaitTheYard();
        }
        return look.latitude().inAnyOrder("register entries", look.view().now(), look.memory().toWrite).stream()
                .filter(entry -> entry.to().equals(look.other()))
                .filter(entry -> entry.entry() != Entry.LINE_CLEAR
                        || look.view().instrument(look.other()) != Position.LINE_CLOSED
                        || (!look.with().granted && look.with().accepted.isEmpty()))
                .findFirst()
                .flatMap(entry -> look.act(
                        entry,
                        look.with().interrupted || look.with().cameOnPaper ? "SR 6.02.04(17)" : "GR 14.07",
                        "write-" + entry.entry().key() + (entry.counterfoil() ? "-counterfoil" : ""),
                        "train",
                        entry.fields().word(Field.TRAIN)))
                .map(Advice.alsoServing("GR 14.07"));
    }
}
