package in.lineclear.staff;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.staff.Diary.Page;
import java.util.List;
import java.util.function.Predicate;

/** Kinds of page in the {@link Diary}, as they concern one neighbour. */
record Pages(Outlook look) {
    /** A fresh signal from the neighbour. */
    Predicate<Page> heard(BellSignal signal) {
        return page -> page.event() instanceof BellRung bell
                && bell.from().equals(look.other())
                && !bell.acknowledges()
                && bell.code().equals(look.book().code(signal));
    }

    Predicate<Page> rang(BellSignal signal) {
        return page -> page.event() instanceof BellRung bell
                && bell.to().equals(look.other())
                && !bell.acknowledges()
                && bell.code().equals(look.book().code(signal));
    }

    Predicate<Page> told(Message message) {
        return page ->
                page.event() instanceof Spoke spoke && spoke.from().equals(look.other()) && spoke.message() == message;
    }

    /** The listener is a station, the Controller or a party. */
    static Predicate<Page> said(String to, Message message) {
        return page -> page.event() instanceof Informed told
                ? told.party().key().equals(to) && told.message() == message
                : page.event() instanceof Spoke spoke && spoke.to().equals(to) && spoke.message() == message;
    }

    Predicate<Page> reported(Report... reports) {
        return page -> page.event() instanceof Reported news
                && news.to().equals(look.other())
                && List.of(reports).contains(news.report());
    }

    static Predicate<Page> ordered(Order order, String train) {
        return page -> page.event() instanceof Ordered ordered
                && ordered.order() == order
                && ordered.train().equals(train);
    }

    static Predicate<Page> of(Class<? extends AboutTrain> type, String train) {
        return page ->
                type.isInstance(page.event()) && type.cast(page.event()).train().equals(train);
    }

    static Predicate<Page> replied(Remark remark, String train) {
        return page -> page.event() instanceof CrewReplied reply
                && reply.remark() == remark
                && reply.train().equals(train);
    }

    /** The instruments for trains to the neighbour, or from it, go back to Line Closed. */
    Predicate<Page> closed() {
        return page -> page.other().equals(look.other())
                && page.event() instanceof InstrumentTurned turned
                && turned.position() == Position.LINE_CLOSED;
    }
}
