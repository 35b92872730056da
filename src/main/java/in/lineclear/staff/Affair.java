package in.lineclear.staff;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.staff.Diary.Page;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Something out of the ordinary, and all that has happened since it began. Each step is advised until it has been taken. */
record Affair(Outlook look, List<Page> pages) {
    /** How long an alarm waits for the signal before it to be answered. */
    private static final int SECONDS_FOR_AN_ANSWER = 20;

    Page first() {
        return pages.get(0);
    }

    Fields fields() {
        return first().fields();
    }

    String train() {
        return first().event() instanceof AboutTrain about ? about.train() : fields().word(Field.TRAIN);
    }

    boolean saw(Predicate<Page> what) {
        for (Page page : pages) {
            if (what.test(page)) {
                return true;
            }
        }
        return false;
    }

    /** The rest of the affair, from the last page of a kind. */
    Optional<Affair> since(Predicate<Page> what) {
        for (int i = pages.size() - 1; i >= 0; i--) {
            if (what.test(pages.get(i))) {
                return Optional.of(new Affair(look, pages.subList(i, pages.size())));
            }
        }
        return Optional.empty();
    }

    /** The same affair, with its steps taken towards another neighbour. */
    Affair towards(Outlook other) {
        return new Affair(other, pages);
    }

    /** Whether it began with a bell signal that its sender has cancelled with the next. */
    boolean isWithdrawn() {
        return first().event() instanceof BellRung alarm
                && pages.stream()
                        .skip(1)
                        .map(Page::event)
                        .flatMap(event -> event instanceof BellRung bell
                                        && !bell.acknowledges()
                                        && bell.from().equals(alarm.from())
                                ? Stream.of(bell.code())
                                : Stream.empty())
                        .findFirst()
                        .equals(Optional.of(look.book().code(BellSignal.CANCEL)));
    }

    Optional<Advice> ring(BellSignal signal, String clause, String caption) {
        return saw(look.pages().rang(signal)) || look.with().dead.contains(Means.BLOCK_INSTRUMENT)
                ? Optional.empty()
                : look.ring(signal, SECONDS_FOR_AN_ANSWER, clause, caption).map(Advice.alsoServing("GR 14.05"));
    }

    Optional<Advice> tellNeighbour(Message message, Fields fields, String clause) {
        return tell(look.other(), message, fields, clause, "");
    }

    Optional<Advice> tellControl(Message message, Fields fields, String clause) {
        return tell(Railway.CONTROL, message, fields, clause, "-control");
    }

    Optional<Advice> tell(Party party, Message message, Fields fields, String clause) {
        return tell(party.key(), message, fields, clause, "-" + party.key());
    }

    boolean hasTold(String to, Message message, Fields fields) {
        return saw(Pages.said(to, message)
                .and(page -> (!message.takesANumber() || page.fields().has(Field.PRIVATE_NUMBER))
                        && message.fields().stream()
                                .allMatch(field -> page.fields().list(field).containsAll(fields.list(field)))));
    }

    Optional<Advice> order(Order order, Train train, String clause, String caption) {
        return saw(Pages.ordered(order, train.id())) ? Optional.empty() : look.order(order, train, clause, caption);
    }

    Optional<Advice> arrange(Measure measure, String clause) {
        boolean done = measure.lasts()
                ? look.view().isArranged(measure, look.other())
                : saw(page -> page.event() instanceof Arranged taken
                        && taken.measure() == measure
                        && taken.to().equals(look.other()));
        return done
                ? Optional.empty()
                : look.act(new Arrange(measure, true, look.other()), clause, "arrange-" + measure.key())
                        .map(Advice.alsoServing("SR 4.02/1"));
    }

    Optional<Advice> takeOff(Measure measure, String clause) {
        return look.view().isArranged(measure, look.other())
                ? look.act(new Arrange(measure, false, look.other()), clause, "remove-" + measure.key())
                : Optional.empty();
    }

    Optional<Advice> enter(Entry entry, Fields fields, String clause) {
        Recording.Owed owed =
                new Recording.Owed(new MakeEntry(entry, look.other(), fields.only(entry.fields()), false), clause);
        return saw(page -> page.event() instanceof EntryMade made && owed.isDoneBy(made))
                ? Optional.empty()
                : look.act(owed.entry(), clause, "write-" + entry.key(), "train", fields.word(Field.TRAIN))
                        .map(Advice.alsoServing("GR 14.07"));
    }

    /** The step, if the condition holds. */
    static Supplier<Optional<Advice>> when(boolean condition, Supplier<Optional<Advice>> step) {
        return condition ? step : Optional::empty;
    }

    private Optional<Advice> tell(String to, Message message, Fields all, String clause, String whom) {
        Fields fields = all.only(message.fields().stream()
                .filter(field -> field != Field.PRIVATE_NUMBER)
                .toList());
        return hasTold(to, message, fields)
                ? Optional.empty()
                : look.say(to, message, fields, clause, "tell-" + message.key() + whom)
                        .map(Advice.alsoServing("GR 6.07(1)"));
    }
}
