package in.lineclear.staff;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.staff.Diary.Page;
import java.util.Optional;
import java.util.function.Predicate;

/** SR 4.56/1: proving that a train is in, complete and clear of the fouling marks. */
final class FoulingMarks implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        return doubt(look)
                .flatMap(doubt -> look.view()
                        .train(doubt.train())
                        .filter(train -> train.is(Phase.STANDING))
                        .flatMap(train -> isFoul(doubt)
                                ? doubt.order(Order.DRAW_AHEAD, train, "SR 4.56/1(f)", "draw-clear")
                                : doubt.order(Order.SEND_REGISTER, train, "SR 4.56/1(c)", "intact-register")));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return doubt(look).filter(any -> !look.with().doubleLine).map(any -> "SR 4.56/1(f)");
    }

    @Override
    public boolean holdsOutside(Outlook look, String train) {
        return doubt(look).isPresent();
    }

    @Override
    public boolean withholdsTrainOut(Outlook look) {
        return doubt(look)
                .filter(doubt -> doubt.first().event() instanceof Seen)
                .isPresent();
    }

    @Override
    public Optional<String> closesUnder(Outlook look) {
        return look.affair(hidesItsTail(look))
                .filter(doubt -> doubt.train().equals(look.with().cameIn))
                .map(any -> "SR 4.56/1(c)");
    }

    private static Predicate<Page> hidesItsTail(Outlook look) {
        return page -> page.event() instanceof Seen seen
                && seen.signs().contains(Condition.TAIL_HIDDEN)
                && page.other().equals(look.other());
    }

    private static Optional<Affair> doubt(Outlook look) {
        return look.affair(look.pages().reported(Report.FOUL).or(hidesItsTail(look)))
                .filter(doubt -> !doubt.saw(Pages.replied(Remark.REGISTER_SIGNED, doubt.train())
                                .or(Pages.of(Started.class, doubt.train())))
                        && !(isFoul(doubt) && doubt.saw(Pages.of(ShuntEnded.class, doubt.train()))));
    }

    private static boolean isFoul(Affair doubt) {
        return doubt.first().event() instanceof Reported
                || doubt.saw(Pages.replied(Remark.STANDING_FOUL, doubt.train()));
    }
}
