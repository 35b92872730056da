package in.lineclear.staff;

import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Stage;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.staff.Diary.Page;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** BWM 3.3 to 3.5 and SR 4.42: the station that sees something wrong with a train, and the station in rear that it warns. */
final class PassingTrains implements Procedure {
    private static final List<Condition> TO_BE_STOPPED =
            List.of(Condition.FIRE, Condition.HOT_AXLE, Condition.HANGING_PART);

    /** The gravest fault that shows. */
    static Optional<Condition> fault(Page page) {
        return page.event() instanceof Seen seen
                ? seen.signs().stream()
                        .filter(sign -> sign.term().isPresent())
                        .min(Comparator.comparing(sign -> sign != Condition.PARTED))
                : Optional.empty();
    }

    /** What was seen on a train that came from the neighbour or went to it. A portion that comes on T/609 is another matter. */
    static Optional<Affair> sighting(Outlook look) {
        return look.affair(page -> fault(page).isPresent()
                        && page.other().equals(look.other())
                        && ((Seen) page.event()).stage() != Stage.EXAMINED)
                .filter(any -> PortionLeft.affair(look).isEmpty());
    }

    /** Whether the train is to be dealt with here, since it has stopped or is stopping. */
    static boolean stopsHere(Affair seen) {
        return stage(seen) == Stage.ARRIVING || seen.saw(Pages.of(Arrived.class, seen.train()));
    }

    @Override
    public Optional<Advice> atOnce(Outlook look) {
        return sighting(look)
                .filter(seen ->
                        stage(seen) == Stage.PASSING && TO_BE_STOPPED.contains(faultOf(seen)) && !stopsHere(seen))
                .flatMap(seen -> look.view()
                        .train(seen.train())
                        .filter(train -> train.is(Phase.ARRIVING))
                        .flatMap(train -> tryToStop(seen, train)));
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return Outlook.first(
                () -> firstSighting(look).flatMap(PassingTrains::warnTheRear),
                () -> sighting(look).flatMap(PassingTrains::warnAhead),
                () -> firstSighting(look).flatMap(PassingTrains::passOnTheAllRight));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return look.beyond()
                .flatMap(PassingTrains::sighting)
                .filter(seen -> seen.train().equals(train) && TO_BE_STOPPED.contains(faultOf(seen)))
                .flatMap(seen -> look.view().train(train))
                .filter(passing -> passing.is(Phase.ARRIVING))
                .map(any -> "SR 4.29/3(i)");
    }

    @Override
    public boolean withholdsTrainOut(Outlook look) {
        return firstSighting(look)
                .filter(seen -> isInDoubt(seen)
                        && (faultOf(seen) == Condition.PARTED
                                || !look.view().layout().equipment().contains(Equipment.AXLE_COUNTERS)))
                .isPresent();
    }

    @Override
    public Optional<String> closesUnder(Outlook look) {
        return firstSighting(look)
                .filter(seen -> faultOf(seen) == Condition.PARTED)
                .map(any -> "BWM 3.5(a)");
    }

    @Override
    public Optional<Warning> warning(Outlook look, String train) {
        Optional<Affair> seen = firstSighting(look);
        boolean told = look.affair(look.pages()
                        .told(Message.TRAIN_UNSAFE)
                        .and(page -> page.fields().says(Field.TROUBLE, Term.HANGING_PART)
                                && !page.fields().word(Field.TRAIN).equals(page.coming())))
                .filter(news -> !news.saw(look.pages().told(Message.ALL_RIGHT)))
                .isPresent();
        return look.with().doubleLine && seen.filter(PassingTrains::isInDoubt).isPresent()
                ? Warning.lookOut(true, faultOf(seen.orElseThrow()) == Condition.PARTED ? "BWM 3.5(a)" : "SR 4.17/1(c)")
                : Warning.lookOut(
                        told
                                || (!look.with().doubleLine
                                        && seen.filter(any ->
                                                        faultOf(any) == Condition.HANGING_PART && !isAllRight(any))
                                                .isPresent()),
                        "BWM 3.3(d)");
    }

    /** A fault that came in from the neighbour's section, and that the neighbour had not warned of. It arose in that section. */
    private static Optional<Affair> firstSighting(Outlook look) {
        return sighting(look)
                .filter(seen -> stage(seen) != Stage.LEAVING
                        && SuspectTrains.advice(look)
                                .filter(alarm -> alarm.first().coming().equals(seen.train()))
                                .isEmpty());
    }

    private static Optional<Advice> tryToStop(Affair seen, Train train) {
        Outlook look = seen.look();
        boolean thrownBack = seen.saw(page -> page.event() instanceof SignalSet set && !set.off());
        Optional<Signal> nextSignal = look.view()
                .signalAtOff(train.facing(), SignalKind.STARTER)
                .or(() -> look.view()
                        .signalAtOff(train.facing(), SignalKind.ADVANCED_STARTER)
                        .filter(any -> !thrownBack));
        return look.inAnyOrder(
                        "stopping a train",
                        () -> seen.order(Order.STOP_SIGNAL, train, "SR 4.29/3(i)", "stop-signal"),
                        () -> nextSignal
                                .flatMap(signal -> look.act(
                                        new SetSignal(signal.id(), false),
                                        "SR 4.29/3(i)",
                                        "throw-back",
                                        "signal",
                                        signal.id()))
                                .map(Advice.alsoServing("BWM 3.3(c)")),
                        () -> seen.order(Order.CALL_CREW, train, "SR 4.29/3(i)", "call-crew"))
                .map(Advice.alsoServing("BWM 3.3(a)", "GR 4.42(2)"));
    }

