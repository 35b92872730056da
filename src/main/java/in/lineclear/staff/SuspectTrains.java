package in.lineclear.staff;

import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Stage;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.staff.Diary.Page;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Stopping a train of which the station has been warned, or on which it has seen a fault, and examining it. */
final class SuspectTrains implements Procedure {
    /** The train, and the affair that it is part of. {@code advised} says that the station in rear began it. */
    private record Suspect(Affair affair, String id, boolean advised) {
        boolean isTold(Term trouble) {
            return affair.saw(affair.look()
                    .pages()
                    .told(Message.TRAIN_UNSAFE)
                    .and(page -> page.fields().says(Field.TROUBLE, trouble)));
        }

        boolean heard(BellSignal signal) {
            return affair.saw(affair.look().pages().heard(signal))
                    || (signal == BellSignal.STOP_AND_EXAMINE
                            && Stream.of(Term.HOT_AXLE, Term.HANGING_PART, Term.FIRE)
                                    .anyMatch(this::isTold));
        }

        Optional<Affair> examination() {
            return affair.since(Pages.of(Arrived.class, id))
                    .flatMap(arrival -> arrival.pages().stream()
                            .filter(page -> page.event() instanceof Seen seen
                                    && seen.train().equals(id)
                                    && seen.stage() == Stage.EXAMINED)
                            .findFirst()
                            .flatMap(first -> arrival.since(first::equals)));
        }

        /** Whether its crew has been told, outside the Home, why it is stopped. */
        boolean isWarned() {
            return affair.since(Pages.of(HeldAtSignal.class, id))
                    .filter(held -> held.saw(Pages.ordered(Order.BRIEF, id)
                            .or(Pages.ordered(Order.CALL_CREW, id))
                            .or(Pages.ordered(Order.EXAMINE, id))))
                    .isPresent();
        }

        boolean isFit() {
            return examination().filter(Remedies::isDone).isPresent();
        }

        boolean hasGone() {
            return affair.saw(Pages.of(EnteredSection.class, id));
        }
    }

    /** The first warning from the neighbour about the train that is coming from it. */
    static Optional<Affair> advice(Outlook look) {
        Pages pages = look.pages();
        Predicate<Page> warns = pages.heard(BellSignal.STOP_AND_EXAMINE)
                .or(pages.heard(BellSignal.NO_TAIL_LAMP))
                .and(page -> !page.coming().isEmpty())
                .or(pages.told(Message.TRAIN_UNSAFE)
                        .and(page -> !page.coming().isEmpty()
                                && page.fields().word(Field.TRAIN).equals(page.coming())));
        return look.affair(warns)
                .flatMap(last -> look.memory()
                        .diary
                        .earliest(
                                look,
                                warns.and(page ->
                                        page.coming().equals(last.first().coming()))))
                .filter(alarm -> !alarm.isWithdrawn());
    }

    static boolean hasRunPast(Outlook look) {
        return advice(look)
                .filter(alarm -> alarm.saw(page -> page.event() instanceof RanPast))
                .isPresent();
    }

    /** The warning that a train is coming whose crew heeds no signal. */
    static Optional<Affair> withoutAuthority(Outlook look) {
        return look.affair(look.pages().heard(BellSignal.RUNAWAY_RIGHT_LINE))
                .filter(any -> look.affair(look.pages()
                                .told(Message.TRAIN_UNSAFE)
                                .and(page -> page.fields().says(Field.TROUBLE, Term.CREW_SILENT)))
                        .isPresent());
    }

    /** Whether it is the front portion of a divided train, which has stopped here and has been examined. */
    static boolean goesNoFurther(Outlook look, String train) {
        return look.beyond()
                .flatMap(SuspectTrains::suspect)
                .filter(suspect -> suspect.id().equals(train))
                .flatMap(Suspect::examination)
                .filter(found -> PassingTrains.fault(found.first()).equals(Optional.of(Condition.PARTED)))
                .isPresent();
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return withoutAuthority(look)
                .filter(alarm -> !alarm.saw(page -> page.event() instanceof Sighted))
                .flatMap(SuspectTrains::bar)
                .or(() -> suspect(look)
                        .flatMap(suspect -> hasRunPast(look)
                                ? pursue(suspect)
                                : Outlook.first(() -> beforeItComes(suspect), () -> examine(suspect))));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return look.beyond()
                .flatMap(SuspectTrains::suspect)
                .filter(suspect -> suspect.id().equals(train) && !suspect.isFit() && !suspect.hasGone())
                .map(SuspectTrains::clause)
                .or(() -> suspect(look)
                        .filter(suspect -> look.with().doubleLine
                                && suspect.advised()
                                && suspect.heard(BellSignal.STOP_AND_EXAMINE)
                                && !suspect.affair().saw(Pages.of(ClearedSection.class, suspect.id())))
                        .map(any -> "SR 4.29/3(ii)"));
    }

