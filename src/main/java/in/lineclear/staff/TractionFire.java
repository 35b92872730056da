package in.lineclear.staff;

import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import java.util.Optional;

/** SR 6.10.03: a fire on the overhead equipment. */
final class TractionFire implements Procedure {
    /** Those who are told of any fire. */
    static Optional<Advice> callHelp(Affair fire) {
        return fire.look()
                .inAnyOrder(
                        "calling help",
                        () -> fire.tell(Party.FIRE_STATION, Message.FIRE, Fields.BLANK, "SR 6.10.01(a)"),
                        () -> fire.tell(Party.SECURITY, Message.FIRE, Fields.BLANK, "SR 6.10.01(a)"),
                        () -> fire.tellControl(Message.FIRE, Fields.BLANK, "GR 6.07(1)"));
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return burning(look)
                .flatMap(fire -> Outlook.first(
                        Affair.when(
                                fire.first().event() instanceof Reported,
                                () -> Outlook.first(
                                        () -> fire.tell(
                                                Party.TRACTION_POWER, Message.FIRE, Fields.BLANK, "SR 6.10.03(c)"),
                                        () -> fire.tellNeighbour(Message.FIRE, Fields.BLANK, "GR 6.01(1)"),
                                        () -> callHelp(fire))),
                        () -> look.await("GR 6.01(1)", "await-fire-out")));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return burning(look).map(any -> "GR 6.01(1)");
    }

    @Override
    public boolean refuses(Outlook look, String train) {
        return burning(look).isPresent();
    }

    private static Optional<Affair> burning(Outlook look) {
        return look.affair(look.pages()
                        .reported(Report.TRACTION_FIRE)
                        .or(look.pages().told(Message.FIRE)))
                .filter(fire -> !fire.saw(look.pages().reported(Report.FIRE_OUT)));
    }
}
