package in.lineclear.staff;

import in.lineclear.railway.Event;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The model Station Master. It works a station, plays Watch mode, and gives hints from wherever a trainee has got to,
 * since it follows what the post has actually done and not a script.
 */
public final class StationMaster {
    /** The most pressing first. */
    private static final List<Function<Outlook, Optional<Advice>>> PRESSING = List.of(
            Emergencies::atOnce,
            Reception::watch,
            Answering::bell,
            TelephoneWorking::keepTheSheet,
            Despatch::signalDeparture,
            Errand::next,
            SingleLineWorking::secure,
            Answering::telephone,
            Answering::instrument,
            Emergencies::next,
            Makeway::next);

    private static final List<Function<Outlook, Optional<Advice>>> OTHERS = List.of(
            Reception::next,
            Despatch::next,
            Recording::next,
            Cautioning::answerTheMemo,
            ConditionalWorking::next,
            Opening::next,
            DoubleLineInterruption::next,
            Resumption::next,
            Relief::next,
            SingleLineWorking::next,
            StationMaster::awaitWhatATrainLacks);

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
        List<Outlook> looks = memory.dealings.values().stream()
                .map(with -> new Outlook(view, memory, with, book, latitude, waits))
                .toList();
        return Outlook.first(
                () -> first(PRESSING, looks),
                () -> first(latitude.inAnyOrder("procedures", view.now(), OTHERS), looks),
                () -> waits.stream()
                        .findFirst()
                        .map(first -> new Advice(
                                null,
                                waits.stream().mapToInt(Advice::until).min().orElseThrow(),
                                first.clause(),
                                first.caption())));
    }

    private static Optional<Advice> awaitWhatATrainLacks(Outlook look) {
        return look.view().trains().stream()
                .filter(train -> train.is(Phase.STANDING)
                        && look.isBookedOutward(train.id())
                        && !ShortOfCrew.mayRun(look, train))
                .filter(train -> !Collections.disjoint(train.stock().lacks(), List.of(Lack.GUARD, Lack.BRAKE_VAN)))
                .findFirst()
                .flatMap(train -> look.await(
                        train.stock().lacks().contains(Lack.GUARD) ? "SR 4.25/2" : "SR 4.23/1",
                        "await-made-up",
                        "train",
                        train.id()));
    }

    private static Optional<Advice> first(List<Function<Outlook, Optional<Advice>>> procedures, List<Outlook> looks) {
        for (Function<Outlook, Optional<Advice>> procedure : procedures) {
            for (Outlook look : looks) {
                Optional<Advice> advice = procedure.apply(look);
                if (advice.isPresent()) {
                    return advice;
                }
            }
        }
        return Optional.empty();
    }
}