    @Override
    public boolean holdsOutside(Outlook look, String train) {
        boolean unheeding = withoutAuthority(look)
                .filter(alarm -> !alarm.saw(Pages.of(HeldAtSignal.class, train)))
                .isPresent();
        return unheeding
                || suspect(look)
                        .filter(suspect ->
                                mustBeWarnedOutside(suspect) && suspect.id().equals(train) && !suspect.isWarned())
                        .isPresent();
    }

    @Override
    public boolean withholdsTrainOut(Outlook look) {
        return suspect(look)
                .filter(suspect -> suspect.advised()
                        && !suspect.hasGone()
                        && (suspect.heard(BellSignal.NO_TAIL_LAMP)
                                ? !suspect.isFit()
                                        && !suspect.affair().saw(look.pages().told(Message.ALL_RIGHT))
                                : suspect.heard(BellSignal.STOP_AND_EXAMINE)
                                        && suspect.examination().isEmpty()))
                .isPresent();
    }

    @Override
    public Optional<String> closesUnder(Outlook look) {
        return suspect(look)
                .filter(suspect -> suspect.advised() && suspect.id().equals(look.with().cameIn))
                .map(SuspectTrains::clause);
    }

    @Override
    public Optional<String> receivesUnder(Outlook look) {
        return withoutAuthority(look).map(any -> "SR 4.42/4(vi)");
    }

    @Override
    public Optional<Boolean> wantsTheMainLine(Outlook look, String train) {
        return suspect(look).filter(suspect -> suspect.id().equals(train)).map(any -> true);
    }

    @Override
    public Optional<Warning> warning(Outlook look, String train) {
        return Warning.lookOut(
                look.with().doubleLine
                        && suspect(look)
                                .filter(suspect -> suspect.advised()
                                        && suspect.heard(BellSignal.NO_TAIL_LAMP)
                                        && !suspect.isTold(Term.TAIL_UNLIT)
                                        && withholdsTrainOut(look))
                                .isPresent(),
                "SR 4.17/1(d)");
    }

    private static Optional<Suspect> suspect(Outlook look) {
        return advice(look)
                .map(alarm -> new Suspect(alarm, alarm.first().coming(), true))
                .or(() -> PassingTrains.sighting(look)
                        .filter(PassingTrains::stopsHere)
                        .map(seen -> new Suspect(seen, seen.train(), false)));
    }

    private static String clause(Suspect suspect) {
        return suspect.heard(BellSignal.NO_TAIL_LAMP) ? "BWM 3.4(c)" : "BWM 3.3(c)";
    }

    private static boolean mustBeWarnedOutside(Suspect suspect) {
        Outlook look = suspect.affair().look();
        StationView view = look.view();
        return suspect.advised()
                && suspect.heard(BellSignal.STOP_AND_EXAMINE)
                && view.layout().station(view.station()).lines().stream()
                        .filter(line -> line.main()
                                && Routes.starter(view, line, look.outward().opposite())
                                                .kind()
                                        == SignalKind.STARTER)
                        .allMatch(line -> view.trains().stream()
                                .anyMatch(train -> !train.id().equals(suspect.id())
                                        && train.place().tracks().contains(line.track())));
    }

