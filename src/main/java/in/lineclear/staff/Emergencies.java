package in.lineclear.staff;

import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Puts each question of the everyday work to every {@link Procedure}. */
final class Emergencies {
    private static final List<Procedure> EVERYDAY = List.of(new LateTrains());

    /** The most pressing first. */
    private static final List<Procedure> ALL = List.of(
            new BellErrors(),
            new Runaways(),
            new ObstructionDanger(),
            new PassingTrains(),
            new SuspectTrains(),
            new TractionFire(),
            new FoulingMarks(),
            new PortionLeft(),
            new LateTrains(),
            new LostAuthority(),
            new SuspectTrack(),
            new PushingBack(),
            new ShortOfCrew(),
            new FitToStart(),
            new WorkBlocks(),
            new MaterialTrains(),
            new ChangeOfDuty());

    private Emergencies() {}

    /** A signal that is OFF for a train which may no longer go is put back first of all. */
    static Optional<Advice> atOnce(Outlook look) {
        return first(look, procedure -> procedure.atOnce(look)).or(() -> putBackSignals(look));
    }

    static Optional<Advice> next(Outlook look) {
        return first(look, procedure -> procedure.next(look));
    }

    static <T> Optional<T> first(Outlook look, Function<Procedure, Optional<T>> question) {
        for (Procedure procedure : look.memory().diary.isQuiet() ? EVERYDAY : ALL) {
            Optional<T> answer = question.apply(procedure);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    static boolean any(Outlook look, Predicate<Procedure> question) {
        return first(look, procedure -> Optional.of(procedure).filter(question)).isPresent();
    }

    static boolean keepsBack(Outlook look, String train) {
        return first(look, procedure -> procedure.keepsBack(look, train)).isPresent();
    }

    static Optional<Procedure.Warning> warning(Outlook look, String train) {
        return first(look, procedure -> procedure.warning(look, train));
    }

    private static Optional<Advice> putBackSignals(Outlook look) {
        String train = look.with().asking;
        boolean moving = look.view()
                .train(train)
                .filter(seen -> seen.is(Phase.ARRIVING) || seen.is(Phase.LEAVING))
                .isPresent();
        if (train.isEmpty() || moving || !look.with().sent.isEmpty()) {
            return Optional.empty();
        }
        return first(look, procedure -> procedure.keepsBack(look, train))
                .flatMap(clause -> look.view()
                        .signalAtOff(look.outward(), SignalKind.STARTER, SignalKind.ADVANCED_STARTER)
                        .flatMap(signal -> look.act(
                                new SetSignal(signal.id(), false),
                                clause,
                                "keep-back",
                                "signal",
                                signal.id(),
                                "train",
                                train)));
    }
}