    private static Optional<Advice> warnTheRear(Affair seen) {
        if (faultOf(seen) == Condition.PARTED) {
            return seen.ring(BellSignal.TRAIN_DIVIDED, "BWM 3.5(a)", "train-divided");
        }
        boolean settled = stopsHere(seen) || seen.saw(Pages.of(EnteredSection.class, seen.train()));
        return faultOf(seen) == Condition.HANGING_PART && settled
                ? Outlook.first(
                        () -> warnAhead(seen),
                        () -> seen.tellNeighbour(Message.TRAIN_UNSAFE, words(seen), "BWM 3.3(d)"),
                        () -> seen.tell(Party.ENGINEERS, Message.TRAIN_UNSAFE, words(seen), "BWM 3.3(d)"))
                : Optional.empty();
    }

    private static Optional<Advice> warnAhead(Affair sighting) {
        Condition fault = faultOf(sighting);
        Optional<Outlook> ahead = stage(sighting) == Stage.LEAVING
                ? Optional.of(sighting.look())
                : sighting.look().beyond();
        boolean gone =
                stage(sighting) == Stage.LEAVING || sighting.saw(Pages.of(EnteredSection.class, sighting.train()));
        if (ahead.isEmpty()
                || stopsHere(sighting)
                || (TO_BE_STOPPED.contains(fault) && !gone)
                || SuspectTrains.hasRunPast(sighting.look())) {
            return Optional.empty();
        }
        Affair seen = sighting.towards(ahead.get());
        Fields words = words(seen);
        String clause = switch (fault) {
            case UNLIT_ENGINE -> "SR 4.14/3";
            case NO_TAIL -> "BWM 3.4(a)";
            case TAIL_UNLIT -> "SR 4.17/1(f)";
            case PARTED -> "BWM 3.5(a)";
            case GUARD_SILENT -> "SR 4.42/3";
            case CREW_SILENT -> "SR 4.42/4(i)";
            default -> "BWM 3.3(b)";
        };
        boolean tail = fault == Condition.NO_TAIL || fault == Condition.TAIL_UNLIT || fault == Condition.PARTED;
        boolean silent = fault == Condition.GUARD_SILENT || fault == Condition.CREW_SILENT;
        boolean wired = TO_BE_STOPPED.contains(fault)
                && seen.look().view().layout().equipment().contains(Equipment.OVERHEAD_WIRES);
        return Outlook.first(
                Affair.when(
                        fault != Condition.UNLIT_ENGINE,
                        () -> tail
                                ? seen.ring(BellSignal.NO_TAIL_LAMP, clause, "no-tail-lamp")
                                : seen.ring(BellSignal.STOP_AND_EXAMINE, clause, "stop-and-examine")),
                Affair.when(
                        !tail || fault == Condition.TAIL_UNLIT,
                        () -> seen.tellNeighbour(Message.TRAIN_UNSAFE, words, clause)),
                Affair.when(wired, () -> seen.tell(Party.TRACTION_POWER, Message.SWITCH_OFF, words, "SR 4.29/3(i)")),
                Affair.when(
                        wired || silent || fault == Condition.NO_TAIL || fault == Condition.PARTED,
                        () -> seen.tellControl(
                                Message.TRAIN_UNSAFE,
                                words,
                                wired ? "SR 4.29/3(i)" : silent ? clause : "SR 4.17/1(a)")));
    }

    /** The station in rear hears that the track may be trusted, and the one ahead that the divided train is all accounted for. */
    private static Optional<Advice> passOnTheAllRight(Affair seen) {
        Outlook look = seen.look();
        if (faultOf(seen) == Condition.PARTED) {
            return look.beyond()
                    .filter(any -> !stopsHere(seen) && !isInDoubt(seen))
                    .flatMap(ahead -> seen.towards(ahead).tellNeighbour(Message.ALL_RIGHT, words(seen), "BWM 3.5(g)"));
        }
        return seen.hasTold(look.other(), Message.TRAIN_UNSAFE, Fields.BLANK) && isAllRight(seen)
                ? seen.tellNeighbour(Message.ALL_RIGHT, words(seen), "BWM 3.3(d)")
                : Optional.empty();
    }

    /** Whether part of the train may still be in the section in rear. */
    private static boolean isInDoubt(Affair seen) {
        Pages rear = seen.look().pages();
        return switch (faultOf(seen)) {
            case NO_TAIL ->
                stopsHere(seen)
                        ? !seen.saw(Pages.ordered(Order.EXAMINE, seen.train()))
                        : seen.look()
                                .beyond()
                                .filter(ahead -> seen.saw(ahead.pages().heard(BellSignal.TRAIN_OUT)))
                                .isEmpty();
            case PARTED ->
                !seen.saw(rear.told(Message.RUNAWAY_STOPPED)
                        .or(rear.told(Message.ALL_RIGHT))
                        .or(rear.told(Message.RESUME_BLOCK)));
            default -> false;
        };
    }

    private static boolean isAllRight(Affair seen) {
        return seen.saw(Pages.ordered(Order.EXAMINE, seen.train()))
                || seen.look()
                        .beyond()
                        .filter(ahead -> seen.saw(ahead.pages().told(Message.ALL_RIGHT)))
                        .isPresent();
    }

    private static Fields words(Affair seen) {
        return Fields.BLANK
                .with(Field.TRAIN, seen.train())
                .with(Field.TROUBLE, faultOf(seen).term().orElseThrow());
    }

    private static Condition faultOf(Affair seen) {
        return fault(seen.first()).orElseThrow();
    }

    private static Stage stage(Affair seen) {
        return ((Seen) seen.first().event()).stage();
    }
}