    private static Optional<Advice> beforeItComes(Suspect suspect) {
        Affair alarm = suspect.affair();
        Outlook look = alarm.look();
        if (alarm.saw(Pages.of(ClearedSection.class, suspect.id())) || !suspect.advised()) {
            return Optional.empty();
        }
        Signal home = look.signal(SignalKind.HOME, look.outward().opposite());
        boolean outside = mustBeWarnedOutside(suspect) && !suspect.isWarned();
        return Outlook.first(
                Affair.when(
                        outside && look.view().isOff(home),
                        () -> look.act(
                                new SetSignal(home.id(), false),
                                "SR 4.29/3(iii)",
                                "hold-outside",
                                "signal",
                                home.id())),
                () -> look.view()
                        .train(suspect.id())
                        .filter(train -> outside && !train.progress().running())
                        .flatMap(train -> alarm.order(Order.BRIEF, train, "SR 4.29/3(iii)", "warn-at-the-home")),
                () -> look.beyond()
                        .filter(ahead -> suspect.isTold(Term.CREW_SILENT) && ahead.isBookedOutward(suspect.id()))
                        .flatMap(ahead ->
                                alarm.towards(ahead).arrange(Measure.DETONATORS_BEYOND_STARTER, "SR 4.42/4(ii)")));
    }

    private static Optional<Advice> examine(Suspect suspect) {
        Affair affair = suspect.affair();
        Outlook look = affair.look();
        Optional<Train> standing = look.view()
                .train(suspect.id())
                .filter(train -> train.is(Phase.STANDING) && affair.saw(Pages.of(Arrived.class, train.id())));
        Fields words = Fields.BLANK.with(Field.TRAIN, suspect.id());
        Optional<Advice> burning = standing.flatMap(train -> affair.since(
                        page -> PassingTrains.fault(page).equals(Optional.of(Condition.FIRE)))
                .flatMap(any -> Remedies.fightFire(affair, train)));
        if (burning.isPresent() || suspect.examination().isEmpty()) {
            return burning.or(
                    () -> standing.flatMap(train -> look.order(Order.EXAMINE, train, clause(suspect), "examine")));
        }
        boolean sectionOpen = !look.with().cameIn.equals(suspect.id());
        return Outlook.first(
                () -> look.beyond()
                        .flatMap(ahead ->
                                affair.towards(ahead).takeOff(Measure.DETONATORS_BEYOND_STARTER, "SR 4.42/4(iii)")),
                () -> standing.flatMap(
                        train -> Remedies.next(suspect.examination().orElseThrow(), train, suspect.advised())),
                Affair.when(
                        suspect.advised() && suspect.heard(BellSignal.STOP_AND_EXAMINE) && sectionOpen,
                        () -> affair.tellNeighbour(Message.ALL_RIGHT, words, "BWM 3.3(c)")));
    }

    /** The crew has run past the Starter. */
    private static Optional<Advice> pursue(Suspect suspect) {
        Outlook look = suspect.affair().look();
        Affair past = suspect.affair()
                .since(Pages.of(ClearedSection.class, suspect.id()))
                .orElse(suspect.affair());
        Fields words = Fields.BLANK.with(Field.TRAIN, suspect.id()).with(Field.TROUBLE, Term.CREW_SILENT);
        return Outlook.first(
                () -> look.view()
                        .train(suspect.id())
                        .filter(train -> train.is(Phase.ARRIVING))
                        .flatMap(train -> past.order(Order.STOP_SIGNAL, train, "SR 4.42/4(iv)", "signal-the-guard")),
                () -> look.beyond()
                        .map(past::towards)
                        .flatMap(ahead -> Outlook.first(
                                () -> ahead.tellNeighbour(Message.TRAIN_UNSAFE, words, "SR 4.42/4(v)"),
                                () -> ahead.ring(BellSignal.RUNAWAY_RIGHT_LINE, "SR 4.42/4(v)", "without-authority"))),
                () -> past.tellControl(Message.TRAIN_UNSAFE, words, "SR 4.42/4(iv)"));
    }

    private static Optional<Advice> bar(Affair alarm) {
        Outlook look = alarm.look();
        Signal home = look.signal(SignalKind.HOME, look.outward().opposite());
        return look.view().isOff(home)
                ? look.act(new SetSignal(home.id(), false), "SR 4.42/4(vi)", "hold-outside", "signal", home.id())
                : alarm.arrange(Measure.DETONATORS_OUTSIDE_HOME, "SR 4.42/4(vi)");
    }
}
