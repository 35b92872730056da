package in.lineclear.staff;

import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;

/** SR 4.23/1 and 4.25/2: a train that has been allowed to run without its brake van or its Guard. */
final class ShortOfCrew implements Procedure {
    /** No order lets a train leave without a Guard in the dark, nor either kind in abnormal working. */
    static boolean mayRun(Outlook look, Train train) {
        return !train.stock().lacks().contains(Lack.POWER)
                && !look.with().isCutOff()
                && look.singleLine().isEmpty()
                && sanction(look)
                        .filter(order -> order.train().equals(train.id()))
                        .isPresent()
                && !(train.stock().lacks().contains(Lack.GUARD) && look.view().isDark());
    }

    /** The fact is part of the reply, so it is repeated before Line Clear is given. */
    @Override
    public Optional<Advice> atOnce(Outlook look) {
        return told(look, Term.NO_GUARD)
                .filter(any -> sanction(look).isEmpty())
                .flatMap(told -> told.tellNeighbour(Message.RUNS_WITHOUT, told.fields(), "SR 4.25/2(iv)"));
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return Outlook.first(
                () -> inForce(look).flatMap(order -> {
                    boolean guard = order.fields().says(Field.WITHOUT, Term.NO_GUARD);
                    return look.inAnyOrder(
                            "telling of the train",
                            Affair.when(
                                    order.first().event() instanceof Reported,
                                    () -> order.tellControl(
                                            Message.RUNS_WITHOUT,
                                            order.fields(),
                                            guard ? "SR 4.25/2(iii)" : "SR 4.23/1(e)")),
                            () -> order.tellNeighbour(
                                    Message.RUNS_WITHOUT, order.fields(), guard ? "SR 4.25/2(iv)" : "SR 4.23/1(e)"),
                            Affair.when(
                                    guard,
                                    () -> order.tell(
                                            Party.GATEMEN, Message.RUNS_WITHOUT, order.fields(), "SR 4.25/2(iii)")));
                }),
                () -> withoutAVan(look)
                        .flatMap(told -> look.view()
                                .train(told.train())
                                .filter(train -> train.is(Phase.STANDING))
                                .flatMap(train ->
                                        told.order(Order.SEND_REGISTER, train, "SR 4.23/1(e)", "intact-register"))));
    }

    /** In the dark it stops at each station until its Guard has seen the last vehicle. */
    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return look.beyond()
                .flatMap(ShortOfCrew::withoutAVan)
                .filter(told -> told.train().equals(train)
                        && look.view().isDark()
                        && !told.saw(Pages.ordered(Order.SEND_REGISTER, train)))
                .map(any -> "SR 4.23/1(e)");
    }

    @Override
    public boolean withholdsTrainOut(Outlook look) {
        return withoutAVan(look)
                .filter(told -> told.train().equals(look.with().cameIn)
                        && !told.saw(Pages.ordered(Order.SEND_REGISTER, told.train()))
                        && !told.saw(Pages.of(EnteredSection.class, told.train())
                                .and(page -> !page.other().equals(look.other()))))
                .isPresent();
    }

    @Override
    public Optional<Warning> warning(Outlook look, String train) {
        return withoutAGuard(look, train)
                .map(any -> new Warning(
                        Fields.BLANK.with(Field.TASKS, List.of(Term.RUNS_WITHOUT_GUARD)), "SR 4.25/2(iii)"));
    }

    @Override
    public Optional<Advice> papers(Outlook look, Train train) {
        return withoutAGuard(look, train.id())
                .flatMap(order -> order.order(Order.BRIEF, train, "SR 4.25/2(i)", "brief-without-guard"));
    }

    /** The Division's order, or word from the station in rear of a train that is to go on from here. */
    private static Optional<Affair> sanction(Outlook look) {
        return look.affair(look.pages().reported(Report.SANCTION))
                .or(() -> look.beyond()
                        .flatMap(ShortOfCrew::withoutAVan)
                        .filter(told -> look.isBookedOutward(told.train()))
                        .map(told -> told.towards(look)));
    }

    private static Optional<Affair> inForce(Outlook look) {
        return sanction(look)
                .filter(order -> look.view()
                        .train(order.train())
                        .filter(train -> !train.stock().lacks().isEmpty() && mayRun(look, train))
                        .isPresent());
    }

    private static Optional<Affair> withoutAGuard(Outlook look, String train) {
        return inForce(look)
                .filter(order -> order.train().equals(train) && order.fields().says(Field.WITHOUT, Term.NO_GUARD));
    }

    private static Optional<Affair> withoutAVan(Outlook look) {
        return told(look, Term.NO_BRAKE_VAN);
    }

    private static Optional<Affair> told(Outlook look, Term without) {
        return look.affair(look.pages()
                .told(Message.RUNS_WITHOUT)
                .and(page -> page.fields().says(Field.WITHOUT, without)));
    }
}
